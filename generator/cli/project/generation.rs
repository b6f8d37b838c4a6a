//! The steps that `init` and `update` share: listing the sources, selecting, and writing the crate.

use super::backup::Backup;
use super::extensions::{self, Missing};
use super::report::{some_of, Report};
use super::sources::Sources;
use super::toml_file::TomlFile;
use super::workspace::{Graph, Workspace};
use super::{build_stub, config_edit, manifest};
use crate::error::{Error, Result};
use crate::output::{self, Files};
use crate::pipeline::{self, Content, Selected};
use crate::select::Request;
use crate::side::config::Config;
use crate::side::scan::GENERATED_MARK;
use crate::Builder;
use std::path::{Path, PathBuf};

/// A cargo project whose bindings are a crate.
pub(super) struct Project {
    pub workspace: Workspace,
    pub config: Config,
    pub crate_dir: PathBuf,
}

impl Project {
    /// Opens the project that `config` describes. Returns `None` for a single file or an add-on, to
    /// whose selection `update` adds nothing.
    pub fn open(config: &Config) -> Result<Option<Self>> {
        if config.options.profile()?.adds_to.is_some() {
            return Ok(None);
        }
        let Some(crate_dir) = config.options.crate_dir.clone() else { return Ok(None) };
        let project = Self {
            workspace: Workspace::find(config.folder())?,
            config: config.clone(),
            crate_dir,
        };
        let root = TomlFile::read(&project.workspace.manifest())?;
        if project.is_patch() && !manifest::has_patch(&root, &project.crate_dir)? {
            let message = "ash is not patched here; run `vk-bindgen init` to add the patch";
            return Err(Error::new(message).in_file(root.path.display()));
        }
        Ok(Some(project))
    }

    /// Returns whether the crate replaces ash through `[patch]`.
    pub fn is_patch(&self) -> bool {
        let options = &self.config.options;
        matches!(options.chosen_compat(), Ok(Some(_)))
            && options.package.name.as_deref().is_none_or(|name| name == "ash")
    }

    pub fn has_crate(&self) -> bool {
        self.crate_dir.join("Cargo.toml").is_file()
    }

    /// Fails if the crate's folder has files, but no manifest that vk-bindgen wrote.
    fn refuse_foreign_folder(&self) -> Result<()> {
        let manifest =
            std::fs::read_to_string(self.crate_dir.join("Cargo.toml")).unwrap_or_default();
        let entries = std::fs::read_dir(&self.crate_dir).into_iter().flatten().flatten();
        // A folder that git ignores may still have a `.gitignore` or a `.gitkeep`.
        let visible = entries
            .map(|entry| entry.file_name())
            .filter(|name| !name.as_encoded_bytes().starts_with(b"."));
        match visible.min() {
            Some(name) if !manifest.contains(GENERATED_MARK) => Err(Error::new(
                "vk-bindgen did not write this; empty the folder, or choose another with `init --crate`",
            )
            .in_file(self.crate_dir.join(name).display())),
            _ => Ok(()),
        }
    }

    /// Returns the dependency graph, after writing a first version of the crate if cargo needs one.
    pub fn resolve(&self, backup: &mut Backup) -> Result<Graph> {
        self.refuse_foreign_folder()?;
        let mut options = self.config.options.clone().no_docs();
        if self.config.build_script.is_some() {
            // The old manifest may name a source of vk-bindgen that is gone.
            self.write_crate(&self.files(&options, &mut Vec::new())?, backup)?;
        } else if !self.has_crate() {
            // Cargo needs a crate to list the sources, which decide what is in it. The smallest will do.
            options.request = Request { api_version: Some((1, 0)), ..Request::default() };
            options.scanned.clear();
            self.write_crate(&self.files(&options, &mut Vec::new())?, backup)?;
        }
        backup.save(&self.workspace.lock_file())?;
        self.graph()
    }

    /// Returns the dependency graph once the crate exists, and brings the lock file up to date.
    pub fn graph(&self) -> Result<Graph> {
        if self.is_patch() {
            self.workspace.resolve_patched(&self.crate_dir)
        } else {
            self.workspace.resolve()
        }
    }

    /// Writes `vk-bindgen.toml` and the crate, and keeps every change that `backup` has recorded.
    pub fn finish(mut self, graph: &Graph, mut backup: Backup, report: &mut Report) -> Result<()> {
        let missing = self.missing(graph)?;
        let names: Vec<&str> = missing.iter().map(|missing| missing.extension.as_str()).collect();
        if !names.is_empty() {
            self.config = config_edit::with_extensions(&self.config, &names)?;
        }
        let is_new = !self.config.path.exists();
        backup.write(&self.config.path, &self.config.text)?;
        let files = self.files(&self.config.options, &mut report.warnings)?;
        if self.write_crate(&files, &mut backup)?.contains(&self.crate_dir.join("Cargo.toml")) {
            self.graph()?;
        }
        report.done.extend(self.describe(&backup.changed().collect::<Vec<_>>(), is_new, &names));
        if report.done.is_empty() {
            report.done.push(format!("{} is up to date", self.crate_dir.display()));
        }
        backup.discard();
        Ok(())
    }

    /// Returns a line each for `vk-bindgen.toml`, the crate and the lock file, if it has changed.
    fn describe(&self, changed: &[&Path], is_new: bool, added: &[&str]) -> Vec<String> {
        let adding =
            if added.is_empty() { String::new() } else { format!(", adding {}", some_of(added)) };
        let at_build_time = match self.config.build_script {
            Some(_) => ", which generates the bindings when it is built",
            None => "",
        };
        let lines = [
            (if is_new { "Wrote" } else { "Updated" }, &self.config.path, &*adding),
            ("Wrote", &self.crate_dir, at_build_time),
            ("Updated", &self.workspace.lock_file(), ""),
        ];
        let lines =
            lines.iter().filter(|(_, path, _)| changed.iter().any(|it| it.starts_with(path)));
        lines.map(|(verb, path, rest)| format!("{verb} {}{rest}", path.display())).collect()
    }

    /// Returns the extensions that are in use and not in `vk-bindgen.toml`.
    pub fn missing(&self, graph: &Graph) -> Result<Vec<Missing>> {
        let options = &self.config.options;
        // With a scan, the generator finds the extensions in use by itself.
        if !options.scanned.is_empty() {
            return Ok(Vec::new());
        }
        let registry = pipeline::load(options, &mut Vec::new())?;
        let sources = Sources::read(&graph.users_of(&self.crate_dir), &registry)?;
        extensions::missing(options, &registry, &sources)
    }

    /// Returns the crate's files for these options.
    pub fn files(&self, options: &Builder, warnings: &mut Vec<String>) -> Result<Files> {
        let mut options = options.clone();
        options.no_docs |= self.config.build_script.is_some();
        let rendered = Selected::new(&options)?.render(&options)?;
        warnings.extend(rendered.warnings);
        match (rendered.content, &self.config.build_script) {
            (Content::Crate(files), None) => Ok(files),
            (Content::Crate(files), Some(source)) => {
                build_stub::files(&self.config, source, &self.crate_dir, &files)
            }
            (Content::File(_), _) => unreachable!("a project's options have a crate's folder"),
        }
    }

    /// Writes the crate, and returns the files that this changed.
    fn write_crate(&self, files: &Files, backup: &mut Backup) -> Result<Vec<PathBuf>> {
        let differences = output::compare_crate(&self.crate_dir, files)?;
        let changed: Vec<PathBuf> =
            differences.into_iter().map(|difference| difference.path).collect();
        changed.iter().try_for_each(|path| backup.save(path))?;
        if !changed.is_empty() {
            output::write_crate(&self.crate_dir, files)?;
        }
        Ok(changed)
    }
}
