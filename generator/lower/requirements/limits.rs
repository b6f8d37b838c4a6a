//! The structures of limits: each member's type, how it compares, and where else it is found.

use super::exceptions::{COMPARISONS, EQUIVALENT_STRUCTURES, RENAMED_LIMITS};
use super::providers::{is_version_structure, own_members, structures, Providers};
use super::tables::{self, Comparison, Element, Limit, LimitTable};
use crate::lower::Lowering;
use crate::registry::{CType, Field, ItemId, Kind, LimitKind, Registry, Struct};
use std::collections::{BTreeSet, HashMap};

/// The structures that are in no `pNext` chain: Vulkan 1.0's properties, then the two that it
/// contains.
const UNCHAINED: [&str; 3] =
    ["VkPhysicalDeviceProperties", "VkPhysicalDeviceLimits", "VkPhysicalDeviceSparseProperties"];

/// Every structure of limits in the registry, by name.
pub(super) struct Limits {
    tables: HashMap<String, LimitTable>,
    renamed: Vec<(String, String)>,
}

impl Limits {
    pub fn new(lowering: &Lowering, providers: &Providers) -> Self {
        let registry = lowering.registry;
        let mut limits = Self { tables: HashMap::new(), renamed: Vec::new() };
        let found: Vec<_> = structures(registry)
            .filter(|&(id, body)| is_limit_structure(registry, id, body))
            .collect();
        for &(id, body) in &found {
            let table = table(lowering, providers, id, body);
            limits.tables.extend(table.map(|table| (registry[id].name.clone(), table)));
        }
        let (of_versions, mut core): (Vec<_>, Vec<_>) =
            found.into_iter().partition(|&(id, _)| is_version_structure(&registry[id].name));
        core.retain(|&(id, body)| body.is_chainable() && providers.is_core(registry, id));
        for (id, body) in of_versions {
            for member in own_members(body) {
                if let Some((equivalent, name)) = repeated(member, &core) {
                    limits.link(&registry[id].name, &registry[equivalent].name);
                    if name != member.name {
                        limits.renamed.push((member.name.clone(), name));
                    }
                }
            }
        }
        limits.renamed.sort();
        limits.renamed.dedup();
        EQUIVALENT_STRUCTURES.iter().for_each(|(own, equivalent)| limits.link(own, equivalent));
        limits
    }

    fn link(&mut self, own: &str, equivalent: &str) {
        let is_known = self.tables.contains_key(equivalent);
        if let Some(table) = self.tables.get_mut(own).filter(|_| is_known) {
            if !table.equivalents.iter().any(|known| known == equivalent) {
                table.equivalents.push(equivalent.to_owned());
            }
        }
    }

    pub fn has(&self, structure: &str, member: &str) -> bool {
        let table = self.tables.get(structure);
        table.is_some_and(|table| table.limits.iter().any(|limit| limit.name == member))
    }

    /// Returns whether the selection, before any scan narrows it, has the structure's limits.
    pub fn is_selected(&self, lowering: &Lowering, structure: &str) -> bool {
        let allowed = lowering.selection.allowed();
        self.with_equivalents(structure).any(|name| allowed.find(lowering.registry, name).is_some())
    }

    /// Returns the structure, and the others that hold the same limits.
    fn with_equivalents<'a>(&'a self, structure: &'a str) -> impl Iterator<Item = &'a str> {
        let equivalents =
            self.tables.get(structure).into_iter().flat_map(|table| &table.equivalents);
        std::iter::once(structure).chain(equivalents.map(String::as_str))
    }

    /// Returns the structures that the output has, the `wanted` ones, and the equivalents of both.
    pub fn tables(&self, wanted: &BTreeSet<&str>) -> tables::Limits {
        let roots = self.tables.iter().filter(|(name, table)| {
            table.structure.rust_type.is_some() || wanted.contains(name.as_str())
        });
        let needed: BTreeSet<_> = roots.flat_map(|(name, _)| self.with_equivalents(name)).collect();
        let trimmed = |name: &&str| {
            let mut table = self.tables[*name].clone();
            table.equivalents.retain(|equivalent| needed.contains(equivalent.as_str()));
            table
        };
        let renamed = self.renamed.clone();
        tables::Limits { tables: needed.iter().map(trimmed).collect(), renamed }
    }
}

fn is_limit_structure(registry: &Registry, id: ItemId, body: &Struct) -> bool {
    let is_root = |&base: &ItemId| registry[base].name.starts_with("VkPhysicalDeviceProperties2");
    UNCHAINED.contains(&registry[id].name.as_str())
        || body.is_chainable() && body.extends.iter().any(is_root)
}

/// Finds the member of a `core` structure that `member` repeats. Returns that structure, and the
/// name of the member there.
fn repeated(member: &Field, core: &[(ItemId, &Struct)]) -> Option<(ItemId, String)> {
    if let Some(alias) = &member.rare().alias {
        return Some((alias.structure, alias.name.clone()));
    }
    let renamed = RENAMED_LIMITS.iter().find(|(of_version, _)| *of_version == member.name);
    let name = renamed.map_or(member.name.as_str(), |(_, original)| original);
    let (id, _) =
        core.iter().find(|(_, body)| own_members(body).iter().any(|own| own.name == name))?;
    Some((*id, name.to_owned()))
}

/// Describes a structure. Returns `None` if the layout of a member is unknown.
fn table(
    lowering: &Lowering,
    providers: &Providers,
    id: ItemId,
    body: &Struct,
) -> Option<LimitTable> {
    let registry = lowering.registry;
    let limit = |member: &Field| {
        let base = &registry[registry.resolve(member.ty.base)].name;
        let is_nested =
            registry[id].name == UNCHAINED[0] && UNCHAINED[1..].contains(&base.as_str());
        let (element, count) = match member.name.as_str() {
            _ if member.bits.is_some() => return None,
            _ if is_nested && member.ty.is_plain() => (Element::Structure(base.clone()), 1),
            "apiVersion" if registry.is_named(&member.ty, "uint32_t") && member.ty.is_plain() => {
                (Element::Scalar("Version"), 1)
            }
            _ => {
                scalars(lowering, &member.ty).map(|(name, count)| (Element::Scalar(name), count))?
            }
        };
        let comparison = comparison(member, &element);
        Some(Limit { name: member.name.clone(), element, count, comparison })
    };
    let limits = own_members(body).iter().map(limit).collect::<Option<_>>()?;
    Some(LimitTable {
        structure: providers.describe(lowering, id, body)?,
        equivalents: Vec::new(),
        limits,
    })
}

/// Returns a type as a number of scalars of one kind: `VkExtent2D` is two `U32`s.
fn scalars(lowering: &Lowering, ty: &CType) -> Option<(&'static str, u32)> {
    let registry = lowering.registry;
    let (scalar, count) = match registry.structure(ty.base).filter(|_| !ty.is_pointer()) {
        Some(body) if body.is_union => return None,
        Some(body) => {
            let of_member = |member: &Field| {
                scalar(lowering, &member.ty)
                    .filter(|_| member.ty.is_plain() && member.bits.is_none())
            };
            let first = of_member(body.members.first()?)?;
            let is_uniform = body.members.iter().all(|member| of_member(member) == Some(first));
            is_uniform.then_some((first, u32::try_from(body.members.len()).ok()?))?
        }
        None => (scalar(lowering, ty)?, 1),
    };
    let count =
        ty.bounds.iter().try_fold(count, |all, &bound| all.checked_mul(registry.bound(bound)));
    Some((scalar, count?))
}

fn scalar(lowering: &Lowering, ty: &CType) -> Option<&'static str> {
    let base = &lowering.registry[lowering.registry.resolve(ty.base)];
    Some(match (&base.kind, base.name.as_str()) {
        _ if ty.is_pointer() => "Pointer",
        (_, "VkBool32") => "Bool",
        (Kind::Typedef(inner), _) if inner.bounds.is_empty() => scalar(lowering, inner)?,
        (Kind::Mask(mask), _) if mask.is_wide => "U64",
        (Kind::Enum(body), _) if body.is_wide => "U64",
        (Kind::Enum(body), _) if !body.is_bits => "I32",
        (Kind::Mask(_) | Kind::Enum(_), _) | (_, "uint32_t") => "U32",
        (_, "char") => "Char",
        (_, "uint8_t") => "U8",
        (_, "uint16_t") => "U16",
        (_, "int32_t") => "I32",
        (_, "int64_t") => "I64",
        (_, "uint64_t") => "U64",
        (_, "size_t") => "Usize",
        (_, "float") => "F32",
        _ => return None,
    })
}

fn comparison(member: &Field, element: &Element) -> Option<Comparison> {
    let Element::Scalar(scalar) = *element else { return None };
    if let Some((corrected, _)) = COMPARISONS.iter().find(|row| row.1.contains(&&*member.name)) {
        return Some(*corrected);
    }
    let limit = member.limit.filter(|_| scalar != "Pointer")?;
    Some(match limit.kind {
        LimitKind::Max | LimitKind::Bits => Comparison::AtLeast,
        LimitKind::Min if limit.is_granularity && scalar != "F32" => Comparison::DivisorOf,
        LimitKind::Min => Comparison::AtMost,
        LimitKind::Bitmask if scalar == "Bool" => Comparison::AtLeast,
        LimitKind::Bitmask => Comparison::AllBits,
        LimitKind::Range => Comparison::Covering,
        LimitKind::Exact | LimitKind::Unordered if !matches!(scalar, "Bool" | "Char") => {
            comparison_by_name(&member.name)
        }
        LimitKind::Exact | LimitKind::Unordered | LimitKind::Struct => Comparison::Exactly,
    })
}

/// Guesses the comparison from the name, for a number that the registry marks `exact` or `noauto`.
///
/// Those only tell a tool how to merge the limits of two devices. One value may still be better
/// than another.
fn comparison_by_name(name: &str) -> Comparison {
    let is_cost = ["Alignment", "DataSize", "ReplaySize"].iter().any(|end| name.ends_with(end));
    if name.starts_with("max") {
        Comparison::AtLeast
    } else if name.starts_with("min") || is_cost {
        Comparison::AtMost
    } else {
        Comparison::Exactly
    }
}
