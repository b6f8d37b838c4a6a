//! Finding the Vulkan library and its commands.

pub(super) mod sdk;

use super::{Content, File, Home, Need, Switch, When};
use crate::choices::Loader;

pub(super) static FILES: &[&File] = &[&ENTRY, &LOADED, &LINKED];

pub(crate) static ENTRY: File = File {
    needs: &[Need::Content(Content::Commands)],
    brings: &["vkGetDeviceProcAddr"],
    exports: &["MissingEntryPoint"],
    named_by: &["Entry", "Instance", "Device", "StaticFn"],
    methods: &["from_static_fn", "handle", "load", "try_enumerate_instance_version"],
    ..File::new(include_str!("entry.rs"), Home::Dispatch, When::Always)
};

pub(crate) static LOADED: File = File {
    needs: &[Need::Content(Content::Commands)],
    exports: &["LoadingError"],
    methods: &["load_from"],
    switch: Some(Switch::Loader(Loader::Dynamic)),
    ..File::new(include_str!("loaded.rs"), Home::Dispatch, When::Always)
};

pub(crate) static LINKED: File = File {
    needs: &[Need::Content(Content::Commands)],
    methods: &["linked"],
    switch: Some(Switch::Loader(Loader::Linked)),
    ..File::new(include_str!("linked.rs"), Home::Dispatch, When::Always)
};

/// A crate's `build.rs`.
pub(crate) const BUILD_SCRIPT: &str =
    concat!(include_str!("build.rs"), "\n", include_str!("sdk.rs"));
