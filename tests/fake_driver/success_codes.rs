//! Every success code can be told from the others, and no output is read unless it was written.

use crate::driver::{answer, handle, will_answer};
use vk_bindings::{khr, vk, Device};

const SUCCESS: vk::Result = vk::Result::SUCCESS;
const SUBOPTIMAL: vk::Result = vk::Result::SUBOPTIMAL_KHR;
const TIMEOUT: vk::Result = vk::Result::TIMEOUT;
const NOT_READY: vk::Result = vk::Result::NOT_READY;
const LOST: vk::Result = vk::Result::ERROR_DEVICE_LOST;

/// What `call` makes of each of `codes`.
fn outcomes<T, const N: usize>(codes: [vk::Result; N], call: impl Fn() -> T) -> [T; N] {
    will_answer(&codes);
    codes.map(|_| call())
}

unsafe extern "system" fn status<Object>(_: vk::Device, _: Object) -> vk::Result {
    answer()
}

#[test]
fn an_image_index_exists_only_when_an_image_was_acquired() {
    unsafe fn write(index: *mut u32) -> vk::Result {
        let code = answer();
        if code == SUCCESS || code == SUBOPTIMAL {
            *index = 2;
        }
        code
    }
    unsafe extern "system" fn acquire(
        _: vk::Device,
        _: vk::SwapchainKHR,
        _: u64,
        _: vk::Semaphore,
        _: vk::Fence,
        index: *mut u32,
    ) -> vk::Result {
        write(index)
    }
    unsafe extern "system" fn acquire2(
        _: vk::Device,
        _: *const vk::AcquireNextImageInfoKHR<'_>,
        index: *mut u32,
    ) -> vk::Result {
        write(index)
    }
    let device = load!(
        khr::swapchain::Device,
        PFN_vkAcquireNextImageKHR: acquire,
        PFN_vkAcquireNextImage2KHR: acquire2,
    );
    let codes = [SUCCESS, SUBOPTIMAL, TIMEOUT, NOT_READY, LOST];
    let expected = [Ok((2, false)), Ok((2, true)), Err(TIMEOUT), Err(NOT_READY), Err(LOST)];
    // SAFETY: the driver is fake.
    unsafe {
        let first = || device.acquire_next_image(handle(1), 0, handle(0), handle(0));
        assert_eq!(outcomes(codes, first), expected);
        assert_eq!(outcomes(codes, || device.acquire_next_image2(&Default::default())), expected);
    }
}

#[test]
fn presenting_says_whether_it_was_suboptimal() {
    unsafe extern "system" fn present(
        _: vk::Queue,
        _: *const vk::PresentInfoKHR<'_>,
    ) -> vk::Result {
        answer()
    }
    let device = load!(khr::swapchain::Device, PFN_vkQueuePresentKHR: present);
    // SAFETY: the driver is fake.
    let present = || unsafe { device.queue_present(handle(1), &Default::default()) };
    assert_eq!(outcomes([SUCCESS, SUBOPTIMAL, LOST], present), [Ok(false), Ok(true), Err(LOST)]);
}

#[test]
fn a_status_is_a_bool() {
    let device = load!(Device, PFN_vkGetFenceStatus: status, PFN_vkGetEventStatus: status);
    let expected = [Ok(true), Ok(false), Err(LOST)];
    // SAFETY: the driver is fake.
    unsafe {
        let codes = [SUCCESS, NOT_READY, LOST];
        assert_eq!(outcomes(codes, || device.get_fence_status(handle(1))), expected);
        let codes = [vk::Result::EVENT_SET, vk::Result::EVENT_RESET, LOST];
        assert_eq!(outcomes(codes, || device.get_event_status(handle(1))), expected);
    }
}

#[test]
fn any_other_code_is_an_err_that_holds_it() {
    let device =
        load!(khr::deferred_host_operations::Device, PFN_vkDeferredOperationJoinKHR: status);
    let (done, idle) = (vk::Result::THREAD_DONE_KHR, vk::Result::THREAD_IDLE_KHR);
    let newer = vk::Result::from_raw(123_456);
    // SAFETY: the driver is fake.
    let join = || unsafe { device.deferred_operation_join(handle(1)) };
    assert_eq!(
        outcomes([SUCCESS, done, idle, newer], join),
        [Ok(()), Err(done), Err(idle), Err(newer)]
    );
}

#[test]
fn both_waits_for_a_presentation_keep_their_three_codes_apart() {
    unsafe extern "system" fn wait(
        _: vk::Device,
        _: vk::SwapchainKHR,
        _: u64,
        _: u64,
    ) -> vk::Result {
        answer()
    }
    unsafe extern "system" fn wait2(
        _: vk::Device,
        _: vk::SwapchainKHR,
        _: *const vk::PresentWait2InfoKHR<'_>,
    ) -> vk::Result {
        answer()
    }
    let first = load!(khr::present_wait::Device, PFN_vkWaitForPresentKHR: wait);
    let second = load!(khr::present_wait2::Device, PFN_vkWaitForPresent2KHR: wait2);
    let codes = [SUCCESS, SUBOPTIMAL, TIMEOUT];
    // SAFETY: the driver is fake.
    unsafe {
        assert_eq!(
            outcomes(codes, || first.wait_for_present(handle(1), 1, 0)),
            [Ok(()), Err(SUBOPTIMAL), Err(TIMEOUT)]
        );
        assert_eq!(
            outcomes(codes, || second.wait_for_present2(handle(1), &Default::default())),
            [Ok(false), Ok(true), Err(TIMEOUT)]
        );
    }
}
