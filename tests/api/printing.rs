//! `Debug`, `Display` and `Error`.

use crate::support::assert_contains;
use std::error::Error;
use std::fmt::Debug;
use vk_bindings::vk::{self, Handle};

fn debug(value: impl Debug) -> String {
    format!("{value:?}")
}

#[test]
fn an_enum_prints_its_name_or_its_number() {
    assert_eq!(debug(vk::RasterizationOrderAMD::RELAXED), "RELAXED");
    assert_eq!(debug(vk::ImageLayout::PRESENT_SRC_KHR), "PRESENT_SRC_KHR");
    assert_eq!(debug(vk::RasterizationOrderAMD::from_raw(7)), "7");
    assert_eq!(debug(vk::Result::from_raw(-77)), "-77");
    assert_eq!(format!("{:>8?}|", vk::Filter::LINEAR), "  LINEAR|");
}

#[test]
fn an_alias_prints_as_its_target() {
    assert_eq!(debug(vk::Result::ERROR_OUT_OF_POOL_MEMORY_KHR), "ERROR_OUT_OF_POOL_MEMORY");
    assert_eq!(debug(vk::AccessFlags2::SHADER_READ_KHR), "SHADER_READ");
}

#[test]
fn flags_print_their_bits_and_the_rest_as_a_number() {
    type Queue = vk::QueueFlags;
    assert_eq!(debug(Queue::COMPUTE | Queue::GRAPHICS), "GRAPHICS | COMPUTE");
    assert_eq!(debug(Queue::COMPUTE | Queue::from_raw(0xC000_0000)), "COMPUTE | 0xc0000000");
    assert_eq!(debug(Queue::from_raw(0x8000_0000)), "0x80000000");
    assert_eq!(debug(vk::AccessFlags2::SHADER_SAMPLED_READ), "SHADER_SAMPLED_READ");
}

#[test]
fn a_mask_prints_its_name_only_where_bits_cannot_say_it() {
    assert_eq!(debug(vk::CullModeFlags::FRONT_AND_BACK), "FRONT | BACK");
    assert_eq!(debug(vk::ShaderStageFlags::ALL), "ALL");
    assert_eq!(debug(vk::CullModeFlags::empty()), "NONE");
    assert_eq!(debug(vk::QueueFlags::empty()), "0x0");
}

#[test]
fn a_handle_prints_in_hexadecimal() {
    assert_eq!(debug(vk::Buffer::from_raw(0xBEEF)), "0xbeef");
    assert_eq!(format!("{:p}", vk::Device::from_raw(0x10)), "0x10");
}

#[test]
fn a_structure_prints_every_member_and_a_union_none() {
    assert_eq!(debug(vk::Extent2D { width: 3, height: 4 }), "Extent2D { width: 3, height: 4 }");
    assert_eq!(
        debug(vk::FenceCreateInfo::default().flags(vk::FenceCreateFlags::SIGNALED)),
        "FenceCreateInfo { s_type: FENCE_CREATE_INFO, p_next: 0x0, flags: SIGNALED }"
    );
    assert_eq!(debug(vk::ClearValue::default()), "ClearValue { .. }");
}

#[test]
fn a_fixed_array_prints_as_far_as_it_is_filled() {
    let mut properties = vk::ExtensionProperties::default().extension_name(c"VK_x").unwrap();
    assert_eq!(
        debug(properties),
        r#"ExtensionProperties { extension_name: "VK_x", spec_version: 0 }"#
    );
    properties.extension_name.fill(b'x' as _);
    assert_contains(&debug(properties), &["extension_name: (not terminated),"]);
    let group =
        vk::PhysicalDeviceGroupProperties::default().physical_devices(&[Handle::from_raw(1)]);
    assert_contains(&debug(group), &["physical_devices: [0x1],"]);
}

#[test]
fn printing_follows_no_pointer() {
    let info = vk::ApplicationInfo { p_application_name: 0x10 as _, ..Default::default() };
    assert_contains(&debug(info), &["p_application_name: 0x10,"]);
}

#[test]
fn a_result_is_an_error_with_a_meaning() {
    let error: Box<dyn Error + Send + Sync> = vk::Result::TIMEOUT.into();
    assert_eq!(
        error.to_string(),
        "TIMEOUT: A wait operation has not completed in the specified time"
    );
    assert_eq!(error.downcast_ref(), Some(&vk::Result::TIMEOUT));
    assert_contains(&vk::Result::ERROR_OUT_OF_DATE_KHR.to_string(), &["ERROR_OUT_OF_DATE_KHR"]);
    assert_eq!(vk::Result::from_raw(-77).to_string(), "-77");
}

#[test]
fn only_success_converts_to_ok() {
    assert_eq!(vk::Result::SUCCESS.result_with_success(1), Ok(1));
    for code in [vk::Result::SUBOPTIMAL_KHR, vk::Result::ERROR_DEVICE_LOST] {
        assert_eq!(code.result(), Err(code));
    }
}

#[test]
fn a_precision_rounds_floats_and_leaves_names_whole() {
    assert_eq!(format!("{:.1?}", (0.26, vk::Format::R8_UNORM)), "(0.3, R8_UNORM)");
}
