//! Emits each extension's module, and the `Extension` records.

use super::depends::{requirement, version};
use super::types::Scope;
use super::{
    add_on, c_string, cfg, dispatchers, ident, imports, number, option, tables, Emitter, Node,
};
use crate::lower::{Module, ParamTrait, Record};
use crate::registry::Level;
use proc_macro2::TokenStream;
use quote::quote;

pub(super) fn module(emitter: &Emitter, module: &Module) -> Node {
    let (provider, name) = (&emitter.registry[module.source], ident(&module.name));
    let doc = emitter.doc(|docs| match provider.version() {
        Some(version) => format!("The commands that {version} added."),
        None => docs.extension(module.source, &module.gate),
    });
    let (aliases, gate) = (
        emitter.doc_aliases(&module.name, std::slice::from_ref(&provider.name)),
        cfg(&module.gate),
    );
    let header = emitter.print(quote!(#doc #aliases #gate pub mod #name));

    let mut imports = if module.dispatchers.is_empty() {
        quote!(
            use super::vk;
            use core::ffi::CStr;
        )
    } else {
        imports::of_wrappers()
    };
    if emitter.api.add_on.is_some() && !module.dispatchers.is_empty() {
        imports.extend(quote!(
            use super::super::prelude::*;
        ));
    }
    if module.is_in_base {
        imports.extend(add_on::reexport(emitter, &[&module.vendor, &module.name]));
    }
    let mut body = vec![emitter.text(imports)];
    if provider.extension().is_some() {
        body.push(emitter.text(constants(emitter, module)));
    }
    for dispatcher in &module.dispatchers {
        body.push(emitter.text(dispatchers::of_extension(emitter, dispatcher, &provider.name)));
        body.push(emitter.text(tables::emit(emitter, &dispatcher.tables[0])));
    }
    body.extend(module.param_traits.iter().map(|bound| emitter.text(param_trait(emitter, bound))));
    let file =
        (!module.dispatchers.is_empty()).then(|| format!("{}/{}.rs", module.vendor, module.name));
    Node::Module { header, file, body }
}

fn constants(emitter: &Emitter, module: &Module) -> TokenStream {
    let provider = &emitter.registry[module.source];
    let (name, revision) = (
        c_string(&provider.name),
        number(provider.extension().map_or(0, |extension| extension.revision)),
    );
    let name_doc = emitter.doc_text("The extension's name, as used to enable it.");
    let revision_doc =
        emitter.doc_text("The revision of the extension that these bindings were generated from.");
    let record = module.has_record.then(|| {
        let (doc, record) = (
            emitter.doc_text(
                "The extension's number, dependencies and other properties from the registry.",
            ),
            ident(&provider.name),
        );
        quote!(#doc pub const EXTENSION: vk::Extension = vk::records::#record;)
    });
    quote! {
        #name_doc
        pub const NAME: &CStr = #name;
        #revision_doc
        pub const SPEC_VERSION: u32 = #revision;
        #record
    }
}

fn param_trait(emitter: &Emitter, bound: &ParamTrait) -> TokenStream {
    let doc = emitter.doc_text(
        "A structure that the command accepts for its `VkBaseInStructure` or `VkBaseOutStructure` parameter.\n\n# Safety\n\n\
         The specification must allow the type for that parameter.",
    );
    let (name, types) = (ident(&bound.name), bound.types.iter().map(|ty| Scope::OUTSIDE.ty(ty)));
    quote! {
        #doc
        pub unsafe trait #name {}
        #(unsafe impl #name for #types {})*
    }
}

pub(super) fn list(emitter: &Emitter) -> TokenStream {
    let doc = emitter.doc_text("All extensions in these bindings, in the registry's order.");
    let names =
        emitter.api.records.iter().map(|record| ident(&emitter.registry[record.source].name));
    quote!(#doc pub const EXTENSIONS: &[Extension] = &[#(records::#names),*];)
}

/// Returns the body of the module `records`.
pub(super) fn records(emitter: &Emitter) -> Vec<Node> {
    let imports = quote!(
        use super::{make_api_version, Depends, Extension, ExtensionKind};
    );
    let mut nodes = vec![emitter.text(imports)];
    nodes.extend(
        emitter.each(&emitter.api.records, |emitter, item| emitter.text(record(emitter, item))),
    );
    nodes
}

fn record(emitter: &Emitter, record: &Record) -> TokenStream {
    let provider = &emitter.registry[record.source];
    let Some(extension) = provider.extension() else { return TokenStream::new() };
    let crate::registry::Extension { author, contact, ratified, provisional, special_use, .. } =
        extension;
    let (constant, name) = (ident(&provider.name), c_string(&provider.name));
    let [registered, revision] = [extension.number, extension.revision].map(number);
    let kind = ident(if extension.level == Some(Level::Instance) { "Instance" } else { "Device" });
    let depends = option(record.depends.as_ref().map(|needed| requirement(needed, &quote!())));
    let core_since = option(record.core_since.map(version));
    let [platform, promoted_to, deprecated_by, obsoleted_by] = [
        &extension.platform,
        &extension.promoted_to,
        &extension.deprecated_by,
        &extension.obsoleted_by,
    ]
    .map(|text| option(text.as_ref()));
    quote! {
        pub const #constant: Extension = Extension {
            name: #name,
            number: #registered,
            revision: #revision,
            kind: ExtensionKind::#kind,
            author: #author,
            contact: #contact,
            ratified: #ratified,
            provisional: #provisional,
            platform: #platform,
            special_use: &[#(#special_use),*],
            depends: #depends,
            promoted_to: #promoted_to,
            core_since: #core_since,
            deprecated_by: #deprecated_by,
            obsoleted_by: #obsoleted_by,
        };
    }
}
