//! Emits placeholders for the names that the selection leaves out.
//!
//! When a name is not found, rustc quotes the `cfg` of any item of that name that was configured out.
//! So each placeholder is behind a feature that does not exist, whose name is the advice.

use super::{ident, Emitter, Node};
use crate::lower::Advice;
use quote::quote;

/// Returns the placeholders of one module, which go into `file`.
pub(super) fn placeholders(emitter: &Emitter, file: &str, names: &Advice) -> Vec<Node> {
    if names.is_empty() {
        return Vec::new();
    }
    let items = names.iter().map(|(name, advice)| {
        let name = ident(name);
        quote!(#[cfg(feature = #advice)] pub struct #name;)
    });
    emitter.included(file, None, vec![emitter.text(quote!(#(#items)*))])
}
