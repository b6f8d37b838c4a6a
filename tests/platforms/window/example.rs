//! `examples/window` on lavapipe, under the validation layers.

use crate::displays::{wait_until, Process, Weston, Xvfb};
use crate::support::{assert_contains, cargo, read, root, scratch, Run};
use std::fs::File;
use std::path::Path;
use std::process::Command;

pub const SIZES: [&str; 3] = ["640x480", "300x500", "800x200"];

/// The layers and the loader print their findings, so the example's own lines must be all there is.
#[track_caller]
pub fn assert_shows_only(output: &str, sizes: &[&str]) {
    let mut lines: Vec<_> =
        output.lines().map(|line| line.trim_start_matches("swapchain of ")).collect();
    lines.dedup();
    assert_eq!(lines, sizes);
}

fn validated_example() -> Command {
    Run::of(cargo(&root().join("examples/window")).arg("build")).success();
    let mut example = Command::new("timeout");
    example
        .arg("120")
        .arg(Path::new(env!("CARGO_TARGET_TMPDIR")).join("nested/debug/window-example"));
    example
        .env("VK_INSTANCE_LAYERS", "VK_LAYER_KHRONOS_validation")
        .env("VK_LOADER_DEBUG", "layer");
    example.env("VK_LAYER_ENABLES", "VK_VALIDATION_FEATURE_ENABLE_SYNCHRONIZATION_VALIDATION_EXT");
    example
}

fn assert_takes_each_size(example: &mut Command) {
    let run = Run::of(example.args(SIZES));
    assert_contains(&run.stderr, &["Insert instance layer \"VK_LAYER_KHRONOS_validation\""]);
    assert_shows_only(&run.success(), &SIZES);
}

#[test]
#[ignore = "builds winit, and needs Xvfb, a Vulkan driver and the validation layers"]
fn it_resizes_itself_on_x11() {
    assert_takes_each_size(Xvfb::start().connect(&mut validated_example()));
}

#[test]
#[ignore = "builds winit, and needs weston, a Vulkan driver and the validation layers"]
fn it_resizes_itself_on_wayland() {
    assert_takes_each_size(Weston::start().connect(&mut validated_example()));
}

#[test]
#[ignore = "builds winit, and needs Xvfb, xdotool, a Vulkan driver and the validation layers"]
fn the_picture_follows_a_resize_from_outside() {
    let (screen, folder, mut command) = (Xvfb::start(), scratch(), validated_example());
    let output = folder.path().join("output");
    screen
        .connect(&mut command)
        .env_remove("VK_LOADER_DEBUG")
        .stdout(File::create(&output).unwrap());
    let mut example = Process::start(&mut command);

    wait_until("the triangle appears", || screen.shows_the_triangle(640, 480));
    screen.xdotool("search --name Triangle windowsize 900 300 windowfocus --sync");
    wait_until("the triangle has the new size", || screen.shows_the_triangle(900, 300));
    screen.xdotool("key Escape");
    assert!(example.0.wait().unwrap().success());
    assert_shows_only(&read(output), &["640x480", "900x300"]);
}
