//! Emits a command's wrapper from the roles of its parameters.

use super::types::{mutability, Scope};
use super::{checks, ident, number, Emitter};
use crate::lower::{Absence, Outcome, Param, Role, Slot, Table, Ty, Wrapper};
use crate::registry::Level;
use crate::side::docs::LinkScope;
use proc_macro2::TokenStream;
use quote::{quote, ToTokens};

pub(super) fn emit(
    emitter: &Emitter,
    table: &Table,
    slot: &Slot,
    wrapper: &Wrapper,
    scope: LinkScope,
) -> TokenStream {
    let doc = emitter.doc(|docs| docs.wrapper(slot, wrapper, scope));
    let aliases = emitter.doc_aliases(&wrapper.name, std::slice::from_ref(&slot.c_name));
    let (assert_loaded, list) = if table.is_of_extension {
        (quote!(debug_assert_loaded_from), Some(quote!(self.commands,)))
    } else {
        (quote!(debug_assert_loaded), None)
    };
    let (name, table, field) = (ident(&wrapper.name), ident(&table.field), ident(&slot.field));
    let deprecated = wrapper.deprecation.map(|note| quote!(#[deprecated = #note]));
    let params = &wrapper.params;
    let generics = if params.iter().any(|param| param.role == Role::Handle) {
        Some(quote!(<T: vk::Handle>))
    } else {
        let is_generic =
            |param: &Param| matches!(param.role, Role::TypedSlice | Role::Records { .. });
        params.iter().any(is_generic).then(|| quote!(<T>))
    };
    let inputs = params.iter().filter_map(input);
    let checks = wrapper.checks.iter().map(checks::emit);
    let preparations = params.iter().filter_map(preparation);
    let vfp_call = wrapper.passes_floats.then(|| vfp_call(params, &quote!(self.#table.#field)));
    let arguments = params.iter().map(argument);
    let (result, body) = call_and_return(wrapper, quote!((self.#table.#field)(#(#arguments),*)));
    let result = result.into_iter();
    quote! {
        #doc
        #aliases
        #deprecated
        #[inline]
        pub unsafe fn #name #generics(&self #(, #inputs)*) #(-> #result)* {
            vk_support::#assert_loaded(#list &self.#table, &self.#table.#field);
            #(#checks)*
            #(#preparations)*
            #vfp_call
            #body
        }
    }
}

fn spell(ty: &Ty) -> TokenStream {
    Scope::OUTSIDE.ty(ty)
}

fn pointee(ty: &Ty) -> TokenStream {
    spell(if let Ty::Pointer { to, .. } = ty { to } else { ty })
}

fn optional_if(is_optional: bool, ty: TokenStream) -> TokenStream {
    if is_optional {
        quote!(Option<#ty>)
    } else {
        ty
    }
}

/// Returns the parameter of the wrapper, or `None` if the caller does not pass it.
fn input(param: &Param) -> Option<TokenStream> {
    let mut name = ident(&param.name);
    let ty = match &param.role {
        Role::Value => spell(&param.ty),
        Role::Bool => quote!(bool),
        Role::Copied => pointee(&param.ty),
        Role::Reference { is_mutable, is_optional } => {
            let (access, to) = (mutability(*is_mutable), pointee(&param.ty));
            optional_if(*is_optional, quote!(&#access #to))
        }
        Role::Text { is_optional } => optional_if(*is_optional, quote!(&CStr)),
        Role::Slice { is_mutable, absence } => {
            let (access, element) = (mutability(*is_mutable), spell(&param.ty.element()));
            optional_if(*absence == Absence::Optional, quote!(&#access [#element]))
        }
        Role::Slices { .. } => {
            let element = spell(&param.ty.element().element());
            quote!(&[&[#element]])
        }
        Role::TypedSlice => quote!(&mut [T]),
        Role::Records { offset } => {
            let offset = ident(offset);
            return Some(quote!(#name: &[T], #offset: usize));
        }
        Role::Handle => quote!(T),
        Role::AnyStructure(bound) => {
            let bound = super::source(bound);
            quote!(&mut impl #bound)
        }
        Role::InTuple(tuple, 0) => {
            let element = spell(&param.ty);
            name = ident(tuple);
            quote!((#element, #element, #element))
        }
        Role::InTuple(..)
        | Role::Owner
        | Role::LengthOf(_)
        | Role::BytesOf(_)
        | Role::SizeOf(_)
        | Role::BytesPerItem { .. }
        | Role::ObjectType
        | Role::Fixed(_)
        | Role::Null
        | Role::Output(_)
        | Role::OutputBool
        | Role::OutputVec(_)
        | Role::Counter { .. }
        | Role::ListCount
        | Role::List => return None,
    };
    Some(quote!(#name: #ty))
}

/// Declares the local variable that the call needs for the parameter.
fn preparation(param: &Param) -> Option<TokenStream> {
    let name = ident(&param.name);
    match &param.role {
        // A type with a lifetime may have an `sType`, which `Default` sets. Other types have none,
        // and may lack `Default`, so they are zeroed.
        Role::Output(ty @ Ty::Named { borrows: true, .. }) => {
            let ty = spell(ty);
            Some(quote!(let mut #name: #ty = Default::default();))
        }
        Role::Output(ty) => {
            let ty = spell(ty);
            Some(quote!(let mut #name: #ty = core::mem::zeroed();))
        }
        // Converted to a raw pointer once, since a two-call enumeration passes it twice.
        Role::Reference { is_mutable: true, is_optional: true } => {
            Some(quote!(let #name = vk_support::optional_mut(#name);))
        }
        Role::OutputBool | Role::Counter { of: None, .. } => Some(quote!(let mut #name = 0;)),
        Role::Counter { of: Some(slice), .. } => {
            let slice = ident(slice);
            Some(quote!(let mut #name = #slice.len() as _;))
        }
        Role::OutputVec(count) => {
            let (element, count) = (spell(&param.ty.element()), checks::length(count));
            Some(quote!(let mut #name = vk_support::defaults::<#element>(#count);))
        }
        Role::Slices { .. } => Some(quote!(let #name = vk_support::to_pointer_array(#name);)),
        Role::Value
        | Role::Bool
        | Role::Copied
        | Role::Reference { .. }
        | Role::Text { .. }
        | Role::Slice { .. }
        | Role::TypedSlice
        | Role::Records { .. }
        | Role::Handle
        | Role::AnyStructure(_)
        | Role::InTuple(..)
        | Role::Owner
        | Role::LengthOf(_)
        | Role::BytesOf(_)
        | Role::SizeOf(_)
        | Role::BytesPerItem { .. }
        | Role::ObjectType
        | Role::Fixed(_)
        | Role::Null
        | Role::ListCount
        | Role::List => None,
    }
}

/// Emits the call for 32-bit ARM Android, where Vulkan takes floats in VFP registers and Rust does not use them.
fn vfp_call(params: &[Param], command: &TokenStream) -> TokenStream {
    let arguments = params.iter().map(|param| {
        let value = argument(param);
        if param.ty == Ty::Builtin("f32") {
            quote!(.float(#value))
        } else {
            quote!(.integer(#value))
        }
    });
    quote! {
    if vk_support::FLOATS_GO_IN_VFP { return vk_support::VfpCall::default() #(#arguments)*.call(#command as Ptr); }
    }
}

/// Returns the argument that the C command gets for the parameter.
fn argument(param: &Param) -> TokenStream {
    let name = ident(&param.name);
    let is_void = matches!(&param.ty, Ty::Pointer { to, .. } if **to == Ty::Builtin("c_void"));
    let cast = is_void.then(|| quote!(.cast()));
    let call = |function: &str| {
        let function = ident(function);
        quote!(vk_support::#function(#name) #cast)
    };
    match &param.role {
        Role::Value
        | Role::ListCount
        | Role::List
        | Role::Reference { is_optional: false, .. }
        | Role::Reference { is_mutable: true, .. } => name.into_token_stream(),
        Role::Bool => quote!(#name as u32),
        Role::Copied => quote!(&#name),
        Role::Reference { .. } => call("optional"),
        Role::Text { is_optional: true } => call("optional_text"),
        Role::Slice { is_mutable, absence: Absence::Optional } => {
            call(if *is_mutable { "optional_slice_mut" } else { "optional_slice" })
        }
        Role::Slice { is_mutable, absence: Absence::Empty } => {
            call(if *is_mutable { "null_mut_if_empty" } else { "null_if_empty" })
        }
        Role::Slice { is_mutable: true, .. } | Role::TypedSlice | Role::OutputVec(_) => {
            quote!(#name.as_mut_ptr() #cast)
        }
        Role::Text { .. } | Role::Slice { .. } | Role::Slices { .. } => {
            quote!(#name.as_ptr() #cast)
        }
        Role::Records { offset } => {
            let offset = ident(offset);
            quote!(#name.as_ptr().wrapping_byte_add(#offset).cast())
        }
        Role::Handle => quote!(#name.as_raw()),
        Role::AnyStructure(_) => quote!(core::ptr::from_mut(#name).cast()),
        Role::InTuple(tuple, index) => {
            let (tuple, index) = (ident(tuple), number(*index as u32));
            quote!(#tuple.#index)
        }
        Role::Owner => quote!(self.handle),
        Role::LengthOf(slice) => {
            let slice = ident(slice);
            quote!(#slice.len() as _)
        }
        Role::BytesOf(slice) => {
            let slice = ident(slice);
            quote!(core::mem::size_of_val(#slice))
        }
        Role::SizeOf(ty) => {
            let ty = ty.as_ref().map_or_else(|| quote!(T), spell);
            match param.ty {
                Ty::Pointer { .. } => quote!(&mut core::mem::size_of::<#ty>()),
                _ => quote!(core::mem::size_of::<#ty>() as _),
            }
        }
        Role::BytesPerItem { slice, count } => {
            let (slice, count) = (ident(slice), ident(count));
            quote!(vk_support::bytes_per_item(#slice, #count as _) as _)
        }
        Role::ObjectType => quote!(T::TYPE),
        Role::Fixed(value) => {
            let (ty, value) = (spell(&param.ty), number(*value));
            quote!(#ty::from_raw(#value))
        }
        Role::Null => quote!(core::ptr::null_mut()),
        Role::Output(_) if is_void => quote!(core::ptr::from_mut(&mut #name).cast()),
        Role::Output(_) | Role::OutputBool | Role::Counter { .. } => quote!(&mut #name),
    }
}

/// Returns the type and the value that the parameter adds to the wrapper's result.
fn output(param: &Param) -> Option<(TokenStream, TokenStream)> {
    let name = ident(&param.name);
    match &param.role {
        Role::Output(ty) => Some((spell(ty), quote!(#name))),
        Role::OutputBool => Some((quote!(bool), quote!(#name != 0))),
        Role::OutputVec(_) | Role::List => {
            let element = spell(&param.ty.element());
            Some((quote!(Vec<#element>), quote!(#name)))
        }
        Role::Counter { is_returned: true, .. } => Some((quote!(usize), quote!(#name as _))),
        Role::Value
        | Role::Bool
        | Role::Copied
        | Role::Reference { .. }
        | Role::Text { .. }
        | Role::Slice { .. }
        | Role::Slices { .. }
        | Role::TypedSlice
        | Role::Records { .. }
        | Role::Handle
        | Role::AnyStructure(_)
        | Role::InTuple(..)
        | Role::Owner
        | Role::LengthOf(_)
        | Role::BytesOf(_)
        | Role::SizeOf(_)
        | Role::BytesPerItem { .. }
        | Role::ObjectType
        | Role::Fixed(_)
        | Role::Null
        | Role::Counter { is_returned: false, .. }
        | Role::ListCount => None,
    }
}

fn tuple(parts: &[TokenStream]) -> TokenStream {
    match parts {
        [only] => only.clone(),
        _ => quote!((#(#parts),*)),
    }
}

/// Returns the result type, and the statements from the call on.
fn call_and_return(wrapper: &Wrapper, mut call: TokenStream) -> (Option<TokenStream>, TokenStream) {
    let (types, values): (Vec<_>, Vec<_>) = wrapper.params.iter().filter_map(output).unzip();
    let (ty, value) = (tuple(&types), tuple(&values));
    for param in wrapper
        .params
        .iter()
        .filter(|param| matches!(param.role, Role::Slices { outlives_call: true, .. }))
    {
        let name = ident(&param.name);
        call = quote!(vk_support::keep_if_deferred(#call, #name));
    }
    let with_role = |role: Role| wrapper.params.iter().find(|param| param.role == role);
    if let (Some(count), Some(list)) = (with_role(Role::ListCount), with_role(Role::List)) {
        let (count, items) = (ident(&count.name), ident(&list.name));
        return match wrapper.outcome {
            Outcome::Nothing => {
                (Some(ty), quote!(vk_support::infallible_list(|#count, #items| #call)))
            }
            Outcome::Queued => (
                Some(quote!(VkResult<#ty>)),
                quote!(vk_support::queued_list(|#count, #items| #call)),
            ),
            _ if list.ty.element() == Ty::BYTE => {
                (Some(quote!(VkResult<#ty>)), quote!(vk_support::byte_list(|#count, #items| #call)))
            }
            _ => (Some(quote!(VkResult<#ty>)), quote!(vk_support::list(|#count, #items| #call))),
        };
    }
    let (result, body) = match &wrapper.outcome {
        Outcome::Nothing if types.is_empty() => return (None, call),
        Outcome::Nothing => (ty, quote!(#call; #value)),
        Outcome::Value(result) => (spell(result), call),
        Outcome::Bool => (quote!(bool), quote!(#call != 0)),
        Outcome::Checked | Outcome::Queued if types.is_empty() => {
            (quote!(VkResult<()>), quote!(#call.result()))
        }
        Outcome::Checked | Outcome::Queued => {
            (quote!(VkResult<#ty>), quote!(#call.result_with_success(#value)))
        }
        Outcome::Partial => (
            quote!(Result<#ty, (#ty, vk::Result)>),
            quote!(vk_support::result_with_handles(#call, #value)),
        ),
        Outcome::Flagged { yes, no } => {
            let with = |parts: &[TokenStream], last: TokenStream| tuple(&[parts, &[last]].concat());
            let (ty, if_yes, if_no) = (
                with(&types, quote!(bool)),
                with(&values, quote!(true)),
                with(&values, quote!(false)),
            );
            let (yes, no) = (ident(yes), ident(no));
            (
                quote!(VkResult<#ty>),
                quote!(match #call { vk::Result::#no => Ok(#if_no), vk::Result::#yes => Ok(#if_yes), other => Err(other), }),
            )
        }
        Outcome::Loaded(level) => {
            let dispatcher = ident(level.dispatcher());
            let finder = if *level == Level::Instance { quote!(static_fn) } else { quote!(v1_0) };
            (
                quote!(VkResult<#dispatcher>),
                quote!(#call.result()?; Ok(#dispatcher::load(&self.#finder, #value))),
            )
        }
    };
    (Some(result), body)
}
