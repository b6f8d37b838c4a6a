//! `vk::Chain`: its links are right whatever is done with it.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use vk_bindings::vk::{self, Chain, StructureType as Type, TaggedStructure};

type Root = vk::DeviceCreateInfo<'static>;
type Timeline<'a> = vk::PhysicalDeviceTimelineSemaphoreFeatures<'a>;
type Rendering<'a> = vk::PhysicalDeviceDynamicRenderingFeatures<'a>;
type Features<'a> = vk::PhysicalDeviceFeatures2<'a>;
/// A device may have several of these.
type Slots<'a> = vk::DevicePrivateDataCreateInfo<'a>;

/// The type and the first own member of everything behind `root`.
fn links(root: &vk::DeviceCreateInfo<'_>) -> Vec<(Type, u32)> {
    assert_eq!(root.s_type, Type::DEVICE_CREATE_INFO);
    // SAFETY: all of these types start with `s_type`, `p_next` and a `u32`, and that the links are alive is what is tested.
    let follow = |next: *const std::ffi::c_void| unsafe { next.cast::<Slots>().as_ref() };
    let all = std::iter::successors(follow(root.p_next), |link| follow(link.p_next));
    all.take(100).map(|link| (link.s_type, link.private_data_slot_request_count)).collect()
}

fn made_elsewhere() -> Chain<Root> {
    Chain::new(Root::default())
        .with(Timeline::default().timeline_semaphore(true))
        .with(Rendering::default())
}

#[test]
fn it_is_returned_cloned_and_shared() {
    let expected = [(Timeline::STRUCTURE_TYPE, 1), (Rendering::STRUCTURE_TYPE, 0)];
    let clone = Box::new(made_elsewhere().clone());
    std::thread::scope(|scope| {
        for _ in 0..2 {
            scope.spawn(|| assert_eq!(links(clone.root()), expected));
        }
    });
    assert!(format!("{clone:?}").starts_with("Chain [DEVICE_CREATE_INFO, PHYSICAL_DEVICE_TIMELINE"));
}

#[test]
fn a_queried_structure_moves_to_another_chain_without_its_links() {
    let mut query = Chain::new(vk::PhysicalDeviceFeatures2::default())
        .with(Timeline::default())
        .with(Rendering::default());
    // SAFETY: as a driver would, this writes the first structure of the chain.
    unsafe { (*query.root_mut().p_next.cast::<Timeline>()).timeline_semaphore = vk::TRUE };
    let device = Chain::new(Root::default()).with(*query.get::<Timeline>().unwrap());
    assert_eq!(links(device.root()), [(Timeline::STRUCTURE_TYPE, 1)]);
    drop(device);
    assert!(query.remove::<Timeline>().unwrap().p_next.is_null());
    assert!(query.get::<Timeline>().is_none());
}

#[test]
fn a_raw_chain_is_searched() {
    let chain = made_elsewhere();
    // SAFETY: the chain is alive.
    unsafe {
        assert!(vk::find_in_chain::<Rendering>(chain.root().p_next).is_some());
        assert_eq!(
            vk::find_in_chain::<Timeline>(chain.root().p_next).unwrap().timeline_semaphore,
            1
        );
        assert!(vk::find_in_chain::<Slots>(chain.root().p_next).is_none());
        assert!(vk::find_in_chain::<Slots>(std::ptr::null()).is_none());
    }
}

/// A chain as a driver has filled it, with `value` in the first member of each structure.
fn queried(value: u32) -> Chain<Features<'static>> {
    let mut chain = Chain::new(Features::default())
        .with(Rendering { dynamic_rendering: value, ..Default::default() })
        .with(Timeline { timeline_semaphore: value, ..Default::default() });
    chain.root_mut().features.robust_buffer_access = value;
    chain
}

#[test]
fn queried_features_are_all_enabled() {
    let device = Chain::new(Root::default()).with(Timeline::default()).with_chain(queried(1));
    let expected = [Timeline::STRUCTURE_TYPE, Features::STRUCTURE_TYPE, Rendering::STRUCTURE_TYPE];
    assert_eq!(links(device.root()), expected.map(|ty| (ty, 1)));
    // `with` goes on replacing the link that a structure comes with.
    let features = queried(1);
    let device = Chain::new(Root::default()).with(*features.root());
    assert_eq!(links(device.root()), [(Features::STRUCTURE_TYPE, 1)]);
}

#[test]
fn a_video_profile_keeps_its_codec() {
    type Conversion<'a> = vk::VideoEncodeProfileRgbConversionInfoVALVE<'a>;
    let profile = Chain::new(vk::VideoProfileInfoKHR::default())
        .with(vk::VideoEncodeH264ProfileInfoKHR::default().std_profile_idc(100))
        .with(Conversion::default().perform_encode_rgb_conversion(true));
    let pool = Chain::new(vk::QueryPoolCreateInfo::default()).with_chain(profile).clone();
    let profile = pool.get::<vk::VideoProfileInfoKHR>().unwrap();
    // SAFETY: the chain is alive.
    let codec = unsafe { vk::find_in_chain::<vk::VideoEncodeH264ProfileInfoKHR>(profile.p_next) };
    assert_eq!(codec.unwrap().std_profile_idc, 100);
    // This one extends only the profile.
    assert_eq!(pool.get_nested::<Conversion>().unwrap().perform_encode_rgb_conversion, vk::TRUE);
}

#[test]
fn a_copy_outlives_its_chain() {
    let copy = made_elsewhere().copy_of::<Timeline>().unwrap();
    assert_eq!((copy.timeline_semaphore, copy.p_next), (1, std::ptr::null_mut()));
}

#[test]
fn a_panic_in_an_update_changes_nothing() {
    let mut chain = made_elsewhere();
    let update =
        std::panic::AssertUnwindSafe(|| chain.update::<Timeline>(|_| panic!("on purpose")));
    assert!(std::panic::catch_unwind(update).is_err());
    assert_eq!(links(chain.root()), links(made_elsewhere().root()));
}

fn add_to_model(model: &mut Vec<(Type, u32)>, ty: Type, value: u32) {
    match model.iter_mut().find(|entry| entry.0 == ty && ty != Slots::STRUCTURE_TYPE) {
        Some(entry) => entry.1 = value,
        None => model.push((ty, value)),
    }
}

/// Does one step to the chain and to its model, a list of types and values.
macro_rules! step {
    ($ty:ident.$field:ident, $chain:ident, $model:ident, $action:ident, $value:ident) => {{
        let ty = $ty::STRUCTURE_TYPE;
        let index = $model.iter().position(|&(own, _)| own == ty);
        let wild = $ty { $field: $value, p_next: 0x10 as _, ..Default::default() };
        match ($action, index) {
            (0 | 1, Some(index)) if ty != Slots::STRUCTURE_TYPE => {
                let old = $chain.insert(wild).unwrap();
                assert_eq!((old.$field, old.p_next.is_null()), ($model[index].1, true));
                $model[index].1 = $value;
            }
            (0 | 1, _) => {
                assert!($chain.insert(wild).is_none());
                $model.push((ty, $value));
            }
            (2, _) => assert_eq!(
                $chain.remove::<$ty>().map(|old| old.$field),
                index.map(|index| $model.remove(index).1)
            ),
            (3, Some(index)) => {
                let found = $chain.get_mut::<$ty>().unwrap();
                *found = $ty {
                    s_type: Type::SUBMIT_INFO,
                    p_next: std::ptr::from_mut(found) as _,
                    ..wild
                };
                $model[index].1 = $value;
            }
            (4, _) => {
                *$chain.root_mut() =
                    Root { s_type: Type::SUBMIT_INFO, p_next: 0x10 as _, ..Root::DEFAULT }
            }
            (5, _) => std::mem::swap($chain.root_mut(), made_elsewhere().root_mut()),
            (6, _) => $chain = $chain.clone(),
            (7, _) => assert_eq!(links($chain.root_mut()), $model),
            (8, _) => assert_eq!(links($chain.root()), $model),
            (9, _) => {
                let copy = $chain.copy_of::<$ty>().map(|copy| (copy.$field, copy.p_next.is_null()));
                assert_eq!(copy, index.map(|index| ($model[index].1, true)));
            }
            (10, _) => {
                let was_found = $chain.update::<$ty>(|old| {
                    assert_eq!(
                        (old.$field, old.p_next.is_null()),
                        ($model[index.unwrap()].1, true)
                    );
                    $ty { s_type: Type::SUBMIT_INFO, ..wild }
                });
                assert_eq!(was_found, index.is_some());
                index.into_iter().for_each(|index| $model[index].1 = $value);
            }
            (11, _) => {
                $chain.update_root(|old| {
                    assert!(old.p_next.is_null() && old.s_type == Type::DEVICE_CREATE_INFO);
                    Root { p_next: 0x10 as _, queue_create_info_count: $value, ..old }
                });
                assert_eq!($chain.root().queue_create_info_count, $value);
            }
            (12, _) => {
                $chain = $chain.with_chain(Chain::new(wild));
                add_to_model(&mut $model, ty, $value);
            }
            (13, _) => {
                $chain = $chain.with_chain(queried($value));
                for ty in
                    [Features::STRUCTURE_TYPE, Rendering::STRUCTURE_TYPE, Timeline::STRUCTURE_TYPE]
                {
                    add_to_model(&mut $model, ty, $value);
                }
            }
            _ => assert_eq!(
                $chain.get::<$ty>().map(|found| found.$field),
                index.map(|index| $model[index].1)
            ),
        }
    }};
}

proptest! {
    #![proptest_config(Config { cases: 64, rng_seed: RngSeed::Fixed(16), failure_persistence: None, ..Config::default() })]

    #[test]
    fn it_behaves_as_a_list(steps in prop::collection::vec((0..15, 0..3, any::<u32>()), 0..40)) {
        let (mut chain, mut model) = (Chain::<Root>::default(), Vec::<(Type, u32)>::new());
        for (action, ty, value) in steps {
            match ty {
                0 => step!(Timeline.timeline_semaphore, chain, model, action, value),
                1 => step!(Rendering.dynamic_rendering, chain, model, action, value),
                _ => step!(Slots.private_data_slot_request_count, chain, model, action, value),
            }
        }
        assert_eq!(links(chain.root()), model);
    }
}
