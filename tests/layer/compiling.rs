//! The part compiles in every kind of output, and mistakes in a layer do not.

use crate::library::rustc;
use crate::support::{assert_contains, assert_lacks, check, root, scratch, write, Run};
use crate::{cli, support};
use std::path::Path;

const MINIMAL: &str = include_str!("fixtures/minimal.rs");

fn generate(flags: &[&str]) -> String {
    let mut arguments: Vec<&dyn AsRef<std::ffi::OsStr>> = vec![&"generate", &"--with=layer"];
    arguments.extend(flags.iter().map(|flag| flag as &dyn AsRef<_>));
    support::vk_bindgen(&arguments).success()
}

#[test]
fn a_single_file_has_the_part_with_any_selection() {
    for (flags, edition) in [
        (&["--extension=VK_KHR_dynamic_rendering", "--no-docs"][..], "2024"),
        (&["--api=vulkansc", "--api-version=1.0"], "2021"),
    ] {
        let bindings = generate(flags);
        assert_lacks(&bindings, &["crate::", "#![", "macro_export", "cfg(feature"]);
        check(&bindings, MINIMAL, edition).success();
    }
}

#[test]
#[ignore = "needs ../shared or VULKAN_DOCS"]
fn the_oldest_registry_has_the_part() {
    let registry = support::release("1.0.12");
    check(&generate(&["--registry", registry.to_str().unwrap()]), MINIMAL, "2021").success();
}

#[test]
fn a_registry_without_the_core_gets_a_warning() {
    let run = cli!("generate", "--with=layer", "--registry", support::fixture("small/vk.xml"));
    assert_contains(&run.stderr, &["that the part `layer` needs"]);
    assert_lacks(&run.success(), &["mod layer"]);
}

/// Generates a crate that is scanned from `source`, and returns its `src`.
fn scanned_crate(folder: &Path, source: &str, flags: &[&str]) -> std::path::PathBuf {
    let (source, output) = (write(folder.join("program.rs"), source), folder.join("bindings"));
    let mut arguments: Vec<&dyn AsRef<std::ffi::OsStr>> =
        vec![&"generate", &"--scan", &source, &"--crate", &output];
    arguments.extend(flags.iter().map(|flag| flag as &dyn AsRef<_>));
    support::vk_bindgen(&arguments).success();
    output.join("src")
}

/// Builds a stand-in that is scanned from `MINIMAL`, and returns a function that builds a layer on it.
fn builder_on_stand_in() -> impl Fn(&str) -> Run {
    let folder = scratch();
    let src = scanned_crate(folder.path(), MINIMAL, &["--compat=ash-0.38"]);
    let commands = support::read(src.join("layer/commands.rs"));
    assert_eq!(commands.matches("declare_command!").count(), 1);
    let flags = ["--crate-type=lib", "--crate-name=ash", "--cfg=feature=\"layer\""];
    Run::of(rustc(folder.path()).args(flags).arg(src.join("lib.rs"))).success();
    move |source| {
        write(folder.path().join("program.rs"), source);
        let flags = ["--crate-type=lib", "--extern=bindings=libash.rlib", "program.rs"];
        Run::of(rustc(folder.path()).args(flags))
    }
}

/// The names are LLP_LAYER_3.
#[test]
fn a_layer_builds_on_a_scanned_stand_in_and_its_mistakes_do_not() {
    let build = builder_on_stand_in();
    build(MINIMAL).success();
    let form = "VK_LAYER_AUTHOR_name";
    let long = format!("\"{}\"", "x".repeat(256));
    let unhooked = r#"const DEVICE_EXTENSIONS: &[layer::Extension] =
        &[layer::Extension { name: c"VK_A_b", spec_version: 1, commands: &[c"vkB"] }];
        type DeviceState"#;
    for (right, wrong, message) in [
        ("fn wait(_: &u8", "fn wait(_: &()", "DeviceState == ()"),
        (
            "-> vk::Result {\n    call.forward()",
            "{ let _: vk::Result = call.forward();",
            "Hook::new(wait)",
        ),
        ("    call.forward()\n}", "call.forward_with(*call) }", "E0133"),
        ("    call.forward()\n}", "call.forward(); call.forward() }", "E0382"),
        (
            "    call.forward()\n}",
            "let mut call = call; call.queue = call.queue; todo!() }",
            "E0594",
        ),
        ("type InstanceState = ()", "type InstanceState = core::cell::Cell<u8>", "E0277"),
        ("layer::export!(Minimal);", "", "add `layer::export!(Minimal);`"),
        ("Hook::new(wait)", "Hook::new(wait), Hook::new(wait)", "two hooks for one command"),
        ("type DeviceState", unhooked, "needs a hook in `HOOKS`"),
        ("\"Forwards\"", &long, "at most 255 bytes"),
        ("VK_LAYER_TEST_minimal", "minimal", form),
        ("VK_LAYER_TEST_minimal", "VK_LAYER_Test_minimal", form),
        ("VK_LAYER_TEST_minimal", "VK_LAYER_TEST_", form),
        ("VK_LAYER_TEST_minimal", "VK_LAYER_TEST_two words", form),
    ] {
        assert!(MINIMAL.contains(right), "{right}");
        assert_contains(&build(&MINIMAL.replace(right, wrong)).stderr, &[message]);
    }
}

#[test]
fn a_program_that_only_speaks_of_layers_does_not_get_the_part() {
    let folder = scratch();
    let program = "struct Layer; enum Command {} fn f(layer: Layer, _: Extension, _: Device) {}";
    assert!(!scanned_crate(folder.path(), program, &[]).join("layer.rs").exists());
    let lib = support::read(root().join("generated/src/lib.rs"));
    let (before, _) = lib.split_once("pub mod layer;").unwrap();
    assert_contains(before.rsplit(';').next().unwrap(), &["#[cfg(feature = \"layer\")]"]);
}
