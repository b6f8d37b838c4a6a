//! The wrappers of the committed crate, read from its source.

use crate::support::{read, root};
use std::path::Path;

pub struct Wrapper {
    /// `khr::swapchain`, or empty for the core.
    pub module: String,
    pub dispatcher: String,
    pub command: String,
    pub function: syn::ImplItemFn,
    /// Its source from the name on.
    pub text: String,
}

/// The command that a wrapper names in `#[doc(alias)]`.
fn command_of(function: &syn::ImplItemFn) -> Option<String> {
    function.attrs.iter().filter(|attribute| attribute.path().is_ident("doc")).find_map(|doc| {
        let arguments = doc.meta.require_list().ok()?.tokens.to_string();
        arguments.split('"').find(|word| word.starts_with("vk")).map(str::to_owned)
    })
}

fn of_file(module: &str, path: &Path) -> Vec<Wrapper> {
    let (source, mut wrappers) = (read(path), Vec::new());
    for item in syn::parse_file(&source).unwrap().items {
        let syn::Item::Impl(block) = item else { continue };
        let syn::Type::Path(owner) = &*block.self_ty else { continue };
        for member in block.items {
            let syn::ImplItem::Fn(function) = member else { continue };
            let Some(command) = command_of(&function) else { continue };
            let start = |open| source.find(&format!("pub unsafe fn {}{open}", function.sig.ident));
            let text = source[start('(').or(start('<')).unwrap()..]
                .split("\n    }\n")
                .next()
                .unwrap()
                .to_owned();
            let dispatcher = owner.path.segments[0].ident.to_string();
            wrappers.push(Wrapper {
                module: module.to_owned(),
                dispatcher,
                command,
                function,
                text,
            });
        }
    }
    wrappers
}

pub fn all() -> Vec<Wrapper> {
    let entries = |folder: &Path| {
        std::fs::read_dir(folder).into_iter().flatten().map(|entry| entry.unwrap().path())
    };
    let mut wrappers = Vec::new();
    for folder in entries(&root().join("generated/src")).filter(|folder| !folder.ends_with("vk")) {
        for file in entries(&folder) {
            let [vendor, name] =
                [&folder, &file].map(|path| path.file_stem().unwrap().to_string_lossy());
            let module =
                if vendor == "dispatch" { String::new() } else { format!("{vendor}::{name}") };
            wrappers.extend(of_file(&module, &file));
        }
    }
    wrappers
}
