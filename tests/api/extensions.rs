//! The records of extensions.

use crate::registry::{self, list, number};
use std::ffi::CString;
use vk_bindings::vk::{self, Depends, Extension, ExtensionKind};
use vk_bindings::{ext, khr};

#[test]
fn every_supported_extension_has_the_registrys_facts() {
    let supported: Vec<_> = registry::elements("extensions", "extension")
        .filter(|element| list(*element, "supported").contains(&"vulkan"))
        .collect();
    assert_eq!((supported.len(), vk::EXTENSIONS.len()), (479, 479));
    for element in supported {
        let text = |attribute| element.attribute(attribute);
        let name = text("name").unwrap();
        let record = Extension::find(&CString::new(name).unwrap()).expect(name);
        let revision = element
            .descendants()
            .filter(|node| {
                node.attribute("name").is_some_and(|name| name.ends_with("_SPEC_VERSION"))
            })
            .find_map(|node| number(node, "value"));
        assert_eq!(Some(record.number), number(element, "number"), "{name}");
        assert_eq!(Some(record.revision), revision, "{name}");
        assert_eq!(
            record.kind == ExtensionKind::Instance,
            text("type") == Some("instance"),
            "{name}"
        );
        assert_eq!([Some(record.author), Some(record.contact)], ["author", "contact"].map(text));
        assert_eq!(record.ratified, list(element, "ratified").contains(&"vulkan"), "{name}");
        assert_eq!(record.provisional, text("provisional") == Some("true"), "{name}");
        assert_eq!(record.special_use, list(element, "specialuse"), "{name}");
        assert_eq!(record.depends.is_some(), text("depends").is_some(), "{name}");
        assert_eq!(
            [record.platform, record.promoted_to, record.deprecated_by, record.obsoleted_by],
            ["platform", "promotedto", "deprecatedby", "obsoletedby"].map(text),
            "{name}"
        );
    }
}

#[test]
fn find_takes_only_the_exact_name_of_a_supported_extension() {
    assert_eq!(Extension::find(khr::swapchain::NAME), Some(&khr::swapchain::EXTENSION));
    for name in [c"", c"VK_KHR_swap", c"vk_khr_swapchain", c"VK_ANDROID_native_buffer"] {
        assert_eq!(Extension::find(name), None);
    }
}

#[test]
fn depends_is_a_parsed_expression() {
    use Depends::{All, Any, Extension, Version};
    assert_eq!(khr::swapchain::EXTENSION.depends, Some(Extension(khr::surface::NAME)));
    const RAY_QUERY: Depends = All(&[
        Any(&[Extension(khr::spirv_1_4::NAME), Version(vk::API_VERSION_1_2)]),
        Extension(khr::acceleration_structure::NAME),
    ]);
    assert_eq!(khr::ray_query::EXTENSION.depends, Some(RAY_QUERY));
}

#[test]
fn core_since_follows_promotions_to_their_end() {
    assert_eq!(khr::dynamic_rendering::EXTENSION.core_since, Some(vk::API_VERSION_1_3));
    assert_eq!(ext::global_priority::EXTENSION.promoted_to, Some("VK_KHR_global_priority"));
    assert_eq!(ext::global_priority::EXTENSION.core_since, Some(vk::API_VERSION_1_4));
    assert_eq!(ext::debug_marker::EXTENSION.core_since, None);
}
