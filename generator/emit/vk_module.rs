//! Arranges the module `vk`, and spreads it over a crate's files.

use super::{
    add_on, comparison, constants, enums, extensions, formats, handles, imports, left_out, structs,
    support, type_aliases, Emitter, Node,
};
use crate::choices::{OutputKind, Part};
use crate::lower::Head;
use crate::support::{bit_fields, extensions::EXTENSION, structures, Home};
use proc_macro2::TokenStream;
use quote::quote;
use std::collections::{BTreeMap, HashSet};

/// An item's text, with what decides its file and its order.
struct Emitted<'a> {
    kind: &'static str,
    head: &'a Head,
    node: Node,
}

/// Returns the body of `vk`, which is flat. A submodule for each kind of item, with glob re-exports,
/// would add seconds to a build.
pub(super) fn body(emitter: &Emitter) -> Vec<Node> {
    let api = emitter.api;
    let (native, mut own): (Vec<_>, Vec<_>) =
        items(emitter).into_iter().partition(|item| item.head.is_native);
    let (imports, base) = (imports::of_types(), add_on::reexport(emitter, &["vk"]));
    let mut body = vec![emitter.text(quote!(#imports #base))];
    match emitter.kind {
        OutputKind::Crate => body.extend(in_files(emitter, own)),
        OutputKind::File(_) => {
            own.sort_by_key(|item| !item.head.is_asked_for);
            body.extend(own.into_iter().map(|item| item.node));
        }
    }
    body.extend(api.add_on.iter().flat_map(|add_on| add_on::items(emitter, add_on)));
    body.extend(left_out::placeholders(emitter, "vk/left_out.rs", &api.left_out.vk));
    body.extend(native_module(emitter, native));
    if !api.formats.is_empty() {
        body.push(module(
            emitter,
            quote!(mod formats),
            "formats",
            vec![emitter.text(formats::emit(&api.formats))],
        ));
    }
    if api.has(&EXTENSION) {
        body.push(module(
            emitter,
            quote!(pub(super) mod records),
            "records",
            extensions::records(emitter),
        ));
        body.push(emitter.text(extensions::list(emitter)));
    }
    body.extend(comparisons(emitter));
    if let (Some(handle), None) = (api.handles.first(), &api.add_on) {
        body.push(emitter.text(handles::emit_trait(emitter, handle)));
    }
    body.extend(support::of_home(emitter, Home::Vk));
    body
}

fn items<'a>(emitter: &Emitter<'a>) -> Vec<Emitted<'a>> {
    fn each<'a, T: Sync>(
        emitter: &Emitter,
        kind: &'static str,
        items: &'a [T],
        head: fn(&T) -> &Head,
        emit: fn(&Emitter, &T) -> TokenStream,
    ) -> Vec<Emitted<'a>> {
        let nodes = emitter.each(items, |emitter, item| emitter.text(emit(emitter, item)));
        items
            .iter()
            .zip(nodes)
            .map(|(item, node)| Emitted { kind, head: head(item), node })
            .collect()
    }
    let api = emitter.input.api;
    let kinds = [
        each(emitter, "enums", &api.enums, |item| &item.head, enums::emit),
        each(emitter, "structs", &api.structs, |item| &item.head, structs::emit),
        each(emitter, "handles", &api.handles, |item| &item.head, handles::emit),
        each(emitter, "functions", &api.function_types, |item| &item.head, type_aliases::function),
        each(emitter, "aliases", &api.aliases, |item| &item.head, type_aliases::alias),
        each(emitter, "constants", &api.constants, |item| &item.head, constants::emit),
    ];
    kinds.into_iter().flatten().collect()
}

/// Spreads the items over a folder for each version and vendor. The compiler does not even read a file
/// whose feature is off.
fn in_files(emitter: &Emitter, items: Vec<Emitted>) -> Vec<Node> {
    let features: HashSet<&str> =
        items.iter().filter_map(|item| item.head.sole_feature()).collect();
    let mut files: BTreeMap<_, Vec<Node>> = BTreeMap::new();
    for Emitted { kind, head, node } in items {
        let file = match head.sole_feature() {
            Some(feature) => format!("vk/{feature}/{kind}.rs"),
            // The item is not behind its vendor's feature alone.
            None if features.contains(&*head.origin) => format!("vk/{}/shared.rs", head.origin),
            None => format!("vk/{}/{kind}.rs", head.origin),
        };
        files.entry((file, head.sole_feature())).or_default().push(node);
    }
    let included = |((file, feature), body): ((String, Option<&str>), _)| {
        emitter.included(&file, feature, body)
    };
    files.into_iter().flat_map(included).collect()
}

fn module(emitter: &Emitter, header: TokenStream, name: &str, body: Vec<Node>) -> Node {
    Node::Module { header: emitter.print(header), file: Some(format!("vk/{name}.rs")), body }
}

fn native_module(emitter: &Emitter, items: Vec<Emitted>) -> Option<Node> {
    let api = emitter.api;
    let is_named = api.named_modules.has_native || !api.left_out.native.is_empty();
    if items.is_empty() && !is_named && !api.has(&bit_fields::NATIVE_BITS) {
        return None;
    }
    let (imports, base) = (imports::of_types(), add_on::reexport(emitter, &["vk", "native"]));
    let mut body = vec![emitter.text(quote!(#imports #base))];
    body.extend(items.into_iter().map(|item| item.node));
    body.extend(support::of_home(emitter, Home::Native));
    body.extend(left_out::placeholders(emitter, "vk/native/left_out.rs", &api.left_out.native));
    let doc = emitter.doc_text("The types of the video codec standards, with their C names.");
    Some(module(emitter, quote!(#doc pub mod native), "native", body))
}

fn comparisons(emitter: &Emitter) -> Option<Node> {
    let api = emitter.api;
    let views = api.has(&structures::FIXED_ARRAYS).then(|| {
        quote!(
            use super::vk_support::{Filled as _, FixedText as _};
        )
    });
    let mut body = vec![emitter.text(quote! {
        use super::super::vk;
        use super::vk_support::{self, Bits as _};
        #views
    })];
    body.extend(api.structs.iter().filter_map(comparison::emit).map(|tokens| emitter.text(tokens)));
    let gate = emitter.feature(Part::Compare.name());
    api.has(&structures::COMPARE)
        .then(|| module(emitter, quote!(#gate mod compare), "compare", body))
}
