// Names no destroying command, and of the handles not the pool, so that a scan has to find those.

use bindings::owned::{InPool, Owned, WithParent};
use bindings::vk::{self, Handle};
use bindings::{khr, Device};
use std::ffi::{c_void, CStr};

extern "system" fn three(_: usize, handle: u64, _: usize) {
    print!("{handle} ");
}

extern "system" fn four(_: usize, pool: u64, _: u32, _: usize) {
    print!("in {pool} ");
}

fn find(name: &CStr) -> *const c_void {
    if name.to_bytes().ends_with(b"Buffers") {
        four as _
    } else {
        three as _
    }
}

fn main() {
    // SAFETY: the commands that are called have the signatures of `three` and `four`.
    unsafe {
        let device = Device::load_with(find, Handle::from_raw(9));
        let swapchains = khr::swapchain::Device::load_with(find, device.handle());
        let _swapchain = Owned::new(vk::SwapchainKHR::from_raw(1), WithParent(swapchains, &device));
        let _fence = Owned::new(vk::Fence::from_raw(2), &device);
        let allocate = vk::CommandBufferAllocateInfo::default().command_pool(Handle::from_raw(3));
        let pool = InPool(&device, allocate.command_pool);
        let _commands = Owned::new(vk::CommandBuffer::from_raw(4), pool);
    }
}
