//! Support code that only the stand-in for ash uses.

use super::{Content, File, Home, Need, When};

pub(super) static FILES: &[&File] = &[&JOINING_LINK, &TYPES, &MACROS, &SAFE_LOADING];

pub(crate) static JOINING_LINK: File = File {
    needs: &[Need::Content(Content::Chains)],
    ..File::new(include_str!("joining_link.rs"), Home::Hidden, When::InProfile)
};

pub(crate) static TYPES: File = File {
    exports: &["MirConnection", "MirSurface"],
    ..File::new(include_str!("types.rs"), Home::Vk, When::InProfile)
};

pub(crate) static MACROS: File = File {
    exports: &["vk_bitflags_wrapped", "handle_nondispatchable", "define_handle"],
    ..File::new(include_str!("macros.rs"), Home::CrateRoot, When::InProfile)
};

pub(crate) static SAFE_LOADING: File = File {
    needs: &[Need::Content(Content::Commands)],
    ..File::new(include_str!("safe_loading.rs"), Home::Hidden, When::InProfile)
};
