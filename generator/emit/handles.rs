//! Emits handles and their trait.

use super::{ident, number, Emitter};
use crate::lower::Handle;
use proc_macro2::TokenStream;
use quote::quote;

pub(super) fn emit(emitter: &Emitter, handle: &Handle) -> TokenStream {
    let (attributes, gate, name) =
        (emitter.attributes(&handle.head), emitter.gate(&handle.head), ident(&handle.head.name));
    let (raw, kind) = if handle.is_dispatchable {
        (quote!(*mut u8), quote!(pointer))
    } else {
        (quote!(u64), quote!(integer))
    };
    let object_type = handle.object_type.map(number).into_iter();
    quote! {
        #attributes
        #[repr(transparent)]
        #[derive(PartialEq)]
        pub struct #name(#raw);
        #gate
        vk_support::vk_handle!(#name, #kind #(, #object_type)*);
    }
}

/// Emits the trait `Handle`. It is not a support file, because the first releases have no `VkObjectType`
/// for its `TYPE`.
pub(super) fn emit_trait(emitter: &Emitter, any_handle: &Handle) -> TokenStream {
    let doc = emitter.doc_text("A handle to a Vulkan object.");
    let object_type = any_handle.object_type.map(|_| {
        let doc = emitter.doc_text("The type of object that the handle refers to.");
        quote!(#doc const TYPE: ObjectType;)
    });
    let [as_raw, from_raw, is_null] = [
        "Returns the handle as an integer.",
        "Creates a handle from an integer that `as_raw` returned.",
        "Returns `true` if this is the null handle.",
    ]
    .map(|text| emitter.doc_text(text));
    quote! {
        #doc
        pub trait Handle: Sized {
            #object_type
            #as_raw
            fn as_raw(self) -> u64;
            #from_raw
            fn from_raw(raw: u64) -> Self;
            #is_null
            fn is_null(self) -> bool {
                self.as_raw() == 0
            }
        }
    }
}
