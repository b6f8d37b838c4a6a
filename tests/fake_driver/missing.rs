//! Commands that the driver lacks.

use crate::driver::handle;
use crate::support::{assert_contains, Run};
use std::process::Command;
use vk_bindings::{khr, vk, Device, Entry, LoadingError, StaticFn};

unsafe extern "system" fn wait(_: vk::Device) -> vk::Result {
    vk::Result::SUCCESS
}

unsafe extern "system" fn end(_: vk::CommandBuffer) {}

#[test]
fn has_command_tells_what_was_loaded() {
    let device = load!(Device, PFN_vkDeviceWaitIdle: wait, PFN_vkCmdEndRendering: end);
    for device in [&device, &device.clone()] {
        assert!(device.has_command(c"vkDeviceWaitIdle"));
        assert!(device.has_command(c"vkCmdEndRendering"));
        assert!(!device.has_command(c"vkCmdBeginRendering"));
        assert!(!device.has_command(c"vkCmdEndRenderingKHR"));
        assert!(!device.has_command(c"vkNoSuchCommand"));
    }
    let extension = load!(khr::dynamic_rendering::Device, PFN_vkCmdEndRenderingKHR: end);
    assert!(extension.has_command(c"vkCmdEndRenderingKHR"));
    assert!(!extension.has_command(c"vkCmdBeginRenderingKHR"));
}

#[test]
fn from_tables_leaves_later_versions_unloaded() {
    let whole = load!(Device, PFN_vkDeviceWaitIdle: wait, PFN_vkCmdEndRendering: end);
    // SAFETY: the table was loaded for that handle.
    let older = unsafe { Device::from_tables_1_0(whole.handle(), whole.fp_v1_0().clone()) };
    assert!(older.has_command(c"vkDeviceWaitIdle"));
    assert!(!older.has_command(c"vkCmdEndRendering"));
}

#[test]
#[cfg_attr(not(debug_assertions), ignore = "it unwinds only with debug assertions")]
fn a_wrapper_panics_with_the_command_and_its_provider() {
    use crate::driver::panic_message;
    let device = load!(Device, PFN_vkDeviceWaitIdle: wait);
    let extension = load!(khr::dynamic_rendering::Device, PFN_vkCmdEndRenderingKHR: end);
    // SAFETY: neither call reaches a driver.
    unsafe {
        assert_eq!(
            panic_message(|| device.cmd_end_rendering(handle(1))),
            "vkCmdEndRendering is not loaded: it is provided by Vulkan 1.3"
        );
        assert_eq!(
            panic_message(|| extension.cmd_begin_rendering(handle(1), &Default::default())),
            "vkCmdBeginRenderingKHR is not loaded: it is provided by VK_KHR_dynamic_rendering"
        );
    }
}

/// This is also what a wrapper does without debug assertions. It aborts, so it runs in a child.
#[test]
fn a_raw_call_aborts_with_the_same_message() {
    const IN_CHILD: &str = "FAKE_DRIVER_CALL_MISSING";
    if std::env::var_os(IN_CHILD).is_some() {
        let device = load!(Device, PFN_vkDeviceWaitIdle: wait);
        // SAFETY: the call reaches no driver.
        return unsafe { (device.fp_v1_3().cmd_end_rendering)(handle(1)) };
    }
    let folder = crate::support::scratch();
    let run = Run::of(
        Command::new(std::env::current_exe().unwrap())
            .args(["--exact", "missing::a_raw_call_aborts_with_the_same_message", "--nocapture"])
            .env(IN_CHILD, "1")
            // A core file must not land in the checkout.
            .current_dir(folder.path()),
    );
    assert!(!matches!(run.code, Some(0 | 101)), "it should abort: {}", run.stdout);
    assert_contains(
        &run.stderr,
        &["vkCmdEndRendering is not loaded: it is provided by Vulkan 1.3"],
    );
}

#[test]
fn a_library_that_is_no_loader_is_an_error() {
    // SAFETY: null is always allowed.
    let error = unsafe { StaticFn::try_load_with(|_| std::ptr::null()) }.err().unwrap();
    assert_contains(&error.to_string(), &["vkGetInstanceProcAddr"]);
}

#[test]
fn a_library_that_is_not_there_is_an_error() {
    let folder = crate::support::scratch();
    // SAFETY: the folder is empty, so no code is run.
    let error = unsafe { Entry::load_from(folder.path().join("absent")) }.err().unwrap();
    assert!(matches!(error, LoadingError::LibraryLoadFailure(_)));
    assert_contains(
        &error.to_string(),
        &["cannot open the Vulkan loader", if cfg!(unix) { "absent" } else { "" }],
    );
}
