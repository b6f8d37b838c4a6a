//! Profiles: all that a stand-in or an add-on for another crate does differently, as data.

use super::names;
use crate::registry::{ItemId, Registry};
use crate::support::{self, add_on, ash, chains, loading};

/// A crate that the output can stand in for, or add to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Compat {
    /// ash 0.38.
    Ash038,
}

/// A published crate that an add-on builds on.
#[derive(Clone, Copy)]
pub(crate) struct Published {
    pub name: &'static str,
    pub version: &'static str,
    /// The cargo features that an add-on's crate forwards.
    pub features: &'static [&'static str],
    pub(super) inventory: &'static str,
}

pub(crate) struct Profile {
    pub adds_to: Option<Published>,
    /// The crate that is imitated: its name and version.
    pub stands_in_for: Option<(&'static str, &'static str)>,
    /// Whether it replaces a published crate through `[patch]`. Dependencies then use it too, and it
    /// is not published.
    pub is_patch: bool,
    /// Whether a generated crate has a cargo feature for each vendor.
    pub has_vendor_features: bool,
    /// How the feature `loaded` turns libloading on. Without `dep:`, cargo makes a feature of that name.
    pub loader_dependency: &'static str,
    /// Extensions that are generated although the registry disables them.
    pub revived: &'static [&'static str],
    /// Rust types that replace the usual ones for foreign types.
    pub(super) foreign_types: &'static [(&'static str, &'static str)],
    /// Whether `[3][4]` is one array of twelve, outside the video types.
    pub(super) flattens_arrays: bool,
    /// Whether an enumerant also gets the Rust names that follow from the aliases of its enum.
    pub(super) names_values_by_type_aliases: bool,
    /// An enumerant, and another Rust name for it.
    pub(super) value_spellings: &'static [(&'static str, &'static str)],
    /// Structures whose `p_next` keeps the mutability of an older release; `true` means `*mut`.
    pub(super) chain_mutability: &'static [(&'static str, bool)],
    /// An extension, and a command that its table keeps although another extension has it now.
    pub(super) moved_commands: &'static [(&'static str, &'static str)],
    /// A command whose wrapper is deprecated, and what to use instead.
    pub(super) deprecated_commands: &'static [(&'static str, &'static str)],
    /// Support files that only this profile has.
    pub(super) support: &'static [&'static support::File],
}

static DEFAULT: Profile = Profile {
    adds_to: None,
    stands_in_for: None,
    is_patch: false,
    has_vendor_features: true,
    loader_dependency: "dep:libloading",
    revived: &[],
    foreign_types: &[],
    flattens_arrays: false,
    names_values_by_type_aliases: false,
    value_spellings: &[],
    chain_mutability: &[],
    moved_commands: &[],
    deprecated_commands: &[],
    support: &[&chains::CHECKED_LINK, &loading::DEPRECATED_SAFE],
};

const USE_DEBUG_UTILS: &str = "use `ext::debug_utils`";

static ASH_0_38: Profile = Profile {
    adds_to: None,
    stands_in_for: Some(("ash", "0.38.0")),
    is_patch: true,
    has_vendor_features: false,
    loader_dependency: "libloading",
    revived: &["VK_ANDROID_native_buffer"],
    foreign_types: &[("VisualID", "core::ffi::c_uint"), ("DWORD", "core::ffi::c_ulong")],
    flattens_arrays: true,
    names_values_by_type_aliases: true,
    value_spellings: &[
        // The registry renamed this one without leaving an alias.
        ("VK_DRIVER_ID_MESA_HONEYKRISP", "MESA_AGXV"),
        // ash drops `_BIT` wherever it stands.
        ("VK_PERFORMANCE_PARAMETER_TYPE_STREAM_MARKER_VALID_BITS_INTEL", "STREAM_MARKER_VALIDS"),
        (
            "VK_QUERY_RESULT_STATUS_INSUFFICIENT_BITSTREAM_BUFFER_RANGE_KHR",
            "INSUFFICIENTSTREAM_BUFFER_RANGE",
        ),
        ("VK_SHADER_FLOAT_CONTROLS_INDEPENDENCE_32_BIT_ONLY", "TYPE_32_ONLY"),
        ("VK_SHADER_FLOAT_CONTROLS_INDEPENDENCE_32_BIT_ONLY_KHR", "TYPE_32_ONLY_KHR"),
        (
            "VK_VIDEO_ENCODE_CAPABILITY_INSUFFICIENT_BITSTREAM_BUFFER_RANGE_DETECTION_BIT_KHR",
            "INSUFFICIENTSTREAM_BUFFER_RANGE_DETECTION",
        ),
    ],
    chain_mutability: &[
        ("VkAccelerationStructureBuildSizesInfoKHR", false),
        ("VkCommandBufferInheritanceRenderPassTransformInfoQCOM", true),
        ("VkDescriptorBufferBindingInfoEXT", true),
        ("VkDescriptorBufferBindingPushDescriptorBufferHandleEXT", true),
        ("VkLatencyTimingsFrameReportNV", false),
        ("VkOpticalFlowImageFormatPropertiesNV", false),
        ("VkPhysicalDevicePresentationPropertiesANDROID", false),
        ("VkPipelineShaderStageRequiredSubgroupSizeCreateInfo", true),
        ("VkRenderPassTransformBeginInfoQCOM", true),
        ("VkSurfaceProtectedCapabilitiesKHR", false),
    ],
    moved_commands: &[
        ("VK_KHR_synchronization2", "vkCmdWriteBufferMarker2AMD"),
        ("VK_KHR_synchronization2", "vkGetQueueCheckpointData2NV"),
    ],
    deprecated_commands: &[
        (
            "vkEnumerateInstanceVersion",
            "it panics on Vulkan 1.0; use `try_enumerate_instance_version`",
        ),
        ("vkCmdDebugMarkerBeginEXT", USE_DEBUG_UTILS),
        ("vkCmdDebugMarkerEndEXT", USE_DEBUG_UTILS),
        ("vkCmdDebugMarkerInsertEXT", USE_DEBUG_UTILS),
        ("vkDebugMarkerSetObjectNameEXT", USE_DEBUG_UTILS),
        ("vkCreateDebugReportCallbackEXT", USE_DEBUG_UTILS),
        ("vkDestroyDebugReportCallbackEXT", USE_DEBUG_UTILS),
    ],
    support: &[&ash::JOINING_LINK, &ash::SAFE_LOADING, &ash::TYPES, &ash::MACROS],
};

/// The profile of an add-on for ash. An extension's `Instance` or `Device` that it replaces keeps
/// ash's methods, and `push_next` joins chains as ash's does.
static ADD_ON_FOR_ASH_0_38: Profile = Profile {
    adds_to: Some(Published {
        name: "ash",
        version: "0.38",
        features: &["debug", "linked", "loaded", "std"],
        inventory: include_str!("add_on/ash-0.38.txt"),
    }),
    has_vendor_features: false,
    moved_commands: ASH_0_38.moved_commands,
    deprecated_commands: ASH_0_38.deprecated_commands,
    support: &[&ash::JOINING_LINK, &add_on::ARRAY_VIEWS],
    ..DEFAULT
};

impl Profile {
    pub fn of_add_on(base: Compat) -> &'static Self {
        match base {
            Compat::Ash038 => &ADD_ON_FOR_ASH_0_38,
        }
    }

    /// Returns the names that the profile gives an enumerant besides its own.
    pub(super) fn other_spellings<'a>(
        &'a self,
        registry: &'a Registry,
        owner: ItemId,
        id: ItemId,
    ) -> impl Iterator<Item = String> + 'a {
        let aliases = registry[owner].aliases.iter().filter(|_| self.names_values_by_type_aliases);
        let own_vendor = names::vendor_of(registry, &registry[id].name);
        let by_aliases = aliases
            .map(|&alias| &registry[alias].name)
            .filter(move |alias| names::vendor_of(registry, alias) == own_vendor)
            .map(move |alias| names::of_enumerant(registry, id, alias));
        let listed = self.value_spellings.iter().filter(move |entry| entry.0 == registry[id].name);
        by_aliases.chain(listed.map(|entry| entry.1.to_owned()))
    }

    pub fn of(compat: Option<Compat>) -> &'static Self {
        match compat {
            None => &DEFAULT,
            Some(Compat::Ash038) => &ASH_0_38,
        }
    }
}
