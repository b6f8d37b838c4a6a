//! Spells a type for the module that it is used in.

use super::{ident, number, source};
use crate::lower::{Size, Ty};
use proc_macro2::TokenStream;
use quote::{quote, ToTokens};

#[derive(Clone, Copy, PartialEq)]
enum Module {
    Vk,
    Native,
    /// Any module that imports `vk`.
    Other,
}

#[derive(Clone, Copy)]
enum Lifetime {
    Own,
    Elided,
    Static,
}

/// Where a type is written.
#[derive(Clone, Copy)]
pub(super) struct Scope(Module, Lifetime);

impl Scope {
    pub const OUTSIDE: Self = Self(Module::Other, Lifetime::Elided);

    /// Returns the scope of an item of `vk` or `vk::native`.
    pub fn of_item(is_native: bool, borrows: bool) -> Self {
        Self(
            if is_native { Module::Native } else { Module::Vk },
            if borrows { Lifetime::Own } else { Lifetime::Static },
        )
    }

    /// Returns the scope of an item outside `vk`. Types get the lifetime `'a` if the item
    /// `borrows`, and `'static` otherwise.
    pub fn outside(borrows: bool) -> Self {
        Self(Module::Other, if borrows { Lifetime::Own } else { Lifetime::Static })
    }

    pub fn elided(self) -> Self {
        Self(self.0, Lifetime::Elided)
    }

    fn path(self, name: &str, is_native: bool) -> TokenStream {
        let name = ident(name);
        match (self.0, is_native) {
            (Module::Vk, false) | (Module::Native, true) => name.into_token_stream(),
            (Module::Vk, true) => quote!(native::#name),
            (Module::Native, false) => quote!(super::#name),
            (Module::Other, false) => quote!(vk::#name),
            (Module::Other, true) => quote!(vk::native::#name),
        }
    }

    pub fn ty(self, ty: &Ty) -> TokenStream {
        match ty {
            Ty::Builtin(name) => ident(name).into_token_stream(),
            Ty::Named { name, is_native, borrows } => {
                let path = self.path(name, *is_native);
                match self.1 {
                    _ if !borrows => path,
                    Lifetime::Own => quote!(#path<'a>),
                    Lifetime::Elided => quote!(#path<'_>),
                    Lifetime::Static => quote!(#path<'static>),
                }
            }
            Ty::Pointer { is_mutable, to } => {
                let (to, access) =
                    (self.ty(to), if *is_mutable { quote!(mut) } else { quote!(const) });
                quote!(*#access #to)
            }
            Ty::Array { of, size } => {
                let (of, size) = (self.ty(of), self.size(size));
                quote!([#of; #size])
            }
            Ty::Source(text) => source(text),
        }
    }

    pub fn size(self, size: &Size) -> TokenStream {
        match size {
            Size::Literal(size) => number(*size).into_token_stream(),
            Size::Constant(1, name) => self.path(name, false),
            Size::Constant(factor, name) => {
                let (factor, name) = (number(*factor), self.path(name, false));
                quote!(#factor * #name)
            }
        }
    }

    /// Returns `-> T`, or nothing.
    pub fn result(self, ty: Option<&Ty>) -> Option<TokenStream> {
        let ty = self.ty(ty?);
        Some(quote!(-> #ty))
    }
}

/// Returns `<'a>` for the definition of a type that borrows.
pub(super) fn own_lifetime(borrows: bool) -> Option<TokenStream> {
    borrows.then(|| quote!(<'a>))
}

pub(super) fn mutability(is_mutable: bool) -> Option<TokenStream> {
    is_mutable.then(|| quote!(mut))
}
