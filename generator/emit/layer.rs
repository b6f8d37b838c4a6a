//! Emits the module `layer`: its support files, and a type for each command that can be hooked.

use super::types::{own_lifetime, Scope};
use super::{c_string, cfg, ident, number, support, Emitter, Node};
use crate::choices::{OutputKind, Part};
use crate::lower::layer::{Command, Layer, ParamTy, Slice};
use crate::lower::Ty;
use crate::support::{layer::MACROS, File};
use proc_macro2::TokenStream;
use quote::quote;

pub(super) fn body(emitter: &Emitter, layer: &Layer) -> Vec<Node> {
    let mut nodes = Vec::new();
    for file in Part::Layer.files() {
        match MACROS.iter().find(|(macro_file, _)| *macro_file == file) {
            Some((_, name)) => nodes.extend(public_macro(emitter, file, name)),
            None => nodes.push(Node::Text(support::text(emitter, file))),
        }
    }
    let [major, minor, patch] = layer.release.map(number);
    nodes.push(emitter.text(quote! {
        const REGISTRY_VERSION: u32 = vk::make_api_version(0, #major, #minor, #patch);
    }));
    nodes.push(commands(emitter, layer));
    nodes
}

/// Makes a macro callable as `layer::name!`. A single file avoids `#[macro_export]`, which would
/// export the macro from the root of the user's crate.
fn public_macro(emitter: &Emitter, file: &File, name: &str) -> [Node; 2] {
    let (attributes, import) = match emitter.kind {
        OutputKind::Crate => {
            (quote!(#[doc(hidden)] #[macro_export]), quote!(#[doc(inline)] pub use))
        }
        OutputKind::File(_) => (quote!(), quote!(pub(crate) use)),
    };
    let (defined, name) = (ident(&format!("vk_layer_{name}")), ident(name));
    [
        Node::Text(emitter.print(attributes) + &support::text(emitter, file)),
        emitter.text(quote!(#import #defined as #name;)),
    ]
}

fn commands(emitter: &Emitter, layer: &Layer) -> Node {
    let mut body = vec![emitter.text(quote! {
        use super::super::{layer, vk};
        use super::{array_argument, Call};
        use core::ffi::{c_char, c_int, c_void};
    })];
    body.extend(emitter.each(&layer.commands, command).into_iter().flatten());
    let doc = emitter.doc_text(
        "A type for each command that can have a [`Hook`], and a structure of its arguments.\n\n\
         A pointer to one input structure is a reference. For an input array, [`Call`] has a \
         method that returns a slice.",
    );
    let header = emitter.print(quote!(#doc pub mod commands));
    Node::Module { header, file: Some("layer/commands.rs".into()), body }
}

/// Emits the command's type, its methods on `Call`, and its aliases.
fn command(emitter: &Emitter, command: &Command) -> Vec<Node> {
    let name = ident(&command.name);
    // On 32-bit ARM Android, Rust lacks the calling convention in which a hook would receive floats.
    let target = command
        .has_floats
        .then(|| quote!(#[cfg(not(all(target_os = "android", target_arch = "arm")))]));
    let (features, declaration) = (cfg(&command.gate), declaration(emitter, command));
    let mut nodes = vec![emitter.text(quote!(#features #target #declaration))];
    if !command.slices.is_empty() {
        let slices = command.slices.iter().map(|array| slice(emitter, array));
        nodes
            .push(emitter.text(quote!(#features #target impl<'a> Call<'a, #name> { #(#slices)* })));
    }
    for alias in &command.aliases {
        let doc = emitter.doc(|_| format!("Another name for [`{name}`]. One hook serves both."));
        let (features, alias) = (cfg(&alias.gate), ident(&alias.name));
        nodes.push(emitter.text(quote!(#doc #features #target pub type #alias = #name;)));
    }
    nodes
}

fn declaration(emitter: &Emitter, command: &Command) -> TokenStream {
    let [name, args, level] = [&*command.name, &*command.args_name, command.level].map(ident);
    let doc = emitter.doc(|_| format!("The command `{}`.", command.c_names.join("`, or `")));
    let doc_aliases = emitter.doc_aliases(&command.name, &command.c_names);
    let c_name = c_string(&command.c_names[0]);
    let c_aliases = (1..).zip(&command.c_names[1..]).map(|(index, alias): (u32, _)| {
        let (index, alias) = (number(index), c_string(alias));
        quote!(, #index => #alias)
    });
    let lifetime = own_lifetime(command.params.iter().any(|param| borrows(&param.ty)));
    let names = command.params.iter().map(|param| ident(&param.name));
    let types = command.params.iter().map(|param| param_type(&param.ty));
    let result = Scope::outside(false).result(command.result.as_ref());
    quote! {
        layer::declare_command! {
            #doc #doc_aliases
            unsafe #name: vk::#level = [#c_name #(#c_aliases)*];
            fn #args #lifetime(#(#names: #types),*) #result
        }
    }
}

fn slice(emitter: &Emitter, slice: &Slice) -> TokenStream {
    let [name, pointer, count] =
        [&slice.name, &slice.pointer, &slice.count].map(|name| ident(name));
    let doc = emitter.doc(|_| format!("Returns the `{count}` elements of `{pointer}`."));
    let element = Scope::outside(true).ty(&slice.element);
    quote! {
        #doc
        #[inline]
        pub fn #name(&self) -> &'a [#element] {
            unsafe { array_argument(self.#pointer.cast(), self.#count as _) }
        }
    }
}

fn param_type(ty: &ParamTy) -> TokenStream {
    let borrowing = Scope::outside(true);
    match ty {
        ParamTy::Raw(raw) => Scope::outside(borrows(ty)).ty(raw),
        ParamTy::Reference(to) => {
            let to = borrowing.ty(to);
            quote!(&'a #to)
        }
        ParamTy::OptionalReference(to) => {
            let to = borrowing.ty(to);
            quote!(Option<&'a #to>)
        }
    }
}

/// Returns whether the type is written with `'a`. Types behind `*mut` are not: the arguments would
/// be invariant in `'a`, and a hook could not put references to its locals into a copy of them.
fn borrows(ty: &ParamTy) -> bool {
    fn is_borrowing_input(ty: &Ty) -> bool {
        match ty {
            Ty::Named { borrows, .. } => *borrows,
            Ty::Pointer { is_mutable, to } => !is_mutable && is_borrowing_input(to),
            Ty::Array { of, .. } => is_borrowing_input(of),
            Ty::Builtin(_) | Ty::Source(_) => false,
        }
    }
    match ty {
        ParamTy::Raw(raw) => is_borrowing_input(raw),
        ParamTy::Reference(_) | ParamTy::OptionalReference(_) => true,
    }
}
