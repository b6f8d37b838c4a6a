//! Facts that the registry does not state, each with its reason.
//!
//! `docs/commands.md` lists the irregular commands for users.

pub(super) use super::Exemption;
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

/// The name of a `void*` output that has no size parameter, because its size is a property of the
/// device.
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

/// How a member differs from the rules for setters.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum MemberException {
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
static ADDRESS_OR_HANDLE: MemberException =
    MemberException::SupportType(&support::structures::ACCELERATION_STRUCTURE_REFERENCE);

/// Structure, member and exception.
static MEMBERS: &[(&str, &str, MemberException)] = &[
    // `valueCount` counts values of `type`, where a count of `void` otherwise means bytes.
    ("VkLayerSettingEXT", "pValues", MemberException::HandWritten),
    // Only the specification's prose says that these are arrays.
    (
        "VkCommandBufferInheritanceViewportScissorInfoNV",
        "pViewportDepths",
        MemberException::AlsoSlice(Some("viewportDepthCount")),
    ),
    ("VkDeviceFaultInfoEXT", "pAddressInfos", MemberException::AlsoSlice(None)),
    ("VkDeviceFaultInfoEXT", "pVendorInfos", MemberException::AlsoSlice(None)),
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
    ("VkExportFenceWin32HandleInfoKHR", "pAttributes", MemberException::Borrowed),
    ("VkExportMemoryWin32HandleInfoKHR", "pAttributes", MemberException::Borrowed),
    ("VkExportMemoryWin32HandleInfoNV", "pAttributes", MemberException::Borrowed),
    ("VkExportSemaphoreWin32HandleInfoKHR", "pAttributes", MemberException::Borrowed),
    ("VkImportScreenBufferInfoQNX", "buffer", MemberException::Borrowed),
    ("VkScreenSurfaceCreateInfoQNX", "context", MemberException::Borrowed),
    ("VkScreenSurfaceCreateInfoQNX", "window", MemberException::Borrowed),
];

/// Returns the support file whose first export is the member's Rust type, if there is one.
pub(super) fn support_type(structure: &str, member: &str) -> Option<&'static support::File> {
    match of_member(structure, member)? {
        MemberException::SupportType(file) => Some(file),
        _ => None,
    }
}

pub(super) fn of_member(structure: &str, member: &str) -> Option<MemberException> {
    MEMBERS.iter().find(|entry| entry.0 == structure && entry.1 == member).map(|entry| entry.2)
}

/// Adds to each structure's `needs` the items that the support types of its members refer to.
pub(crate) fn add_needs(registry: &mut Registry) {
    for &(structure, _, exception) in MEMBERS {
        if let (MemberException::SupportType(file), Some(id)) =
            (exception, registry.find(structure))
        {
            let needed: Vec<_> = file.items().filter_map(|name| registry.find(name)).collect();
            registry[id].needs.extend(needed);
        }
    }
}

/// How a command differs from the rules for wrappers.
#[derive(Clone, Copy)]
pub(super) enum Exception {
    /// It returns an `Instance` or a `Device` with its commands loaded.
    Loads,
    /// The parameter keeps its C type.
    Raw(&'static str),
    /// The wrapper takes the parameter by value instead of by reference.
    ByValue(&'static str),
    /// The optional string is null. A second wrapper, with this suffix, takes it.
    Omitted { param: &'static str, suffix: &'static str },
    /// The wrapper takes an `Option`, although the registry requires the parameter.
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
    /// The `_with_count` form takes the number of queries instead.
    QueryResults { count: &'static str, stride: &'static str, flags: &'static str },
    /// The buffer is one `u64`, which the wrapper returns.
    ReturnsU64,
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
        exemption: Option<&'static Exemption>,
    },
    /// An array that the registry calls optional may be left out in one case only.
    RequiredUnless(&'static str, &'static Exemption),
    /// The wrapper drops the vendor suffix, although the extension that has it is another vendor's.
    DropsVendor,
    /// One more wrapper for each value of the named enum parameter. Each entry has the wrapper's
    /// suffix, and the structure that it returns instead of bytes, if any.
    Variants(&'static str, &'static [(&'static str, Option<&'static str>)]),
}

static NO_RANGES: Exemption = Exemption {
    method: "has_no_ranges",
    file: &support::commands::BUILDS,
    case: "a micromap or dense geometry",
};
static MICROMAP: Exemption =
    Exemption { method: "is_micromap", file: &support::commands::BUILDS, case: "a micromap" };

const fn one_for_each_geometry(exemption: Option<&'static Exemption>) -> Exception {
    Exception::InnerLengths { sibling: "pInfos", member: "geometryCount", exemption }
}

const SHADER_INFO: &[(&str, Option<&str>)] =
    &[("statistics", Some("VkShaderStatisticsInfoAMD")), ("binary", None), ("disassembly", None)];

static COMMANDS: &[(&str, Exception)] = &[
    // A bare handle is of no use without its commands.
    ("vkCreateInstance", Exception::Loads),
    ("vkCreateDevice", Exception::Loads),
    // Only the specification's prose gives these facts.
    ("vkBuildAccelerationStructuresKHR", one_for_each_geometry(Some(&NO_RANGES))),
    ("vkCmdBuildAccelerationStructuresKHR", one_for_each_geometry(Some(&NO_RANGES))),
    ("vkCmdBuildAccelerationStructuresIndirectKHR", one_for_each_geometry(None)),
    ("vkCreateSharedSwapchainsKHR", Exception::AllOrNothing),
    (
        "vkGetAccelerationStructureBuildSizesKHR",
        Exception::RequiredUnless("pMaxPrimitiveCounts", &MICROMAP),
    ),
    ("vkGetAccelerationStructureHandleNV", Exception::ReturnsU64),
    ("vkGetPastPresentationTimingGOOGLE", Exception::Queued),
    (
        "vkGetQueryPoolResults",
        Exception::QueryResults { count: "queryCount", stride: "stride", flags: "flags" },
    ),
    ("vkGetShaderInfoAMD", Exception::Variants("infoType", SHADER_INFO)),
    // The count is read as well as written, but no `len` ties it to the buffer.
    ("vkGetShaderInstrumentationValuesARM", Exception::Borrowed("pMetricBlockCount")),
    // The index is read as well as written, if the caller asks for a particular one.
    ("vkRegisterCustomBorderColorEXT", Exception::Borrowed("pIndex")),
    // ash 0.38 chose another signature, and its users' programs must keep compiling.
    ("vkCmdBindDescriptorBufferEmbeddedSamplers2EXT", Exception::DropsVendor),
    ("vkCmdBindShadersEXT", Exception::PlainSlice("pShaders")),
    ("vkCmdDispatchBaseKHR", Exception::Triples),
    ("vkCmdSetDescriptorBufferOffsets2EXT", Exception::DropsVendor),
    (
        "vkEnumerateDeviceExtensionProperties",
        Exception::Omitted { param: "pLayerName", suffix: "for_layer" },
    ),
    ("vkGetAccelerationStructureMemoryRequirementsNV", Exception::Returns),
    ("vkGetDeviceProcAddr", Exception::Raw("pName")),
    ("vkGetImageSubresourceLayout", Exception::ByValue("pSubresource")),
    ("vkGetInstanceProcAddr", Exception::Raw("pName")),
    ("vkGetPhysicalDeviceCooperativeMatrixPropertiesKHR", Exception::Returns),
    ("vkGetPhysicalDeviceToolPropertiesEXT", Exception::Returns),
    ("vkGetPhysicalDeviceWaylandPresentationSupportKHR", Exception::Borrowed("display")),
    ("vkGetPhysicalDeviceXcbPresentationSupportKHR", Exception::Borrowed("connection")),
    ("vkGetPipelineExecutableInternalRepresentationsKHR", Exception::Returns),
    ("vkGetPipelineExecutablePropertiesKHR", Exception::Returns),
    ("vkGetPipelineExecutableStatisticsKHR", Exception::Returns),
    ("vkGetRayTracingCaptureReplayShaderGroupHandlesKHR", Exception::OwnedBytes),
    ("vkGetRayTracingShaderGroupHandlesKHR", Exception::OwnedBytes),
    ("vkSetLatencySleepModeNV", Exception::Optional("pSleepModeInfo")),
    ("vkWaitForPresentKHR", Exception::PlainResult),
];

/// Returns the command's exception. An alias does not inherit that of its target.
pub(super) fn of_command(name: &str) -> Option<Exception> {
    COMMANDS.iter().find(|entry| entry.0 == name).map(|entry| entry.1)
}

/// Returns whether the command's wrapper drops a vendor suffix that is not its extension's.
pub(super) fn drops_vendor(command: &str) -> bool {
    matches!(of_command(command), Some(Exception::DropsVendor))
}

/// Hazards that only the specification's prose has, for the section "Safety" of a wrapper's page.
const CAUTIONS: &[(&str, &str)] = &[
    (
        "vkCmdSetCheckpointNV",
        "Vulkan keeps the marker's address and hands it back later, so what it points to must \
         still be alive then.",
    ),
    (
        "vkCreateShadersEXT",
        "Binary code must start at a multiple of 16 bytes, and SPIR-V at a multiple of 4. \
         A `Vec<u8>` promises neither; `util::AlignedBytes` does.",
    ),
    (
        "vkGetShaderBinaryDataEXT",
        "Copy the bytes into a `util::AlignedBytes` before you create a shader from them, since \
         they must then start at a multiple of 16.",
    ),
];

pub(super) fn caution(command: &str) -> Option<&'static str> {
    CAUTIONS.iter().find(|entry| entry.0 == command).map(|entry| entry.1)
}

/// Lists each variant that returns a structure: its command, its suffix and the structure.
pub(super) fn variant_results() -> impl Iterator<Item = (&'static str, &'static str, &'static str)>
{
    COMMANDS.iter().flat_map(|&(command, exception)| {
        let variants =
            if let Exception::Variants(_, variants) = exception { variants } else { &[] };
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
