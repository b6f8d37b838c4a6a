//! The third stage: the Rust API as data.
//!
//! Only this stage knows heck, and it makes every decision on names and signatures.

mod api;
mod bit_fields;
mod compat;
mod dispatch;
mod enums;
mod exceptions;
mod extensions;
mod items;
pub(crate) mod names;
mod promotions;
mod setters;
mod structs;
mod support;
mod types;
mod usage;
mod wrapper;
mod wrappers;

pub(crate) use api::*;
pub use compat::Compat;
pub(crate) use compat::Profile;
pub(crate) use types::ForeignTypes;
pub(crate) use usage::{complete, Mentions};
pub(crate) use wrapper::*;

use crate::error::Result;
use crate::registry::{ItemId, Kind, PerItem, Registry};
use crate::scan::Words;
use crate::select::{Features, Selection};

/// All that lowering reads.
#[derive(Clone, Copy)]
pub(crate) struct Input<'a> {
    pub registry: &'a Registry,
    pub selection: &'a Selection,
    pub features: &'a Features,
    pub profile: &'a Profile,
    pub foreign_types: &'a ForeignTypes,
    /// What scanned sources mention, if there was a scan.
    pub words: Option<&'a Words>,
}

pub(crate) fn lower(input: Input) -> Result<RustApi> {
    let lowering = Lowering::new(input);
    let mut api = RustApi::default();
    items::lower_all(&lowering, &mut api)?;
    dispatch::lower_core(&lowering, &mut api)?;
    extensions::lower_all(&lowering, &mut api)?;
    api.named_modules = usage::named_modules(&lowering);
    api.support = support::needed(&lowering, &api);
    Ok(api)
}

struct Lowering<'a> {
    input: Input<'a>,
    /// The Rust name of each held item.
    names: PerItem<String>,
    /// Whether each held type has a lifetime.
    borrows: PerItem<bool>,
    /// Whether each constant is the bound of some array, in or outside the selection.
    is_bound: PerItem<bool>,
}

impl<'a> std::ops::Deref for Lowering<'a> {
    type Target = Input<'a>;

    fn deref(&self) -> &Input<'a> {
        &self.input
    }
}

impl<'a> Lowering<'a> {
    fn new(input: Input<'a>) -> Self {
        let Input { registry, selection, .. } = input;
        let mut names = PerItem::new(registry);
        for id in selection.iter(registry) {
            names[id] = names::of_item(registry, id);
        }
        Self {
            input,
            names,
            borrows: types::lifetimes(registry, selection),
            is_bound: types::bounds(registry),
        }
    }

    fn head(&self, id: ItemId) -> Head {
        let item = &self.registry[id];
        let name = self.names[id].clone();
        let is_native = names::is_native(self.registry, id);
        Head {
            source: id,
            name,
            c_names: vec![item.name.clone()],
            gate: self.features.of_item(id),
            is_native,
        }
    }

    /// Whether the output may leave out nothing of that name.
    fn is_wanted(&self, name: &str) -> bool {
        self.words.is_none_or(|words| words.has(name))
    }

    /// Whether a scan may drop methods of the item: not if an extension was asked for whole.
    fn is_trimmed(&self, id: ItemId) -> bool {
        let is_whole = |provider| {
            self.selection.extensions.get(provider).is_some_and(|reason| reason.is_by_flag())
        };
        self.words.is_some() && !self.registry[id].providers.iter().any(is_whole)
    }

    fn holds(&self, c_name: &str) -> bool {
        self.selection.find(self.registry, c_name).is_some()
    }

    fn value_of(&self, enumerant: ItemId) -> Option<i128> {
        match self.registry.kind(enumerant) {
            Kind::Enumerant(value) => Some(*value),
            _ => None,
        }
    }
}
