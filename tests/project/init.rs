//! `init` leaves each kind of project ready to build.

use crate::project::{manifest, Project, ASH};
use crate::support::{assert_contains, assert_lacks};

const PATCH: &str = "\n[patch.crates-io]\nash = { path = \"patches/ash\" }\n";
const USE: &str = "pub use ash::acme::grafting::NAME;";

fn workspace(root: &str, members: &[(&str, &str, &str)]) -> Project {
    let project = Project::empty();
    project.write("Cargo.toml", root);
    for (name, dependencies, code) in members {
        project.write(&format!("{name}/Cargo.toml"), &manifest(name, dependencies));
        project.write(&format!("{name}/src/lib.rs"), code);
    }
    project
}

#[test]
fn a_new_project_gets_the_dependency_and_every_choice_written_out() {
    let project = Project::new("", "");
    let run = project.init("");
    assert_eq!(
        run.stderr.replace('\\', "/"),
        "Patched ash with patches/ash in Cargo.toml\nAdded ash to the dependencies in Cargo.toml\n\
         Wrote vk-bindgen.toml\nWrote patches/ash\nUpdated Cargo.lock\n"
    );
    assert_eq!(run.success(), "");
    assert_eq!(project.read("Cargo.toml"), manifest("app", "ash = \"0.38\"\n") + PATCH);
    assert_contains(
        &project.read("vk-bindgen.toml"),
        &["\ncrate = \"patches/ash\"\ncompat = \"ash-0.38\"\napi = \"vulkan\"\napi-version = \"1.1\"\n"],
    );
    assert!(project.extensions().is_empty());
}

#[test]
fn the_published_ash_leaves_the_lock_file_and_the_manifest_keeps_its_layout() {
    for line_end in ["\n", "\r\n"] {
        let project = Project::new("", USE);
        let rest =
            format!("# Vulkan\n{ASH}\n[profile.dev]   # quick\ndebug   = false\n# The end.\n");
        let original = manifest("app", &rest).replace('\n', line_end);
        project.write("Cargo.toml", &original);
        project.cargo("fetch").success();
        assert_contains(&project.read("Cargo.lock"), &["1.3.281"]);

        project.init("").success();
        assert_eq!(project.read("Cargo.toml"), original + &PATCH.replace('\n', line_end));
        assert_lacks(&project.read("Cargo.lock"), &["1.3.281"]);
        project.assert_compiles();
    }
}

#[test]
fn a_second_init_changes_only_what_its_flags_add() {
    let project = Project::new(ASH, USE);
    project.init("").success();
    assert_contains(&project.unchanged_by(|it| it.run("init")).stderr, &["is up to date"]);
    project.unchanged_by(|it| it.init("")).success();
    project.run("init --extension VK_KHR_shed").success();
    assert_eq!(project.extensions(), ["VK_ACME_grafting", "VK_KHR_shed"]);
    project.unchanged_by(|it| it.run("init --standalone")).refusal(&["already patches ash"]);
    project.unchanged_by(|it| it.run("init --crate other")).refusal(&["already in patches"]);
}

#[test]
fn any_member_sets_up_the_root_even_if_every_folder_is_a_member() {
    let root =
        "[workspace]\nresolver = \"2\"\nmembers = [\"*\"]\nexclude = [\".cargo\", \"vendor\"]\n";
    let project = workspace(root, &[("game", "", ""), ("renderer", ASH, USE)]);
    project.init_in("game/src", "").success();
    assert_eq!(
        project.read("Cargo.toml"),
        root.replace("\"vendor\"", "\"vendor\", \"patches\"") + PATCH
    );
    assert_eq!(project.read("game/Cargo.toml"), manifest("game", ""));
    project.assert_compiles();
    project.unchanged_by(|it| it.run("update renderer --check")).success();
    project.unchanged_by(|it| it.init("")).success();
}

#[test]
fn the_dependency_goes_to_the_member_that_init_is_run_in() {
    let root = "[workspace]\nresolver = \"2\"\nmembers = [\"a\", \"b\"]\n";
    let project = workspace(root, &[("a", "", ""), ("b", "", "")]);
    project.unchanged_by(|it| it.init("")).refusal(&["in the member that should"]);
    project.init("b").success();
    assert_eq!(project.read("Cargo.toml"), root.to_owned() + PATCH);
    assert_eq!(project.read("b/Cargo.toml"), manifest("b", "ash = \"0.38\"\n"));
}

#[test]
fn the_crate_can_go_to_another_folder() {
    let project = Project::new(ASH, USE);
    project.init("--crate third-party/vulkan").success();
    assert_contains(&project.read("Cargo.toml"), &["path = \"third-party/vulkan\""]);
    assert!(!project.path("patches").exists());
    project.assert_compiles();
}

#[test]
fn an_older_ash_may_stay_beside_the_patch() {
    let project = Project::new(&format!("{ASH}old = \"1\"\n"), USE);
    project.publish("old", "1.0.0", "ash = \"0.37\"", "#[cfg(any())] use ash::vk::ShedInfoKHR;");
    project.cargo("fetch").success();
    project.init("").success();
    assert_contains(&project.read("Cargo.lock"), &["0.37.3"]);
    assert_eq!(project.extensions(), ["VK_ACME_grafting"]);
    project.assert_compiles();
}

#[test]
fn a_part_is_there_without_ashs_default_features() {
    let code =
        "pub fn same(a: ash::vk::Plot, b: ash::vk::Plot) -> impl Eq + std::hash::Hash { (a, b) }";
    let project = Project::new(ASH, code);
    project.init("--with compare").success();
    assert_contains(&project.read("vk-bindgen.toml"), &["with = [\"compare\"]"]);
    project.assert_compiles();
}

#[test]
fn a_scan_always_covers_the_whole_workspace() {
    let project = Project::new(&format!("{ASH}tools = \"1\"\n"), USE);
    project.publish("tools", "1.0.0", ASH, "pub use ash::khr::shed::NAME;");
    project.init("--scan src").success();
    assert_contains(&project.read("vk-bindgen.toml"), &["scan = [\"Cargo.toml\", \"src\"]"]);
    project.assert_compiles();
    project.unchanged_by(|it| it.run("update --check")).success();
}

#[test]
fn standalone_bindings_become_a_dependency_of_a_new_project() {
    let project = Project::new("", "pub use vk_bindings::acme::grafting::NAME;");
    project.init("--standalone").success();
    assert_eq!(
        project.read("Cargo.toml"),
        manifest("app", "vk-bindings = { path = \"vk-bindings\" }\n")
    );
    assert_lacks(&project.read("vk-bindgen.toml"), &["compat"]);
    assert_eq!(project.extensions(), ["VK_ACME_grafting"]);
    project.unchanged_by(|it| it.init("--standalone")).success();
}

#[test]
fn standalone_bindings_take_the_place_of_ash_in_each_member() {
    let root = format!(
        "[workspace]\nresolver = \"2\"\nmembers = [\"a\", \"b\"]\n[workspace.dependencies]\n{ASH}"
    );
    let own = format!("{ASH}tools = \"1\"\n");
    let project = workspace(&root, &[("a", "ash.workspace = true\n", USE), ("b", &own, USE)]);
    project.publish("tools", "1.0.0", ASH, "");
    let run = project.init("--standalone");
    assert_contains(&run.stderr, &["warning: ash is still used by tools"]);
    run.success();
    let replaced = "ash = { default-features = false, package = \"vk-bindings\", path = ";
    assert_contains(&project.read("Cargo.toml"), &[replaced, "exclude = [\"vk-bindings\"]"]);
    assert_contains(&project.read("b/Cargo.toml"), &[&format!("{replaced}\"../vk-bindings\" }}")]);
    project.assert_compiles();
}
