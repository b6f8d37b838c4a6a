//! Emits constants.

use super::types::Scope;
use super::{c_string, hexadecimal, ident, number, Emitter};
use crate::lower::{Constant, ConstantValue, Ty};
use crate::registry::Value;
use proc_macro2::{Literal, TokenStream};
use quote::{quote, ToTokens};

pub(super) fn emit(emitter: &Emitter, constant: &Constant) -> TokenStream {
    let head = &constant.head;
    let (attributes, name) = (emitter.attributes(head), ident(&head.name));
    let ty = Scope::of_item(head.is_native, false).ty(&constant.ty);
    let reference = (constant.ty == Ty::Builtin("CStr")).then(|| quote!(&));
    let value = match &constant.value {
        ConstantValue::Same(other) => ident(other).into_token_stream(),
        ConstantValue::Literal(value) => literal(value, head.is_native),
    };
    quote! {
        #attributes
        pub const #name: #reference #ty = #value;
    }
}

fn literal(value: &Value, is_native: bool) -> TokenStream {
    match value {
        Value::Integer { value, .. } if *value > 0x7FFF_FF00 => hexadecimal(*value),
        Value::Integer { value, .. } => number(*value).into_token_stream(),
        Value::Float(value) => Literal::f32_unsuffixed(*value).into_token_stream(),
        Value::Text(text) => c_string(text).into_token_stream(),
        Value::Version(parts) => {
            let (parts, module) = (parts.map(number), is_native.then(|| quote!(super::)));
            quote!(#module make_api_version(#(#parts),*))
        }
    }
}
