/// Whether the packed version `offered` has all that `needed` has.
#[inline]
pub const fn includes_version(offered: u32, needed: u32) -> bool {
    const VULKAN: u32 = 0;
    const VULKAN_SC: u32 = 1;
    match (vk::api_version_variant(offered), vk::api_version_variant(needed)) {
        // Vulkan SC counts its versions anew, and builds on Vulkan 1.2.
        (VULKAN_SC, VULKAN) => needed < vk::make_api_version(VULKAN, 1, 3, 0),
        (offered_variant, needed_variant) => offered_variant == needed_variant && offered >= needed,
    }
}
