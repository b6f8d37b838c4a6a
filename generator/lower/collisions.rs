//! Refuses Rust names that are used twice, or that the support code or Rust itself has.

use super::{Dispatcher, Profile, RustApi};
use crate::choices::Part;
use crate::error::{Error, Result};
use crate::registry::{ItemId, Registry};
use crate::support::{self, Home, When};
use std::collections::{HashMap, HashSet};

/// Names that are already taken in `vk`: by Rust's prelude, by imports and by the emitters.
const IN_VK: &str = "CStr Clone Copy Default Eq Err From Iterator None Ok Option Ord PartialEq PartialOrd PhantomData Send \
    Sized Some Sync Vec bool c_char c_int c_void core f32 f64 fmt i16 i32 i64 i8 isize str u16 u32 \
    u64 u8 usize EXTENSIONS Extend ExactSizeIterator FromIterator Into IntoIterator AsRef TryFrom Handle compare formats native records vk_support zeroed";

/// Top-level modules and cargo features that are already taken, besides those of vendors and parts.
const AT_ROOT: &str =
    "all alloc core debug default dispatch lib libloading linked loaded prelude provisional std util versions vk";

/// Returns whether the name is reserved, so that a vendor's module or cargo feature cannot have it.
pub(super) fn is_reserved_at_root(name: &str) -> bool {
    AT_ROOT.split(' ').chain(Part::ALL.map(Part::name)).any(|taken| taken == name)
}

/// Refuses two members, parameters or methods of one item that share a Rust name.
pub(super) fn check_fields<'a>(
    registry: &Registry,
    owner: ItemId,
    names: impl Iterator<Item = &'a str>,
) -> Result<()> {
    let mut names: Vec<&str> = names.collect();
    names.sort();
    match names.windows(2).find(|pair| pair[0] == pair[1]) {
        Some(pair) => Err(registry.error_at(
            owner,
            format!("two of its members or parameters have the Rust name `{}`", pair[0]),
        )),
        None => Ok(()),
    }
}

/// Refuses an item of `vk` whose Rust name is reserved, or is that of another item.
pub(super) fn check_items(registry: &Registry, profile: &Profile, api: &RustApi) -> Result<()> {
    let exports = support::files().filter(|file| {
        file.home == Home::Vk
            && (!matches!(file.when, When::InProfile) || profile.support.contains(file))
    });
    let exports = exports.flat_map(|file| file.exports).copied();
    let reserved: HashSet<&str> = IN_VK.split(' ').chain(exports).collect();
    let heads = api.heads().map(|head| (head, head.name.as_str()));
    let traits = api
        .structs
        .iter()
        .filter_map(|item| Some((&item.head, item.chain.as_ref()?.name.as_str())));
    let mut taken = HashMap::new();
    for (head, name) in heads.chain(traits) {
        if reserved.contains(name) {
            return Err(taken_by_support(registry, head.source, name));
        }
        if let Some(first) = taken.insert((head.is_native, name), head.source) {
            return Err(collision(registry, head.source, first, name));
        }
    }
    Ok(())
}

/// Refuses a wrapper or a table field whose name is reserved, or is used twice in the dispatcher.
pub(super) fn check_commands(registry: &Registry, dispatcher: &Dispatcher) -> Result<()> {
    let reserved: Vec<&str> = support::files().flat_map(|file| file.methods).copied().collect();
    let mut taken = HashMap::new();
    for slot in dispatcher.tables.iter().flat_map(|table| &table.slots) {
        let methods = slot.wrappers.iter().map(|wrapper| (true, wrapper.name.as_str()));
        for key @ (_, name) in methods.chain([(false, slot.field.as_str())]) {
            if reserved.contains(&name) {
                return Err(taken_by_support(registry, slot.source, name));
            }
            if let Some(first) = taken.insert(key, slot.source) {
                return Err(collision(registry, slot.source, first, name));
            }
        }
    }
    Ok(())
}

fn taken_by_support(registry: &Registry, id: ItemId, name: &str) -> Error {
    registry.error_at(id, format!("its Rust name `{name}` is taken by the support code"))
}

/// Returns the error for two items with one Rust name. It points to the later item.
pub(super) fn collision(registry: &Registry, one: ItemId, other: ItemId, name: &str) -> Error {
    let (earlier, later) =
        if registry[one].line < registry[other].line { (one, other) } else { (other, one) };
    let earlier = &registry[earlier];
    registry.error_at(
        later,
        format!(
            "it has the same Rust name, `{name}`, as {} on line {}",
            earlier.name, earlier.line
        ),
    )
}
