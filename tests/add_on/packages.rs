//! Add-ons in cargo packages: as a crate, from a build script, and under an application's patch.

use crate::ash::add_on;
use crate::cli;
use crate::programs::{EXTENSIONS_OF_TYPES, TYPES};
use crate::support::{assert_contains, cargo, read, root, scratch, write, Run};
use std::path::Path;

fn manifest(name: &str, dependencies: &str) -> String {
    format!("[package]\nname = \"{name}\"\nedition = \"2021\"\n\n[dependencies]\n{dependencies}\n")
}

#[test]
#[ignore = "builds ash twice"]
fn the_crate_forwards_ashs_features_and_can_be_packaged() {
    let folder = scratch();
    let options =
        add_on().api_version(1, 4).extension("VK_KHR_pipeline_binary,VK_KHR_video_decode_vp9");
    options.crate_name("newer").crate_dir(folder.path()).generate().unwrap();
    assert_contains(
        &read(folder.path().join("Cargo.toml")),
        &["ash = { version = \"0.38\", default-features = false }", "linked = [\"ash/linked\"]"],
    );
    let without_std = Run::of(cargo(folder.path()).args(["check", "--no-default-features"]));
    assert!(
        without_std.code == Some(0) && !without_std.stderr.contains("warning"),
        "{}",
        without_std.stderr
    );
    Run::of(cargo(folder.path()).args(["package", "--no-verify"])).success();
}

/// Writes an application whose library is `TYPES`, runs `init` on it, and runs it.
fn run_under_init(project: &Path, library_manifest: &str, source: &str) {
    write(project.join("library/Cargo.toml"), library_manifest);
    write(project.join("library/src/lib.rs"), source.replace("fn main()", "pub fn main()"));
    write(project.join("app/Cargo.toml"), manifest("app", "library = { path = \"../library\" }"));
    write(project.join("app/src/main.rs"), "fn main() { library::main() }");
    cli!("init", project.join("app")).success();
    let app = project.join("app");
    assert_contains(&Run::of(cargo(&app).args(["tree", "--invert=ash"])).success(), &["patches"]);
    assert_eq!(Run::of(cargo(&app).arg("run")).success(), "ok\n");
}

#[test]
#[ignore = "builds a stand-in"]
fn a_committed_add_on_works_in_an_application_after_init() {
    let folder = scratch();
    let sources = folder.path().join("library/src");
    let newer = add_on().api_version(1, 4).extension(EXTENSIONS_OF_TYPES);
    newer.out(sources.join("newer.rs")).generate().unwrap();
    add_on().extension("VK_KHR_present_id2").out(sources.join("other.rs")).generate().unwrap();
    run_under_init(
        folder.path(),
        &manifest("library", "ash = \"0.38\""),
        &format!("{TYPES}mod newer;\nmod other;\n"),
    );
}

#[test]
#[ignore = "builds the generator and a stand-in"]
fn a_build_scripts_add_on_works_in_an_application_after_init() {
    let folder = scratch();
    let script = format!(
        r#"fn main() {{
            let out = std::path::PathBuf::from(std::env::var("OUT_DIR").unwrap());
            let add_on = vk_bindgen::builder().add_to("ash-0.38");
            add_on.clone().api_version(1, 4).extension("{EXTENSIONS_OF_TYPES}").out(out.join("newer.rs")).generate().unwrap();
            add_on.extension("VK_KHR_present_id2").out(out.join("other.rs")).generate().unwrap();
        }}"#
    );
    write(folder.path().join("library/build.rs"), script);
    let generator =
        format!("vk-bindgen = {{ path = '{}', default-features = false }}", root().display());
    let dependencies = format!("ash = \"0.38\"\n[build-dependencies]\n{generator}");
    let module =
        |name| format!("mod {name} {{ include!(concat!(env!(\"OUT_DIR\"), \"/{name}.rs\")); }}\n");
    let source = [TYPES.to_owned(), module("newer"), module("other")].concat();
    run_under_init(folder.path(), &manifest("library", &dependencies), &source);
}
