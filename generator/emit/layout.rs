//! Arranges the items in modules.

use super::support::{self, Home};
use super::{
    cfg, constants, dispatchers, enums, extensions, formats, handles, ident, structs, tables,
    type_aliases,
};
use super::{Emitter, Loader, Node, Target};
use crate::docs::Place;
use crate::lower::{Head, Module, Support};
use proc_macro2::TokenStream;
use quote::quote;
use std::collections::BTreeMap;

pub(super) fn root(emitter: &Emitter) -> Vec<Node> {
    let api = emitter.api;
    let mut nodes = vec![hidden(emitter), vk(emitter)];
    if !api.core.is_empty() {
        nodes.extend(dispatch(emitter));
    }
    if api.support.contains(&Support::ResultMethods) {
        let doc = emitter.say("A value, or the code that a command gave instead of `SUCCESS`.");
        let body =
            vec![emitter.text(quote!(#doc pub type VkResult<T> = Result<T, super::vk::Result>;))];
        nodes.push(public_module(emitter, "prelude", "What most programs import.", body, false));
    }
    nodes.extend(util(emitter));
    nodes.extend(vendors(emitter));
    if emitter.target == Target::Crate {
        nodes.extend(support::of_home(emitter, Home::CrateRoot));
    }
    nodes
}

/// C's names and Vulkan's signatures are not ours to choose, and no program uses every item.
fn allowances(emitter: &Emitter) -> TokenStream {
    let undocumented =
        emitter.docs.is_none().then(|| quote!(missing_docs, clippy::missing_safety_doc,));
    let unused = (emitter.target != Target::Crate)
        .then(|| quote!(unreachable_pub, clippy::upper_case_acronyms,));
    quote! {
        #[allow(
            dead_code, non_camel_case_types, non_snake_case, non_upper_case_globals, unsafe_op_in_unsafe_fn, unused_imports,
            unused_macros, #undocumented #unused clippy::too_many_arguments, clippy::type_complexity, clippy::wrong_self_convention,
        )]
    }
}

fn public_module(
    emitter: &Emitter,
    name: &str,
    doc: &str,
    body: Vec<Node>,
    has_file: bool,
) -> Node {
    let (doc, allowances, module) = (emitter.say(doc), allowances(emitter), ident(name));
    Node::Module {
        header: emitter.print(quote!(#doc #allowances pub mod #module)),
        file: has_file.then(|| format!("{name}.rs")),
        body,
    }
}

fn inner_module(emitter: &Emitter, header: TokenStream, text: String) -> Node {
    Node::Module { header: emitter.print(header), file: None, body: vec![Node::Text(text)] }
}

fn hidden(emitter: &Emitter) -> Node {
    let has_commands = !emitter.api.core.is_empty();
    let shared = has_commands.then(|| {
        quote!(
            pub use self::alloc::sync::Arc;
        )
    });
    let mut body = vec![emitter.text(quote! {
        extern crate alloc;
        pub use self::alloc::{ffi::CString, vec::Vec};
        #shared
        use super::vk;
        use core::ffi::{c_char, c_void, CStr};
        use core::fmt;
    })];
    body.extend(support::of_home(emitter, Home::Hidden));
    let allowances = allowances(emitter);
    Node::Module {
        header: emitter.print(quote!(#[macro_use] #allowances mod vk_support)),
        file: Some("vk_support.rs".into()),
        body,
    }
}

/// The items of `vk` or of `vk::native`, kind by kind.
fn items(emitter: &Emitter, is_native: bool) -> Vec<(&'static str, Vec<Node>)> {
    fn emit<T: Sync>(
        emitter: &Emitter,
        is_native: bool,
        items: &[T],
        head: fn(&T) -> &Head,
        emit: fn(&Emitter, &T) -> TokenStream,
    ) -> Vec<Node> {
        let nodes = emitter.each(items, |emitter, item| {
            (head(item).is_native == is_native).then(|| emitter.text(emit(emitter, item)))
        });
        nodes.into_iter().flatten().collect()
    }
    let api = emitter.api;
    vec![
        ("constants", emit(emitter, is_native, &api.constants, |item| &item.head, constants::emit)),
        ("aliases", emit(emitter, is_native, &api.aliases, |item| &item.head, type_aliases::alias)),
        ("handles", emit(emitter, is_native, &api.handles, |item| &item.head, handles::emit)),
        ("enums", emit(emitter, is_native, &api.enums, |item| &item.head, enums::emit)),
        ("structs", emit(emitter, is_native, &api.structs, |item| &item.head, structs::emit)),
        (
            "functions",
            emit(
                emitter,
                is_native,
                &api.function_types,
                |item| &item.head,
                type_aliases::function,
            ),
        ),
    ]
}

fn type_imports() -> TokenStream {
    quote! {
        use core::ffi::{c_char, c_int, c_void, CStr};
        use core::{fmt, marker::PhantomData};
    }
}

/// One flat module: glob re-exports from one module a kind would cost seconds of every build.
fn vk(emitter: &Emitter) -> Node {
    let (api, imports) = (emitter.api, type_imports());
    let mut body = vec![emitter.text(quote!(use super::vk_support; #imports))];
    let mut parts = items(emitter, false);
    parts.push((
        "formats",
        (!api.formats.is_empty())
            .then(|| emitter.text(formats::emit(&api.formats)))
            .into_iter()
            .collect(),
    ));
    parts.retain(|(_, nodes)| !nodes.is_empty());
    body.extend(
        parts.into_iter().map(|(name, body)| Node::Part { file: format!("vk/{name}.rs"), body }),
    );

    let mut native: Vec<Node> =
        items(emitter, true).into_iter().flat_map(|(_, nodes)| nodes).collect();
    if !native.is_empty() || api.named_modules.has_native {
        native.insert(0, emitter.text(quote!(use super::vk_support; #imports)));
        native.extend(support::of_home(emitter, Home::Native));
        let doc = emitter.say("The types of the video codec standards, with their C names.");
        body.push(Node::Module {
            header: emitter.print(quote!(#doc pub mod native)),
            file: Some("vk/native.rs".into()),
            body: native,
        });
    }
    if api.support.contains(&Support::Extension) {
        let mut records = vec![emitter.text(quote!(
            use super::{make_api_version, Depends, Extension, ExtensionKind};
        ))];
        records.extend(emitter.each(&api.records, |emitter, record| {
            emitter.text(extensions::record(emitter, record))
        }));
        body.push(Node::Module {
            header: emitter.print(quote!(pub(super) mod records)),
            file: Some("vk/records.rs".into()),
            body: records,
        });
        body.push(emitter.text(extensions::list(emitter)));
    }
    body.extend(
        api.handles.first().map(|handle| emitter.text(handles::emit_trait(emitter, handle))),
    );
    body.extend(support::of_home(emitter, Home::Vk));
    if let Some(text) = support::text(emitter, Support::LayerSetting) {
        let gate = api
            .structs
            .iter()
            .find(|item| item.head.name == "LayerSettingEXT")
            .and_then(|item| cfg(&item.head.gate));
        body.push(Node::Text(gate.map(|gate| emitter.print(gate)).unwrap_or_default() + &text));
    }
    public_module(emitter, "vk", "Vulkan's types and constants.", body, true)
}

pub(super) fn wrapper_imports() -> TokenStream {
    quote! {
        use super::vk;
        use super::vk_support::{self, Ptr, Vec, VkResult};
        use core::ffi::{c_char, c_int, c_void, CStr};
    }
}

/// The module of `Entry`, `Instance` and `Device`, and its exports.
fn dispatch(emitter: &Emitter) -> [Node; 2] {
    let api = emitter.api;
    let mut body = vec![emitter.text(wrapper_imports())];
    let mut exports = vec![ident("MissingEntryPoint")];
    for dispatcher in &api.core {
        let name = dispatcher.level.dispatcher();
        let mut part = vec![emitter.text(dispatchers::of_core(emitter, dispatcher))];
        let wrappers = |table| {
            dispatchers::wrappers_of(emitter, dispatcher.level, table, Place::CORE)
                .map(|tokens| emitter.text(tokens))
        };
        part.extend(dispatcher.tables.iter().filter_map(wrappers));
        part.extend(
            dispatcher.tables.iter().map(|table| emitter.text(tables::emit(emitter, table))),
        );
        body.push(Node::Part { file: format!("dispatch/{}.rs", name.to_lowercase()), body: part });
        exports
            .extend(dispatcher.tables.iter().map(|table| ident(&table.name)).chain([ident(name)]));
    }
    body.extend(support::of_home(emitter, Home::Dispatch));
    if api.support.contains(&Support::Promotions) {
        body.push(emitter.text(tables::promotions(&api.promotions)));
        exports.push(ident("promoted_command"));
    }
    exports.extend(api.support.contains(&Support::RawPtr).then(|| ident("RawPtr")));
    exports.sort();

    let mut export = quote!(#[allow(unused_imports)] pub use self::dispatch::{#(#exports),*};);
    for (loader, support, name) in
        [(Loader::Dynamic, Support::Loaded, "loaded"), (Loader::Linked, Support::Linked, "linked")]
    {
        if matches!(emitter.target, Target::File { loader: chosen, .. } if chosen != loader) {
            continue;
        }
        let (gate, module) = (emitter.feature(name), ident(name));
        body.extend(
            support::text(emitter, support)
                .map(|text| inner_module(emitter, quote!(#gate pub(super) mod #module), text)),
        );
        if loader == Loader::Dynamic {
            export.extend(quote!(#gate #[allow(unused_imports)] pub use self::dispatch::loaded::LoadingError;));
        }
    }
    let allowances = allowances(emitter);
    [
        Node::Module {
            header: emitter.print(quote!(#allowances mod dispatch)),
            file: Some("dispatch.rs".into()),
            body,
        },
        emitter.text(export),
    ]
}

fn util(emitter: &Emitter) -> Option<Node> {
    let mut body = support::of_home(emitter, Home::Util);
    let has_std = !matches!(emitter.target, Target::File { has_std: false, .. });
    if let Some(text) = support::text(emitter, Support::ReadSpv).filter(|_| has_std) {
        let gate = emitter.feature("std");
        body.push(inner_module(emitter, quote!(#gate mod spirv), text));
        body.push(emitter.text(quote!(#gate pub use self::spirv::read_spv;)));
    }
    (!body.is_empty() || emitter.api.named_modules.has_util)
        .then(|| public_module(emitter, "util", "Helpers for memory and shaders.", body, true))
}

fn vendors(emitter: &Emitter) -> Vec<Node> {
    let modules: &[Module] = &emitter.api.modules;
    let mut by_vendor: BTreeMap<&str, Vec<Node>> = BTreeMap::new();
    for (module, node) in modules.iter().zip(emitter.each(modules, extensions::module)) {
        by_vendor
            .entry(&module.vendor)
            .or_insert_with(|| {
                vec![emitter.text(quote!(
                    use super::{vk, vk_support};
                ))]
            })
            .push(node);
    }
    for vendor in &emitter.api.named_modules.vendors {
        by_vendor.entry(vendor).or_default();
    }
    let vendor = |(name, body): (&str, _)| {
        public_module(
            emitter,
            name,
            &format!("The `VK_{}_*` extensions.", name.to_uppercase()),
            body,
            true,
        )
    };
    by_vendor.into_iter().map(vendor).collect()
}
