//! Support code for C bit-fields.

use super::{Content, File, Home, Need, When};

pub(super) static FILES: &[&File] = &[&BITS, &PACKED, &BIT_WORD, &NATIVE_BITS, &PACK_BITS];

pub(crate) static BITS: File = File::new(include_str!("bits.rs"), Home::Hidden, When::Needed);

pub(crate) static PACKED: File = File {
    needs: &[Need::File(&BITS)],
    exports: &["Packed24_8"],
    ..File::new(include_str!("packed.rs"), Home::Vk, When::IsMemberType)
};

pub(crate) static BIT_WORD: File = File {
    needs: &[Need::File(&BITS)],
    exports: &["BitWord"],
    ..File::new(include_str!("bit_word.rs"), Home::Vk, When::IsMemberType)
};

pub(crate) static NATIVE_BITS: File = File {
    exports: &["__BindgenBitfieldUnit"],
    ..File::new(include_str!("native_bits.rs"), Home::Native, When::Has(Content::NativeBitFields))
};

pub(crate) static PACK_BITS: File =
    File::new(include_str!("pack_bits.rs"), Home::Hidden, When::Has(Content::NativeBitFields));
