//! Tells the select stage which items scanned sources mention, by their Rust names.

use super::{collisions, exceptions, names, wrappers, Lowering, NamedModules, Profile};
use crate::choices::Parts;
use crate::registry::{Field, ItemId, Kind, ProviderId, Registry};
use crate::select::Usage;
use crate::side::scan::Words;
use crate::support::File;

/// Returns the modules that scanned sources mention.
pub(super) fn named_modules(lowering: &Lowering) -> NamedModules {
    let Some(words) = lowering.words else { return NamedModules::default() };
    let extensions = lowering.selection.allowed().extensions.keys();
    let vendors = extensions.map(|&id| names::of_module(&lowering.registry[id]).0);
    NamedModules {
        vendors: vendors
            .filter(|name| words.has(name) && !collisions::is_reserved_at_root(name))
            .collect(),
        has_native: words.has("native"),
        has_util: words.has("util"),
    }
}

pub(crate) struct Mentions<'a> {
    registry: &'a Registry,
    profile: &'a Profile,
    words: &'a Words,
    /// The C names of what the named support files need.
    of_support: Vec<&'static str>,
}

impl<'a> Mentions<'a> {
    pub fn new(
        registry: &'a Registry,
        profile: &'a Profile,
        words: &'a Words,
        parts: &Parts,
    ) -> Self {
        let of_support = super::support::named_files(Some(words), parts)
            .into_iter()
            .flat_map(File::items)
            .collect();
        Self { registry, profile, words, of_support }
    }

    /// Returns whether the sources mention the command: its C name, its field, a wrapper, or the
    /// trait of a parameter.
    fn calls(&self, command: ItemId) -> bool {
        let (registry, words) = (self.registry, self.words);
        let c_name = &registry[command].name;
        let suffixes = wrappers::suffixes(c_name);
        let is_called = |stem: &String| {
            words.has(stem) || suffixes.iter().any(|suffix| words.has(&format!("{stem}_{suffix}")))
        };
        let is_array_bound = |param: &Field| {
            !param.rare().valid_structs.is_empty()
                && words.has(&names::of_param_trait(c_name, &param.name))
        };
        words.has(c_name)
            || registry[registry.resolve(command)].fields().iter().any(is_array_bound)
            || [names::of_slot(c_name), names::of_wrapper_without_suffix(registry, c_name)]
                .iter()
                .any(is_called)
    }

    /// Returns whether the sources call the command through an extension of
    /// `Profile::moved_commands`.
    fn calls_moved(&self, command: ItemId) -> bool {
        self.profile.moved_commands.iter().any(|&(extension, name)| {
            name == self.registry[command].name
                && self.registry.provider(extension).is_some_and(|id| self.command(id, command))
        })
    }

    /// Returns whether the sources call a wrapper of `Exception::Variants` that returns this
    /// structure.
    fn is_variant_result(&self, structure: &str) -> bool {
        exceptions::variant_results().any(|(command, suffix, result)| {
            result == structure
                && self.words.has(&format!(
                    "{}_{suffix}",
                    names::of_wrapper_without_suffix(self.registry, command)
                ))
        })
    }
}

impl Usage for Mentions<'_> {
    fn item(&self, id: ItemId) -> bool {
        let (registry, words) = (self.registry, self.words);
        let (item, name) = (&registry[id], names::of_item(registry, id));
        if words.has(&name) || self.of_support.contains(&item.name.as_str()) {
            return true;
        }
        if let Some(owner) = item.owner {
            return self
                .profile
                .other_spellings(registry, registry.resolve(owner), id)
                .any(|name| words.has(&name));
        }
        match registry.kind(id) {
            Kind::Constant(_) => {
                names::of_extension_constant(registry, id).is_some_and(|short| words.has(&short))
            }
            Kind::Command(_) => {
                self.calls_moved(id) || super::layer::is_hooked_in(words, registry, id)
            }
            Kind::Struct(_) => {
                words.has(&names::of_chain_trait(&name)) || self.is_variant_result(&item.name)
            }
            // A video enum's values are free constants, so sources can use one without naming the type.
            Kind::Enum(body) if item.in_video => {
                body.enumerants.iter().any(|&value| self.item(value))
            }
            _ => false,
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
