//! Decides which wrapper destroys each handle, for the part `owned`.

use super::{
    Destructor, Dispatcher, Form, Lowering, Outcome, Owner, Pool, Role, RustApi, Slot, Ty, Wrapper,
};
use crate::select::{destroyed_by, Gate};

/// Returns each `Instance` and `Device` that has a destroying command.
pub(super) fn lower(lowering: &Lowering, api: &RustApi) -> Vec<Owner> {
    if !api.has(&crate::support::owned::GUARD) {
        return Vec::new();
    }
    let owner = |dispatcher: &Dispatcher, module, gate| Owner {
        level: dispatcher.level,
        module,
        gate,
        destructors: destructors(lowering, dispatcher),
    };
    let mut owners: Vec<Owner> =
        api.core.iter().map(|dispatcher| owner(dispatcher, None, Gate::new())).collect();
    for module in &api.modules {
        let path = (module.vendor.clone(), module.name.clone());
        for dispatcher in &module.dispatchers {
            owners.push(owner(dispatcher, Some(path.clone()), module.gate.clone()));
        }
    }
    owners.retain(|owner| !owner.destructors.is_empty());
    owners
}

fn destructors(lowering: &Lowering, dispatcher: &Dispatcher) -> Vec<Destructor> {
    let mut found: Vec<Destructor> = Vec::new();
    let slots = dispatcher.tables.iter().flat_map(|table| &table.slots);
    for destructor in slots.filter_map(|slot| destructor(lowering, slot)) {
        // A second impl for one handle would not compile.
        if found.iter().all(|earlier| earlier.handle != destructor.handle) {
            found.push(destructor);
        }
    }
    let ownable: Vec<Ty> = found.iter().map(|destructor| destructor.handle.clone()).collect();
    for pool in found.iter_mut().filter_map(|destructor| destructor.pool.as_mut()) {
        pool.can_be_owned = ownable.contains(&pool.handle);
    }
    found
}

fn destructor(lowering: &Lowering, slot: &Slot) -> Option<Destructor> {
    let destroyed = destroyed_by(lowering.registry, slot.source)?;
    let wrapper = slot.wrappers.iter().find(|wrapper| wrapper.form == Form::Main)?;
    let roles: Vec<&Role> = wrapper.params.iter().map(|param| &param.role).collect();
    let takes_allocator = match roles[..] {
        [Role::Owner, Role::Value] => false,
        [Role::Owner, Role::Value, _] if ends_in_allocator(wrapper) => true,
        [Role::Owner, Role::Value, Role::LengthOf(_), Role::Slice { is_mutable: false, absence }]
            if *absence != super::Absence::Optional =>
        {
            false
        }
        _ => return None,
    };
    Some(Destructor {
        handle: lowering.named(destroyed.handle),
        c_name: slot.c_name.clone(),
        method: wrapper.name.clone(),
        takes_allocator,
        has_result: wrapper.outcome != Outcome::Nothing,
        skips_null: !destroyed.accepts_null,
        pool: destroyed.pool.map(|pool| Pool { handle: lowering.named(pool), can_be_owned: false }),
    })
}

/// Returns whether the last parameter is an `Option<&AllocationCallbacks>`.
fn ends_in_allocator(wrapper: &Wrapper) -> bool {
    wrapper.params.last().is_some_and(|param| {
        param.role == Role::Reference { is_mutable: false, is_optional: true }
            && matches!(param.ty.element(), Ty::Named { name, .. } if name == "AllocationCallbacks")
    })
}
