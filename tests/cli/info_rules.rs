//! `info` on rules and validation messages. Every sentence here is invented.

use crate::program::{column, program};
use crate::support::{assert_contains, assert_lacks, fixture, scratch, write, Run};
use serde_json::{json, Value};
use std::path::Path;
use std::process::Command;

const VUID: &str = "VUID-VkWidgetCreateInfo-placementCount-90001";
const SENTENCE: &str = "placementCount must be odd for VK_SHAPE_ROUND";
const IN_RUST: &str = "placement_count must be odd for Shape::ROUND";

fn rule_file(release: &str) -> String {
    let text = " <code>placementCount</code> <strong class=\"purple\">must</strong> be odd for <code>VK_SHAPE_ROUND</code>";
    let pages =
        json!({ "VkWidgetCreateInfo": { "(VK_VERSION_1_0)": [{ "vuid": VUID, "text": text }] } });
    json!({ "version info": { "api version": release }, "validation": pages }).to_string()
}

/// `info` on the small registry, with that SDK and that standard input.
fn info(arguments: &[&str], sdk: &Path, input: impl AsRef<[u8]>) -> Run {
    let folder = scratch();
    let input = std::fs::File::open(write(folder.path().join("input"), input)).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_vk-bindgen"));
    command.args(["info", "--registry"]).arg(fixture("small")).args(arguments);
    Run::of(command.env("VULKAN_SDK", sdk).env("COLUMNS", "100").stdin(input))
}

fn without_sdk(arguments: &[&str], input: impl AsRef<[u8]>) -> Run {
    info(arguments, scratch().path(), input)
}

#[test]
fn every_layout_of_a_message_gives_its_rule_once() {
    let link = format!("(https://example.org/spec.html#{VUID})");
    for message in [
        format!("Object: 0x2 (Type = 9) | vkCreateWidget: bad. The spec valid usage text states '{SENTENCE}' {link}"),
        format!("{VUID}(ERROR / SPEC): msgNum: 7 - Validation Error: [ {VUID} ] Object 0: handle = 0x1; | MessageID = 0x7 | vkCreateWidget(): bad. The Vulkan spec states: {SENTENCE} {link}\n    Objects: 1"),
        format!("Validation Error: [ {VUID} ] | MessageID = 0x7\r\nvkCreateWidget(): pCreateInfo->placementCount is 2.\r\nThe Vulkan spec states: {SENTENCE} {link}\r\nObjects: 1"),
        format!("vkCreateWidget(): bad.\nThe Vulkan spec states: {SENTENCE} {link}"),
        format!("[ERROR] \x1b[31m{VUID}\x1b[0m: bad. The Vulkan spec states: {SENTENCE}\nnext line"),
    ] {
        let found = without_sdk(&[&message, "--json"], "").json();
        assert_eq!((column(&found, "vuid"), column(&found, "text")), (vec![VUID], vec![IN_RUST]), "{message}");
        assert_eq!(without_sdk(&["--json"], &message).json(), found);
    }
}

#[test]
fn a_log_gives_each_rule_and_each_check_of_the_layers() {
    let implicit = "VUID-vkCreateWidget-device-parameter";
    let log = format!("[ {VUID} ] a\n[ {implicit} ] b\n[ {VUID} ] c\n[ SYNC-HAZARD-WRITE-AFTER-READ ] | vkPaintWidgetsACME(): d");
    let as_utf16: Vec<u8> =
        format!("\u{FEFF}{log}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let found = without_sdk(&["-", "--json"], as_utf16).json();
    assert_eq!(column(&found, "vuid"), [VUID, implicit, "SYNC-HAZARD-WRITE-AFTER-READ"]);
    assert_eq!(
        column(&found, "item"),
        ["VkWidgetCreateInfo", "vkCreateWidget", "vkPaintWidgetsACME"]
    );
    assert_eq!((&found[0]["text"], &found[1]["release"]), (&Value::Null, &json!("1.0.7")));
    without_sdk(&[], "").refusal(&["give a name"]);
    without_sdk(&[], "something went wrong somewhere in there").refusal(&["no VUID"]);
}

#[test]
fn a_numbered_rule_comes_from_the_given_file_or_else_the_sdks() {
    let folder = program(&[
        ("sdk/share/vulkan/registry/validusage.json", &rule_file("1.0.5")),
        ("other.json", &rule_file("1.0.6")),
    ]);
    let (sdk, other) = (folder.path().join("sdk"), folder.path().join("other.json"));
    let page = info(&[VUID], &sdk, "").success();
    assert_contains(
        &page,
        &[IN_RUST, "release 1.0.5", "vk::WidgetCreateInfo", "uint32_t placementCount", "CC-BY-4.0"],
    );
    let renamed = VUID.replace("CreateInfo", "CreateInfoKHR");
    let file = write(folder.path().join("old.json"), rule_file("1.0.4").replace(VUID, &renamed));
    assert_contains(
        &info(&[&renamed, "--spec", file.to_str().unwrap()], &sdk, "").success(),
        &[IN_RUST],
    );
    let other = other.to_str().unwrap();
    assert_eq!(info(&[VUID, "--spec", other, "--json"], &sdk, "").json()["release"], "1.0.6");
    assert_contains(&info(&["VkWidgetCreateInfo", "--spec", other], &sdk, "").success(), &[VUID]);
    assert_lacks(&info(&["VkWidgetCreateInfo"], &sdk, "").success(), &[VUID]);
}

#[test]
fn a_rule_that_is_not_found_gives_the_page_and_the_link() {
    let page = without_sdk(&[VUID], "").success();
    assert_contains(
        &page,
        &["--spec", "typedef struct VkWidgetCreateInfo", "/VkWidgetCreateInfo.html"],
    );
    without_sdk(&["VUID-VkWidgetCreateInf-x-90001"], "")
        .refusal(&["did you mean VkWidgetCreateInfo"]);
}

#[test]
fn a_damaged_file_is_an_error_only_when_it_was_asked_for() {
    let folder = program(&[("validusage.json", "[1,")]);
    let run = info(&[VUID], folder.path(), "");
    assert_contains(&run.stderr, &["warning: ", "is not a validusage.json"]);
    run.success();
    let file = folder.path().join("validusage.json");
    without_sdk(&[VUID, "--spec", file.to_str().unwrap()], "")
        .refusal(&["is not a validusage.json", "line 1"]);
    crate::cli!("generate", "--registry", fixture("small"), "--spec", file)
        .refusal(&["Vulkan-Docs checkout"]);
}

#[test]
fn a_message_cannot_steer_the_terminal() {
    let page =
        without_sdk(&[], format!("[ {VUID} ] The Vulkan spec states: \x1b[2J *a* <b>")).success();
    assert_contains(&page, &["*a* <b>"]);
    assert_lacks(&page, &["\x1b"]);
}

#[test]
fn a_rule_about_a_feature_says_how_to_enable_it() {
    let cases: [(&str, &[&str]); 7] = [
        ("Pears need the depthClamp feature.", &["depthClamp"]),
        ("Unless timelineSemaphore is enabled, wait.", &["timelineSemaphore"]),
        ("Take the multiview or the synchronization2 feature.", &["multiview", "synchronization2"]),
        ("See VkPhysicalDeviceVulkan12Features::drawIndirectCount first.", &["drawIndirectCount"]),
        (r##"Ask for <a href="#features-wideLines">thick strokes</a>."##, &["wideLines"]),
        // A parameter and an English word that are also the names of features.
        ("Give depthBiasClamp a value, with or without multiview.", &[]),
        ("No such pear feature is enabled.", &[]),
    ];
    let vuid = |index: usize| format!("VUID-vkCmdDraw-None-9000{index}");
    let rules: Vec<Value> = cases
        .iter()
        .enumerate()
        .map(|(index, case)| json!({ "vuid": vuid(index), "text": case.0 }))
        .collect();
    let file = json!({ "validation": { "vkCmdDraw": { "core": rules } } }).to_string();
    let folder = program(&[("validusage.json", &file)]);
    let log: String = (0..cases.len()).map(|index| vuid(index) + " ").collect();
    let found = crate::cli!("info", log, "--spec", folder.path(), "--json").json();
    for (index, (text, expected)) in cases.into_iter().enumerate() {
        assert_eq!(column(&found[index]["features"], "name"), expected, "{text}");
    }

    let page = crate::cli!("info", log, "--spec", folder.path()).success();
    assert_contains(
        &page.split_whitespace().collect::<Vec<_>>().join(" "),
        &[
            "vk::PhysicalDeviceFeatures::depth_clamp, in DeviceCreateInfo::enabled_features",
            "vk::PhysicalDeviceVulkan12Features::timeline_semaphore, in the p_next chain of DeviceCreateInfo. It needs Vulkan 1.2.",
            "It needs Vulkan 1.2 or VK_KHR_timeline_semaphore.",
        ],
    );
}
