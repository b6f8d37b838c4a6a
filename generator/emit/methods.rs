//! Emits the setters, getters and bit-field accessors of a structure, and the constructors of a union.

use super::types::{mutability, Scope};
use super::{ident, number, Emitter};
use crate::lower::{BitField, BitWord, Method, MethodKind, SliceSetter, Struct, Ty, WhenEmpty};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

pub(super) fn emit_all(emitter: &Emitter, item: &Struct, scope: Scope) -> TokenStream {
    let mut tokens = TokenStream::new();
    for method in &item.methods {
        let (doc, function) =
            (emitter.doc(|docs| docs.method(item, method)), function(method, item.is_union, scope));
        let deprecated = method.is_deprecated.then(deprecation);
        tokens.extend(quote!(#doc #deprecated #[inline] #function));
    }
    for word in &item.bit_words {
        tokens.extend(word.parts.iter().map(|part| accessors(emitter, item, word, part, scope)));
        tokens.extend(constructor(emitter, word, scope));
    }
    tokens
}

pub(super) fn deprecation() -> TokenStream {
    quote!(#[deprecated = "Vulkan no longer uses this member"])
}

fn function(method: &Method, is_union: bool, scope: Scope) -> TokenStream {
    let (name, path) = (ident(&method.name), method.field.split('.').map(ident));
    let field = quote!(#(#path).*);
    let setter = |ty: TokenStream, body: TokenStream| quote!(pub const fn #name(mut self, #name: #ty) -> Self { #body self });
    match &method.kind {
        MethodKind::Value(ty) => setter(scope.ty(ty), quote!(self.#field = #name;)),
        MethodKind::Bool => setter(quote!(bool), quote!(self.#field = #name as u32;)),
        MethodKind::Reference { to, is_mutable } => {
            let (access, is_output) = (mutability(*is_mutable), has_own_lifetime(to, *is_mutable));
            let to = if is_output { scope.elided() } else { scope }.ty(to);
            let pointer =
                if is_output { quote!(core::ptr::from_mut(#name).cast()) } else { quote!(#name) };
            let ty = quote!(&'a #access #to);
            if is_union {
                // Starts from zeroes, since another member may be larger than a pointer.
                quote!(pub const fn #name(#name: #ty) -> Self { let mut this = Self::DEFAULT; this.#field = #pointer; this })
            } else {
                setter(ty, quote!(self.#field = #pointer;))
            }
        }
        MethodKind::Slice(slice) => {
            setter(slice_type(slice, scope), slice_body(slice, &name, &field))
        }
        MethodKind::Text => setter(quote!(&'a CStr), quote!(self.#field = #name.as_ptr();)),
        MethodKind::ReadText => quote! {
            pub const unsafe fn #name(&self) -> Option<&CStr> { unsafe { vk_support::read_text(self.#field) } }
        },
        MethodKind::FixedText => quote! {
            pub const fn #name(mut self, #name: &CStr) -> core::result::Result<Self, CStrTooLargeForStaticArray> {
                match vk_support::write_fixed(&mut self.#field, #name) { Ok(()) => Ok(self), Err(error) => Err(error), }
            }
        },
        MethodKind::ReadFixedText => quote! {
            pub const fn #name(&self) -> core::result::Result<&CStr, core::ffi::FromBytesUntilNulError> { vk_support::read_fixed(&self.#field) }
        },
        MethodKind::FixedSlice { element, count } => {
            let (element, count) = (scope.ty(element), ident(count));
            setter(
                quote!(&[#element]),
                quote!(vk_support::fill_start(&mut self.#field, #name); self.#count = #name.len() as _;),
            )
        }
        MethodKind::ReadFixedSlice { element, count } => {
            let (element, count) = (scope.ty(element), ident(count));
            quote!(pub const fn #name(&self) -> &[#element] { vk_support::filled(&self.#field, self.#count as _) })
        }
        MethodKind::Handle { type_field } => {
            let type_field = ident(type_field);
            quote! {
                pub fn #name<T: Handle>(mut self, #name: T) -> Self {
                    self.#type_field = T::TYPE;
                    self.#field = #name.as_raw();
                    self
                }
            }
        }
    }
}

/// Whether a setter must take `&'a mut T<'_>`. With `&'a mut T<'a>`, the value would stay borrowed
/// for the rest of its life.
fn has_own_lifetime(ty: &Ty, is_mutable: bool) -> bool {
    is_mutable && matches!(ty, Ty::Named { borrows: true, .. })
}

fn slice_type(slice: &SliceSetter, scope: Scope) -> TokenStream {
    let scope =
        if has_own_lifetime(&slice.element, slice.is_mutable) { scope.elided() } else { scope };
    let (element, access) = (scope.ty(&slice.element), mutability(slice.is_mutable));
    let reference = slice.of_references.then(|| quote!(&'a));
    quote!(&'a #access [#reference #element])
}

fn slice_body(slice: &SliceSetter, name: &Ident, field: &TokenStream) -> TokenStream {
    let cast = (slice.of_references
        || slice.element == Ty::BYTE
        || has_own_lifetime(&slice.element, slice.is_mutable))
    .then(|| quote!(.cast()));
    let pointer = if slice.is_mutable {
        quote!(vk_support::null_mut_if_empty(#name))
    } else {
        quote!(vk_support::null_if_empty(#name))
    };
    let count = slice.count.as_ref().map(|(count, factor)| {
        let (count, scale) = (ident(count), number(*factor));
        let length =
            if *factor == 1 { quote!(#name.len()) } else { quote!((#name.len() * #scale)) };
        let set = quote!(self.#count = #length as _;);
        let siblings = slice.siblings.iter().map(|sibling| ident(sibling));
        let are_unset = quote!(#(self.#siblings.is_null())&&*);
        let is_zeroed = match slice.when_empty {
            WhenEmpty::ZeroesCount => return set,
            WhenEmpty::KeepsCount => return quote!(if !#name.is_empty() { #set }),
            WhenEmpty::ZeroesUnlessShared => are_unset,
            WhenEmpty::ZeroesIfWasSet if slice.siblings.is_empty() => {
                quote!(!self.#field.is_null())
            }
            WhenEmpty::ZeroesIfWasSet => quote!(!self.#field.is_null() && #are_unset),
        };
        quote!(if !#name.is_empty() || #is_zeroed { #set })
    });
    quote!(#count self.#field = #pointer #cast;)
}

fn accessors(
    emitter: &Emitter,
    item: &Struct,
    word: &BitWord,
    part: &BitField,
    scope: Scope,
) -> TokenStream {
    let (name, setter, field, ty) =
        (ident(&part.name), ident(&part.setter), ident(&word.field), scope.ty(&part.ty));
    let (offset, width) = (number(part.offset), number(part.width));
    let raw = if part.is_newtype { quote!(value.as_raw()) } else { quote!(value) };
    let (read, write) = if item.head.is_native {
        (
            quote!(self.#field.get(#offset, #width) as u32),
            quote!(self.#field.set(#offset, #width, #raw as u64)),
        )
    } else {
        let write =
            quote!(self.#field.0 = vk_support::write_bits(self.#field.0, #offset, #width, #raw));
        (quote!(vk_support::read_bits(self.#field.0, #offset, #width)), write)
    };
    let read = if part.is_newtype { quote!(#ty::from_raw(#read)) } else { read };
    // The accessors of video bit-fields call trait methods, so they cannot be `const`.
    let constness = (!item.head.is_native).then(|| quote!(const));
    let getter_doc = emitter.doc(|docs| docs.bit_field(item, part));
    let setter_doc = emitter.doc(|_| format!("Sets `{name}` to the low bits of `value`."));
    quote! {
        #getter_doc
        #[inline]
        pub #constness fn #name(&self) -> #ty { #read }
        #setter_doc
        #[inline]
        pub #constness fn #setter(&mut self, value: #ty) { #write; }
    }
}

fn constructor(emitter: &Emitter, word: &BitWord, scope: Scope) -> Option<TokenStream> {
    let (name, ty) = word.constructor.as_ref()?;
    let (doc, name, ty) = (
        emitter.doc(|_| format!("Packs the bit-fields for `{}`.", word.field)),
        ident(name),
        scope.ty(ty),
    );
    let names: Vec<Ident> = word.parts.iter().map(|part| ident(&part.name)).collect();
    let types = word.parts.iter().map(|part| scope.ty(&part.ty));
    let widths = word.parts.iter().map(|part| number(part.width));
    Some(quote! {
        #doc
        #[inline]
        pub fn #name(#(#names: #types),*) -> #ty {
            __BindgenBitfieldUnit::new(vk_support::pack_bits(&[#(#names),*], &[#(#widths),*]))
        }
    })
}
