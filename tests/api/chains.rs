//! `push_next` and `push_chain`: no link is lost, and safe code follows no pointer.

use vk_bindings::vk::{self, StructureType as Type, TaggedStructure};

type Features<'a> = vk::PhysicalDeviceFeatures2<'a>;
type Features11<'a> = vk::PhysicalDeviceVulkan11Features<'a>;
type Features12<'a> = vk::PhysicalDeviceVulkan12Features<'a>;
type Features13<'a> = vk::PhysicalDeviceVulkan13Features<'a>;

/// The `s_type` of everything behind `head`.
fn chain_of(head: &impl TaggedStructure) -> Vec<Type> {
    let head = std::ptr::from_ref(head).cast::<vk::BaseInStructure<'_>>();
    // SAFETY: every structure starts like this one, and the tests keep all of a chain alive.
    let links = unsafe { std::iter::successors(head.as_ref(), |link| link.p_next.as_ref()) };
    links.skip(1).take(10).map(|link| link.s_type).collect()
}

#[test]
fn each_structure_goes_to_the_front() {
    let (mut first, mut second) = (Features11::default(), Features12::default());
    let device = vk::DeviceCreateInfo::default().push_next(&mut first).push_next(&mut second);
    assert_eq!(chain_of(&device), [Features12::STRUCTURE_TYPE, Features11::STRUCTURE_TYPE]);
}

#[test]
fn a_structure_both_extends_and_is_extended() {
    let (mut inner, mut last) = (Features11::default(), Features12::default());
    let mut features = Features::default().push_next(&mut inner);
    let device = vk::DeviceCreateInfo::default().push_next(&mut features).push_next(&mut last);
    assert_eq!(
        chain_of(&device),
        [Features12::STRUCTURE_TYPE, Features::STRUCTURE_TYPE, Features11::STRUCTURE_TYPE]
    );

    let mut usage = vk::VideoDecodeUsageInfoKHR::default();
    let mut profile = vk::VideoProfileInfoKHR::default().push_next(&mut usage);
    let pool = vk::QueryPoolCreateInfo::default().push_next(&mut profile);
    assert_eq!(chain_of(&pool), [Type::VIDEO_PROFILE_INFO_KHR, Type::VIDEO_DECODE_USAGE_INFO_KHR]);
}

#[test]
fn a_trait_object_can_be_pushed() {
    let (mut first, mut second) = (Features11::default(), Features12::default());
    let chosen: [&mut dyn vk::ExtendsDeviceCreateInfo; 2] = [&mut first, &mut second];
    let device = chosen.into_iter().fold(Default::default(), vk::DeviceCreateInfo::push_next);
    assert_eq!(chain_of(&device), [Features12::STRUCTURE_TYPE, Features11::STRUCTURE_TYPE]);
}

#[test]
fn push_next_follows_no_pointer() {
    let nowhere = 0x10 as *mut std::ffi::c_void;
    let mut next = Features11 { p_next: nowhere, ..Default::default() };
    let _ = Features::default().push_next(&mut next);
    assert_eq!(next.p_next, nowhere);

    let mut next = Features11::default();
    let _ = Features { p_next: nowhere, ..Default::default() }.push_next(&mut next);
    assert_eq!(next.p_next, nowhere);
}

#[test]
#[should_panic(expected = "join them with `with_chain`, use the unsafe method `push_chain`")]
fn push_next_refuses_two_chains() {
    let (mut inner, mut earlier) = (Features11::default(), Features12::default());
    let mut features = Features::default().push_next(&mut inner);
    let _ = vk::DeviceCreateInfo::default().push_next(&mut earlier).push_next(&mut features);
}

#[test]
fn push_chain_joins_them() {
    let (mut last, mut middle) = (Features11::default(), Features12::default());
    let mut earlier = Features13::default();
    let mut features = Features::default().push_next(&mut last).push_next(&mut middle);
    let device = vk::DeviceCreateInfo::default().push_next(&mut earlier);
    // SAFETY: all of the chain is alive.
    let device = unsafe { device.push_chain(&mut features) };
    assert_eq!(
        chain_of(&device),
        [
            Features::STRUCTURE_TYPE,
            Features12::STRUCTURE_TYPE,
            Features11::STRUCTURE_TYPE,
            Features13::STRUCTURE_TYPE
        ]
    );
}

#[test]
#[cfg_attr(not(debug_assertions), ignore = "chains are checked only with debug assertions")]
#[should_panic(expected = "forms a loop")]
fn push_chain_does_not_hang_on_a_loop() {
    let mut looped = Features11::default();
    looped.p_next = (&raw mut looped).cast();
    // SAFETY: all of the chain is alive.
    let _ = unsafe { Features::default().push_chain(&mut looped) };
}
