use super::{vk, vk_support, Entry, StaticFn};

vk_support::vk_link_to_loader! {
    fn vkGetInstanceProcAddr(
        instance: vk::Instance,
        name: *const core::ffi::c_char,
    ) -> vk::PFN_vkVoidFunction;
}

impl Entry {
    /// Uses the Vulkan loader that the program is linked to.
    #[inline]
    pub fn linked() -> Self {
        // SAFETY: a linked library stays for the life of the program.
        unsafe { Self::from_static_fn(StaticFn { get_instance_proc_addr: vkGetInstanceProcAddr }) }
    }
}

impl Default for Entry {
    #[inline]
    fn default() -> Self {
        Self::linked()
    }
}
