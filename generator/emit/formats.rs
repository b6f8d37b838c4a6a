//! Emits the facts of formats.

use super::{number, option};
use crate::lower::FormatFacts;
use crate::registry::{Component, Format, Plane};
use proc_macro2::TokenStream;
use quote::quote;

pub(super) fn emit(formats: &[FormatFacts]) -> TokenStream {
    let formats = formats.iter().map(facts);
    quote!(static FORMATS: &[FormatInfo] = &[#(#formats),*];)
}

fn facts(facts: &FormatFacts) -> TokenStream {
    let Format { class, compression, components, planes, .. } = &facts.format;
    let (value, block_extent) = (number(facts.value), facts.format.block_extent.map(number));
    let [block_size, texels_per_block] =
        [facts.format.block_size, facts.format.texels_per_block].map(number);
    let [packed, chroma] =
        [facts.format.packed, facts.format.chroma].map(|value| option(value.map(number)));
    let (compression, components) =
        (option(compression.as_ref()), components.iter().map(component));
    let planes = planes
        .iter()
        .zip(&facts.plane_formats)
        .map(|(facts, &compatible)| plane(facts, compatible));
    quote! {
        FormatInfo {
            format: Format(#value),
            class: #class,
            block_size: #block_size,
            texels_per_block: #texels_per_block,
            block_extent: [#(#block_extent),*],
            packed: #packed,
            compression: #compression,
            chroma: #chroma,
            components: &[#(#components),*],
            planes: &[#(#planes),*],
        }
    }
}

fn component(Component { name, bits, numeric_format, plane }: &Component) -> TokenStream {
    let [bits, plane] = [bits, plane].map(|value| option(value.map(number)));
    quote!(FormatComponent { name: #name, bits: #bits, numeric_format: #numeric_format, plane: #plane })
}

fn plane(plane: &Plane, compatible: i128) -> TokenStream {
    let (width, height, compatible) =
        (number(plane.width_divisor), number(plane.height_divisor), number(compatible));
    quote!(FormatPlane { width_divisor: #width, height_divisor: #height, compatible: Format(#compatible) })
}
