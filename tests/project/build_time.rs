//! `init --build-script`, which commits no generated code.

use crate::project::{manifest, vk_bindgen, Project, ASH};
use crate::support::{assert_contains, assert_lacks, fixture, git_repository, root, scratch, Run};

fn init(source: &str) -> Project {
    let project = Project::online();
    project.write("Cargo.toml", &manifest("app", ASH));
    // One of ash's exported macros, which `include!` must not hide.
    project.write("src/lib.rs", "pub use ash::{acme::grafting::NAME, define_handle};");
    let mut command = vk_bindgen(&project.path("."));
    command.args(["init", "--build-script", source, "--registry"]);
    Run::of(command.arg(fixture("registries/small.xml"))).success();
    project
}

#[test]
#[ignore = "compiles the generator"]
fn the_bindings_are_generated_once_and_again_after_update() {
    let project = init(root().to_str().unwrap());
    assert_eq!(project.file_names("patches/ash"), ["Cargo.toml", "build.rs", "src"]);
    let first = project.cargo("check --locked");
    assert_lacks(&first.stderr, &["warning"]);
    first.success();

    project.write("src/lib.rs", "pub use ash::vk::{GraftInfoACME, Plot};");
    project.unchanged_by(|it| it.run("update")).success();
    let after_edit = project.cargo("check");
    assert_contains(&after_edit.stderr, &["Checking app"]);
    assert_lacks(&after_edit.stderr, &[" ash "]);

    project.write("src/lib.rs", "pub use ash::khr::shed;");
    assert_contains(&project.cargo("check").stderr, &["VK_KHR_shed: run `vk-bindgen update`"]);
    project.run("update").success();
    project.assert_compiles();

    project.edit("vk-bindgen.toml", "with =", "width =");
    assert_contains(&project.cargo("check").stderr, &["vk-bindgen.toml:7: unknown key `width`"]);
}

#[test]
#[ignore = "needs git, and cargo's package index"]
fn the_generator_can_come_from_git() {
    let repository = scratch();
    let url = git_repository(repository.path());
    let project = init(&url);
    assert_contains(&project.read("Cargo.lock"), &[&format!("git+{url}")]);
    project.unchanged_by(|it| it.run("update --check")).success();
}

#[test]
fn a_project_can_switch_to_a_build_script_and_back() {
    let project = Project::new(ASH, "pub use ash::khr::shed;");
    project.add_empty_generator();
    project.init("").success();
    let committed = project.file_names("patches/ash");
    project.run("init --build-script tools/vk-bindgen").success();
    assert_eq!(project.file_names("patches/ash"), ["Cargo.toml", "build.rs", "src"]);
    assert_eq!(project.file_names("patches/ash/src"), ["lib.rs"]);

    project.edit("vk-bindgen.toml", "build-script = ", "# ");
    project.run("update").success();
    assert_eq!(project.file_names("patches/ash"), committed);
    assert_lacks(&project.read("Cargo.lock"), &["vk-bindgen"]);
    project.assert_compiles();
}

#[test]
fn the_library_call_is_refused_outside_a_build_script() {
    let error = vk_bindgen::build_from_config("vk-bindgen.toml").unwrap_err();
    assert_contains(error.message(), &["only in a build script"]);
}
