//! Bad input gets a clear error, and leaves the project as it was.

use crate::project::{manifest, Project, ASH};

#[track_caller]
fn assert_refused(project: &Project, flags: &str, words: &[&str]) {
    project.unchanged_by(|it| it.init(flags)).refusal(words);
}

#[test]
fn a_folder_without_a_good_manifest_is_refused() {
    let project = Project::empty();
    assert_refused(&project, "", &["no Cargo.toml", "cargo new"]);
    assert_refused(&project, "absent", &["absent: cannot open the folder"]);
    project.unchanged_by(|it| it.run("update")).refusal(&["no vk-bindgen.toml", "vk-bindgen init"]);
    project.write("Cargo.toml", "[package]\nname = \"app\"\nversion = 0.1.0\n");
    assert_refused(&project, "", &["Cargo.toml:3: not valid TOML"]);
    project.write("Cargo.toml", "[package]\nname = 1\n");
    assert_refused(&project, "", &["`cargo metadata` failed"]);
}

#[test]
fn bad_flags_of_init_are_refused() {
    let project = Project::new(ASH, "pub use ash::khr::shed;");
    project.cargo("fetch").success();
    assert_refused(
        &project,
        "--extension VK_KHR_shod",
        &["error: registry", "did you mean VK_KHR_shed"],
    );
    assert_refused(&project, "--with widow", &["error: `widow` is not a known part"]);
    assert_refused(&project, "--api-version 1.9", &["has no Vulkan 1.9"]);
    assert_refused(
        &project,
        "--exclude VK_KHR_*",
        &["app uses `khr::shed`, which needs the excluded VK_KHR_shed"],
    );
    assert_refused(&project, "--build-script nowhere", &["nowhere", "git URL"]);
    assert_refused(&project, "--build-script . --scan src", &["exclude each other"]);
    assert_refused(&project, "--crate src", &["lib.rs", "did not write"]);
    assert_refused(&project, "--crate .", &["did not write"]);
}

#[test]
fn a_patch_that_points_elsewhere_is_refused() {
    for target in ["path = \"../my-ash\"", "git = \"file:///my-ash\""] {
        let project = Project::new(&format!("{ASH}[patch.crates-io]\nash = {{ {target} }}\n"), "");
        assert_refused(&project, "", &["Cargo.toml", "already patched with", "my-ash"]);
    }
    let project = Project::new(ASH, "");
    project.init("").success();
    project.edit("Cargo.toml", "patches/ash", "my-ash");
    project.unchanged_by(|it| it.run("update")).refusal(&["already patched with my-ash"]);
    project.write("Cargo.toml", &manifest("app", ASH));
    project.unchanged_by(|it| it.run("update")).refusal(&["not patched", "vk-bindgen init"]);
}

#[test]
fn an_ash_that_cannot_be_replaced_is_refused() {
    let project = Project::new("ash = \"0.37\"\n", "");
    project.cargo("fetch").success();
    for flags in ["", "--standalone"] {
        assert_refused(&project, flags, &["app uses ash 0.37.3", "only ash 0.38"]);
    }
    let project = Project::new("ash = { path = \"vendor/ash-0.38.0+1.3.281\" }\n", "");
    assert_refused(&project, "", &["app uses ash 0.38.0 from a git repository or a folder"]);
}

#[test]
fn files_of_the_users_in_the_crates_folder_are_refused() {
    for name in ["Cargo.toml", "notes.txt", "src/lib.rs"] {
        let project = Project::new(ASH, "");
        project.write(&format!("patches/ash/{name}"), "# Mine.\n");
        assert_refused(&project, "", &["vk-bindgen did not write this", "--crate"]);
    }
}

#[test]
fn cargo_failing_halfway_undoes_everything() {
    let project = Project::new(ASH, "");
    project.cargo("fetch").success();
    project.edit("Cargo.toml", ASH, "ash = \"0.38\"\n");
    project.edit("vendor/libloading-0.8.9/Cargo.toml", "0.8.9", "0.1.0");
    assert_refused(&project, "", &["cargo keeps the published ash", "libloading"]);

    project.edit("Cargo.toml", "ash = ", "absent = \"1\"\nash = ");
    assert_refused(&project, "", &["`cargo update` failed", "absent"]);

    // Here cargo fails last of all, when the new crate and vk-bindgen.toml are written.
    let project = Project::new(ASH, "");
    project.init("").success();
    project.write("src/lib.rs", "pub use ash::khr::shed;");
    project.edit("vk-bindgen.toml", "with = []", "with = [\"window\"]");
    std::fs::remove_dir_all(project.path("vendor/raw-window-handle-0.6.2")).unwrap();
    project.unchanged_by(|it| it.run("update")).refusal(&["failed", "raw-window-handle"]);
}
