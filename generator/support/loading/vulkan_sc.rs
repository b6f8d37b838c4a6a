/// The names of the loader, in the order in which they are tried.
pub const LIBRARIES: &[&str] = if cfg!(windows) {
    &["vulkansc-1.dll"]
} else if cfg!(target_vendor = "apple") {
    &["libvulkansc.dylib", "libvulkansc.1.dylib"]
} else {
    &["libvulkansc.so.1", "libvulkansc.so"]
};

macro_rules! vk_link_to_loader {
    ($($function:tt)*) => {
        #[cfg_attr(windows, link(name = "vulkansc-1"))]
        #[cfg_attr(not(windows), link(name = "vulkansc"))]
        unsafe extern "system" {
            $($function)*
        }
    };
}
pub(super) use vk_link_to_loader;
