//! What the registry does not say, each with its reason.
//!
//! `docs/commands.md` lists the irregular commands for users.

pub(super) use super::Excuse;
use crate::registry::Registry;
use crate::support;

/// Types of other headers that are held by value, or whose pointee matters. All others are opaque.
pub(super) const FOREIGN_TYPES: &[(&str, &str)] = &[
    // Xlib's identifiers are `unsigned long`.
    ("RROutput", "core::ffi::c_ulong"),
    ("VisualID", "core::ffi::c_ulong"),
    ("Window", "core::ffi::c_ulong"),
    // xcb's are 32 bits everywhere.
    ("xcb_visualid_t", "u32"),
    ("xcb_window_t", "u32"),
    // Win32 handles are pointer-sized; as integers they are `Send` and match raw-window-handle.
    ("HANDLE", "isize"),
    ("HINSTANCE", "isize"),
    ("HMONITOR", "isize"),
    ("HWND", "isize"),
    // `unsigned long`, which is 32 bits on Windows.
    ("DWORD", "u32"),
    ("LPCWSTR", "*const u16"),
    // zircon/types.h
    ("zx_handle_t", "u32"),
    // ggp_c/vulkan_types.h
    ("GgpFrameToken", "u64"),
    ("GgpStreamDescriptor", "u32"),
    // nvscibuf.h and nvscisync.h: pointers to records, and a fence of six words.
    ("NvSciBufAttrList", "*mut core::ffi::c_void"),
    ("NvSciBufObj", "*mut core::ffi::c_void"),
    ("NvSciSyncAttrList", "*mut core::ffi::c_void"),
    ("NvSciSyncFence", "[u64; 6]"),
    ("NvSciSyncObj", "*mut core::ffi::c_void"),
];

/// The name of a `void*` parameter that is filled without a size, which is a property of the device.
pub(super) const UNSIZED_BUFFER: &str = "pData";

/// Counts that mean something even when the array that they count is null.
pub(super) const COUNTS_WITH_OWN_MEANING: &[&str] = &[
    // The number of descriptors in a binding or a write, even with no samplers or with the data in `pNext`.
    "descriptorCount",
    // Must equal the count in the `VkPresentInfoKHR` that the structure extends.
    "swapchainCount",
];

/// Structures that ash's users compare and hash.
pub(super) const COMPARABLE: &[&str] = &[
    "VkClearRect",
    "VkExtent2D",
    "VkExtent3D",
    "VkOffset2D",
    "VkOffset3D",
    "VkRect2D",
    "VkSurfaceFormatKHR",
];

/// How a member departs from the rules for setters.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum OddMember {
    /// Support code has its setter.
    HandWritten,
    /// The pointer is to an array, so a second setter takes a slice, and sets this count.
    AlsoSlice(Option<&'static str>),
    /// The setter takes a reference, although the type is opaque.
    Borrowed,
    /// Its Rust type is the first export of this support file.
    SupportType(&'static support::File),
}

/// C's `uint64_t` holds either an address or a handle.
static ADDRESS_OR_HANDLE: OddMember =
    OddMember::SupportType(&support::structures::ACCELERATION_STRUCTURE_REFERENCE);

/// Structure, member and departure.
static MEMBERS: &[(&str, &str, OddMember)] = &[
    // `valueCount` counts values of `type`, where a count of `void` otherwise means bytes.
    ("VkLayerSettingEXT", "pValues", OddMember::HandWritten),
    // Only the specification's prose says that these are arrays.
    (
        "VkCommandBufferInheritanceViewportScissorInfoNV",
        "pViewportDepths",
        OddMember::AlsoSlice(Some("viewportDepthCount")),
    ),
    ("VkDeviceFaultInfoEXT", "pAddressInfos", OddMember::AlsoSlice(None)),
    ("VkDeviceFaultInfoEXT", "pVendorInfos", OddMember::AlsoSlice(None)),
    // ash's signatures.
    ("VkAccelerationStructureInstanceKHR", "accelerationStructureReference", ADDRESS_OR_HANDLE),
    (
        "VkAccelerationStructureMatrixMotionInstanceNV",
        "accelerationStructureReference",
        ADDRESS_OR_HANDLE,
    ),
    (
        "VkAccelerationStructureSRTMotionInstanceNV",
        "accelerationStructureReference",
        ADDRESS_OR_HANDLE,
    ),
    ("VkExportFenceWin32HandleInfoKHR", "pAttributes", OddMember::Borrowed),
    ("VkExportMemoryWin32HandleInfoKHR", "pAttributes", OddMember::Borrowed),
    ("VkExportMemoryWin32HandleInfoNV", "pAttributes", OddMember::Borrowed),
    ("VkExportSemaphoreWin32HandleInfoKHR", "pAttributes", OddMember::Borrowed),
    ("VkImportScreenBufferInfoQNX", "buffer", OddMember::Borrowed),
    ("VkScreenSurfaceCreateInfoQNX", "context", OddMember::Borrowed),
    ("VkScreenSurfaceCreateInfoQNX", "window", OddMember::Borrowed),
];

pub(super) fn of_member(structure: &str, member: &str) -> Option<OddMember> {
    MEMBERS.iter().find(|entry| entry.0 == structure && entry.1 == member).map(|entry| entry.2)
}

/// Adds to each structure's `needs` the items that the support types of its members refer to.
pub(crate) fn add_needs(registry: &mut Registry) {
    for &(structure, _, odd) in MEMBERS {
        if let (OddMember::SupportType(file), Some(id)) = (odd, registry.find(structure)) {
            let needed: Vec<_> = file.items().filter_map(|name| registry.find(name)).collect();
            registry.items[id.0 as usize].needs.extend(needed);
        }
    }
}

/// How a command departs from the rules for wrappers.
#[derive(Clone, Copy)]
pub(super) enum Odd {
    /// It returns an `Instance` or a `Device` with its commands loaded.
    Loads,
    /// The parameter keeps its C type.
    Raw(&'static str),
    ByValue(&'static str),
    /// The parameter is always null.
    Omitted(&'static str),
    Optional(&'static str),
    /// The array is a plain slice, although the registry marks it optional.
    PlainSlice(&'static str),
    /// The parameter is `&mut`, where the rules would return it or leave it raw.
    Borrowed(&'static str),
    /// The wrapper takes the integers as tuples of three, `(x, y, z)`.
    Triples,
    /// The wrapper returns its output although that has a `pNext`. The `_into` form fills the caller's own.
    Returns,
    /// The caller passes the buffer's size, and the wrapper allocates and returns the bytes.
    OwnedBytes,
    /// The buffer is a `&mut [T]` with one `T` for each query, which also gives the count and the stride.
    QueryResults {
        count: &'static str,
        stride: &'static str,
        flags: &'static str,
    },
    /// The buffer is one `u64`, which the wrapper returns.
    Word,
    /// Every code but `SUCCESS` is an `Err`.
    PlainResult,
    /// The driver returns each element only once, so `INCOMPLETE` must not lead to a retry.
    Queued,
    /// It writes no handle when it fails.
    AllOrNothing,
    /// The length of the inner slice `i` must equal `sibling[i].member`.
    InnerLengths {
        sibling: &'static str,
        member: &'static str,
        excuse: Option<&'static Excuse>,
    },
    /// An array that the registry calls optional may be left out in one case only.
    RequiredUnless(&'static str, &'static Excuse),
    /// The wrapper drops the vendor suffix, although the extension that has it is another vendor's.
    DropsVendor,
    /// One more wrapper for each value of the named enum parameter. Each entry has the wrapper's
    /// suffix, and the structure that it returns instead of bytes, if any.
    Variants(&'static str, &'static [(&'static str, Option<&'static str>)]),
}

static NO_RANGES: Excuse = Excuse {
    method: "has_no_ranges",
    file: &support::commands::BUILDS,
    case: "a micromap or dense geometry",
};
static MICROMAP: Excuse =
    Excuse { method: "is_micromap", file: &support::commands::BUILDS, case: "a micromap" };

const fn one_for_each_geometry(excuse: Option<&'static Excuse>) -> Odd {
    Odd::InnerLengths { sibling: "pInfos", member: "geometryCount", excuse }
}

const SHADER_INFO: &[(&str, Option<&str>)] =
    &[("statistics", Some("VkShaderStatisticsInfoAMD")), ("binary", None), ("disassembly", None)];

static COMMANDS: &[(&str, Odd)] = &[
    // A bare handle is of no use without its commands.
    ("vkCreateInstance", Odd::Loads),
    ("vkCreateDevice", Odd::Loads),
    // Only the specification's prose gives these facts.
    ("vkBuildAccelerationStructuresKHR", one_for_each_geometry(Some(&NO_RANGES))),
    ("vkCmdBuildAccelerationStructuresKHR", one_for_each_geometry(Some(&NO_RANGES))),
    ("vkCmdBuildAccelerationStructuresIndirectKHR", one_for_each_geometry(None)),
    ("vkCreateSharedSwapchainsKHR", Odd::AllOrNothing),
    (
        "vkGetAccelerationStructureBuildSizesKHR",
        Odd::RequiredUnless("pMaxPrimitiveCounts", &MICROMAP),
    ),
    ("vkGetAccelerationStructureHandleNV", Odd::Word),
    ("vkGetPastPresentationTimingGOOGLE", Odd::Queued),
    (
        "vkGetQueryPoolResults",
        Odd::QueryResults { count: "queryCount", stride: "stride", flags: "flags" },
    ),
    ("vkGetShaderInfoAMD", Odd::Variants("infoType", SHADER_INFO)),
    // The count is read as well as written, but no `len` ties it to the buffer.
    ("vkGetShaderInstrumentationValuesARM", Odd::Borrowed("pMetricBlockCount")),
    // The index is read as well as written when it is requested.
    ("vkRegisterCustomBorderColorEXT", Odd::Borrowed("pIndex")),
    // ash 0.38 chose another signature, and its users' programs must keep compiling.
    ("vkCmdBindDescriptorBufferEmbeddedSamplers2EXT", Odd::DropsVendor),
    ("vkCmdBindShadersEXT", Odd::PlainSlice("pShaders")),
    ("vkCmdDispatchBaseKHR", Odd::Triples),
    ("vkCmdSetDescriptorBufferOffsets2EXT", Odd::DropsVendor),
    ("vkEnumerateDeviceExtensionProperties", Odd::Omitted("pLayerName")),
    ("vkGetAccelerationStructureMemoryRequirementsNV", Odd::Returns),
    ("vkGetDeviceProcAddr", Odd::Raw("pName")),
    ("vkGetImageSubresourceLayout", Odd::ByValue("pSubresource")),
    ("vkGetInstanceProcAddr", Odd::Raw("pName")),
    ("vkGetPhysicalDeviceCooperativeMatrixPropertiesKHR", Odd::Returns),
    ("vkGetPhysicalDeviceToolPropertiesEXT", Odd::Returns),
    ("vkGetPhysicalDeviceWaylandPresentationSupportKHR", Odd::Borrowed("display")),
    ("vkGetPhysicalDeviceXcbPresentationSupportKHR", Odd::Borrowed("connection")),
    ("vkGetPipelineExecutableInternalRepresentationsKHR", Odd::Returns),
    ("vkGetPipelineExecutablePropertiesKHR", Odd::Returns),
    ("vkGetPipelineExecutableStatisticsKHR", Odd::Returns),
    ("vkGetRayTracingCaptureReplayShaderGroupHandlesKHR", Odd::OwnedBytes),
    ("vkGetRayTracingShaderGroupHandlesKHR", Odd::OwnedBytes),
    ("vkSetLatencySleepModeNV", Odd::Optional("pSleepModeInfo")),
    ("vkWaitForPresentKHR", Odd::PlainResult),
];

/// Looks up exactly this name: an alias does not inherit its target's exception.
pub(super) fn of_command(name: &str) -> Option<Odd> {
    COMMANDS.iter().find(|entry| entry.0 == name).map(|entry| entry.1)
}

/// Hazards that only the specification's prose has, for the section "Safety" of a wrapper's page.
const CAUTIONS: &[(&str, &str)] = &[
("vkCmdSetCheckpointNV", "Vulkan keeps the marker's address and hands it back later, so what it points to must still be alive then."),
("vkCreateShadersEXT", "Binary code must start at a multiple of 16 bytes, and SPIR-V at a multiple of 4. A `Vec<u8>` promises neither; `util::AlignedBytes` does."),
("vkGetShaderBinaryDataEXT", "Copy the bytes into a `util::AlignedBytes` before you create a shader from them, since they must then start at a multiple of 16."),
];

pub(super) fn caution(command: &str) -> Option<&'static str> {
    CAUTIONS.iter().find(|entry| entry.0 == command).map(|entry| entry.1)
}

/// Each variant that returns a structure: its command, its suffix and the structure.
pub(super) fn variant_results() -> impl Iterator<Item = (&'static str, &'static str, &'static str)>
{
    COMMANDS.iter().flat_map(|&(command, odd)| {
        let variants = if let Odd::Variants(_, variants) = odd { variants } else { &[] };
        variants.iter().filter_map(move |&(suffix, structure)| Some((command, suffix, structure?)))
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::registry::{self, Api, Source};

    #[test]
    fn every_exception_names_something_and_is_documented() {
        let registry = registry::load(&Source::embedded(), Api::Vulkan, &[]).unwrap();
        let manual =
            std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/docs/commands.md"))
                .unwrap();
        for (name, _) in COMMANDS {
            assert!(registry.find(name).is_some(), "{name} is not in the registry");
            assert!(manual.contains(&format!("`{name}`")), "{name} is not in docs/commands.md");
        }
        for (structure, member, _) in MEMBERS {
            assert!(registry[registry.find(structure).unwrap()]
                .fields()
                .iter()
                .any(|field| field.name == *member));
        }
    }
}
