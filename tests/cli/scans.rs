//! `list --scan` and `diff --scan` are as exact as `uses`.

use crate::cli;
use crate::program::{column, program};
use crate::support::{assert_contains, fixture, read, write};

#[test]
fn list_holds_what_the_sources_ask_for_and_marks_doubts() {
    let source = r#"use std::fmt::Display; use winit::window::Window;
        c"VK_EXT_memory_budget"; vk::ImageLayout::PRESENT_SRC_KHR; vk::Result::ERROR_SURFACE_LOST_KHR"#;
    let folder = program(&[("a.rs", source)]);
    let listed = cli!("list", "--scan", folder.path(), "--json").json();
    assert_eq!(
        column(&listed, "name"),
        ["VK_KHR_surface", "VK_KHR_swapchain", "VK_EXT_memory_budget"]
    );
    assert_eq!(
        column(&listed, "reason")[..2],
        ["perhaps used by the scanned sources", "used by the scanned sources"]
    );
    assert_contains(&cli!("list", "--scan", folder.path()).success(), &["a.rs:2)"]);
}

#[test]
fn list_takes_compat_and_parts() {
    let folder = program(&[("a.rs", "ash::android::native_buffer::NAME")]);
    let listed = cli!("list", "--scan", folder.path(), "--compat", "ash-0.38", "--json").json();
    assert_eq!(column(&listed, "name"), ["VK_ANDROID_native_buffer"]);
    let listed = cli!("list", "--scan", folder.path(), "--with", "window", "--json").json();
    assert_eq!(
        (&listed[0]["name"], &listed[0]["reason"]),
        (&"VK_KHR_surface".into(), &"needed by the part window".into())
    );
}

/// The bump for a program when the small registry is edited.
fn bump(source: &str, before: &str, now: &str) -> String {
    let folder = program(&[("src/a.rs", source), ("video.xml", &read(fixture("small/video.xml")))]);
    let text = read(fixture("small/vk.xml"));
    assert!(text.contains(before));
    let new = write(folder.path().join("vk.xml"), text.replace(before, now));
    let report = cli!("diff", fixture("small"), new, "--scan", folder.path().join("src"), "--json");
    report.json()["bump"].as_str().unwrap().to_owned()
}

#[test]
fn a_removal_breaks_only_the_program_that_uses_it() {
    let removal = |source| bump(source, "VK_EXT_window", "VK_EXT_pane");
    assert_eq!(removal("fn f(window: Window, ext: &str) { vk::Shape::ROUND }"), "none");
    assert_eq!(removal("ext::window::NAME"), "major");
    let renaming = |source| bump(source, "VK_SHAPE_CIRCULAR", "VK_SHAPE_OVAL");
    assert_eq!(renaming("vk::Shape::ROUND; Brush::CIRCULAR"), "none");
    assert_eq!(renaming("vk::Shape::CIRCULAR"), "major");
}

#[test]
fn an_item_that_moves_to_the_core_removes_no_extension() {
    let core = r#"<enum name="VK_WHOLE_SIZE"/>"#;
    let moved = format!(r#"{core}<type name="VkAddressACME"/>"#);
    assert_ne!(bump("vk::AddressACME", core, &moved), "major");
}
