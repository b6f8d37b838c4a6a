//! What becomes of the caller's create info, and the device that results.

use crate::fake::{self, program, Created, Fake, Program, CORE_COUNTER, KHR_COUNTER};
use crate::support::assert_contains;
use vk_bindings::requirements::CreateError;
use vk_bindings::{ext, khr, vk};

fn create(wanted: &Program, info: vk::DeviceCreateInfo) -> Result<Created, CreateError> {
    Ok(fake::create(&Fake::full(3).check(wanted).unwrap(), &info)?.1)
}

fn timeline(minor: u32) -> Program {
    program(minor).features(&["timelineSemaphore"])
}

fn conflict(structure: &'static str, with: &'static str) -> CreateError {
    CreateError::Conflict { structure, with }
}

#[test]
fn queues_extensions_features_and_the_chain_are_kept() {
    let queues = [vk::DeviceQueueCreateInfo::default().queue_family_index(3)];
    let names = [khr::timeline_semaphore::NAME, khr::spirv_1_4::NAME, c"VK_OF_a_layer"]
        .map(|name| name.as_ptr());
    let core = vk::PhysicalDeviceFeatures::default().logic_op(true);
    let mut group = vk::DeviceGroupDeviceCreateInfo::default();
    let mut multiview = vk::PhysicalDeviceMultiviewFeatures::default().multiview(true);
    let info = vk::DeviceCreateInfo::default()
        .queue_create_infos(&queues)
        .enabled_extension_names(&names)
        .enabled_features(&core)
        .push_next(&mut group)
        .push_next(&mut multiview);
    #[allow(deprecated)]
    let info = vk::DeviceCreateInfo {
        enabled_layer_count: 1,
        pp_enabled_layer_names: names.as_ptr(),
        ..info
    };
    let created = create(&timeline(1).features(&["wideLines"]), info).unwrap();
    created.assert_is(
        &[
            "VK_KHR_timeline_semaphore",
            "VK_KHR_spirv_1_4",
            "VK_KHR_shader_float_controls",
            "VK_OF_a_layer",
        ],
        &["timelineSemaphore", "wideLines", "logicOp", "multiview"],
    );
    assert_eq!(created.queue_families, [3]);
    assert_eq!(created.chain[1..], [multiview.s_type, group.s_type]);
}

#[test]
fn a_structure_that_conflicts_with_the_plan_is_named() {
    const VULKAN_1_2: &str = "VkPhysicalDeviceVulkan12Features";
    const TIMELINE: &str = "VkPhysicalDeviceTimelineSemaphoreFeatures";
    let info = vk::DeviceCreateInfo::default;
    let error = |minor, info| create(&timeline(minor), info).unwrap_err();
    let (mut of_version, mut same, mut promoted) = (
        vk::PhysicalDeviceVulkan12Features::default(),
        vk::PhysicalDeviceTimelineSemaphoreFeatures::default(),
        vk::PhysicalDeviceHostQueryResetFeatures::default(),
    );
    assert_eq!(error(2, info().push_next(&mut of_version)), conflict(VULKAN_1_2, VULKAN_1_2));
    assert_eq!(error(1, info().push_next(&mut same)), conflict(TIMELINE, TIMELINE));
    assert_contains(
        &error(2, info().push_next(&mut promoted)).to_string(),
        &["VkPhysicalDeviceHostQueryResetFeatures", VULKAN_1_2],
    );
}

#[test]
fn features_2_is_kept_unless_there_are_other_features_of_1_0() {
    let core = vk::PhysicalDeviceFeatures::default().logic_op(true);
    let mut features = vk::PhysicalDeviceFeatures2::default().features(core);
    let info = vk::DeviceCreateInfo::default().push_next(&mut features);
    create(&timeline(2), info).unwrap().assert_is(&[], &["timelineSemaphore", "logicOp"]);

    let error = conflict("VkPhysicalDeviceFeatures2", "VkPhysicalDeviceFeatures");
    assert_eq!(create(&program(2).features(&["wideLines"]), info).unwrap_err(), error);
    assert_eq!(create(&program(2), info.enabled_features(&Default::default())).unwrap_err(), error);
}

#[test]
fn the_callers_extension_gets_its_feature_only_where_the_plan_chains_the_structure() {
    let names = [ext::descriptor_indexing::NAME.as_ptr()];
    let info = vk::DeviceCreateInfo::default().enabled_extension_names(&names);
    assert!(create(&timeline(2), info).unwrap().features.contains("descriptorIndexing"));

    let mut own =
        vk::PhysicalDeviceDescriptorIndexingFeatures::default().runtime_descriptor_array(true);
    let created = create(&program(2), info.push_next(&mut own)).unwrap();
    assert_eq!(created.structures(), ["DescriptorIndexingFeatures"]);
}

#[test]
fn what_the_plan_excludes_is_refused_in_the_create_info() {
    let names = [ext::buffer_device_address::NAME.as_ptr()];
    let info = vk::DeviceCreateInfo::default().enabled_extension_names(&names);
    let error = create(&program(2).features(&["bufferDeviceAddress"]), info).unwrap_err();
    assert_contains(
        &error.to_string(),
        &["VK_EXT_buffer_device_address", "ppEnabledExtensionNames"],
    );

    let mut density =
        vk::PhysicalDeviceFragmentDensityMapFeaturesEXT::default().fragment_density_map(true);
    let info = vk::DeviceCreateInfo::default().push_next(&mut density);
    let error = create(&program(2).features(&["pipelineFragmentShadingRate"]), info).unwrap_err();
    assert_contains(&error.to_string(), &["VkPhysicalDeviceFragmentDensityMapFeaturesEXT"]);
}

#[test]
fn a_feature_that_the_device_lacks_is_refused_in_the_chain() {
    let plan = Fake::full(2).without(&["logicOp", "multiview"]).check(&program(2)).unwrap();
    let core = vk::PhysicalDeviceFeatures::default().logic_op(true).wide_lines(true);
    let mut core = vk::PhysicalDeviceFeatures2::default().features(core);
    let mut multiview = vk::PhysicalDeviceMultiviewFeatures::default().multiview(true);
    let mut too_new = vk::PhysicalDeviceVulkan13Features::default().dynamic_rendering(true);
    let info = vk::DeviceCreateInfo::default()
        .push_next(&mut too_new)
        .push_next(&mut multiview)
        .push_next(&mut core);
    assert_eq!(
        fake::create(&plan, &info).err().unwrap().to_string(),
        "Fake does not meet the requirements:
- feature logicOp: wanted true, offered false; asked for by VkPhysicalDeviceFeatures2
- feature multiview: wanted true, offered false; asked for by VkPhysicalDeviceMultiviewFeatures
- feature dynamicRendering cannot be enabled (Vulkan version: wanted 1.3, offered 1.2); \
asked for by VkPhysicalDeviceVulkan13Features"
    );
}

#[test]
fn a_feature_in_the_chain_gets_its_extension_and_the_features_that_it_implies() {
    let mut rendering =
        vk::PhysicalDeviceDynamicRenderingFeatures::default().dynamic_rendering(true);
    let info = vk::DeviceCreateInfo::default().push_next(&mut rendering);
    create(&program(2), info)
        .unwrap()
        .assert_is(&["VK_KHR_dynamic_rendering"], &["dynamicRendering"]);
    create(&program(3), info).unwrap().assert_is(&[], &["dynamicRendering"]);

    let mut robustness =
        vk::PhysicalDeviceRobustness2FeaturesEXT::default().robust_buffer_access2(true);
    let names = [ext::robustness2::NAME.as_ptr()];
    let info =
        vk::DeviceCreateInfo::default().enabled_extension_names(&names).push_next(&mut robustness);
    create(&program(2), info)
        .unwrap()
        .assert_is(&["VK_EXT_robustness2"], &["robustBufferAccess2", "robustBufferAccess"]);
}

#[test]
fn a_feature_in_the_chain_gets_its_extensions_commands() {
    let mut timeline =
        vk::PhysicalDeviceTimelineSemaphoreFeatures::default().timeline_semaphore(true);
    let info = vk::DeviceCreateInfo::default().push_next(&mut timeline);
    let (device, _) = fake::create(&Fake::full(1).check(&program(1)).unwrap(), &info).unwrap();
    // SAFETY: the fake takes any handle.
    assert_eq!(
        unsafe { device.get_semaphore_counter_value(vk::Semaphore::null()) },
        Ok(KHR_COUNTER)
    );
}

#[test]
fn a_chain_that_loops_is_an_error() {
    let mut group = vk::DeviceGroupDeviceCreateInfo::default();
    let link = &raw mut group;
    // SAFETY: `group` is alive.
    unsafe { (*link).p_next = link.cast() };
    let info = vk::DeviceCreateInfo { p_next: link.cast(), ..Default::default() };
    assert_eq!(create(&program(1), info).unwrap_err(), CreateError::EndlessChain);
}

#[test]
fn the_drivers_error_is_passed_on() {
    let code = vk::Result::ERROR_TOO_MANY_OBJECTS;
    let plan = Fake { create_result: code, ..Fake::bare(1) }.check(&program(1)).unwrap();
    assert_eq!(fake::create(&plan, &Default::default()).err(), Some(CreateError::Vulkan(code)));
}

#[test]
fn a_promoted_command_is_loaded_under_the_name_that_the_device_has() {
    for (of_program, of_device, value) in
        [(1, 3, KHR_COUNTER), (3, 1, KHR_COUNTER), (2, 2, CORE_COUNTER)]
    {
        let plan = Fake::full(of_device).check(&timeline(of_program)).unwrap();
        let (device, _) = fake::create(&plan, &Default::default()).unwrap();
        // SAFETY: the fake takes any handle.
        assert_eq!(unsafe { device.get_semaphore_counter_value(vk::Semaphore::null()) }, Ok(value));
    }
}
