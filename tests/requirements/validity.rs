//! Checks a call of `vkCreateDevice` against the specification, as a validation layer would.

use crate::fake::{vulkan_1, Created, Fake};
use crate::xml::{self, Structure};
use std::mem::offset_of;
use vk_bindings::vk::{self, TaggedStructure};

/// The number of a valid usage rule, and features or extensions that it forbids together. One with
/// `!` counts when it is not enabled. A structure counts when it is chained.
pub const FORBIDDEN: &[(&str, &str)] = &[
    ("00374", "VK_KHR_maintenance1 VK_AMD_negative_viewport_height"),
    ("00580", "multiviewGeometryShader !multiview"),
    ("00581", "multiviewTessellationShader !multiview"),
    ("01431", "variablePointers !variablePointersStorageBuffer"),
    ("02831", "VK_KHR_draw_indirect_count Vulkan12Features !drawIndirectCount"),
    ("02832", "VK_KHR_sampler_mirror_clamp_to_edge Vulkan12Features !samplerMirrorClampToEdge"),
    ("02833", "VK_EXT_descriptor_indexing Vulkan12Features !descriptorIndexing"),
    ("02834", "VK_EXT_sampler_filter_minmax Vulkan12Features !samplerFilterMinmax"),
    ("02835", "VK_EXT_shader_viewport_index_layer Vulkan12Features !shaderOutputViewportIndex"),
    ("02835", "VK_EXT_shader_viewport_index_layer Vulkan12Features !shaderOutputLayer"),
    ("03328", "VK_KHR_buffer_device_address VK_EXT_buffer_device_address"),
    (
        "03575",
        "rayTracingPipelineShaderGroupHandleCaptureReplayMixed \
         !rayTracingPipelineShaderGroupHandleCaptureReplay",
    ),
    ("04000", "robustBufferAccess2 !robustBufferAccess"),
    ("04476", "VK_KHR_shader_draw_parameters Vulkan11Features !shaderDrawParameters"),
    ("04478", "shadingRateImage pipelineFragmentShadingRate"),
    ("04479", "shadingRateImage primitiveFragmentShadingRate"),
    ("04480", "shadingRateImage attachmentFragmentShadingRate"),
    ("04481", "fragmentDensityMap pipelineFragmentShadingRate"),
    ("04482", "fragmentDensityMap primitiveFragmentShadingRate"),
    ("04483", "fragmentDensityMap attachmentFragmentShadingRate"),
    ("04748", "Vulkan12Features bufferDeviceAddress VK_EXT_buffer_device_address"),
    ("04896", "sparseImageInt64Atomics !shaderImageInt64Atomics"),
    ("04897", "sparseImageFloat32Atomics !shaderImageFloat32Atomics"),
    ("04898", "sparseImageFloat32AtomicAdd !shaderImageFloat32AtomicAdd"),
    ("04975", "sparseImageFloat32AtomicMinMax !shaderImageFloat32AtomicMinMax"),
    ("07032", "multiviewMeshShader !multiview"),
    ("07033", "primitiveFragmentShadingRateMeshShader !primitiveFragmentShadingRate"),
    ("08095", "descriptorBuffer VK_AMD_shader_fragment_mask"),
    ("10858", "VK_KHR_push_descriptor Vulkan14Features !pushDescriptor"),
];

/// The rules that `faults` checks besides those of `FORBIDDEN`.
pub const OTHER_RULES: [&str; 10] =
    ["00373", "01840", "02829", "02830", "04451", "06532", "10247", "10360", "12384", "12385"];

pub fn faults(fake: &Fake, created: &Created) -> Vec<String> {
    let structures = created.structures();
    let has = |name: &str| {
        created.has_extension(name) || created.features.contains(name) || structures.contains(&name)
    };
    let holds = |term: &str| term.strip_prefix('!').map_or_else(|| has(term), |name| !has(name));
    let is_broken = |(_, terms): &&(_, &str)| terms.split(' ').all(holds);
    let mut faults: Vec<_> = FORBIDDEN.iter().filter(is_broken).map(|rule| rule.0.into()).collect();

    let updates_buffers = |name: &&str| {
        name.ends_with("BufferUpdateAfterBind")
            && name.starts_with("descriptorBinding")
            && !name.contains("Tensor")
    };
    let portability = "VK_KHR_portability_subset";
    let others = [
        ("00373", has("Features2") && created.has_enabled_features),
        (
            "01840",
            has("VK_AMD_negative_viewport_height") && fake.properties.api_version >= vulkan_1(1),
        ),
        ("04451", fake.extensions.contains(portability) && !has(portability)),
        (
            "10247",
            has("robustBufferAccess")
                && created.features.iter().any(updates_buffers)
                && !is_robust_after_bind(fake),
        ),
        ("12384", created.layer_count != 0),
        ("a feature is not supported", !created.features.is_subset(&fake.features)),
    ];
    faults.extend(others.iter().filter(|rule| rule.1).map(|rule| rule.0.to_owned()));
    faults.extend(faults_of_chain(fake, created));
    faults.extend(
        created.extensions.iter().filter_map(|name| fault_of_extension(fake, created, name)),
    );
    faults
}

pub const ROBUST_AFTER_BIND: usize = offset_of!(
    vk::PhysicalDeviceDescriptorIndexingProperties,
    robust_buffer_access_update_after_bind
);

fn is_robust_after_bind(fake: &Fake) -> bool {
    let s_type = vk::PhysicalDeviceDescriptorIndexingProperties::STRUCTURE_TYPE.as_raw();
    fake.limits.contains(&(s_type, ROBUST_AFTER_BIND, 1u32.to_ne_bytes().into()))
}

/// Rules 02829, 02830, 06532 and 10360 come to this: no feature is in two chained structures.
fn faults_of_chain(fake: &Fake, created: &Created) -> Vec<String> {
    let (mut faults, mut seen) = (Vec::new(), Vec::new());
    for structure in created.chain.iter().filter_map(|&s_type| Structure::of_type(s_type)) {
        if !structure.is_known(fake.used_version, |name| created.has_extension(name)) {
            faults.push(format!("{} is chained without its extension", structure.name));
        }
        if structure.features.iter().any(|name| seen.contains(name)) {
            faults.push(format!("{} repeats a feature", structure.name));
        }
        seen.extend(&structure.features);
    }
    faults
}

fn fault_of_extension(fake: &Fake, created: &Created, name: &str) -> Option<String> {
    if created.extensions.iter().filter(|own| *own == name).count() > 1 {
        return Some(format!("{name} is enabled twice"));
    }
    let extension = vk::Extension::find(&xml::c_string(name))?;
    let is_fine = fake.extensions.contains(name)
        && extension.depends.is_none_or(|depends| is_met(&depends, fake, created));
    (!is_fine).then(|| format!("{name} is not offered, or lacks a dependency"))
}

fn is_met(depends: &vk::Depends, fake: &Fake, created: &Created) -> bool {
    match *depends {
        vk::Depends::Version(version) => fake.used_version >= version,
        vk::Depends::Extension(name) => {
            let extension = vk::Extension::find(name).unwrap();
            extension.kind == vk::ExtensionKind::Instance
                || created.has_extension(name.to_str().unwrap())
                || extension.promoted_to.is_some_and(|successor| created.has_extension(successor))
                || extension.core_since.is_some_and(|since| fake.used_version >= since)
        }
        vk::Depends::All(parts) => parts.iter().all(|part| is_met(part, fake, created)),
        vk::Depends::Any(parts) => parts.iter().any(|part| is_met(part, fake, created)),
    }
}
