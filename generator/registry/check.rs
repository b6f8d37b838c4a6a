//! Rejects a model that would not compile as C, so that later stages need no checks of their own.

use super::value::fits;
use super::{Bound, CType, ItemId, Kind, PerItem, Registry, Struct, Value};
use crate::error::{excerpt, Error, Result};

/// The maximum length of a chain of aliases or of types nested by value. The registry needs 5.
pub(super) const MAX_DEPTH: usize = 64;
/// The maximum number of elements in one array. The registry needs 384.
const MAX_ELEMENTS: u64 = 1 << 20;
/// The maximum number of scalars in one type, which keeps its size within a 32-bit address space.
const MAX_SCALARS: u64 = 1 << 27;
/// The maximum number of providers of one item, whose page lists them all. The registry needs 3.
const MAX_PROVIDERS: usize = 256;

/// Rejects cyclic or overlong chains of aliases. This must run before anything follows an alias.
pub(super) fn alias_chains(registry: &Registry, defined: &[ItemId]) -> Result<()> {
    for &start in defined.iter().filter(|&&id| matches!(registry[id].kind, Kind::Alias(_))) {
        let mut chain = vec![start];
        while let Kind::Alias(target) = registry[chain[chain.len() - 1]].kind {
            let is_cycle = chain.contains(&target);
            chain.push(target);
            if is_cycle {
                return Err(registry.error_at(
                    start,
                    format!("its aliases form a cycle: {}", format_chain(registry, &chain)),
                ));
            }
            if chain.len() > MAX_DEPTH {
                return Err(registry.error_at(
                    start,
                    format!("its chain of aliases is longer than the limit of {MAX_DEPTH}"),
                ));
            }
        }
    }
    Ok(())
}

/// A repeated `<enum>` definition of a value.
pub(super) struct Repeat {
    pub id: ItemId,
    pub kind: Kind,
    pub owner: Option<ItemId>,
    pub line: u32,
    pub in_video: bool,
}

/// Checks that each repeated definition, direct or through an alias, has the original's value.
pub(super) fn repeats(registry: &Registry, repeats: &[Repeat]) -> Result<()> {
    for repeat in repeats {
        let first = &registry[repeat.id];
        let later = match repeat.kind {
            Kind::Alias(target) => registry.kind(target),
            _ => &repeat.kind,
        };
        let is_same_value = match (registry.kind(repeat.id), later) {
            (Kind::Enumerant(first), Kind::Enumerant(later)) => first == later,
            (Kind::Constant(first), Kind::Constant(later)) => first == later,
            // A later check reports undefined aliases, if a version or an extension uses them.
            (Kind::Undefined, Kind::Undefined) => true,
            _ => false,
        };
        let owners = first.owner.zip(repeat.owner);
        let is_same_enum =
            owners.is_none_or(|(first, later)| registry.resolve(first) == registry.resolve(later));
        if !is_same_value || !is_same_enum {
            let message = format!("its value conflicts with the definition on line {}", first.line);
            let file = if repeat.in_video { &registry.video_file } else { &registry.file };
            return Err(Error::new(message).in_file(file).at_line(repeat.line).about(&first.name));
        }
    }
    Ok(())
}

fn format_chain(registry: &Registry, chain: &[ItemId]) -> String {
    chain.iter().map(|&id| excerpt(&registry[id].name)).collect::<Vec<_>>().join(" -> ")
}

pub(super) fn all(registry: &Registry) -> Result<()> {
    for provider in &registry.providers {
        if let Some(id) = provider.listed().find(|&id| matches!(registry[id].kind, Kind::Undefined))
        {
            return Err(registry
                .error_at(id, format!("{} requires it, but it is not defined", provider.name)));
        }
    }
    for &id in &registry.order {
        references(registry, id)?;
    }
    let mut nesting = Nesting { registry, measured: PerItem::new(registry), path: Vec::new() };
    registry.order.iter().try_for_each(|&id| nesting.measure(id).map(drop))
}

/// Checks that everything the item refers to is defined, and is of the right kind.
fn references(registry: &Registry, id: ItemId) -> Result<()> {
    let item = &registry[id];
    let name = |other: ItemId| excerpt(&registry[other].name);
    let fail = |message: String| Err(registry.error_at(id, message));
    if item.providers.len() > MAX_PROVIDERS {
        return fail(format!("more extensions require it than the limit of {MAX_PROVIDERS}"));
    }
    for (index, (ty, line)) in item.types().enumerate() {
        let is_result = index == 0 && !matches!(item.kind, Kind::Struct(_));
        c_type(registry, ty, is_result)
            .map_err(|message| registry.error_at_line(id, line, message))?;
    }
    let target = registry.resolve(id);
    match (&item.kind, &registry[target].kind) {
        (Kind::Alias(_), Kind::Undefined) => {
            return fail(format!("it is an alias of `{}`, which is not defined", name(target)))
        }
        (Kind::Struct(body), _) => structure(registry, id, body)?,
        _ => {}
    }
    let Some(owner) = item.owner else { return Ok(()) };
    let Kind::Enum(body) = registry.kind(owner) else {
        return fail(format!("it extends `{}`, which is not a defined enum", name(owner)));
    };
    let bits = if body.is_wide { 64 } else { 32 };
    match registry[target].kind {
        Kind::Enumerant(value) if fits(value, bits, !body.is_bits && !item.in_video) => Ok(()),
        Kind::Enumerant(value) => {
            fail(format!("the value {value} overflows the {bits} bits of {}", name(owner)))
        }
        _ => fail(format!("it is an alias of `{}`, which is not an enumerant", name(target))),
    }
}

fn c_type(registry: &Registry, ty: &CType, is_result: bool) -> std::result::Result<(), String> {
    let name = || excerpt(&registry[ty.base].name);
    match registry.kind(ty.base) {
        Kind::Undefined => return Err(format!("the type `{}` is not defined", name())),
        Kind::Preprocessor | Kind::Command(_) | Kind::Constant(_) | Kind::Enumerant(_) => {
            return Err(format!("`{}` is not a type", name()));
        }
        Kind::Opaque if !ty.is_pointer() => {
            return Err(format!("`{}` has no size, but is held by value", name()))
        }
        Kind::Primitive if !ty.is_pointer() && !is_result && registry.is_named(ty, "void") => {
            return Err("`void` has no size, but is held by value".to_owned());
        }
        _ => {}
    }
    elements(registry, ty).map(drop)
}

/// Returns the number of elements of an array type, or 1 for any other type.
fn elements(registry: &Registry, ty: &CType) -> std::result::Result<u64, String> {
    let mut elements = 1;
    for bound in &ty.bounds {
        let size = match *bound {
            Bound::Literal(size) => i128::from(size),
            Bound::Constant(constant) => match registry.kind(constant) {
                Kind::Constant(Value::Integer { value, .. }) => *value,
                _ => {
                    return Err(format!(
                        "the array bound `{}` is not a defined integer constant",
                        excerpt(&registry[constant].name)
                    ))
                }
            },
        };
        elements *= size;
        if !(1..=i128::from(MAX_ELEMENTS)).contains(&elements) {
            return Err(format!(
                "the array bound {size} is outside the limit of 1 to {MAX_ELEMENTS} elements"
            ));
        }
    }
    Ok(elements as u64)
}

fn structure(registry: &Registry, id: ItemId, body: &Struct) -> Result<()> {
    if body.members.is_empty() {
        return Err(registry.error_at(id, "it has no members"));
    }
    if let Some(structure_type) = body.structure_type {
        let (member, owner) =
            (&body.members[0], registry[structure_type].owner.map(|owner| registry.resolve(owner)));
        let is_structure_type = member.ty.is_plain()
            && member.bits.is_none()
            && registry.is_named(&member.ty, "VkStructureType");
        if !is_structure_type || owner != Some(registry.resolve(member.ty.base)) {
            return Err(registry.error_at_line(
                id,
                member.line,
                "its sType and the value for it must be a VkStructureType",
            ));
        }
    }
    for member in &body.members {
        if member.bits.is_some_and(|bits| !(1..=32).contains(&bits)) {
            let message = format!("the bit-field `{}` must be 1 to 32 bits wide", member.name);
            return Err(registry.error_at_line(id, member.line, message));
        }
    }
    Ok(())
}

/// Measures how deeply types nest by value, and finds recursive types.
struct Nesting<'a> {
    registry: &'a Registry,
    /// The depth and the number of scalars of each type visited so far.
    measured: PerItem<Option<(usize, u64)>>,
    path: Vec<ItemId>,
}

impl Nesting<'_> {
    fn measure(&mut self, id: ItemId) -> Result<(usize, u64)> {
        let registry = self.registry;
        let item = &registry[id];
        if !matches!(item.kind, Kind::Struct(_) | Kind::Typedef(_) | Kind::Callback(_)) {
            return Ok((0, 1));
        }
        if let Some(measured) = self.measured[id] {
            return Ok(measured);
        }
        let repeats_at = self.path.iter().position(|&outer| outer == id);
        self.path.push(id);
        if let Some(start) = repeats_at {
            return Err(registry.error_at(
                id,
                format!("it contains itself: {}", format_chain(registry, &self.path[start..])),
            ));
        }
        let too_deep =
            || registry.error_at(id, format!("types nest deeper than the limit of {MAX_DEPTH}"));
        if self.path.len() > MAX_DEPTH {
            return Err(too_deep());
        }
        let (mut depth, mut scalars) = (0, 0);
        for (ty, _) in item.types() {
            let base = registry.resolve(ty.base);
            // A type alias cannot name itself even behind a pointer; only a structure ends the recursion.
            let is_nested = match (&item.kind, &registry[base].kind) {
                (Kind::Struct(_), _) | (Kind::Typedef(_), Kind::Struct(_)) => !ty.is_pointer(),
                (_, inner) => !matches!(inner, Kind::Struct(_)),
            };
            let (inner_depth, inner_scalars) = if is_nested { self.measure(base)? } else { (0, 1) };
            depth = depth.max(inner_depth + 1);
            scalars += inner_scalars * elements(registry, ty).unwrap_or(1);
        }
        if depth > MAX_DEPTH {
            return Err(too_deep());
        }
        if scalars > MAX_SCALARS {
            return Err(registry
                .error_at(id, format!("it holds more values than the limit of {MAX_SCALARS}")));
        }
        self.path.pop();
        self.measured[id] = Some((depth, scalars));
        Ok((depth, scalars))
    }
}
