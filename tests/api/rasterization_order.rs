//! The three rasterization order extensions, value by value.

use std::mem::offset_of;
use vk_bindings::vk::{self, TaggedStructure};
use vk_bindings::{amd, arm, ext};

type Order<'a> = vk::PipelineRasterizationStateRasterizationOrderAMD<'a>;
type Access<'a> = vk::PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT<'a>;

const IS_64_BIT: bool = cfg!(target_pointer_width = "64");

#[test]
fn the_amd_record() {
    use amd::rasterization_order::{EXTENSION, NAME, SPEC_VERSION};
    assert_eq!((NAME, SPEC_VERSION), (c"VK_AMD_rasterization_order", 1));
    assert_eq!(vk::AMD_RASTERIZATION_ORDER_EXTENSION_NAME, NAME);
    assert_eq!((EXTENSION.name, EXTENSION.number, EXTENSION.revision), (NAME, 19, 1));
    assert_eq!((EXTENSION.kind, EXTENSION.ratified), (vk::ExtensionKind::Device, false));
    assert_eq!((EXTENSION.author, EXTENSION.contact), ("AMD", "Daniel Rakos @drakos-amd"));
    assert_eq!((EXTENSION.depends, EXTENSION.promoted_to), (None, None));
}

#[test]
fn the_amd_enum() {
    assert_eq!(vk::RasterizationOrderAMD::STRICT.as_raw(), 0);
    assert_eq!(vk::RasterizationOrderAMD::RELAXED.as_raw(), 1);
    assert_eq!(vk::RasterizationOrderAMD::default(), vk::RasterizationOrderAMD::STRICT);
}

#[test]
fn the_amd_structure() {
    assert_eq!(Order::default().s_type.as_raw(), 1_000_018_000);
    assert_eq!(Order::STRUCTURE_TYPE.as_raw(), 1_000_018_000);
    let layout = (size_of::<Order>(), offset_of!(Order, rasterization_order));
    assert_eq!(layout, if IS_64_BIT { (24, 16) } else { (12, 8) });

    let mut order = Order::default();
    let state = vk::PipelineRasterizationStateCreateInfo::default().push_next(&mut order);
    assert_eq!(state.p_next, (&raw const order).cast());
}

#[test]
fn the_attachment_access_records() {
    let (newer, older) = (
        ext::rasterization_order_attachment_access::EXTENSION,
        arm::rasterization_order_attachment_access::EXTENSION,
    );
    assert_eq!((newer.name, newer.number), (c"VK_EXT_rasterization_order_attachment_access", 464));
    assert_eq!((older.name, older.number), (c"VK_ARM_rasterization_order_attachment_access", 343));
    assert_eq!((older.promoted_to, older.core_since), (newer.name.to_str().ok(), None));
}

#[test]
fn the_attachment_access_structure() {
    // This compiles only because the alias is the same type.
    let mut access: Access =
        vk::PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesARM::default();
    assert_eq!(access.s_type.as_raw(), 1_000_342_000);
    assert_eq!(
        access.s_type,
        vk::StructureType::PHYSICAL_DEVICE_RASTERIZATION_ORDER_ATTACHMENT_ACCESS_FEATURES_ARM
    );
    assert_eq!(size_of::<Access>(), if IS_64_BIT { 32 } else { 20 });

    let address = &raw mut access;
    assert_eq!(
        vk::PhysicalDeviceFeatures2::default().push_next(&mut access).p_next,
        address.cast()
    );
    let device = vk::DeviceCreateInfo::default().push_next(&mut access);
    assert_eq!(device.p_next, address.cast_const().cast());
}

#[test]
fn the_attachment_access_flags_have_both_names() {
    type Subpass = vk::SubpassDescriptionFlags;
    let color = Subpass::RASTERIZATION_ORDER_ATTACHMENT_COLOR_ACCESS_EXT;
    assert_eq!(color.as_raw(), 0x10);
    assert_eq!(color, Subpass::RASTERIZATION_ORDER_ATTACHMENT_COLOR_ACCESS_ARM);
}
