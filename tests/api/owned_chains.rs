//! `vk::Chain`: its links are right whatever is done with it.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use vk_bindings::vk::{self, Chain, StructureType as Type, TaggedStructure};

type Root = vk::DeviceCreateInfo<'static>;
type Timeline<'a> = vk::PhysicalDeviceTimelineSemaphoreFeatures<'a>;
type Rendering<'a> = vk::PhysicalDeviceDynamicRenderingFeatures<'a>;
/// A device may have several of these.
type Slots<'a> = vk::DevicePrivateDataCreateInfo<'a>;

/// The type and the first own member of everything behind `root`.
fn links(root: &vk::DeviceCreateInfo<'_>) -> Vec<(Type, u32)> {
    assert_eq!(root.s_type, Type::DEVICE_CREATE_INFO);
    // SAFETY: the three types have one layout, and that the links are alive is what is tested.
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

/// Does one step to the chain and to its model, a list of types and values.
macro_rules! step {
    ($ty:ident.$field:ident, $chain:ident, $model:ident, $action:ident, $value:ident) => {{
        let ty = $ty::STRUCTURE_TYPE;
        let place = $model.iter().position(|&(own, _)| own == ty);
        let wild = $ty { $field: $value, p_next: 0x10 as _, ..Default::default() };
        match ($action, place) {
            (0 | 1, Some(place)) if ty != Slots::STRUCTURE_TYPE => {
                let old = $chain.insert(wild).unwrap();
                assert_eq!((old.$field, old.p_next.is_null()), ($model[place].1, true));
                $model[place].1 = $value;
            }
            (0 | 1, _) => {
                assert!($chain.insert(wild).is_none());
                $model.push((ty, $value));
            }
            (2, _) => assert_eq!(
                $chain.remove::<$ty>().map(|old| old.$field),
                place.map(|place| $model.remove(place).1)
            ),
            (3, Some(place)) => {
                let held = $chain.get_mut::<$ty>().unwrap();
                *held = $ty {
                    s_type: Type::SUBMIT_INFO,
                    p_next: std::ptr::from_mut(held) as _,
                    ..wild
                };
                $model[place].1 = $value;
            }
            (4, _) => {
                *$chain.root_mut() =
                    Root { s_type: Type::SUBMIT_INFO, p_next: 0x10 as _, ..Root::DEFAULT }
            }
            (5, _) => std::mem::swap($chain.root_mut(), made_elsewhere().root_mut()),
            (6, _) => $chain = $chain.clone(),
            (7, _) => assert_eq!(links($chain.root_mut()), $model),
            (8, _) => assert_eq!(links($chain.root()), $model),
            _ => assert_eq!(
                $chain.get::<$ty>().map(|held| held.$field),
                place.map(|place| $model[place].1)
            ),
        }
    }};
}

proptest! {
    #![proptest_config(Config { cases: 64, rng_seed: RngSeed::Fixed(16), failure_persistence: None, ..Config::default() })]

    #[test]
    fn it_behaves_as_a_list(steps in prop::collection::vec((0..10, 0..3, any::<u32>()), 0..40)) {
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
