//! Hand-written Rust that is copied into the output, with one record for each file.
//!
//! Each folder's `mod.rs` holds the records. The other files are compiled, linted and tested as
//! part of `generated/`. They may use no inner attribute, no `crate::` path and no `cfg(feature)`,
//! because they must also work in a single file under `include!`.
//!
//! A function that is not generic is `#[inline]` unless every program needs it, so that only the
//! programs that call it spend time on its machine code.

pub(crate) mod add_on;
pub(crate) mod ash;
pub(crate) mod bit_fields;
pub(crate) mod bytemuck;
pub(crate) mod chains;
pub(crate) mod commands;
pub(crate) mod extensions;
pub(crate) mod layer;
pub(crate) mod loading;
pub(crate) mod owned;
mod record;
pub(crate) mod requirements;
pub(crate) mod structures;
pub(crate) mod util;
pub(crate) mod values;
pub(crate) mod window;

pub(crate) use loading::sdk::sdk_library_folder;
pub(crate) use record::{Content, File, Home, Need, Switch, When};

/// Returns every file, in the order of the output.
pub(crate) fn files() -> impl Iterator<Item = &'static File> {
    let folders = [
        values::FILES,
        structures::FILES,
        bit_fields::FILES,
        chains::FILES,
        extensions::FILES,
        commands::FILES,
        loading::FILES,
        util::FILES,
        window::FILES,
        requirements::FILES,
        layer::FILES,
        owned::FILES,
        bytemuck::FILES,
        ash::FILES,
        add_on::FILES,
    ];
    folders.into_iter().flatten().copied()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn declared_name(item: syn::Item) -> Option<syn::Ident> {
        match item {
            syn::Item::Const(item) => Some(item.ident),
            syn::Item::Enum(item) => Some(item.ident),
            syn::Item::Fn(item) => Some(item.sig.ident),
            syn::Item::Macro(item) => item.ident,
            syn::Item::Static(item) => Some(item.ident),
            syn::Item::Struct(item) => Some(item.ident),
            syn::Item::Trait(item) => Some(item.ident),
            syn::Item::Type(item) => Some(item.ident),
            syn::Item::Union(item) => Some(item.ident),
            _ => None,
        }
    }

    #[test]
    fn a_record_lists_what_its_file_exports() {
        for file in files().filter(|file| file.home != Home::Hidden) {
            let items = syn::parse_file(file.source).unwrap().items;
            let mut declared: Vec<String> =
                items.into_iter().filter_map(declared_name).map(|name| name.to_string()).collect();
            // A private name matters only in `vk`, where the registry's names stand beside it.
            let is_public = |name: &String| {
                let declares = |line: &str| {
                    line.split([' ', '<', '(', ':', ';']).take(5).any(|word| word == name)
                };
                let mut lines = file.source.lines();
                lines.any(|line| line.starts_with("pub ") && declares(line))
            };
            if !matches!(file.home, Home::Vk | Home::CrateRoot) {
                declared.retain(is_public);
            }
            let mut listed = file.exports.to_vec();
            declared.sort_unstable();
            listed.sort_unstable();
            assert_eq!(listed, declared);
        }
    }
}
