//! Finds what in the selection allows each SPIR-V version, extension and capability.

use super::capability_numbers::CAPABILITY_NUMBERS;
use super::exceptions::{FEATURES_OF_EXTENSIONS, IMPLIED_CAPABILITIES, SPIRV_VERSIONS};
use super::features::Features;
use super::limits::Limits;
use super::providers::{any, requirement, ALWAYS};
use super::tables::{Capability, Condition, Enable, Shaders};
use crate::lower::{Lowering, Requirement};
use crate::registry::{self, ItemId, Kind, ProviderId, Value};

pub(super) fn lower(lowering: &Lowering, features: &Features, limits: &Limits) -> Shaders {
    let (registry, enables) = (lowering.registry, EnableLowering { lowering, features, limits });
    let mut shaders = Shaders::default();
    for &(major, minor, version, extension) in SPIRV_VERSIONS {
        let extension = extension.and_then(|name| registry.provider(name));
        let extension = extension.and_then(|id| enables.provider(id));
        let allowing = [Requirement::Version(version)].into_iter().chain(extension);
        shaders.versions.push((major, minor, any(allowing.collect())));
    }
    for extension in &registry.spirv_extensions {
        let own = extension.enables.iter().filter_map(|enable| enables.lower(enable));
        let allowing: Vec<_> = own
            .filter(|enable| enable.condition == Condition::Nothing)
            .map(|enable| enable.needs)
            .collect();
        if !allowing.is_empty() {
            shaders.extensions.push((extension.name.clone(), any(allowing)));
        }
    }
    for capability in &registry.spirv_capabilities {
        let own = capability.enables.iter().filter_map(|enable| enables.lower(enable));
        if let Some(number) = number_of(&capability.name) {
            add(&mut shaders.capabilities, number, &capability.name, own);
        }
    }
    let is_usable = |&number: &u32| {
        shaders.capabilities.iter().any(|own| own.number == number && !own.enables.is_empty())
    };
    let numbered = |&(own, implied)| Some((number_of(own).filter(is_usable)?, number_of(implied)?));
    shaders.implied_capabilities = IMPLIED_CAPABILITIES.iter().filter_map(numbered).collect();
    shaders
}

fn number_of(capability: &str) -> Option<u32> {
    CAPABILITY_NUMBERS.iter().find(|row| row.0 == capability).map(|row| row.1)
}

/// Adds `enables` to the capability with that number. Older releases list a capability once under
/// each of its names.
fn add(
    capabilities: &mut Vec<Capability>,
    number: u32,
    name: &str,
    enables: impl Iterator<Item = Enable>,
) {
    let index = capabilities.iter().position(|known| known.number == number).unwrap_or_else(|| {
        capabilities.push(Capability { number, name: name.to_owned(), enables: Vec::new() });
        capabilities.len() - 1
    });
    let known = &mut capabilities[index].enables;
    for enable in enables {
        // The registry names a feature once for each structure that has it.
        let is_unconditional = matches!(&enable.needs, Requirement::All(parts) if parts.is_empty());
        if !(is_unconditional && known.iter().any(|other| other.condition == enable.condition)) {
            known.push(enable);
        }
    }
}

struct EnableLowering<'a> {
    lowering: &'a Lowering<'a>,
    features: &'a Features,
    limits: &'a Limits,
}

impl EnableLowering<'_> {
    /// Lowers an `<enable>`. Returns `None` if the selection lacks what it names.
    fn lower(&self, enable: &registry::Enable) -> Option<Enable> {
        let registry = self.lowering.registry;
        Some(match enable {
            registry::Enable::Provider(id) => {
                Enable { needs: self.provider(*id)?, condition: Condition::Nothing }
            }
            registry::Enable::Feature { member, requires, .. } => {
                let name = self.features.name_of(registry, member)?;
                if !self.features.is_selected(self.lowering, name) {
                    return None;
                }
                // A feature's structures already say which version or extension it needs. The
                // exception is a feature that replaced an extension: that extension alone may not
                // allow the capability.
                let was_extension = FEATURES_OF_EXTENSIONS.iter().any(|row| row.1 == name);
                let needs = if was_extension { self.any_of(requires) } else { ALWAYS };
                Enable { needs, condition: Condition::Feature(name.to_owned()) }
            }
            registry::Enable::Property { member, value, requires } => {
                let structure = &registry[member.structure].name;
                let is_selected = self.limits.is_selected(self.lowering, structure);
                if !is_selected || !self.limits.has(structure, &member.name) {
                    return None;
                }
                let (structure, member) = (structure.clone(), member.name.clone());
                let condition =
                    Condition::Property { structure, member, value: self.number(*value)? };
                Enable { needs: self.any_of(requires), condition }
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
