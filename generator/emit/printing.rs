//! Emits `Debug` for structures.

use super::{ident, Emitter};
use crate::lower::{Field, FieldShape, Struct};
use proc_macro2::TokenStream;
use quote::quote;

/// A call of `vk_debug!`. `support/structures/printing.rs` explains the format of its description string.
pub(super) fn debug(emitter: &Emitter, item: &Struct) -> TokenStream {
    let (mut description, mut values) = (item.head.name.clone(), Vec::new());
    // A field's offset is computed from the field before it. After an array that is printed
    // specially, or after padding, it is unknown, so later fields cannot be described as `name:type`.
    let mut is_place_known = true;
    for (index, field) in item.fields.iter().enumerate().filter(|_| !item.is_union) {
        is_place_known &= matches!(field.shape, FieldShape::Plain | FieldShape::WithStructureType);
        if field.shape == FieldShape::Filler {
            continue;
        }
        description.extend([" ", &field.name]);
        match field.scalar.filter(|_| is_place_known) {
            _ if index == 0 && item.structure_type.is_some() => {}
            Some(scalar) => description.extend([":", scalar]),
            None => values.push(printed(field)),
        }
    }
    let (name, lifetime) = (ident(&item.head.name), item.borrows.then(|| quote!(<'_>)));
    let print =
        if item.structure_type.is_some() { quote!(print_typed) } else { quote!(print_plain) };
    let (gate, debug) = (emitter.gate(&item.head), emitter.feature("debug"));
    quote!(#gate #debug vk_support::vk_debug!(#name #lifetime, #print, #description #(, #values)*);)
}

fn printed(field: &Field) -> TokenStream {
    let name = ident(&field.name);
    match &field.shape {
        FieldShape::Text => quote!(#name.text()),
        FieldShape::Filled(count) => {
            let count = ident(count);
            quote!(#name.filled(#count))
        }
        FieldShape::Plain | FieldShape::WithStructureType | FieldShape::Filler => quote!(#name),
    }
}
