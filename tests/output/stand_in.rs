//! The stand-in for ash, and programs that were written for ash.

use crate::cli;
use crate::support::{
    assert_contains, cargo, fixture, read, root, run_program, scratch, shared, write, Run,
};
use std::path::Path;
use std::process::Command;
use vk_bindgen::{builder, Compat};

#[test]
fn the_stand_in_says_what_it_is() {
    let folder = scratch();
    cli!(
        "generate",
        "--compat",
        "ash-0.38",
        "--extension",
        "VK_KHR_surface",
        "--crate",
        folder.path()
    )
    .success();
    let manifest = [
        "name = \"ash\"",
        "version = \"0.38.0+1.4.366\"",
        "publish = false",
        "default = [\"loaded\", \"debug\", \"std\"]",
    ];
    assert_contains(&read(folder.path().join("Cargo.toml")), &manifest);
    for file in ["README.md", "src/lib.rs"] {
        assert_contains(&read(folder.path().join(file)), &["generated stand-in for ash"]);
    }
}

#[test]
fn the_stand_in_keeps_ashs_habits() {
    let source = "
        use bindings::vk;
        fn main() {
            let mut inner = vk::PhysicalDeviceVulkan11Features::default();
            let mut chained = vk::PhysicalDeviceFeatures2::default().push_next(&mut inner);
            let mut first = vk::PhysicalDeviceVulkan12Features::default();
            let info = vk::DeviceCreateInfo::default().push_next(&mut first).push_next(&mut chained);
            let mut link = info.p_next.cast::<vk::BaseInStructure>();
            while let Some(next) = unsafe { link.as_ref() } {
                print!(\"{} \", next.s_type.as_raw());
                link = next.p_next;
            }
            let flat: [f32; 12] = vk::TransformMatrixKHR::default().matrix;
            print!(\"{} {:?}\", flat.len(), vk::ShaderFloatControlsIndependence::TYPE_32_ONLY);
        }";
    let folder = scratch();
    let bindings = builder()
        .compat(Compat::Ash038)
        .scan(write(folder.path().join("main.rs"), source))
        .generate()
        .unwrap();
    assert_eq!(run_program(&bindings.to_string(), source), "1000059000 49 51 12 TYPE_32_BIT_ONLY");
}

#[test]
#[ignore = "needs a Vulkan driver and the validation layers"]
fn a_program_for_ash_runs_with_only_its_dependency_changed() {
    let ours = format!("{{ package = \"vk-bindings\", path = '{}/generated' }}", root().display());
    for dependency in ["\"0.38\"", &ours] {
        let folder = scratch();
        write(folder.path().join("src/main.rs"), read(fixture("ash_program.rs")));
        write(folder.path().join("Cargo.toml"), format!("[package]\nname = \"program\"\nedition = \"2021\"\n[dependencies]\nash = {dependency}\n"));
        assert_eq!(Run::of(cargo(folder.path()).arg("run")).success().trim(), "ok");
    }
}

#[test]
#[ignore = "needs ../shared, Python, and ash from the package registry"]
fn the_interface_is_ashs_and_every_miss_is_documented() {
    let manual = read(root().join("docs/coming-from-ash.md"));
    for (registry, minimum) in [(shared("registries/1.3.281"), "99.5"), (root().to_owned(), "99")] {
        let folder = scratch();
        let (stand_in, misses) = (folder.path().join("ash"), folder.path().join("misses"));
        builder()
            .registry(registry)
            .compat(Compat::Ash038)
            .crate_dir(&stand_in)
            .no_docs()
            .generate()
            .unwrap();
        let mut script = Command::new(root().join("tests/compat/interface.py"));
        println!(
            "{}",
            Run::of(script.arg(stand_in).args(["--minimum", minimum, "--misses"]).arg(&misses))
                .success()
        );
        for miss in read(misses).lines() {
            assert_contains(&manual, &[&format!("`{}`", miss.split('\t').next().unwrap())]);
        }
    }
}

fn run_users(project: &Path) {
    assert_contains(
        &Run::of(cargo(project).args(["tree", "--invert=ash", "--depth=1"])).success(),
        &["vendor/ash", "wgpu-hal", "gpu-allocator", "ash-window"],
    );
    assert_eq!(Run::of(cargo(project).arg("run")).success().matches("ok").count(), 4);
}

#[test]
#[ignore = "a sweep that builds wgpu twice, and needs a Vulkan driver; see docs/development.md"]
fn sweep_wgpu_and_its_neighbours_on_a_scanned_and_the_whole_stand_in() {
    let folder = scratch();
    let (project, users) = (folder.path(), root().join("tests/compat/users"));
    for entry in std::fs::read_dir(users.join("src")).unwrap().map(Result::unwrap) {
        write(project.join("src").join(entry.file_name()), read(entry.path()));
    }
    write(
        project.join("Cargo.toml"),
        read(users.join("Cargo.toml")) + "\n[patch.crates-io]\nash = { path = \"vendor/ash\" }\n",
    );
    let stand_in = project.join("vendor/ash");

    // The patch names a crate that does not exist yet.
    cli!(
        "generate",
        "--compat",
        "ash-0.38",
        "--scan",
        project.join("Cargo.toml"),
        "--crate",
        stand_in
    )
    .success();
    run_users(project);
    cli!("generate", "--compat", "ash-0.38", "--crate", stand_in).success();
    run_users(project);
}

#[test]
fn what_is_discouraged_warns_but_in_the_stand_in_only_where_ash_does() {
    let uses = [
        "vk::DeviceCreateInfo::default().enabled_layer_names(&[])",
        "vk::DeviceCreateInfo::default().enabled_layer_count",
        "StaticFn::load(|_| core::ptr::null())",
        "StaticFn::load_checked(|_| core::ptr::null())",
        "Instance::from_parts_1_0",
        "Entry::enumerate_instance_version",
    ];
    let source = format!(
        "use bindings::*; pub fn all() {{\n{}}}",
        uses.map(|code| format!("let _ = {code};\n")).concat()
    );
    let warns = |options: vk_bindgen::Builder| {
        let folder = scratch();
        let bindings =
            options.scan(write(folder.path().join("main.rs"), &source)).generate().unwrap();
        let report = crate::support::check(&bindings.to_string(), &source, "2021").stderr;
        let mut errors = report.lines().filter(|line| line.starts_with("error"));
        assert!(
            errors.all(|line| line.contains("use of deprecated") || line.contains("aborting")),
            "{report}"
        );
        uses.map(|code| report.contains(&format!("let _ = {code};")))
    };
    assert_eq!(warns(builder()), [true, true, true, true, true, false]);
    assert_eq!(warns(builder().compat(Compat::Ash038)), [true, true, false, false, false, true]);
}
