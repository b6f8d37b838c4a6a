// Uses the types and values of two add-ons together with ash's.

use newer::{amdx, khr, prelude::*, vk};

fn chain(first: *const std::ffi::c_void) -> Vec<i32> {
    let first = unsafe { first.cast::<vk::BaseInStructure>().as_ref() };
    let links = std::iter::successors(first, |link| unsafe { link.p_next.as_ref() });
    links.map(|link| link.s_type.as_raw()).collect()
}

fn new_structures_join_ashs_chains() {
    let mut layouts =
        vk::PhysicalDeviceUnifiedImageLayoutsFeaturesKHR::default().unified_image_layouts(true);
    let mut of_ash = ash::vk::PhysicalDeviceVulkan13Features::default();
    let mut of_other = other::vk::PhysicalDevicePresentId2FeaturesKHR::default();
    let info: ash::vk::DeviceCreateInfo = vk::DeviceCreateInfo::default()
        .push_next(&mut layouts)
        .push_next(&mut of_ash)
        .push_next(&mut of_other);
    assert_eq!(chain(info.p_next), [1000479002, 53, 1000527000]);
}

fn a_structure_gains_push_next() {
    fn with<'a>(next: &'a mut impl vk::ExtendsResolveImageInfo2) -> &'a mut impl Sized {
        next
    }
    let mut mode = vk::ResolveImageModeInfoKHR::default();
    with(&mut mode);
    let info: ash::vk::ResolveImageInfo2 = vk::ResolveImageInfo2::default().push_next(&mut mode);
    assert_eq!(chain(info.p_next), [1000630004]);
}

fn ashs_structures_join_new_chains() {
    let mut feedback = ash::vk::PipelineCreationFeedbackCreateInfo::default();
    let info = vk::DataGraphPipelineCreateInfoARM::default().push_next(&mut feedback);
    assert_eq!(chain(info.p_next), [1000192000]);
}

fn two_of_ashs_structures_link_with_push_newer() {
    let mut name = ash::vk::DebugUtilsObjectNameInfoEXT::default();
    let mut reduction = ash::vk::SamplerReductionModeCreateInfo::default();
    let info =
        ash::vk::SamplerCreateInfo::default().push_next(&mut reduction).push_newer(&mut name);
    assert_eq!(chain(info.p_next), [1000128000, 1000130001]);
}

fn new_values_have_the_usual_spelling() {
    const MODE: ash::vk::PresentModeKHR = vk::PresentModeKHR::FIFO_LATEST_READY;
    assert!(matches!(
        vk::PresentModeKHR::from_raw(1000361000),
        vk::PresentModeKHR::FIFO_LATEST_READY
    ));
    assert!(!matches!(vk::PresentModeKHR::FIFO, MODE));
    let flags = vk::ImageUsageFlags::HOST_TRANSFER | vk::ImageUsageFlags::SAMPLED;
    assert_eq!(flags.as_raw(), 0x40_0004);
    assert_eq!(vk::API_VERSION_1_4, vk::make_api_version(0, 1, 4, 0));
}

fn a_promoted_name_is_ashs_type() {
    let features: ash::vk::PhysicalDeviceMaintenance5FeaturesKHR =
        vk::PhysicalDeviceMaintenance5Features::default().maintenance5(true);
    assert_eq!(features.s_type, vk::StructureType::PHYSICAL_DEVICE_MAINTENANCE_5_FEATURES);
    let flags: ash::vk::PipelineCreateFlags2KHR = vk::PipelineCreateFlags2::DISABLE_OPTIMIZATION;
    assert_eq!(flags.as_raw(), 1);
}

fn a_changed_layout_is_the_new_one() {
    let size = vk::ExecutionGraphPipelineScratchSizeAMDX::default();
    assert_eq!((size.min_size, size.max_size, size.size_granularity), (0, 0, 0));
    assert_eq!(amdx::shader_enqueue::SPEC_VERSION, 2);
    assert_eq!(vk::AMDX_SHADER_ENQUEUE_SPEC_VERSION, 2);
}

fn modules_have_the_old_and_the_new() {
    assert_eq!(khr::surface::NAME, c"VK_KHR_surface");
    assert_eq!(khr::unified_image_layouts::NAME, c"VK_KHR_unified_image_layouts");
    assert_eq!(khr::unified_image_layouts::EXTENSION.number, 528);
}

fn main() {
    new_structures_join_ashs_chains();
    a_structure_gains_push_next();
    ashs_structures_join_new_chains();
    two_of_ashs_structures_link_with_push_newer();
    new_values_have_the_usual_spelling();
    a_promoted_name_is_ashs_type();
    a_changed_layout_is_the_new_one();
    modules_have_the_old_and_the_new();
    println!("ok");
}
