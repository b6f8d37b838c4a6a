//! Programs and crate folders from earlier releases work with today's generator.

use crate::cli;
use crate::support::{cargo, read, root, scratch, write, Run};
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::process::Command;

/// An earlier release, and the programs in it that use the bindings.
struct Release {
    commit: &'static str,
    /// The features of `vk-bindings` that its tests enable.
    features: &'static [&'static str],
    /// Its test targets that use the generated crate.
    tests: &'static [&'static str],
    /// Its examples that are packages of their own, with a build script.
    packages: &'static [&'static str],
}

const V0_1_0: Release = Release {
    commit: "7737c76",
    features: &["all"],
    tests: &["api", "driver", "fake_driver"],
    packages: &["build-script"],
};

const V0_1_1: Release = Release {
    commit: "8a754f5",
    features: &["all", "compare", "requirements", "window"],
    tests: &["api", "driver", "fake_driver", "requirements"],
    packages: &["build-script", "window"],
};

const EXAMPLES: [&str; 3] = ["compute", "device_report", "triangle"];

impl Release {
    /// Extracts `paths` from the release's commit into a new temporary folder.
    fn extract(&self, paths: &[&str]) -> tempfile::TempDir {
        let folder = scratch();
        let archive = folder.path().join("released.tar");
        let mut git = Command::new("git");
        git.current_dir(root()).args(["archive", "--output"]).arg(&archive);
        Run::of(git.arg(self.commit).args(paths)).success();
        Run::of(Command::new("tar").current_dir(&folder).args(["-xf", "released.tar"])).success();
        folder
    }

    /// Returns a manifest that builds the release's tests and examples against this checkout.
    fn manifest(&self) -> String {
        let (root, features) = (root().display(), self.features);
        format!(
            r#"[package]
name = "released-programs"
edition = "2021"

[workspace]

[dependencies]
heck = "0.5"
png = "0.17"
proptest = {{ version = "1.6", default-features = false, features = ["std"] }}
raw-window-handle = "0.6"
roxmltree = "0.21"
serde_json = "1"
syn = {{ version = "2", default-features = false, features = ["full", "parsing"] }}
tempfile = "3"
vk-bindgen = {{ path = '{root}', default-features = false }}
vk-bindings = {{ path = '{root}/generated', features = {features:?} }}
"#
        )
    }

    fn assert_programs_compile(&self) {
        let tests: Vec<String> = self.tests.iter().map(|name| format!("tests/{name}")).collect();
        // The tests include the registry and one table from the generator's sources.
        let mut paths = vec!["examples", "tests/support", "generator", "vk.xml", "Cargo.lock"];
        paths.extend(tests.iter().map(String::as_str));
        let folder = self.extract(&paths);
        write(folder.path().join("Cargo.toml"), self.manifest());
        let checked = check(folder.path(), &["--tests", "--examples"]);
        for target in self.tests.iter().chain(&EXAMPLES) {
            assert!(checked.contains(*target), "{target} was not checked");
        }

        for name in self.packages {
            let package = folder.path().join("examples").join(name);
            let manifest = read(package.join("Cargo.toml"));
            let this_checkout = format!("'{}'", root().display());
            write(package.join("Cargo.toml"), manifest.replace("\"../..\"", &this_checkout));
            assert!(check(&package, &[]).contains(&format!("{name}-example")), "{name}");
        }
    }
}

/// Runs `cargo check`, and returns the names of the targets that it checked in `package`.
///
/// Panics if the package has an error, or a warning other than a deprecation.
fn check(package: &Path, arguments: &[&str]) -> BTreeSet<String> {
    let mut check = cargo(package);
    check.args(["check", "--message-format=json"]).args(arguments);
    // The tests name the command's path, but they are not run.
    let run = Run::of(check.env("CARGO_BIN_EXE_vk-bindgen", "vk-bindgen"));
    let manifest = package.join("Cargo.toml");
    let lines: Vec<serde_json::Value> = (run.stdout.lines())
        .map(|line| serde_json::from_str::<serde_json::Value>(line).unwrap())
        .filter(|line| line["manifest_path"].as_str().map(Path::new) == Some(&manifest))
        .collect();

    let diagnostics: String = (lines.iter().map(|line| &line["message"]))
        .filter(|message| message["code"]["code"] != "deprecated")
        .filter_map(|message| message["rendered"].as_str())
        .collect();
    assert!(diagnostics.is_empty() && run.code == Some(0), "{diagnostics}{}", run.stderr);
    lines.iter().filter_map(|line| line["target"]["name"].as_str()).map(str::to_owned).collect()
}

/// Returns the path of every file and folder under `folder`, relative to it.
fn entries(folder: &Path) -> BTreeSet<PathBuf> {
    let (mut found, mut pending) = (BTreeSet::new(), vec![folder.to_owned()]);
    while let Some(current) = pending.pop() {
        for entry in std::fs::read_dir(current).unwrap() {
            let path = entry.unwrap().path();
            found.insert(path.strip_prefix(folder).unwrap().to_owned());
            if path.is_dir() {
                pending.push(path);
            }
        }
    }
    found
}

#[test]
#[ignore = "needs git, tar and the repository's history"]
fn the_tests_and_examples_of_0_1_0_still_compile() {
    V0_1_0.assert_programs_compile();
}

#[test]
#[ignore = "needs git, tar and the repository's history"]
fn the_tests_and_examples_of_0_1_1_still_compile() {
    V0_1_1.assert_programs_compile();
}

#[test]
#[ignore = "needs git, tar and the repository's history"]
fn the_crate_folder_of_each_release_regenerates() {
    const USERS_FILE: &str = "src/notes.rs";
    let fresh = scratch();
    cli!("generate", "--crate", fresh.path()).success();
    write(fresh.path().join(USERS_FILE), "// mine");
    let expected = entries(fresh.path());

    for release in [V0_1_0, V0_1_1] {
        let folder = release.extract(&["generated"]);
        let old_crate = folder.path().join("generated");
        write(old_crate.join(USERS_FILE), "// mine");
        cli!("generate", "--crate", old_crate).success();

        assert_eq!(entries(&old_crate), expected, "{}", release.commit);
        for file in expected.iter().filter(|entry| old_crate.join(entry).is_file()) {
            let is_same = read(old_crate.join(file)) == read(fresh.path().join(file));
            assert!(is_same, "{}: {} differs", release.commit, file.display());
        }
    }
}
