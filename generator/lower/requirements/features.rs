//! The structures of features, and which of their members are the same feature.
//!
//! A promoted structure is an alias, not a second structure. So a feature is in two structures only
//! if one is a version's, such as `VkPhysicalDeviceVulkan12Features`. Any other members that share a
//! name, such as `meshShader`, are different features.

use super::exceptions::IMPLIED_FEATURES;
use super::providers::{is_version_structure, own_members, structures, Providers};
use super::tables::FeatureTable;
use crate::lower::{names, Lowering};
use crate::registry::{Field, ItemId, MemberRef, Registry, Struct};
use std::collections::{BTreeMap, BTreeSet};

/// Every structure of features in the registry.
pub(super) struct Features(BTreeMap<ItemId, FeatureTable>);

impl Features {
    pub fn new(lowering: &Lowering, providers: &Providers) -> Self {
        let registry = lowering.registry;
        let mut found: Vec<_> = structures(registry)
            .filter(|&(id, body)| is_feature_structure(lowering, id, body))
            .collect();
        // Where features share a name, the first keeps it: core, then `KHR`, then `EXT`, then the rest.
        found.sort_by_key(|&(id, _)| {
            let vendor = names::vendor_of(registry, &registry[id].name);
            (!providers.is_core(registry, id), vendor != "KHR", vendor != "EXT")
        });
        let (mut tables, mut taken) = (BTreeMap::new(), BTreeSet::new());
        for &(id, body) in &found {
            let Some(structure) = providers.describe(lowering, id, body) else { continue };
            let is_core = providers.is_core(registry, id);
            let name = |member| name_feature(registry, id, member, is_core, &mut taken);
            let features = own_members(body).iter().map(name).collect();
            tables.insert(id, FeatureTable { structure, parent: None, features });
        }
        for (id, body) in found {
            let mut extended = body.extends.iter().map(|&base| registry.resolve(base));
            let parent = extended.find(|base| tables.contains_key(base));
            if let (Some(parent), Some(table)) = (parent, tables.get_mut(&id)) {
                table.parent = Some(registry[parent].name.clone());
            }
        }
        Self(tables)
    }

    /// Returns the features that a program can ask for: those of the selected structures, or all
    /// allowed ones if it calls `named_feature`.
    pub fn named(&self, lowering: &Lowering) -> BTreeSet<&str> {
        let selection = lowering.selection;
        let nameable =
            if lowering.is_wanted("named_feature") { selection.allowed() } else { selection };
        let tables = self.0.iter().filter(|(&id, _)| nameable.items[id]);
        tables.flat_map(|(_, table)| &table.features).map(String::as_str).collect()
    }

    pub fn name_of(&self, registry: &Registry, member: &MemberRef) -> Option<&str> {
        let members = own_members(registry.structure(member.structure)?);
        let index = members.iter().position(|field| field.name == member.name)?;
        Some(&self.0.get(&member.structure)?.features[index])
    }

    /// Returns whether the selection, before any scan narrows it, has a structure with the feature.
    pub fn is_selected(&self, lowering: &Lowering, name: &str) -> bool {
        let allowed = lowering.selection.allowed();
        let has_it = |table: &FeatureTable| table.features.iter().any(|own| own == name);
        self.0.iter().any(|(&id, table)| allowed.items[id] && has_it(table))
    }

    /// Returns the structures that have any of the `wanted` features or of those that they imply.
    pub fn tables(&self, mut wanted: BTreeSet<&str>) -> Vec<FeatureTable> {
        for (feature, implied) in IMPLIED_FEATURES {
            if wanted.contains(feature) {
                wanted.insert(implied);
            }
        }
        let has_wanted = |table: &&FeatureTable| {
            table.structure.rust_type.is_some()
                || table.features.iter().any(|name| wanted.contains(name.as_str()))
        };
        let parents: Vec<_> =
            self.0.values().filter(has_wanted).filter_map(|table| table.parent.as_ref()).collect();
        let is_needed =
            |table: &&FeatureTable| has_wanted(table) || parents.contains(&&table.structure.c_name);
        let mut tables: Vec<_> = self.0.values().filter(is_needed).cloned().collect();
        tables.sort_by(|a, b| {
            let (a, b) = (&a.structure.c_name, &b.structure.c_name);
            (!is_version_structure(a), a).cmp(&(!is_version_structure(b), b))
        });
        tables
    }
}

fn is_feature_structure(lowering: &Lowering, id: ItemId, body: &Struct) -> bool {
    let name = &lowering.registry[id].name;
    let is_flag = |member: &Field| {
        member.ty.is_plain() && member.bits.is_none() && lowering.is_bool(&member.ty)
    };
    (name == "VkPhysicalDeviceFeatures" || body.is_chainable() && name.contains("Features"))
        && own_members(body).iter().all(is_flag)
}

/// Returns the specification's name for a member.
///
/// Where two features have one name and the registry has no `featurelink`, the later one gets its
/// vendor suffix, as the specification does for `micromapEXT`.
fn name_feature(
    registry: &Registry,
    owner: ItemId,
    member: &Field,
    is_core: bool,
    taken: &mut BTreeSet<String>,
) -> String {
    let (rare, owner) = (member.rare(), &registry[owner].name);
    let repeated = rare.alias.as_ref().filter(|_| is_version_structure(owner));
    let plain = repeated.map(|other| &other.name).or(rare.feature_link.as_ref());
    let plain = plain.unwrap_or(&member.name);
    let free = [plain.clone(), format!("{plain}{}", names::vendor_of(registry, owner))]
        .into_iter()
        .find(|name| is_core || !taken.contains(name));
    let name = free.unwrap_or_else(|| format!("{owner}::{}", member.name));
    taken.insert(name.clone());
    name
}
