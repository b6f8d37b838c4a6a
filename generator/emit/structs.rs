//! Emits structures and unions with their trait implementations.

use super::types::{own_lifetime, Scope};
use super::{cfg, ident, methods, printing, Emitter};
use crate::lower::{ChainTrait, FieldShape, GatedName, Struct, Ty};
use proc_macro2::TokenStream;
use quote::quote;

pub(super) fn emit(emitter: &Emitter, item: &Struct) -> TokenStream {
    let (definition, gate) = (definition(emitter, item), emitter.gate(&item.head));
    let (name, lifetime) = (ident(&item.head.name), own_lifetime(item.borrows));
    let any_lifetime = item.borrows.then(|| quote!(<'_>));
    let scope = Scope::of_item(item.head.is_native, item.borrows);

    let structure_type = item.structure_type.as_deref().map(ident).into_iter();
    let value = default_value(item, scope);
    // `default()` repeats the value, which compiles and runs quicker than copying the constant.
    let constant = item.has_default_constant.then(|| {
        let doc = emitter.doc_text("The value of `default()`, as a constant.");
        quote!(#doc pub const DEFAULT: Self = #value;)
    });
    let debug = printing::debug(emitter, item);
    let auto_traits = item.has_raw_pointer.then(|| quote!(Send Sync));
    let chainable = item.chainable.as_ref().map(|chainable| {
        let duplicates = chainable.allows_duplicates.then(|| {
            quote!(
                const ALLOWS_DUPLICATES: bool = true;
            )
        });
        quote!(#gate unsafe impl<'a> Chainable<'a> for #name<'a> { #duplicates })
    });
    let methods = methods::emit_all(emitter, item, scope);
    let methods = quote!(#gate impl #lifetime #name #lifetime { #constant #methods });
    let chain = chain(emitter, item);
    let extends = item.extends.iter().map(|GatedName { name: chain, gate: base_gate }| {
        let (chain, base_gate) =
            (ident(chain), cfg(base_gate).filter(|_| *base_gate != item.head.gate));
        quote!(#gate #base_gate unsafe impl #chain for #name #any_lifetime {})
    });
    let features = item.features.as_ref().map(|features| {
        let (c_names, fields) = (&features.c_names, features.fields.iter().map(|name| ident(name)));
        quote! {
            #gate
            impl FeatureStructure for #name #any_lifetime {
                const NAMES: &'static [&'static str] = &[#(#c_names),*];
                #[inline]
                fn is_set_at(&self, index: usize) -> bool { [#(self.#fields),*][index] != 0 }
            }
        }
    });
    quote! {
        #definition
        #gate
        vk_support::vk_struct!(#name #lifetime #(= #structure_type)*, #value; #auto_traits);
        #debug
        #chainable
        #(#extends)*
        #features
        #methods
        #chain
    }
}

fn definition(emitter: &Emitter, item: &Struct) -> TokenStream {
    let (attributes, name, lifetime) =
        (emitter.attributes(&item.head), ident(&item.head.name), own_lifetime(item.borrows));
    let scope = Scope::of_item(item.head.is_native, item.borrows);
    let keyword = if item.is_union { quote!(union) } else { quote!(struct) };
    let is_bytes_only =
        item.head.is_native && item.fields.iter().all(|field| field.member.is_none());
    let repr = if is_bytes_only { quote!(C, align(4)) } else { quote!(C) };
    let equality = item.derives_equality.then(|| quote!(, PartialEq, Eq, Hash));
    let must_use = (!item.head.is_native && !item.is_union).then(|| quote!(#[must_use]));
    let fields = item.fields.iter().map(|field| {
        let (doc, name, ty) =
            (emitter.doc(|docs| docs.field(item, field)), ident(&field.name), scope.ty(&field.ty));
        let deprecated = field.is_deprecated.then(methods::deprecation);
        quote!(#doc #deprecated pub #name: #ty,)
    });
    let fields: TokenStream = fields.collect();
    let marker = (item.borrows && !item.is_union).then(|| {
        let doc =
            emitter.doc_text("Keeps the structure from outliving the data that it points to.");
        quote!(#doc pub _marker: PhantomData<&'a ()>,)
    });
    quote! {
        #attributes
        #[repr(#repr)]
        #[derive(Copy #equality)]
        #must_use
        pub #keyword #name #lifetime { #fields #marker }
    }
}

/// Returns the expression for a structure's default.
///
/// Zero is a valid integer, float, raw pointer and optional function, so every default is zero except
/// `s_type`, here and in nested structures.
fn default_value(item: &Struct, scope: Scope) -> TokenStream {
    let own = item
        .structure_type
        .as_deref()
        .map(ident)
        .map(|value| quote!(s_type: StructureType::#value,));
    let nested = item.fields.iter().filter(|field| field.shape == FieldShape::WithStructureType);
    let nested = nested.map(|field| {
        let (name, value) = (ident(&field.name), default_of(item, scope, &field.ty));
        quote!(#name: #value,)
    });
    let fields: TokenStream = own.into_iter().chain(nested).collect();
    if fields.is_empty() {
        quote!(unsafe { zeroed() })
    } else {
        quote!(Self { #fields ..unsafe { zeroed() } })
    }
}

fn default_of(owner: &Struct, scope: Scope, ty: &Ty) -> TokenStream {
    let Ty::Array { of, size } = ty else {
        let ty = scope.ty(ty);
        return if owner.has_default_constant {
            quote!(<#ty>::DEFAULT)
        } else {
            quote!(<#ty>::default())
        };
    };
    let (element, size) = (default_of(owner, scope, of), scope.size(size));
    quote!([#element; #size])
}

fn chain(emitter: &Emitter, item: &Struct) -> Option<TokenStream> {
    let ChainTrait { name: chain, aliases } = item.chain.as_ref()?;
    let (gate, name, chain) = (emitter.gate(&item.head), ident(&item.head.name), ident(chain));
    let doc = chain_trait_doc(emitter, &item.head.name);
    let aliases = aliases.iter().map(|GatedName { name: alias, gate }| {
        let (alias, gate) = (ident(alias), cfg(gate));
        quote!(#gate pub use self::#chain as #alias;)
    });
    let extended_by = item
        .chainable
        .as_ref()
        .map(|_| quote!(#gate impl<T: #chain> ExtendedBy<T> for #name<'_> {}));
    Some(quote! {
        #doc
        #gate
        pub unsafe trait #chain {}
        #(#aliases)*
        #gate
        vk_support::vk_chain!(#name, #chain);
        #extended_by
    })
}

pub(super) fn chain_trait_doc(emitter: &Emitter, root: &str) -> Option<TokenStream> {
    emitter.doc(|_| {
        format!(
            "A structure that may be in the `p_next` chain of a [`{root}`].\n\n# Safety\n\n\
             The type must be `#[repr(C)]` and start with `s_type` and `p_next`."
        )
    })
}
