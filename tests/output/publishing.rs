//! From a registry to a packaged crate.

use crate::cli;
use crate::support::git_repository;
use crate::support::{assert_contains, cargo, fixture, read, release, root, scratch, write, Run};
use serde_json::{json, Value};
use std::path::Path;
use std::process::Command;

fn manifest(folder: &Path, name: &str) -> Value {
    let metadata =
        Run::of(cargo(folder).args(["metadata", "--no-deps", "--format-version=1"])).json();
    metadata["packages"]
        .as_array()
        .unwrap()
        .iter()
        .find(|package| package["name"] == name)
        .unwrap()
        .clone()
}

#[test]
fn a_maintainer_sets_the_package_without_editing_it() {
    let folder = scratch();
    let author = "A \"Quoted\" Team\n[evil]";
    let (dir, registry) = (folder.path(), fixture("small"));
    cli!(
        "generate",
        "--registry",
        registry,
        "--crate",
        dir,
        "--crate-name",
        "toy",
        "--crate-version",
        "2.1.0",
        "--crate-repository",
        "https://example.org/toy",
        "--crate-author",
        author
    )
    .success();
    let package = manifest(dir, "toy");
    let found = json!([
        package["version"],
        package["repository"],
        package["authors"],
        package["rust_version"],
        package["license"]
    ]);
    assert_eq!(
        found,
        json!(["2.1.0+1.0.7", "https://example.org/toy", [author], "1.85", "MIT OR Apache-2.0"])
    );
    assert_contains(&read(dir.join("NOTICE")), &["The Khronos Group"]);
}

#[test]
fn the_default_features_are_khr_ext_and_what_was_asked_for() {
    let features = &manifest(root(), "vk-bindings")["features"];
    assert_eq!(features["default"], json!(["loaded", "debug", "std", "ext", "khr"]));
    let vendors = features["all"].as_array().unwrap();
    let names = features.as_object().unwrap().keys();
    let others: Vec<_> = names.filter(|name| !vendors.contains(&json!(name))).collect();
    let parts = ["bytemuck", "compare", "layer", "owned", "requirements", "window"];
    let mut expected =
        [&["all", "debug", "default", "linked", "loaded", "std"][..], &parts].concat();
    expected.sort();
    assert_eq!(others, expected);
    assert!(features.as_object().unwrap().len() <= 300);

    let folder = scratch();
    cli!(
        "generate",
        "--extension",
        "VK_AMD_rasterization_order,VK_KHR_portability_subset",
        "--crate",
        folder.path()
    )
    .success();
    assert_eq!(
        manifest(folder.path(), "vk-bindings")["features"]["default"],
        json!(["loaded", "debug", "std", "amd", "khr", "provisional"])
    );
}

#[test]
fn check_reports_changed_missing_and_stale_files_and_writes_nothing() {
    let folder = scratch();
    let (dir, registry) = (folder.path(), fixture("small"));
    cli!("generate", "--registry", registry, "--crate", dir).success();
    assert_eq!(cli!("generate", "--registry", registry, "--crate", dir, "--check").success(), "");

    std::fs::rename(dir.join("src/acme.rs"), dir.join("src/old.rs")).unwrap();
    write(dir.join("src/ext.rs"), read(dir.join("src/ext.rs")).replace("= 1;", "= 9;"));
    let run = cli!("generate", "--registry", registry, "--crate", dir, "--check");
    assert_eq!(run.code, Some(1));
    assert_contains(
        &run.stdout,
        &[
            "missing: ",
            "acme.rs",
            "stale: ",
            "old.rs",
            "changed: ",
            "-    pub const SPEC_VERSION: u32 = 9;",
        ],
    );
    assert!(dir.join("src/old.rs").exists() && !dir.join("src/acme.rs").exists());
}

fn check_features(features: &[&str]) {
    for features in features {
        let arguments = [
            "rustc",
            "--profile=check",
            "-p",
            "vk-bindings",
            "--no-default-features",
            "--features",
            features,
            "--",
            "-Dwarnings",
        ];
        Run::of(cargo(root()).args(arguments)).success();
    }
}

#[test]
#[ignore = "checks the whole crate five times"]
fn the_crate_builds_with_a_sample_of_features() {
    check_features(&["", "amd", "nv,debug", "provisional", "loaded,linked"]);
}

#[test]
#[ignore = "a sweep of about 30 features; see docs/development.md"]
fn sweep_every_feature_alone() {
    let package = manifest(root(), "vk-bindings");
    check_features(
        &package["features"].as_object().unwrap().keys().map(String::as_str).collect::<Vec<_>>(),
    );
}

#[test]
#[ignore = "needs ../shared or VULKAN_DOCS"]
fn a_pipeline_follows_a_new_release() {
    let folder = scratch();
    let (dir, old, new) = (folder.path(), release("1.4.339"), release("1.4.360"));
    cli!("generate", "--registry", old, "--crate", dir).success();
    cli!("generate", "--registry", old, "--crate", dir, "--check").success();
    assert_eq!(cli!("generate", "--registry", new, "--crate", dir, "--check").code, Some(1));

    let report = cli!("diff", old, new, "--json").json();
    assert_eq!(
        json!([report["old"], report["new"], report["bump"]]),
        json!(["1.4.339", "1.4.360", "major"])
    );
    assert_contains(
        &report["extensions"]["added"].to_string(),
        &["VK_KHR_device_address_commands"],
    );

    cli!("generate", "--registry", new, "--crate", dir, "--crate-version", "0.2.0").success();
    let packaged = Run::of(cargo(dir).arg("package"));
    assert_contains(&packaged.stderr, &["Verifying vk-bindings v0.2.0+1.4.360"]);
    packaged.success();
}

#[test]
#[ignore = "needs git, and builds the tool twice"]
fn the_tool_installs_from_its_package_and_from_a_git_url() {
    let (repository, elsewhere) = (scratch(), scratch());
    let (url, elsewhere) = (git_repository(repository.path()), elsewhere.path());
    Run::of(cargo(repository.path()).args(["package", "-p", "vk-bindgen", "-p", "vk-bindings"]))
        .success();
    let package = format!(
        "{}/nested/package/vk-bindgen-{}.crate",
        env!("CARGO_TARGET_TMPDIR"),
        env!("CARGO_PKG_VERSION")
    );
    Run::of(Command::new("tar").current_dir(elsewhere).args([
        "-xzf",
        &package,
        "--strip-components=1",
    ]))
    .success();

    let expected = cli!("generate", "--extension", "VK_AMD_rasterization_order").success();
    for source in [["--path", "."], ["--git", &url]] {
        Run::of(
            cargo(elsewhere)
                .args([
                    "install",
                    "--debug",
                    "--locked",
                    "--force",
                    "--root=installed",
                    "vk-bindgen",
                ])
                .args(source),
        )
        .success();
        let mut installed = Command::new(elsewhere.join("installed/bin/vk-bindgen"));
        assert!(
            Run::of(installed.args(["generate", "--extension", "VK_AMD_rasterization_order"]))
                .success()
                == expected
        );
    }
}
