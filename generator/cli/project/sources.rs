//! Reads the names in the sources of the packages that use the bindings.

use super::build_scripts::{self, Generated};
use super::paths;
use super::qualified::QualifiedNames;
use super::workspace::Package;
use crate::error::Result;
use crate::lower::names;
use crate::registry::Registry;
use crate::side::scan::{self, SourceFile, Words};
use std::collections::HashSet;
use std::path::PathBuf;

/// The names in all the packages' sources, whatever `cfg` they are under.
#[derive(Default)]
pub(super) struct Sources {
    pub words: Words,
    pub packages: Vec<PackageNames>,
}

#[derive(Default)]
pub(super) struct PackageNames {
    pub name: String,
    pub is_member: bool,
    pub words: Words,
    qualified: QualifiedNames,
    /// Whether its build script writes code that may use any extension.
    pub needs_everything: bool,
}

impl Sources {
    pub fn read(packages: &[&Package], registry: &Registry) -> Result<Self> {
        let vendors = registry.extensions().map(|(id, _)| names::of_module(&registry[id]).0);
        let modules: HashSet<String> = vendors.chain(["vk".to_owned()]).collect();
        let mut sources = Self::default();
        for package in packages {
            let mut names = PackageNames {
                name: package.name.clone(),
                is_member: package.is_member,
                ..PackageNames::default()
            };
            files(package)?.iter().for_each(|file| names.add_source(&file.text, &modules));
            if let Some(script) = &package.build_script {
                match build_scripts::output(script, registry)? {
                    Generated::Nothing => {}
                    Generated::AddOn(text) => names.add_source(&text, &modules),
                    Generated::Unknown => names.needs_everything = true,
                }
            }
            names.words.unrecorded().for_each(|word| sources.words.add(word));
            sources.packages.push(names);
        }
        Ok(sources)
    }

    /// Returns whether the sources may take `name` from `module`, as in `vk::Display`.
    pub fn has_path(&self, module: &str, name: &str) -> bool {
        let has =
            |it: &PackageNames| it.qualified.has(module, name) || it.qualified.is_open(module);
        self.words.has(name) && self.packages.iter().any(has)
    }

    /// Returns the name of a package that mentions `path`, such as `khr::surface` or `cmd_draw`.
    pub fn user_of(&self, path: &str) -> &str {
        let (module, name) = path.split_once("::").unwrap_or(("", path));
        let user = self.packages.iter().find(|package| package.qualified.has(module, name));
        let user = user.or_else(|| self.packages.iter().find(|package| package.words.has(name)));
        user.map_or("the workspace", |package| &package.name)
    }
}

impl PackageNames {
    fn add_source(&mut self, source: &str, modules: &HashSet<String>) {
        self.words.add_source(source);
        self.qualified.add_source(source, modules);
    }
}

/// Reads the package's Rust files, and those outside its folders that `#[path]` or `include!` name.
fn files(package: &Package) -> Result<Vec<SourceFile>> {
    let mut files = scan::package_sources(&package.source_folders)?;
    let mut seen: HashSet<PathBuf> = files.iter().map(|file| file.path.clone()).collect();
    let mut next = 0;
    while let Some(file) = files.get(next) {
        let mut outside = Vec::new();
        for path in
            referenced_files(file).filter(|path| path.is_file() && seen.insert(path.clone()))
        {
            // The modules of `a/mod.rs` are beside it.
            outside.push(if path.ends_with("mod.rs") { path.with_file_name("") } else { path });
        }
        files.extend(scan::package_sources(&outside)?);
        next += 1;
    }
    Ok(files)
}

/// Returns the paths that the file's strings name, if they end in `.rs`.
fn referenced_files(file: &SourceFile) -> impl Iterator<Item = PathBuf> + '_ {
    file.text.match_indices(".rs\"").filter_map(|(at, _)| {
        let (_, literal) = file.text[..at + ".rs".len()].rsplit_once('"')?;
        Some(paths::absolute(&file.path.parent()?.join(literal)))
    })
}
