//! The state that every step of lowering reads.

use super::add_on::Base;
use super::{names, support, types, ForeignTypes, Head, Profile};
use crate::choices::{OutputKind, Parts};
use crate::registry::{ItemId, Kind, PerItem, ProviderId, Registry};
use crate::select::{Features, Reason, Selection};
use crate::side::scan::Words;
use crate::support::File;

/// All that lowering reads.
#[derive(Clone, Copy)]
pub(crate) struct Input<'a> {
    pub registry: &'a Registry,
    pub selection: &'a Selection,
    pub features: &'a Features,
    pub profile: &'a Profile,
    /// The crate that the output is an add-on for.
    pub base: Option<&'a Base>,
    pub foreign_types: &'a ForeignTypes,
    pub kind: OutputKind,
    /// The parts whose code is written.
    pub parts: &'a Parts,
    /// Those of them that the options name.
    pub chosen_parts: &'a Parts,
    /// Whether the options come from `vk-bindgen.toml`.
    pub is_from_config: bool,
    /// What scanned sources mention, if there was a scan.
    pub words: Option<&'a Words>,
}

pub(super) struct Lowering<'a> {
    input: Input<'a>,
    /// The Rust name of each selected item.
    pub names: PerItem<String>,
    /// Whether each selected type has a lifetime.
    pub borrows: PerItem<bool>,
    /// Whether each constant is the bound of some array, in or outside the selection.
    pub is_array_bound: PerItem<bool>,
    /// The support files that scanned sources or parts ask for.
    pub named_files: Vec<&'static File>,
}

impl<'a> std::ops::Deref for Lowering<'a> {
    type Target = Input<'a>;

    fn deref(&self) -> &Input<'a> {
        &self.input
    }
}

impl<'a> Lowering<'a> {
    pub fn new(input: Input<'a>) -> Self {
        let Input { registry, selection, .. } = input;
        let mut names = PerItem::new(registry);
        for id in selection.iter(registry) {
            names[id] = names::of_item(registry, id);
        }
        Self {
            input,
            names,
            borrows: types::lifetimes(registry, selection),
            is_array_bound: types::bounds(registry),
            named_files: support::named_files(
                input.words.filter(|_| input.base.is_none()),
                input.parts,
            ),
        }
    }

    pub fn head(&self, id: ItemId) -> Head {
        let item = &self.registry[id];
        let name = self.names[id].clone();
        let is_native = names::is_native(self.registry, id);
        Head {
            source: id,
            name,
            c_names: vec![item.name.clone()],
            gate: self.features.of_item(id),
            is_native,
            origin: item
                .providers
                .first()
                .map_or_else(String::new, |&first| names::of_origin(&self.registry[first])),
            is_asked_for: item.providers.iter().any(|&provider| self.is_asked_for(provider)),
        }
    }

    /// Returns whether a program may use the support file: there is no scan, or the sources name it.
    /// An add-on has only the support code that its items need.
    pub fn wants(&self, file: &'static File) -> bool {
        self.words.is_none() && self.base.is_none() || self.named_files.contains(&file)
    }

    /// Returns whether a program may use that name: there is no scan, or the sources have it.
    pub fn is_wanted(&self, name: &str) -> bool {
        self.words.is_none_or(|words| words.has(name))
    }

    /// Returns whether a scan may drop the item's unused methods. It may not if the flags select
    /// its extension.
    pub fn is_trimmed(&self, id: ItemId) -> bool {
        let is_whole = |provider| {
            self.selection.extensions.get(provider).is_some_and(|reason| reason.is_by_flag())
        };
        self.words.is_some() && !self.registry[id].providers.iter().any(is_whole)
    }

    pub fn is_asked_for(&self, extension: ProviderId) -> bool {
        matches!(
            self.selection.extensions.get(&extension),
            Some(Reason::Named | Reason::Matches(_))
        )
    }

    pub fn is_selected(&self, c_name: &str) -> bool {
        self.selection.find(self.registry, c_name).is_some()
    }

    pub fn value_of(&self, enumerant: ItemId) -> Option<i128> {
        match self.registry.kind(enumerant) {
            Kind::Enumerant(value) => Some(*value),
            _ => None,
        }
    }
}
