//! Tells the select stage which items scanned sources mention, by their Rust names.

use super::exceptions::{self, Odd};
use super::extensions::RESERVED;
use super::{enums, names, wrappers, Lowering, NamedModules, Profile};
use crate::registry::{Field, ItemId, Kind, ProviderId, Registry};
use crate::scan::Words;
use crate::select::Usage;

/// The names that support code gives to the facts of a format.
const FORMAT_FACTS: [&str; 8] = [
    "FormatInfo",
    "aspects",
    "block_extent",
    "block_size",
    "components",
    "compression",
    "facts",
    "planes",
];

/// A name whose presence brings some support code along, and the names that this code has.
const IMPLIED: &[(&str, &[&str])] = &[
    ("AccelerationStructureKHR", &["AccelerationStructureReferenceKHR"]),
    ("Align", &["AlignIter"]),
    // A glob import brings a trait's methods without its name.
    ("FeatureStructure", &["enabled", "members", "missing_from"]),
    ("RawPtr", &["as_raw_ptr"]),
    ("ApplicationInfo", &["TaggedStructure", "match_in_struct", "match_out_struct"]),
    ("ClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV", &["BitWord"]),
    ("AccelerationStructureInstanceKHR", &["Packed24_8"]),
    ("ExtensionProperties", &["CStrTooLargeForStaticArray"]),
    ("PhysicalDeviceFeatures", &["FeatureStructure"]),
    ("StdVideoH264SpsFlags", &["__BindgenBitfieldUnit"]),
    ("resolve", &["ExtensionLists", "MissingRequirement", "Unresolved"]),
    (
        "Extension",
        &["Depends", "ExtensionKind", "ExtensionLists", "MissingRequirement", "Unresolved"],
    ),
    ("FormatInfo", &["FormatComponent", "FormatPlane"]),
    ("Format", &["FormatInfo"]),
    ("Instance", &["Handle", "define_handle", "handle_nondispatchable"]),
    ("Result", &["VkResult", "prelude"]),
    ("PFN_vkGetInstanceProcAddr", DISPATCH),
];
const DISPATCH: &[&str] = &[
    "Align",
    "Device",
    "Entry",
    "Instance",
    "LoadingError",
    "MissingEntryPoint",
    "RawPtr",
    "StaticFn",
    "promoted_command",
    "read_spv",
];

/// Adds the names that those in the sources imply.
pub(crate) fn complete(words: &mut Words) {
    if ["EntryFn", "InstanceFn", "DeviceFn"].iter().any(|table| words.has_prefix(table)) {
        words.add("Entry");
    }
    for (implied, names) in IMPLIED {
        if names.iter().any(|name| words.has(name)) {
            words.add(implied);
        }
    }
}

pub(super) fn named_modules(lowering: &Lowering) -> NamedModules {
    let Some(words) = lowering.words else { return NamedModules::default() };
    let extensions = lowering.selection.allowed().extensions.keys();
    let vendors = extensions.map(|&id| names::of_module(&lowering.registry[id]).0);
    NamedModules {
        vendors: vendors
            .filter(|name| words.has(name) && !RESERVED.contains(&name.as_str()))
            .collect(),
        has_native: words.has("native"),
        has_util: words.has("util"),
    }
}

pub(super) fn wants_format_facts(words: Option<&Words>) -> bool {
    words.is_none_or(|words| FORMAT_FACTS.iter().any(|word| words.has(word)))
}

pub(crate) struct Mentions<'a> {
    pub registry: &'a Registry,
    pub profile: &'a Profile,
    pub words: &'a Words,
}

impl Mentions<'_> {
    /// Whether the sources have one of the command's names, in whichever table.
    fn calls(&self, command: ItemId) -> bool {
        let (registry, words) = (self.registry, self.words);
        let c_name = &registry[command].name;
        let mut suffixes = vec!["len", "into"];
        if let Some(Odd::Variants(_, variants)) = exceptions::of_command(c_name) {
            suffixes.extend(variants.iter().map(|variant| variant.0));
        }
        let is_called = |stem: &String| {
            words.has(stem) || suffixes.iter().any(|suffix| words.has(&format!("{stem}_{suffix}")))
        };
        let is_bound = |param: &Field| {
            !param.rare().valid_structs.is_empty()
                && words.has(&wrappers::stand_in_trait(c_name, &param.name))
        };
        words.has(c_name)
            || registry[registry.resolve(command)].fields().iter().any(is_bound)
            || [names::of_slot(c_name), names::of_untagged_wrapper(registry, c_name)]
                .iter()
                .any(is_called)
    }

    /// Whether the sources call it through a table that only the profile gives it.
    fn calls_moved(&self, command: ItemId) -> bool {
        self.profile.moved_commands.iter().any(|&(extension, name)| {
            name == self.registry[command].name
                && self.registry.provider(extension).is_some_and(|id| self.command(id, command))
        })
    }

    /// Whether a wrapper that the exceptions add returns this structure.
    fn is_variant_result(&self, structure: &str) -> bool {
        exceptions::variant_results().any(|(command, suffix, result)| {
            result == structure
                && self.words.has(&format!(
                    "{}_{suffix}",
                    names::of_untagged_wrapper(self.registry, command)
                ))
        })
    }
}

impl Usage for Mentions<'_> {
    fn item(&self, id: ItemId) -> bool {
        let (registry, words) = (self.registry, self.words);
        let (item, name) = (&registry[id], names::of_item(registry, id));
        if words.has(&name) {
            return true;
        }
        if let Some(owner) = item.owner {
            return enums::other_spellings(registry, self.profile, registry.resolve(owner), id)
                .any(|name| words.has(&name));
        }
        match registry.kind(id) {
            Kind::Constant(_) => {
                names::of_extension_constant(registry, id).is_some_and(|short| words.has(&short))
            }
            Kind::Command(_) => self.calls_moved(id),
            Kind::Struct(_) => {
                words.has(&names::of_chain_trait(&name)) || self.is_variant_result(&item.name)
            }
            // A video enum's values carry its name, so using one need not name the type.
            Kind::Enum(body) if item.in_video => {
                body.enumerants.iter().any(|&value| self.item(value))
            }
            _ => item.name == "VkImageAspectFlags" && wants_format_facts(Some(words)),
        }
    }

    fn module(&self, extension: ProviderId) -> bool {
        let (vendor, name) = names::of_module(&self.registry[extension]);
        self.words.has(&vendor) && self.words.has(&name)
    }

    fn command(&self, provider: ProviderId, command: ItemId) -> bool {
        (self.registry[provider].extension().is_none() || self.module(provider))
            && self.calls(command)
    }
}
