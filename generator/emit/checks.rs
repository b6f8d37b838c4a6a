//! Emits what a wrapper checks before its call.

use super::types::Scope;
use super::{ident, number};
use crate::lower::{Absence, Check, Exemption, Length};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

pub(super) fn emit(check: &Check) -> TokenStream {
    match check {
        Check::Length { slice, absence, expected } => {
            let (name, assertion) =
                (ident(slice), assertion(slice, &ident(slice), &length(expected)));
            match absence {
                Absence::Never => assertion,
                Absence::Optional => quote!(if let Some(#name) = &#name { #assertion }),
                Absence::Empty => quote!(if !#name.is_empty() { #assertion }),
            }
        }
        Check::LengthUnless { slice, sibling, member, exemption } => {
            by_member(slice, &ident(slice), &ident(sibling), member, Some(exemption))
        }
        Check::InnerLengths { slices, sibling, member, exemption } => {
            let assertion = by_member(slices, &ident("inner"), &ident("outer"), member, *exemption);
            let (slices, sibling) = (ident(slices), ident(sibling));
            quote!(for (inner, outer) in #slices.iter().zip(#sibling.iter()) { #assertion })
        }
        Check::Records { slice, offset, element } => {
            let (slice, offset, element) =
                (ident(slice), ident(offset), Scope::OUTSIDE.ty(element));
            quote!(vk_support::check_records(#slice, #offset, core::alloc::Layout::new::<#element>());)
        }
        Check::QueryElements { slice, count: Some(count), flags } => {
            let (slice, count, flags) = (ident(slice), ident(count), ident(flags));
            quote!(vk_support::check_query_results(#slice, #count as _, #flags.as_raw());)
        }
        Check::QueryElements { slice, count: None, flags } => {
            let (slice, flags) = (ident(slice), ident(flags));
            quote!(vk_support::check_query_elements(#slice, #flags.as_raw());)
        }
        Check::Chain { param, is_slice, is_optional } => {
            let name = ident(param);
            let check = if *is_slice { quote!(check_chains) } else { quote!(check_chain) };
            if *is_optional {
                quote!(if let Some(#name) = &#name { vk_support::#check(*#name); })
            } else {
                quote!(vk_support::#check(#name);)
            }
        }
    }
}

fn assertion(label: &str, slice: &Ident, expected: &TokenStream) -> TokenStream {
    quote!(vk_support::check_length(#label, #slice.len(), #expected);)
}

/// Asserts that the length of `slice` is `owner.member`, unless it is empty and `exemption`
/// applies.
fn by_member(
    label: &str,
    slice: &Ident,
    owner: &Ident,
    member: &str,
    exemption: Option<&Exemption>,
) -> TokenStream {
    let member = ident(member);
    let assertion = assertion(label, slice, &quote!(#owner.#member as _));
    let Some(method) = exemption.map(|exemption| ident(exemption.method)) else { return assertion };
    quote!(if !#slice.is_empty() || !#owner.#method() { #assertion })
}

pub(super) fn length(length: &Length) -> TokenStream {
    match length {
        Length::OfSlice(slice) => {
            let slice = ident(slice);
            quote!(#slice.len())
        }
        Length::Param(param) => {
            let param = ident(param);
            quote!(#param as _)
        }
        Length::Member(param, member) => {
            let (param, member) = (ident(param), ident(member));
            quote!(#param.#member as _)
        }
        Length::Quotient { param, is_newtype, divisor } => {
            let (param, raw, divisor) =
                (ident(param), is_newtype.then(|| quote!(.as_raw())), number(*divisor));
            quote!(#param #raw.div_ceil(#divisor) as _)
        }
    }
}
