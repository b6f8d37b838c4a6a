//! Copies the support files into their modules.

use super::{cfg, ident, Emitter, Node};
use crate::lower::SupportFile;
use crate::support::{File, Home};
use proc_macro2::TokenStream;
use quote::quote;

/// Returns the needed files of one module.
pub(super) fn of_home(emitter: &Emitter, home: Home) -> Vec<Node> {
    in_home(emitter, home).flat_map(|support| nodes(emitter, support)).collect()
}

/// Returns `use` items that re-export from `module` what the support files of `home` export.
pub(super) fn exports(emitter: &Emitter, home: Home, module: &str) -> TokenStream {
    in_home(emitter, home).map(|support| export(emitter, support.file, module)).collect()
}

fn in_home<'a>(emitter: &Emitter<'a>, home: Home) -> impl Iterator<Item = &'a SupportFile> {
    emitter.input.api.support.iter().filter(move |support| support.file.home == home)
}

/// Emits one file. A file that a cargo feature switches goes into a module of its own.
fn nodes(emitter: &Emitter, SupportFile { file, gate }: &SupportFile) -> Vec<Node> {
    let gate = cfg(gate).map(|gate| emitter.print(gate)).unwrap_or_default();
    let text = Node::Text(gate + &text(emitter, file));
    let Some((feature, module)) = file.switch.map(|switch| switch.names()) else {
        return vec![text];
    };
    let (gate, name) = (emitter.feature(feature), ident(module));
    let inner = Node::Module {
        header: emitter.print(quote!(#gate mod #name)),
        file: None,
        body: vec![text],
    };
    let export = (!file.exports.is_empty()).then(|| emitter.text(export(emitter, file, module)));
    [inner].into_iter().chain(export).collect()
}

fn export(emitter: &Emitter, file: &File, module: &str) -> TokenStream {
    let gate = file.switch.and_then(|switch| emitter.feature(switch.names().0));
    let (module, names) = (ident(module), file.exports.iter().map(|name| ident(name)));
    let allowances = super::lints::of_import(emitter);
    match file.exports {
        [] => TokenStream::new(),
        [_] => quote!(#gate #allowances pub use self::#module::#(#names)*;),
        _ => quote!(#gate #allowances pub use self::#module::{#(#names),*};),
    }
}

/// Returns the file's source, without its doc comments if documentation is off.
pub(super) fn text(emitter: &Emitter, file: &File) -> String {
    let is_doc = |line: &str| line.starts_with("///") || line.starts_with("#[doc(alias");
    let lines = file.source.split_inclusive('\n');
    lines.filter(|line| emitter.docs.is_some() || !is_doc(line.trim_start())).collect()
}
