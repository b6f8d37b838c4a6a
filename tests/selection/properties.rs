//! What holds for any selection. The seeds are fixed, so every run tries the same ones.

use crate::cli;
use crate::conditions::with_providers;
use crate::support::check;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};
use std::collections::BTreeSet;
use vk_bindgen::{builder, Builder};

#[derive(Clone, Debug)]
struct Flags {
    minor: Option<u32>,
    extensions: Vec<String>,
}

impl Flags {
    fn builder(&self) -> Builder {
        self.extensions.iter().fold(
            self.minor.iter().fold(builder(), |builder, &minor| builder.api_version(1, minor)),
            Builder::extension,
        )
    }

    fn generate(&self) -> String {
        self.builder().no_docs().generate().unwrap().to_string()
    }
}

fn all_extensions() -> Vec<String> {
    names(cli!("list", "--json").json())
}

fn names(list: serde_json::Value) -> Vec<String> {
    list.as_array()
        .unwrap()
        .iter()
        .map(|entry| entry["name"].as_str().unwrap().to_owned())
        .collect()
}

fn for_random_selections(cases: u32, seed: u8, test: impl Fn(Flags)) {
    let extensions = prop::collection::vec(prop::sample::select(all_extensions()), 2..5);
    let flags = (prop::option::weighted(0.3, 0..5u32), extensions)
        .prop_map(|(minor, extensions)| Flags { minor, extensions });
    for_random(flags, cases, seed, test);
}

fn for_random(flags: impl Strategy<Value = Flags>, cases: u32, seed: u8, test: impl Fn(Flags)) {
    let config =
        Config { cases, failure_persistence: None, max_shrink_iters: 4, ..Config::default() };
    let mut runner =
        TestRunner::new_with_rng(config, TestRng::from_seed(RngAlgorithm::ChaCha, &[seed; 32]));
    let passes = |flags| {
        test(flags);
        Ok(())
    };
    runner.run(&flags, passes).unwrap();
}

/// Each declaration, without its value or body.
fn items(bindings: &str) -> BTreeSet<&str> {
    let public = bindings
        .lines()
        .map(str::trim)
        .filter(|line| line.starts_with("pub ") && !line.starts_with("pub use"));
    public.map(|line| line.split(['=', '(', '{', ';']).next().unwrap().trim()).collect()
}

#[test]
fn a_selection_is_closed() {
    // Whatever the closure missed would not resolve.
    for_random_selections(3, 1, |flags| drop(check(&flags.generate(), "", "2021").success()));
}

#[test]
fn the_order_of_the_flags_does_not_matter() {
    for_random_selections(4, 2, |flags| {
        let as_one_list = flags.extensions.iter().rev().cloned().collect::<Vec<_>>().join(",");
        assert!(flags.generate() == Flags { extensions: vec![as_one_list], ..flags }.generate());
    });
}

#[test]
fn adding_an_extension_removes_no_item() {
    for_random_selections(6, 3, |flags| {
        let (more, fewer) = (
            flags.generate(),
            Flags { extensions: flags.extensions[1..].to_vec(), ..flags }.generate(),
        );
        assert_eq!(items(&fewer).difference(&items(&more)).collect::<Vec<_>>(), [&""; 0]);
    });
}

#[test]
fn a_selection_has_what_the_xml_gives_its_version_and_extensions() {
    with_providers("vulkan", |providers| {
        let assert_provided = |flags: Flags| {
            let (minor, wanted) = (flags.minor.unwrap(), flags.extensions.join(","));
            let version = format!("1.{minor}");
            let list = cli!("list", "--json", "--api-version", version, "--extension", wanted);
            let bindings = flags.builder().generate().unwrap();
            // A warning says that an extension has raised the version.
            let raised = (minor..5).rfind(|newer| {
                bindings.warnings().concat().contains(&format!("needs Vulkan 1.{newer}"))
            });
            let extensions = names(list.json());
            providers.assert_provided(&bindings.to_string(), raised.unwrap_or(minor), &extensions);
        };
        let mut extensions = providers.in_conditions();
        let random = (0..5u32, prop::collection::vec(prop::sample::select(extensions.clone()), 8))
            .prop_map(|(minor, extensions)| Flags { minor: Some(minor), extensions });
        for_random(random, 4, 5, assert_provided);
        extensions.retain(|name| !providers.is_core(name));
        assert_provided(Flags { minor: Some(4), extensions });
    });
}

#[test]
fn everything_by_name_equals_no_selection() {
    // Only the order differs, since what was asked for by name comes first.
    let sorted_lines = |flags: Flags| {
        let mut lines: Vec<String> = flags.generate().lines().map(str::to_owned).collect();
        lines.sort_unstable();
        lines
    };
    assert!(
        sorted_lines(Flags { minor: Some(4), extensions: all_extensions() })
            == sorted_lines(Flags { minor: None, extensions: Vec::new() })
    );
}

#[test]
#[ignore = "compiles two dozen selections"]
fn a_sample_of_selections_compiles_with_documentation() {
    for_random_selections(24, 4, |flags| {
        drop(check(&flags.builder().generate().unwrap().to_string(), "", "2024").success())
    });
}

#[test]
#[ignore = "a sweep of about 490 selections; see docs/development.md"]
fn sweep_every_extension_and_version_alone() {
    let mut selections: Vec<Builder> =
        all_extensions().iter().map(|name| builder().extension(name)).collect();
    selections.extend((0..5).map(|minor| builder().api_version(1, minor)));
    selections.extend([builder().api("vulkansc"), builder().api("vulkansc").api_version(1, 0)]);
    let failure = |options: &Builder| {
        let run = check(&options.clone().generate().unwrap().to_string(), "", "2021");
        (run.code != Some(0)).then(|| format!("{options:?}\n{:.600}", run.stderr))
    };
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    let failures: Vec<String> = std::thread::scope(|scope| {
        let share = |part: usize| {
            selections.iter().skip(part).step_by(cores).filter_map(failure).collect::<Vec<_>>()
        };
        let threads: Vec<_> = (0..cores).map(|part| scope.spawn(move || share(part))).collect();
        threads.into_iter().flat_map(|thread| thread.join().unwrap()).collect()
    });
    assert!(
        failures.is_empty(),
        "{} of {} fail:\n{}",
        failures.len(),
        selections.len(),
        failures.join("\n")
    );
}
