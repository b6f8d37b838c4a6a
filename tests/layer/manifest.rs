//! The JSON that the loader reads.

use crate::probe::Probe;
use serde_json::{json, Value};
use vk_bindings::layer::{explicit_manifest, implicit_manifest};
use vk_bindings::vk;

fn parse(text: String) -> Value {
    serde_json::from_str(&text).unwrap()
}

/// LLP_LAYER_6.
#[test]
fn an_explicit_manifest_has_the_layers_description() {
    let layer = json!({
        "name": "VK_LAYER_TEST_probe",
        "type": "GLOBAL",
        "library_path": ".\\probe.dll",
        "api_version": format!("1.{}.{}", vk::api_version_minor(vk::HEADER_VERSION_COMPLETE), vk::HEADER_VERSION),
        "implementation_version": "7",
        "description": "Logs \"every\" call\n\\ é",
        "instance_extensions": [
            { "name": "VK_EXAMPLE_answer", "spec_version": "2", "entrypoints": ["vkGetPhysicalDeviceAnswerEXAMPLE"] },
        ],
        "device_extensions": [
            { "name": "VK_EXAMPLE_marker", "spec_version": "3", "entrypoints": ["vkSetMarkerEXAMPLE"] },
            { "name": "VK_EXAMPLE_shared", "spec_version": "1", "entrypoints": [] },
        ],
    });
    let expected = json!({ "file_format_version": "1.1.2", "layer": layer });
    assert_eq!(parse(explicit_manifest::<Probe>(".\\probe.dll")), expected);
}

/// LLP_LAYER_9.
#[test]
fn an_implicit_manifest_adds_its_variables() {
    let mut expected = parse(explicit_manifest::<Probe>("a"));
    expected["layer"]["disable_environment"] = json!({ "OFF": "1" });
    expected["layer"]["pre_instance_functions"] =
        json!({ "vkEnumerateInstanceExtensionProperties": "vk_layerFilterInstanceExtensions" });
    assert_eq!(parse(implicit_manifest::<Probe>("a", "OFF", None)), expected);
    expected["layer"]["enable_environment"] = json!({ "ON": "1" });
    assert_eq!(parse(implicit_manifest::<Probe>("a", "OFF", Some("ON"))), expected);
}

/// LLP_LAYER_9.
#[test]
#[should_panic = "needs a variable that disables it"]
fn an_implicit_layer_must_have_a_way_to_be_disabled() {
    implicit_manifest::<Probe>("a", "", None);
}
