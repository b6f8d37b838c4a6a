//! Keeps the output free of warnings and of reformatting, whatever the crate around it turns on.

use super::Emitter;
use crate::choices::OutputKind;
use proc_macro2::TokenStream;
use quote::quote;

/// Returns the attributes of a module at the top of the output. Returns `None` in an add-on's
/// single file, where an enclosing module has them.
pub(super) fn of_module(emitter: &Emitter) -> Option<TokenStream> {
    (emitter.api.add_on.is_none() || emitter.kind == OutputKind::Crate).then(|| all(emitter))
}

/// Returns the `#[allow]` attributes for generated code. C's names and Vulkan's signatures are not ours
/// to choose, and no program uses every item.
pub(super) fn all(emitter: &Emitter) -> TokenStream {
    let undocumented =
        emitter.docs.is_none().then(|| quote!(missing_docs, clippy::missing_safety_doc,));
    // Lists only the rustc lints that the output can trigger, since allowing a lint that the user's
    // crate forbids is an error.
    let in_single_file = for_single_file(
        emitter,
        quote! {
            #[allow(
                unknown_lints, clippy::upper_case_acronyms, edition_2024_expr_fragment_specifier,
                impl_trait_redundant_captures, macro_use_extern_crate, missing_copy_implementations,
                missing_debug_implementations, single_use_lifetimes, trivial_casts, trivial_numeric_casts, unnameable_types,
                unreachable_pub, unsafe_code, unused_extern_crates, unused_lifetimes, unused_macro_rules,
                unused_qualifications, unused_results
            )]
        },
    );
    let placeholders = (!emitter.api.left_out.is_empty()).then(|| quote!(unexpected_cfgs,));
    quote! {
        #in_single_file
        #[allow(
            dead_code, deprecated, non_camel_case_types, non_snake_case, non_upper_case_globals, unsafe_op_in_unsafe_fn,
            unused_imports, unused_macros, #placeholders #undocumented clippy::too_many_arguments, clippy::type_complexity,
            clippy::wrong_self_convention, clippy::extra_unused_lifetimes, clippy::needless_lifetimes
        )]
    }
}

/// Returns the attributes of a `use` item at the top of the output.
pub(super) fn of_import(emitter: &Emitter) -> TokenStream {
    let in_single_file =
        for_single_file(emitter, quote!(#[allow(unreachable_pub, clippy::useless_attribute)]));
    quote!(#in_single_file #[allow(unused_imports)])
}

/// Returns attributes for a single file only, which is subject to the lints and the rustfmt settings of
/// the user's crate. A generated crate has its own.
fn for_single_file(emitter: &Emitter, allowances: TokenStream) -> TokenStream {
    match emitter.kind {
        OutputKind::Crate => TokenStream::new(),
        OutputKind::File(_) => quote! {
            #[rustfmt::skip]
            #[allow(clippy::pedantic, clippy::nursery, clippy::restriction)]
            #allowances
        },
    }
}
