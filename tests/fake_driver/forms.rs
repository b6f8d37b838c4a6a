//! The additional wrappers for calls that the main one cannot make.

use crate::driver::{handle, notes, panic_message};
use crate::support::assert_contains;
use std::ffi::{c_char, c_void, CStr};
use std::mem::offset_of;
use vk_bindings::vk::{self, QueryResultFlags as Flags};
use vk_bindings::{ext, Device, Instance};

/// Writes `10 * query + index` to each 64-bit value.
unsafe extern "system" fn query_results(
    _: vk::Device,
    _: vk::QueryPool,
    first: u32,
    count: u32,
    size: usize,
    data: *mut c_void,
    stride: vk::DeviceSize,
    _: Flags,
) -> vk::Result {
    note!("{count} from {first}, {size} bytes, stride {stride}");
    for query in 0..u64::from(count) {
        for index in 0..stride / 8 {
            let offset = (query * stride + index * 8) as usize;
            // SAFETY: the buffer has `stride` bytes for each query.
            unsafe { data.byte_add(offset).cast::<u64>().write_unaligned(10 * query + index) };
        }
    }
    vk::Result::SUCCESS
}

fn results<T>(count: u32, data: &mut [T], flags: Flags) {
    let device = load!(Device, PFN_vkGetQueryPoolResults: query_results);
    // SAFETY: the fake driver writes only within the size that it is given.
    unsafe { device.get_query_pool_results_with_count(handle(1), 5, count, data, flags) }.unwrap();
}

#[test]
fn a_query_may_have_several_values() {
    let mut statistics = [9_u64; 6];
    results(2, &mut statistics, Flags::TYPE_64);
    assert_eq!(notes(), ["2 from 5, 48 bytes, stride 24"]);
    assert_eq!(statistics, [0, 1, 2, 10, 11, 12]);
    results(1, &mut statistics[..3], Flags::TYPE_64 | Flags::WITH_AVAILABILITY);
    assert_eq!(notes(), ["1 from 5, 24 bytes, stride 24"]);
    results::<u64>(0, &mut [], Flags::TYPE_64);
    assert_eq!(notes(), ["0 from 5, 0 bytes, stride 0"]);
}

#[test]
fn results_that_do_not_divide_among_the_queries_panic() {
    let with_availability = Flags::TYPE_64 | Flags::WITH_AVAILABILITY;
    for (count, words, flags, expected) in [
        (2, 3, Flags::empty(), "12 bytes do not divide into 2 queries"),
        (2, 6, Flags::TYPE_64, "values of 8 bytes"),
        (0, 2, Flags::empty(), "into 0 queries"),
        (2, 0, Flags::empty(), "each query has 0 bytes"),
        (2, 4, with_availability, "each query has 8 bytes where the flags need at least 16"),
    ] {
        let message = panic_message(|| results(count, &mut vec![0_u32; words], flags));
        assert_contains(&message, &[expected]);
        assert!(notes().is_empty());
    }
}

#[test]
fn a_layers_device_extensions_are_listed() {
    unsafe extern "system" fn extensions(
        _: vk::PhysicalDevice,
        layer: *const c_char,
        count: *mut u32,
        properties: *mut vk::ExtensionProperties,
    ) -> vk::Result {
        // SAFETY: `layer` is null or a string, and `properties` is null or has `count` elements.
        unsafe {
            *count = 1;
            let name = if layer.is_null() { c"of the driver" } else { CStr::from_ptr(layer) };
            if let Some(first) = properties.as_mut() {
                *first = first.extension_name(name).unwrap();
            }
        }
        vk::Result::SUCCESS
    }
    let instance = load!(Instance, PFN_vkEnumerateDeviceExtensionProperties: extensions);
    // SAFETY: the fake driver accepts any handle.
    let (own, of_layer) = unsafe {
        (
            instance.enumerate_device_extension_properties(handle(1)).unwrap(),
            instance
                .enumerate_device_extension_properties_for_layer(handle(1), c"a layer")
                .unwrap(),
        )
    };
    assert_eq!(own[0].extension_name_as_c_str(), Ok(c"of the driver"));
    assert_eq!(of_layer[0].extension_name_as_c_str(), Ok(c"a layer"));
}

#[derive(Default)]
#[repr(C)]
struct Mesh {
    material: u64,
    plain: vk::MultiDrawInfoEXT,
    indexed: vk::MultiDrawIndexedInfoEXT,
}

/// # Safety
///
/// `first` must point to `count` values that are `stride` bytes apart.
unsafe fn strided<T: Copy>(first: *const T, count: u32, stride: u32) -> impl Iterator<Item = T> {
    // SAFETY: `index` is below `count`.
    (0..count).map(move |index| unsafe { *first.byte_add((index * stride) as usize) })
}

fn multi_draw() -> ext::multi_draw::Device {
    unsafe extern "system" fn plain(
        _: vk::CommandBuffer,
        count: u32,
        draws: *const vk::MultiDrawInfoEXT,
        instances: u32,
        _: u32,
        stride: u32,
    ) {
        // SAFETY: Vulkan reads the array in this way.
        let draws = unsafe { strided(draws, count, stride) };
        note!("{:?} x{instances}", draws.map(|draw| draw.vertex_count).collect::<Vec<_>>());
    }
    unsafe extern "system" fn indexed(
        _: vk::CommandBuffer,
        count: u32,
        draws: *const vk::MultiDrawIndexedInfoEXT,
        instances: u32,
        _: u32,
        stride: u32,
        _: *const i32,
    ) {
        // SAFETY: Vulkan reads the array in this way.
        let draws = unsafe { strided(draws, count, stride) };
        note!("{:?} x{instances}", draws.map(|draw| draw.index_count).collect::<Vec<_>>());
    }
    load!(ext::multi_draw::Device, PFN_vkCmdDrawMultiEXT: plain, PFN_vkCmdDrawMultiIndexedEXT: indexed)
}

#[test]
fn draws_are_read_out_of_the_callers_records() {
    let meshes = [3, 6].map(|count| Mesh {
        material: u64::MAX,
        plain: vk::MultiDrawInfoEXT::default().vertex_count(count),
        indexed: vk::MultiDrawIndexedInfoEXT::default().index_count(count + 1),
    });
    let (device, commands) = (multi_draw(), handle(1));
    // SAFETY: the fake driver accepts any handle.
    unsafe {
        device.cmd_draw_multi_strided(commands, &meshes, offset_of!(Mesh, plain), 9, 0);
        device.cmd_draw_multi_indexed_strided(
            commands,
            &meshes,
            offset_of!(Mesh, indexed),
            9,
            0,
            None,
        );
        device.cmd_draw_multi_strided(commands, &meshes[..0], offset_of!(Mesh, plain), 9, 0);
    }
    assert_eq!(notes(), ["[3, 6] x9", "[4, 7] x9", "[] x9"]);
}

#[test]
fn a_record_without_room_for_an_aligned_draw_panics() {
    fn message<T>(records: &[T], offset: usize) -> String {
        let device = multi_draw();
        // SAFETY: the wrapper panics before the call.
        panic_message(|| unsafe { device.cmd_draw_multi_strided(handle(1), records, offset, 1, 0) })
    }
    let meshes = [Mesh::default()];
    let no_room = format!("{} bytes has no room for 8 bytes at offset 28", size_of::<Mesh>());
    assert_contains(&message(&meshes, 28), &[&no_room]);
    assert_contains(&message(&meshes, usize::MAX), &["no room"]);
    assert_contains(&message(&meshes, 2), &["not aligned to 4"]);
    assert_contains(&message(&[[0_u8; 9]; 2], 0), &["not aligned to 4"]);
    assert!(notes().is_empty());
}
