//! What only the specification's prose says about devices, each with its reason.
//!
//! The numbers in comments are VUIDs of `VkDeviceCreateInfo` or of a structure of features.
//! Features have the specification's names. A row is dropped if the registry lacks what it names.

use super::tables::Item::{DeviceVersion, Extension, Feature};
use super::tables::{Comparison, Exemption, Item};

const fn vulkan_1(minor: u32) -> u32 {
    1 << 22 | minor << 12
}

/// A feature, and one that must be enabled with it. There are no chains: an implied feature implies none.
pub(super) const IMPLIED_FEATURES: &[(&str, &str)] = &[
    ("multiviewGeometryShader", "multiview"),     // 00580
    ("multiviewTessellationShader", "multiview"), // 00581
    ("variablePointers", "variablePointersStorageBuffer"), // 01431
    ("robustBufferAccess2", "robustBufferAccess"), // 04000
    ("sparseImageInt64Atomics", "shaderImageInt64Atomics"), // 04896
    ("sparseImageFloat32Atomics", "shaderImageFloat32Atomics"), // 04897
    ("sparseImageFloat32AtomicAdd", "shaderImageFloat32AtomicAdd"), // 04898
    ("sparseImageFloat32AtomicMinMax", "shaderImageFloat32AtomicMinMax"), // 04975
    ("multiviewMeshShader", "multiview"),         // 07032
    ("primitiveFragmentShadingRateMeshShader", "primitiveFragmentShadingRate"), // 07033
    // 03575
    (
        "rayTracingPipelineShaderGroupHandleCaptureReplayMixed",
        "rayTracingPipelineShaderGroupHandleCaptureReplay",
    ),
];

/// An extension without features, and the feature that it became when it was promoted.
///
/// Before that version the extension gives the feature. From then on, the feature must be set if
/// the extension is enabled and the feature's structure is chained.
pub(super) const FEATURES_OF_EXTENSIONS: &[(&str, &str)] = &[
    ("VK_KHR_draw_indirect_count", "drawIndirectCount"), // 02831
    ("VK_KHR_sampler_mirror_clamp_to_edge", "samplerMirrorClampToEdge"), // 02832
    ("VK_EXT_descriptor_indexing", "descriptorIndexing"), // 02833
    ("VK_EXT_sampler_filter_minmax", "samplerFilterMinmax"), // 02834
    ("VK_EXT_shader_viewport_index_layer", "shaderOutputViewportIndex"), // 02835
    ("VK_EXT_shader_viewport_index_layer", "shaderOutputLayer"), // 02835
    ("VK_KHR_shader_draw_parameters", "shaderDrawParameters"), // 04476
    ("VK_KHR_push_descriptor", "pushDescriptor"),        // 10858
];

/// A version, and a feature that all its devices have, although the feature's structure was not promoted.
///
/// The appendix of each extension says so under its promotion.
pub(super) const FEATURES_OF_VERSIONS: &[(u32, &str)] = &[
    (vulkan_1(3), "extendedDynamicState"),
    (vulkan_1(3), "extendedDynamicState2"),
    (vulkan_1(3), "texelBufferAlignment"),
];

const SHADING_RATES: &[Item] = &[
    Feature("pipelineFragmentShadingRate"),
    Feature("primitiveFragmentShadingRate"),
    Feature("attachmentFragmentShadingRate"),
];

/// An extension or feature, those that must not be enabled with it, and a limit that lifts the rule.
pub(super) const EXCLUSIONS: &[(Item, &[Item], Option<Exemption>)] = &[
    // 00374, 01840
    (
        Extension("VK_AMD_negative_viewport_height"),
        &[Extension("VK_KHR_maintenance1"), DeviceVersion(vulkan_1(1))],
        None,
    ),
    // 03328, 04748
    (
        Extension("VK_EXT_buffer_device_address"),
        &[Extension("VK_KHR_buffer_device_address"), Feature("bufferDeviceAddress")],
        None,
    ),
    (Feature("shadingRateImage"), SHADING_RATES, None), // 04478, 04479, 04480
    (Feature("fragmentDensityMap"), SHADING_RATES, None), // 04481, 04482, 04483
    (Feature("descriptorBuffer"), &[Extension("VK_AMD_shader_fragment_mask")], None), // 08095
    // 10247
    (
        Feature("robustBufferAccess"),
        &[
            Feature("descriptorBindingUniformBufferUpdateAfterBind"),
            Feature("descriptorBindingStorageBufferUpdateAfterBind"),
            Feature("descriptorBindingUniformTexelBufferUpdateAfterBind"),
            Feature("descriptorBindingStorageTexelBufferUpdateAfterBind"),
        ],
        Some(("VkPhysicalDeviceDescriptorIndexingProperties", "robustBufferAccessUpdateAfterBind")),
    ),
];

/// A version of SPIR-V, the first Vulkan that accepts it, and an extension that does so earlier.
///
/// The appendix on the SPIR-V environment lists them.
pub(super) const SPIRV_VERSIONS: &[(u8, u8, u32, Option<&str>)] = &[
    (1, 0, vulkan_1(0), None),
    (1, 1, vulkan_1(1), None),
    (1, 2, vulkan_1(1), None),
    (1, 3, vulkan_1(1), None),
    (1, 4, vulkan_1(2), Some("VK_KHR_spirv_1_4")),
    (1, 5, vulkan_1(2), None),
    (1, 6, vulkan_1(3), None),
];

/// A SPIR-V capability, and one that it declares implicitly and whose features a module may use.
///
/// The features of stages are left out: a module that has the stage gets them in any case.
pub(super) const IMPLIED_CAPABILITIES: &[(&str, &str)] = &[
    ("Int64Atomics", "Int64"),
    ("DotProductInput4x8Bit", "Int8"),
    ("WorkgroupMemoryExplicitLayout8BitAccessKHR", "WorkgroupMemoryExplicitLayoutKHR"),
    ("WorkgroupMemoryExplicitLayout16BitAccessKHR", "WorkgroupMemoryExplicitLayoutKHR"),
    ("BFloat16DotProductKHR", "BFloat16TypeKHR"),
    ("BFloat16CooperativeMatrixKHR", "BFloat16TypeKHR"),
    ("BFloat16CooperativeMatrixKHR", "CooperativeMatrixKHR"),
    ("Float8CooperativeMatrixEXT", "Float8EXT"),
    ("Float8CooperativeMatrixEXT", "CooperativeMatrixKHR"),
    ("CooperativeMatrixConversionQCOM", "CooperativeMatrixKHR"),
    ("DescriptorHeapEXT", "UntypedPointersKHR"),
    ("ShaderInvocationReorderNV", "RayTracingKHR"),
    ("ShaderInvocationReorderEXT", "RayTracingKHR"),
    ("SampleMaskOverrideCoverageNV", "SampleRateShading"),
    ("PerViewAttributesNV", "MultiView"),
    ("DotProductFloat16AccFloat32VALVE", "Float16"),
    ("DotProductFloat16AccFloat16VALVE", "Float16"),
    ("DotProductBFloat16AccVALVE", "BFloat16TypeKHR"),
    ("DotProductFloat8AccFloat32VALVE", "Float8EXT"),
];

/// Limits that `VkPhysicalDeviceVulkan11Properties` renamed. Older releases do not link them.
pub(super) const RENAMED_LIMITS: &[(&str, &str)] = &[
    ("subgroupSupportedStages", "supportedStages"),
    ("subgroupSupportedOperations", "supportedOperations"),
    ("subgroupQuadOperationsInAllStages", "quadOperationsInAllStages"),
];

const DIVISOR: &str = "VkPhysicalDeviceVertexAttributeDivisorProperties";
const DIVISOR_KHR: &str = "VkPhysicalDeviceVertexAttributeDivisorPropertiesKHR";
const DIVISOR_EXT: &str = "VkPhysicalDeviceVertexAttributeDivisorPropertiesEXT";

/// Pairs of structures with the same limit. Their promotion added a member, so they are not aliases.
pub(super) const EQUIVALENT_STRUCTURES: &[(&str, &str)] = &[
    ("VkPhysicalDeviceVulkan14Properties", DIVISOR_EXT),
    (DIVISOR, DIVISOR_EXT),
    (DIVISOR_KHR, DIVISOR_EXT),
    (DIVISOR_EXT, DIVISOR),
    (DIVISOR_EXT, DIVISOR_KHR),
];

/// Limits whose `limittype` would give the wrong answer.
pub(super) const COMPARISONS: &[(Comparison, &[&str])] = &[
    // The registry does not say that a higher version is better.
    (Comparison::AtLeast, &["apiVersion", "driverVersion", "shaderBinaryVersion"]),
    // The registry says `exact`. Tiles are multiples of it, and "Required Limits" gives a minimum.
    (Comparison::AtLeast, &["tileGranularity"]),
    // These are granularities. Some releases do not say so, and none does for `VK_EXT_mesh_shader`.
    (
        Comparison::DivisorOf,
        &[
            "bufferImageGranularity",
            "meshOutputPerPrimitiveGranularity",
            "meshOutputPerVertexGranularity",
        ],
    ),
    // The registry says `min`, but means the least that a device may report. So higher is better.
    (
        Comparison::AtLeast,
        &[
            "computeCapabilityMajor",
            "maxDescriptorHeapEmbeddedSamplers",
            "maxPushDataSize",
            "maxResourceHeapSize",
            "maxSamplerHeapSize",
            "maxShaderBindingTableRecordIndex",
            "numMetrics",
        ],
    ),
    // The registry has `max`, which here is the most that a device may report. These are sizes and
    // alignments that a program must provide, so lower is better.
    (
        Comparison::AtMost,
        &[
            "accelerationStructureDescriptorSize",
            "bufferDescriptorAlignment",
            "bufferDescriptorSize",
            "combinedImageSamplerDensityMapDescriptorSize",
            "combinedImageSamplerDescriptorSize",
            "cooperativeMatrixWorkgroupScopeReservedSharedMemory",
            "imageDescriptorAlignment",
            "imageDescriptorSize",
            "inputAttachmentDescriptorSize",
            "minResourceHeapReservedRange",
            "minSamplerHeapReservedRange",
            "minSamplerHeapReservedRangeWithEmbedded",
            "resourceHeapAlignment",
            "robustStorageBufferDescriptorSize",
            "robustStorageTexelBufferDescriptorSize",
            "robustUniformBufferDescriptorSize",
            "robustUniformTexelBufferDescriptorSize",
            "sampledImageDescriptorSize",
            "samplerDescriptorAlignment",
            "samplerDescriptorSize",
            "samplerHeapAlignment",
            "samplerYcbcrConversionCount",
            "splitBarrierReservedSharedMemory",
            "storageBufferDescriptorSize",
            "storageImageDescriptorSize",
            "storageTexelBufferDescriptorSize",
            "tensorDescriptorAlignment",
            "tensorDescriptorSize",
            "uniformBufferDescriptorSize",
            "uniformTexelBufferDescriptorSize",
        ],
    ),
];
