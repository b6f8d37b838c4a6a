//! Promoted commands, on a driver that returns a pointer for both names whatever is enabled.

use crate::driver::{self, handle, notes, proc_addr};
use std::ffi::{c_char, CStr};
use vk_bindings::vk::{API_VERSION_1_0, API_VERSION_1_1, API_VERSION_1_2, API_VERSION_1_3};
use vk_bindings::{ext, khr, promoted_command, vk, Device, Instance, StaticFn};

#[test]
fn the_version_wins_then_an_enabled_extension() {
    let (core, alias) = (c"vkCmdBeginRendering", c"vkCmdBeginRenderingKHR");
    let enabled = [khr::swapchain::NAME, khr::dynamic_rendering::NAME];
    for name in [core, alias] {
        assert_eq!(promoted_command(name, API_VERSION_1_3, &[]), Some(core));
        assert_eq!(promoted_command(name, API_VERSION_1_3, &enabled), Some(core));
        assert_eq!(promoted_command(name, API_VERSION_1_2, &enabled), Some(alias));
        assert_eq!(promoted_command(name, API_VERSION_1_2, &enabled[..1]), None);
        assert_eq!(promoted_command(name, vk::make_api_version(0, 1, 2, 4095), &[]), None);
    }
}

#[test]
fn each_extension_has_its_own_name_for_a_command() {
    let name =
        |extension| promoted_command(c"vkCmdDrawIndirectCount", API_VERSION_1_1, &[extension]);
    assert_eq!(name(c"VK_KHR_draw_indirect_count"), Some(c"vkCmdDrawIndirectCountKHR"));
    assert_eq!(name(c"VK_AMD_draw_indirect_count"), Some(c"vkCmdDrawIndirectCountAMD"));
}

#[test]
fn one_name_may_come_from_several_extensions() {
    for extension in [ext::extended_dynamic_state::NAME, ext::shader_object::NAME] {
        let name = promoted_command(c"vkCmdSetCullMode", API_VERSION_1_1, &[extension]);
        assert_eq!(name, Some(c"vkCmdSetCullModeEXT"));
    }
}

#[test]
fn a_command_may_take_two_extensions() {
    let (maintenance, push) = (khr::maintenance6::NAME, khr::push_descriptor::NAME);
    let name = |enabled| promoted_command(c"vkCmdPushDescriptorSet2", API_VERSION_1_3, enabled);
    let both = [maintenance, push];
    assert_eq!(name(&both), Some(c"vkCmdPushDescriptorSet2KHR"));
    assert_eq!((name(&both[..1]), name(&both[1..])), (None, None));

    let name = |version| promoted_command(c"vkCmdPushDescriptorSetWithTemplate", version, &[push]);
    assert_eq!(name(API_VERSION_1_0), None);
    assert_eq!(name(API_VERSION_1_1), Some(c"vkCmdPushDescriptorSetWithTemplateKHR"));
}

#[test]
fn a_command_may_be_promoted_to_another_extension() {
    let (old, new) = (c"vkGetCalibratedTimestampsEXT", c"vkGetCalibratedTimestampsKHR");
    let both = [ext::calibrated_timestamps::NAME, khr::calibrated_timestamps::NAME];
    for name in [old, new] {
        assert_eq!(promoted_command(name, API_VERSION_1_3, &both), Some(new));
        assert_eq!(promoted_command(name, API_VERSION_1_3, &both[..1]), Some(old));
        assert_eq!(promoted_command(name, API_VERSION_1_3, &[]), None);
    }
}

#[test]
fn a_command_that_was_born_in_a_version_needs_that_version() {
    assert_eq!(promoted_command(c"vkGetDeviceQueue2", API_VERSION_1_0, &[]), None);
}

#[test]
fn a_command_that_was_never_promoted_keeps_its_name() {
    for name in [c"vkCmdDraw", c"vkCreateSwapchainKHR"] {
        assert_eq!(promoted_command(name, API_VERSION_1_0, &[]), Some(name));
    }
}

unsafe extern "system" fn end<const IS_CORE: bool>(_: vk::CommandBuffer) {
    note!("{}", if IS_CORE { "core" } else { "extension" });
}

unsafe extern "system" fn features<const IS_CORE: bool>(
    _: vk::PhysicalDevice,
    _: *mut vk::PhysicalDeviceFeatures2<'_>,
) {
    note!("{}", if IS_CORE { "core" } else { "extension" });
}

unsafe extern "system" fn find<Owner>(_: Owner, name: *const c_char) -> vk::PFN_vkVoidFunction {
    let find = commands!(
        PFN_vkCmdEndRendering: end::<true>,
        PFN_vkCmdEndRenderingKHR: end::<false>,
        PFN_vkCmdEndRenderPass: end::<true>,
        PFN_vkGetPhysicalDeviceFeatures2: features::<true>,
        PFN_vkGetPhysicalDeviceFeatures2KHR: features::<false>,
    );
    proc_addr(find, name)
}

fn device(version: u32, enabled: &[&CStr]) -> Device {
    let instance = load!(Instance, PFN_vkGetDeviceProcAddr: find);
    // SAFETY: the driver is fake.
    unsafe { Device::load_promoted(instance.fp_v1_0(), handle(driver::DEVICE), version, enabled) }
}

#[test]
fn a_device_calls_the_entry_point_that_is_enabled() {
    for (version, expected) in [(API_VERSION_1_3, "core"), (API_VERSION_1_2, "extension")] {
        // SAFETY: the driver is fake.
        unsafe { device(version, &[khr::dynamic_rendering::NAME]).cmd_end_rendering(handle(1)) };
        assert_eq!(notes(), [expected]);
    }
}

#[test]
fn a_core_pointer_beyond_the_version_is_not_loaded() {
    let device = device(API_VERSION_1_2, &[]);
    assert!(!device.has_command(c"vkCmdEndRendering"));
    assert!(device.has_command(c"vkCmdEndRenderPass"));
}

#[test]
fn an_instance_chooses_in_the_same_way() {
    driver::reset();
    let (loader, own) = (StaticFn { get_instance_proc_addr: find }, handle(driver::INSTANCE));
    // SAFETY: the driver is fake.
    unsafe {
        for version in [API_VERSION_1_1, API_VERSION_1_0] {
            let enabled = [khr::get_physical_device_properties2::NAME];
            Instance::load_promoted(&loader, own, version, &enabled)
                .get_physical_device_features2(handle(1), &mut Default::default());
        }
        let bare = Instance::load_promoted(&loader, own, API_VERSION_1_0, &[]);
        assert!(!bare.has_command(c"vkGetPhysicalDeviceFeatures2"));
    }
    assert_eq!(notes(), ["core", "extension"]);
}
