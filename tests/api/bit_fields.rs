//! Bit-fields: at C's offsets, and each with accessors that leave its neighbours alone.

use std::mem::{offset_of, transmute};
use vk_bindings::vk::{self, native};

#[test]
fn an_acceleration_structure_instance_has_the_c_layout() {
    type Instance = vk::AccelerationStructureInstanceKHR;
    assert_eq!(size_of::<Instance>(), 64);
    assert_eq!(offset_of!(Instance, acceleration_structure_reference), 56);

    let mut instance = Instance::default();
    instance.set_instance_custom_index(0x12_3456);
    instance.set_mask(0xAB);
    instance.set_instance_shader_binding_table_record_offset(0x65_4321);
    instance.set_flags(vk::GeometryInstanceFlagsKHR::FORCE_OPAQUE);
    // SAFETY: the structure is numbers without padding.
    let words: [u32; 16] = unsafe { transmute(instance) };
    assert_eq!(words[12..14], [0xAB12_3456, 0x0465_4321]);
    assert_eq!((instance.instance_custom_index(), instance.mask()), (0x12_3456, 0xAB));
    assert_eq!(instance.flags(), vk::GeometryInstanceFlagsKHR::FORCE_OPAQUE);
    assert_eq!(instance.instance_custom_index_and_mask, vk::Packed24_8::new(0x12_3456, 0xAB));
}

#[test]
fn a_packed_pair_drops_the_bits_that_do_not_fit() {
    let pair = vk::Packed24_8::new(u32::MAX, 1);
    assert_eq!((pair.low_24(), pair.high_8()), (0xFF_FFFF, 1));
}

#[test]
fn a_value_that_is_too_wide_spills_into_no_neighbour() {
    let mut info = vk::ClusterAccelerationStructureBuildTriangleClusterInfoNV::default();
    info.set_vertex_count(u32::MAX);
    assert_eq!(info.bits_1, vk::BitWord(0x1FF << 9));
    info.set_triangle_count(3);
    info.set_vertex_count(5);
    assert_eq!((info.triangle_count(), info.vertex_count(), info.index_type()), (3, 5, 0));
}

#[test]
fn a_video_flag_has_its_own_accessors() {
    let mut flags = native::StdVideoH264SpsFlags::default();
    flags.set_constraint_set0_flag(1);
    flags.set_frame_cropping_flag(u32::MAX);
    assert_eq!((flags.frame_cropping_flag(), flags.vui_parameters_present_flag()), (1, 0));
    assert_eq!(flags._bitfield_1.get(0, 16), 1 << 13 | 1);
    flags.set_frame_cropping_flag(0);
    assert_eq!(flags._bitfield_1.get(0, 16), 1);
    assert_eq!((size_of_val(&flags), align_of_val(&flags)), (4, 4));
}

#[test]
fn video_flags_can_be_packed_at_once() {
    type Flags = native::StdVideoEncodeH265ReferenceInfoFlags;
    let flags = Flags { _bitfield_1: Flags::new_bitfield_1(0, 1, 0x300), ..Default::default() };
    assert_eq!(flags._bitfield_1.get(0, 32), 0x300 << 2 | 0b10);
    assert_eq!((flags.unused_for_reference(), flags.reserved()), (1, 0x300));
}
