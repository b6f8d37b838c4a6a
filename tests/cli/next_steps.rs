//! The command says what a manifest needs, and what it says works.

use crate::support::{assert_contains, cargo, fixture, read, scratch, write, Run};
use std::path::Path;
use std::process::Command;

const PACKAGE: &str = "[package]\nname = \"first-run\"\nversion = \"0.0.0\"\nedition = \"2021\"\n";

fn generate(folder: &Path, flags: &[&str]) -> Run {
    let mut command = Command::new(env!("CARGO_BIN_EXE_vk-bindgen"));
    command.current_dir(folder).args(["generate", "--no-docs", "--registry"]);
    Run::of(command.arg(fixture("registries/small.xml")).args(flags))
}

#[test]
fn each_kind_of_output_tells_what_to_add() {
    for (flags, told) in [
        ("--crate gen/vk", "[dependencies]\nvk-bindings = { path = \"gen/vk\" }\n"),
        ("--crate a --compat ash-0.38", "[patch.crates-io]\nash = { path = \"a\" }\n"),
        ("--crate a --compat ash-0.38", "\ncargo update -p ash\n"),
        ("--crate a --compat ash-0.38 --crate-name b", "ash = { package = \"b\", path = \"a\" }"),
        (
            "--out a.rs --loader dynamic --with window",
            "libloading = \"0.8\"\nraw-window-handle = \"0.6",
        ),
    ] {
        let run = generate(scratch().path(), &Vec::from_iter(flags.split(' ')));
        assert_contains(&run.stderr, &[told]);
        assert_eq!(run.success(), "");
    }
    for silent in [&["--out", "a.rs", "--check"], &["--crate", "a", "--check"]] {
        assert_eq!(generate(scratch().path(), silent).stderr, "");
    }
}

#[test]
fn one_line_says_what_a_written_file_holds() {
    let folder = scratch();
    let out = folder.path().join("a.rs");
    let told = |flag: &str, value: &str| crate::cli!("generate", flag, value, "-o", out).stderr;
    let line = |selection: &str| {
        format!("Wrote {}, {} lines: {selection}\n", out.display(), read(&out).lines().count())
    };
    assert_eq!(
        told("--extension", "amd::rasterization_order"),
        line("VK_AMD_rasterization_order (number 19, revision 1)")
    );
    assert_eq!(told("--extension", "VK_AMD_raster*"), line("VK_AMD_raster*"));
    let told =
        crate::cli!("generate", "--api-version=1.0", "--extension=VK_KHR_spirv_1_4", "-o", out)
            .stderr;
    assert_contains(&told, &[" lines: Vulkan 1.1, VK_KHR_spirv_1_4 (number 237, revision 1)"]);
}

#[test]
#[ignore = "needs cargo's package index"]
fn the_first_scan_works_when_the_manifest_already_names_the_crate() {
    let scratch = scratch();
    let (folder, flags) = (scratch.path(), ["--scan", "Cargo.toml", "--crate", "gen/vk"]);
    write(folder.join("src/lib.rs"), "pub use vk_bindings::khr::shed::NAME;");
    let dependency =
        "vk-bindings = { path = \"gen/vk\", version = \"0.1\", features = [\"acme\"] }";

    write(
        folder.join("Cargo.toml"),
        format!("{PACKAGE}[dependencies]\n{dependency}\nabsent.path = \"absent\""),
    );
    generate(folder, &flags).refusal(&["cargo metadata"]);
    assert!(!folder.join("gen").exists());

    write(folder.join("Cargo.toml"), format!("{PACKAGE}[dependencies]\n{dependency}"));
    generate(folder, &flags).success();
    assert_contains(&read(folder.join("gen/vk/src/lib.rs")), &["what scanned sources use"]);
    generate(folder, &[&flags[..], &["--check"]].concat()).success();
    Run::of(cargo(folder).arg("check")).success();
}
