//! Emits tables of function pointers.

use super::depends::requirement;
use super::types::Scope;
use super::{c_string, ident, Emitter};
use crate::lower::{Promotion, Slot, Table};
use proc_macro2::TokenStream;
use quote::quote;

pub(super) fn emit(emitter: &Emitter, table: &Table) -> TokenStream {
    let (name, provider) = (ident(&table.name), &table.provider);
    let doc = emitter.doc(|_| format!("Raw function pointers, provided by `{provider}`."));
    let fields = table.slots.iter().map(|slot| {
        let (doc, field, ty) = (
            emitter.doc(|_| format!("`{}`", slot.c_name)),
            ident(&slot.field),
            ident(&slot.function_type),
        );
        quote!(#doc pub #field: vk::#ty,)
    });
    let body = if table.slots.is_empty() { quote!(;) } else { quote!({ #(#fields)* }) };
    let stubs = table.slots.iter().map(stub);
    let storage = if table.is_of_extension { quote!(const) } else { quote!(static) };
    quote! {
        #doc
        #[repr(C)]
        pub struct #name #body
        vk_support::vk_table!(#storage, #name, #provider #(, #stubs)*);
    }
}

fn stub(slot: &Slot) -> TokenStream {
    let (name, field) = (c_string(&slot.c_name), ident(&slot.field));
    let params = slot.abi.0.iter().map(|ty| Scope::OUTSIDE.ty(ty));
    let result = Scope::OUTSIDE.result(slot.abi.1.as_ref());
    quote!(#name => fn #field(#(#params),*) #result)
}

pub(super) fn promotions(promotions: &[Promotion]) -> TokenStream {
    let promotions = promotions.iter().map(|promotion| {
        let names = promotion.names.iter().map(|(name, _)| c_string(name));
        let needs = promotion.names.iter().map(|(_, needs)| requirement(needs, &quote!(vk::)));
        quote!(&[#((#names, #needs)),*])
    });
    quote!(static PROMOTIONS: &[Promotion] = &[#(#promotions),*];)
}
