//! What `vkGetInstanceProcAddr`, `vkGetDeviceProcAddr` and `vk_layerGetPhysicalDeviceProcAddr` return.

use crate::fake_loader::{address, typed, Interface};
use crate::{fake_next, probe};
use std::ffi::CStr;
use vk_bindings::vk;

/// LLP_LAYER_1: the layer is not even in the way.
#[test]
fn a_command_without_a_hook_is_the_next_layers() {
    let instance = probe::instance();
    let device = probe::device(&instance, &[]);
    for name in [c"vkCmdDispatch", c"vkGetDeviceQueue", c"vkNewerThanTheBindings"] {
        let next =
            unsafe { fake_next::get_device_proc_addr(device.commands.handle(), name.as_ptr()) };
        assert!(next.is_some() && address(device.find(name)) == address(next), "{name:?}");
    }
    for name in [c"vkGetPhysicalDeviceProperties", c"vkNewerThanTheBindings"] {
        let next = Interface::BOTTOM.find(instance.commands.handle(), name);
        assert!(next.is_some() && address(instance.find(name)) == address(next), "{name:?}");
    }
}

/// LLP_LAYER_18.
#[test]
fn a_hook_is_not_offered_where_the_next_layer_lacks_the_command() {
    let instance = probe::instance();
    let (plain, with) =
        (probe::device(&instance, &[]), probe::device(&instance, &[c"VK_KHR_swapchain"]));
    assert!(plain.find(c"vkQueuePresentKHR").is_none());
    assert!(with.find(c"vkQueuePresentKHR").is_some());
    assert!(with.find(c"vkCmdDrawIndirectCountKHR").is_none());
    assert!(instance.find(c"vkQueuePresentKHR").is_none());
    for name in [c"vkUnknown", c"", c"vkCmdDra", c"kCmdDraw"] {
        assert!(with.find(name).is_none() && instance.find(name).is_none());
    }
}

/// LLP_LAYER_18.
#[test]
fn a_device_has_no_commands_of_instances() {
    let instance = probe::instance();
    let device = probe::device(&instance, &[]);
    for name in [c"vkGetPhysicalDeviceFeatures", c"vkCreateDevice", c"vkDestroyInstance"] {
        assert!(instance.find(name).is_some() && device.find(name).is_none(), "{name:?}");
    }
}

#[test]
fn create_instance_is_found_with_or_without_an_instance() {
    let instance = probe::instance();
    let without = |name: &CStr| probe::interface().find(vk::Instance::null(), name);
    for name in [c"vkCreateInstance", c"vkGetInstanceProcAddr"] {
        assert!(without(name).is_some() && instance.find(name).is_some());
    }
    for name in [c"vkCmdDraw", c"vkDestroyInstance", c"vkGetPhysicalDeviceFeatures"] {
        assert!(without(name).is_none(), "{name:?}");
    }
}

#[test]
fn the_physical_device_lookup_has_only_commands_of_physical_devices() {
    let instance = probe::instance();
    let newer = instance.find_for_physical_device(c"vkGetPhysicalDeviceNewerThanTheBindings");
    typed::<extern "system" fn()>(newer)();
    assert_eq!(fake_next::take_log(), ["newer"]);

    let hooked = c"vkGetPhysicalDeviceFeatures";
    assert_eq!(address(instance.find_for_physical_device(hooked)), address(instance.find(hooked)));
    for name in [c"vkCmdDraw", c"vkSetMarkerEXAMPLE", c"vkUnknown"] {
        assert!(instance.find_for_physical_device(name).is_none(), "{name:?}");
    }

    let by_name: vk::PFN_vkGetInstanceProcAddr =
        typed(instance.find(c"vk_layerGetPhysicalDeviceProcAddr"));
    assert!(unsafe { by_name(instance.commands.handle(), hooked.as_ptr()) }.is_some());
}

#[test]
fn a_device_command_from_the_instances_lookup_is_hooked() {
    let instance = probe::instance();
    let device = probe::device(&instance, &[]);
    // The next layer has it only in its lookup for instances, as the loader may.
    let name = c"vkCmdInsertDebugUtilsLabelEXT";
    assert!(device.find(name).is_none());
    let insert: vk::PFN_vkCmdInsertDebugUtilsLabelEXT = typed(instance.find(name));
    unsafe { insert(device.command_buffer, &Default::default()) };
    assert_eq!(fake_next::take_log(), ["hook vkCmdInsertDebugUtilsLabelEXT", "label"]);
}
