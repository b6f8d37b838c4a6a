/// The names of the loader, in the order in which they are tried.
pub const LIBRARIES: &[&str] = if cfg!(windows) {
    &["vulkan-1.dll"]
} else if cfg!(target_vendor = "apple") {
    // Recent systems no longer search /usr/local/lib, where the SDK installs the loader.
    &[
        "libvulkan.dylib",
        "libvulkan.1.dylib",
        "/usr/local/lib/libvulkan.1.dylib",
        "/opt/homebrew/lib/libvulkan.1.dylib",
        "vulkan.framework/vulkan",
        "libMoltenVK.dylib",
        "MoltenVK.framework/MoltenVK",
    ]
} else if cfg!(any(target_os = "android", target_os = "fuchsia", target_env = "ohos")) {
    &["libvulkan.so"]
} else {
    &["libvulkan.so.1", "libvulkan.so"]
};

macro_rules! vk_link_to_loader {
    ($($function:tt)*) => {
        #[cfg_attr(windows, link(name = "vulkan-1"))]
        #[cfg_attr(not(windows), link(name = "vulkan"))]
        unsafe extern "system" {
            $($function)*
        }
    };
}
pub(super) use vk_link_to_loader;
