//! What allows each SPIR-V version, extension and capability, as far as the selection has it.

use super::capability_numbers::CAPABILITY_NUMBERS;
use super::exceptions::{FEATURES_OF_EXTENSIONS, SPIRV_VERSIONS};
use super::features::Features;
use super::limits::Limits;
use super::providers::{any, requirement, ALWAYS};
use super::tables::{Capability, Shaders, Test, Way};
use crate::lower::{Lowering, Requirement};
use crate::registry::{Enable, ItemId, Kind, ProviderId, Value};

pub(super) fn lower(lowering: &Lowering, features: &Features, limits: &Limits) -> Shaders {
    let (registry, ways) = (lowering.registry, Ways { lowering, features, limits });
    let mut shaders = Shaders::default();
    for &(major, minor, version, extension) in SPIRV_VERSIONS {
        let extension = extension.and_then(|name| registry.provider(name));
        let extension = extension.and_then(|id| ways.provider(id));
        let allowing = [Requirement::Version(version)].into_iter().chain(extension);
        shaders.versions.push((major, minor, any(allowing.collect())));
    }
    for extension in &registry.spirv_extensions {
        let own = extension.enables.iter().filter_map(|enable| ways.lower(enable));
        let allowing: Vec<_> =
            own.filter(|way| way.test == Test::Nothing).map(|way| way.needs).collect();
        if !allowing.is_empty() {
            shaders.extensions.push((extension.name.clone(), any(allowing)));
        }
    }
    for capability in &registry.spirv_capabilities {
        let own = capability.enables.iter().filter_map(|enable| ways.lower(enable));
        if let Some(&(_, number)) = CAPABILITY_NUMBERS.iter().find(|row| row.0 == capability.name) {
            add(&mut shaders.capabilities, number, &capability.name, own);
        }
    }
    shaders
}

/// Older releases list a capability once under each of its names.
fn add(
    capabilities: &mut Vec<Capability>,
    number: u32,
    name: &str,
    ways: impl Iterator<Item = Way>,
) {
    let place = capabilities.iter().position(|known| known.number == number).unwrap_or_else(|| {
        capabilities.push(Capability { number, name: name.to_owned(), ways: Vec::new() });
        capabilities.len() - 1
    });
    let known = &mut capabilities[place].ways;
    for way in ways {
        // The registry names a feature once for each structure that has it.
        let is_unconditional = matches!(&way.needs, Requirement::All(parts) if parts.is_empty());
        if !(is_unconditional && known.iter().any(|other| other.test == way.test)) {
            known.push(way);
        }
    }
}

struct Ways<'a> {
    lowering: &'a Lowering<'a>,
    features: &'a Features,
    limits: &'a Limits,
}

impl Ways<'_> {
    /// `None` if the selection lacks what it names.
    fn lower(&self, enable: &Enable) -> Option<Way> {
        let (registry, allowed) = (self.lowering.registry, self.lowering.selection.allowed());
        Some(match enable {
            Enable::Provider(id) => Way { needs: self.provider(*id)?, test: Test::Nothing },
            Enable::Feature { member, requires, .. } => {
                let name = self.features.name_of(registry, member)?;
                self.features.holding(name).find(|&id| allowed.items[id])?;
                // A feature's structures already say which version or extension it needs. The
                // exception is a feature that replaced an extension: that extension alone may not
                // allow the capability.
                let was_extension = FEATURES_OF_EXTENSIONS.iter().any(|row| row.1 == name);
                let needs = if was_extension { self.any_of(requires) } else { ALWAYS };
                Way { needs, test: Test::Feature(name.to_owned()) }
            }
            Enable::Property { member, value, requires } => {
                let structure = &registry[member.structure].name;
                let mut places = self.limits.with_twins(structure);
                let is_allowed = places.any(|name| allowed.find(registry, name).is_some());
                if !is_allowed || !self.limits.has(structure, &member.name) {
                    return None;
                }
                let (structure, member) = (structure.clone(), member.name.clone());
                let test = Test::Property { structure, member, value: self.number(*value)? };
                Way { needs: self.any_of(requires), test }
            }
        })
    }

    fn provider(&self, id: ProviderId) -> Option<Requirement> {
        let (registry, allowed) = (self.lowering.registry, self.lowering.selection.allowed());
        let is_allowed = registry[id].version().is_some() || allowed.extensions.contains_key(&id);
        is_allowed.then(|| requirement(registry, id))
    }

    fn any_of(&self, providers: &[ProviderId]) -> Requirement {
        match providers {
            [] => ALWAYS,
            _ => any(providers.iter().map(|&id| requirement(self.lowering.registry, id)).collect()),
        }
    }

    fn number(&self, id: ItemId) -> Option<u64> {
        match self.lowering.registry.kind(id) {
            Kind::Enumerant(value) | Kind::Constant(Value::Integer { value, .. }) => {
                u64::try_from(*value).ok()
            }
            _ => None,
        }
    }
}
