//! Emits the facts of formats.

use super::{ident, number, option, some_field};
use crate::lower::FormatFacts;
use crate::registry::{Component, Plane};
use proc_macro2::TokenStream;
use quote::quote;
use std::collections::BTreeMap;

/// Returns the body of the module `formats`. What repeats is written once, since the table is slow
/// to compile.
pub(super) fn emit(formats: &[FormatFacts]) -> TokenStream {
    let mut components = BTreeMap::new();
    let formats: Vec<_> = formats.iter().map(|format| facts(format, &mut components)).collect();
    let constants = components.into_iter().map(|(name, value)| {
        let name = ident(&name);
        quote!(const #name: FormatComponent = #value;)
    });
    quote! {
        use super::{Format, FormatComponent, FormatInfo, FormatPlane};
        pub(super) const FORMATS: &[FormatInfo] = &[#(#formats),*];
        const PLAIN: FormatInfo = FormatInfo {
            format: Format(0), class: "", block_size: 0, texels_per_block: 1, block_extent: [1, 1, 1],
            packed: None, compression: None, chroma: None, components: &[], planes: &[],
        };
        #(#constants)*
    }
}

fn facts(facts: &FormatFacts, shared: &mut BTreeMap<String, TokenStream>) -> TokenStream {
    let format = &facts.format;
    let (value, class, block_size) =
        (number(facts.value), &format.class, number(format.block_size));
    let (texels, extent) = (number(format.texels_per_block), format.block_extent.map(number));
    let block = (format.texels_per_block != 1 || format.block_extent != [1; 3])
        .then(|| quote!(texels_per_block: #texels, block_extent: [#(#extent),*],));
    let optional = [
        some_field("packed", format.packed.map(number)),
        some_field("compression", format.compression.as_ref()),
        some_field("chroma", format.chroma.map(number)),
    ];
    let components = format.components.iter().map(|each| component(each, shared));
    let planes = format
        .planes
        .iter()
        .zip(&facts.plane_formats)
        .map(|(each, &compatible)| plane(each, compatible));
    let planes = (!format.planes.is_empty()).then(|| quote!(planes: &[#(#planes),*],));
    quote! {
        FormatInfo {
            format: Format(#value),
            class: #class,
            block_size: #block_size,
            #block
            #(#optional)*
            components: &[#(#components),*],
            #planes
            ..PLAIN
        }
    }
}

/// Adds a constant such as `R_8_UNORM` to `shared`, and returns its name. Returns the value itself
/// if the component has no valid name for a constant.
fn component(component: &Component, shared: &mut BTreeMap<String, TokenStream>) -> TokenStream {
    let Component { name, bits, numeric_format, plane } = component;
    let [bits_value, plane_value] = [bits, plane].map(|value| option(value.map(number)));
    let value = quote!(FormatComponent { name: #name, bits: #bits_value, numeric_format: #numeric_format, plane: #plane_value });
    let is_word = |word: &str| {
        word.starts_with(|first: char| first.is_ascii_uppercase())
            && word.bytes().all(|byte| byte.is_ascii_alphanumeric())
    };
    if !is_word(name) || !is_word(numeric_format) {
        return value;
    }
    let (bits, plane) =
        (bits.map(|bits| format!("_{bits}")), plane.map(|plane| format!("_PLANE_{plane}")));
    let constant =
        format!("{name}{}_{numeric_format}{}", bits.unwrap_or_default(), plane.unwrap_or_default());
    let name = ident(&constant);
    shared.insert(constant, value);
    quote!(#name)
}

fn plane(plane: &Plane, compatible: i128) -> TokenStream {
    let (width, height, compatible) =
        (number(plane.width_divisor), number(plane.height_divisor), number(compatible));
    quote!(FormatPlane { width_divisor: #width, height_divisor: #height, compatible: Format(#compatible) })
}
