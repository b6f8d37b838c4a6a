//! Asks cargo about a workspace, and brings its lock file up to date.

use super::paths;
use super::toml_file::TomlFile;
use crate::error::{Error, Result};
use crate::side::scan::cargo::{self, is_of_kind, list};
use serde_json::Value;
use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};

pub(super) struct Workspace {
    pub root: PathBuf,
    /// The manifest of each member.
    pub members: Vec<PathBuf>,
    /// The manifest of the member that the command was run in, or of the only member.
    pub current: Option<PathBuf>,
}

/// The packages of a workspace and all its dependencies.
pub(super) struct Graph {
    pub packages: Vec<Package>,
}

pub(super) struct Package {
    id: String,
    pub name: String,
    pub version: String,
    pub folder: PathBuf,
    pub is_member: bool,
    /// The folders that hold its Rust code. For a dependency, that is only its library's.
    pub source_folders: Vec<PathBuf>,
    pub build_script: Option<PathBuf>,
    dependencies: Vec<String>,
}

/// Returns the file called `name` in `dir`, or else in the nearest folder above it.
pub(super) fn find_upwards(dir: &Path, name: &str) -> Result<Option<PathBuf>> {
    std::fs::read_dir(dir.join(".")).map_err(|cause| Error::io("open the folder", dir, &cause))?;
    let found =
        paths::absolute(dir).ancestors().map(|outer| outer.join(name)).find(|path| path.is_file());
    Ok(found.map(|path| paths::shortest(&path)))
}

impl Workspace {
    /// Finds the workspace around `dir`. This writes nothing, and needs no network.
    pub fn find(dir: &Path) -> Result<Self> {
        let nearest = find_upwards(dir, "Cargo.toml")?.ok_or_else(|| {
            Error::new("there is no Cargo.toml in this folder or above it; make a project with `cargo new`")
                .in_file(paths::absolute(dir).display())
        })?;
        // Reports a syntax error with its line, before cargo fails on it.
        TomlFile::read(&nearest)?;
        let metadata = cargo::metadata(&paths::absolute(&nearest), &["--no-deps"])?;
        let members = list(&metadata["packages"]).iter().map(|member| &member["manifest_path"]);
        let members: Vec<PathBuf> =
            members.map(|manifest| paths::shortest(&path(manifest))).collect();
        let current =
            members.iter().find(|&member| *member == nearest || members.len() == 1).cloned();
        Ok(Self { root: paths::shortest(&path(&metadata["workspace_root"])), members, current })
    }

    pub fn manifest(&self) -> PathBuf {
        self.root.join("Cargo.toml")
    }

    pub fn lock_file(&self) -> PathBuf {
        self.root.join("Cargo.lock")
    }

    /// Returns the dependency graph. Cargo updates the lock file if it must.
    pub fn resolve(&self) -> Result<Graph> {
        self.preferring_offline(|flags| cargo::metadata(&self.manifest(), flags)).map(Graph::new)
    }

    /// Returns the dependency graph, or `None` if cargo would have to write the lock file for it.
    pub fn resolve_locked(&self) -> Result<Option<Graph>> {
        if !self.lock_file().exists() {
            return Ok(None);
        }
        self.preferring_offline(|flags| {
            match cargo::metadata(&self.manifest(), &[flags, &["--locked"]].concat()) {
                Err(error) if error.message().contains("--locked was passed") => Ok(None),
                metadata => metadata.map(Graph::new).map(Some),
            }
        })
    }

    /// Returns the version of the published ash 0.38, if the lock file still has it.
    pub fn locked_ash(&self) -> Option<String> {
        let lock = TomlFile::read(&self.lock_file()).ok()?;
        let version = lock.get(&["package"])?.as_array_of_tables()?.iter().find_map(|package| {
            let text = |key| package.get(key)?.as_str();
            let is_published = !text("source")?.starts_with("git+");
            text("version").filter(|version| {
                text("name") == Some("ash") && is_published && version.starts_with("0.38.")
            })
        });
        version.map(str::to_owned)
    }

    /// Returns the dependency graph with the patch in `dir` in place of the published ash.
    pub fn resolve_patched(&self, dir: &Path) -> Result<Graph> {
        self.preferring_offline(|flags| {
            // Cargo does not take a patch for a package that is already locked.
            if let Some(version) = self.locked_ash() {
                let package = format!("--package=ash@{version}");
                cargo::run(&self.manifest(), "update", &[flags, &[&package]].concat())?;
            }
            let metadata = cargo::metadata(&self.manifest(), flags)?;
            // Cargo succeeds even if it cannot resolve the patch.
            if self.locked_ash().is_some() {
                let message = "cargo keeps the published ash, since it cannot get this crate's \
                               dependencies, such as libloading; is cargo offline, or are they not vendored?";
                return Err(Error::new(message).in_file(dir.display()));
            }
            Ok(Graph::new(metadata))
        })
    }

    /// Tries `command` without the network first, and then with it.
    ///
    /// Without a lock file the order is reversed, since cargo would otherwise lock whatever old
    /// versions are cached.
    fn preferring_offline<T>(&self, command: impl Fn(&[&str]) -> Result<T>) -> Result<T> {
        if self.lock_file().exists() {
            command(&["--offline"]).or_else(|_| command(&[]))
        } else {
            command(&[]).or_else(|online| command(&["--offline"]).map_err(|_| online))
        }
    }
}

impl Graph {
    fn new(metadata: Value) -> Self {
        let nodes = list(&metadata["resolve"]["nodes"]).iter();
        let mut dependencies: HashMap<String, Vec<String>> = nodes
            .map(|node| (text(&node["id"]), list(&node["dependencies"]).iter().map(text).collect()))
            .collect();
        let package = |package: &Value| {
            let is_member = list(&metadata["workspace_members"]).contains(&package["id"]);
            let folder_of = |file: &Value| path(file).parent().map(Path::to_owned);
            let (folder, targets) =
                (folder_of(&package["manifest_path"])?, list(&package["targets"]));
            let compiled = targets.iter().filter(|target| is_member || is_of_kind(target, "lib"));
            let mut source_folders = Vec::from_iter(is_member.then(|| folder.clone()));
            source_folders.extend(compiled.filter_map(|target| folder_of(&target["src_path"])));
            let build_script = targets.iter().find(|target| is_of_kind(target, "custom-build"));
            Some(Package {
                id: text(&package["id"]),
                name: text(&package["name"]),
                version: text(&package["version"]),
                folder,
                is_member,
                source_folders,
                build_script: build_script.map(|target| path(&target["src_path"])),
                dependencies: dependencies.remove(&text(&package["id"])).unwrap_or_default(),
            })
        };
        Self { packages: list(&metadata["packages"]).iter().filter_map(package).collect() }
    }

    /// Returns the packages that depend directly on `package`.
    pub fn dependants<'a>(&'a self, package: &'a Package) -> impl Iterator<Item = &'a Package> {
        self.packages.iter().filter(|other| other.dependencies.contains(&package.id))
    }

    /// Returns the packages that depend on the crate in `dir`, members first.
    ///
    /// Indirect dependants count too, since a library may re-export the bindings.
    pub fn users_of(&self, dir: &Path) -> Vec<&Package> {
        let dir = paths::absolute(dir);
        let mut pending = Vec::from_iter(self.packages.iter().filter(|it| it.folder == dir));
        let mut ids = HashSet::new();
        while let Some(package) = pending.pop() {
            pending.extend(self.dependants(package).filter(|user| ids.insert(&user.id)));
        }
        let mut users = Vec::from_iter(self.packages.iter().filter(|it| ids.contains(&it.id)));
        users.sort_by_key(|user| !user.is_member);
        users
    }
}

fn text(value: &Value) -> String {
    value.as_str().unwrap_or_default().to_owned()
}

fn path(value: &Value) -> PathBuf {
    text(value).into()
}
