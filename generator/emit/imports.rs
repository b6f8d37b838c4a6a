//! The `use` items that open the generated modules.

use proc_macro2::TokenStream;
use quote::quote;

pub(super) fn of_types() -> TokenStream {
    quote! {
        use super::vk_support;
        use core::ffi::{c_char, c_int, c_void, CStr};
        use core::{fmt, marker::PhantomData, mem::zeroed};
    }
}

pub(super) fn of_wrappers() -> TokenStream {
    quote! {
        use super::vk;
        use super::vk_support::{self, Ptr, Vec, VkResult};
        use core::ffi::{c_char, c_int, c_void, CStr};
    }
}

pub(super) fn of_vendors() -> TokenStream {
    quote! {
        use super::{vk, vk_support};
    }
}
