//! Slices that share a count, slices of slices, and slices whose length stands elsewhere.

use crate::driver::{answer, array, handle, notes, panic_message, will_answer};
use std::cell::Cell;
use vk_bindings::{ext, khr, vk, Device};

type Geometry<'a> = vk::AccelerationStructureBuildGeometryInfoKHR<'a>;
type Range = vk::AccelerationStructureBuildRangeInfoKHR;

unsafe extern "system" fn bind(
    _: vk::CommandBuffer,
    _: u32,
    count: u32,
    buffers: *const vk::Buffer,
    offsets: *const vk::DeviceSize,
    sizes: *const vk::DeviceSize,
    strides: *const vk::DeviceSize,
) {
    let numbers = [offsets, sizes, strides].map(|start| array(start, count));
    note!("{:?} {numbers:?}", array(buffers, count));
}

fn bind_two_buffers(offsets: &[u64], sizes: Option<&[u64]>, strides: Option<&[u64]>) {
    let device = load!(Device, PFN_vkCmdBindVertexBuffers2: bind);
    let buffers = [handle(1), handle(2)];
    // SAFETY: the driver is fake.
    unsafe { device.cmd_bind_vertex_buffers2(handle(1), 0, &buffers, offsets, sizes, strides) }
}

#[test]
fn slices_share_one_count_and_an_absent_one_is_null() {
    bind_two_buffers(&[3, 4], None, Some(&[5, 6]));
    assert_eq!(notes(), ["Some([0x1, 0x2]) [Some([3, 4]), None, Some([5, 6])]"]);
}

#[test]
fn unequal_lengths_panic_before_the_call() {
    let refusal = |offsets, sizes, strides| {
        let message = panic_message(|| bind_two_buffers(offsets, sizes, strides));
        assert_eq!(notes(), [""; 0]);
        message
    };
    assert_eq!(refusal(&[0], None, None), "`offsets` has 1 elements where 2 are needed");
    assert_eq!(refusal(&[0; 2], Some(&[0; 3]), None), "`sizes` has 3 elements where 2 are needed");
    assert_eq!(refusal(&[0; 2], None, Some(&[])), "`strides` has 0 elements where 2 are needed");
}

#[test]
fn two_output_buffers_that_share_a_count_must_be_equal_too() {
    unsafe extern "system" fn enumerate(
        _: vk::PhysicalDevice,
        _: u32,
        count: *mut u32,
        _: *mut vk::PerformanceCounterKHR<'_>,
        _: *mut vk::PerformanceCounterDescriptionKHR<'_>,
    ) -> vk::Result {
        note!("room for {}", *count);
        vk::Result::SUCCESS
    }
    let instance = load!(
        khr::performance_query::Instance,
        PFN_vkEnumeratePhysicalDeviceQueueFamilyPerformanceQueryCountersKHR: enumerate,
    );
    // SAFETY: the driver is fake.
    let enumerate = |descriptions| unsafe {
        instance.enumerate_physical_device_queue_family_performance_query_counters(
            handle(1),
            0,
            &mut [Default::default(); 2],
            &mut vec![Default::default(); descriptions],
        )
    };
    assert_eq!(enumerate(2), Ok(()));
    assert!(panic_message(|| enumerate(1)).contains("has 1 elements where 2"));
    assert_eq!(notes(), ["room for 2"]);
}

unsafe fn note_ranges(count: u32, infos: *const Geometry<'_>, ranges: *const *const Range) {
    for place in 0..count as usize {
        let inner = array(*ranges.add(place), (*infos.add(place)).geometry_count);
        let counts = inner.unwrap_or_default().iter().map(|range| range.primitive_count);
        note!("{:?}", counts.collect::<Vec<_>>());
    }
}

fn geometries(count: u32) -> Geometry<'static> {
    Geometry::default().geometry_count(count)
}

fn range(primitives: u32) -> Range {
    Range::default().primitive_count(primitives)
}

fn build(infos: &[Geometry<'_>], ranges: &[&[Range]]) {
    unsafe extern "system" fn build(
        _: vk::CommandBuffer,
        count: u32,
        infos: *const Geometry<'_>,
        ranges: *const *const Range,
    ) {
        note_ranges(count, infos, ranges);
    }
    let device =
        load!(khr::acceleration_structure::Device, PFN_vkCmdBuildAccelerationStructuresKHR: build);
    // SAFETY: the driver is fake.
    unsafe { device.cmd_build_acceleration_structures(handle(1), infos, ranges) }
}

#[test]
fn slices_of_slices_arrive_as_thin_pointers() {
    build(
        &[geometries(2), geometries(1), geometries(1)],
        &[&[range(1), range(2)], &[range(3)], &[range(4)]],
    );
    assert_eq!(notes(), ["[1, 2]", "[3]", "[4]"]);
}

#[test]
fn outer_and_inner_lengths_are_checked() {
    let infos = [geometries(1), geometries(2)];
    assert!(panic_message(|| build(&infos, &[&[range(1)]])).contains("has 1 elements where 2"));
    let short_inside = panic_message(|| build(&infos, &[&[range(1)], &[range(2)]]));
    assert!(short_inside.contains("has 1 elements where 2"));
    assert_eq!(notes(), [""; 0]);
}

#[test]
fn a_deferred_build_can_still_read_its_pointers() {
    thread_local!(static KEPT: Cell<*const *const Range> = const { Cell::new(std::ptr::null()) });
    unsafe extern "system" fn defer(
        _: vk::Device,
        _: vk::DeferredOperationKHR,
        _: u32,
        _: *const Geometry<'_>,
        ranges: *const *const Range,
    ) -> vk::Result {
        KEPT.set(ranges);
        answer()
    }
    let device =
        load!(khr::acceleration_structure::Device, PFN_vkBuildAccelerationStructuresKHR: defer);
    let (infos, ranges) = ([geometries(1)], [range(7)]);
    will_answer(&[vk::Result::OPERATION_DEFERRED_KHR]);
    // SAFETY: the driver is fake, and a deferred command's arguments must outlive the call.
    unsafe {
        let outcome = device.build_acceleration_structures(handle(1), &infos, &[&ranges]);
        assert_eq!(outcome, Err(vk::Result::OPERATION_DEFERRED_KHR));
        assert_eq!(*KEPT.get(), ranges.as_ptr());
        note_ranges(1, infos.as_ptr(), KEPT.get());
    }
    assert_eq!(notes(), ["[7]"]);
}

#[test]
fn a_const_array_sized_by_a_member_is_an_input() {
    unsafe extern "system" fn get(
        _: vk::Device,
        _: vk::AccelerationStructureBuildTypeKHR,
        info: *const Geometry<'_>,
        primitives: *const u32,
        _: *mut vk::AccelerationStructureBuildSizesInfoKHR<'_>,
    ) {
        note!("{:?}", array(primitives, (*info).geometry_count));
    }
    let device = load!(khr::acceleration_structure::Device, PFN_vkGetAccelerationStructureBuildSizesKHR: get);
    // SAFETY: the driver is fake.
    let sizes = |count, primitives: &[u32]| unsafe {
        let (on, info) = (vk::AccelerationStructureBuildTypeKHR::DEVICE, geometries(count));
        device.get_acceleration_structure_build_sizes(
            on,
            &info,
            primitives,
            &mut Default::default(),
        )
    };
    sizes(2, &[10, 20]);
    sizes(0, &[]);
    assert!(panic_message(|| sizes(2, &[10])).contains("has 1 elements where 2"));
    assert_eq!(notes(), ["Some([10, 20])", "None"]);
}

#[test]
fn a_sample_mask_has_a_word_for_every_32_samples() {
    unsafe extern "system" fn set(
        _: vk::CommandBuffer,
        samples: vk::SampleCountFlags,
        mask: *const vk::SampleMask,
    ) {
        note!("{:?}", array(mask, samples.as_raw().div_ceil(32)));
    }
    let device = load!(ext::extended_dynamic_state3::Device, PFN_vkCmdSetSampleMaskEXT: set);
    // SAFETY: the driver is fake.
    let set =
        |samples, mask: &[u32]| unsafe { device.cmd_set_sample_mask(handle(1), samples, mask) };
    set(vk::SampleCountFlags::TYPE_4, &[15]);
    set(vk::SampleCountFlags::TYPE_64, &[1, 2]);
    let message = panic_message(|| set(vk::SampleCountFlags::TYPE_64, &[1]));
    assert!(message.contains("has 1 elements where 2"));
    assert_eq!(notes(), ["Some([15])", "Some([1, 2])"]);
}
