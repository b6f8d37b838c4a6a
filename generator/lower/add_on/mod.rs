//! Turns the API of a selection into an add-on, by taking out what the base crate has.

mod base;
mod chains;
mod inventory;
mod wanted;

pub(crate) use base::Base;
pub(crate) use chains::{Chains, NewRoot};

use super::{dispatch, names, Check, Enum, FieldShape, Head, Lowering, Module, RustApi};
use crate::error::Result;
use crate::registry::{ItemId, Kind, PerItem};
use crate::select::Gate;
use std::collections::BTreeSet;
use wanted::Wanted;

/// The private module that holds `v1_4`, so that it is as deep as an extension's module.
pub(crate) const VERSIONS_MODULE: &str = "versions";

/// What an add-on has besides the usual items.
pub(crate) struct AddOn {
    /// The base crate's name.
    pub base: &'static str,
    /// The base's modules of vendors.
    pub vendors: BTreeSet<&'static str>,
    /// The heads of the selected items that the base has. The documentation links to them.
    pub inherited: Vec<Head>,
    pub promoted: Vec<Promoted>,
    pub new_values: Vec<NewValues>,
    pub chains: Chains,
}

/// A type that the base has under its name from before a promotion.
pub(crate) struct Promoted {
    pub head: Head,
    pub borrows: bool,
    pub name_in_base: String,
    /// The base's trait for the structures that extend it, and that trait's present name.
    pub chain_trait: Option<(String, String)>,
}

/// The values that one of the base's enums or flags has gained.
pub(crate) struct NewValues {
    pub trait_name: String,
    pub name_in_base: String,
    /// The type, with those values alone.
    pub item: Enum,
}

pub(super) fn subtract(lowering: &Lowering, base: &Base, api: &mut RustApi) -> Result<()> {
    let (registry, wanted) = (lowering.registry, Wanted::new(lowering, base));
    add_version_modules(lowering, base, api)?;
    (api.core, api.promotions, api.formats) = Default::default();
    api.modules.iter_mut().for_each(|module| keep_new_dispatchers(lowering, base, &wanted, module));
    let mut added = wanted.items(api.slots().map(|slot| slot.source));

    api.modules.retain(|module| {
        let provider = &registry[module.source];
        let listed = lowering.selection.listed.get(&module.source);
        let has_news = || listed.is_some_and(|items| items.iter().any(|&id| added[id]));
        !module.dispatchers.is_empty()
            || provider.extension().is_some() && !module.is_in_base
            || provider.extension().is_some() && wanted.has_module(module.source) && has_news()
    });
    for extension in api.modules.iter().filter_map(|module| registry[module.source].extension()) {
        // The module states today's revision, and `vk` must agree.
        extension.revision_constant.into_iter().for_each(|id| added[id] = true);
    }
    let has_record = |id| api.modules.iter().any(|it| it.source == id && it.has_record);
    api.records.retain(|record| has_record(record.source));

    let inherited = api.heads().filter(|head| base.has(head.source) && !added[head.source]);
    let inherited = inherited.cloned().collect();
    let promoted = promoted_types(lowering, base, api, &added);
    let new_values = take_new_values(base, api, &added);
    let is_new = |head: &Head| added[head.source] && base.name_of(head.source).is_none();
    api.enums.retain(|item| is_new(&item.head));
    api.handles.retain(|item| is_new(&item.head));
    api.structs.retain(|item| is_new(&item.head));
    api.aliases.retain(|item| added[item.head.source]);
    api.constants.retain(|item| added[item.head.source]);
    api.function_types.retain(|item| added[item.head.source]);
    for item in &mut api.structs {
        let members = registry[item.head.source].fields();
        for field in item.fields.iter_mut() {
            if field.member.is_some_and(|index| base.lacks_debug(&members[index].ty)) {
                field.shape = FieldShape::WithoutDebug;
            }
        }
        // The base's structures have no `DEFAULT` to build on.
        item.has_default_constant =
            item.fields.iter().all(|field| field.shape != FieldShape::WithStructureType);
    }
    let chains = chains::link(lowering, base, &mut api.structs, |id| wanted.links(id));

    let is_empty = api.heads().next().is_none()
        && api.modules.is_empty()
        && promoted.is_empty()
        && new_values.is_empty()
        && !chains.has_methods();
    let published = base.published;
    if is_empty {
        api.warnings.push(format!(
            "{} {} already has all that was asked for, so the add-on only re-exports it",
            published.name, published.version
        ));
    }
    let (vendors, base) = (base.vendors(), published.name);
    api.add_on = Some(AddOn { base, vendors, inherited, promoted, new_values, chains });
    Ok(())
}

/// Gives each selected version a module, with the commands that the base's core does not wrap.
fn add_version_modules(lowering: &Lowering, base: &Base, api: &mut RustApi) -> Result<()> {
    for &id in lowering.selection.versions.iter().filter(|_| !api.core.is_empty()) {
        let version = &lowering.registry[id];
        let mut dispatchers = dispatch::of_extension(lowering, id)?;
        for dispatcher in &mut dispatchers {
            let level = dispatcher.level;
            dispatcher.tables[0].slots.retain(|slot| !base.wraps(version, level, slot));
        }
        api.modules.push(Module {
            source: id,
            vendor: VERSIONS_MODULE.to_owned(),
            name: names::of_origin(version),
            gate: Gate::new(),
            has_record: false,
            is_asked_for: false,
            is_in_base: false,
            dispatchers,
            param_traits: Vec::new(),
        });
    }
    Ok(())
}

/// Keeps an `Instance` or a `Device`, whole, if it has a wanted wrapper that the base's lacks.
fn keep_new_dispatchers(lowering: &Lowering, base: &Base, wanted: &Wanted, module: &mut Module) {
    let (id, provider) = (module.source, &lowering.registry[module.source]);
    module.is_in_base = base.has_extension(provider);
    module.dispatchers.retain(|dispatcher| {
        let mut slots = dispatcher.tables[0].slots.iter();
        slots.any(|slot| {
            wanted.calls(id, slot.source) && !base.wraps(provider, dispatcher.level, slot)
        })
    });
    if module.is_in_base && module.dispatchers.is_empty() {
        module.param_traits.clear();
    }
    // The check for a looping chain prints `StructureType`s, which ash can only with its feature `debug`.
    let slots = module.dispatchers.iter_mut().flat_map(|it| &mut it.tables[0].slots);
    for wrapper in slots.flat_map(|slot| &mut slot.wrappers) {
        wrapper.checks.retain(|check| !matches!(check, Check::Chain { .. }));
    }
}

fn promoted_types(
    lowering: &Lowering,
    base: &Base,
    api: &RustApi,
    added: &PerItem<bool>,
) -> Vec<Promoted> {
    let is_type = |id: ItemId| {
        use Kind::{Enum, Handle, Mask, Struct};
        matches!(lowering.registry[id].kind, Enum(_) | Handle(_) | Mask(_) | Struct(_))
    };
    let is_alias = |head: &Head| api.aliases.iter().any(|alias| alias.head.name == head.name);
    let promoted = |head: &Head| {
        let chain_trait = base.chain_trait(head.source);
        Some(Promoted {
            head: head.clone(),
            borrows: lowering.borrows[head.source],
            name_in_base: base.name_of(head.source)?,
            chain_trait: chain_trait.map(|name| (name, names::of_chain_trait(&head.name))),
        })
    };
    let heads = api.heads().filter(|head| added[head.source] && is_type(head.source));
    heads.filter(|head| !is_alias(head)).filter_map(promoted).collect()
}

/// Takes the base's enums and flags out of `api`, and returns those that have gained a value.
fn take_new_values(base: &Base, api: &mut RustApi, added: &PerItem<bool>) -> Vec<NewValues> {
    let mut gains = Vec::new();
    for mut item in std::mem::take(&mut api.enums) {
        let id = item.head.source;
        let Some(name_in_base) = base.name_of(id) else {
            api.enums.push(item);
            continue;
        };
        item.values.retain(|value| added[value.source] && !base.has_member(id, &value.name));
        if !item.values.is_empty() {
            let trait_name = names::of_values_trait(&item.head.name);
            gains.push(NewValues { trait_name, name_in_base, item });
        }
    }
    gains
}
