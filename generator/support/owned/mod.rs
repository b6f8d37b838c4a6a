//! The part `owned`. Its files make one module, together with the generated impls of `Destroy`.

use super::{Content, File, Home, Need, When};
use crate::choices::Part;

const HOME: Home = Home::Part(Part::Owned);

pub(super) static FILES: &[&File] = &[&GUARD, &DESTROY, &OWNERS, &DISPATCHERS];

/// What the part needs of the rest of the output. Every other file needs this one.
pub(crate) static GUARD: File = File {
    needs: &[Need::Content(Content::Commands), Need::Item("VkAllocationCallbacks")],
    exports: &["Owned"],
    ..File::new(include_str!("guard.rs"), HOME, When::Always)
};

static DESTROY: File = File {
    needs: &[Need::File(&GUARD)],
    exports: &["Destroy"],
    ..File::new(include_str!("destroy.rs"), HOME, When::Always)
};

static OWNERS: File = File {
    needs: &[Need::File(&GUARD)],
    exports: &["Owner", "WithParent", "WithAllocator", "InPool"],
    ..File::new(include_str!("owners.rs"), HOME, When::Always)
};

static DISPATCHERS: File = File {
    needs: &[Need::File(&GUARD), Need::Item("vkDestroyInstance"), Need::Item("vkDestroyDevice")],
    ..File::new(include_str!("dispatchers.rs"), HOME, When::Always)
};
