//! Decides how the add-on's structures and the base crate's join each other's `p_next` chains.

use super::Base;
use crate::lower::{names, GatedName, Lowering, Struct, Ty};
use crate::registry::{ItemId, PerItem};
use crate::select::Gate;
use std::collections::BTreeMap;

/// The links that a structure's own `Extends*` implementations cannot make.
#[derive(Default)]
pub(crate) struct Chains {
    /// Each new structure's trait, with the base's structures that implement it.
    pub onto_new: Vec<(String, Vec<Ty>)>,
    pub new_roots: Vec<NewRoot>,
    /// Each root that has a trait in the base, with the base's structures that have come to extend it.
    /// The orphan rule forbids those implementations.
    pub orphans: Vec<(String, Vec<Ty>)>,
}

/// A structure of the base that has gained its first extension.
pub(crate) struct NewRoot {
    /// Its name in the base.
    pub name: String,
    pub chain_trait: String,
    /// The trait that gives it `push_next`.
    pub push_trait: String,
    /// The add-on's structures that extend it.
    pub new: Vec<Ty>,
    /// The base's structures that extend it.
    pub old: Vec<Ty>,
}

impl Chains {
    pub fn has_methods(&self) -> bool {
        !self.new_roots.is_empty() || !self.orphans.is_empty()
    }
}

/// Points the `extends` of the add-on's `structs` at the right traits, and returns the other links.
///
/// `is_wanted` tells which of the base's structures were asked for.
pub(super) fn link(
    lowering: &Lowering,
    base: &Base,
    structs: &mut [Struct],
    is_wanted: impl Fn(ItemId) -> bool,
) -> Chains {
    let registry = lowering.registry;
    // Whatever is in a chain has a `p_next`, and so a lifetime.
    let in_base = |id: ItemId| base.ty(id, true);
    let mut own_traits = PerItem::<Option<String>>::new(registry);
    for item in structs.iter() {
        own_traits[item.head.source] = item.chain.as_ref().map(|chain| chain.name.clone());
    }

    let mut chains = Chains::default();
    let mut new_roots: BTreeMap<ItemId, Vec<Ty>> = BTreeMap::new();
    for item in structs.iter_mut().filter(|item| !item.head.is_native) {
        let Some(body) = registry.structure(item.head.source) else { continue };
        item.extends.clear();
        for &root in &body.extends {
            match own_traits[root].clone().or_else(|| base.chain_trait(root)) {
                Some(name) => item.extends.push(GatedName { name, gate: Gate::new() }),
                None if in_base(root).is_some() => {
                    new_roots.entry(root).or_default().push(lowering.named(item.head.source));
                }
                None => {}
            }
        }
        if let Some(chain) = &item.chain {
            let old = body.extended_by.iter().filter_map(|&id| in_base(id));
            chains.onto_new.push((chain.name.clone(), old.collect()));
        }
    }

    for &root in &registry.order {
        let Some(body) = registry.structure(root).filter(|_| registry.resolve(root) == root) else {
            continue;
        };
        let Some(name) = base.name_of(root).filter(|_| !body.extended_by.is_empty()) else {
            continue;
        };
        let chain_trait = base.chain_trait(root);
        let is_linked = |id| chain_trait.as_ref().is_some_and(|name| base.has_member(id, name));
        let unlinked = body.extended_by.iter().copied().filter(|&id| !is_linked(id));
        let old: Vec<Ty> = unlinked.filter(|&id| is_wanted(id)).filter_map(in_base).collect();
        let new = new_roots.remove(&root).unwrap_or_default();
        match chain_trait {
            _ if old.is_empty() && new.is_empty() => {}
            Some(_) => chains.orphans.push((name, old)),
            None => {
                let present_name = names::of_item(registry, root);
                chains.new_roots.push(NewRoot {
                    name,
                    chain_trait: names::of_chain_trait(&present_name),
                    push_trait: names::of_push_trait(&present_name),
                    new,
                    old,
                });
            }
        }
    }
    chains
}
