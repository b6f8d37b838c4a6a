//! Finding the Vulkan library and its commands.

pub(super) mod sdk;

use super::{Content, File, Home, Need, Switch, When};
use crate::choices::Loader;
use crate::registry::Api;

pub(super) static FILES: &[&File] =
    &[&ENTRY, &LOADED, &LINKED, &VULKAN, &VULKAN_SC, &DEPRECATED_SAFE];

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

pub(crate) static VULKAN: File = File {
    needs: &[Need::Api(Api::Vulkan)],
    ..File::new(include_str!("vulkan.rs"), Home::Hidden, When::Has(Content::Commands))
};

pub(crate) static VULKAN_SC: File = File {
    needs: &[Need::Api(Api::VulkanSc)],
    ..File::new(include_str!("vulkan_sc.rs"), Home::Hidden, When::Has(Content::Commands))
};

pub(crate) static DEPRECATED_SAFE: File = File {
    needs: &[Need::Content(Content::Commands)],
    ..File::new(include_str!("deprecated_safe.rs"), Home::Hidden, When::InProfile)
};
