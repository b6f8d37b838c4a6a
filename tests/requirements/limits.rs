//! How limits compare, and where they are read from.

use crate::fake::{program, Fake, Program};
use crate::support::assert_contains;
use std::mem::offset_of;
use vk_bindings::requirements::{Comparison, Problem, Properties, Value};
use vk_bindings::vk::{self, PhysicalDeviceLimits as Limits, SampleCountFlags as Samples};

fn asking(minor: u32, limits: impl Properties) -> Program {
    program(minor).with(|own| own.properties(limits))
}

fn device_with(limits: Limits) -> Fake {
    let mut fake = Fake::bare(0);
    fake.properties.limits = limits;
    fake
}

/// Checks a limit with values that the `offered` one meets, and with one that it does not.
#[track_caller]
fn compares<T: Copy>(set: fn(Limits, T) -> Limits, offered: T, met: &[T], unmet: T, message: &str) {
    let [fake, zero] = [set(Limits::default(), offered), Limits::default()].map(device_with);
    let ask = |value| asking(0, set(Limits::default(), value));
    for &value in met.iter().chain([&offered]) {
        fake.create(&ask(value)).assert_is(&[], &[]);
    }
    assert_eq!(
        fake.causes(&ask(unmet)),
        [format!("limit {message}; asked for by VkPhysicalDeviceLimits")]
    );
    assert!(zero.check(&asking(0, Limits::default())).is_ok());
}

#[test]
fn a_maximum_must_be_as_high() {
    let message = "maxImageDimension2D: wanted at least 4097, offered 4096";
    compares(Limits::max_image_dimension2_d, 4096, &[1], 4097, message);
    let message = "sparseAddressSpaceSize: wanted at least 8589934592, offered 4294967297";
    compares(Limits::sparse_address_space_size, (1 << 32) + 1, &[2], 1 << 33, message);
    let message = "maxSamplerAnisotropy: wanted at least 16.5, offered 16";
    compares(Limits::max_sampler_anisotropy, 16.0, &[1.0], 16.5, message);
    let message = "maxSamplerAnisotropy: wanted at least NaN, offered 16";
    compares(Limits::max_sampler_anisotropy, 16.0, &[], f32::NAN, message);
    compares(
        Limits::sub_pixel_precision_bits,
        8,
        &[4],
        9,
        "subPixelPrecisionBits: wanted at least 9, offered 8",
    );
    compares(
        Limits::strict_lines,
        false,
        &[],
        true,
        "strictLines: wanted at least true, offered false",
    );
}

#[test]
fn a_minimum_must_be_as_low() {
    let message = "minUniformBufferOffsetAlignment: wanted at most 32, offered 64";
    compares(Limits::min_uniform_buffer_offset_alignment, 64, &[256, 0], 32, message);
    compares(
        Limits::min_texel_offset,
        -8,
        &[-4],
        -16,
        "minTexelOffset: wanted at most -16, offered -8",
    );
    let message = "bufferImageGranularity: wanted a divisor of 96, offered 64";
    compares(Limits::buffer_image_granularity, 64, &[1024], 96, message);
}

#[test]
fn a_bitmask_must_have_every_bit() {
    let message = "framebufferColorSampleCounts: wanted all bits of 0x2, offered 0x5";
    let offered = Samples::TYPE_1 | Samples::TYPE_4;
    compares(
        Limits::framebuffer_color_sample_counts,
        offered,
        &[Samples::TYPE_4],
        Samples::TYPE_2,
        message,
    );
}

#[test]
fn ranges_and_arrays_compare_by_element_and_skip_zeroes() {
    let (set, met) = (Limits::line_width_range, [[2.0, 4.0], [0.0, 8.0], [1.0, 0.0]]);
    let message = "lineWidthRange: wanted a range that covers [0.5, 4], offered [1, 8]";
    compares(set, [1.0, 8.0], &met, [0.5, 4.0], message);
    let message = "lineWidthRange: wanted a range that covers [1, 9], offered [1, 8]";
    compares(set, [1.0, 8.0], &met, [1.0, 9.0], message);
    let message = "maxComputeWorkGroupSize: wanted at least [1, 1, 65], offered [128, 128, 64]";
    compares(
        Limits::max_compute_work_group_size,
        [128, 128, 64],
        &[[128, 0, 0]],
        [1, 1, 65],
        message,
    );
}

#[test]
fn the_properties_of_1_0_are_compared_down_to_their_nested_structures() {
    let mut fake = device_with(Limits::default().non_coherent_atom_size(64));
    fake.properties.sparse_properties.residency_non_resident_strict = vk::TRUE;
    fake.properties.device_type = vk::PhysicalDeviceType::CPU;
    assert!(fake.check(&asking(0, fake.properties)).is_ok());
    assert!(fake.check(&asking(0, fake.properties.sparse_properties)).is_ok());

    let wanted = vk::PhysicalDeviceProperties::default()
        .api_version(vk::API_VERSION_1_2)
        .device_type(vk::PhysicalDeviceType::DISCRETE_GPU)
        .limits(Limits::default().non_coherent_atom_size(32))
        .sparse_properties(
            vk::PhysicalDeviceSparseProperties::default().residency_standard2_d_block_shape(true),
        );
    let causes = fake.causes(&asking(0, wanted.device_name(c"Real").unwrap()));
    assert_eq!(
        causes.iter().map(|cause| cause.split(';').next().unwrap()).collect::<Vec<_>>(),
        [
            "limit apiVersion: wanted at least 1.2, offered 1.0.7",
            "limit deviceType: wanted exactly 2, offered 4",
            "limit deviceName: wanted exactly \"Real\", offered \"Fake\"",
            "limit nonCoherentAtomSize: wanted at most 32, offered 64",
            "limit residencyStandard2DBlockShape: wanted at least true, offered false",
        ]
    );
}

#[test]
fn a_limit_is_read_from_a_structure_that_the_device_knows() {
    type Subgroup<'a> = vk::PhysicalDeviceSubgroupProperties<'a>;
    let vote = vk::SubgroupFeatureFlags::VOTE;
    let wanted =
        vk::PhysicalDeviceVulkan11Properties::default().subgroup_supported_operations(vote);
    let fake =
        Fake::bare(1).limit::<Subgroup>(offset_of!(Subgroup, supported_operations), vote.as_raw());
    assert!(fake.check(&asking(1, wanted)).is_ok());
    assert!(Fake::bare(1).check(&asking(1, wanted)).is_err());

    type Old<'a> = vk::PhysicalDeviceVertexAttributeDivisorPropertiesEXT<'a>;
    let fake = Fake::bare(3)
        .extensions(&["VK_EXT_vertex_attribute_divisor"])
        .limit::<Old>(offset_of!(Old, max_vertex_attrib_divisor), 9);
    let wanted = |value| {
        asking(4, vk::PhysicalDeviceVulkan14Properties::default().max_vertex_attrib_divisor(value))
    };
    fake.create(&wanted(9)).assert_is(&[], &[]);
    assert_eq!(
        fake.check(&wanted(10)).unwrap_err().causes[0].problem,
        Problem::Limit {
            name: "maxVertexAttribDivisor",
            comparison: Comparison::AtLeast,
            wanted: Value::Integer(10),
            offered: Some(Value::Integer(9)),
            reasons: Vec::new(),
        }
    );
}

#[test]
fn a_limit_of_a_missing_extension_is_not_queried() {
    let wanted = vk::PhysicalDeviceMeshShaderPropertiesEXT::default().max_mesh_output_vertices(64);
    assert_contains(
        &Fake::full(3).without(&["VK_EXT_mesh_shader"]).causes(&asking(3, wanted))[0],
        &["maxMeshOutputVertices: wanted at least 64, offered none (extension VK_EXT_mesh_shader is not offered)"],
    );
    assert!(Fake::bare(0)
        .check(&asking(0, vk::PhysicalDeviceMeshShaderPropertiesEXT::default()))
        .is_ok());
}

#[test]
fn a_limit_whose_type_the_registry_has_upside_down_compares_by_its_meaning() {
    type Heap<'a> = vk::PhysicalDeviceDescriptorHeapPropertiesEXT<'a>;
    let fake =
        Fake::full(4).limit::<Heap>(offset_of!(Heap, max_descriptor_heap_embedded_samplers), 2048);
    let wanted = |value| asking(4, Heap::default().max_descriptor_heap_embedded_samplers(value));
    assert!(fake.check(&wanted(2032)).is_ok() && fake.check(&wanted(4096)).is_err());
}

#[test]
fn a_number_that_the_registry_leaves_unordered_compares_by_its_name() {
    type Buffers<'a> = vk::PhysicalDeviceDescriptorBufferPropertiesEXT<'a>;
    type Rays<'a> = vk::PhysicalDeviceRayTracingPipelinePropertiesKHR<'a>;
    type Flow<'a> = vk::PhysicalDeviceOpticalFlowPropertiesNV<'a>;
    let fake = Fake::full(4)
        .limit::<Buffers>(offset_of!(Buffers, descriptor_buffer_offset_alignment), 64)
        .limit::<Rays>(offset_of!(Rays, shader_group_base_alignment), 32)
        .limit::<Rays>(offset_of!(Rays, shader_group_handle_size), 32)
        .limit::<Flow>(offset_of!(Flow, max_width), 32);
    let is_met =
        |ask: fn(u32) -> Program| [16, 32, 256].map(|value| fake.check(&ask(value)).is_ok());
    let offsets =
        |value: u32| asking(4, Buffers::default().descriptor_buffer_offset_alignment(value.into()));
    assert_eq!(is_met(offsets), [false, false, true]);
    assert_eq!(
        is_met(|value| asking(4, Rays::default().shader_group_base_alignment(value))),
        [false, true, true]
    );
    assert_eq!(
        is_met(|value| asking(4, Rays::default().shader_group_handle_size(value))),
        [false, true, false]
    );
    assert_eq!(is_met(|value| asking(4, Flow::default().max_width(value))), [true, true, false]);
}

#[test]
fn a_list_behind_a_pointer_is_not_passed_over_in_silence() {
    let mut layouts = [vk::ImageLayout::GENERAL];
    let wanted =
        vk::PhysicalDeviceHostImageCopyProperties::default().copy_src_layouts(&mut layouts);
    let unmet = Fake::full(4).check(&asking(4, wanted)).unwrap_err();
    assert!(unmet
        .causes
        .iter()
        .any(|cause| cause.problem == Problem::Incomparable("pCopySrcLayouts")));
}
