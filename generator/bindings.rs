//! The result of a run, and what can be done with it.

use crate::choices::OutputKind;
use crate::error::{Error, ErrorKind, OfKind, Result};
use crate::output::{self, Difference};
use crate::pipeline::{self, Content, Rendered, Selected};
use crate::side::build_script::{self, EditorFile};
use crate::Builder;
use std::borrow::Cow;
use std::fmt;
use std::path::{Path, PathBuf};

/// Generated code. `Display` gives the single file, or a crate's `lib.rs`.
pub struct Bindings {
    content: Content,
    /// What was selected, in one line.
    pub(crate) summary: String,
    warnings: Vec<String>,
    inputs: Vec<PathBuf>,
    differences: Vec<Difference>,
    /// Set if a build script generated a single file from a scan.
    editor: Option<EditorFile>,
}

impl Bindings {
    pub(crate) fn generate(options: &Builder) -> Result<Self> {
        check_options(options)?;
        let (kind, out_dir) = (options.output_kind()?, build_script::out_dir());
        let (Rendered { content, summary, warnings, inputs }, editor) = match (kind, &out_dir) {
            (OutputKind::File(_), Some(out_dir)) if !options.scanned.is_empty() => {
                let (rendered, editor) = build_script::render_scanned(options, out_dir)?;
                (rendered, Some(editor))
            }
            _ => (render(options)?, None),
        };
        let mut bindings =
            Self { content, summary, warnings, inputs, differences: Vec::new(), editor };
        bindings.deliver(options).of_kind(ErrorKind::Output)?;
        if options.cargo_directives.unwrap_or(out_dir.is_some()) {
            build_script::tell_cargo(kind, &bindings.inputs, &bindings.warnings);
        }
        Ok(bindings)
    }

    /// Writes to the file or folder that the options name, or compares with it.
    fn deliver(&mut self, options: &Builder) -> Result<()> {
        self.refuse_to_replace_input(options)?;
        match (&self.content, options.out.as_ref().or(options.crate_dir.as_ref())) {
            (_, None) => {}
            (Content::File(_), Some(path)) if options.check => {
                let difference = output::compare_file(path, &self.text_for(path)?)?;
                self.differences.extend(difference);
                self.inputs.push(path.clone());
            }
            (Content::File(_), Some(path)) => self.write_to_file(path)?,
            (Content::Crate(files), Some(dir)) if options.check => {
                self.differences = output::compare_crate(dir, files)?;
                self.inputs.extend(files.keys().map(|name| dir.join(name)));
            }
            (Content::Crate(files), Some(dir)) => output::write_crate(dir, files)?,
        }
        Ok(())
    }

    /// Writes the single file in one step. A file that already has this content is left untouched.
    ///
    /// When a build script writes scanned bindings into `OUT_DIR`, a second file beside them gives
    /// rust-analyzer the names that the sources do not use yet.
    pub fn write_to_file(&self, path: impl AsRef<Path>) -> Result<()> {
        output::write_file(path.as_ref(), &self.text_for(path.as_ref())?)
    }

    fn text_for(&self, path: &Path) -> Result<Cow<'_, str>> {
        let Content::File(text) = &self.content else {
            return Err(Error::new(
                "these bindings are a crate; leave `Builder::crate_dir` out to get one file",
            ));
        };
        let linked = self.editor.as_ref().map(|editor| editor.write_beside(path)).transpose()?;
        Ok(linked.flatten().map_or(Cow::Borrowed(text), Cow::Owned))
    }

    /// Returns the warnings: what was left out or assumed, and why.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// Returns the files and folders that the output depends on. After [`Builder::check`], these include
    /// the files that were compared.
    pub fn inputs(&self) -> &[PathBuf] {
        &self.inputs
    }

    /// Returns the files that [`Builder::check`] found changed, missing or stale.
    pub fn differences(&self) -> &[Difference] {
        &self.differences
    }

    /// Fails if the output would overwrite an input.
    ///
    /// A `.rs` file that was only found in a scanned folder may be replaced: it is likely to be an
    /// empty file that was made to hold the output.
    fn refuse_to_replace_input(&self, options: &Builder) -> Result<()> {
        let Some(out) = options.out.as_ref().and_then(|out| out.canonicalize().ok()) else {
            return Ok(());
        };
        let is_named = |input: &Path| {
            options.scanned.contains(input) || input.extension().is_none_or(|kind| kind != "rs")
        };
        let is_out = |input: &Path| input.canonicalize().is_ok_and(|input| input == out);
        match self.inputs.iter().find(|input| is_named(input) && input.is_file() && is_out(input)) {
            Some(input) => {
                Err(Error::new("`Builder::out` would replace this input").in_file(input.display()))
            }
            None => Ok(()),
        }
    }
}

fn render(options: &Builder) -> Result<Rendered> {
    let selected = match (Selected::new(options), &options.crate_dir) {
        (Err(error), Some(dir)) if is_about_manifest(&error) && !options.check => {
            select_for_new_crate(options, dir).ok_or(error)??
        }
        (selected, _) => selected?,
    };
    selected.render(options)
}

fn is_about_manifest(error: &Error) -> bool {
    error.kind() == ErrorKind::Scan && error.file().is_some_and(|file| file.ends_with("Cargo.toml"))
}

/// Scans a workspace for a crate that is being written for the first time.
///
/// Cargo cannot list a workspace's sources while its manifest names a crate that does not exist yet.
/// So an unscanned crate with the same name, version and features is written there during the scan.
fn select_for_new_crate(options: &Builder, dir: &Path) -> Option<Result<Selected>> {
    if dir.join("Cargo.toml").exists() {
        return None;
    }
    let quick = options.clone().no_docs();
    let widest = Selected::widest(&quick, pipeline::load(&quick, &mut Vec::new()).ok()?).ok()?;
    let Content::Crate(files) = widest.render(&quick).ok()?.content else { return None };
    output::with_temporary_crate(dir, &files, || Selected::new(options)).ok()
}

fn check_options(options: &Builder) -> Result<()> {
    options.chosen_parts()?;
    let conflict = match options.output_kind()? {
        OutputKind::Crate if options.out.is_some() => "`Builder::out` and `Builder::crate_dir` exclude each other",
        OutputKind::Crate if options.chosen_loader()?.is_some() => {
            "`Builder::loader` is for a single file; a crate has the cargo features `loaded` and `linked`"
        }
        OutputKind::File(_) if options.package != output::Package::default() => {
            "the crate's name, version, repository and authors need `Builder::crate_dir`"
        }
        OutputKind::File(_) if options.check && options.out.is_none() => {
            "`Builder::check` needs `Builder::out` or `Builder::crate_dir`, to have something to compare with"
        }
        OutputKind::Crate | OutputKind::File(_) => return options.package.check(),
    };
    Err(Error::new(conflict))
}

impl fmt::Display for Bindings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.content.root())
    }
}

impl fmt::Debug for Bindings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Bindings")
            .field("warnings", &self.warnings)
            .field("inputs", &self.inputs)
            .finish_non_exhaustive()
    }
}
