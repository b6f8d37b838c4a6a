//! Names that a careless rule would mangle. Each compiles only under the right name.

use vk_bindings::vk;

#[test]
fn bit_is_dropped_only_at_the_end_of_a_flag() {
    assert_eq!(vk::ShaderFloatControlsIndependence::TYPE_32_BIT_ONLY.as_raw(), 0);
    assert_eq!(
        vk::QueryResultStatusKHR::INSUFFICIENT_BITSTREAM_BUFFER_RANGE.as_raw(),
        -1_000_299_000
    );
    assert_eq!(vk::VideoEncodeFeedbackFlagsKHR::BITSTREAM_BYTES_WRITTEN.as_raw(), 2);
    assert_eq!(vk::VideoComponentBitDepthFlagsKHR::TYPE_10.as_raw(), 4);
    assert_eq!(vk::FormatFeatureFlags::BLIT_SRC.as_raw(), 0x400);
}

#[test]
fn only_the_types_own_tag_is_dropped() {
    assert_eq!(vk::PresentModeKHR::MAILBOX.as_raw(), 1);
    assert_eq!(vk::ColorSpaceKHR::DISPLAY_P3_NONLINEAR_EXT.as_raw(), 1_000_104_001);
    assert_eq!(vk::ImageLayout::PRESENT_SRC_KHR.as_raw(), 1_000_001_002);
    // These two end in a tag, or a word like one, that is no suffix.
    assert_eq!(vk::VendorId::MESA.as_raw(), 0x10005);
    assert_eq!(vk::DriverId::INTEL_OPEN_SOURCE_MESA.as_raw(), 6);
}

#[test]
fn a_leading_digit_gets_a_word_and_letters_go_upper_case() {
    assert_eq!(vk::ImageType::TYPE_2D.as_raw(), 1);
    assert_eq!(vk::SampleCountFlags::TYPE_64.as_raw(), 64);
    assert_eq!(vk::Format::ASTC_4X4_UNORM_BLOCK.as_raw(), 157);
}

#[test]
fn a_name_without_its_types_prefix_stays_whole() {
    assert_eq!(vk::StencilFaceFlags::STENCIL_FRONT_AND_BACK.as_raw(), 3);
    assert_eq!(vk::ColorSpaceKHR::COLORSPACE_SRGB_NONLINEAR, vk::ColorSpaceKHR::SRGB_NONLINEAR);
    // Here only the word breaks differ from the type's.
    assert_eq!(vk::HdrSmpteSt209450PowerPreferenceGOOGLE::LOW_POWER.as_raw(), 1);
}

#[test]
fn every_kind_of_alias_is_there() {
    let flags: vk::AccessFlags2 = vk::AccessFlags2KHR::SHADER_READ_KHR;
    assert_eq!(flags, vk::AccessFlags2::SHADER_READ);
    let handle: vk::PrivateDataSlot = vk::PrivateDataSlotEXT::null();
    assert_eq!(handle, vk::PrivateDataSlot::null());
    assert_eq!(vk::LUID_SIZE_KHR, vk::LUID_SIZE);
    let command: Option<vk::PFN_vkCmdEndRendering> = None::<vk::PFN_vkCmdEndRenderingKHR>;
    assert!(command.is_none());
}

#[test]
fn members_are_in_snake_case_and_no_keyword() {
    assert_eq!(vk::DescriptorPoolSize::default().ty, vk::DescriptorType::SAMPLER);
    assert_eq!(vk::PhysicalDeviceLimits::default().max_image_dimension2_d, 0);
    assert_eq!(vk::PhysicalDeviceFeatures::default().texture_compression_astc_ldr, vk::FALSE);
}
