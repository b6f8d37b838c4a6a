//! Finds the commands that destroy handles, for the part `owned`.

use super::closure::Closure;
use super::{Request, Selection};
use crate::choices::Part;
use crate::registry::{Field, ItemId, Kind, ProviderId, Registry};
use std::collections::BTreeMap;

/// What a command destroys.
#[derive(Clone, Copy)]
pub(crate) struct Destroyed {
    pub handle: ItemId,
    /// The pool that the handle is returned to, as a command buffer is.
    pub pool: Option<ItemId>,
    /// Whether the command accepts a null handle.
    pub accepts_null: bool,
}

/// Returns what `command` destroys, if it ends the life of a handle of its instance or device.
///
/// No attribute of the registry says so, so this goes by the command's name and parameters.
pub(crate) fn destroyed_by(registry: &Registry, command: ItemId) -> Option<Destroyed> {
    let name = registry[command].name.strip_prefix("vk")?;
    let (first, params) = registry.command(command)?.params.split_first()?;
    let handle_of = |param: &Field| {
        let id = registry.resolve(param.ty.base);
        matches!(registry[id].kind, Kind::Handle(_)).then_some(id)
    };
    let destroyed = match params {
        [pool, _count, handles] if handles.ty.is_const_pointer() => Destroyed {
            handle: handle_of(handles)?,
            pool: Some(handle_of(pool)?),
            accepts_null: true,
        },
        [handle] | [handle, _] if handle.ty.is_plain() => {
            Destroyed { handle: handle_of(handle)?, pool: None, accepts_null: handle.is_optional() }
        }
        _ => return None,
    };
    // `vkReleaseFullScreenExclusiveModeEXT` takes a swapchain, but releases something else.
    let is_release = name.strip_prefix("Release").is_some_and(|released| {
        registry[destroyed.handle].name.strip_prefix("Vk") == Some(released)
    });
    let has_verb = name.starts_with("Destroy") || name.starts_with("Free") || is_release;
    let has_owner = ["VkInstance", "VkDevice"].iter().any(|ty| registry.is_named(&first.ty, ty));
    (has_verb && has_owner).then_some(destroyed)
}

/// Keeps the commands that destroy the handles which a scan has kept. Guards call them, although
/// the sources do not name them. Does nothing without the part `owned`.
pub(super) fn keep_destructors(
    registry: &Registry,
    request: &Request,
    allowed: &Selection,
    listed: &mut BTreeMap<ProviderId, Vec<ItemId>>,
    closure: &mut Closure,
) {
    if !request.parts.iter().any(|part| part.name == Part::Owned.name()) {
        return;
    }
    // Commands that take a pool come first, since they add the pool's handle.
    for takes_pool in [true, false] {
        for (provider, kept) in &mut *listed {
            for &command in &allowed.listed[provider] {
                let is_needed = destroyed_by(registry, command).is_some_and(|destroyed| {
                    destroyed.pool.is_some() == takes_pool && closure.contains(destroyed.handle)
                });
                if is_needed && !kept.contains(&command) {
                    kept.push(command);
                    closure.add([command].into_iter());
                }
            }
        }
    }
}
