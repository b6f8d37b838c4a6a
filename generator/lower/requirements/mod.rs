//! The tables of the part `requirements`.
//!
//! They hold what a program can ask for: the selected structures, and what shaders need of the
//! selected versions and extensions. They also hold every other structure or extension through which
//! a device may provide the same things. Those need not be selected, since a row needs no Rust type.

mod capability_numbers;
mod exceptions;
mod extensions;
mod features;
mod limits;
mod providers;
mod shader_rules;
mod shaders;
mod tables;

pub(crate) use tables::*;

use super::{Lowering, Requirement};
use crate::error::Result;
use features::Features;
use limits::Limits;
use providers::Providers;
use shader_rules::{SHADER_FEATURES, SHADER_PORTABILITY_FEATURES, SHADER_PROPERTIES};
use std::collections::BTreeSet;

pub(super) fn lower(lowering: &Lowering) -> Result<Tables> {
    let providers = Providers::new(lowering.registry);
    let (features, limits) =
        (Features::new(lowering, &providers), Limits::new(lowering, &providers));
    let mut tables = Tables::default();
    let (mut wanted_features, mut wanted_limits) = (features.named(lowering), BTreeSet::new());
    if lowering.is_wanted("shader") {
        tables.shaders = shaders::lower(lowering, &features, &limits);
        let selected = SHADER_FEATURES.iter().filter(|name| features.is_selected(lowering, name));
        wanted_features.extend(selected.chain(SHADER_PORTABILITY_FEATURES));
        wanted_limits
            .extend(SHADER_PROPERTIES.iter().filter(|name| limits.is_selected(lowering, name)));
    }
    for enable in tables.shaders.enables() {
        match &enable.condition {
            Condition::Nothing => {}
            Condition::Feature(name) => wanted_features.extend([name.as_str()]),
            Condition::Property { structure, .. } => wanted_limits.extend([structure.as_str()]),
        }
    }
    let named = extensions::named(lowering);
    wanted_features.extend(extensions::replacing_features(lowering.registry, &named));
    tables.features = features.tables(wanted_features);
    tables.rules = rules(&tables.features, &limits);
    let exemptions = tables.rules.exclusions.iter().filter_map(|exclusion| exclusion.unless);
    wanted_limits.extend(exemptions.map(|(structure, _)| structure));
    tables.limits = limits.tables(&wanted_limits);
    tables.extensions = extensions::lower(lowering, named, &tables);
    Ok(tables)
}

/// Returns the exceptions that can apply to the features in `tables`.
fn rules(tables: &[FeatureTable], limits: &Limits) -> Rules {
    let known: BTreeSet<&str> =
        tables.iter().flat_map(|table| &table.features).map(String::as_str).collect();
    let is_known = |item: &Item| !matches!(item, Item::Feature(name) if !known.contains(name));
    let mut rules = Rules::default();
    rules.implied.extend(
        exceptions::IMPLIED_FEATURES
            .iter()
            .filter(|(feature, other)| known.contains(feature) && known.contains(other)),
    );
    let extensions = exceptions::FEATURES_OF_EXTENSIONS
        .iter()
        .map(|&(extension, feature)| (feature, Requirement::Extension(extension.to_owned())));
    let versions = exceptions::FEATURES_OF_VERSIONS
        .iter()
        .map(|&(version, feature)| (feature, Requirement::Version(version)));
    rules.substitutes.extend(extensions.chain(versions).filter(|row| known.contains(row.0)));
    for &(first, others, unless) in exceptions::EXCLUSIONS {
        if is_known(&first)
            && unless.is_none_or(|(structure, member)| limits.has(structure, member))
        {
            let others = others.iter().copied().filter(is_known);
            rules.exclusions.extend(others.map(|second| Exclusion { first, second, unless }));
        }
    }
    rules
}
