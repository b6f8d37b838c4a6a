//! Lists the extensions that the part may enable at run time, with what each depends on.

use super::exceptions::FEATURES_OF_EXTENSIONS;
use super::providers::ALWAYS;
use super::tables::{KnownExtension, Tables};
use crate::lower::{promotions, Lowering, Requirement};
use crate::registry::{Level, ProviderId, Registry};
use std::collections::BTreeSet;

/// Always listed, since it must be enabled on every device that has it.
const PORTABILITY_SUBSET: &str = "VK_KHR_portability_subset";

/// Returns the extensions that a program can name: by their module, in a string, or through their records.
pub(super) fn named<'a>(lowering: &Lowering<'a>) -> BTreeSet<&'a str> {
    let (registry, selection) = (lowering.registry, lowering.selection);
    let has_every_record = lowering.wants(&crate::support::extensions::EXTENSION);
    let is_named = |&&id: &&ProviderId| {
        has_every_record
            || selection.extensions.contains_key(&id)
            || lowering.is_wanted(&registry[id].name)
    };
    let allowed = selection.allowed().extensions.keys();
    allowed.filter(is_named).map(|&id| registry[id].name.as_str()).collect()
}

/// Returns the features that the `named` extensions became, through any number of promotions.
pub(super) fn replacing_features(registry: &Registry, named: &BTreeSet<&str>) -> Vec<&'static str> {
    let ids = named.iter().filter_map(|name| registry.provider(name));
    let steps: BTreeSet<&str> =
        ids.flat_map(|id| registry.promotions(id)).map(|id| registry[id].name.as_str()).collect();
    FEATURES_OF_EXTENSIONS.iter().filter(|row| steps.contains(row.0)).map(|row| row.1).collect()
}

/// Describes the `named` extensions, those in the other tables, and all that they lead to.
pub(super) fn lower(
    lowering: &Lowering,
    named: BTreeSet<&str>,
    tables: &Tables,
) -> Vec<KnownExtension> {
    let registry = lowering.registry;
    let mut pending: Vec<String> =
        named.into_iter().chain([PORTABILITY_SUBSET]).map(str::to_owned).collect();
    conditions(tables).for_each(|condition| add_names(condition, &mut pending));
    let (mut known, mut seen) = (Vec::new(), BTreeSet::new());
    while let Some(name) = pending.pop() {
        let id = registry.provider(&name).filter(|&id| seen.insert(id));
        if let Some(extension) = id.and_then(|id| describe(registry, id)) {
            add_names(&extension.depends, &mut pending);
            pending.extend(extension.successor.clone());
            known.push(extension);
        }
    }
    known.sort_by(|a, b| a.name.cmp(&b.name));
    known
}

fn conditions(tables: &Tables) -> impl Iterator<Item = &Requirement> {
    let Tables { features, limits, shaders, rules, .. } = tables;
    let structures = features.iter().map(|table| &table.structure);
    let structures = structures.chain(limits.tables.iter().map(|table| &table.structure));
    structures
        .map(|structure| &structure.provided_by)
        .chain(shaders.versions.iter().map(|(_, _, needs)| needs))
        .chain(shaders.extensions.iter().map(|(_, needs)| needs))
        .chain(shaders.enables().map(|enable| &enable.needs))
        .chain(rules.substitutes.iter().map(|(_, substitute)| substitute))
}

fn add_names(condition: &Requirement, names: &mut Vec<String>) {
    match condition {
        Requirement::Version(_) => {}
        Requirement::Extension(name) => names.push(name.clone()),
        Requirement::All(parts) | Requirement::Any(parts) => {
            parts.iter().for_each(|part| add_names(part, names));
        }
    }
}

fn describe(registry: &Registry, id: ProviderId) -> Option<KnownExtension> {
    let provider = &registry[id];
    let successor = registry.promotions(id).nth(1).filter(|&id| registry[id].version().is_none());
    Some(KnownExtension {
        name: provider.name.clone(),
        is_instance: provider.extension()?.level == Some(Level::Instance),
        depends: provider.depends.as_ref().map_or(ALWAYS, |own| Requirement::new(own, registry)),
        core_since: promotions::core_since(registry, id),
        successor: successor.map(|id| registry[id].name.clone()),
    })
}
