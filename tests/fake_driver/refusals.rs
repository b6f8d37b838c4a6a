//! Calls that look right and would crash or hang a driver panic before they reach it.

use crate::driver::{handle, notes, panic_message};
use crate::support::assert_contains;
use vk_bindings::{khr, vk, Device, Instance};

type Build<'a> = vk::AccelerationStructureBuildGeometryInfoKHR<'a>;
type Range = vk::AccelerationStructureBuildRangeInfoKHR;

fn geometry(ty: vk::GeometryTypeKHR) -> [vk::AccelerationStructureGeometryKHR<'static>; 1] {
    [vk::AccelerationStructureGeometryKHR::default().geometry_type(ty)]
}

fn builder() -> khr::acceleration_structure::Device {
    unsafe extern "system" fn record(
        _: vk::CommandBuffer,
        _: u32,
        _: *const Build<'_>,
        ranges: *const *const Range,
    ) {
        note!("null: {}", (*ranges).is_null());
    }
    unsafe extern "system" fn on_host(
        _: vk::Device,
        _: vk::DeferredOperationKHR,
        _: u32,
        _: *const Build<'_>,
        ranges: *const *const Range,
    ) -> vk::Result {
        note!("null: {}", (*ranges).is_null());
        vk::Result::SUCCESS
    }
    unsafe extern "system" fn indirect(
        _: vk::CommandBuffer,
        _: u32,
        _: *const Build<'_>,
        _: *const u64,
        _: *const u32,
        counts: *const *const u32,
    ) {
        note!("null: {}", (*counts).is_null());
    }
    unsafe extern "system" fn sizes(
        _: vk::Device,
        _: vk::AccelerationStructureBuildTypeKHR,
        _: *const Build<'_>,
        counts: *const u32,
        _: *mut vk::AccelerationStructureBuildSizesInfoKHR<'_>,
    ) {
        note!("null: {}", counts.is_null());
    }
    load!(
        khr::acceleration_structure::Device,
        PFN_vkCmdBuildAccelerationStructuresKHR: record,
        PFN_vkBuildAccelerationStructuresKHR: on_host,
        PFN_vkCmdBuildAccelerationStructuresIndirectKHR: indirect,
        PFN_vkGetAccelerationStructureBuildSizesKHR: sizes,
    )
}

/// Whether the driver got null from the recorded, the host and the indirect build, and the size query.
fn passes_null(build: Build<'_>) -> [bool; 4] {
    let (device, on) = (builder(), vk::AccelerationStructureBuildTypeKHR::DEVICE);
    // SAFETY: the driver is fake.
    let call = |which| unsafe {
        match which {
            0 => device.cmd_build_acceleration_structures(handle(1), &[build], &[&[]]),
            1 => device.build_acceleration_structures(handle(0), &[build], &[&[]]).unwrap(),
            2 => device.cmd_build_acceleration_structures_indirect(
                handle(1),
                &[build],
                &[0],
                &[0],
                &[&[]],
            ),
            _ => device.get_acceleration_structure_build_sizes(
                on,
                &build,
                &[],
                &mut Default::default(),
            ),
        }
    };
    [0, 1, 2, 3].map(|which| {
        let is_called =
            std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| call(which))).is_ok();
        assert_eq!(notes(), if is_called { &["null: true"][..] } else { &[] });
        is_called
    })
}

#[test]
fn a_build_takes_no_ranges_only_where_the_specification_says_so() {
    let triangles = geometry(vk::GeometryTypeKHR::TRIANGLES);
    assert_eq!(passes_null(Build::default().geometries(&triangles)), [false; 4]);
    assert_eq!(passes_null(Build::default().geometries_ptrs(&[&triangles[0]])), [false; 4]);
    assert_eq!(passes_null(Build::default()), [true; 4]);

    let dense = geometry(vk::GeometryTypeKHR::DENSE_GEOMETRY_FORMAT_TRIANGLES_AMDX);
    assert_eq!(passes_null(Build::default().geometries(&dense)), [true, true, false, false]);
    assert_eq!(
        passes_null(Build::default().geometries_ptrs(&[&dense[0]])),
        [true, true, false, false]
    );

    let micromap = geometry(vk::GeometryTypeKHR::MICROMAP);
    let build = Build::default().ty(vk::AccelerationStructureTypeKHR::OPACITY_MICROMAP);
    assert_eq!(passes_null(build.geometries(&micromap)), [true, true, false, true]);
}

fn query<T: Default>(flags: vk::QueryResultFlags) -> Vec<String> {
    unsafe extern "system" fn get(
        _: vk::Device,
        _: vk::QueryPool,
        _: u32,
        _: u32,
        _: usize,
        _: *mut std::ffi::c_void,
        stride: u64,
        _: vk::QueryResultFlags,
    ) -> vk::Result {
        note!("stride {stride}");
        vk::Result::SUCCESS
    }
    let device = load!(Device, PFN_vkGetQueryPoolResults: get);
    // SAFETY: the driver is fake.
    unsafe { device.get_query_pool_results(handle(1), 0, &mut [T::default()], flags).unwrap() };
    notes()
}

#[test]
fn an_element_must_have_room_for_what_the_flags_ask_of_a_query() {
    use vk::QueryResultFlags as Flags;
    let both = Flags::TYPE_64 | Flags::WITH_AVAILABILITY;
    assert_eq!(
        panic_message(|| query::<u64>(both)),
        "an element has 8 bytes where the flags need at least 16 for each query"
    );
    assert_contains(&panic_message(|| query::<u32>(Flags::TYPE_64)), &["at least 8"]);
    assert_contains(&panic_message(|| query::<u32>(Flags::WITH_AVAILABILITY)), &["at least 8"]);
    assert_contains(&panic_message(|| query::<u8>(Flags::WAIT)), &["at least 4"]);
    assert_eq!(query::<[u64; 2]>(both), ["stride 16"]);
    // A query of the status alone writes nothing else.
    assert_eq!(query::<i32>(Flags::WITH_STATUS_KHR), ["stride 4"]);
}

#[test]
#[cfg_attr(not(debug_assertions), ignore = "chains are checked only with debug assertions")]
fn a_chain_that_loops_is_named_with_its_cure() {
    unsafe extern "system" fn create(
        _: vk::PhysicalDevice,
        _: *const vk::DeviceCreateInfo<'_>,
        _: *const vk::AllocationCallbacks<'_>,
        _: *mut vk::Device,
    ) -> vk::Result {
        note!("called");
        vk::Result::ERROR_UNKNOWN
    }
    let instance = load!(Instance, PFN_vkCreateDevice: create);
    let mut first = vk::PhysicalDeviceVulkan11Features::default();
    let mut second = vk::PhysicalDeviceVulkan12Features::default();
    let _ = vk::PhysicalDeviceFeatures2::default().push_next(&mut first).push_next(&mut second);
    let info = vk::DeviceCreateInfo::default().push_next(&mut second).push_next(&mut first);
    // SAFETY: the driver is fake.
    let message = panic_message(|| unsafe { instance.create_device(handle(1), &info, None).err() });
    let path = "[DEVICE_CREATE_INFO, PHYSICAL_DEVICE_VULKAN_1_1_FEATURES, PHYSICAL_DEVICE_VULKAN_1_2_FEATURES, PHYSICAL_DEVICE_VULKAN_1_1_FEATURES]";
    assert_contains(&message, &[path, "set that to null", "vk::Chain"]);
    assert_eq!(notes(), [""; 0]);
}

#[test]
#[cfg_attr(not(debug_assertions), ignore = "chains are checked only with debug assertions")]
fn each_chain_of_a_slice_is_checked() {
    unsafe extern "system" fn submit(
        _: vk::Queue,
        _: u32,
        _: *const vk::SubmitInfo<'_>,
        _: vk::Fence,
    ) -> vk::Result {
        vk::Result::SUCCESS
    }
    let device = load!(Device, PFN_vkQueueSubmit: submit);
    let mut protected = vk::ProtectedSubmitInfo::default();
    let link = &raw mut protected;
    let submits =
        [Default::default(), vk::SubmitInfo { p_next: link.cast(), ..Default::default() }];
    // SAFETY: the driver is fake, and the structure is reached through `link` alone.
    unsafe {
        assert_eq!(device.queue_submit(handle(1), &submits, handle(0)), Ok(()));
        (*link).p_next = link.cast();
        assert_contains(
            &panic_message(|| device.queue_submit(handle(1), &submits, handle(0))),
            &["forms a loop"],
        );
    }
}
