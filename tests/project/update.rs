//! `update` follows the sources, and `update --check` tells when it is due.

use crate::project::{vk_bindgen, Project, ASH};
use crate::support::{assert_contains, assert_lacks, fixture, read, Run};

fn set_up() -> Project {
    let project = Project::new(ASH, "");
    project.init("").success();
    project
}

#[track_caller]
fn assert_due(project: &Project, words: &[&str]) {
    let run = project.unchanged_by(|it| it.run("update --check"));
    assert_eq!(run.code, Some(1), "{}", run.stderr);
    assert_contains(&run.stdout, words);
    project.run("update").success();
    assert_eq!(project.unchanged_by(|it| it.run("update --check")).success(), "");
}

#[test]
fn a_new_extension_is_added_below_the_users_entries_and_comments() {
    let project = set_up();
    project.edit(
        "vk-bindgen.toml",
        "extension = [\n",
        "extension = [\n  # Ours.\n  \"khr::shed\", # For tools.\n",
    );
    assert_due(&project, &["changed: patches"]);
    let before = project.read("vk-bindgen.toml");

    project.write("src/lib.rs", "pub use ash::vk::{GraftInfoACME, ShedInfoKHR};");
    assert_contains(&project.cargo("check").stderr, &["VK_ACME_grafting: run `vk-bindgen update`"]);
    assert_due(&project, &["VK_ACME_grafting (app uses `vk::GraftInfoACME`)"]);
    let expected = before.replace("For tools.\n", "For tools.\n  \"VK_ACME_grafting\",\n");
    assert_eq!(project.read("vk-bindgen.toml"), expected);
    project.assert_compiles();

    project.write("src/lib.rs", "");
    assert_contains(&project.unchanged_by(|it| it.run("update")).stderr, &["is up to date"]);
}

#[test]
fn a_new_dependency_brings_its_extensions_and_those_of_its_dependants() {
    let project = set_up();
    project.publish("base", "1.0.0", ASH, "pub use ash::{khr::shed, vk};");
    project.publish("indirect", "1.0.0", "base = \"1\"", "pub use base::vk::GraftInfoACME;");
    project.edit("Cargo.toml", ASH, &format!("{ASH}indirect = \"1\"\n"));
    assert_due(&project, &["out of date: Cargo.lock"]);
    assert_eq!(project.extensions(), ["VK_ACME_grafting", "VK_KHR_shed"]);
    project.assert_compiles();
}

#[test]
fn a_missing_crate_or_lock_file_is_due_and_comes_back() {
    let project = set_up();
    std::fs::remove_dir_all(project.path("patches")).unwrap();
    assert_due(&project, &["missing: patches"]);
    std::fs::remove_file(project.path("Cargo.lock")).unwrap();
    assert_due(&project, &["Cargo.lock"]);
    project.assert_compiles();
}

#[test]
fn the_lock_file_follows_a_new_release_of_the_registry() {
    let project = Project::new(ASH, "");
    project.write("vk.xml", &read(fixture("registries/small.xml")));
    project.run("init --registry vk.xml").success();
    project.edit("vk.xml", "VK_HEADER_VERSION</name> ", "VK_HEADER_VERSION</name> 987");
    assert_due(&project, &["Cargo.toml"]);
    assert_contains(&project.read("Cargo.lock"), &[".987"]);
    assert_lacks(&project.read("Cargo.lock"), &["1.3.281"]);
    project.assert_compiles();
}

#[test]
fn line_endings_alone_are_no_difference() {
    let project = set_up();
    let generate = |flags: &str| {
        let registry = fixture("registries/small.xml");
        let mut command = vk_bindgen(&project.path("."));
        Run::of(command.args(["generate", "--registry"]).arg(registry).args(flags.split(' ')))
    };
    generate("--out one.rs").success();
    let in_crate = ["Cargo.toml", "LICENSE-MIT", "src/lib.rs", "src/khr.rs"]
        .map(|name| format!("patches/ash/{name}"));
    for name in
        in_crate.iter().map(String::as_str).chain(["one.rs", "vk-bindgen.toml", "Cargo.lock"])
    {
        project.write(name, &project.read(name).replace('\n', "\r\n"));
    }
    project.run("update --check").success();
    project.unchanged_by(|it| it.run("update")).success();
    generate("--out one.rs --check").success();

    project.edit("one.rs", "pub mod shed", "pub mod shod");
    let report = generate("--out one.rs --check").stdout;
    let changed = Vec::from_iter(report.lines().filter(|line| line.starts_with(['+', '-'])));
    assert_eq!(changed.len(), 2, "{report}");
}
