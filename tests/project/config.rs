//! `vk-bindgen.toml`: the files of earlier releases, and mistakes.

use crate::project::{Project, ASH};
use crate::support::{assert_contains, assert_lacks, fixture, read};

/// Returns a patched project with this `vk-bindgen.toml`.
fn with_config(config: &str) -> Project {
    let patch = "[patch.crates-io]\nash = { path = \"patches/ash\" }\n";
    let project = Project::new(&format!("{ASH}{patch}"), "");
    project.write("registry/vk.xml", &read(fixture("registries/small.xml")));
    project.write("vk-bindgen.toml", config);
    project
}

#[track_caller]
fn updated(config: &str, prepare: impl FnOnce(&Project)) -> Project {
    let project = with_config(config);
    prepare(&project);
    project.run("update").success();
    assert_eq!(project.read("vk-bindgen.toml"), config);
    project.run("update --check").success();
    project
}

#[test]
fn the_stored_file_for_a_crate_means_what_it_did() {
    let project = updated(include_str!("stored/0.1.2.toml"), |_| ());
    let library = project.read("patches/ash/src/lib.rs");
    let selection = "Selection: Vulkan 1.0, VK_ACME_*, VK_KHR_shed, without VK_ACME_espalier\n";
    assert_contains(&library, &[selection, "stand-in for ash"]);
    assert_lacks(&library, &["//!"]);
    assert_contains(
        &project.read("patches/ash/Cargo.toml"),
        &["version = \"0.38.1+", "https://example.org/bindings", "The Orchard Team"],
    );
    project.assert_compiles();
}

#[test]
fn the_stored_files_for_other_output_mean_what_they_did() {
    let source = |project: &Project| project.write("src/lib.rs", "vk::ShedInfoKHR; Entry");
    let file = updated(include_str!("stored/0.1.2-file.toml"), source).read("src/vulkan.rs");
    assert_contains(&file, &["what scanned sources use", "struct ShedInfoKHR", "fn linked()"]);

    let project = updated(include_str!("stored/0.1.2-add-on.toml"), |_| ());
    project.unchanged_by(|it| it.run("init")).refusal(&["it describes an add-on"]);
    let add_on = project.read("src/newer.rs");
    assert_contains(&add_on, &["add-on for ash", "PhysicalDeviceUnifiedImageLayoutsFeaturesKHR"]);

    let project =
        updated(include_str!("stored/0.1.2-build-script.toml"), Project::add_empty_generator);
    assert_contains(
        &project.read("patches/ash/Cargo.toml"),
        &["path = \"../../tools/vk-bindgen\""],
    );
}

#[test]
fn every_flag_of_generate_is_a_key() {
    let project = with_config("zzz = 1");
    let keys = project.run("update").stderr;
    let keys = Vec::from_iter(keys.split([' ', ',', '\n']));
    let help = project.run("generate --help").success();
    let options = help.lines().filter(|line| line.trim_start().starts_with('-'));
    let flags =
        Vec::from_iter(options.filter_map(|line| line.split_once("--")?.1.split(' ').next()));
    assert!(flags.len() > 15, "{help}");
    let without_key = Vec::from_iter(flags.into_iter().filter(|flag| !keys.contains(flag)));
    assert_eq!(without_key, ["help", "check"]);
}

#[test]
fn a_mistake_is_reported_with_its_line() {
    let start = "crate = \"patches/ash\"\ncompat = \"ash-0.38\"\nregistry = \"registry\"\n";
    for (line, message) in [
        ("extensions = []", ":4: unknown key `extensions`; did you mean extension?"),
        ("api_version = \"1.1\"", ":4: unknown key `api_version`; did you mean api-version?"),
        ("[selection]", ":4: unknown key `selection`"),
        ("api-version = 1.1", ":4: `api-version` must be a string such as \"1.3\""),
        ("extension = [1]", ":4: `extension` must be an array of strings"),
        ("[with]", ":4: `with` must be an array of strings"),
        ("no-docs = \"yes\"", ":4: `no-docs` must be true or false"),
        ("spec = []", ":4: `spec` must be a string"),
        ("foreign-type = [\"a\"]", ":4: `foreign-type` must be like"),
        ("with = [\"widow\"]", ":4: `widow` is not a known part"),
        ("crate-version = \"1\"", ":4: `1` is not a crate version"),
        ("extension = [\n\"VK_KHR_shed\",\n\"VK_KHR_shod\"]", ":6: registry"),
        ("extension = [", ":4: not valid TOML"),
        ("crate = \"again\"", ":4: not valid TOML: duplicate key"),
        ("out = \"a.rs\"", ": the keys `crate` and `out` exclude each other"),
        ("loader = \"linked\"", ": the key `loader` is for a single file"),
    ] {
        let project = with_config(&format!("{start}{line}"));
        let message = format!("error: vk-bindgen.toml{message}");
        for command in ["update", "init"] {
            project.unchanged_by(|it| it.run(command)).refusal(&[&message]);
        }
    }
    with_config("").run("update").refusal(&["the key `crate` is missing"]);
}
