//! Every command of the registry has a wrapper, in the right module and at the right level.
//!
//! The registry is read here on its own, so that a command which the generator drops is missed.

use crate::support::{read, root};
use roxmltree::{Document, Node};
use std::collections::{BTreeSet, HashMap};

/// The module (`khr::swapchain`, or empty for the core), the dispatcher and the C name.
type Location = (String, String, String);

fn is_for_vulkan(node: &Node<'_, '_>, attribute: &str) -> bool {
    node.attribute(attribute).is_none_or(|apis| apis.split(',').any(|api| api == "vulkan"))
}

fn children<'a>(node: Node<'a, 'a>, tag: &'a str) -> impl Iterator<Item = Node<'a, 'a>> {
    node.children().filter(move |child| child.has_tag_name(tag) && is_for_vulkan(child, "api"))
}

fn text_at<'a>(node: Node<'a, 'a>, [outer, inner]: [&'a str; 2]) -> Option<&'a str> {
    children(children(node, outer).next()?, inner).next()?.text()
}

/// The dispatcher of each command, from its first parameter.
fn levels<'a>(registry: Node<'a, 'a>) -> HashMap<&'a str, &'static str> {
    let commands = || children(registry, "commands").flat_map(|all| children(all, "command"));
    let mut levels = HashMap::new();
    for command in commands().filter(|command| !command.has_attribute("alias")) {
        let name = text_at(command, ["proto", "name"]).unwrap();
        let level = match (name, text_at(command, ["param", "type"]).unwrap()) {
            // Each of these two finds the commands of its first parameter, so it comes before them.
            ("vkGetInstanceProcAddr", _) => "Entry",
            ("vkGetDeviceProcAddr", _) | (_, "VkInstance" | "VkPhysicalDevice") => "Instance",
            (_, "VkDevice" | "VkQueue" | "VkCommandBuffer" | "VkExternalComputeQueueNV") => {
                "Device"
            }
            _ => "Entry",
        };
        levels.insert(name, level);
    }
    for (name, target) in
        commands().filter_map(|node| node.attribute("name").zip(node.attribute("alias")))
    {
        levels.insert(name, levels[target]);
    }
    levels
}

fn required() -> BTreeSet<Location> {
    let text = read(root().join("vk.xml"));
    let document = Document::parse(&text).unwrap();
    let registry = document.root_element();
    let levels = levels(registry);
    let versions = children(registry, "feature").map(|version| (String::new(), version));
    let extensions = children(registry, "extensions")
        .flat_map(|all| children(all, "extension"))
        .filter(|extension| is_for_vulkan(extension, "supported"))
        .map(|extension| {
            let name = &extension.attribute("name").unwrap()["VK_".len()..];
            (name.to_lowercase().replacen('_', "::", 1), extension)
        });
    let mut locations = BTreeSet::new();
    for (module, provider) in versions.chain(extensions) {
        for command in children(provider, "require").flat_map(|part| children(part, "command")) {
            let name = command.attribute("name").unwrap();
            locations.insert((module.clone(), levels[name].to_owned(), name.to_owned()));
        }
    }
    locations
}

fn generated() -> BTreeSet<Location> {
    let location = |wrapper: crate::wrappers::Wrapper| {
        assert!(wrapper.function.sig.unsafety.is_some(), "{} is not `unsafe`", wrapper.command);
        (wrapper.module, wrapper.dispatcher, wrapper.command)
    };
    crate::wrappers::all().into_iter().map(location).collect()
}

#[test]
fn every_command_of_the_registry_has_a_wrapper() {
    let required = required();
    let generated = generated();
    let differing: Vec<_> = required.symmetric_difference(&generated).collect();
    assert!(differing.is_empty(), "only in one of the registry and the crate: {differing:#?}");
    let commands: BTreeSet<_> = required.iter().map(|(.., command)| command).collect();
    assert_eq!(commands.len(), 842, "release 1.4.366 has this many, aliases included");
}
