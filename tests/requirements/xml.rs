//! What `vk.xml` says of devices, read without the generator so that the tests do not repeat its faults.
#![allow(dead_code, reason = "the driver tests use only some of it")]

use roxmltree::{Document, Node};
use std::collections::BTreeMap;
use std::ffi::CString;
use std::sync::LazyLock;
use vk_bindings::vk;

static DOCUMENT: LazyLock<Document<'static>> =
    LazyLock::new(|| Document::parse(include_str!("../../vk.xml")).unwrap());

/// Every structure with an `sType` whose name starts with `VkPhysicalDevice`, and the features of 1.0.
pub static STRUCTURES: LazyLock<Vec<Structure>> = LazyLock::new(read_structures);

pub struct Structure {
    pub name: &'static str,
    /// 0 for `VkPhysicalDeviceFeatures`.
    pub s_type: i32,
    /// Without `sType` and `pNext`.
    pub members: Vec<&'static str>,
    /// The specification's name for each member, if it is a structure of features.
    pub features: Vec<&'static str>,
    pub has_limits: bool,
    pub core_since: Option<u32>,
    pub extensions: Vec<&'static str>,
}

impl Structure {
    pub fn named(name: &str) -> &'static Self {
        let name = ALIASES.get(name).copied().unwrap_or(name);
        STRUCTURES.iter().find(|structure| structure.name == name).expect(name)
    }

    pub fn of_type(s_type: vk::StructureType) -> Option<&'static Self> {
        STRUCTURES.iter().find(|structure| structure.s_type == s_type.as_raw())
    }

    pub fn is_known(&self, version: u32, has_extension: impl Fn(&str) -> bool) -> bool {
        self.core_since.is_some_and(|since| since <= version)
            || self.extensions.iter().any(|name| has_extension(name))
    }

    pub fn feature(&self, member: &str) -> &'static str {
        self.features[self.members.iter().position(|own| *own == member).expect(member)]
    }
}

pub type Element = Node<'static, 'static>;

/// The children of the registry's sections of that name that are part of Vulkan.
pub fn section(name: &'static str) -> impl Iterator<Item = Element> {
    children(DOCUMENT.root_element(), name).flat_map(|section| section.children()).filter(is_vulkan)
}

pub fn children(parent: Element, name: &'static str) -> impl Iterator<Item = Element> {
    parent.children().filter(move |child| child.has_tag_name(name)).filter(is_vulkan)
}

fn is_vulkan(element: &Element) -> bool {
    let apis = element.attribute("api").or(element.attribute("supported"));
    element.is_element() && apis.is_none_or(|apis| apis.split(',').any(|api| api == "vulkan"))
}

pub fn name(element: Element) -> &'static str {
    let inner = || children(element, "name").next()?.text();
    element.attribute("name").or_else(inner).unwrap()
}

pub fn device_extensions() -> impl Iterator<Item = &'static str> {
    section("extensions").filter(|own| own.attribute("type") == Some("device")).map(name)
}

pub fn features() -> Vec<&'static str> {
    let mut all: Vec<_> = STRUCTURES.iter().flat_map(|own| own.features.clone()).collect();
    all.sort_unstable();
    all.dedup();
    all
}

/// The packed version of a name such as `VK_VERSION_1_2`.
pub fn version(name: &str) -> Option<u32> {
    Some(vk::make_api_version(0, 1, name.split_once("VERSION_1_")?.1.parse().ok()?, 0))
}

pub fn c_string(name: &str) -> CString {
    CString::new(name).unwrap()
}

/// The value of every enumerant that is no alias.
pub static VALUES: LazyLock<BTreeMap<&str, i64>> = LazyLock::new(|| {
    let value = |element: Element| {
        let number = |from: Element, key| from.attribute(key)?.parse::<i64>().ok();
        let own = || element.ancestors().find_map(|parent| number(parent, "number"));
        let in_block = || {
            let block = number(element, "extnumber").or_else(own)? - 1;
            Some(1_000_000_000 + block * 1000 + number(element, "offset")?)
        };
        let bit = || 1i64.checked_shl(number(element, "bitpos")? as u32);
        Some((element.attribute("name")?, number(element, "value").or_else(bit).or_else(in_block)?))
    };
    DOCUMENT.descendants().filter(|node| node.has_tag_name("enum")).filter_map(value).collect()
});

/// The target of every alias of a type or an enumerant.
pub static ALIASES: LazyLock<BTreeMap<&str, &str>> = LazyLock::new(|| {
    let named =
        DOCUMENT.descendants().filter(|node| matches!(node.tag_name().name(), "type" | "enum"));
    named.filter_map(|node| Some((node.attribute("name")?, node.attribute("alias")?))).collect()
});

fn read_structures() -> Vec<Structure> {
    let mut structures: Vec<_> = section("types").filter_map(read_structure).collect();
    for provider in children(DOCUMENT.root_element(), "feature").chain(section("extensions")) {
        for listed in children(provider, "require").flat_map(|block| children(block, "type")) {
            let listed = ALIASES.get(name(listed)).copied().unwrap_or(name(listed));
            if let Some(structure) = structures.iter_mut().find(|own| own.name == listed) {
                match version(name(provider)) {
                    Some(version) => structure.core_since = structure.core_since.or(Some(version)),
                    None => structure.extensions.push(name(provider)),
                }
            }
        }
    }
    structures.retain(|own| own.core_since.is_some() || !own.extensions.is_empty());
    structures
}

fn read_structure(element: Element) -> Option<Structure> {
    let own = element.attribute("name").filter(|own| own.starts_with("VkPhysicalDevice"))?;
    let mut members: Vec<_> = children(element, "member").collect();
    let s_type = match own {
        "VkPhysicalDeviceFeatures" => 0,
        _ => *VALUES.get(members.first()?.attribute("values")?)? as i32,
    };
    members.retain(|&member| !matches!(name(member), "sType" | "pNext"));
    let extends = element.attribute("structextends").unwrap_or_default();
    let has_features = s_type == 0 || extends.contains("Features");
    // The specification tells these apart from their KHR namesakes, and the registry does not.
    let feature = |&member: &Element| match (own, name(member)) {
        ("VkPhysicalDeviceOpacityMicromapFeaturesEXT", "micromap") => "micromapEXT",
        ("VkPhysicalDeviceFaultFeaturesEXT", "deviceFault") => "deviceFaultEXT",
        ("VkPhysicalDeviceFaultFeaturesEXT", _) => "deviceFaultVendorBinaryEXT",
        (_, plain) => member.attribute("featurelink").unwrap_or(plain),
    };
    Some(Structure {
        name: own,
        s_type,
        features: members.iter().filter(|_| has_features).map(feature).collect(),
        members: members.into_iter().map(name).collect(),
        has_limits: extends.contains("VkPhysicalDeviceProperties2"),
        core_since: None,
        extensions: Vec::new(),
    })
}
