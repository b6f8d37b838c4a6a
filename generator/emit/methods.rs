//! Emits the setters, getters and bit-field accessors of a structure.

use super::types::{mutability, Scope};
use super::{ident, number, Emitter};
use crate::lower::{BitField, BitWord, Method, MethodKind, SliceSetter, Struct, Ty, WhenEmpty};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

pub(super) fn emit_all(emitter: &Emitter, item: &Struct, scope: Scope) -> TokenStream {
    let mut tokens = TokenStream::new();
    for method in &item.methods {
        let (doc, function) =
            (emitter.doc(|docs| docs.method(item, method)), function(method, scope));
        tokens.extend(quote!(#doc #[inline] #function));
    }
    for word in &item.bit_words {
        tokens.extend(word.parts.iter().map(|part| accessors(emitter, item, word, part, scope)));
        tokens.extend(constructor(emitter, word, scope));
    }
    tokens
}

fn function(method: &Method, scope: Scope) -> TokenStream {
    let (name, field) = (ident(&method.name), ident(&method.field));
    let setter = |ty: TokenStream, body: TokenStream| quote!(pub fn #name(mut self, #name: #ty) -> Self { #body self });
    match &method.kind {
        MethodKind::Value(ty) => setter(scope.ty(ty), quote!(self.#field = #name;)),
        MethodKind::Bool => setter(quote!(bool), quote!(self.#field = #name as u32;)),
        MethodKind::Reference { to, is_mutable } => {
            let (to, access) = (scope.ty(to), mutability(*is_mutable));
            setter(quote!(&'a #access #to), quote!(self.#field = #name;))
        }
        MethodKind::Slice(slice) => {
            setter(slice_type(slice, scope), slice_body(slice, &name, &field))
        }
        MethodKind::Text => setter(quote!(&'a CStr), quote!(self.#field = #name.as_ptr();)),
        MethodKind::ReadText => quote! {
            pub unsafe fn #name(&self) -> Option<&CStr> { unsafe { vk_support::read_text(self.#field) } }
        },
        MethodKind::FixedText => quote! {
            pub fn #name(mut self, #name: &CStr) -> core::result::Result<Self, CStrTooLargeForStaticArray> {
                self.#field.write(#name).map(|()| self)
            }
        },
        MethodKind::ReadFixedText => quote! {
            pub fn #name(&self) -> core::result::Result<&CStr, core::ffi::FromBytesUntilNulError> { self.#field.read() }
        },
        MethodKind::FixedSlice { element, count } => {
            let (element, count) = (scope.ty(element), ident(count));
            setter(
                quote!(&[#element]),
                quote!(self.#field[..#name.len()].copy_from_slice(#name); self.#count = #name.len() as _;),
            )
        }
        MethodKind::ReadFixedSlice { element, count } => {
            let (element, count) = (scope.ty(element), ident(count));
            quote!(pub fn #name(&self) -> &[#element] { self.#field.filled(self.#count as _) })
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

fn slice_type(slice: &SliceSetter, scope: Scope) -> TokenStream {
    let (element, access) = (scope.ty(&slice.element), mutability(slice.is_mutable));
    let reference = slice.of_references.then(|| quote!(&'a));
    quote!(&'a #access [#reference #element])
}

fn slice_body(slice: &SliceSetter, name: &Ident, field: &Ident) -> TokenStream {
    let cast = (slice.of_references || slice.element == Ty::BYTE).then(|| quote!(.cast()));
    let pointer = match (slice.when_empty, slice.is_mutable) {
        (WhenEmpty::Counts, false) => quote!(#name.as_ptr()),
        (WhenEmpty::Counts, true) => quote!(#name.as_mut_ptr()),
        (_, false) => quote!(vk_support::null_if_empty(#name)),
        (_, true) => quote!(vk_support::null_mut_if_empty(#name)),
    };
    let count = slice.count.as_ref().map(|(count, factor)| {
        let (count, scale) = (ident(count), number(*factor));
        let length =
            if *factor == 1 { quote!(#name.len()) } else { quote!((#name.len() * #scale)) };
        let set = quote!(self.#count = #length as _;);
        match slice.when_empty {
            WhenEmpty::Counts => set,
            WhenEmpty::Clears => quote!(if !#name.is_empty() || !self.#field.is_null() { #set }),
            WhenEmpty::KeepsCount => quote!(if !#name.is_empty() { #set }),
        }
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
    let getter_doc = emitter.doc(|docs| docs.bit_field(item, part));
    let setter_doc = emitter.doc(|_| format!("Sets `{name}` to the low bits of `value`."));
    quote! {
        #getter_doc
        #[inline]
        pub fn #name(&self) -> #ty { #read }
        #setter_doc
        #[inline]
        pub fn #setter(&mut self, value: #ty) { #write; }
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
        pub fn #name(#(#names: #types),*) -> #ty { __BindgenBitfieldUnit::pack(&[#(#names),*], &[#(#widths),*]) }
    })
}
