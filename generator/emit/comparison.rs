//! Emits the implementations of the part `compare`.

use super::types::Scope;
use super::{cfg, ident};
use crate::lower::{Compared, Struct, Ty};
use proc_macro2::TokenStream;
use quote::quote;

pub(super) fn emit(item: &Struct) -> Option<TokenStream> {
    let entries = item.compared.as_ref()?.iter().map(entry);
    let ty = Ty::Named {
        name: item.head.name.clone(),
        is_native: item.head.is_native,
        borrows: item.borrows,
    };
    let (gate, ty) = (cfg(&item.head.gate), Scope::OUTSIDE.ty(&ty));
    Some(quote!(#gate vk_support::vk_compare!(#ty #(, #entries)*);))
}

fn entry(compared: &Compared) -> TokenStream {
    let (field, view) = match compared {
        Compared::Whole(field) => (field, quote!()),
        Compared::Bits(field) => (field, quote!(.bits())),
        Compared::Text(field) => (field, quote!(.until_nul())),
        Compared::Getter(getter) => (getter, quote!(())),
        Compared::Filled { field, count } => {
            let count = ident(count);
            (field, quote!(.filled(#count)))
        }
    };
    let field = ident(field);
    quote!(#field #view)
}
