//! Extensions, their dependencies, and what goes with them.

use crate::fake::{self, program, Fake};
use crate::support::assert_contains;
use crate::xml;
use vk_bindings::{khr, vk};

const PORTABILITY: &str = "VK_KHR_portability_subset";

#[test]
fn ray_tracing_brings_its_dependencies_and_no_other_feature() {
    let common = [
        "VK_KHR_ray_tracing_pipeline",
        "VK_KHR_acceleration_structure",
        "VK_KHR_deferred_host_operations",
    ];
    let before_1_2 = [
        "VK_KHR_spirv_1_4",
        "VK_KHR_shader_float_controls",
        "VK_EXT_descriptor_indexing",
        "VK_KHR_buffer_device_address",
    ];
    let wanted = |minor| program(minor).features(&["rayTracingPipeline"]);
    Fake::full(3).create(&wanted(2)).assert_is(&common, &["rayTracingPipeline"]);
    Fake::full(3)
        .create(&wanted(1))
        .assert_is(&[&common[..], &before_1_2].concat(), &["rayTracingPipeline"]);

    assert_eq!(
        Fake::full(3).without(&["VK_KHR_deferred_host_operations"]).causes(&wanted(2)),
        ["feature rayTracingPipeline cannot be enabled (extension VK_KHR_ray_tracing_pipeline cannot be \
          enabled (extension VK_KHR_acceleration_structure cannot be enabled (extension \
          VK_KHR_deferred_host_operations is not offered))); asked for by Requirements::named_feature"]
    );
}

#[test]
fn every_extension_alone_is_enabled_validly() {
    for minor in [0, 4] {
        let full = Fake::full(minor).extensions(&[PORTABILITY]);
        for name in xml::device_extensions() {
            match full.check(&program(minor).extensions(&[name])) {
                Ok(plan) => {
                    let created = fake::create(&plan, &Default::default()).unwrap().1;
                    assert!(
                        created.has_extension(name) && plan.has_extension(&xml::c_string(name))
                    );
                }
                Err(unmet) if minor == 0 => {
                    assert_contains(&unmet.to_string(), &[name, "Vulkan version"])
                }
                Err(unmet) => assert_eq!(name, "VK_AMD_negative_viewport_height", "{unmet}"),
            }
        }
    }
}

#[test]
fn an_extension_does_not_enable_the_features_that_it_makes_a_device_support() {
    let created = Fake::full(3).create(&program(3).extensions(&["VK_EXT_mesh_shader"]));
    created.assert_is(&["VK_EXT_mesh_shader"], &[]);
    assert!(created.chain.is_empty());
}

#[test]
fn an_extension_sets_the_feature_that_it_became() {
    let name = "VK_EXT_shader_viewport_index_layer";
    let wanted = |minor| program(minor).extensions(&[name]);
    Fake::full(2)
        .create(&wanted(2))
        .assert_is(&[name], &["shaderOutputLayer", "shaderOutputViewportIndex"]);
    Fake::full(2).create(&wanted(1)).assert_is(&[name], &[]);
    Fake::full(2).create(&program(1).features(&["shaderOutputLayer"])).assert_is(&[name], &[]);
}

#[test]
fn a_device_that_lacks_that_feature_fails_only_if_its_structure_is_chained() {
    let name = "VK_EXT_descriptor_indexing";
    let (fake, wanted) =
        (Fake::full(2).without(&["descriptorIndexing"]), program(2).extensions(&[name]));
    fake.create(&wanted).assert_is(&[name], &[]);
    assert_eq!(
        fake.causes(&wanted.features(&["timelineSemaphore"])),
        ["feature descriptorIndexing: wanted true, offered false; asked for by VK_EXT_descriptor_indexing"]
    );
}

#[test]
fn a_version_stands_for_an_extension_that_the_device_no_longer_lists() {
    Fake::bare(3).create(&program(3).extensions(&["VK_KHR_maintenance2"])).assert_is(&[], &[]);
    assert!(Fake::bare(3).check(&program(0).extensions(&["VK_KHR_maintenance2"])).is_err());

    let optional_in_core = program(2).extensions(&["VK_KHR_draw_indirect_count"]);
    Fake::bare(2)
        .features(&["drawIndirectCount"])
        .create(&optional_in_core)
        .assert_is(&[], &["drawIndirectCount"]);
    assert_contains(&Fake::bare(2).causes(&optional_in_core)[0], &["feature drawIndirectCount"]);
}

#[test]
fn an_extension_that_was_promoted_twice_needs_the_feature_that_it_ended_as() {
    let name = "VK_AMD_draw_indirect_count";
    let (wanted, feature) = (program(2).extensions(&[name]), ["drawIndirectCount"]);
    assert_contains(&Fake::bare(2).causes(&wanted)[0], &[name, "feature drawIndirectCount"]);
    Fake::bare(2).features(&feature).create(&wanted).assert_is(&[], &feature);
    Fake::full(2).create(&wanted).assert_is(&[name], &feature);
}

#[test]
fn a_device_without_the_portability_subset_has_all_that_the_subset_can_lack() {
    let features = &xml::Structure::named("VkPhysicalDevicePortabilitySubsetFeaturesKHR").features;
    let stride = vk::PhysicalDevicePortabilitySubsetPropertiesKHR::default()
        .min_vertex_input_binding_stride_alignment(1);
    let wanted = program(0).features(features).with(|own| own.properties(stride));
    Fake::bare(0).create(&wanted).assert_is(&[], &[]);
    assert!(Fake::bare(0).check(&wanted).unwrap().features().eq(features.iter().copied()));
}

#[test]
fn a_successor_meets_a_dependency() {
    let fake = Fake::full(3).without(&["VK_EXT_opacity_micromap"]);
    let created = fake.create(&program(3).extensions(&["VK_NV_displacement_micromap"]));
    assert!(created.has_extension("VK_KHR_opacity_micromap"));
}

#[test]
fn a_listed_dependency_is_enabled_even_beside_its_successor() {
    let wanted = program(1).extensions(&["VK_KHR_global_priority", "VK_EXT_global_priority_query"]);
    assert!(Fake::full(1).create(&wanted).has_extension("VK_EXT_global_priority"));
}

#[test]
fn a_portability_device_gets_its_subset_unasked() {
    let fake = Fake::bare(2).extensions(&[PORTABILITY]).features(&["events"]);
    fake.create(&program(1)).assert_is(&[PORTABILITY], &[]);
    fake.create(&program(1).features(&["events"])).assert_is(&[PORTABILITY], &["events"]);
    assert_contains(&fake.causes(&program(1).features(&["triangleFans"]))[0], &["triangleFans"]);

    let causes = Fake { has_plain_instance: true, ..fake }.causes(&program(0));
    assert_contains(&causes[0], &[PORTABILITY, "VK_KHR_get_physical_device_properties2"]);
}

#[test]
fn the_negative_viewport_extension_goes_by_the_devices_own_version() {
    let wanted = program(0).extensions(&["VK_AMD_negative_viewport_height"]);
    assert!(Fake::full(0).check(&wanted).is_ok());
    assert_contains(&Fake::full(1).causes(&wanted)[0], &["a device of Vulkan 1.1 or later"]);
}

#[test]
fn instance_extensions_are_listed_and_cannot_be_asked_for() {
    let plan = Fake::full(3).check(&program(3).extensions(&["VK_KHR_swapchain"])).unwrap();
    assert_eq!(plan.extensions().collect::<Vec<_>>(), [khr::swapchain::NAME]);
    assert_eq!(plan.instance_extensions().collect::<Vec<_>>(), [khr::surface::NAME]);
    let causes = Fake::full(3).causes(&program(3).extensions(&["VK_KHR_surface"]));
    assert_contains(&causes[0], &["VK_KHR_surface must be enabled on the instance"]);
}

#[test]
fn an_extension_newer_than_the_bindings_is_enabled_if_it_is_offered() {
    let wanted = program(3).extensions(&["VK_KHR_future", "VK_KHR_future"]);
    Fake::bare(3).extensions(&["VK_KHR_future"]).create(&wanted).assert_is(&["VK_KHR_future"], &[]);
    assert_contains(&Fake::bare(3).causes(&wanted)[0], &["VK_KHR_future is not offered"]);
}

#[test]
fn a_failure_to_list_extensions_is_a_cause() {
    let fake = Fake { enumerate_result: vk::Result::ERROR_OUT_OF_HOST_MEMORY, ..Fake::bare(3) };
    assert_contains(&fake.causes(&program(3))[0], &["vkEnumerateDeviceExtensionProperties failed"]);
}
