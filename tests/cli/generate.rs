use crate::cli;
use crate::support::{assert_contains, assert_lacks, fixture, read, scratch, write};
use serde_json::json;

const AMD: &str = "VK_AMD_rasterization_order";

#[test]
fn the_header_names_release_selection_and_licence() {
    let bindings = cli!("generate", "--extension", AMD).success();
    assert_contains(
        &bindings,
        &["Registry: Vulkan 1.4.366", &format!("Selection: {AMD}\n"), "MIT OR Apache-2.0"],
    );
    assert_lacks(&bindings, &["#![", "crate::", "cfg(feature", "vk.xml"]);
}

#[test]
fn the_library_and_the_command_give_the_same_bytes() {
    let folder = scratch();
    let out = folder.path().join("new folder/vulkan.rs");
    assert_eq!(cli!("generate", "--extension", AMD, "--out", out).success(), "");
    assert_eq!(read(out), vk_bindgen::builder().extension(AMD).generate().unwrap().to_string());
}

#[test]
fn bad_usage_is_refused_with_its_cause() {
    cli!("generate", "--extension", "VK_AMD_rasterisation_order").refusal(&["did you mean", AMD]);
    cli!("generate", "--extension", "").refusal(&["no extension"]);
    cli!("generate", "--registry", "nowhere.xml").refusal(&["nowhere.xml", "cannot read"]);
    cli!("generate", "--api-version", "1").refusal(&["1.3"]);
    cli!("generate", "--check").refusal(&["--out or --crate"]);
    cli!("generate", "--out", "a.rs", "--crate", "b").refusal(&["exclude each other"]);
    cli!("generate", "--crate", "b", "--loader", "linked").refusal(&["cargo features"]);
    cli!("generate", "--crate", "b", "--crate-name", "a\"]").refusal(&["not a valid crate name"]);
    cli!("generate", "--crate", "b", "--crate-version", "1.0").refusal(&["not a crate version"]);
    cli!("info", "vkCmdDrow").refusal(&["did you mean", "vkCmdDraw"]);
}

#[test]
fn an_error_reads_well_when_main_returns_it() {
    let error = vk_bindgen::builder().loader("static").generate().unwrap_err();
    assert_eq!(
        format!("{error:?}"),
        "`static` is not a known loader; the choices are none, dynamic, linked"
    );
}

#[test]
fn info_gives_the_record_and_the_items_as_json() {
    let info = cli!("info", AMD, "--json").json();
    let expected = json!({
        "name": AMD, "number": 19, "revision": 1, "kind": "device", "author": "AMD",
        "contact": "Daniel Rakos @drakos-amd", "ratified": false, "provisional": false, "platform": null,
        "special_use": [], "depends": null, "promoted_to": null, "deprecated_by": null, "obsoleted_by": null,
        "structs": ["VkPipelineRasterizationStateRasterizationOrderAMD"],
        "enums": ["VkRasterizationOrderAMD"],
        "constants": [
            "VK_AMD_RASTERIZATION_ORDER_SPEC_VERSION",
            "VK_AMD_RASTERIZATION_ORDER_EXTENSION_NAME",
            "VK_STRUCTURE_TYPE_PIPELINE_RASTERIZATION_STATE_RASTERIZATION_ORDER_AMD",
        ],
        "commands": [], "handles": [],
    });
    assert_eq!(info, expected);
}

#[test]
fn info_knows_macros_and_every_wrapper_of_a_command() {
    assert_eq!(
        cli!("info", "VK_MAKE_API_VERSION", "--json").json()["rust_name"],
        "vk::make_api_version"
    );
    let info = cli!("info", "enumerate_physical_device_groups_len", "--json").json();
    assert_eq!(info["name"], "vkEnumeratePhysicalDeviceGroups");
}

#[test]
fn a_dash_is_standard_output() {
    let plain = cli!("generate", "--registry", fixture("small")).success();
    assert_eq!(cli!("generate", "--registry", fixture("small"), "--out", "-").success(), plain);
}

#[test]
fn info_takes_c_names_rust_names_and_values() {
    for (query, name) in [
        ("VkWidgetCreateInfo", "VkWidgetCreateInfo"),
        ("vk::WidgetCreateInfo", "VkWidgetCreateInfo"),
        ("Shape::ROUND", "VK_SHAPE_ROUND"),
        ("create_widget", "vkCreateWidget"),
        ("paint_widgets", "vkPaintWidgetsACME"),
        ("acme::window", "VK_ACME_window"),
    ] {
        assert_eq!(
            cli!("info", query, "--registry", fixture("small"), "--json").json()["name"],
            name
        );
    }
    assert_contains(
        &cli!("info", "-1000000001", "--registry", fixture("small")).success(),
        &["VK_ERROR_NO_WINDOW_ACME"],
    );
    assert_contains(
        &cli!("info", "1000018000").success(),
        &["PIPELINE_RASTERIZATION_STATE_RASTERIZATION_ORDER_AMD"],
    );
}

#[test]
fn a_page_is_wrapped_and_plain_when_piped() {
    let page = cli!("info", "cmd_draw").success();
    assert_contains(
        &page,
        &["Device::cmd_draw", "void vkCmdDraw(", "VUID-vkCmdDraw-renderpass", "graphics"],
    );
    assert_lacks(&page, &["\x1b", "**", "](", "```"]);
    assert!(
        page.lines().all(|line| line.chars().count() <= 80 || !line.trim().contains(' ')),
        "{page}"
    );
}

#[test]
fn a_registry_is_found_in_sdks_and_checkouts() {
    let expected = cli!("generate", "--registry", fixture("small/vk.xml")).success();
    for inner in ["registry", "xml", "share/vulkan/registry", "x86_64/share/vulkan/registry"] {
        let folder = scratch();
        for file in ["vk.xml", "video.xml"] {
            write(folder.path().join(inner).join(file), read(fixture("small").join(file)));
        }
        assert_eq!(cli!("generate", "--registry", folder.path()).success(), expected, "{inner}");
    }
    cli!("generate", "--registry", scratch().path()).refusal(&["no vk.xml"]);
}

#[test]
fn version_help_and_completions() {
    assert_contains(&cli!("--version").success(), &[env!("CARGO_PKG_VERSION"), "1.4.366"]);
    assert_contains(&cli!("generate", "--help").success(), &["Examples:", "--scan"]);
    assert_contains(&cli!("completions", "bash").success(), &["--api-version"]);
}
