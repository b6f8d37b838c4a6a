//! Facts of the registry that reach the crate without changing what a program can name.

use crate::lower::RustApi;
use crate::registry::{Enable, MemberRef, ProviderId, Registry};

/// The fields and wrappers that have `#[deprecated]`. A setter has it when its field does.
pub(super) fn deprecated(api: &RustApi) -> Vec<String> {
    let wrappers = api.wrappers().filter(|wrapper| wrapper.deprecation.is_some());
    let mut names: Vec<String> = wrappers.map(|wrapper| wrapper.name.clone()).collect();
    for item in &api.structs {
        let fields = item.fields.iter().filter(|field| field.is_deprecated);
        names.extend(fields.map(|field| format!("{}.{}", item.head.name, field.name)));
    }
    names.sort_unstable();
    names
}

/// The facts that the part `requirements` checks a device with: how limits compare, what shaders need.
pub(super) fn of_devices(registry: &Registry) -> Vec<String> {
    let mut facts = Vec::new();
    for item in registry.order.iter().map(|&id| &registry[id]) {
        for field in item.fields().iter().filter(|field| field.limit.is_some()) {
            facts.push(format!("{}::{} {:?}", item.name, field.name, field.limit));
        }
    }
    for item in registry.spirv_extensions.iter().chain(&registry.spirv_capabilities) {
        facts.extend(
            item.enables.iter().map(|way| format!("{} {}", item.name, spell(registry, way))),
        );
    }
    facts.sort_unstable();
    facts
}

/// Describes it by names, since indices differ from one registry to the next.
fn spell(registry: &Registry, enable: &Enable) -> String {
    let describe = |member: &MemberRef, requires: &[ProviderId]| {
        let providers: Vec<&str> = requires.iter().map(|&id| registry[id].name.as_str()).collect();
        format!("{}::{} {providers:?}", registry[member.structure].name, member.name)
    };
    match enable {
        Enable::Provider(id) => registry[*id].name.clone(),
        Enable::Feature { member, requires, .. } => describe(member, requires),
        Enable::Property { member, value, requires } => {
            format!("{} {}", describe(member, requires), registry[*value].name)
        }
    }
}
