//! Emits `Debug` for structures and unions.

use super::{ident, Emitter};
use crate::lower::{Field, FieldShape, Struct};
use proc_macro2::TokenStream;
use quote::quote;

/// Returns the `Debug` implementation of `item`, with its `cfg` attributes.
pub(super) fn debug(emitter: &Emitter, item: &Struct) -> TokenStream {
    let (name, lifetime) = (ident(&item.head.name), item.borrows.then(|| quote!(<'_>)));
    let (gate, feature) = (emitter.gate(&item.head), emitter.feature("debug"));
    let fields: Vec<TokenStream> = item.fields.iter().filter_map(printed_value).collect();
    // A union prints no field, because nothing says which one is initialised.
    if item.is_union || fields.is_empty() {
        let text = &item.head.name;
        return quote! {
            #gate
            #feature
            impl fmt::Debug for #name #lifetime {
                #[inline]
                fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                    f.debug_struct(#text).finish_non_exhaustive()
                }
            }
        };
    }
    quote!(#gate #feature vk_support::vk_debug!(#name #lifetime #(, #fields)*);)
}

/// Returns the argument of `vk_debug!` for `field`, or `None` if the field is not printed.
fn printed_value(field: &Field) -> Option<TokenStream> {
    let name = ident(&field.name);
    match &field.shape {
        FieldShape::Plain | FieldShape::WithStructureType => Some(quote!(#name)),
        FieldShape::Text => Some(quote!(#name.text())),
        FieldShape::Filled(count) => {
            let count = ident(count);
            Some(quote!(#name.filled(#count)))
        }
        FieldShape::Filler | FieldShape::WithoutDebug => None,
    }
}
