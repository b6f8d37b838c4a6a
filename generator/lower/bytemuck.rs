//! Decides which types are `Zeroable` and `Pod`, for the part `bytemuck`.

use super::{FieldShape, Head, Lowering, Member, Pod, RustApi, Size, Struct, Ty, Zeroable};
use crate::choices::Part;
use crate::registry::Bound;
use crate::select::Gate;
use crate::support::{bit_fields, structures};
use std::collections::HashMap;

/// The sizes in which targets differ.
#[derive(Clone, Copy)]
struct Target {
    pointer: u64,
    long: u64,
    /// The alignment of `u64` and `f64`.
    align_64: u64,
}

/// 64-bit Unix, 64-bit Windows, 32-bit x86 Unix, and the other 32-bit systems.
const TARGETS: [Target; 4] = [
    Target { pointer: 8, long: 8, align_64: 8 },
    Target { pointer: 8, long: 4, align_64: 8 },
    Target { pointer: 4, long: 4, align_64: 4 },
    Target { pointer: 4, long: 4, align_64: 8 },
];

/// The layout of a type that has neither padding nor a pointer.
#[derive(Clone, Copy)]
struct Layout {
    size: u64,
    align: u64,
}

/// What a type's name stands for.
enum Definition<'a> {
    /// An enum, flags or a handle, with the integer type that it wraps.
    Newtype(Ty),
    Alias(&'a Ty),
    Struct(&'a Struct),
}

struct Types<'a> {
    /// By name, and by whether the type is in `vk::native`. Dispatchable handles are left out.
    definitions: HashMap<(&'a str, bool), Definition<'a>>,
    array_bounds: HashMap<&'a str, u32>,
}

pub(super) fn lower(lowering: &Lowering, api: &RustApi) -> Vec<Zeroable> {
    if !lowering.parts.contains(&Part::Bytemuck) {
        return Vec::new();
    }
    let types = Types::new(lowering, api);
    let of_item = |head: &Head, borrows| {
        (
            Ty::Named { name: head.name.clone(), is_native: head.is_native, borrows },
            head.gate.clone(),
        )
    };
    let enums = api.enums.iter().map(|item| of_item(&item.head, false));
    let handles = api.handles.iter().map(|item| of_item(&item.head, false));
    let structs = api.structs.iter().filter(|item| !has_structure_type(item));
    let structs = structs.map(|item| of_item(&item.head, item.borrows));
    let of_support = support_types(api).map(|(name, _)| (Ty::named(name), Gate::new()));
    let all = enums.chain(handles).chain(structs).chain(of_support);
    all.map(|(ty, gate)| Zeroable { pod: types.pod(&ty), ty, gate }).collect()
}

/// Returns whether the structure or one of its members has an `s_type`. Such a structure should be
/// created with `default()`, not zeroed.
fn has_structure_type(item: &Struct) -> bool {
    item.fields
        .iter()
        .any(|field| field.name == "s_type" || field.shape == FieldShape::WithStructureType)
}

/// Returns the support code's types that structures hold, each with the integer type that it wraps.
fn support_types(api: &RustApi) -> impl Iterator<Item = (&'static str, &'static str)> + '_ {
    let files = [
        (&bit_fields::PACKED, "u32"),
        (&bit_fields::BIT_WORD, "u32"),
        (&structures::ACCELERATION_STRUCTURE_REFERENCE, "u64"),
    ];
    files.into_iter().filter(|(file, _)| api.has(file)).map(|(file, raw)| (file.exports[0], raw))
}

impl<'a> Types<'a> {
    fn new(lowering: &Lowering, api: &'a RustApi) -> Self {
        let key = |head: &'a Head| (head.name.as_str(), head.is_native);
        let newtype = |raw| Definition::Newtype(Ty::Builtin(raw));
        let mut definitions = HashMap::new();
        definitions.extend(api.enums.iter().map(|item| (key(&item.head), newtype(item.repr))));
        let integers = api.handles.iter().filter(|item| !item.is_dispatchable);
        definitions.extend(integers.map(|item| (key(&item.head), newtype("u64"))));
        definitions.extend(support_types(api).map(|(name, raw)| ((name, false), newtype(raw))));
        for item in &api.aliases {
            definitions.insert(key(&item.head), Definition::Alias(&item.target));
        }
        for item in &api.structs {
            definitions.insert(key(&item.head), Definition::Struct(item));
        }
        let registry = lowering.registry;
        let bound =
            |head: &'a Head| (head.name.as_str(), registry.bound(Bound::Constant(head.source)));
        let array_bounds = api.constants.iter().map(|item| bound(&item.head)).collect();
        Self { definitions, array_bounds }
    }

    fn definition(&self, ty: &'a Ty) -> Option<&Definition<'a>> {
        let Ty::Named { name, is_native, .. } = ty else { return None };
        self.definitions.get(&(name.as_str(), *is_native))
    }

    /// Returns the members of `ty` if it is `Pod` on every target.
    fn pod(&self, ty: &Ty) -> Option<Pod> {
        if TARGETS.iter().any(|&target| self.layout(ty, target).is_none()) {
            return None;
        }
        let fillings = match self.definition(ty)? {
            Definition::Newtype(raw) => vec![vec![self.member(raw)?]],
            Definition::Struct(item) if item.is_union => {
                self.members(item)?.into_iter().map(|member| vec![member]).collect()
            }
            Definition::Struct(item) => vec![self.members(item)?],
            Definition::Alias(_) => return None,
        };
        Some(Pod { fillings })
    }

    fn members(&self, item: &Struct) -> Option<Vec<Member>> {
        item.fields.iter().map(|field| self.member(&field.ty)).collect()
    }

    fn member(&self, ty: &Ty) -> Option<Member> {
        if let Some(count) = bit_field_bytes(ty) {
            return Some(Member { element: Ty::BYTE, count });
        }
        let Ty::Array { of, size } = ty else {
            return Some(Member { element: ty.clone(), count: 1 });
        };
        let length = match size {
            Size::Literal(length) => u64::from(*length),
            Size::Constant(factor, name) => {
                u64::from(*factor) * u64::from(*self.array_bounds.get(name.as_str())?)
            }
        };
        let inner = self.member(of)?;
        Some(Member { count: inner.count.checked_mul(length)?, ..inner })
    }

    /// Returns the type's layout on `target`, or `None` if it has padding or a pointer, or is
    /// unknown.
    fn layout(&self, ty: &Ty, target: Target) -> Option<Layout> {
        let Member { element, count } = self.member(ty)?;
        let one = match &element {
            Ty::Builtin(name) => number_layout(name, target),
            Ty::Source(path) => number_layout(path.trim_start_matches("core::ffi::"), target),
            Ty::Named { borrows: false, .. } => match self.definition(&element)? {
                Definition::Newtype(inner) => self.layout(inner, target),
                Definition::Alias(inner) => self.layout(inner, target),
                Definition::Struct(item) => self.struct_layout(item, target),
            },
            Ty::Named { .. } | Ty::Pointer { .. } | Ty::Array { .. } => None,
        }?;
        Some(Layout { size: one.size.checked_mul(count)?, ..one })
    }

    /// Returns the layout of a structure or a union, or `None` if it has padding or a pointer.
    fn struct_layout(&self, item: &Struct, target: Target) -> Option<Layout> {
        let (mut size, mut align) = (0, 1);
        for (index, field) in item.fields.iter().enumerate() {
            let member = self.layout(&field.ty, target)?;
            align = member.align.max(align);
            if item.is_union && index > 0 {
                if member.size != size {
                    return None;
                }
            } else if size % member.align == 0 {
                size = member.size.checked_add(size)?;
            } else {
                return None;
            }
        }
        // Video bit-fields are stored as bytes, but have the alignment of C's `uint32_t`.
        if !item.bit_words.is_empty() {
            align = align.max(4);
        }
        (size % align == 0).then_some(Layout { size, align })
    }
}

fn number_layout(name: &str, target: Target) -> Option<Layout> {
    let size = match name {
        "u8" | "i8" | "c_char" => 1,
        "u16" | "i16" => 2,
        "u32" | "i32" | "f32" | "c_int" | "c_uint" => 4,
        "u64" | "i64" | "f64" => return Some(Layout { size: 8, align: target.align_64 }),
        "usize" | "isize" => target.pointer,
        "c_long" | "c_ulong" => target.long,
        _ => return None,
    };
    Some(Layout { size, align: size })
}

/// Returns `N` for `__BindgenBitfieldUnit<[u8; N]>`, which holds the bit-fields of a video type.
fn bit_field_bytes(ty: &Ty) -> Option<u64> {
    let Ty::Source(text) = ty else { return None };
    let storage = text.strip_prefix(bit_fields::NATIVE_BITS.exports[0])?;
    storage.strip_prefix("<[u8; ")?.strip_suffix("]>")?.parse().ok()
}
