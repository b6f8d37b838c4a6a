//! Outputs: prepared before the call, sized rightly, and kept when the call fails.

use crate::driver::{answer, array, handle, handles, notes, will_answer};
use std::ffi::c_void;
use vk_bindings::{ext, khr, nv, vk, Device, Instance};

#[test]
fn a_returned_structure_has_its_s_type() {
    unsafe extern "system" fn get(
        _: vk::Device,
        _: *const vk::AccelerationStructureMemoryRequirementsInfoNV<'_>,
        out: *mut vk::MemoryRequirements2<'_>,
    ) {
        note!("{:?} {:?}", (*out).s_type, (*out).p_next);
        (*out).memory_requirements.size = 64;
    }
    let device =
        load!(nv::ray_tracing::Device, PFN_vkGetAccelerationStructureMemoryRequirementsNV: get);
    // SAFETY: the driver is fake.
    let out = unsafe { device.get_acceleration_structure_memory_requirements(&Default::default()) };
    assert_eq!(notes(), ["MEMORY_REQUIREMENTS_2 0x0"]);
    assert_eq!(out.memory_requirements.size, 64);
}

#[test]
fn every_element_of_a_returned_list_has_its_s_type() {
    unsafe extern "system" fn get(
        _: vk::PhysicalDevice,
        count: *mut u32,
        tools: *mut vk::PhysicalDeviceToolProperties<'_>,
    ) -> vk::Result {
        for tool in array(tools, *count).unwrap_or_default() {
            note!("{:?} {:?}", tool.s_type, tool.p_next);
        }
        *count = 2;
        vk::Result::SUCCESS
    }
    let instance =
        load!(ext::tooling_info::Instance, PFN_vkGetPhysicalDeviceToolPropertiesEXT: get);
    // SAFETY: the driver is fake.
    let tools = unsafe { instance.get_physical_device_tool_properties(handle(1)) };
    assert_eq!(tools.unwrap().len(), 2);
    assert_eq!(notes(), ["PHYSICAL_DEVICE_TOOL_PROPERTIES 0x0"; 2]);
}

#[test]
fn a_caller_chains_onto_an_output() {
    unsafe extern "system" fn get(
        _: vk::PhysicalDevice,
        out: *mut vk::PhysicalDeviceFeatures2<'_>,
    ) {
        let next = (*out).p_next.cast::<vk::PhysicalDeviceVulkan12Features<'_>>();
        note!("{:?} {:?}", (*out).s_type, (*next).s_type);
        (*next).timeline_semaphore = vk::TRUE;
    }
    let instance = load!(Instance, PFN_vkGetPhysicalDeviceFeatures2: get);
    let mut newer = vk::PhysicalDeviceVulkan12Features::default();
    let mut features = vk::PhysicalDeviceFeatures2::default().push_next(&mut newer);
    // SAFETY: the driver is fake, and the chain is the one that it expects.
    unsafe { instance.get_physical_device_features2(handle(1), &mut features) };
    assert_eq!(notes(), ["PHYSICAL_DEVICE_FEATURES_2 PHYSICAL_DEVICE_VULKAN_1_2_FEATURES"]);
    assert_eq!(newer.timeline_semaphore, vk::TRUE);
}

#[test]
fn a_caller_chains_onto_the_elements_of_a_list() {
    unsafe extern "system" fn get(
        _: vk::PhysicalDevice,
        count: *mut u32,
        families: *mut vk::QueueFamilyProperties2<'_>,
    ) {
        for family in array(families, *count).unwrap_or_default() {
            let next = family.p_next.cast::<vk::QueueFamilyGlobalPriorityProperties<'_>>();
            note!("{:?}, chained: {}", family.s_type, !next.is_null());
            if let Some(next) = next.as_mut() {
                (next.priority_count, next.priorities[0]) = (1, vk::QueueGlobalPriority::HIGH);
            }
        }
        *count = 2;
    }
    let instance = load!(Instance, PFN_vkGetPhysicalDeviceQueueFamilyProperties2: get);
    let mut priorities = vk::QueueFamilyGlobalPriorityProperties::default();
    // SAFETY: the driver is fake, and the chain is the one that it expects.
    unsafe {
        let count = instance.get_physical_device_queue_family_properties2_len(handle(1));
        let mut families = vec![vk::QueueFamilyProperties2::default(); count];
        families[1] = families[1].push_next(&mut priorities);
        instance.get_physical_device_queue_family_properties2(handle(1), &mut families);
    }
    assert_eq!(
        notes(),
        ["QUEUE_FAMILY_PROPERTIES_2, chained: false", "QUEUE_FAMILY_PROPERTIES_2, chained: true"]
    );
    assert_eq!(priorities.priorities_as_slice(), [vk::QueueGlobalPriority::HIGH]);
}

/// Makes every object but the second, as a driver does that fails on that one.
unsafe fn make_all_but_the_second<T: vk::Handle>(count: u32, objects: *mut T) -> vk::Result {
    for place in 0..count as usize {
        objects.add(place).write(handle(if place == 1 { 0 } else { place as u64 + 1 }));
    }
    answer()
}

#[test]
fn pipelines_come_back_with_the_error() {
    unsafe extern "system" fn create(
        _: vk::Device,
        _: vk::PipelineCache,
        count: u32,
        _: *const vk::GraphicsPipelineCreateInfo<'_>,
        _: *const vk::AllocationCallbacks<'_>,
        pipelines: *mut vk::Pipeline,
    ) -> vk::Result {
        make_all_but_the_second(count, pipelines)
    }
    let device = load!(Device, PFN_vkCreateGraphicsPipelines: create);
    let create = |count| {
        // SAFETY: the driver is fake.
        unsafe {
            device.create_graphics_pipelines(handle(0), &vec![Default::default(); count], None)
        }
    };
    assert_eq!(create(1), Ok(handles([1])));
    for code in [vk::Result::ERROR_OUT_OF_DEVICE_MEMORY, vk::Result::PIPELINE_COMPILE_REQUIRED] {
        will_answer(&[code]);
        assert_eq!(create(3), Err((handles([1, 0, 3]), code)));
    }
}

#[test]
fn shaders_come_back_with_the_error() {
    unsafe extern "system" fn create(
        _: vk::Device,
        count: u32,
        _: *const vk::ShaderCreateInfoEXT<'_>,
        _: *const vk::AllocationCallbacks<'_>,
        shaders: *mut vk::ShaderEXT,
    ) -> vk::Result {
        make_all_but_the_second(count, shaders)
    }
    let device = load!(ext::shader_object::Device, PFN_vkCreateShadersEXT: create);
    let code = vk::Result::INCOMPATIBLE_SHADER_BINARY_EXT;
    will_answer(&[code]);
    // SAFETY: the driver is fake.
    let shaders = unsafe { device.create_shaders(&[Default::default(); 3], None) };
    assert_eq!(shaders, Err((handles([1, 0, 3]), code)));
}

#[test]
fn a_member_of_the_input_sizes_the_output() {
    unsafe extern "system" fn allocate(
        _: vk::Device,
        info: *const vk::DescriptorSetAllocateInfo<'_>,
        sets: *mut vk::DescriptorSet,
    ) -> vk::Result {
        for place in 0..(*info).descriptor_set_count as usize {
            *sets.add(place) = handle(place as u64 + 1);
        }
        answer()
    }
    let device = load!(Device, PFN_vkAllocateDescriptorSets: allocate);
    let layouts = handles([7, 7, 7]);
    let info = vk::DescriptorSetAllocateInfo::default().set_layouts(&layouts);
    // SAFETY: the driver is fake.
    let allocate = || unsafe { device.allocate_descriptor_sets(&info) };
    assert_eq!(allocate(), Ok(handles([1, 2, 3])));
    will_answer(&[vk::Result::ERROR_FRAGMENTED_POOL]);
    assert_eq!(allocate(), Err(vk::Result::ERROR_FRAGMENTED_POOL));
}

#[test]
fn two_outputs_come_back_together() {
    unsafe extern "system" fn get(
        _: vk::Device,
        count: u32,
        _: *const vk::CalibratedTimestampInfoKHR<'_>,
        stamps: *mut u64,
        deviation: *mut u64,
    ) -> vk::Result {
        (0..count as usize).for_each(|place| *stamps.add(place) = 100 + place as u64);
        *deviation = 9;
        vk::Result::SUCCESS
    }
    let device = load!(khr::calibrated_timestamps::Device, PFN_vkGetCalibratedTimestampsKHR: get);
    // SAFETY: the driver is fake.
    let stamps = unsafe { device.get_calibrated_timestamps(&[Default::default(); 2]) };
    assert_eq!(stamps, Ok((vec![100, 101], 9)));
}

#[test]
fn bytes_of_a_given_number_are_allocated() {
    unsafe extern "system" fn get(
        _: vk::Device,
        _: vk::Pipeline,
        _: u32,
        groups: u32,
        size: usize,
        data: *mut c_void,
    ) -> vk::Result {
        data.cast::<u8>().write_bytes(groups as u8, size);
        vk::Result::SUCCESS
    }
    let device =
        load!(khr::ray_tracing_pipeline::Device, PFN_vkGetRayTracingShaderGroupHandlesKHR: get);
    // SAFETY: the driver is fake.
    let data = unsafe { device.get_ray_tracing_shader_group_handles(handle(1), 0, 2, 64) };
    assert_eq!(data, Ok(vec![2; 64]));
}
