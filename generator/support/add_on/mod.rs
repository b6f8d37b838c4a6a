//! What only an add-on has, because the types that it builds on belong to another crate.

use super::{Content, File, Home, Need, When};

pub(super) static FILES: &[&File] = &[&PREPEND, &PUSH_NEWER, &ARRAY_VIEWS];

pub(crate) static PREPEND: File = File::new(include_str!("prepend.rs"), Home::Hidden, When::Needed);

pub(crate) static PUSH_NEWER: File = File {
    needs: &[Need::File(&PREPEND)],
    exports: &["NewlyExtends", "PushNewer"],
    ..File::new(include_str!("push_newer.rs"), Home::Vk, When::Needed)
};

pub(crate) static ARRAY_VIEWS: File = File {
    needs: &[Need::Content(Content::FixedArrays)],
    ..File::new(include_str!("array_views.rs"), Home::Vk, When::InProfile)
};
