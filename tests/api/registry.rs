//! `vk.xml`, read apart from the generator, for tests that hold every item of a kind to it.

use crate::support::{read, root};
use roxmltree::{Document, Node};
use std::sync::LazyLock;

pub type Element = Node<'static, 'static>;

pub static TEXT: LazyLock<String> = LazyLock::new(|| read(root().join("vk.xml")));
static DOCUMENT: LazyLock<Document<'static>> = LazyLock::new(|| Document::parse(&TEXT).unwrap());

pub fn children(parent: Element, tag: &'static str) -> impl Iterator<Item = Element> {
    parent.children().filter(move |child| child.has_tag_name(tag))
}

/// Every `<tag>` of the top-level `<section>`.
pub fn elements(section: &'static str, tag: &'static str) -> impl Iterator<Item = Element> {
    children(DOCUMENT.root_element(), section).flat_map(move |section| children(section, tag))
}

pub fn number(element: Element, attribute: &str) -> Option<u32> {
    element.attribute(attribute)?.parse().ok()
}

pub fn list(element: Element, attribute: &str) -> Vec<&'static str> {
    element.attribute(attribute).map_or(Vec::new(), |words| words.split(',').collect())
}
