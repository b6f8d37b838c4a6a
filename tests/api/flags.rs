//! Flags: their masks and their operators.

use std::collections::HashSet;
use vk_bindings::vk::{self, AccessFlags2, CullModeFlags as Cull};

#[test]
fn a_mask_of_several_bits_has_them_all() {
    assert_eq!(Cull::FRONT_AND_BACK.as_raw(), 3);
    assert_eq!(vk::StencilFaceFlags::FRONT_AND_BACK.as_raw(), 3);
    assert_eq!(vk::ShaderStageFlags::ALL_GRAPHICS.as_raw(), 0x1F);
    assert_eq!(vk::ShaderStageFlags::ALL.as_raw(), 0x7FFF_FFFF);
    assert_eq!(vk::ColorComponentFlags::RGBA.as_raw(), 0xF);
    assert_eq!([Cull::NONE, Cull::default()], [Cull::empty(); 2]);
}

#[test]
fn operators_work_bit_by_bit() {
    assert_eq!(Cull::FRONT | Cull::BACK, Cull::FRONT_AND_BACK);
    assert_eq!(Cull::FRONT_AND_BACK & Cull::BACK, Cull::BACK);
    assert_eq!(Cull::FRONT_AND_BACK ^ Cull::BACK, Cull::FRONT);
    assert_eq!((!Cull::FRONT).as_raw(), !1);

    let mut mode = Cull::FRONT;
    mode |= Cull::FRONT_AND_BACK;
    assert_eq!(mode, Cull::FRONT_AND_BACK);
    mode &= Cull::BACK;
    assert_eq!(mode, Cull::BACK);
    mode ^= Cull::FRONT_AND_BACK;
    assert_eq!(mode, Cull::FRONT);
}

#[test]
fn contains_wants_every_bit_and_intersects_any() {
    let (one, both) = (Cull::FRONT, Cull::FRONT_AND_BACK);
    assert_eq!((both.contains(one), one.contains(both)), (true, false));
    assert_eq!((one.intersects(both), one.intersects(Cull::BACK)), (true, false));
    assert_eq!((one.contains(Cull::NONE), one.intersects(Cull::NONE)), (true, false));
    assert_eq!((Cull::NONE.is_empty(), one.is_empty()), (true, false));
}

#[test]
fn the_high_half_of_wide_flags_survives() {
    let access = AccessFlags2::SHADER_STORAGE_WRITE | AccessFlags2::INDEX_READ;
    assert_eq!(access.as_raw(), 1 << 34 | 2);
    assert_eq!(access & !AccessFlags2::INDEX_READ, AccessFlags2::SHADER_STORAGE_WRITE);
}

#[test]
fn values_from_a_newer_driver_are_held_and_compared() {
    const NEWER: vk::Format = vk::Format::from_raw(1_999_999_000);
    assert_eq!(NEWER.as_raw(), 1_999_999_000);
    assert!(NEWER > vk::Format::R8_UNORM);
    assert_eq!(HashSet::from([NEWER, vk::Format::R8_UNORM, NEWER]).len(), 2);
    assert_eq!(((Cull::from_raw(0x100) | Cull::BACK) & !Cull::BACK).as_raw(), 0x100);
}
