//! `update`: adds the extensions in use to `vk-bindgen.toml`, and writes the bindings.

use super::backup::Backup;
use super::extensions::{self, Missing};
use super::report::{some_of, Report};
use super::sources::Sources;
use super::toml_file::TomlFile;
use super::workspace::{find_upwards, Graph, Workspace};
use super::{build_stub, config_edit, manifest};
use crate::cli::check_report;
use crate::error::{Error, Result};
use crate::output::{self, Files};
use crate::pipeline::{self, Content, Selected};
use crate::select::Request;
use crate::side::config::{Config, FILE_NAME};
use crate::side::scan::GENERATED_MARK;
use crate::Builder;
use std::path::{Path, PathBuf};

/// A cargo project whose bindings are a crate.
pub(super) struct Project {
    pub workspace: Workspace,
    pub config: Config,
    pub crate_dir: PathBuf,
}

pub(crate) fn update(dir: &Path) -> Result<Report> {
    with_config(dir, |config| {
        let Some(project) = Project::open(&config)? else { return regenerate(config.options) };
        let (mut backup, mut report) = (Backup::default(), Report::default());
        let graph = project.resolve(&mut backup)?;
        project.finish(&graph, backup, &mut report)?;
        Ok(report)
    })
}

/// Reports what [`update`] would change, and writes nothing.
pub(crate) fn check(dir: &Path) -> Result<Report> {
    with_config(dir, |config| {
        let Some(project) = Project::open(&config)? else {
            return regenerate(config.options.check());
        };
        let mut report = Report::default();
        let (workspace, has_crate) = (&project.workspace, project.has_crate());
        let graph = if has_crate { workspace.resolve_locked()? } else { None };
        match graph.filter(|_| !project.is_patch() || workspace.locked_ash().is_none()) {
            Some(graph) => {
                for Missing { extension, reason } in project.missing(&graph)? {
                    report.due +=
                        &format!("not in {}: {extension} ({reason})\n", config.path.display());
                }
            }
            None if has_crate => {
                report.due = format!("out of date: {}\n", workspace.lock_file().display())
            }
            None => report.due = format!("missing: {}\n", project.crate_dir.display()),
        }
        // A scan runs cargo, which would bring the lock file up to date.
        if has_crate && (report.due.is_empty() || config.options.scanned.is_empty()) {
            let files = project.files(&config.options, &mut report.warnings)?;
            report.due += &check_report::text(&output::compare_crate(&project.crate_dir, &files)?);
        }
        if !report.due.is_empty() {
            report.done.push("Run `vk-bindgen update`".to_owned());
        }
        Ok(report)
    })
}

fn with_config(dir: &Path, command: impl FnOnce(Config) -> Result<Report>) -> Result<Report> {
    let path = find_upwards(dir, FILE_NAME)?.ok_or_else(|| {
        Error::new(format!(
            "there is no {FILE_NAME} in this folder or above it; run `vk-bindgen init`"
        ))
        .in_file(super::paths::absolute(dir).display())
    })?;
    let config = Config::read(&path)?;
    command(config.clone()).map_err(|error| config.locate(error))
}

/// Runs `generate` with the file's options, for output that no project's sources select.
fn regenerate(options: Builder) -> Result<Report> {
    let destination = options.out.clone().or(options.crate_dir.clone()).unwrap_or_default();
    let bindings = options.generate()?;
    let due = check_report::text(bindings.differences());
    let done = due.is_empty().then(|| format!("{} is up to date", destination.display()));
    Ok(Report { done: Vec::from_iter(done), due, warnings: bindings.warnings().to_vec() })
}

impl Project {
    /// Returns `None` for a single file or an add-on, whose selection is the user's alone.
    fn open(config: &Config) -> Result<Option<Self>> {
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

    fn has_crate(&self) -> bool {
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

    /// Returns the dependency graph, with the bindings in it.
    pub fn resolve(&self, backup: &mut Backup) -> Result<Graph> {
        self.refuse_foreign_folder()?;
        // Cargo needs the crate to list the sources, and the sources decide what is in the crate.
        // A build script's manifest is written first too, since it may name a source that is gone.
        if !self.has_crate() || self.config.build_script.is_some() {
            let mut options = self.config.options.clone();
            options.request = Request { api_version: Some((1, 0)), ..Request::default() };
            options.scanned.clear();
            self.write_crate(&self.files(&options.no_docs(), &mut Vec::new())?, backup)?;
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

        let changed: Vec<&Path> = backup.changed().collect();
        let (config, lock_file) = (&self.config.path, self.workspace.lock_file());
        if changed.contains(&config.as_path()) {
            let mut line =
                format!("{} {}", if is_new { "Wrote" } else { "Updated" }, config.display());
            if !names.is_empty() {
                line += &format!(", adding {}", some_of(&names));
            }
            report.done.push(line);
        }
        if changed.iter().any(|path| path.starts_with(&self.crate_dir)) {
            let when = self
                .config
                .build_script
                .as_ref()
                .map(|_| ", which generates the bindings when it is built");
            report.done.push(format!(
                "Wrote {}{}",
                self.crate_dir.display(),
                when.unwrap_or_default()
            ));
        }
        if changed.contains(&lock_file.as_path()) {
            report.done.push(format!("Updated {}", lock_file.display()));
        }
        if report.done.is_empty() {
            report.done.push(format!("{} is up to date", self.crate_dir.display()));
        }
        backup.discard();
        Ok(())
    }

    fn missing(&self, graph: &Graph) -> Result<Vec<Missing>> {
        let options = &self.config.options;
        // A scan selects what is in use by itself.
        if !options.scanned.is_empty() {
            return Ok(Vec::new());
        }
        let registry = pipeline::load(options, &mut Vec::new())?;
        let sources = Sources::read(&graph.users_of(&self.crate_dir), &registry)?;
        extensions::missing(options, &registry, &sources)
    }

    fn files(&self, options: &Builder, warnings: &mut Vec<String>) -> Result<Files> {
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
