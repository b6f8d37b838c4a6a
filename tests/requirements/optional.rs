//! Optional groups.

use crate::fake::{program, Fake};
use crate::support::assert_contains;

#[test]
fn a_group_is_enabled_whole_or_not_at_all() {
    let possible = program(1).features(&["wideLines", "timelineSemaphore"]);
    let impossible = program(1).extensions(&["VK_KHR_swapchain"]).features(&[
        "shaderInt8",
        "depthClamp",
        "logicOp",
    ]);
    let wanted = program(1).optional(&impossible).optional(&possible);
    let fake = Fake::full(1).without(&["depthClamp", "logicOp"]);
    fake.create(&wanted)
        .assert_is(&["VK_KHR_timeline_semaphore"], &["wideLines", "timelineSemaphore"]);

    let plan = fake.check(&wanted).unwrap();
    assert!(plan.includes(&possible.1) && !plan.includes(&impossible.1));
    assert_eq!(plan.instance_extensions().count(), 0);
    let [Err(unmet), Ok(())] = plan.optional() else { panic!("{plan:?}") };
    assert_contains(&unmet.to_string(), &["depthClamp", "logicOp"]);
}

#[test]
fn a_group_gives_way_to_what_is_required_and_to_earlier_groups() {
    let [density, rate] = ["fragmentDensityMap", "pipelineFragmentShadingRate"]
        .map(|name| program(3).features(&[name]));
    let required_last = program(3).optional(&density).features(&["pipelineFragmentShadingRate"]);
    assert!(!Fake::full(3).check(&required_last).unwrap().includes(&density.1));

    let created = Fake::full(3).create(&program(3).optional(&density).optional(&rate));
    created.assert_is(&["VK_EXT_fragment_density_map"], &["fragmentDensityMap"]);
}

#[test]
fn a_group_inside_a_group_needs_the_outer_one() {
    let inner = program(0).features(&["wideLines"]);
    let wanted = program(0).optional(&program(0).features(&["logicOp"]).optional(&inner));
    let enabled = |fake: Fake| -> Vec<_> {
        fake.check(&wanted).unwrap().optional().iter().map(Result::is_ok).collect()
    };
    assert_eq!(enabled(Fake::full(0)), [true, true]);
    assert_eq!(enabled(Fake::full(0).without(&["wideLines"])), [true, false]);
    assert_eq!(enabled(Fake::full(0).without(&["logicOp"])), [false, false]);
}

#[test]
fn a_groups_own_version_is_not_used() {
    let wanted = program(1).optional(&program(3).features(&["timelineSemaphore"]));
    Fake::full(3).create(&wanted).assert_is(&["VK_KHR_timeline_semaphore"], &["timelineSemaphore"]);
}
