/// Packs a version number into a `u32`. `variant` is 0 for Vulkan and 1 for Vulkan SC.
#[doc(alias = "VK_MAKE_API_VERSION")]
pub const fn make_api_version(variant: u32, major: u32, minor: u32, patch: u32) -> u32 {
    (variant << 29) | (major << 22) | (minor << 12) | patch
}

/// Returns the variant of a packed version.
#[doc(alias = "VK_API_VERSION_VARIANT")]
pub const fn api_version_variant(version: u32) -> u32 {
    version >> 29
}

/// Returns the major number of a packed version.
#[doc(alias = "VK_API_VERSION_MAJOR")]
pub const fn api_version_major(version: u32) -> u32 {
    (version >> 22) & 0x7F
}

/// Returns the minor number of a packed version.
#[doc(alias = "VK_API_VERSION_MINOR")]
pub const fn api_version_minor(version: u32) -> u32 {
    (version >> 12) & 0x3FF
}

/// Returns the patch number of a packed version.
#[doc(alias = "VK_API_VERSION_PATCH")]
pub const fn api_version_patch(version: u32) -> u32 {
    version & 0xFFF
}

/// Packs a version number with variant 0.
#[doc(alias = "VK_MAKE_VERSION")]
#[deprecated = "use `make_api_version`"]
pub const fn make_version(major: u32, minor: u32, patch: u32) -> u32 {
    make_api_version(0, major, minor, patch)
}

/// Returns the top 10 bits of a packed version, which hold the variant and the major number.
#[doc(alias = "VK_VERSION_MAJOR")]
#[deprecated = "use `api_version_major`"]
pub const fn version_major(version: u32) -> u32 {
    version >> 22
}

/// Returns the minor number of a packed version.
#[doc(alias = "VK_VERSION_MINOR")]
#[deprecated = "use `api_version_minor`"]
pub const fn version_minor(version: u32) -> u32 {
    api_version_minor(version)
}

/// Returns the patch number of a packed version.
#[doc(alias = "VK_VERSION_PATCH")]
#[deprecated = "use `api_version_patch`"]
pub const fn version_patch(version: u32) -> u32 {
    api_version_patch(version)
}
