//! Emits enums and flags.

use super::{hexadecimal, ident, number, Emitter};
use crate::lower::{Enum, Enumerant};
use proc_macro2::TokenStream;
use quote::{quote, ToTokens};

pub(super) fn emit(emitter: &Emitter, item: &Enum) -> TokenStream {
    let (attributes, gate) = (emitter.attributes(&item.head), emitter.gate(&item.head));
    let (name, repr) = (ident(&item.head.name), ident(item.repr));
    let implement = if item.is_flags { quote!(vk_flags) } else { quote!(vk_enum) };
    let must_use = item.meanings.as_ref().map(|_| quote!(#[must_use]));
    let names = item.printed.iter().map(|(value, name)| {
        let (name, value) = (ident(name), literal(item, *value));
        quote!(#name = #value)
    });
    let mut constants: TokenStream =
        item.values.iter().map(|value| constant(emitter, item, value)).collect();
    constants.extend(item.meanings.as_deref().map(meanings));
    let constants = (!constants.is_empty()).then(|| quote!(#gate impl #name { #constants }));
    quote! {
        #attributes
        #[repr(transparent)]
        #[derive(PartialEq)]
        #must_use
        pub struct #name(#repr);
        #constants
        #gate
        vk_support::#implement!(#name, #repr, [#(#names),*]);
    }
}

pub(super) fn literal(item: &Enum, value: i128) -> TokenStream {
    if item.is_flags {
        hexadecimal(value)
    } else {
        number(value).into_token_stream()
    }
}

fn constant(emitter: &Emitter, item: &Enum, enumerant: &Enumerant) -> TokenStream {
    let attributes = value_attributes(emitter, enumerant);
    let (name, value) = (ident(&enumerant.name), literal(item, enumerant.value));
    quote! {
        #attributes
        pub const #name: Self = Self(#value);
    }
}

pub(super) fn value_attributes(emitter: &Emitter, enumerant: &Enumerant) -> TokenStream {
    let doc = emitter.doc(|docs| docs.enumerant(enumerant.source));
    let aliases = emitter.doc_aliases(&enumerant.name, &enumerant.c_names);
    quote!(#doc #aliases)
}

fn meanings(meanings: &[(i128, String)]) -> TokenStream {
    let codes = meanings.iter().map(|&(code, _)| number(code));
    let texts = meanings.iter().map(|(_, text)| text);
    quote!(const MEANINGS: &[(i32, &str)] = &[#((#codes, #texts)),*];)
}
