//! Lowers enums and flags.

use super::collisions::collision;
use super::types::mask_repr;
use super::{
    names, Constant, ConstantValue, Enum, Enumerant, FormatFacts, Head, Lowering, RustApi, Ty,
    TypeAlias,
};
use crate::error::Result;
use crate::registry::{self, ItemId, Kind, Value};
use std::collections::{HashMap, HashSet};

/// Lowers an enum or flags. `VkXFlags` and `VkXFlagBits` become one type, which is added when this
/// is called for `VkXFlags`.
pub(super) fn lower(lowering: &Lowering, mut head: Head, api: &mut RustApi) -> Result<()> {
    let registry = lowering.registry;
    let (values_from, is_flags, repr) = match &registry[head.source].kind {
        Kind::Mask(mask) => (mask.bits, true, mask_repr(mask)),
        Kind::Enum(registry::Enum { mask: Some(mask), .. }) => {
            if head.name != lowering.names[*mask] {
                api.aliases.push(TypeAlias { head, target: lowering.named(*mask), borrows: false });
            }
            return Ok(());
        }
        Kind::Enum(body) => (Some(head.source), body.is_bits, lowering.repr(head.source, body)),
        _ => return Ok(()),
    };
    let enumerants = match values_from.map(|id| &registry[id].kind) {
        Some(Kind::Enum(body)) => &body.enumerants[..],
        _ => &[],
    };
    if head.is_native {
        lower_native(lowering, head, enumerants, repr, api);
        return Ok(());
    }
    head.c_names.extend(
        values_from.filter(|&bits| bits != head.source).map(|bits| registry[bits].name.clone()),
    );

    let mut values = values(lowering, enumerants)?;
    add_profile_spellings(lowering, values_from.unwrap_or(head.source), &mut values);
    let c_name = registry[head.source].name.as_str();
    // `Debug` also prints the values that a scan dropped, since a driver may return them. The exception
    // is `VkStructureType`: no driver returns one, and it has a quarter of all values.
    let printable =
        if c_name == "VkStructureType" { lowering.selection } else { lowering.selection.allowed() };
    let mut seen = HashSet::new();
    let printed: Vec<(ItemId, i128)> = (enumerants.iter().filter(|&&id| printable.items[id]))
        .filter_map(|&id| match registry[id].kind {
            Kind::Enumerant(value) if seen.insert(value) => Some((id, value)),
            _ => None,
        })
        .collect();
    // A value that a scan dropped has no entry in `lowering.names`.
    let name_of = |id: ItemId| match lowering.names[id].as_str() {
        "" => names::of_item(registry, id),
        name => name.to_owned(),
    };
    let meaning = |&(id, value): &(ItemId, i128)| {
        Some((value, without_cross_reference(registry[id].comment.as_ref()?)))
    };
    let meanings = (c_name == "VkResult" && repr == "i32")
        .then(|| printed.iter().filter_map(meaning).collect());
    if c_name == "VkFormat"
        && lowering.is_selected("VkImageAspectFlags")
        && lowering.wants(&crate::support::values::FORMAT)
    {
        api.formats = format_facts(lowering);
    }
    let printed = printed.into_iter().map(|(id, value)| (value, name_of(id))).collect();
    api.enums.push(Enum { head, is_flags, repr, values, printed, meanings });
    Ok(())
}

fn without_cross_reference(comment: &str) -> String {
    comment.split(" See <<").next().unwrap_or(comment).to_owned()
}

/// Lowers the selected values of an enum.
///
/// Names that differ only in what is dropped, such as `_BIT`, become one constant if their values agree.
fn values(lowering: &Lowering, enumerants: &[ItemId]) -> Result<Vec<Enumerant>> {
    let registry = lowering.registry;
    let mut values: Vec<Enumerant> = Vec::new();
    let mut indices: HashMap<&str, usize> = HashMap::new();
    for &id in enumerants.iter().filter(|&&id| lowering.selection.items[id]) {
        let (name, Some(value)) = (&lowering.names[id], lowering.value_of(id)) else { continue };
        let c_name = registry[id].name.clone();
        match indices.get(name.as_str()).map(|&index| &mut values[index]) {
            Some(twin) if twin.value != value => {
                return Err(collision(registry, id, twin.source, name))
            }
            Some(twin) => {
                twin.c_names.push(c_name);
                if registry.resolve(twin.source) == id {
                    twin.source = id;
                }
            }
            None => {
                indices.insert(name, values.len());
                values.push(Enumerant {
                    source: id,
                    name: name.clone(),
                    c_names: vec![c_name],
                    value,
                });
            }
        }
    }
    Ok(values)
}

/// Adds the other names that the profile gives to `values`.
fn add_profile_spellings(lowering: &Lowering, owner: ItemId, values: &mut Vec<Enumerant>) {
    let spellings: Vec<(usize, String)> = (values.iter().enumerate())
        .flat_map(|(index, value)| {
            lowering
                .profile
                .other_spellings(lowering.registry, owner, value.source)
                .map(move |name| (index, name))
        })
        .collect();
    for (index, name) in spellings {
        if !values.iter().any(|value| value.name == name) {
            values.push(Enumerant { name, c_names: Vec::new(), ..values[index] });
        }
    }
}

/// Lowers a video enum to an integer type and free constants, as in C.
fn lower_native(
    lowering: &Lowering,
    head: Head,
    enumerants: &[ItemId],
    repr: &'static str,
    api: &mut RustApi,
) {
    for &id in enumerants.iter().filter(|&&id| lowering.selection.items[id]) {
        let Some(value) = lowering.value_of(id) else { continue };
        api.constants.push(Constant {
            head: Head { gate: head.gate.clone(), is_native: true, ..lowering.head(id) },
            ty: lowering.named(head.source),
            value: ConstantValue::Literal(Value::Integer { value, bits: 32, signed: false }),
        });
    }
    api.aliases.push(TypeAlias { head, target: Ty::Builtin(repr), borrows: false });
}

/// Returns the facts of each format, sorted by value for a binary search.
fn format_facts(lowering: &Lowering) -> Vec<FormatFacts> {
    let registry = lowering.registry;
    let value_of = |id: ItemId| {
        lowering.value_of(id).filter(|_| registry[id].owner == registry.find("VkFormat"))
    };
    let selected = registry
        .formats
        .iter()
        .filter(|format| lowering.selection.allowed().items[format.enumerant]);
    let mut facts: Vec<FormatFacts> = selected
        .filter_map(|format| {
            let plane_formats = format
                .planes
                .iter()
                .map(|plane| value_of(plane.compatible))
                .collect::<Option<_>>()?;
            Some(FormatFacts {
                value: value_of(format.enumerant)?,
                format: format.clone(),
                plane_formats,
            })
        })
        .collect();
    facts.sort_by_key(|facts| facts.value);
    facts
}
