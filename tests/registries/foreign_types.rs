//! The layout of another header's type is supplied or left out, never guessed.

use crate::sample::{assert_compiles, small, Sample};
use crate::support::{self, assert_contains, assert_lacks};

/// A command that takes a structure that holds the unknown type, which no extension lists.
fn held_by_value() -> Sample {
    let command = "<command><proto><type>void</type> <name>vkOpenShedKHR</name></proto>
        <param><type>VkInstance</type> <name>instance</name></param>
        <param>const <type>VkShedInfoKHR</type>* <name>pInfo</name></param></command>";
    small()
        .with("<type>ShedDoor</type>*", "<type>ShedDoor</type>")
        .before("</commands>", command)
        .with(r#"<type name="VkShedInfoKHR"/>"#, r#"<command name="vkOpenShedKHR"/>"#)
}

const REMEDY: [&str; 1] = ["--foreign-type ShedDoor=TYPE"];

#[test]
fn behind_a_pointer_it_is_opaque() {
    let code =
        "pub fn door(info: bindings::vk::ShedInfoKHR) -> *mut core::ffi::c_void { info.door }";
    assert_compiles(&small().output(&[]), code);
}

#[test]
fn by_value_it_costs_the_items_that_hold_it() {
    for flags in [&[][..], &["--extension", "VK_KHR_*"]] {
        let (output, warning) = held_by_value().warned(flags);
        assert_contains(&warning, &REMEDY);
        assert_contains(&warning, &["vk.xml:13: ", "left out: VkShedInfoKHR, vkOpenShedKHR\n"]);
        assert_lacks(&output, &["struct ShedInfoKHR", "fn open_shed"]);
        assert_compiles(&output, "pub use bindings::khr::shed::NAME;");
    }
}

#[test]
fn it_is_found_behind_an_array_a_typedef_and_an_alias() {
    let sample = small()
        .defining(r#"<type category="basetype">typedef <type>ShedDoor</type> <name>VkDoor</name>;</type>"#)
        .defining(r#"<type name="VkHatch" alias="ShedDoor"/>"#)
        .adding("VkByArray", &["ShedDoor doors[2]"])
        .adding("VkByTypedef", &["VkDoor door"])
        .adding("VkByAlias", &["VkHatch hatch"]);
    assert_contains(&sample.warned(&[]).1, &["VkByAlias, VkByArray, VkByTypedef, VkDoor\n"]);
}

#[test]
fn a_selection_without_those_items_is_not_warned() {
    assert_contains(&held_by_value().output(&["--exclude", "VK_KHR_shed"]), &["mod grafting"]);
}

#[test]
fn it_is_an_error_to_ask_for_those_items() {
    held_by_value().generate(&["--extension", "VK_KHR_shed"]).refusal(&REMEDY);
    let folder = support::scratch();
    let source = support::write(folder.path().join("main.rs"), "use vk::ShedInfoKHR;");
    let run = held_by_value().generate(&["--scan", source.to_str().unwrap()]);
    run.refusal(&["VkShedInfoKHR: ", REMEDY[0]]);
}

#[test]
fn the_flag_and_the_method_supply_the_type() {
    let flags = ["--extension", "VK_KHR_shed", "--foreign-type", "ShedDoor=[u16; 3]"];
    let output = held_by_value().output(&flags);
    assert_compiles(&output, "const _: () = assert!(size_of::<bindings::vk::ShedInfoKHR>() == 6);");

    let folder = support::scratch();
    let builder = vk_bindgen::builder().registry(held_by_value().save(folder.path()));
    let builder = builder.extension("VK_KHR_shed").foreign_type("ShedDoor", "[u16; 3]");
    assert_eq!(builder.generate().unwrap().to_string(), output);
}

#[test]
fn info_takes_the_flag_too() {
    let folder = support::scratch();
    let registry = held_by_value().save(folder.path());
    let flag = "--foreign-type=ShedDoor=u8";
    let page = support::vk_bindgen(&[&"info", &"VkShedInfoKHR", &"--registry", &registry, &flag]);
    assert_contains(&page.success(), &["vk::ShedInfoKHR"]);
}

#[test]
fn what_is_supplied_must_be_a_type() {
    for text in ["", "u8; fn injected() {}", "[u8; n()]", "fn"] {
        let run = held_by_value().generate(&["--foreign-type", &format!("ShedDoor={text}")]);
        run.refusal(&["ShedDoor"]);
    }
}
