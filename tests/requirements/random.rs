//! Random requirements on random devices.

use crate::fake::{self, program, Fake, Program};
use crate::validity::FORBIDDEN;
use crate::xml;
use proptest::prelude::*;
use proptest::sample::subsequence;

pub fn config(cases: u32) -> ProptestConfig {
    let rng_seed = proptest::test_runner::RngSeed::Fixed(17);
    ProptestConfig { cases, rng_seed, failure_persistence: None, ..ProptestConfig::default() }
}

/// A few of all features and extensions, and a few of those that some rule is about.
fn names(most: usize) -> impl Strategy<Value = Vec<&'static str>> {
    let all: Vec<_> = xml::features().into_iter().chain(xml::device_extensions()).collect();
    let is_in_rule = |name: &&str| FORBIDDEN.iter().any(|rule| rule.1.contains(name));
    let in_rules: Vec<_> = all.iter().copied().filter(is_in_rule).collect();
    (subsequence(all, 0..most), subsequence(in_rules, 0..most))
        .prop_map(|(some, more)| [some, more].concat())
}

fn asking(minor: u32, names: &[&str]) -> Program {
    let (extensions, features): (Vec<_>, Vec<_>) =
        names.iter().partition(|name| name.starts_with("VK_"));
    program(minor).extensions(&extensions).features(&features)
}

proptest! {
    #![proptest_config(config(200))]

    #[test]
    fn a_plan_is_valid_and_has_all_that_it_says(
        (of_program, of_device) in (0..=4u32, 0..=4u32),
        lacking in names(8),
        required in names(3),
        groups in prop::collection::vec(names(3), 0..8),
    ) {
        let fake = Fake::full(of_device).without(&lacking);
        let wanted = asking(of_program, &required);
        let with_groups = groups.iter().fold(wanted.clone(), |all, group| all.optional(&asking(0, group)));
        let outcome = fake.check(&with_groups);
        if let Ok(plan) = &outcome {
            let created = fake::create(plan, &Default::default()).unwrap().1;
            assert!(plan.extensions().map(|name| name.to_str().unwrap()).eq(&created.extensions));
            let enabled = groups.iter().zip(plan.optional()).filter(|(_, outcome)| outcome.is_ok());
            for name in enabled.flat_map(|(group, _)| group).chain(&required) {
                let is_there = plan.features().any(|own| own == *name) || created.has_extension(name);
                assert!(is_there || lacking.contains(name) && name.starts_with("VK_"), "{name}");
            }
        }
        assert_eq!(outcome.err(), fake.check(&wanted).err(), "an optional group made a difference");
    }
}
