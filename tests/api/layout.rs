//! Sizes and shapes that cannot be guessed from a name.

use std::ffi::{c_ulong, c_void};
use std::mem::offset_of;
use vk_bindings::vk::{self, Handle};

/// Holds the type of `value` to `T`, without a coercion.
#[track_caller]
fn assert_type<T: 'static>(value: impl std::any::Any) {
    let found = std::any::type_name_of_val(&value);
    assert!((&value as &dyn std::any::Any).is::<T>(), "it is {found}");
}

#[test]
fn array_bounds_keep_their_order() {
    assert_type::<[[f32; 4]; 3]>(vk::TransformMatrixKHR::default().matrix);
    let lists = vk::native::StdVideoH264ScalingLists::default();
    assert_type::<[[u8; 16]; 6]>(lists.ScalingList4x4);
    assert_type::<[[u8; 64]; 6]>(lists.ScalingList8x8);
}

#[test]
fn array_parameters_are_pointers() {
    type Rate = vk::FragmentShadingRateCombinerOpKHR;
    assert_type::<Option<unsafe extern "system" fn(vk::CommandBuffer, *const [f32; 4])>>(
        None::<vk::PFN_vkCmdSetBlendConstants>,
    );
    assert_type::<
        Option<unsafe extern "system" fn(vk::CommandBuffer, *const vk::Extent2D, *const [Rate; 2])>,
    >(None::<vk::PFN_vkCmdSetFragmentShadingRateKHR>);
}

#[test]
fn a_pointer_typedef_is_a_pointer() {
    assert_type::<Option<*mut c_void>>(None::<vk::RemoteAddressNV>);
    for size in [size_of::<vk::MTLDevice_id>(), size_of::<vk::IOSurfaceRef>()] {
        assert_eq!(size, size_of::<usize>());
    }
}

#[test]
fn foreign_types_are_those_of_their_headers() {
    assert_type::<[c_ulong; 3]>([
        vk::VisualID::default(),
        vk::Window::default(),
        vk::RROutput::default(),
    ]);
    assert_type::<[u32; 4]>([
        vk::xcb_visualid_t::default(),
        vk::xcb_window_t::default(),
        vk::DWORD::default(),
        vk::zx_handle_t::default(),
    ]);
    assert_type::<isize>(vk::HWND::default());
    assert_type::<u64>(vk::GgpFrameToken::default());
}

#[test]
fn a_constant_has_the_width_of_its_declaration() {
    assert_type::<u64>(vk::WHOLE_SIZE);
    assert_eq!(vk::WHOLE_SIZE, u64::MAX);
    assert_eq!([vk::REMAINING_MIP_LEVELS, vk::QUEUE_FAMILY_IGNORED], [u32::MAX; 2]);
    assert_eq!([vk::QUEUE_FAMILY_EXTERNAL, vk::QUEUE_FAMILY_FOREIGN_EXT], [!1_u32, !2]);
    assert_type::<f32>(vk::LOD_CLAMP_NONE);
}

#[test]
fn flags_have_the_width_of_their_declaration() {
    assert_type::<u32>(vk::AccessFlags::empty().as_raw());
    assert_type::<u64>(vk::AccessFlags2::empty().as_raw());
    // No `2` in the name, and no bit above the 32nd.
    assert_type::<u64>(vk::TensorUsageFlagsARM::empty().as_raw());
    assert_type::<u64>(vk::MemoryDecompressionMethodFlagsNV::empty().as_raw());
    assert_eq!(vk::AccessFlags2::SHADER_SAMPLED_READ.as_raw(), 1 << 32);
    assert_eq!(vk::PipelineStageFlags2::PRE_RASTERIZATION_SHADERS.as_raw(), 1 << 38);
}

#[test]
fn handles_have_their_width_and_object_type() {
    assert_eq!((size_of::<vk::Device>(), size_of::<vk::Buffer>()), (size_of::<usize>(), 8));
    assert_eq!(vk::Device::TYPE, vk::ObjectType::DEVICE);
    assert_eq!(vk::SwapchainKHR::TYPE, vk::ObjectType::SWAPCHAIN_KHR);
    assert_eq!(vk::Buffer::from_raw(u64::MAX).as_raw(), u64::MAX);
    assert!(vk::Queue::default().is_null() && vk::Image::null().is_null());
    assert!(!vk::Image::from_raw(1).is_null());
}

#[test]
fn a_union_is_as_large_as_its_largest_member() {
    assert_eq!((size_of::<vk::ClearValue>(), offset_of!(vk::ClearValue, depth_stencil)), (16, 0));
    // SAFETY: every bit pattern is an integer.
    assert_eq!(unsafe { vk::ClearValue::default().color.uint32 }, [0; 4]);
}

#[test]
fn a_callback_is_an_optional_pointer() {
    assert_eq!(size_of::<vk::PFN_vkAllocationFunction>(), size_of::<usize>());
    assert!(vk::AllocationCallbacks::default().pfn_allocation.is_none());
}

#[test]
fn default_fills_s_type_at_every_depth() {
    let info = vk::ComputePipelineCreateInfo::default();
    assert_eq!(info.s_type, vk::StructureType::COMPUTE_PIPELINE_CREATE_INFO);
    assert_eq!(info.stage.s_type, vk::StructureType::PIPELINE_SHADER_STAGE_CREATE_INFO);
    assert!(info.p_next.is_null() && info.stage.p_name.is_null());
    let untagged = vk::AttachmentSampleLocationsEXT::default();
    assert_eq!(untagged.sample_locations_info.s_type, vk::StructureType::SAMPLE_LOCATIONS_INFO_EXT);
}
