//! What the driver gets for arguments that Rust spells differently.

use crate::driver::{array, handle, notes};
use std::ffi::c_void;
use vk_bindings::{ext, khr, vk, Device};

#[test]
fn an_array_parameter_is_a_pointer() {
    unsafe extern "system" fn set(_: vk::CommandBuffer, constants: *const [f32; 4]) {
        note!("{:?}", *constants);
    }
    let device = load!(Device, PFN_vkCmdSetBlendConstants: set);
    // SAFETY: the driver is fake.
    unsafe { device.cmd_set_blend_constants(handle(1), &[0.0, 0.25, 0.5, 1.0]) };
    assert_eq!(notes(), ["[0.0, 0.25, 0.5, 1.0]"]);
}

#[test]
fn the_handle_a_slice_and_a_bool_become_c_values() {
    unsafe extern "system" fn wait(
        device: vk::Device,
        count: u32,
        fences: *const vk::Fence,
        all: vk::Bool32,
        timeout: u64,
    ) -> vk::Result {
        note!("{device:?} {:?} {all} {timeout}", array(fences, count).unwrap_or_default());
        vk::Result::SUCCESS
    }
    let device = load!(Device, PFN_vkWaitForFences: wait);
    // SAFETY: the driver is fake.
    unsafe {
        device.wait_for_fences(&[handle(1), handle(2)], true, 7).unwrap();
        device.wait_for_fences(&[handle(3)], false, 0).unwrap();
    }
    assert_eq!(notes(), ["0x2000 [0x1, 0x2] 1 7", "0x2000 [0x3] 0 0"]);
}

#[test]
fn any_handle_brings_its_object_type() {
    unsafe extern "system" fn set(
        _: vk::Device,
        ty: vk::ObjectType,
        object: u64,
        _: vk::PrivateDataSlot,
        _: u64,
    ) -> vk::Result {
        note!("{ty:?} {object}");
        vk::Result::SUCCESS
    }
    let device = load!(Device, PFN_vkSetPrivateData: set);
    // SAFETY: the driver is fake.
    unsafe {
        device.set_private_data(handle::<vk::Image>(5), handle(1), 0).unwrap();
        device.set_private_data(handle::<vk::Queue>(6), handle(1), 0).unwrap();
    }
    assert_eq!(notes(), ["IMAGE 5", "QUEUE 6"]);
}

#[test]
fn a_stride_is_the_size_of_an_element() {
    unsafe extern "system" fn draw(
        _: vk::CommandBuffer,
        count: u32,
        _: *const vk::MultiDrawIndexedInfoEXT,
        _: u32,
        _: u32,
        stride: u32,
        offset: *const i32,
    ) {
        note!("{count} of {stride} bytes, {:?}", offset.as_ref());
    }
    let device = load!(ext::multi_draw::Device, PFN_vkCmdDrawMultiIndexedEXT: draw);
    // SAFETY: the driver is fake.
    unsafe {
        device.cmd_draw_multi_indexed(handle(1), &[Default::default(); 2], 1, 0, Some(&-4));
        device.cmd_draw_multi_indexed(handle(1), &[Default::default()], 1, 0, None);
    }
    assert_eq!(notes(), ["2 of 12 bytes, Some(-4)", "1 of 12 bytes, None"]);
}

#[test]
fn query_results_take_count_size_and_stride_from_the_slice() {
    unsafe extern "system" fn get(
        _: vk::Device,
        _: vk::QueryPool,
        first: u32,
        count: u32,
        size: usize,
        data: *mut c_void,
        stride: vk::DeviceSize,
        _: vk::QueryResultFlags,
    ) -> vk::Result {
        note!("{count} from {first}, {size} bytes, {stride} apart");
        data.cast::<u8>().write_bytes(0xFF, size);
        vk::Result::NOT_READY
    }
    let device = load!(Device, PFN_vkGetQueryPoolResults: get);
    let mut results = [[0_u64; 2]; 3];
    // SAFETY: the driver is fake.
    let outcome =
        unsafe { device.get_query_pool_results(handle(1), 4, &mut results, Default::default()) };
    assert_eq!(notes(), ["3 from 4, 48 bytes, 16 apart"]);
    assert_eq!((outcome, results), (Err(vk::Result::NOT_READY), [[u64::MAX; 2]; 3]));
}

#[test]
fn triples_keep_their_order() {
    unsafe extern "system" fn dispatch(
        _: vk::CommandBuffer,
        base_x: u32,
        base_y: u32,
        base_z: u32,
        x: u32,
        y: u32,
        z: u32,
    ) {
        note!("{:?}", [base_x, base_y, base_z, x, y, z]);
    }
    let device = load!(khr::device_group::Device, PFN_vkCmdDispatchBaseKHR: dispatch);
    // SAFETY: the driver is fake.
    unsafe { device.cmd_dispatch_base(handle(1), (1, 2, 3), (4, 5, 6)) };
    assert_eq!(notes(), ["[1, 2, 3, 4, 5, 6]"]);
}
