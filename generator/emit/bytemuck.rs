//! Emits the impls of the part `bytemuck`.

use super::types::Scope;
use super::{cfg, lints, number, support, Emitter, Node};
use crate::choices::Part;
use crate::lower::{Member, Zeroable};
use crate::support::Home;
use proc_macro2::TokenStream;
use quote::quote;

/// Emits the private module of the impls. It is not called `bytemuck`, which would hide that crate
/// from a program that includes a single file at its root.
pub(super) fn module(emitter: &Emitter) -> Node {
    let mut body = support::of_home(emitter, Home::Part(Part::Bytemuck));
    body.push(emitter.text(emitter.api.zeroables.iter().map(impls).collect()));
    let (gate, allowances) = (emitter.feature(Part::Bytemuck.name()), lints::of_module(emitter));
    let header = emitter.print(quote!(#gate #allowances mod vk_bytemuck));
    Node::Module { header, file: Some("vk_bytemuck.rs".into()), body }
}

fn impls(item: &Zeroable) -> TokenStream {
    let (gate, ty) = (cfg(&item.gate), Scope::OUTSIDE.ty(&item.ty));
    let Some(pod) = &item.pod else { return quote!(#gate zeroable!(#ty);) };
    let fillings = pod.fillings.iter().map(|members| {
        let members = members.iter().map(member);
        quote!([#(#members),*])
    });
    quote!(#gate pod!(#ty, #(#fillings),*);)
}

fn member(Member { element, count }: &Member) -> TokenStream {
    let element = Scope::OUTSIDE.ty(element);
    let count = (*count != 1).then(|| number(*count)).into_iter();
    quote!(#element #([#count])*)
}
