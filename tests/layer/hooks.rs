//! What a hook receives, and what it can do.

use crate::fake_loader::{typed, Instance, Options};
use crate::fake_next::take_log;
use crate::probe::{self, Mode, MODE};
use crate::support::{assert_contains, Run};
use std::process::Command;
use vk_bindings::vk::{self, Handle};

/// LLP_LAYER_2.
#[test]
fn a_forwarded_call_keeps_its_arguments() {
    let instance = probe::instance();
    let device = probe::device(&instance, &[]);
    device.draw();
    unsafe { device.commands.cmd_set_line_width(device.command_buffer, 2.5) };
    assert_eq!(take_log(), ["draw 1 2 3 4", "hook vkCmdSetLineWidth", "line width 2.5"]);
}

#[test]
fn a_hook_changes_arguments_or_does_not_call_down() {
    let instance = probe::instance();
    let device = probe::device(&instance, &[]);
    let allocate = |size| unsafe {
        let info = vk::MemoryAllocateInfo::default().allocation_size(size);
        device.commands.allocate_memory(&info, None)
    };
    assert_eq!(allocate(100), Ok(vk::DeviceMemory::from_raw(7)));
    assert_eq!(allocate(5000), Err(vk::Result::ERROR_OUT_OF_DEVICE_MEMORY));
    assert_eq!(take_log(), ["allocate 200"]);
}

#[test]
fn a_hook_of_a_physical_device_changes_its_output() {
    let instance = probe::instance();
    let features =
        unsafe { instance.commands.get_physical_device_features(instance.physical_device) };
    assert_eq!((features.wide_lines, features.geometry_shader), (vk::FALSE, vk::TRUE));
}

#[test]
fn a_hook_reads_an_array_as_a_slice() {
    let instance = probe::instance();
    let device = probe::device(&instance, &[]);
    let buffers = [device.command_buffer; 2];
    let submits = [vk::SubmitInfo::default().command_buffers(&buffers), vk::SubmitInfo::default()];
    let submit = device.commands.fp_v1_0().queue_submit;
    for (count, array) in [(2, submits.as_ptr()), (0, std::ptr::null())] {
        unsafe { submit(device.queue, count, array, vk::Fence::null()) }.result().unwrap();
    }
    assert_eq!(take_log(), ["hook submits [2, 0]", "submit 2", "hook submits []", "submit 0"]);
}

#[test]
fn a_hook_calls_wrappers_of_the_core_and_of_extensions() {
    let instance = probe::instance();
    let device = probe::device(&instance, &[c"VK_KHR_swapchain"]);
    // The next layer returns `SUBOPTIMAL_KHR`.
    assert_eq!(device.present(), vk::Result::SUCCESS);
    assert_eq!(take_log(), ["wait", "present"]);
}

#[test]
fn a_hook_serves_each_alias_and_forwards_under_that_name() {
    let instance = probe::instance();
    let extensions = [c"VK_KHR_draw_indirect_count", c"VK_AMD_draw_indirect_count"];
    let (device, buffer) = (probe::device(&instance, &extensions), vk::Buffer::null());
    for (name, reached) in [
        (c"vkCmdDrawIndirectCount", "core"),
        (c"vkCmdDrawIndirectCountKHR", "KHR"),
        (c"vkCmdDrawIndirectCountAMD", "AMD"),
    ] {
        let draw: vk::PFN_vkCmdDrawIndirectCount = typed(device.find(name));
        unsafe { draw(device.command_buffer, buffer, 0, buffer, 0, 0, 20) };
        let hook = format!("hook {}", name.to_string_lossy());
        assert_eq!(take_log(), [hook, format!("{reached} draw count, stride 20")]);
    }
}

#[test]
fn a_core_wrapper_in_a_hook_reaches_a_name_that_the_device_may_use() {
    for (api_version, extension, reached) in [
        (vk::API_VERSION_1_3, c"VK_KHR_draw_indirect_count", "core"),
        (vk::API_VERSION_1_1, c"VK_KHR_draw_indirect_count", "KHR"),
        (0, c"VK_AMD_draw_indirect_count", "AMD"),
    ] {
        let options = Options { api_version, ..Options::DEFAULT };
        let instance = Instance::new(&[probe::interface()], options).unwrap();
        let device = probe::device(&instance, &[extension]);
        unsafe { device.commands.device_wait_idle() }.unwrap();
        assert_eq!(take_log(), [format!("{reached} draw count, stride 16")]);
    }
}

#[test]
fn a_panic_names_the_layer_and_the_command_and_aborts() {
    const VARIABLE: &str = "PANICKING_COMMAND";
    if let Ok(command) = std::env::var(VARIABLE) {
        let instance = probe::instance();
        let device = probe::device(&instance, &[]);
        MODE.set(if command == "vkCreateInstance" { Mode::NeverForwards } else { Mode::Panics });
        match &*command {
            "vkCreateInstance" => drop(probe::instance()),
            "vkCreateDevice" => drop(probe::device(&instance, &[])),
            _ => device.draw(),
        }
        return;
    }
    for (command, cause) in [
        ("vkCmdDraw", "on purpose"),
        ("vkCreateDevice", "on purpose"),
        ("vkCreateInstance", "returned `Ok` but created no instance"),
    ] {
        let mut this_test = Command::new(std::env::current_exe().unwrap());
        this_test.args(["--nocapture", "a_panic_names_the_layer"]).env(VARIABLE, command);
        let run = Run::of(&mut this_test);
        let message = format!("VK_LAYER_TEST_probe panicked in {command}; aborting");
        assert_contains(&run.stderr, &[cause, &message]);
        // A test that passes gives 0, and one that unwinds 101.
        assert!(!matches!(run.code, Some(0 | 101)), "{:?}", run.code);
    }
}
