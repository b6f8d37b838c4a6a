//! C names to Rust names.

use crate::registry::{ItemId, Kind, Provider, Registry, Version};
use heck::{ToShoutySnakeCase, ToSnakeCase, ToUpperCamelCase};

/// The keywords of every edition, the reserved ones included.
const KEYWORDS: [&str; 53] = [
    "Self", "abstract", "as", "async", "await", "become", "box", "break", "const", "continue",
    "crate", "do", "dyn", "else", "enum", "extern", "false", "final", "fn", "for", "gen", "if",
    "impl", "in", "let", "loop", "macro", "match", "mod", "move", "mut", "override", "priv", "pub",
    "ref", "return", "self", "static", "struct", "super", "trait", "true", "try", "type", "typeof",
    "union", "unsafe", "unsized", "use", "virtual", "where", "while", "yield",
];

/// Makes any C word a Rust identifier.
pub(super) fn escape(mut name: String) -> String {
    if name == "type" {
        return "ty".to_owned();
    }
    if name.bytes().all(|byte| byte == b'_') {
        name.push_str("unnamed");
    }
    if KEYWORDS.binary_search(&name.as_str()).is_ok() {
        name.push('_');
    }
    if name.as_bytes()[0].is_ascii_digit() {
        name.insert(0, '_');
    }
    name
}

/// Returns whether the item is in `vk::native`, under its C name.
pub(crate) fn is_native(registry: &Registry, id: ItemId) -> bool {
    registry[id].in_video || registry[id].name.starts_with("StdVideo")
}

/// Returns the name of a type, a constant, an enumerant or a command's `PFN_*` type.
pub(crate) fn of_item(registry: &Registry, id: ItemId) -> String {
    let item = &registry[id];
    let name = item.name.as_str();
    escape(match (item.owner, registry.kind(id)) {
        (Some(owner), _) if item.in_video => format!("{}_{name}", registry[owner].name),
        (Some(owner), _) => of_enumerant(registry, id, &registry[registry.resolve(owner)].name),
        (_, Kind::Command(_)) => format!("PFN_{name}"),
        _ if is_native(registry, id) => name.to_owned(),
        (_, Kind::Constant(_)) => name.strip_prefix("VK_").unwrap_or(name).to_ascii_uppercase(),
        _ => name.strip_prefix("Vk").unwrap_or(name).replacen("FlagBits", "Flags", 1),
    })
}

/// Splits `name` into its stem and its longest vendor suffix, which may be empty.
fn split_vendor<'a>(registry: &Registry, name: &'a str) -> (&'a str, &'a str) {
    let lengths = registry
        .vendor_suffixes
        .iter()
        .filter(|vendor| name.ends_with(vendor.as_str()))
        .map(String::len);
    name.split_at(name.len() - lengths.max().unwrap_or(0))
}

/// Returns the name of an enumerant as a constant of the type called `owner`.
pub(super) fn of_enumerant(registry: &Registry, id: ItemId, owner: &str) -> String {
    let item = &registry[id];
    let (stem, vendor) = split_vendor(registry, owner);
    let upper = item.name.to_ascii_uppercase();
    let stem = stem.replacen("FlagBits", "", 1);
    let unprefixed = match item.kind {
        // An alias that differs from its target only in the prefix's underscores keeps that prefix.
        // Otherwise both would get the same Rust name.
        Kind::Alias(_) => strip_exact_prefix(&upper, &stem).or_else(|| {
            let target = registry[registry.resolve(id)].name.to_ascii_uppercase();
            if strip_exact_prefix(&target, &stem).is_some() {
                return None;
            }
            strip_loose_prefix(&upper, &stem)
        }),
        _ => strip_loose_prefix(&upper, &stem),
    };
    let mut name = unprefixed.or(upper.strip_prefix("VK_")).unwrap_or(&upper);
    name = name
        .strip_suffix(vendor)
        .and_then(|rest| rest.strip_suffix('_'))
        .filter(|_| !vendor.is_empty())
        .unwrap_or(name);

    let mut name = name.to_owned();
    if owner.contains("FlagBits") {
        let is_vendor = |word: &str| registry.vendor_suffixes.iter().any(|vendor| vendor == word);
        let vendor_start =
            name.rfind('_').filter(|&at| is_vendor(&name[at + 1..])).unwrap_or(name.len());
        if name[..vendor_start].ends_with("_BIT") {
            name.replace_range(vendor_start - "_BIT".len()..vendor_start, "");
        }
    }
    if name.starts_with(|first: char| first.is_ascii_digit()) {
        name.insert_str(0, "TYPE_");
    }
    escape(name)
}

/// Strips the prefix that the type name `stem` gives its values: `VK_ACCESS_2_` for `VkAccess2`.
fn strip_exact_prefix<'a>(name: &'a str, stem: &str) -> Option<&'a str> {
    let words = stem.trim_end_matches(|last: char| last.is_ascii_digit());
    let mut prefix = words.to_shouty_snake_case() + "_";
    if words.len() < stem.len() {
        prefix = format!("{prefix}{}_", &stem[words.len()..]);
    }
    name.strip_prefix(&prefix)
}

/// Like `strip_exact_prefix`, but accepts underscores anywhere in the prefix.
fn strip_loose_prefix<'a>(name: &'a str, stem: &str) -> Option<&'a str> {
    let mut rest = name;
    for letter in stem.chars().filter(|&letter| letter != '_') {
        rest = rest.trim_start_matches('_').strip_prefix(letter.to_ascii_uppercase())?;
    }
    rest.strip_prefix('_')
}

/// Returns the name of a member or a parameter.
pub(crate) fn of_field(c_name: &str) -> String {
    escape(c_name.to_snake_case())
}

/// Removes the `p_` or `pp_` that marks a pointer from a field's name.
pub(crate) fn without_pointer_prefix(field: &str) -> String {
    escape(field.strip_prefix("p_").or(field.strip_prefix("pp_")).unwrap_or(field).to_owned())
}

/// Returns the name of a command's field in a table of function pointers.
pub(crate) fn of_slot(command: &str) -> String {
    of_field(command.strip_prefix("vk").unwrap_or(command))
}

/// Returns the name of a command's wrapper, without its vendor suffix.
pub(crate) fn of_wrapper_without_suffix(registry: &Registry, command: &str) -> String {
    of_slot(split_vendor(registry, command).0)
}

pub(super) fn vendor_of<'a>(registry: &Registry, name: &'a str) -> &'a str {
    split_vendor(registry, name).1
}

/// Returns the vendor's and the extension's module: `("khr", "swapchain")` for `VK_KHR_swapchain`.
pub(crate) fn of_module(extension: &Provider) -> (String, String) {
    let mut words =
        extension.name.splitn(3, '_').skip(1).map(|word| escape(word.to_ascii_lowercase()));
    (words.next().unwrap_or_default(), words.next().unwrap_or_default())
}

/// Returns `v1_3` for Vulkan 1.3, and `sc_v1_0` for Vulkan SC 1.0.
pub(super) fn of_version(version: Version) -> String {
    let prefix = if version.is_sc { "sc_" } else { "" };
    format!("{prefix}v{}_{}", version.major, version.minor)
}

/// Returns `v1_3` for a version, and `khr` for an extension.
pub(super) fn of_origin(provider: &Provider) -> String {
    match provider.version() {
        Some(version) => of_version(version),
        None => of_module(provider).0,
    }
}

/// Returns ash's name for an extension's name or revision constant, which it derives from the
/// extension's name.
pub(super) fn of_extension_constant(registry: &Registry, id: ItemId) -> Option<String> {
    let provider = &registry[*registry[id].providers.first()?];
    let extension = provider.extension()?;
    let suffix = [(extension.name_constant, "NAME"), (extension.revision_constant, "SPEC_VERSION")];
    let (_, suffix) = suffix.into_iter().find(|&(constant, _)| constant == Some(id))?;
    let c_name = format!("{}_{suffix}", provider.name.to_ascii_uppercase());
    // The registry may have that spelling itself.
    registry.find(&c_name).is_none().then(|| escape(c_name["VK_".len()..].to_owned()))
}

/// Returns the function of the support code that stands for a C macro.
pub(crate) fn of_macro(c_name: &str) -> Option<String> {
    if c_name == "VK_NULL_HANDLE" {
        return Some("vk::<handle>::null".to_owned());
    }
    let name = c_name.strip_prefix("VK_")?.to_ascii_lowercase();
    let is_part = |part| name.ends_with(part) && name.contains("version_");
    let is_helper = matches!(&*name, "make_version" | "make_api_version")
        || ["variant", "major", "minor", "patch"].into_iter().any(is_part);
    is_helper.then(|| format!("vk::{name}"))
}

pub(super) fn of_chain_trait(structure: &str) -> String {
    format!("Extends{structure}")
}

/// Returns the name of an add-on's trait for the values that an enum or flags have gained.
pub(crate) fn of_values_trait(ty: &str) -> String {
    format!("{ty}Values")
}

/// Returns the name of an add-on's trait that gives a structure `push_next`.
pub(crate) fn of_push_trait(structure: &str) -> String {
    format!("{structure}PushNext")
}

/// Returns the name of the trait for the structures that a parameter with `validstructs` accepts.
pub(super) fn of_param_trait(command: &str, param: &str) -> String {
    let param = without_pointer_prefix(&of_field(param)).to_upper_camel_case();
    escape(format!("{}Param{param}", command.strip_prefix("vk").unwrap_or(command)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn keywords_are_sorted_for_the_search() {
        assert!(KEYWORDS.is_sorted());
    }

    #[test]
    fn any_word_becomes_an_identifier() {
        for (word, name) in [
            ("type", "ty"),
            ("self", "self_"),
            ("16bit", "_16bit"),
            ("", "unnamed"),
            ("_", "_unnamed"),
        ] {
            assert_eq!(escape(word.to_owned()), name);
        }
    }
}
