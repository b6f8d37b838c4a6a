//! On 32-bit ARM Android, Vulkan takes floats in VFP registers, and C otherwise in integer ones.
//!
//! `caller.rs` is compiled for those very targets, linked with `driver.c`, and run under QEMU.

use crate::cross::{built, cargo_for};
use crate::support::{assert_contains, read, root, scratch, write, Run};
use std::path::{Path, PathBuf};
use std::process::Command;

/// The last has no VFP instructions of its own.
const TARGETS: [&str; 3] =
    ["armv7-linux-androideabi", "thumbv7neon-linux-androideabi", "arm-linux-androideabi"];
const DRIVER: &str = include_str!("driver.c");

const MANIFEST: &str = r#"[package]
name = "caller"
edition = "2021"

[lib]
crate-type = ["staticlib"]

[profile.dev]
panic = "abort"
"#;

const SENT: [&str; 5] = [
    "line width 9 1.5",
    "depth bias 9 2.5 -3.5 4.5",
    "depth bounds 9 0.25 0.75",
    "overestimation 9 5.5",
    "priority 7 0x100000002 0.125",
];

fn write_package(folder: &Path) {
    write(folder.join("Cargo.toml"), MANIFEST);
    let caller = write(folder.join("src/lib.rs"), include_str!("caller.rs"));
    let bindings = vk_bindgen::builder().scan(caller).no_docs().generate().unwrap();
    write(folder.join("src/bindings.rs"), bindings.to_string());
}

fn build_program(folder: &Path, target: &str, optimisation: u8) -> PathBuf {
    let mut cargo = cargo_for(target, "core,alloc", "build", folder);
    Run::of(cargo.arg(format!("--config=profile.dev.package.caller.opt-level={optimisation}")))
        .success();

    let (driver, program) = (write(folder.join("driver.c"), DRIVER), folder.join("program"));
    let mut gcc = Command::new("arm-linux-gnueabi-gcc");
    // The flags of the NDK's armeabi-v7a.
    gcc.args(["-march=armv7-a", "-mfloat-abi=softfp", "-mfpu=vfpv3-d16"]);
    gcc.args(["-idirafter", "/usr/include", "-static", "-Wl,--gc-sections", "-o"]).arg(&program);
    Run::of(gcc.arg(driver).arg(built(target, "libcaller.a"))).success();
    program
}

#[test]
#[ignore = "a sweep that builds core for Android, and needs qemu-user; see docs/development.md"]
fn sweep_android_floats_arrive_through_wrappers_and_not_through_raw_pointers() {
    let folder = scratch();
    write_package(folder.path());
    for (target, optimisation) in TARGETS.into_iter().flat_map(|target| [(target, 0), (target, 3)])
    {
        let program = build_program(folder.path(), target, optimisation);
        let received = |way| Run::of(Command::new("qemu-arm").arg(&program).arg(way)).success();
        let through_pointers = received("pointers");
        println!("{target} at opt-level {optimisation}, through raw pointers:\n{through_pointers}");

        assert_eq!(Vec::from_iter(received("wrappers").lines()), SENT);
        assert_eq!(through_pointers.lines().count(), SENT.len());
        for (received, sent) in through_pointers.lines().zip(SENT) {
            assert_ne!(received, sent);
        }
    }
}

#[test]
fn the_driver_has_every_command_that_takes_a_float_by_value() {
    let text = read(root().join("vk.xml"));
    let mut count = 0;
    for command in text.split("<proto>").skip(1).filter_map(|rest| rest.split("</command>").next())
    {
        let is_float = |line: &str| {
            ["float", "double"].iter().any(|ty| line.contains(&format!(">{ty}</type> ")))
        };
        if command
            .lines()
            .any(|line| line.contains("<param") && is_float(line) && !line.contains('['))
        {
            let name = command.split_once("<name>").unwrap().1.split('<').next().unwrap();
            assert_contains(DRIVER, &[&format!("OFFER({name})")]);
            count += 1;
        }
    }
    assert_eq!(count, SENT.len());
}
