//! Emits the impls of the part `owned`.

use super::types::Scope;
use super::{cfg, ident, Emitter, Node};
use crate::lower::{Destructor, Owner, Pool};
use proc_macro2::TokenStream;
use quote::quote;

pub(super) fn emit(emitter: &Emitter) -> Vec<Node> {
    emitter.api.owners.iter().map(|owner| emitter.text(impls(emitter, owner))).collect()
}

fn impls(emitter: &Emitter, owner: &Owner) -> TokenStream {
    let (gate, name) = (cfg(&owner.gate), ident(owner.level.dispatcher()));
    let (commands, mut items) = match &owner.module {
        None => (quote!(#name), Vec::new()),
        Some((vendor, module)) => {
            let (vendor, module) = (ident(vendor), ident(module));
            let path = quote!(super::#vendor::#module::#name);
            let is_owner = quote!(impl Owner for #path { is_own_commands!(); });
            (path, vec![is_owner])
        }
    };
    for destructor in &owner.destructors {
        match &destructor.pool {
            None => items.push(destroy(emitter, destructor, &commands)),
            Some(pool) => items.extend(free(emitter, destructor, pool, &commands)),
        }
    }
    quote!(#(#gate #items)*)
}

fn destroy(emitter: &Emitter, destructor: &Destructor, commands: &TokenStream) -> TokenStream {
    let (doc, handle) = (doc(emitter, destructor), Scope::OUTSIDE.ty(&destructor.handle));
    let (allocator, mut body) = if destructor.takes_allocator {
        (quote!(allocator), call(destructor, quote!(commands), quote!(self, allocator)))
    } else {
        (quote!(_), call(destructor, quote!(commands), quote!(self)))
    };
    if destructor.skips_null {
        body = quote!(if self != Self::null() { #body });
    }
    quote! {
        #doc
        impl Destroy<#commands> for #handle {
            #[inline]
            unsafe fn destroy(self, commands: &#commands, #allocator: Option<&vk::AllocationCallbacks<'_>>) { #body }
        }
    }
}

/// Emits the impls for a handle of a pool: one with the pool's bare handle, and one with its guard.
fn free(
    emitter: &Emitter,
    destructor: &Destructor,
    pool: &Pool,
    commands: &TokenStream,
) -> Vec<TokenStream> {
    let (handle, pool_ty) =
        (Scope::OUTSIDE.ty(&destructor.handle), Scope::OUTSIDE.ty(&pool.handle));
    let with = |owner: TokenStream, device: TokenStream, pool: TokenStream| {
        let (doc, body) =
            (doc(emitter, destructor), call(destructor, device, quote!(#pool, &[self])));
        quote! {
            #doc
            impl<O: Owner<Commands = #commands>> Destroy<#owner> for #handle {
                #[inline]
                unsafe fn destroy(self, pool: &#owner, _: Option<&vk::AllocationCallbacks<'_>>) { #body }
            }
        }
    };
    let mut items =
        vec![with(quote!(InPool<O, #pool_ty>), quote!(pool.0.commands()), quote!(pool.1))];
    if pool.can_be_owned {
        let guard = quote!(Owned<#pool_ty, O>);
        items.push(
            quote!(impl<O: Owner<Commands = #commands>> Owner for #guard { is_own_commands!(); }),
        );
        items.push(with(guard, quote!(pool.owner.commands()), quote!(**pool)));
    }
    items
}

fn call(destructor: &Destructor, receiver: TokenStream, arguments: TokenStream) -> TokenStream {
    let (method, ignore) =
        (ident(&destructor.method), destructor.has_result.then(|| quote!(let _ =)));
    quote!(#ignore #receiver.#method(#arguments);)
}

fn doc(emitter: &Emitter, destructor: &Destructor) -> Option<TokenStream> {
    let ignored = if destructor.has_result { ", and ignores its result" } else { "" };
    emitter.doc(|_| format!("Calls `{}`{ignored}.", destructor.c_name))
}
