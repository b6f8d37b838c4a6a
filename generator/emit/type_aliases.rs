//! Emits `type` items: aliases, base and platform types, and the `PFN_*` types.

use super::types::{own_lifetime, Scope};
use super::{ident, Emitter};
use crate::lower::{FunctionType, TypeAlias};
use proc_macro2::TokenStream;
use quote::quote;

pub(super) fn alias(emitter: &Emitter, alias: &TypeAlias) -> TokenStream {
    let (attributes, name) = (emitter.attributes(&alias.head), ident(&alias.head.name));
    let lifetime = own_lifetime(alias.borrows);
    let target = Scope::of_item(alias.head.is_native, alias.borrows).ty(&alias.target);
    quote! {
        #attributes
        pub type #name #lifetime = #target;
    }
}

pub(super) fn function(emitter: &Emitter, function: &FunctionType) -> TokenStream {
    let warning = function.has_floats.then_some("On 32-bit ARM Android, a call through this type puts the floats in the wrong registers, since Rust lacks the calling convention `aapcs-vfp`. Call the wrapper instead.");
    let (attributes, name) =
        (emitter.attributes_with(&function.head, warning), ident(&function.head.name));
    let scope = Scope::of_item(function.head.is_native, false);
    let names = function.params.iter().map(|(name, _)| ident(name));
    let types = function.params.iter().map(|(_, ty)| scope.elided().ty(ty));
    let result = scope.result(function.result.as_ref());
    let pointer = quote!(unsafe extern "system" fn(#(#names: #types),*) #result);
    let ty = if function.is_callback { quote!(Option<#pointer>) } else { pointer };
    quote! {
        #attributes
        pub type #name = #ty;
    }
}
