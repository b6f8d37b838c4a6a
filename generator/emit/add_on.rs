//! Emits what joins an add-on to its base crate: re-exports, and traits for the base's types.

use super::types::{own_lifetime, Scope};
use super::{enums, ident, lints, structs, Emitter, Node};
use crate::choices::OutputKind;
use crate::lower::add_on::{AddOn, NewRoot, NewValues, Promoted};
use crate::lower::Ty;
use proc_macro2::TokenStream;
use quote::quote;

/// Returns `pub use ash::path::*;` in an add-on. The module's own items hide those of the same name.
pub(super) fn reexport(emitter: &Emitter, path: &[&str]) -> Option<TokenStream> {
    let base = ident(emitter.api.add_on.as_ref()?.base);
    let path = path.iter().map(|name| ident(name));
    Some(quote!(pub use #base #(::#path)*::*;))
}

/// Adds re-exports of the base crate to `nodes`, the top of the output. `modules` names the public
/// modules that the add-on defines itself.
pub(super) fn root(
    emitter: &Emitter,
    add_on: &AddOn,
    mut nodes: Vec<Node>,
    modules: &[&str],
) -> Vec<Node> {
    let base = ident(add_on.base);
    let vendors = add_on.vendors.iter().copied().filter(|name| !modules.contains(name));
    let inherited: Vec<_> = vendors.chain(["Device", "Entry", "Instance"]).map(ident).collect();
    nodes.push(emitter.text(quote!(pub use #base::{#(#inherited),*};)));
    if emitter.kind == OutputKind::Crate {
        return nodes;
    }
    // In a single file, one module around the others states their allowed lints once.
    let (of_module, of_import) = (lints::all(emitter), lints::of_import(emitter));
    let (header, modules) =
        (quote!(#of_module mod generated), modules.iter().map(|name| ident(name)));
    vec![
        Node::Module { header: emitter.print(header), file: None, body: nodes },
        emitter.text(quote!(#of_import pub use self::generated::{#(#modules,)* #(#inherited),*};)),
    ]
}

/// Returns the body of `prelude`. The traits are imported `as _`, so that those of two add-ons do
/// not clash.
pub(super) fn prelude(emitter: &Emitter, add_on: &AddOn) -> Vec<Node> {
    let of_values = add_on.new_values.iter().map(|gain| gain.trait_name.as_str());
    let of_roots = add_on.chains.new_roots.iter().map(|root| root.push_trait.as_str());
    let of_orphans = (!add_on.chains.orphans.is_empty()).then_some("PushNewer");
    let traits = of_values.chain(of_roots).chain(of_orphans).map(ident);
    let base = ident(add_on.base);
    vec![emitter.text(quote! {
        pub use #base::prelude::VkResult;
        #(pub use super::vk::#traits as _;)*
    })]
}

/// Returns the items of `vk` that are about the base's types.
pub(super) fn items(emitter: &Emitter, add_on: &AddOn) -> Vec<Node> {
    let chains = &add_on.chains;
    let promoted = add_on.promoted.iter().map(|item| promoted(emitter, item));
    let values = add_on.new_values.iter().map(|gain| new_values(emitter, add_on, gain));
    let onto_new = chains.onto_new.iter().filter(|(_, old)| !old.is_empty()).map(|(chain, old)| {
        let (chain, old) = (ident(chain), old.iter().map(spell));
        quote!(#(unsafe impl #chain for #old {})*)
    });
    let new_roots = chains.new_roots.iter().map(|root| new_root(emitter, add_on, root));
    let orphans = chains.orphans.iter().map(|(root, old)| {
        let (root, old) = (ident(root), old.iter().map(spell));
        quote! {
            impl<'a> PushNewer<'a> for #root<'a> {}
            #(unsafe impl NewlyExtends<#root<'_>> for #old {})*
        }
    });
    let all = promoted.chain(values).chain(onto_new).chain(new_roots).chain(orphans);
    all.map(|tokens| emitter.text(tokens)).collect()
}

fn spell(ty: &Ty) -> TokenStream {
    Scope::of_item(false, true).elided().ty(ty)
}

fn promoted(emitter: &Emitter, item: &Promoted) -> TokenStream {
    let (name, original) = (ident(&item.head.name), ident(&item.name_in_base));
    let doc = emitter.doc(|_| format!("The name that [`{original}`] has had since its promotion."));
    let aliases = emitter.doc_aliases(&item.head.name, &item.head.c_names);
    let lifetime = own_lifetime(item.borrows);
    let chain = item.chain_trait.as_ref().map(|(original, name)| {
        let (original, name) = (ident(original), ident(name));
        quote!(pub use self::#original as #name;)
    });
    quote! {
        #doc
        #aliases
        pub type #name #lifetime = #original #lifetime;
        #chain
    }
}

fn new_values(emitter: &Emitter, add_on: &AddOn, gain: &NewValues) -> TokenStream {
    let (name, ty) = (ident(&gain.trait_name), ident(&gain.name_in_base));
    let doc = emitter.doc(|_| format!("The values of [`{ty}`] that {} lacks.", add_on.base));
    let constants = gain.item.values.iter().map(|value| {
        let attributes = enums::value_attributes(emitter, value);
        let (name, value) = (ident(&value.name), enums::literal(&gain.item, value.value));
        quote!(#attributes const #name: #ty = #ty::from_raw(#value);)
    });
    quote! {
        #doc
        pub trait #name { #(#constants)* }
        impl #name for #ty {}
    }
}

fn new_root(emitter: &Emitter, add_on: &AddOn, root: &NewRoot) -> TokenStream {
    let (name, chain, push) =
        (ident(&root.name), ident(&root.chain_trait), ident(&root.push_trait));
    let chain_doc = structs::chain_trait_doc(emitter, &root.name);
    let push_doc = emitter
        .doc(|_| format!("Gives [`{name}`] the `push_next` that it lacks in {}.", add_on.base));
    let method_doc = emitter.doc_text(
        "Puts `next` and its chain, which must be valid, at the front of this structure's chain.",
    );
    let (base, all) = (ident(add_on.base), root.new.iter().chain(&root.old).map(spell));
    // If a stand-in replaces the base, its inherent `push_next` wins over the prelude's, so the new
    // structures must implement the stand-in's chain trait too. The glob imports that trait if it
    // exists. Otherwise the name resolves to the dummy trait in the outer block.
    let new = root.new.iter().map(spell);
    let for_stand_in = (!root.new.is_empty()).then(|| {
        quote! {
            #[allow(non_local_definitions, clippy::missing_safety_doc)]
            const _: () = {
                unsafe trait #chain {}
                const _: () = { use #base::vk::*; #(unsafe impl #chain for self::#new {})* };
            };
        }
    });
    quote! {
        #chain_doc
        pub unsafe trait #chain {}
        #(unsafe impl #chain for #all {})*
        #push_doc
        pub trait #push<'a> {
            #method_doc
            fn push_next<T: #chain + ?Sized>(self, next: &'a mut T) -> Self;
        }
        impl<'a> #push<'a> for #name<'a> {
            #[inline]
            fn push_next<T: #chain + ?Sized>(mut self, next: &'a mut T) -> Self {
                unsafe { vk_support::prepend(&mut self, next) };
                self
            }
        }
        #for_stand_in
    }
}
