//! Emits the tables of the part `requirements`.

use super::depends::{requirement, version};
use super::types::Scope;
use super::{c_string, cfg, ident, number, option, Emitter, Node};
use crate::lower::requirements::{
    Capability, Condition, Element, Enable, Exclusion, FeatureTable, Item, KnownExtension, Limit,
    LimitTable, Rules, Shaders, Structure, Tables,
};
use crate::lower::Requirement;
use proc_macro2::TokenStream;
use quote::quote;

pub(super) fn emit(emitter: &Emitter, tables: &Tables) -> Vec<Node> {
    let Tables { features, limits, extensions, shaders, rules } = tables;
    let of_features = features.iter().map(|table| implementation("Features", &table.structure));
    let of_limits =
        limits.tables.iter().map(|table| implementation("Properties", &table.structure));
    let pieces = [
        of_features.chain(of_limits).flatten().collect(),
        list("FEATURE_TABLES", quote!(FeatureTable), features, feature_table),
        list("LIMIT_TABLES", quote!(LimitTable), &limits.tables, limit_table),
        list("RENAMED_LIMITS", quote!((&str, &str)), &limits.renamed, |(a, b)| quote!((#a, #b))),
        list("KNOWN_EXTENSIONS", quote!(KnownExtension), extensions, extension),
        shader_tables(shaders),
        rule_tables(rules),
    ];
    pieces.into_iter().map(|tokens| emitter.text(tokens)).collect()
}

fn list<T>(name: &str, ty: TokenStream, rows: &[T], row: fn(&T) -> TokenStream) -> TokenStream {
    let (name, rows) = (ident(name), rows.iter().map(row));
    quote!(static #name: &[#ty] = &[#(#rows),*];)
}

fn depends(needed: &Requirement) -> TokenStream {
    match needed {
        Requirement::All(parts) if parts.is_empty() => quote!(ALWAYS),
        _ => requirement(needed, &quote!()),
    }
}

fn implementation(of_trait: &str, structure: &Structure) -> Option<TokenStream> {
    let (ty, gate) = structure.rust_type.as_ref()?;
    let (gate, of_trait, c_name) = (cfg(gate), ident(of_trait), &structure.c_name);
    let ty = Scope::OUTSIDE.ty(ty);
    Some(quote!(#gate unsafe impl #of_trait for #ty { const NAME: &'static str = #c_name; }))
}

fn common_fields(structure: &Structure) -> TokenStream {
    let (name, provided_by) = (&structure.c_name, depends(&structure.provided_by));
    let structure_type = option(structure.structure_type.map(number));
    quote!(name: #name, structure_type: #structure_type, provided_by: #provided_by,)
}

fn feature_table(FeatureTable { structure, parent, features }: &FeatureTable) -> TokenStream {
    let (common, parent) = (common_fields(structure), option(parent.as_ref()));
    quote!(FeatureTable { #common parent: #parent, features: &[#(#features),*] })
}

fn limit_table(LimitTable { structure, equivalents, limits }: &LimitTable) -> TokenStream {
    let (common, limits) = (common_fields(structure), limits.iter().map(limit));
    quote!(LimitTable { #common equivalents: &[#(#equivalents),*], limits: &[#(#limits),*] })
}

fn limit(Limit { name, element, count, comparison }: &Limit) -> TokenStream {
    let element = match element {
        Element::Scalar(variant) => quote::ToTokens::into_token_stream(ident(variant)),
        Element::Structure(name) => quote!(Structure(#name)),
    };
    let comparison = comparison.map(|comparison| ident(&format!("{comparison:?}")));
    let comparison = option(comparison.map(|variant| quote!(Comparison::#variant)));
    let count = number(*count);
    quote!(Limit(#name, Element::#element, #count, #comparison))
}

fn extension(extension: &KnownExtension) -> TokenStream {
    let (name, is_instance) = (c_string(&extension.name), extension.is_instance);
    let (needs, core_since) =
        (depends(&extension.depends), option(extension.core_since.map(version)));
    let successor = option(extension.successor.as_deref().map(c_string));
    quote! {
        KnownExtension {
            name: #name,
            is_instance: #is_instance,
            depends: #needs,
            core_since: #core_since,
            successor: #successor
        }
    }
}

fn shader_tables(shaders: &Shaders) -> TokenStream {
    let versions = list("SPIRV_VERSIONS", quote!((u8, u8, Depends)), &shaders.versions, |row| {
        let (major, minor, needs) = (number(row.0), number(row.1), depends(&row.2));
        quote!((#major, #minor, #needs))
    });
    let extensions = list("SPIRV_EXTENSIONS", quote!((&str, Depends)), &shaders.extensions, named);
    let capabilities =
        list("CAPABILITIES", quote!((u32, &str, &[Enable])), &shaders.capabilities, capability);
    let implied =
        list("IMPLIED_CAPABILITIES", quote!((u32, u32)), &shaders.implied_capabilities, |row| {
            let (own, implied) = (number(row.0), number(row.1));
            quote!((#own, #implied))
        });
    quote!(#versions #extensions #capabilities #implied)
}

fn named((name, needs): &(impl quote::ToTokens, Requirement)) -> TokenStream {
    let needs = depends(needs);
    quote!((#name, #needs))
}

fn capability(capability: &Capability) -> TokenStream {
    let (value, name) = (number(capability.number), &capability.name);
    let enables = capability.enables.iter().map(enable);
    quote!((#value, #name, &[#(#enables),*]))
}

fn enable(enable: &Enable) -> TokenStream {
    let needs = depends(&enable.needs);
    match &enable.condition {
        Condition::Nothing => quote!(Enable::Provider(#needs)),
        Condition::Feature(name) => quote!(Enable::Feature(#needs, #name)),
        Condition::Property { structure, member, value } => {
            let value = number(*value);
            quote!(Enable::Property(#needs, #structure, #member, #value))
        }
    }
}

fn rule_tables(rules: &Rules) -> TokenStream {
    let implied =
        list("IMPLIED_FEATURES", quote!((&str, &str)), &rules.implied, |(a, b)| quote!((#a, #b)));
    let substitutes =
        list("FEATURE_SUBSTITUTES", quote!((&str, Depends)), &rules.substitutes, named);
    let exclusions = list("EXCLUSIONS", quote!(Exclusion), &rules.exclusions, exclusion);
    quote!(#implied #substitutes #exclusions)
}

fn exclusion(exclusion: &Exclusion) -> TokenStream {
    let [first, second] = [exclusion.first, exclusion.second].map(|item| match item {
        Item::Feature(name) => quote!(Item::Feature(#name)),
        Item::Extension(name) => {
            let name = c_string(name);
            quote!(Item::Extension(#name))
        }
        Item::DeviceVersion(packed) => {
            let version = version(packed);
            quote!(Item::DeviceVersion(#version))
        }
    });
    let unless = option(exclusion.unless.map(|(structure, member)| quote!((#structure, #member))));
    quote!(Exclusion(#first, #second, #unless))
}
