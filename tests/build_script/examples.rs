//! The library in a `build.rs`, and the examples on bindings scanned from them.

use crate::support::{
    assert_contains, cargo, check, git_repository, read, root, scratch, write, Run,
};
use vk_bindgen::builder;

#[test]
fn two_selections_live_in_one_crate() {
    let generate = |name| builder().extension(name).no_docs().generate().unwrap().to_string();
    let second = format!("pub mod second {{ {} }}", generate("VK_KHR_surface"));
    let both = "pub const BOTH: [u32; 2] = [bindings::amd::buffer_marker::SPEC_VERSION, second::khr::surface::SPEC_VERSION];";
    check(&generate("VK_AMD_buffer_marker"), &format!("{second}\n{both}"), "2021").success();
}

#[test]
fn an_unchanged_file_is_left_untouched() {
    let folder = scratch();
    let path = folder.path().join("vulkan.rs");
    let bindings = builder().extension("VK_KHR_surface").generate().unwrap();
    bindings.write_to_file(&path).unwrap();
    std::fs::File::options()
        .write(true)
        .open(&path)
        .unwrap()
        .set_modified(std::time::UNIX_EPOCH)
        .unwrap();
    bindings.write_to_file(&path).unwrap();
    assert_eq!(path.metadata().unwrap().modified().unwrap(), std::time::UNIX_EPOCH);
}

#[test]
fn without_default_features_there_are_four_dependencies() {
    let tree = [
        "tree",
        "--no-default-features",
        "-p",
        "vk-bindgen",
        "--edges=normal",
        "--depth=1",
        "--prefix=none",
    ];
    let tree = Run::of(cargo(root()).args(tree)).success();
    let names: Vec<&str> = tree.lines().filter_map(|line| line.split(' ').next()).collect();
    assert_eq!(names, ["vk-bindgen", "heck", "proc-macro2", "quote", "roxmltree"]);
}

#[test]
#[ignore = "needs git and a Vulkan driver"]
fn the_example_builds_from_a_git_url_and_regenerates_only_when_it_must() {
    let (repository, project) = (scratch(), scratch());
    let (url, project) = (git_repository(repository.path()), project.path());
    for file in ["Cargo.toml", "build.rs", "src/main.rs"] {
        let text = read(root().join("examples/build-script").join(file));
        write(project.join(file), text.replace("path = \"../..\"", &format!("git = \"{url}\"")));
    }
    assert_contains(&Run::of(cargo(project).arg("run")).success(), &["llvmpipe"]);

    write(project.join("notes.txt"), "not an input");
    let again = Run::of(cargo(project).arg("build"));
    assert!(!again.stderr.contains("Compiling"), "{}", again.stderr);

    write(
        project.join("src/main.rs"),
        read(project.join("src/main.rs")) + "const _: vk::Filter = vk::Filter::LINEAR;\n",
    );
    Run::of(cargo(project).arg("build")).success();
}

#[test]
#[ignore = "needs a Vulkan driver"]
fn the_driver_examples_run_on_bindings_scanned_from_them() {
    let folder = scratch();
    let (project, examples) = (folder.path(), root().join("examples"));
    builder()
        .scan(&examples)
        .with("owned,requirements")
        .crate_dir(project.join("bindings"))
        .generate()
        .unwrap();
    let names = ["compute", "device_report", "triangle"];
    let targets = names
        .map(|name| {
            format!("[[bin]]\nname = \"{name}\"\npath = '{}/{name}.rs'\n", examples.display())
        })
        .concat();
    let package = "[package]\nname = \"scanned\"\nversion = \"0.0.0\"\nedition = \"2021\"\n";
    write(
        project.join("Cargo.toml"),
        format!(
            "{package}[dependencies]\npng = \"0.17\"\nvk-bindings.path = \"bindings\"\n{targets}"
        ),
    );
    for name in names {
        Run::of(cargo(project).args(["run", "--bin", name])).success();
    }
    assert!(std::fs::read(project.join("triangle.png")).unwrap().starts_with(b"\x89PNG"));
}
