//! Tests the importer on the real specification and the registry.

#[path = "../../../../../tests/support/material.rs"]
mod material;

use crate::side::docs::spec::{Links, Spec};
use std::collections::{BTreeMap, HashSet};
use std::path::Path;

/// The registry's names: enough to ask for every page and to link every name.
struct Registry {
    /// The members, parameters or enumerants of each item.
    items: BTreeMap<String, Vec<String>>,
    enums: HashSet<String>,
    extensions: Vec<String>,
    versions: Vec<String>,
}

impl Links for Registry {
    fn item(&self, c_name: &str) -> Option<String> {
        self.items.contains_key(c_name).then(|| format!("[`{c_name}`]"))
    }

    fn member(&self, owner: &str, member: &str) -> Option<String> {
        self.items.get(owner)?.iter().any(|known| known == member).then(|| format!("`{member}`"))
    }
}

fn child_text<'a>(node: roxmltree::Node<'a, '_>, tag: &str) -> Option<&'a str> {
    node.children().find(|child| child.has_tag_name(tag))?.text()
}

fn is_for_vulkan(node: roxmltree::Node) -> bool {
    let apis = node.ancestors().filter_map(|n| n.attribute("supported").or(n.attribute("api")));
    apis.into_iter().all(|apis| apis.split(',').any(|api| api == "vulkan"))
}

fn registry() -> Registry {
    let xml =
        std::fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join("vk.xml")).unwrap();
    let document = roxmltree::Document::parse(&xml).unwrap();
    let mut items: BTreeMap<String, Vec<String>> = BTreeMap::new();
    let (mut enums, mut extensions, mut versions) = (HashSet::new(), Vec::new(), Vec::new());
    let mut required = HashSet::new();
    for node in document.descendants().filter(|&node| node.is_element() && is_for_vulkan(node)) {
        let Some(parent) = node.parent_element() else { continue };
        let name = node.attribute("name").or(child_text(node, "name")).unwrap_or_default();
        let owner = match (node.tag_name().name(), parent.tag_name().name()) {
            _ if node.has_attribute("alias") => None,
            ("member", _) => parent.attribute("name"),
            ("param", _) => parent.first_element_child().and_then(|n| child_text(n, "name")),
            ("enum", "enums") => parent.attribute("name"),
            ("enum", _) => node.attribute("extends"),
            ("type", "types") => {
                items.entry(name.to_owned()).or_default();
                None
            }
            ("type" | "command", "require") => {
                required.insert(name);
                None
            }
            ("extension", "extensions") => {
                extensions.push(name.to_owned());
                None
            }
            ("feature", "registry") => {
                versions.push(name.to_owned());
                None
            }
            _ => None,
        };
        let Some(owner) = owner else { continue };
        let members = items.entry(owner.to_owned()).or_default();
        if !members.iter().any(|known| known == name) {
            members.push(name.to_owned());
        }
        if node.has_tag_name("enum") {
            enums.insert(owner.to_owned());
        }
    }
    items.retain(|name, _| required.contains(name.as_str()));
    Registry { items, enums, extensions, versions }
}

fn load(registry: &Registry) -> Spec {
    let defined =
        registry.extensions.iter().chain(&registry.versions).map(String::as_str).collect();
    Spec::load(&material::specification(), &defined).unwrap()
}

/// Returns every piece of Markdown, with the name of its page.
fn everything(spec: &Spec, registry: &Registry) -> Vec<(String, String)> {
    let mut all = Vec::new();
    for (name, members) in &registry.items {
        let members: Vec<_> = members.iter().map(String::as_str).collect();
        let Some(text) = spec.item(name, &members, registry) else { continue };
        assert!(!text.summary.is_empty(), "{name} has no summary");
        let texts = [text.summary, text.description]
            .into_iter()
            .chain(text.members.into_iter().map(|(_, text)| text))
            .chain(text.valid_usage.into_iter().map(|rule| rule.text));
        all.extend(texts.map(|text| (name.clone(), text)));
    }
    for name in &registry.extensions {
        all.extend(spec.extension(name, registry).map(|text| (name.clone(), text)));
    }
    all
}

/// Finds AsciiDoc markup that is left in a line outside a listing.
fn leak(line: &str) -> Option<&'static str> {
    const ANYWHERE: &[&str] = &[
        "name:",
        "link:",
        "text:",
        "code:",
        "apiext:",
        "basetype:",
        "latexmath",
        "pass:[",
        "xref:",
        "image:",
        "include::",
        "ifdef::",
        "ifndef::",
        "endif::",
        "generated::",
        "[eq",
        "&#",
        "VUID-{",
        "___",
        "|===",
        "\\\\",
        "\t",
    ];
    const IN_PROSE: &[&str] = &[
        "must:",
        "should:",
        "may:",
        "can:",
        "cannot:",
        "\\<\\<",
        "\\[\\[",
        "\\]#",
        "\\`",
        ":: ",
        "\\*\\*",
        "\\_\\_",
        "====",
        "----",
        "++++",
        "\\[NOTE",
        "\\[source",
        "\\[open",
        "NOTE:",
    ];
    const AT_START: &[&str] = &["\\* ", "\\- ", "\\=", "\\+", ". ", "//", ":"];
    let prose: String = line.split('`').step_by(2).collect::<Vec<_>>().join("`");
    let start = prose.trim_start_matches([' ', '>']);
    let is_attribute = |rest: &str| {
        rest.split_once('}').is_some_and(|(name, _)| {
            name.len() > 1
                && name.contains(char::is_lowercase)
                && name.chars().all(|c| c.is_ascii_alphabetic() || "-_".contains(c))
        })
    };
    let has_subscript = |word: &str| word.matches("\\~").count() > 1;
    // "name: value" is English; a macro has no space after its colon.
    let shows =
        |markup: &str| line.split(markup).skip(1).any(|after| !after.starts_with([' ', ':']));
    (ANYWHERE.iter().find(|markup| shows(markup)))
        .or(IN_PROSE.iter().find(|markup| prose.contains(**markup)))
        .or(AT_START.iter().find(|markup| start.starts_with(**markup)))
        .copied()
        .or(line.split('{').skip(1).any(is_attribute).then_some("{attribute}"))
        .or(prose.split(' ').any(has_subscript).then_some("~subscript~"))
        .or(prose.ends_with("::").then_some("term::"))
}

#[test]
#[ignore = "needs ../shared or VULKAN_DOCS"]
fn no_markup_leaks() {
    let registry = registry();
    let mut leaks = Vec::new();
    for (name, text) in everything(&load(&registry), &registry) {
        let mut in_listing = false;
        for line in text.lines() {
            if line.trim_start_matches([' ', '>']).starts_with("```") {
                in_listing = !in_listing;
            } else if let Some(markup) = leak(line).filter(|_| !in_listing) {
                leaks.push(format!("{name}: {markup} in {line}"));
            }
        }
        assert!(!in_listing, "{name} leaves a listing open");
    }
    assert!(leaks.is_empty(), "{} leaks:\n{}", leaks.len(), leaks.join("\n"));
}

#[test]
#[ignore = "needs ../shared or VULKAN_DOCS"]
fn nearly_every_member_has_text() {
    let registry = registry();
    let spec = load(&registry);
    let (mut found, mut wanted) = (0, 0);
    for (name, members) in registry.items.iter().filter(|(n, _)| !registry.enums.contains(*n)) {
        let members: Vec<_> = members.iter().map(String::as_str).collect();
        wanted += members.len();
        found += spec.item(name, &members, &registry).map_or(0, |text| text.members.len());
    }
    assert!(found * 100 >= wanted * 97, "{found} of {wanted}");
}

#[test]
#[ignore = "needs ../shared or VULKAN_DOCS"]
fn every_block_and_appendix_has_a_page_in_any_selection() {
    let registry = registry();
    let dir = material::specification();
    for spec in [load(&registry), Spec::load(&dir, &HashSet::new()).unwrap()] {
        for file in spec.files() {
            let source = std::fs::read_to_string(file).unwrap();
            for rest in source.lines().filter_map(|line| line.strip_prefix("[open,refpage='")) {
                let name = rest.split('\'').next().unwrap();
                assert!(spec.item(name, &[], &registry).is_some(), "{name}");
            }
            let name = file.file_stem().unwrap().to_str().unwrap();
            if file.parent().unwrap().ends_with("appendices") && name.starts_with("VK_") {
                let page = spec.extension(name, &registry).unwrap();
                assert!(!page.starts_with("# "), "{name} has no description");
                assert!(page.contains("# Version History\n"), "{name} has no history");
            }
        }
    }
}

#[test]
#[ignore = "needs ../shared or VULKAN_DOCS"]
fn every_vuid_becomes_a_rule() {
    let registry = registry();
    let spec = load(&registry);
    for (name, page) in &spec.index.pages {
        let rules = spec.item(name, &[], &registry).unwrap().valid_usage;
        assert_eq!(rules.len(), page.text.matches("[[VUID-").count(), "{name}");
        assert!(rules.iter().all(|rule| !rule.text.is_empty()), "{name}");
    }
}
