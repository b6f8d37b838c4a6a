//! Decides which structures can be compared and hashed by value, and how.

use super::{Compared, Field, FieldShape, Lowering, Struct, Ty};
use crate::choices::Part;
use crate::registry::{self, CType, Kind};

/// Returns how the part `compare` compares each field, or `None` if it skips the structure.
pub(super) fn lower(
    lowering: &Lowering,
    body: &registry::Struct,
    item: &Struct,
) -> Option<Vec<Compared>> {
    if !lowering.parts.contains(&Part::Compare)
        || item.derives_equality
        || !is_comparable(lowering, body)
        || lowering.has_support_type(item.head.source)
    {
        return None;
    }
    let of_field = |field: &Field| {
        let (name, member) = (field.name.clone(), &body.members[field.member?]);
        Some(match &field.shape {
            FieldShape::Text => Compared::Text(name),
            FieldShape::Filled(count) => Compared::Filled { field: name, count: count.clone() },
            _ if is_float(lowering, &member.ty) => Compared::Bits(name),
            _ => Compared::Whole(name),
        })
    };
    // One by one, so that the unused bits of a word do not count.
    let bit_fields = item.bit_words.iter().flat_map(|word| &word.parts);
    let getters = bit_fields.map(|part| Compared::Getter(part.name.clone()));
    Some(item.fields.iter().filter_map(of_field).chain(getters).collect())
}

/// Returns whether it holds no union, and no pointer but `pNext`.
fn is_comparable(lowering: &Lowering, body: &registry::Struct) -> bool {
    let is_link = |index: usize| index == 1 && body.is_chainable();
    let is_value_member = |member: &registry::Field| {
        // Floats are compared by their bits, which is not implemented for a partly filled array.
        is_value(lowering, &member.ty)
            && !(member.counted_by().is_some() && is_float(lowering, &member.ty))
    };
    !body.is_union
        && body
            .members
            .iter()
            .enumerate()
            .all(|(index, member)| is_link(index) || is_value_member(member))
}

fn is_value(lowering: &Lowering, ty: &CType) -> bool {
    let id = lowering.registry.resolve(ty.base);
    !ty.is_pointer()
        && match &lowering.registry[id].kind {
            Kind::Primitive | Kind::Handle(_) | Kind::Enum(_) | Kind::Mask(_) => true,
            Kind::Typedef(inner) => is_value(lowering, inner),
            Kind::Struct(body) => is_comparable(lowering, body) && !lowering.has_support_type(id),
            Kind::Foreign => lowering.foreign_types.is_integer(&lowering.registry[id].name),
            _ => false,
        }
}

fn is_float(lowering: &Lowering, ty: &CType) -> bool {
    matches!(lowering.element_abi_ty(ty), Ty::Builtin("f32" | "f64"))
}
