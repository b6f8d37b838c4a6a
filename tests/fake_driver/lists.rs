//! Lists that take two calls, while their length changes in between.

use crate::driver::{answer, handle, handles, notes, will_answer};
use std::cell::RefCell;
use std::ffi::c_void;
use vk_bindings::prelude::VkResult;
use vk_bindings::{ext, google, vk, Device, Instance};

thread_local! {
    /// How many elements the driver has at each call to come.
    static LENGTHS: RefCell<Box<dyn Iterator<Item = usize>>> = RefCell::new(Box::new(0..0));
}

fn will_have(lengths: impl IntoIterator<Item = usize> + 'static) {
    LENGTHS.set(Box::new(lengths.into_iter()));
}

/// One call of a list, as the specification describes it. Returns the new count and the code.
unsafe fn serve<T>(room: usize, items: *mut T, item: fn(usize) -> T) -> (usize, vk::Result) {
    let length = LENGTHS.with_borrow_mut(|lengths| lengths.next()).unwrap_or(0);
    if items.is_null() {
        note!("count");
        return (length, answer());
    }
    note!("fill {room}");
    let written = room.min(length);
    (0..written).for_each(|place| items.add(place).write(item(place)));
    (written, if written < length { vk::Result::INCOMPLETE } else { answer() })
}

unsafe extern "system" fn enumerate(
    _: vk::Instance,
    count: *mut u32,
    devices: *mut vk::PhysicalDevice,
) -> vk::Result {
    let (written, code) = serve(*count as usize, devices, |place| handle(place as u64 + 1));
    *count = written as u32;
    code
}

fn physical_devices(
    lengths: impl IntoIterator<Item = usize> + 'static,
    codes: &[vk::Result],
) -> VkResult<Vec<vk::PhysicalDevice>> {
    let instance = load!(Instance, PFN_vkEnumeratePhysicalDevices: enumerate);
    will_have(lengths);
    will_answer(codes);
    // SAFETY: the driver is fake.
    unsafe { instance.enumerate_physical_devices() }
}

#[test]
fn a_steady_list_takes_two_calls() {
    assert_eq!(physical_devices([2, 2], &[]), Ok(handles([1, 2])));
    assert_eq!(notes(), ["count", "fill 2"]);
}

#[test]
fn an_empty_list_takes_one() {
    assert_eq!(physical_devices([0], &[]), Ok(Vec::new()));
    assert_eq!(notes(), ["count"]);
}

#[test]
fn a_list_that_grew_is_asked_for_again() {
    assert_eq!(physical_devices([1, 3, 3, 3], &[]), Ok(handles([1, 2, 3])));
    assert_eq!(notes(), ["count", "fill 1", "count", "fill 3"]);
}

#[test]
fn a_list_that_shrank_has_no_unwritten_elements() {
    assert_eq!(physical_devices([3, 1], &[]), Ok(handles([1])));
    assert_eq!(physical_devices([3, 0], &[]), Ok(Vec::new()));
}

#[test]
fn a_list_that_keeps_growing_is_given_up() {
    // The supply is finite, so that unbounded retries fail the test instead of hanging it.
    assert_eq!(physical_devices(1..1000, &[]), Err(vk::Result::INCOMPLETE));
    assert_eq!(notes().len(), 2 * 16);
}

#[test]
fn an_error_of_either_call_is_returned() {
    let error = vk::Result::ERROR_INITIALIZATION_FAILED;
    assert_eq!(physical_devices([2, 2], &[error]), Err(error));
    assert_eq!(notes(), ["count"]);
    assert_eq!(physical_devices([2, 2], &[vk::Result::SUCCESS, error]), Err(error));
}

#[test]
fn a_list_without_a_result_code_is_cut_to_what_was_written() {
    unsafe extern "system" fn get(
        _: vk::PhysicalDevice,
        count: *mut u32,
        families: *mut vk::QueueFamilyProperties,
    ) {
        let family = |place| vk::QueueFamilyProperties::default().queue_count(place as u32 + 1);
        *count = serve(*count as usize, families, family).0 as u32;
    }
    let instance = load!(Instance, PFN_vkGetPhysicalDeviceQueueFamilyProperties: get);
    will_have([3, 2]);
    // SAFETY: the driver is fake.
    let families = unsafe { instance.get_physical_device_queue_family_properties(handle(1)) };
    assert_eq!(families.iter().map(|family| family.queue_count).collect::<Vec<_>>(), [1, 2]);
}

unsafe extern "system" fn bytes<Object>(
    _: vk::Device,
    _: Object,
    size: *mut usize,
    data: *mut c_void,
) -> vk::Result {
    if data as usize & 15 != 0 {
        note!("misaligned");
    }
    let (written, code) = serve(*size, data.cast::<u8>(), |place| place as u8);
    *size = written;
    code
}

#[test]
fn bytes_are_counted_by_a_size_t_and_may_grow_or_shrink() {
    let device = load!(Device, PFN_vkGetPipelineCacheData: bytes);
    for (lengths, expected) in [(vec![5, 37, 37, 37], 37), (vec![37, 17], 17), (vec![0], 0)] {
        will_have(lengths);
        // SAFETY: the driver is fake.
        let data = unsafe { device.get_pipeline_cache_data(handle(1)) };
        assert_eq!(data, Ok((0..expected).collect()));
    }
}

#[test]
fn a_shader_binary_is_fetched_into_aligned_memory() {
    let device = load!(ext::shader_object::Device, PFN_vkGetShaderBinaryDataEXT: bytes);
    will_have([3, 3]);
    // SAFETY: the driver is fake.
    assert_eq!(unsafe { device.get_shader_binary_data(handle(1)) }, Ok(vec![0, 1, 2]));
    assert_eq!(notes(), ["count", "fill 3"]);
}

#[test]
fn the_callers_buffer_tells_how_much_was_written() {
    unsafe extern "system" fn groups(
        _: vk::Instance,
        count: *mut u32,
        groups: *mut vk::PhysicalDeviceGroupProperties<'_>,
    ) -> vk::Result {
        let (written, code) = serve(*count as usize, groups, |_| Default::default());
        *count = written as u32;
        code
    }
    let instance = load!(Instance, PFN_vkEnumeratePhysicalDeviceGroups: groups);
    let mut buffer = [Default::default(); 3];
    will_have([3, 2, 4, 3]);
    // SAFETY: the driver is fake.
    unsafe {
        assert_eq!(instance.enumerate_physical_device_groups_len(), Ok(3));
        assert_eq!(instance.enumerate_physical_device_groups_into(&mut buffer), Ok(2));
        let too_many = instance.enumerate_physical_device_groups(&mut buffer);
        assert_eq!(too_many, Err(vk::Result::INCOMPLETE));
        assert_eq!(instance.enumerate_physical_device_groups(&mut buffer), Ok(()));
    }
    assert_eq!(notes(), ["count", "fill 3", "fill 3", "fill 3"]);
}

#[test]
fn timings_that_are_handed_out_once_are_not_asked_for_again() {
    unsafe extern "system" fn timings(
        _: vk::Device,
        _: vk::SwapchainKHR,
        count: *mut u32,
        timings: *mut vk::PastPresentationTimingGOOGLE,
    ) -> vk::Result {
        let timing = |place| vk::PastPresentationTimingGOOGLE::default().present_id(place as u32);
        let (written, code) = serve(*count as usize, timings, timing);
        *count = written as u32;
        code
    }
    let device =
        load!(google::display_timing::Device, PFN_vkGetPastPresentationTimingGOOGLE: timings);
    will_have([2, 3]);
    // SAFETY: the driver is fake.
    let timings = unsafe { device.get_past_presentation_timing(handle(1)) }.unwrap();
    assert_eq!(timings.iter().map(|timing| timing.present_id).collect::<Vec<_>>(), [0, 1]);
    assert_eq!(notes(), ["count", "fill 2"]);
}
