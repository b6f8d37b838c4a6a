// Calls new commands, and old ones through a rewritten `Device`, on a driver that records its calls.

use ash::vk::Handle;
use newer::{ext, khr, v1_4, vk, Entry};
use std::ffi::{c_char, CStr};
use std::sync::Mutex;

static CALLS: Mutex<Vec<String>> = Mutex::new(Vec::new());

fn record(call: String) {
    CALLS.lock().unwrap().push(call);
}

unsafe extern "system" fn wait(
    device: vk::Device,
    _: vk::SwapchainKHR,
    info: *const vk::PresentWait2InfoKHR,
) -> vk::Result {
    record(format!("wait {} {}", device.as_raw(), unsafe { (*info).present_id }));
    vk::Result::SUCCESS
}

unsafe extern "system" fn stipple(_: vk::CommandBuffer, factor: u32, pattern: u16) {
    record(format!("stipple {factor} {pattern}"));
}

unsafe extern "system" fn create_session(
    _: vk::Device,
    _: *const vk::VideoSessionCreateInfoKHR,
    _: *const vk::AllocationCallbacks,
    session: *mut vk::VideoSessionKHR,
) -> vk::Result {
    unsafe { session.write(vk::VideoSessionKHR::from_raw(9)) };
    vk::Result::SUCCESS
}

unsafe extern "system" fn cull(_: vk::CommandBuffer, mode: vk::CullModeFlags) {
    record(format!("cull {}", mode.as_raw()));
}

unsafe extern "system" fn find(_: vk::Instance, name: *const c_char) -> vk::PFN_vkVoidFunction {
    let address = match unsafe { CStr::from_ptr(name) }.to_bytes() {
        b"vkGetDeviceProcAddr" => find as *const (),
        b"vkWaitForPresent2KHR" => wait as *const (),
        b"vkCmdSetLineStipple" => stipple as *const (),
        b"vkCreateVideoSessionKHR" => create_session as *const (),
        b"vkCmdSetCullModeEXT" => cull as *const (),
        _ => std::ptr::null(),
    };
    unsafe { std::mem::transmute(address) }
}

fn main() {
    unsafe {
        let entry = Entry::from_static_fn(ash::StaticFn { get_instance_proc_addr: find });
        let instance = ash::Instance::load(entry.static_fn(), vk::Instance::from_raw(1));
        let device = ash::Device::load(instance.fp_v1_0(), vk::Device::from_raw(2));
        let commands = vk::CommandBuffer::null();

        let present_wait = khr::present_wait2::Device::new(&instance, &device);
        let info = vk::PresentWait2InfoKHR::default().present_id(7);
        assert!(present_wait.wait_for_present2(vk::SwapchainKHR::null(), &info).is_ok());

        let core = v1_4::Device::new(&instance, &device);
        core.cmd_set_line_stipple(commands, 3, 5);
        assert!(!core.has_command(c"vkMapMemory2"));

        let video = khr::video_queue::Device::new(&instance, &device);
        let session = video.create_video_session(&Default::default(), None);
        assert_eq!(session, Ok(ash::vk::VideoSessionKHR::from_raw(9)));
        assert_eq!(video.device(), device.handle());

        let shaders = ext::shader_object::Device::new(&instance, &device);
        shaders.cmd_set_cull_mode(commands, vk::CullModeFlags::BACK);
    }
    assert_eq!(*CALLS.lock().unwrap(), ["wait 2 7", "stipple 3 5", "cull 2"]);
    println!("ok");
}
