//! Calls each command of `driver.c`. It is `no_std`, because Android's `std` needs Android's libc.
#![no_std]

mod bindings {
    include!("bindings.rs");
}

use bindings::ext::{extended_dynamic_state3, pageable_device_local_memory};
use bindings::vk::{self, Handle};
use core::alloc::{GlobalAlloc, Layout};
use core::ffi::{c_char, c_int, c_void, CStr};

extern "C" {
    fn find_command(name: *const c_char) -> *const c_void;
    fn abort() -> !;
}

/// # Safety
///
/// `find_command` must be that of `driver.c`.
#[no_mangle]
pub unsafe extern "C" fn call_commands(through_wrappers: c_int) {
    let find = |name: &CStr| find_command(name.as_ptr());
    let (device, commands) = (vk::Device::from_raw(7), vk::CommandBuffer::from_raw(9));
    let memory = vk::DeviceMemory::from_raw(0x1_0000_0002);
    let core = bindings::Device::load_with(find, device);
    let state = extended_dynamic_state3::Device::load_with(find, device);
    let paging = pageable_device_local_memory::Device::load_with(find, device);
    if through_wrappers != 0 {
        core.cmd_set_line_width(commands, 1.5);
        core.cmd_set_depth_bias(commands, 2.5, -3.5, 4.5);
        core.cmd_set_depth_bounds(commands, 0.25, 0.75);
        state.cmd_set_extra_primitive_overestimation_size(commands, 5.5);
        paging.set_device_memory_priority(memory, 0.125);
    } else {
        (core.fp_v1_0().cmd_set_line_width)(commands, 1.5);
        (core.fp_v1_0().cmd_set_depth_bias)(commands, 2.5, -3.5, 4.5);
        (core.fp_v1_0().cmd_set_depth_bounds)(commands, 0.25, 0.75);
        (state.fp().cmd_set_extra_primitive_overestimation_size_ext)(commands, 5.5);
        (paging.fp().set_device_memory_priority_ext)(device, memory, 0.125);
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    // SAFETY: it has no preconditions.
    unsafe { abort() }
}

/// None of these calls allocates.
#[global_allocator]
static HEAP: NoHeap = NoHeap;
struct NoHeap;

// SAFETY: an allocator may always fail.
unsafe impl GlobalAlloc for NoHeap {
    unsafe fn alloc(&self, _: Layout) -> *mut u8 {
        core::ptr::null_mut()
    }

    unsafe fn dealloc(&self, _: *mut u8, _: Layout) {}
}
