//! Pairs of functions that do one thing with and without our conveniences, for callgrind to count.

use std::ffi::{c_void, CStr};
use std::hint::black_box;
use std::ptr::null;
use vk_bindings::{owned::Owned, vk, Device};

const REPEATS: u32 = 10_000;

extern "system" fn draw(_: vk::CommandBuffer, _: u32, _: u32, _: u32, _: u32) {}

extern "system" fn submit(
    _: vk::Queue,
    _: u32,
    _: *const vk::SubmitInfo,
    _: vk::Fence,
) -> vk::Result {
    vk::Result::SUCCESS
}

extern "system" fn ignore(_: vk::Device, _: vk::Buffer, _: *const vk::AllocationCallbacks) {}

#[inline(never)]
fn calls_wrapped(
    device: &Device,
    buffer: vk::CommandBuffer,
    queue: vk::Queue,
    submits: &[vk::SubmitInfo],
) -> bool {
    // SAFETY: the commands are the two above, which read nothing.
    unsafe {
        device.cmd_draw(buffer, 3, 1, 0, 0);
        device.queue_submit(queue, submits, vk::Fence::null()).is_ok()
    }
}

#[inline(never)]
fn calls_raw(
    device: &Device,
    buffer: vk::CommandBuffer,
    queue: vk::Queue,
    submits: &[vk::SubmitInfo],
) -> bool {
    let table = device.fp_v1_0();
    // SAFETY: as above.
    unsafe {
        (table.cmd_draw)(buffer, 3, 1, 0, 0);
        (table.queue_submit)(queue, submits.len() as u32, submits.as_ptr(), vk::Fence::null())
            == vk::Result::SUCCESS
    }
}

#[inline(never)]
fn fill_wrapped(semaphores: &[vk::Semaphore], values: &[u64], buffers: &[vk::CommandBuffer]) {
    let mut groups = vk::DeviceGroupSubmitInfo::default().signal_semaphore_device_indices(&[0]);
    let mut protected = vk::ProtectedSubmitInfo::default().protected_submit(values.is_empty());
    let info = vk::SubmitInfo::default().command_buffers(buffers).signal_semaphores(semaphores);
    black_box(&info.push_next(&mut groups).push_next(&mut protected));
}

/// A setter gives null for an empty slice, so the literals must too, to build the same structure.
fn pointer<T>(slice: &[T]) -> *const T {
    if slice.is_empty() {
        null()
    } else {
        slice.as_ptr()
    }
}

#[inline(never)]
fn fill_raw(semaphores: &[vk::Semaphore], values: &[u64], buffers: &[vk::CommandBuffer]) {
    let groups = vk::DeviceGroupSubmitInfo {
        s_type: vk::StructureType::DEVICE_GROUP_SUBMIT_INFO,
        p_next: null(),
        wait_semaphore_count: 0,
        p_wait_semaphore_device_indices: null(),
        command_buffer_count: 0,
        p_command_buffer_device_masks: null(),
        signal_semaphore_count: 1,
        p_signal_semaphore_device_indices: const { &[0] }.as_ptr(),
        _marker: Default::default(),
    };
    let protected = vk::ProtectedSubmitInfo {
        s_type: vk::StructureType::PROTECTED_SUBMIT_INFO,
        p_next: (&raw const groups).cast(),
        protected_submit: values.is_empty().into(),
        _marker: Default::default(),
    };
    black_box(&vk::SubmitInfo {
        s_type: vk::StructureType::SUBMIT_INFO,
        p_next: (&raw const protected).cast(),
        wait_semaphore_count: 0,
        p_wait_semaphores: null(),
        p_wait_dst_stage_mask: null(),
        command_buffer_count: buffers.len() as u32,
        p_command_buffers: pointer(buffers),
        signal_semaphore_count: semaphores.len() as u32,
        p_signal_semaphores: pointer(semaphores),
        _marker: Default::default(),
    });
}

#[inline(never)]
fn destroy_wrapped(device: &Device, buffer: vk::Buffer) {
    // SAFETY: the command is `ignore`, which reads nothing.
    let _guard = unsafe { Owned::new(buffer, device) };
}

#[inline(never)]
fn destroy_raw(device: &Device, buffer: vk::Buffer) {
    // SAFETY: as above.
    unsafe { (device.fp_v1_0().destroy_buffer)(device.handle(), buffer, null()) };
}

const _: () =
    assert!(size_of::<Owned<vk::Buffer, &Device>>() == size_of::<(vk::Buffer, &Device)>());

fn main() {
    let find = |name: &CStr| match name.to_bytes() {
        b"vkCmdDraw" => draw as *const c_void,
        b"vkQueueSubmit" => submit as *const c_void,
        b"vkDestroyBuffer" => ignore as *const c_void,
        _ => null(),
    };
    // SAFETY: each function has its command's signature.
    let device = unsafe { Device::load_with(find, vk::Device::null()) };
    let submits = [vk::SubmitInfo::default()];
    // One function a run, because the compiler merges a pair that comes out equal.
    let (call, fill) = (black_box([calls_wrapped, calls_raw]), black_box([fill_wrapped, fill_raw]));
    let choice = std::env::args().nth(1).unwrap_or_default();
    let side = usize::from(choice.ends_with("raw"));
    if choice.starts_with("calls") {
        let call = call[side];
        assert!((0..REPEATS).all(|_| call(
            &device,
            vk::CommandBuffer::null(),
            vk::Queue::null(),
            &submits
        )));
    } else if choice.starts_with("destroy") {
        let destroy = black_box([destroy_wrapped, destroy_raw])[side];
        (0..REPEATS).for_each(|_| destroy(&device, vk::Buffer::null()));
    } else {
        let fill = fill[side];
        (0..REPEATS)
            .for_each(|_| fill(&[vk::Semaphore::null()], &[1], &[vk::CommandBuffer::null()]));
    }
}
