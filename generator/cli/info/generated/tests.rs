//! Every public name of each kind of crate is found. The compiler expands the crate's macros, and
//! syn lists the names, so neither shares a fault with the reader under test.

use super::*;
use std::path::Path;
use std::process::Command;
use syn::{Fields, ImplItem, Item, TraitItem, UseTree, Visibility};

/// Returns the crate with every cargo feature, as one file without macro calls.
fn expanded(files: &Files) -> syn::File {
    let folder = tempfile::tempdir().unwrap();
    for (path, text) in files {
        let path = folder.path().join(path);
        std::fs::create_dir_all(path.parent().unwrap_or(Path::new("."))).unwrap();
        std::fs::write(path, text).unwrap();
    }
    let features = files["Cargo.toml"].split_once("[features]").unwrap().1.lines();
    let features = features.filter_map(|line| line.split_once(" = "));
    // The dependencies are missing, which the compiler reports only after it has printed the code.
    let output = Command::new(std::env::var_os("RUSTC").unwrap_or_else(|| "rustc".into()))
        .env("RUSTC_BOOTSTRAP", "1")
        .args(["--edition=2021", "--crate-type=lib", "-Zunpretty=expanded"])
        .args(features.map(|(name, _)| format!("--cfg=feature=\"{name}\"")))
        .arg(folder.path().join("src/lib.rs"))
        .output()
        .unwrap();
    assert!(!output.stdout.is_empty(), "{:.2000}", String::from_utf8_lossy(&output.stderr));
    syn::parse_file(&String::from_utf8(output.stdout).unwrap()).unwrap()
}

fn is_public(visibility: &Visibility) -> bool {
    matches!(visibility, Visibility::Public(_))
}

fn imported_names(tree: &UseTree) -> Vec<String> {
    match tree {
        UseTree::Path(path) => imported_names(&path.tree),
        UseTree::Name(name) => vec![name.ident.to_string()],
        UseTree::Rename(rename) => vec![rename.rename.to_string()],
        UseTree::Group(group) => group.items.iter().flat_map(imported_names).collect(),
        UseTree::Glob(_) => Vec::new(),
    }
}

fn public_fields<'a>(fields: impl IntoIterator<Item = &'a syn::Field>) -> Vec<&'a syn::Ident> {
    let public = fields.into_iter().filter(|field| is_public(&field.vis));
    public.filter_map(|field| field.ident.as_ref()).collect()
}

/// The public paths of a crate. A member is listed as its type's name and its own.
#[derive(Default)]
struct Names {
    paths: Vec<String>,
    members: Vec<(String, String)>,
}

impl Names {
    fn read(&mut self, items: &[Item], module: &str, is_reachable: bool) {
        for item in items {
            let (visibility, name, members) = match item {
                Item::Const(item) => (&item.vis, &item.ident, Vec::new()),
                Item::Static(item) => (&item.vis, &item.ident, Vec::new()),
                Item::Type(item) => (&item.vis, &item.ident, Vec::new()),
                Item::Fn(item) => (&item.vis, &item.sig.ident, Vec::new()),
                Item::Struct(item) if matches!(item.fields, Fields::Unit) => {
                    (&item.vis, &item.ident, Vec::new())
                }
                Item::Struct(item) => (&item.vis, &item.ident, public_fields(&item.fields)),
                Item::Union(item) => (&item.vis, &item.ident, public_fields(&item.fields.named)),
                Item::Enum(item) => {
                    (&item.vis, &item.ident, item.variants.iter().map(|one| &one.ident).collect())
                }
                Item::Trait(item) => {
                    (&item.vis, &item.ident, item.items.iter().filter_map(trait_member).collect())
                }
                Item::Mod(item) if item.ident == "vk_support" => continue,
                Item::Mod(item) => {
                    let inner = if is_public(&item.vis) {
                        format!("{module}{}::", item.ident)
                    } else {
                        module.to_owned()
                    };
                    self.read(
                        &item.content.as_ref().unwrap().1,
                        &inner,
                        is_reachable && is_public(&item.vis),
                    );
                    (&item.vis, &item.ident, Vec::new())
                }
                Item::Use(item) if is_public(&item.vis) && is_reachable => {
                    self.paths.extend(
                        imported_names(&item.tree).iter().map(|name| format!("{module}{name}")),
                    );
                    continue;
                }
                Item::Macro(item)
                    if item.attrs.iter().any(|one| one.path().is_ident("macro_export")) =>
                {
                    self.paths.extend(item.ident.as_ref().map(ToString::to_string));
                    continue;
                }
                Item::Impl(item) => {
                    self.read_impl(item, module);
                    continue;
                }
                _ => continue,
            };
            if is_public(visibility) {
                let path = format!("{module}{name}");
                self.members
                    .extend(members.iter().map(|member| (path.clone(), member.to_string())));
                self.paths.extend(is_reachable.then_some(path));
            }
        }
    }

    fn read_impl(&mut self, item: &syn::ItemImpl, module: &str) {
        let (None, syn::Type::Path(ty)) = (&item.trait_, &*item.self_ty) else { return };
        let owner = format!("{module}{}", ty.path.segments.last().unwrap().ident);
        for member in &item.items {
            let name = match member {
                ImplItem::Const(member) if is_public(&member.vis) => &member.ident,
                ImplItem::Fn(member) if is_public(&member.vis) => &member.sig.ident,
                _ => continue,
            };
            self.members.push((owner.clone(), name.to_string()));
        }
    }

    fn all(self) -> Vec<String> {
        let owners: std::collections::HashSet<&String> = self.paths.iter().collect();
        let members = self.members.iter().filter(|(owner, _)| owners.contains(owner));
        members
            .map(|(owner, name)| format!("{owner}::{name}"))
            .chain(self.paths.iter().cloned())
            .collect()
    }
}

fn trait_member(item: &TraitItem) -> Option<&syn::Ident> {
    match item {
        TraitItem::Const(item) => Some(&item.ident),
        TraitItem::Fn(item) => Some(&item.sig.ident),
        TraitItem::Type(item) => Some(&item.ident),
        _ => None,
    }
}

fn assert_every_name_is_found(options: Builder, kind: Crate, at_least: usize) {
    let files = kind.generate(&options.no_docs()).unwrap();
    let mut names = Names::default();
    names.read(&expanded(&files).items, "", true);
    let names = names.all();
    assert!(names.len() >= at_least, "only {} names were listed", names.len());

    let sources = Sources::new(&files);
    let declarations = Declarations::new(&sources);
    let is_found = |name: &&String| {
        let path: Vec<&str> = name.split("::").collect();
        !is_c_name(name) && declarations.find(&path).iter().any(|found| found.path == path)
    };
    let missing: Vec<&String> = names.iter().filter(|name| !is_found(name)).collect();
    assert!(
        missing.is_empty(),
        "{} of {} are not found: {:?}",
        missing.len(),
        names.len(),
        &missing[..missing.len().min(40)]
    );
}

/// The selection has every kind of item and every part, but few extensions.
#[test]
#[ignore = "expands a crate with the compiler"]
fn every_name_of_a_small_stand_in_is_found() {
    let options = crate::builder().api_version(1, 1).extension("VK_KHR_video_decode_h264");
    assert_every_name_is_found(options, Crate::StandIn, 5_000);
}

#[test]
#[ignore = "expands the whole crate with the compiler"]
fn sweep_every_name_of_the_stand_in_is_found() {
    assert_every_name_is_found(crate::builder(), Crate::StandIn, 30_000);
}

#[test]
#[ignore = "expands the whole crate with the compiler"]
fn sweep_every_name_of_an_add_on_is_found() {
    assert_every_name_is_found(crate::builder(), Crate::AddOn, 5_000);
}
