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

#[cfg(test)]
mod tests {
    use super::sdk::sdk_library_folder;

    #[test]
    fn the_sdk_folder_follows_the_target_and_the_host() {
        for (system, environment, arch, host, expected) in [
            ("linux", "gnu", "x86_64", "x86_64", Some("sdk/lib")),
            ("macos", "", "aarch64", "aarch64", Some("sdk/lib")),
            ("windows", "msvc", "x86_64", "x86_64", Some("sdk/Lib")),
            ("windows", "msvc", "x86", "x86_64", Some("sdk/Lib32")),
            ("windows", "msvc", "aarch64", "x86_64", Some("sdk/Lib-ARM64")),
            ("windows", "msvc", "aarch64", "aarch64", Some("sdk/Lib")),
            ("windows", "msvc", "x86_64", "aarch64", Some("sdk/Lib-x64")),
            ("android", "", "aarch64", "x86_64", None),
            ("linux", "ohos", "aarch64", "x86_64", None),
        ] {
            let variable = |name: &str| match name {
                "VULKAN_SDK" => Some("sdk".to_owned()),
                "CARGO_CFG_TARGET_OS" => Some(system.to_owned()),
                "CARGO_CFG_TARGET_ENV" => Some(environment.to_owned()),
                "CARGO_CFG_TARGET_ARCH" => Some(arch.to_owned()),
                "HOST" => Some(host.to_owned()),
                _ => None,
            };
            assert_eq!(sdk_library_folder(variable).as_deref(), expected, "{system} on {arch}");
        }
        assert_eq!(sdk_library_folder(|_| Some(String::new())), None);
    }

    #[test]
    fn a_newer_linux_sdk_has_its_loader_in_a_folder_of_its_own() {
        let folder = tempfile::tempdir().unwrap();
        let sdk = folder.path().to_str().unwrap();
        let variable = |name: &str| Some(if name == "VULKAN_SDK" { sdk } else { "linux" }.into());
        assert_eq!(sdk_library_folder(variable), Some(format!("{sdk}/lib")));
        std::fs::create_dir_all(folder.path().join("lib/VulkanLoader/lib")).unwrap();
        assert_eq!(sdk_library_folder(variable), Some(format!("{sdk}/lib/VulkanLoader/lib")));
    }
}
