//! Allocation callbacks reach the driver as they were given.

use crate::driver::{handle, notes};
use std::ffi::c_void;
use vk_bindings::{khr, vk, Device};

unsafe extern "system" fn count_free(calls: *mut c_void, _: *mut c_void) {
    *calls.cast::<u32>() += 1;
}

unsafe fn use_allocator(allocator: *const vk::AllocationCallbacks<'_>) {
    note!("{allocator:p}");
    if let Some(allocator) = allocator.as_ref() {
        allocator.pfn_free.inspect(|free| free(allocator.p_user_data, std::ptr::null_mut()));
    }
}

unsafe extern "system" fn create_fence(
    _: vk::Device,
    _: *const vk::FenceCreateInfo<'_>,
    allocator: *const vk::AllocationCallbacks<'_>,
    _: *mut vk::Fence,
) -> vk::Result {
    use_allocator(allocator);
    vk::Result::SUCCESS
}

unsafe extern "system" fn create_pipelines(
    _: vk::Device,
    _: vk::PipelineCache,
    _: u32,
    _: *const vk::ComputePipelineCreateInfo<'_>,
    allocator: *const vk::AllocationCallbacks<'_>,
    _: *mut vk::Pipeline,
) -> vk::Result {
    use_allocator(allocator);
    vk::Result::SUCCESS
}

unsafe extern "system" fn destroy<Object>(
    _: vk::Device,
    _: Object,
    allocator: *const vk::AllocationCallbacks<'_>,
) {
    use_allocator(allocator);
}

/// Creates and destroys through the core and through an extension: four calls.
fn call_with(allocator: Option<&vk::AllocationCallbacks<'_>>) {
    let device = load!(
        Device,
        PFN_vkCreateFence: create_fence,
        PFN_vkCreateComputePipelines: create_pipelines,
        PFN_vkDestroyFence: destroy,
    );
    let swapchain = load!(khr::swapchain::Device, PFN_vkDestroySwapchainKHR: destroy);
    // SAFETY: the driver is fake, and follows only `allocator`.
    unsafe {
        let fence = device.create_fence(&Default::default(), allocator).unwrap();
        device.create_compute_pipelines(handle(0), &[Default::default()], allocator).unwrap();
        device.destroy_fence(fence, allocator);
        swapchain.destroy_swapchain(handle(1), allocator);
    }
}

#[test]
fn callbacks_are_passed_through_and_can_be_called() {
    let mut calls = 0_u32;
    let callbacks = vk::AllocationCallbacks::default()
        .user_data((&raw mut calls).cast())
        .pfn_free(Some(count_free));
    call_with(Some(&callbacks));
    assert_eq!(notes(), vec![format!("{:p}", &callbacks); 4]);
    assert_eq!(calls, 4);
}

#[test]
fn none_is_a_null_pointer() {
    call_with(None);
    assert_eq!(notes(), ["0x0"; 4]);
}
