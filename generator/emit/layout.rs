//! Arranges the items in modules.

use super::{
    add_on, bytemuck, dispatchers, extensions, ident, imports, layer, left_out, lints, owned,
    requirements, support, tables, vk_module,
};
use super::{Emitter, Node};
use crate::choices::Part;
use crate::lower::add_on::{AddOn, VERSIONS_MODULE};
use crate::lower::Module;
use crate::side::docs::LinkScope;
use crate::support::{commands, values, Home};
use quote::quote;
use std::collections::BTreeMap;

pub(super) fn root(emitter: &Emitter) -> Vec<Node> {
    let api = emitter.api;
    // What was asked for comes first, and the support code last.
    let mut nodes = vendors(emitter);
    nodes.push(public_module(
        emitter,
        "vk",
        "Vulkan's types and constants.",
        vk_module::body(emitter),
        true,
    ));
    if let Some(add_on) = &api.add_on {
        return rest_of_add_on(emitter, add_on, nodes);
    }
    let (dispatch, exports) = (!api.core.is_empty()).then(|| dispatch(emitter)).unzip();
    nodes.extend(dispatch);
    if api.has(&values::RESULT_METHODS) {
        let doc = emitter
            .doc_text("The result of a Vulkan command: a value, or a code other than `SUCCESS`.");
        let body =
            vec![emitter.text(quote!(#doc pub type VkResult<T> = Result<T, super::vk::Result>;))];
        nodes.push(public_module(emitter, "prelude", "What most programs import.", body, false));
    }
    nodes.extend(util(emitter));
    nodes.extend(api.parts.iter().filter_map(|&name| part(emitter, name)));
    nodes.push(hidden(emitter));
    // One of clippy's lints wants `use` after every `mod`, and only the host could allow it.
    nodes.extend(exports);
    nodes.extend(support::of_home(emitter, Home::CrateRoot));
    nodes
}

/// Completes an add-on, whose `nodes` are the vendors' modules and `vk`.
fn rest_of_add_on(emitter: &Emitter, add_on: &AddOn, mut nodes: Vec<Node>) -> Vec<Node> {
    let doc = "Import `prelude::*` to use the values and methods that are added to existing types.";
    nodes.push(public_module(emitter, "prelude", doc, add_on::prelude(emitter, add_on), false));
    nodes.push(hidden(emitter));
    let mut modules = vec!["prelude", "vk"];
    for module in &emitter.api.modules {
        if module.vendor == VERSIONS_MODULE {
            let (versions, name) = (ident(VERSIONS_MODULE), ident(&module.name));
            nodes.push(emitter.text(quote!(pub use self::#versions::#name;)));
            modules.push(&module.name);
        } else {
            modules.push(&module.vendor);
        }
    }
    modules.sort();
    modules.dedup();
    add_on::root(emitter, add_on, nodes, &modules)
}

fn public_module(
    emitter: &Emitter,
    name: &str,
    doc: &str,
    body: Vec<Node>,
    has_file: bool,
) -> Node {
    let (doc, allowances, module) = (emitter.doc_text(doc), lints::of_module(emitter), ident(name));
    Node::Module {
        header: emitter.print(quote!(#doc #allowances pub mod #module)),
        file: has_file.then(|| format!("{name}.rs")),
        body,
    }
}

fn hidden(emitter: &Emitter) -> Node {
    let mut body = vec![emitter.text(quote! {
        extern crate alloc;
        pub use self::alloc::{ffi::CString, vec::Vec};
        use super::vk;
        use core::ffi::{c_char, c_void, CStr};
        use core::fmt;
    })];
    body.extend(support::of_home(emitter, Home::Hidden));
    let allowances = lints::of_module(emitter);
    Node::Module {
        header: emitter.print(quote!(#allowances mod vk_support)),
        file: Some("vk_support.rs".into()),
        body,
    }
}

/// Returns the module of `Entry`, `Instance` and `Device`, and its exports.
fn dispatch(emitter: &Emitter) -> (Node, Node) {
    let api = emitter.api;
    let mut body = vec![emitter.text(imports::of_wrappers())];
    let mut exports = Vec::new();
    for dispatcher in &api.core {
        let name = dispatcher.level.dispatcher();
        let mut part = vec![emitter.text(dispatchers::of_core(emitter, dispatcher))];
        let wrappers = |table| {
            dispatchers::wrappers_of(emitter, dispatcher.level, table, LinkScope::CORE)
                .map(|tokens| emitter.text(tokens))
        };
        part.extend(dispatcher.tables.iter().filter_map(wrappers));
        part.extend(
            dispatcher.tables.iter().map(|table| emitter.text(tables::emit(emitter, table))),
        );
        body.extend(emitter.included(&format!("dispatch/{}.rs", name.to_lowercase()), None, part));
        exports
            .extend(dispatcher.tables.iter().map(|table| ident(&table.name)).chain([ident(name)]));
    }
    body.extend(support::of_home(emitter, Home::Dispatch));
    if api.has(&commands::PROMOTIONS) {
        body.push(emitter.text(tables::promotions(&api.promotions)));
    }
    exports.sort();
    let (import, of_support) =
        (lints::of_import(emitter), support::exports(emitter, Home::Dispatch, "dispatch"));
    let export = quote!(#import pub use self::dispatch::{#(#exports),*}; #of_support);
    let allowances = lints::of_module(emitter);
    (
        Node::Module {
            header: emitter.print(quote!(#allowances mod dispatch)),
            file: Some("dispatch.rs".into()),
            body,
        },
        emitter.text(export),
    )
}

fn util(emitter: &Emitter) -> Option<Node> {
    let body = support::of_home(emitter, Home::Util);
    (!body.is_empty() || emitter.api.named_modules.has_util)
        .then(|| public_module(emitter, "util", "Helpers for memory and shaders.", body, true))
}

/// Returns a part's module, if it has one.
fn part(emitter: &Emitter, part: Part) -> Option<Node> {
    let api = emitter.api;
    let support = || support::of_home(emitter, Home::Part(part));
    let body = match (part, &api.layer, &api.requirements) {
        (Part::Bytemuck, ..) => return Some(bytemuck::module(emitter)),
        (Part::Layer, Some(commands), _) => layer::body(emitter, commands),
        (Part::Owned, ..) => support().into_iter().chain(owned::emit(emitter)).collect(),
        (Part::Requirements, _, Some(tables)) => {
            support().into_iter().chain(requirements::emit(emitter, tables)).collect()
        }
        _ => support(),
    };
    let (doc, gate) =
        (emitter.doc(|_| format!("{}.", part.record().summary)), emitter.feature(part.name()));
    let (allowances, name) = (lints::of_module(emitter), ident(part.name()));
    let header = emitter.print(quote!(#doc #gate #allowances pub mod #name));
    (!body.is_empty()).then(|| Node::Module { header, file: Some(format!("{name}.rs")), body })
}

fn vendors(emitter: &Emitter) -> Vec<Node> {
    let modules: &[Module] = &emitter.api.modules;
    let mut by_vendor: BTreeMap<&str, Vec<Node>> = BTreeMap::new();
    for (module, node) in modules.iter().zip(emitter.each(modules, extensions::module)) {
        let imports = || vec![vendor_imports(emitter, &module.vendor)];
        by_vendor.entry(&module.vendor).or_insert_with(imports).push(node);
    }
    for vendor in &emitter.api.named_modules.vendors {
        by_vendor.entry(vendor).or_default();
    }
    for (vendor, names) in &emitter.api.left_out.modules {
        let placeholders = left_out::placeholders(emitter, &format!("left_out/{vendor}.rs"), names);
        by_vendor.entry(vendor).or_default().extend(placeholders);
    }
    let mut by_vendor = Vec::from_iter(by_vendor);
    let vendor = |(name, body): (&str, _)| {
        if name == VERSIONS_MODULE {
            let (allowances, module) = (lints::of_module(emitter), ident(name));
            let header = emitter.print(quote!(#allowances mod #module));
            return Node::Module { header, file: Some(format!("{name}.rs")), body };
        }
        let doc = format!("The `VK_{}_*` extensions.", name.to_uppercase());
        public_module(emitter, name, &doc, body, true)
    };
    by_vendor.sort_by_key(|&(name, _)| {
        !modules.iter().any(|module| module.is_asked_for && module.vendor == name)
    });
    by_vendor.into_iter().map(vendor).collect()
}

fn vendor_imports(emitter: &Emitter, vendor: &str) -> Node {
    let mut imports = imports::of_vendors();
    if let Some(add_on) = &emitter.api.add_on {
        // The documentation links to values that the prelude's traits have.
        imports.extend(quote!(
            use super::prelude::*;
        ));
        if add_on.vendors.contains(vendor) {
            imports.extend(add_on::reexport(emitter, &[vendor]));
        }
    }
    emitter.text(imports)
}
