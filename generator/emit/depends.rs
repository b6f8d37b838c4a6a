//! Emits packed versions and `Depends` expressions.

use super::{c_string, number};
use crate::lower::Requirement;
use proc_macro2::TokenStream;
use quote::quote;

pub(super) fn version(packed: u32) -> TokenStream {
    let parts = [packed >> 29, (packed >> 22) & 0x7F, (packed >> 12) & 0x3FF].map(number);
    quote!(make_api_version(#(#parts,)* 0))
}

/// Emits a `Depends` expression. `scope` is the path to `vk` from where it is written.
pub(super) fn requirement(needed: &Requirement, scope: &TokenStream) -> TokenStream {
    let each = |parts: &[Requirement]| {
        let parts = parts.iter().map(|part| requirement(part, scope));
        quote!(&[#(#parts),*])
    };
    let (variant, content) = match needed {
        Requirement::Version(packed) => {
            let version = version(*packed);
            (quote!(Version), quote!(#scope #version))
        }
        Requirement::Extension(name) => {
            (quote!(Extension), quote::ToTokens::into_token_stream(c_string(name)))
        }
        Requirement::All(parts) => (quote!(All), each(parts)),
        Requirement::Any(parts) => (quote!(Any), each(parts)),
    };
    quote!(#scope Depends::#variant(#content))
}
