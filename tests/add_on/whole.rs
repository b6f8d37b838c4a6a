//! All that ash lacks, and each extension of it alone.

use crate::ash::{add_on, text, Ash};
use crate::contents::INVENTORY;
use crate::support::{cargo, read, root, scratch, write, Run};
use std::fmt::Write;
use vk_bindings::vk;

/// Returns assertions that each structure and value of the default output is equal in the add-on.
fn comparisons() -> String {
    let default = vk_bindgen::builder().no_docs().generate().unwrap().to_string();
    let vk = default.split_once("pub mod vk {").unwrap().1.split_once("mod formats").unwrap().0;
    let (mut code, mut module, mut owner) = (String::new(), "vk", "");
    let mut compare = |expression: String| {
        let [ours, theirs] = ["add_on", "vk_bindings"].map(|root| expression.replace("ROOT", root));
        writeln!(code, "const _: () = assert!({ours} == {theirs});").unwrap();
    };
    for line in vk.lines().map(str::trim_start) {
        match line.split([' ', '<', '(', ':']).collect::<Vec<_>>()[..] {
            ["pub", "mod", "native", ..] => module = "vk::native",
            ["pub", "struct" | "union", "__BindgenBitfieldUnit", ..] => break,
            ["pub", "struct" | "union", name, ..] => {
                owner = name;
                compare(format!("size_of::<ROOT::{module}::{name}>()"));
                compare(format!("align_of::<ROOT::{module}::{name}>()"));
            }
            ["pub", "const", value, "", "Self", "=", "Self", ..] if value != "DEFAULT" => {
                compare(format!("ROOT::vk::{owner}::{value}.as_raw()"));
            }
            ["pub", field, "", ..] if !field.starts_with('_') => {
                compare(format!("core::mem::offset_of!(ROOT::{module}::{owner}, {field})"));
            }
            _ => {}
        }
    }
    code
}

#[test]
#[ignore = "compiles the whole add-on and the whole default output"]
fn every_layout_and_value_equals_the_default_outputs() {
    let folder = scratch();
    add_on().crate_name("add-on").crate_dir(folder.path().join("add-on")).generate().unwrap();
    let manifest = format!(
        "[package]\nname = \"comparison\"\nedition = \"2021\"\n[dependencies]\n\
         add-on = {{ path = \"add-on\" }}\nvk-bindings = {{ path = '{}', features = [\"all\"] }}\n",
        root().join("generated").display()
    );
    write(folder.path().join("Cargo.toml"), manifest);
    let comparisons = comparisons();
    assert!(comparisons.lines().count() > 15_000);
    let head = "#![allow(deprecated)]\nuse add_on::prelude::*;\n";
    write(folder.path().join("src/lib.rs"), format!("{head}{comparisons}"));
    let run = Run::of(cargo(folder.path()).args(["check", "--message-format=short"]));
    assert!(run.code == Some(0) && !run.stderr.contains("warning"), "{:.6000}", run.stderr);
}

#[test]
#[ignore = "needs clippy and rustdoc"]
fn the_whole_add_on_raises_no_warning() {
    let (ash, bindings) = (Ash::published(), text(add_on()));
    ash.check("clippy-driver", &bindings, "", "2024").success();
    let folder = scratch();
    let file = write(folder.path().join("add_on.rs"), bindings);
    Run::of(&mut ash.compiler("rustdoc", &file, "2021")).success();
}

#[test]
fn a_rewritten_dispatcher_keeps_every_method_of_ashs() {
    let mut code = "#[allow(deprecated)] pub fn methods() {\n".to_owned();
    let inventory = read(root().join(INVENTORY));
    let extensions =
        ["khr::video_queue", "ext::shader_object", "amdx::shader_enqueue", "nv::low_latency2"];
    for (path, methods) in inventory.lines().filter_map(|line| line.split_once(' ')) {
        if extensions.iter().any(|module| path.starts_with(&format!("{module}::"))) {
            methods
                .split(' ')
                .for_each(|name| writeln!(code, "let _ = newer::{path}::{name};").unwrap());
        }
    }
    assert!(code.lines().count() > 60);
    let bindings = text(add_on().extension(extensions.join(",")).no_docs());
    Ash::published().check("rustc", &bindings, &(code + "}"), "2021").success();
}

#[test]
#[ignore = "a sweep; see docs/development.md"]
fn sweep_every_extension_that_ash_lacks() {
    let inventory = read(root().join(INVENTORY)).to_uppercase();
    let names = vk::EXTENSIONS.iter().map(|extension| extension.name.to_str().unwrap());
    let is_new =
        |name: &&str| !inventory.contains(&format!("VK::{}_NAME\n", name[3..].to_uppercase()));
    let new: Vec<&str> = names.filter(is_new).collect();
    assert_eq!(new.len(), 109);
    for name in new {
        let bindings = text(add_on().extension(name));
        let run = Ash::published().check("rustc", &bindings, "", "2021");
        assert_eq!(run.code, Some(0), "{name}: {:.3000}", run.stderr);
        println!("{name}: {} lines", bindings.lines().count());
    }
}
