//! Setters, above all what they do to counts.

use vk_bindings::vk::{self, Handle};

#[test]
fn values_booleans_references_and_strings() {
    let sampler = vk::SamplerCreateInfo::default().max_lod(2.0).anisotropy_enable(true);
    assert_eq!((sampler.max_lod, sampler.anisotropy_enable), (2.0, vk::TRUE));
    assert_eq!(sampler.anisotropy_enable(false).anisotropy_enable, vk::FALSE);

    let application = vk::ApplicationInfo::default().application_name(c"demo");
    // SAFETY: one string is a literal and the other is null.
    let names =
        unsafe { (application.application_name_as_c_str(), application.engine_name_as_c_str()) };
    assert_eq!(names, (Some(c"demo"), None));
    let instance = vk::InstanceCreateInfo::default().application_info(&application);
    assert_eq!(instance.p_application_info, &raw const application);
}

#[test]
fn a_slice_sets_its_pointer_and_its_count() {
    let buffers = [vk::CommandBuffer::null(); 3];
    let submit = vk::SubmitInfo::default().command_buffers(&buffers);
    assert_eq!((submit.command_buffer_count, submit.p_command_buffers), (3, buffers.as_ptr()));
    assert_eq!(submit.command_buffers(&[]).command_buffer_count, 0);
}

#[test]
fn a_handle_sets_its_object_type() {
    let name = vk::DebugUtilsObjectNameInfoEXT::default().object_handle(vk::Image::from_raw(9));
    assert_eq!((name.object_type, name.object_handle), (vk::ObjectType::IMAGE, 9));
}

#[test]
fn an_empty_optional_slice_is_null_and_leaves_a_shared_count_alone() {
    let colors = [vk::AttachmentReference::default(); 2];
    let subpass =
        vk::SubpassDescription::default().color_attachments(&colors).resolve_attachments(&[]);
    assert_eq!(
        (subpass.color_attachment_count, subpass.p_resolve_attachments.is_null()),
        (2, true)
    );

    let colors = [vk::AttachmentReference2::default(); 2];
    let subpass = vk::SubpassDescription2::default().color_attachments(&colors);
    let subpass = subpass.resolve_attachments(&colors).resolve_attachments(&[]);
    assert_eq!(
        (subpass.color_attachment_count, subpass.p_resolve_attachments.is_null()),
        (2, true)
    );

    let swapchains = [vk::SwapchainKHR::null()];
    let present = vk::PresentInfoKHR::default().swapchains(&swapchains).results(&mut []);
    assert_eq!((present.swapchain_count, present.p_results.is_null()), (1, true));

    let images = [vk::DescriptorImageInfo::default(); 3];
    let write = vk::WriteDescriptorSet::default().image_info(&images).buffer_info(&[]);
    assert_eq!((write.descriptor_count, write.p_buffer_info.is_null()), (3, true));
}

#[test]
fn an_empty_optional_slice_leaves_a_count_of_another_meaning_alone() {
    let binding =
        vk::DescriptorSetLayoutBinding::default().descriptor_count(4).immutable_samplers(&[]);
    assert_eq!((binding.descriptor_count, binding.p_immutable_samplers.is_null()), (4, true));

    let state = vk::PipelineMultisampleStateCreateInfo::default();
    let state = state.rasterization_samples(vk::SampleCountFlags::TYPE_4).sample_mask(&[]);
    assert_eq!((state.rasterization_samples.as_raw(), state.p_sample_mask.is_null()), (4, true));
}

#[test]
fn a_count_can_stand_without_a_slice() {
    let imageless = vk::FramebufferCreateInfo::default().attachment_count(2).attachments(&[]);
    assert_eq!((imageless.attachment_count, imageless.p_attachments.is_null()), (2, true));
    let dynamic = vk::PipelineViewportStateCreateInfo::default().viewport_count(1).viewports(&[]);
    assert_eq!((dynamic.viewport_count, dynamic.p_viewports.is_null()), (1, true));
    assert_eq!(vk::WriteDescriptorSet::default().descriptor_count(16).descriptor_count, 16);
}

#[test]
fn an_empty_slice_takes_back_the_count_that_its_predecessor_set() {
    let values = [vk::ClearValue::default(); 2];
    let begin = vk::RenderPassBeginInfo::default().clear_values(&values).clear_values(&[]);
    assert_eq!((begin.clear_value_count, begin.p_clear_values.is_null()), (0, true));
    let buffer = vk::BufferCreateInfo::default().queue_family_indices(&[0, 1]);
    assert_eq!(buffer.queue_family_indices(&[]).queue_family_index_count, 0);
}

/// A count left beside a null pointer would make the driver read from null.
#[test]
#[allow(deprecated)]
fn it_does_so_also_where_the_count_is_named_otherwise() {
    let formats = [vk::Format::R8_UNORM; 2];
    let rendering = vk::PipelineRenderingCreateInfo::default().color_attachment_formats(&formats);
    let area = vk::RenderingAreaInfo::default().color_attachment_formats(&formats);
    let layers = [c"layer".as_ptr()];
    let device = vk::DeviceCreateInfo::default().enabled_layer_names(&layers);
    let counts = [
        rendering.color_attachment_formats(&[]).color_attachment_count,
        area.color_attachment_formats(&[]).color_attachment_count,
        device.enabled_layer_names(&[]).enabled_layer_count,
    ];
    assert_eq!(counts, [0; 3]);
}

#[test]
fn a_count_is_in_the_unit_that_vulkan_wants() {
    assert_eq!(vk::ShaderModuleCreateInfo::default().code(&[0; 5]).code_size, 20);
    assert_eq!(vk::SpecializationInfo::default().data(&[0; 5]).data_size, 5);
    let state = vk::PipelineMultisampleStateCreateInfo::default();
    let state = state.rasterization_samples(vk::SampleCountFlags::TYPE_64).sample_mask(&[1, 2]);
    assert_eq!(state.rasterization_samples, vk::SampleCountFlags::TYPE_64);
    let version = [0; 2 * vk::UUID_SIZE];
    let info = vk::AccelerationStructureVersionInfoKHR::default().version_data(&version);
    assert_eq!(info.p_version_data.cast(), version.as_ptr());
}

#[test]
fn a_layer_setting_counts_values() {
    type Type = vk::LayerSettingTypeEXT;
    let count = |ty| vk::LayerSettingEXT::default().ty(ty).values(&[0; 16]).value_count;
    assert_eq!([Type::BOOL32, Type::INT32, Type::UINT32, Type::FLOAT32].map(count), [4; 4]);
    assert_eq!([Type::INT64, Type::UINT64, Type::FLOAT64].map(count), [2; 3]);
    assert_eq!(count(Type::STRING) as usize, 16 / size_of::<usize>());
    assert_eq!(vk::LayerSettingEXT::default().values_of(&[1.0_f64; 3]).value_count, 3);
}

#[test]
fn two_members_with_one_stripped_name_have_a_setter_each() {
    let geometries = [vk::AccelerationStructureGeometryKHR::default(); 2];
    let references = [&geometries[1]];
    let info = vk::AccelerationStructureBuildGeometryInfoKHR::default();
    let (direct, indirect) = (info.geometries(&geometries), info.geometries_ptrs(&references));
    assert_eq!((direct.geometry_count, direct.p_geometries), (2, geometries.as_ptr()));
    assert_eq!((indirect.geometry_count, indirect.pp_geometries), (1, references.as_ptr().cast()));
    assert!(direct.pp_geometries.is_null() && indirect.p_geometries.is_null());

    let usages = [vk::MicromapUsageEXT::default(); 3];
    let info = vk::MicromapBuildInfoEXT::default().usage_counts(&usages).usage_counts_ptrs(&[]);
    assert_eq!((info.usage_counts_count, info.pp_usage_counts.is_null()), (3, true));
}

#[test]
fn extents_convert() {
    let extent = vk::Extent2D { width: 3, height: 4 };
    assert_eq!(vk::Extent3D::from(extent), vk::Extent3D { width: 3, height: 4, depth: 1 });
    assert_eq!(
        vk::Rect2D::from(extent),
        vk::Rect2D { offset: vk::Offset2D { x: 0, y: 0 }, extent }
    );
}

#[test]
fn a_slice_sets_a_count_that_only_the_prose_ties_to_it() {
    let depths = [vk::Viewport::default(); 2];
    let info = vk::CommandBufferInheritanceViewportScissorInfoNV::default();
    assert_eq!(info.viewport_depths_slice(&depths).viewport_depth_count, 2);
}

#[test]
fn an_emptied_alternative_takes_back_the_count_unless_another_is_set() {
    let two = [vk::AccelerationStructureGeometryKHR::default(); 2];
    let build = vk::AccelerationStructureBuildGeometryInfoKHR::default();
    assert_eq!(build.geometries(&two).geometries(&[]).geometry_count, 0);
    assert_eq!(build.geometries(&two).geometries_ptrs(&[]).geometry_count, 2);
    // An inline uniform block has a count and none of the arrays.
    assert_eq!(
        vk::WriteDescriptorSet::default().descriptor_count(16).buffer_info(&[]).descriptor_count,
        16
    );
}

#[test]
fn a_typed_setter_of_a_layer_setting_sets_its_type() {
    type Type = vk::LayerSettingTypeEXT;
    let (setting, names) =
        (vk::LayerSettingEXT::default().ty(Type::INT64), vk::Names::from([c"error", c"warn"]));
    let settings = [
        (setting.values_bool32(&[vk::TRUE; 2]), Type::BOOL32),
        (setting.values_i32(&[1; 2]), Type::INT32),
        (setting.values_i64(&[1; 2]), Type::INT64),
        (setting.values_u32(&[1; 2]), Type::UINT32),
        (setting.values_u64(&[1; 2]), Type::UINT64),
        (setting.values_f32(&[1.0; 2]), Type::FLOAT32),
        (setting.values_f64(&[1.0; 2]), Type::FLOAT64),
        (setting.values_str(&names), Type::STRING),
    ];
    settings
        .iter()
        .for_each(|(setting, ty)| assert_eq!((setting.ty, setting.value_count), (*ty, 2)));
    assert_eq!(settings[7].0.p_values, names.as_ptr().cast());
}

#[test]
fn a_layer_setting_refuses_elements_of_another_size() {
    fn is_refused<T: std::panic::RefUnwindSafe>(ty: vk::LayerSettingTypeEXT, values: &[T]) -> bool {
        std::panic::catch_unwind(|| {
            vk::LayerSettingEXT::default().ty(ty).values_of(values).value_count
        })
        .is_err()
    }
    assert!(is_refused(vk::LayerSettingTypeEXT::STRING, &[c"error", c"warn"]));
    assert!(is_refused(vk::LayerSettingTypeEXT::BOOL32, &[true]));
    assert!(is_refused(vk::LayerSettingTypeEXT::UINT64, &[1_u32]));
    assert!(!is_refused(vk::LayerSettingTypeEXT::STRING, &[c"error".as_ptr()]));
}

#[test]
fn a_unions_constructor_sets_its_pointer() {
    let (sampler, range) = (vk::Sampler::null(), vk::DescriptorAddressInfoEXT::default());
    let mut moves = vk::ClusterAccelerationStructureMoveObjectsInputNV::default();
    let moves_address = (&raw mut moves).addr();
    let token = vk::IndirectCommandsIndexBufferTokenEXT::default();
    // SAFETY: each field that is read is the one that was set.
    unsafe {
        assert_eq!(vk::DescriptorDataEXT::sampler(&sampler).p_sampler, &raw const sampler);
        let data = vk::DescriptorDataEXT::storage_buffer(&range);
        assert_eq!(data.p_storage_buffer, &raw const range);
        let input = vk::ClusterAccelerationStructureOpInputNV::move_objects(&mut moves);
        assert_eq!(input.p_move_objects.addr(), moves_address);
        let layout = vk::IndirectCommandsLayoutTokenEXT::default().data_index_buffer(&token);
        assert_eq!(layout.data.p_index_buffer, &raw const token);
    }
}
