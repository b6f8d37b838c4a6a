//! Emits each extension's module, and the `Extension` records.

use super::depends::{requirement, version};
use super::types::Scope;
use super::{
    add_on, c_string, cfg, dispatchers, ident, imports, number, some_field, tables, Emitter, Node,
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

    let imports = if module.dispatchers.is_empty() {
        quote!(
            use super::vk;
            use core::ffi::CStr;
        )
    } else {
        imports::of_wrappers()
    };
    let mut body = vec![emitter.text(imports)];
    if emitter.api.add_on.is_some() && !module.dispatchers.is_empty() {
        body.push(emitter.text(quote!(
            use super::super::prelude::*;
        )));
    }
    if module.is_in_base {
        body.extend(add_on::reexport(emitter, &[&module.vendor, &module.name]));
    }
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
    let name_doc = emitter.say("The extension's name, as used to enable it.");
    let revision_doc =
        emitter.say("The revision of the extension that these bindings were generated from.");
    let record = module.has_record.then(|| {
        let (doc, record) = (
            emitter.say(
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
    let doc = emitter.say(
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
    let doc = emitter.say("All extensions in these bindings, in the registry's order.");
    let names =
        emitter.api.records.iter().map(|record| ident(&emitter.registry[record.source].name));
    quote!(#doc pub const EXTENSIONS: &[Extension] = &[#(records::#names),*];)
}

/// The body of the module `records`. Each record names only the fields that it has a value for.
pub(super) fn records(emitter: &Emitter) -> Vec<Node> {
    let mut nodes = vec![emitter.text(quote! {
    use super::{make_api_version, Depends, Extension, ExtensionKind};
    const PLAIN: Extension = Extension {
        name: c"", number: 0, revision: 0, kind: ExtensionKind::Device, author: "", contact: "", ratified: false, provisional: false,
        platform: None, special_use: &[], depends: None, promoted_to: None, core_since: None, deprecated_by: None, obsoleted_by: None,
    };
})];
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
    let kind =
        (extension.level == Some(Level::Instance)).then(|| quote!(kind: ExtensionKind::Instance,));
    let (ratified, provisional) = (
        ratified.then(|| quote!(ratified: true,)),
        provisional.then(|| quote!(provisional: true,)),
    );
    let special_use = (!special_use.is_empty()).then(|| quote!(special_use: &[#(#special_use),*],));
    let optional = [
        some_field("platform", extension.platform.as_ref()),
        some_field("depends", record.depends.as_ref().map(|needed| requirement(needed, &quote!()))),
        some_field("promoted_to", extension.promoted_to.as_ref()),
        some_field("core_since", record.core_since.map(version)),
        some_field("deprecated_by", extension.deprecated_by.as_ref()),
        some_field("obsoleted_by", extension.obsoleted_by.as_ref()),
    ];
    quote! {
        pub const #constant: Extension = Extension {
            name: #name,
            number: #registered,
            revision: #revision,
            #kind
            author: #author,
            contact: #contact,
            #ratified
            #provisional
            #special_use
            #(#optional)*
            ..PLAIN
        };
    }
}
