//! Packs bit-fields into words as every C compiler does, and refuses layouts on which they differ.

use super::{BitField, BitWord, Field, FieldShape, Lowering, Size, Struct, Ty};
use crate::error::Result;
use crate::registry::{self, Kind};
use crate::support::bit_fields::{BIT_WORD, PACKED};

const WORD_BITS: u32 = 32;

/// Lowers the bit-fields that share a word with member `first`. Returns the index of the next
/// member.
pub(super) fn lower_word(
    lowering: &Lowering,
    body: &registry::Struct,
    field_names: &[String],
    first: usize,
    lowered: &mut Struct,
) -> Result<usize> {
    let refuse = |member: &registry::Field, why: &str| {
        Err(lowering.registry.error_at_line(
            lowered.head.source,
            member.line,
            format!("the bit-field `{}` {why}", member.name),
        ))
    };
    let (mut parts, mut used) = (Vec::new(), 0);
    for (index, member) in body.members.iter().enumerate().skip(first) {
        let Some(width) = member.bits.filter(|width| used + width <= WORD_BITS) else { break };
        let kind = lowering.registry.kind(member.ty.base);
        let is_newtype = matches!(kind, Kind::Mask(_) | Kind::Enum(_))
            && !lowering.registry[member.ty.base].in_video;
        if lowering.abi_ty(&member.ty) != Ty::Builtin("u32") || body.is_union {
            return refuse(member, "must be an unsigned 32-bit member of a structure");
        }
        let (name, setter) = (field_names[index].clone(), format!("set_{}", field_names[index]));
        parts.push(BitField {
            name,
            setter,
            member: index,
            ty: lowering.ty(&member.ty),
            is_newtype,
            offset: used,
            width,
        });
        used += width;
    }
    let end = first + parts.len();
    // Some compilers let a narrow member share the word, if that has a byte to spare.
    let has_spare_byte = used <= WORD_BITS - 8;
    let before = first.checked_sub(1).filter(|_| parts[0].width <= WORD_BITS - 8);
    let after = has_spare_byte.then_some(end);
    if [before, after]
        .into_iter()
        .flatten()
        .filter_map(|index| body.members.get(index))
        .any(|member| is_narrow(lowering, member))
    {
        return refuse(
            &body.members[first],
            "stands beside a narrow member, which compilers lay out differently",
        );
    }

    let number = lowered.bit_words.len() + 1;
    let storage = |name: &str, ty| Field {
        name: name.to_owned(),
        member: None,
        ty,
        shape: FieldShape::Plain,
        is_deprecated: false,
    };
    let mut word = BitWord { field: format!("bits_{number}"), constructor: None, parts };
    match &word.parts[..] {
        _ if lowered.head.is_native => {
            word.field = format!("_bitfield_{number}");
            let [mut align, unit, padding] = native_storage(&word.parts, used);
            // With other members around it, the word needs the 4-byte alignment that it has in C.
            if body.members.len() > word.parts.len() {
                align = array("u32", 0);
            }
            word.constructor = Some((format!("new_bitfield_{number}"), unit.clone()));
            let filler =
                |name: String, ty| Field { shape: FieldShape::Filler, ..storage(&name, ty) };
            lowered.fields.push(filler(format!("_bitfield_align_{number}"), align));
            lowered.fields.push(storage(&word.field, unit));
            if has_spare_byte {
                lowered.fields.push(filler(format!("__bindgen_padding_{}", number - 1), padding));
            }
        }
        [low @ BitField { width: 24, .. }, high @ BitField { width: 8, .. }] => {
            word.field = format!("{}_and_{}", low.name, high.name);
            lowered.fields.push(storage(&word.field, Ty::named(PACKED.exports[0])));
            // The word of ash's type is private, so an add-on leaves the accessors to that type.
            if lowering.base.is_some() {
                return Ok(end);
            }
        }
        _ => lowered.fields.push(storage(&word.field, Ty::named(BIT_WORD.exports[0]))),
    }
    lowered.bit_words.push(word);
    Ok(end)
}

/// Returns whether the member's type, or its element type, is smaller than 32 bits.
fn is_narrow(lowering: &Lowering, member: &registry::Field) -> bool {
    matches!(
        lowering.element_abi_ty(&member.ty),
        Ty::Builtin("u8" | "i8" | "c_char" | "u16" | "i16")
    )
}

fn array(element: &'static str, size: u32) -> Ty {
    Ty::Array { of: Box::new(Ty::Builtin(element)), size: Size::Literal(size) }
}

/// Returns the types of the alignment, storage and padding fields that rust-bindgen would write.
/// ash's users name those fields in struct literals.
fn native_storage(parts: &[BitField], used: u32) -> [Ty; 3] {
    let widest = parts.iter().map(|part| part.width).max().unwrap_or(1);
    let align = array(super::types::integer(widest.next_power_of_two().max(8), false), 0);
    let bytes = used.div_ceil(8);
    let padding = match 4 - bytes {
        1 => Ty::BYTE,
        2 => Ty::Builtin("u16"),
        free => array("u8", free),
    };
    [align, Ty::Source(format!("__BindgenBitfieldUnit<[u8; {bytes}]>")), padding]
}
