//! The changelog, and the version bump checked against the compiler.

mod planted;

use crate::cli;
use crate::support::{assert_contains, check, fixture, read, scratch, write};
use serde_json::{json, Value};
use std::path::PathBuf;
use tempfile::TempDir;

/// The small registry with some text replaced.
fn edited(edits: &[(&str, &str)]) -> (TempDir, PathBuf) {
    let folder = scratch();
    let mut text = read(fixture("small/vk.xml"));
    for (before, now) in edits {
        assert!(text.contains(before), "{before}");
        text = text.replace(before, now);
    }
    write(folder.path().join("video.xml"), read(fixture("small/video.xml")));
    let path = write(folder.path().join("vk.xml"), text);
    (folder, path)
}

/// Uses everything that the changes below touch, in the most demanding way.
const PROGRAM: &str = r#"
    use bindings::{acme, ext, vk, Device, DeviceFnV1_0};
    pub const WINDOW: &core::ffi::CStr = ext::window::NAME;
    const _: () = assert!(vk::Shape::ROUND.as_raw() == 1 && vk::MAX_NAME_SIZE == 16);
    const _: () = assert!(core::mem::offset_of!(vk::WidgetProperties, name) == 0);
    pub fn properties() -> vk::WidgetProperties {
        vk::WidgetProperties { name: [0; 16], shape_count: 0u32, shapes: [vk::Shape::CIRCULAR; 2] }
    }
    pub fn tint() -> vk::Tint { vk::Tint { packed: 0 } }
    pub fn table(old: &DeviceFnV1_0) -> DeviceFnV1_0 {
        DeviceFnV1_0 { create_widget: old.create_widget, get_widget_properties: old.get_widget_properties }
    }
    pub fn create(device: &Device, window: &acme::window::Device) {
        let mut info: vk::WidgetWindowInfoACME = vk::WidgetWindowInfoEXT::default();
        let create_info = vk::WidgetCreateInfo::default().placements(&[]).push_next(&mut info);
        unsafe { window.paint_widgets(&[device.create_widget(&create_info).unwrap()], None, &[0.0; 4]) }
    }
"#;

/// The JSON report, and whether the program compiles on the changed registry.
fn outcome(edits: &[(&str, &str)]) -> (Value, bool) {
    let (_folder, new) = edited(edits);
    let bindings = cli!("generate", "--registry", new, "--no-docs").success();
    (
        cli!("diff", fixture("small"), new, "--json").json(),
        check(&bindings, PROGRAM, "2021").code == Some(0),
    )
}

const COUNT: &str = "<member><type>uint32_t</type> <name>shapeCount</name></member>";
const NAME: &str = r#"<member len="null-terminated"><type>char</type> <name>name</name>[<enum>VK_MAX_NAME_SIZE</enum>]</member>"#;
const ROUND: &str = r#"<enum value="1" name="VK_SHAPE_ROUND"/>"#;
const LAST_CORE_COMMAND: &str = r#"<command name="vkGetWidgetProperties"/>"#;

#[test]
fn each_major_change_breaks_the_program() {
    let new_command = "<command><proto>void <name>vkRest</name></proto><param>VkDevice <name>device</name></param></command></commands>";
    let cases: [(&str, &[(&str, &str)]); 11] = [
        (
            "`ext::window` is removed",
            &[(r#"author="EXT" supported="vulkan""#, r#"supported="disabled""#)],
        ),
        ("`vk::Shape::CIRCULAR` is removed", &[("VK_SHAPE_CIRCULAR", "VK_SHAPE_OVAL")]),
        ("`vk::Shape::ROUND` changes", &[(ROUND, &ROUND.replace('1', "2"))]),
        ("`vk::MAX_NAME_SIZE` changes", &[(r#"value="16""#, r#"value="32""#)]),
        ("gains `extra`", &[(COUNT, &format!("{COUNT}<member>int <name>extra</name></member>"))]),
        (
            "`vk::WidgetProperties.shape_count` changes",
            &[(COUNT, &COUNT.replace("uint32_t", "uint64_t"))],
        ),
        ("another order", &[(NAME, ""), (COUNT, &format!("{COUNT}{NAME}"))]),
        ("`impl ExtendsWidgetCreateInfo for", &[(r#" structextends="VkWidgetCreateInfo""#, "")]),
        (
            "`vk::WidgetCreateInfo::placements()` changes",
            &[(r#"<member len="placementCount">"#, "<member>")],
        ),
        (
            "`acme::window::Device::paint_widgets()` changes",
            &[(r#"len="widgetCount" optional="true""#, r#"len="widgetCount""#)],
        ),
        (
            "`DeviceFnV1_0` gains `rest`",
            &[
                ("</commands>", new_command),
                (LAST_CORE_COMMAND, &format!(r#"{LAST_CORE_COMMAND}<command name="vkRest"/>"#)),
            ],
        ),
    ];
    for (reason, edits) in cases {
        let (report, compiles) = outcome(edits);
        assert_eq!((&report["bump"], compiles), (&json!("major"), false), "{reason}");
        assert_contains(&report["reasons"].to_string(), &[reason]);
    }
}

#[test]
fn a_change_of_meaning_is_major_although_the_program_compiles() {
    let members = |first: &str, second: &str| {
        let member = |name| format!(r#"<member values="VK_STRUCTURE_TYPE_WIDGET_{name}">"#);
        (member(first), member(second))
    };
    let (own_type, other_type) = members("WINDOW_INFO_ACME", "CREATE_INFO");
    let cases: [(&str, &str, &[_]); 3] = [
        (
            "::STRUCTURE_TYPE` changes from `1000000000` to `0`",
            "its sType",
            &[(&*own_type, &*other_type)],
        ),
        (
            "`vk::Widget::TYPE` changes from `9` to `3`",
            "its object type",
            &[(r#"objtypeenum="VK_OBJECT_TYPE_WIDGET""#, r#"objtypeenum="VK_OBJECT_TYPE_DEVICE""#)],
        ),
        (
            "`vk::Placement",
            "index:20",
            &[("</name>:24", "</name>:20"), ("</name>:8", "</name>:12")],
        ),
    ];
    for (reason, change, edits) in cases {
        let (report, compiles) = outcome(edits);
        assert_eq!((&report["bump"], compiles), (&json!("major"), true), "{reason}");
        assert_contains(&report["reasons"].to_string(), &[reason]);
        assert_contains(&report["items"]["changed"].to_string(), &[change]);
    }
}

#[test]
fn swapped_parameters_of_one_type_are_major() {
    let [(_old_folder, old), (_new_folder, new)] = [["x", "y"], ["y", "x"]].map(|names| {
        let added = names.map(|name| format!("<param>int <name>{name}</name></param>")).concat();
        edited(&[("color</name>[4]</param>", &format!("color</name>[4]</param>{added}"))])
    });
    let reasons = cli!("diff", old, new, "--json").json()["reasons"].to_string();
    assert_contains(
        &reasons,
        &["`vk::PFN_vkPaintWidgetsACME` has its parameters in another order"],
    );
}

#[test]
fn no_minor_change_does() {
    let new_extension = r#"<extension name="VK_KHR_new" number="9" type="device" supported="vulkan"/></extensions>"#;
    let promotion = [
        (
            r#"name="VkWidgetWindowInfoACME" structextends"#,
            r#"name="VkWidgetWindowInfo" structextends"#,
        ),
        (
            r#"alias="VkWidgetWindowInfoACME"/>"#,
            r#"alias="VkWidgetWindowInfo"/><type name="VkWidgetWindowInfoACME" alias="VkWidgetWindowInfo"/>"#,
        ),
    ];
    let cases: [&[(&str, &str)]; 11] = [
        &[("<name>color</name>", "<name>tone</name>")],
        &[(r#" structextends="#, r#" allowduplicate="true" structextends="#)],
        &[("<member><type>VkBool32", r#"<member deprecated="unused"><type>VkBool32"#)],
        &[(r#"len="placementCount" optional="true""#, r#"len="placementCount""#)],
        &[(r#"platform="xlib""#, r#"platform="xlib" specialuse="debugging""#)],
        &[("</extensions>", new_extension)],
        &[(ROUND, &format!(r#"{ROUND}<enum value="2" name="VK_SHAPE_SQUARE"/>"#))],
        &[(
            "<name>packed</name></member>",
            "<name>packed</name></member><member>int <name>signed32</name></member>",
        )],
        &[(r#"value="2" name="VK_ACME_WINDOW_SPEC"#, r#"value="3" name="VK_ACME_WINDOW_SPEC"#)],
        &[(r#"platform="xlib""#, r#"platform="xlib" promotedto="VK_EXT_window""#)],
        &promotion,
    ];
    for edits in cases {
        let (report, compiles) = outcome(edits);
        assert_eq!((&report["bump"], compiles), (&json!("minor"), true), "{edits:?}: {report:#}");
    }
}

#[test]
fn a_new_number_or_comment_alone_needs_no_bump() {
    let (report, compiles) = outcome(&[
        ("</name> 7", "</name> 8"),
        ("one case of each", "a case of every"),
        (r#" externsync="true""#, ""),
    ]);
    assert_eq!(
        (&report["bump"], &report["new"], compiles),
        (&json!("none"), &json!("1.0.8"), true)
    );
}

#[test]
fn a_promoted_command_keeps_its_function_type() {
    let alias = r#"<command name="vkPaintWidgetsACME" alias="vkPaintWidgets"/></commands>"#;
    let (report, compiles) =
        outcome(&[("<name>vkPaintWidgetsACME<", "<name>vkPaintWidgets<"), ("</commands>", alias)]);
    assert_eq!((&report["bump"], compiles), (&json!("minor"), true), "{report:#}");
}

#[test]
fn losing_a_cargo_feature_is_major() {
    let (_folder, provisional) =
        edited(&[(r#"author="EXT""#, r#"author="EXT" provisional="true""#)]);
    let report = cli!("diff", fixture("small"), provisional, "--json").json();
    assert_contains(&report["reasons"].to_string(), &["`ext::window` needs the cargo feature `provisional` where it needed the cargo feature `ext`"]);
}

#[test]
fn the_changelog_names_what_changed() {
    let (_folder, new) = edited(&[
        (r#"value="2" name="VK_ACME_WINDOW_SPEC"#, r#"value="3" name="VK_ACME_WINDOW_SPEC"#),
        (r#"platform="xlib""#, r#"platform="xlib" deprecatedby="VK_EXT_window""#),
        (COUNT, &COUNT.replace("uint32_t", "uint64_t")),
        ("VK_SHAPE_CIRCULAR", "VK_SHAPE_OVAL"),
    ]);
    let expected = [
        "Version bump: **major**",
        "### Extensions revised\n\n- `VK_ACME_window`, from revision 2 to 3",
        "### Extensions deprecated\n\n- `VK_ACME_window`, by `VK_EXT_window`",
        "members: `uint32_t shapeCount` became `uint64_t shapeCount`",
        "layout: 28 bytes became 32",
        "### Items removed\n\n- `VK_SHAPE_CIRCULAR`",
        "### Items added\n\n- `VK_SHAPE_OVAL`",
    ];
    assert_contains(&cli!("diff", fixture("small"), new).success(), &expected);
}

#[test]
fn a_minor_bump_always_says_what_changed() {
    for (edit, expected) in [
        ((" structextends=", r#" allowduplicate="true" structextends="#), "may now hold several"),
        (("It worked", "All is well"), "### Generated code changed\n\n- `src/vk"),
    ] {
        let (_folder, new) = edited(&[edit]);
        assert_contains(&cli!("diff", fixture("small"), new).success(), &["**minor**", expected]);
    }
}

#[test]
fn a_selection_may_name_what_only_one_side_has() {
    let (_folder, new) = edited(&[("VK_EXT_window", "VK_EXT_pane")]);
    let report = cli!("diff", fixture("small"), new, "--extension", "VK_EXT_pane", "--json").json();
    assert_eq!(report["extensions"]["added"], json!(["VK_ACME_window", "VK_EXT_pane"]));
    cli!("diff", fixture("small"), new, "--extension", "VK_EXT_pain")
        .refusal(&["did you mean VK_EXT_pane"]);
    assert_eq!(
        cli!("diff", "embedded", "embedded", "--extension", "VK_KHR_surface", "--json").json()
            ["bump"],
        "none"
    );
}
