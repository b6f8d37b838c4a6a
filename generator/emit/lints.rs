//! Keeps the output free of warnings, whatever lints the crate around it turns on.

use super::Emitter;
use crate::choices::OutputKind;
use proc_macro2::TokenStream;
use quote::quote;

/// The attributes of a module at the top of the output.
///
/// C's names and Vulkan's signatures are not ours to choose, and no program uses every item.
pub(super) fn of_module(emitter: &Emitter) -> TokenStream {
    let undocumented =
        emitter.docs.is_none().then(|| quote!(missing_docs, clippy::missing_safety_doc,));
    let unused = (emitter.kind != OutputKind::Crate)
        .then(|| quote!(unreachable_pub, clippy::upper_case_acronyms,));
    quote! {
        #[allow(
            dead_code, non_camel_case_types, non_snake_case, non_upper_case_globals, unsafe_op_in_unsafe_fn, unused_imports,
            unused_macros, #undocumented #unused clippy::too_many_arguments, clippy::type_complexity, clippy::wrong_self_convention,
        )]
    }
}

/// The attributes of a `use` item.
pub(super) fn of_import(_emitter: &Emitter) -> TokenStream {
    quote!(#[allow(unused_imports)])
}
