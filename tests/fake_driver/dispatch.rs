//! From `vkGetInstanceProcAddr` to a device: which function is asked for which command.

use crate::driver::{self, answer, handle, notes, proc_addr, will_answer, DEVICE, INSTANCE};
use std::collections::BTreeSet;
use std::ffi::{c_char, CStr};
use vk_bindings::{ext, khr, vk, Device, Entry, Instance, StaticFn};

unsafe extern "system" fn create_instance(
    _: *const vk::InstanceCreateInfo<'_>,
    _: *const vk::AllocationCallbacks<'_>,
    instance: *mut vk::Instance,
) -> vk::Result {
    *instance = handle(INSTANCE);
    answer()
}

unsafe extern "system" fn create_device(
    _: vk::PhysicalDevice,
    _: *const vk::DeviceCreateInfo<'_>,
    _: *const vk::AllocationCallbacks<'_>,
    device: *mut vk::Device,
) -> vk::Result {
    *device = handle(DEVICE);
    answer()
}

unsafe extern "system" fn find_for_instance(
    instance: vk::Instance,
    name: *const c_char,
) -> vk::PFN_vkVoidFunction {
    note!("instance {instance:?} {}", CStr::from_ptr(name).to_string_lossy());
    let find = commands!(
        PFN_vkCreateInstance: create_instance,
        PFN_vkCreateDevice: create_device,
        PFN_vkGetDeviceProcAddr: find_for_device,
    );
    proc_addr(find, name)
}

unsafe extern "system" fn find_for_device(
    device: vk::Device,
    name: *const c_char,
) -> vk::PFN_vkVoidFunction {
    note!("device {device:?} {}", CStr::from_ptr(name).to_string_lossy());
    None
}

fn entry(get_instance_proc_addr: vk::PFN_vkGetInstanceProcAddr) -> Entry {
    driver::reset();
    // SAFETY: the fake functions stay for the life of the program.
    unsafe { Entry::from_static_fn(StaticFn { get_instance_proc_addr }) }
}

fn start() -> (Entry, Instance, Device) {
    let entry = entry(find_for_instance);
    // SAFETY: the driver is fake.
    unsafe {
        let instance = entry.create_instance(&Default::default(), None).unwrap();
        let device = instance.create_device(handle(1), &Default::default(), None).unwrap();
        (entry, instance, device)
    }
}

/// Asserts who was asked for each command, with which handle, and that no one else was.
#[track_caller]
fn assert_asked(expected: &[(&str, &str)]) {
    let notes = notes();
    for (finder, command) in expected {
        let asked = notes.iter().filter_map(|note| note.strip_suffix(command)).map(str::trim_end);
        assert_eq!(asked.collect::<BTreeSet<_>>(), BTreeSet::from([*finder]), "{command}");
    }
}

#[test]
fn core_commands_are_found_at_the_level_of_their_first_parameter() {
    let (_, instance, device) = start();
    assert_eq!((instance.handle(), device.handle()), (handle(INSTANCE), handle(DEVICE)));
    assert_asked(&[
        ("instance 0x0", "vkCreateInstance"),
        ("instance 0x1000", "vkDestroyInstance"),
        ("instance 0x1000", "vkGetPhysicalDeviceFeatures2"),
        ("instance 0x1000", "vkGetDeviceProcAddr"),
        ("device 0x2000", "vkDestroyDevice"),
        ("device 0x2000", "vkQueueSubmit"),
        ("device 0x2000", "vkCmdPushDescriptorSet"),
    ]);
}

#[test]
fn a_device_extension_has_instance_commands() {
    let (entry, instance, device) = start();
    assert_eq!(khr::swapchain::EXTENSION.kind, vk::ExtensionKind::Device);
    assert_eq!(khr::swapchain::Instance::new(&entry, &instance).instance(), instance.handle());
    assert_eq!(khr::swapchain::Device::new(&instance, &device).device(), device.handle());
    assert_asked(&[
        ("instance 0x1000", "vkGetPhysicalDevicePresentRectanglesKHR"),
        ("device 0x2000", "vkCreateSwapchainKHR"),
    ]);
}

#[test]
fn an_instance_extension_has_device_commands() {
    let (entry, instance, device) = start();
    assert_eq!(ext::debug_utils::EXTENSION.kind, vk::ExtensionKind::Instance);
    ext::debug_utils::Instance::new(&entry, &instance);
    ext::debug_utils::Device::new(&instance, &device);
    assert_asked(&[
        ("instance 0x1000", "vkCreateDebugUtilsMessengerEXT"),
        ("device 0x2000", "vkCmdBeginDebugUtilsLabelEXT"),
    ]);
}

#[test]
fn nothing_is_loaded_for_an_object_that_was_not_created() {
    let (entry, instance, _) = start();
    let error = vk::Result::ERROR_INITIALIZATION_FAILED;
    driver::reset();
    will_answer(&[error, error]);
    // SAFETY: the driver is fake.
    unsafe {
        assert_eq!(entry.create_instance(&Default::default(), None).err(), Some(error));
        assert_eq!(instance.create_device(handle(1), &Default::default(), None).err(), Some(error));
    }
    assert_eq!(notes(), [""; 0]);
}

#[test]
fn only_a_loader_after_1_0_tells_its_version() {
    unsafe extern "system" fn version(version: *mut u32) -> vk::Result {
        *version = vk::API_VERSION_1_3;
        vk::Result::SUCCESS
    }
    unsafe extern "system" fn newer(
        _: vk::Instance,
        name: *const c_char,
    ) -> vk::PFN_vkVoidFunction {
        proc_addr(commands!(PFN_vkEnumerateInstanceVersion: version), name)
    }
    // SAFETY: the driver is fake.
    unsafe {
        assert_eq!(entry(find_for_instance).try_enumerate_instance_version(), Ok(None));
        assert_eq!(entry(newer).try_enumerate_instance_version(), Ok(Some(vk::API_VERSION_1_3)));
    }
}
