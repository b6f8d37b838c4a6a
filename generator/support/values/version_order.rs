/// Returns `true` if the API version `available` includes everything in the version `required`.
#[inline]
pub const fn includes_version(available: u32, required: u32) -> bool {
    const VULKAN: u32 = 0;
    const VULKAN_SC: u32 = 1;
    match (vk::api_version_variant(available), vk::api_version_variant(required)) {
        // Vulkan SC has its own version numbers, and is based on Vulkan 1.2.
        (VULKAN_SC, VULKAN) => required < vk::make_api_version(VULKAN, 1, 3, 0),
        (available_variant, required_variant) => {
            available_variant == required_variant && available >= required
        }
    }
}
