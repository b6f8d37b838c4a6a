//! The fourth stage: the Rust API to tokens, one file for each kind of item.
//!
//! Only this stage knows quote.

mod add_on;
mod bytemuck;
mod checks;
mod comparison;
mod constants;
mod depends;
mod dispatchers;
mod enums;
mod extensions;
mod formats;
mod handles;
mod imports;
mod layer;
mod layout;
mod left_out;
mod lints;
mod methods;
mod owned;
mod printing;
mod requirements;
mod structs;
mod support;
mod tables;
mod type_aliases;
mod types;
mod vk_module;
mod wrappers;

use crate::choices::OutputKind;
use crate::lower::{Head, RustApi};
use crate::registry::Registry;
use crate::select::Gate;
use crate::side::docs::Docs;
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::quote;
use std::cell::RefCell;

/// Turns tokens into lines. `#[doc = N]` refers to the Nth text, so that documentation needs no escaping.
pub(crate) type Format = fn(TokenStream, &[String]) -> String;

/// A piece of the output.
pub(crate) enum Node {
    /// Whole lines.
    Text(String),
    /// `header` ends in `mod name`. In a crate, a module with a `file` is written to that file.
    Module { header: String, file: Option<String>, body: Vec<Node> },
    /// Items that a crate keeps in a file of their own, although they are no module.
    Included { gate: String, file: String, body: Vec<Node> },
}

#[derive(Clone, Copy)]
pub(crate) struct Input<'a> {
    pub registry: &'a Registry,
    pub api: &'a RustApi,
    pub docs: Option<&'a Docs<'a>>,
    pub kind: OutputKind,
    pub format: Format,
}

/// Returns the items at the top of the file or crate.
pub(crate) fn emit(input: Input) -> Vec<Node> {
    layout::root(&Emitter::new(input))
}

struct Emitter<'a> {
    input: Input<'a>,
    /// The documentation of the tokens that are being built.
    texts: RefCell<Vec<String>>,
}

impl<'a> std::ops::Deref for Emitter<'a> {
    type Target = Input<'a>;

    fn deref(&self) -> &Input<'a> {
        &self.input
    }
}

impl<'a> Emitter<'a> {
    fn new(input: Input<'a>) -> Self {
        Self { input, texts: RefCell::default() }
    }

    fn print(&self, tokens: TokenStream) -> String {
        (self.format)(tokens, &self.texts.take())
    }

    fn text(&self, tokens: TokenStream) -> Node {
        Node::Text(self.print(tokens))
    }

    /// Emits each item, on every core when there are many.
    fn each<T: Sync, R: Send>(
        &self,
        items: &[T],
        emit: impl Fn(&Emitter, &T) -> R + Sync,
    ) -> Vec<R> {
        let input = self.input;
        crate::util::parallel::map(items, |item| emit(&Emitter::new(input), item))
    }

    /// Returns a doc comment, unless documentation is off.
    fn doc(&self, write: impl FnOnce(&Docs) -> String) -> Option<TokenStream> {
        let text = write(self.docs?);
        let mut texts = self.texts.borrow_mut();
        let index = Literal::usize_unsuffixed(texts.len());
        texts.push(text);
        Some(quote!(#[doc = #index]))
    }

    fn doc_text(&self, text: &str) -> Option<TokenStream> {
        self.doc(|_| text.to_owned())
    }

    /// Returns the attribute by which rustdoc's search finds an item by its C names.
    fn doc_aliases(&self, name: &str, c_names: &[String]) -> Option<TokenStream> {
        let aliases: Vec<&String> = c_names.iter().filter(|&c_name| c_name != name).collect();
        self.docs?;
        match aliases[..] {
            [] => None,
            [alias] => Some(quote!(#[doc(alias = #alias)])),
            _ => Some(quote!(#[doc(alias(#(#aliases),*))])),
        }
    }

    /// Returns an item's documentation, its C names and its gate.
    fn attributes(&self, head: &Head) -> TokenStream {
        self.attributes_with(head, None)
    }

    /// Like [`Self::attributes`], with a paragraph added to the documentation.
    fn attributes_with(&self, head: &Head, paragraph: Option<&str>) -> TokenStream {
        let doc = self.doc(|docs| {
            paragraph.into_iter().fold(docs.item(head), |page, more| format!("{page}\n\n{more}"))
        });
        let (aliases, gate) = (self.doc_aliases(&head.name, &head.c_names), self.gate(head));
        quote!(#doc #aliases #gate)
    }

    /// Returns an item's `#[cfg]`. An item of `vk` with a single feature needs none, since its file has it.
    fn gate(&self, head: &Head) -> Option<TokenStream> {
        cfg(&head.gate).filter(|_| head.is_native || head.sole_feature().is_none())
    }

    /// Puts items into a crate's `file`, or into numbered files if one would be too large for an editor.
    fn included(&self, file: &str, feature: Option<&str>, items: Vec<Node>) -> Vec<Node> {
        const MAX_BYTES: usize = 900_000;
        let (mut bodies, mut body, mut size) = (Vec::new(), Vec::new(), 0);
        for item in items {
            let own = if let Node::Text(text) = &item { text.len() } else { 0 };
            if size > 0 && size + own > MAX_BYTES {
                bodies.push(std::mem::take(&mut body));
                size = 0;
            }
            size += own;
            body.push(item);
        }
        bodies.push(body);
        let gate = feature
            .map(|name| self.print(self.feature(name).unwrap_or_default()))
            .unwrap_or_default();
        let name = |number| {
            if number == 1 {
                file.to_owned()
            } else {
                file.replace(".rs", &format!("_{number}.rs"))
            }
        };
        (1..)
            .zip(bodies)
            .map(|(number, body)| Node::Included { gate: gate.clone(), file: name(number), body })
            .collect()
    }

    /// Returns the `#[cfg]` of a crate's feature. A single file has none, nor has a part that is always on.
    fn feature(&self, name: &str) -> Option<TokenStream> {
        let is_always_on = self.api.ungated_parts.iter().any(|part| part.name() == name);
        (self.kind == OutputKind::Crate && !is_always_on).then(|| quote!(#[cfg(feature = #name)]))
    }
}

fn cfg(gate: &Gate) -> Option<TokenStream> {
    let names = gate.iter().map(|name| &**name);
    match gate.len() {
        0 => None,
        1 => Some(quote!(#[cfg(#(feature = #names)*)])),
        _ => Some(quote!(#[cfg(any(#(feature = #names),*))])),
    }
}

fn ident(name: &str) -> Ident {
    Ident::new(name, Span::call_site())
}

fn number(value: impl Into<i128>) -> Literal {
    Literal::i128_unsuffixed(value.into())
}

/// Writes a number in hexadecimal, in which bits are easier to read.
fn hexadecimal(value: i128) -> TokenStream {
    let digits = if value > 9 { format!("0x{value:X}") } else { value.to_string() };
    source(&digits)
}

/// Returns a C string literal. The registry stage has refused strings that contain a nul.
fn c_string(text: &str) -> Literal {
    Literal::c_string(&std::ffi::CString::new(text).expect("a string without a nul"))
}

/// Parses text that an earlier stage has checked.
fn source(text: &str) -> TokenStream {
    text.parse()
        .unwrap_or_else(|_| panic!("an earlier stage let `{text}` through, which is not Rust"))
}

fn option(value: Option<impl quote::ToTokens>) -> TokenStream {
    value.map_or_else(|| quote!(None), |value| quote!(Some(#value)))
}

/// Returns `name: Some(value),`, or nothing for `None`, which the struct literal's `..base` then supplies.
fn some_field(name: &str, value: Option<impl quote::ToTokens>) -> Option<TokenStream> {
    let name = ident(name);
    value.map(|value| quote!(#name: Some(#value),))
}
