//! Programs that were written against the released bindings compile against today's.

use crate::support::{cargo, root, scratch, write, Run};
use std::process::Command;

const RELEASE: &str = "7737c76";

/// What the programs are, and what they read while they compile.
const SOURCES: [&str; 7] = [
    "examples",
    "tests/api",
    "tests/driver",
    "tests/fake_driver",
    "tests/support",
    "vk.xml",
    "Cargo.lock",
];

fn manifest() -> String {
    let root = root().display();
    format!(
        r#"[package]
name = "released-programs"
edition = "2021"

[workspace]

[dependencies]
heck = "0.5"
png = "0.17"
roxmltree = "0.21"
serde_json = "1"
syn = {{ version = "2", default-features = false, features = ["full", "parsing"] }}
tempfile = "3"
vk-bindgen = {{ path = '{root}', default-features = false }}
vk-bindings = {{ path = '{root}/generated', features = ["all"] }}
"#
    )
}

#[test]
#[ignore = "needs git and the repository's history"]
fn the_released_tests_and_examples_still_compile() {
    let folder = scratch();
    let archive = folder.path().join("released.tar");
    let mut git = Command::new("git");
    git.current_dir(root()).args(["archive", "--output"]).arg(&archive).arg(RELEASE).args(SOURCES);
    Run::of(&mut git).success();
    Run::of(Command::new("tar").current_dir(folder.path()).arg("-xf").arg(archive)).success();
    write(folder.path().join("Cargo.toml"), manifest());

    let mut check = cargo(folder.path());
    check.args(["check", "--tests", "--examples", "--message-format=json"]);
    // The tests name the command's path, but they are not run.
    let run = Run::of(check.env("CARGO_BIN_EXE_vk-bindgen", "vk-bindgen"));
    let messages: Vec<serde_json::Value> =
        run.stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect();

    let is_released =
        |line: &&serde_json::Value| line["package_id"].to_string().contains("#released-programs");
    let complaints: String = (messages.iter().filter(is_released).map(|line| &line["message"]))
        .filter(|message| message["code"]["code"] != "deprecated")
        .filter_map(|message| message["rendered"].as_str())
        .collect();
    assert!(complaints.is_empty() && run.code == Some(0), "{complaints}{}", run.stderr);
    for target in ["api", "driver", "fake_driver", "compute", "device_report", "triangle"] {
        assert!(
            messages.iter().filter(is_released).any(|line| line["target"]["name"] == target),
            "{target}"
        );
    }
}
