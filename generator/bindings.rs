//! The result of a run, and what can be done with it.

use crate::choices::OutputKind;
use crate::emit;
use crate::error::{Error, Result};
use crate::output::{self, Difference, Files, Provenance};
use crate::pipeline::Selected;
use crate::{Builder, Loader};
use std::fmt;
use std::path::{Path, PathBuf};

/// Generated code. `Display` gives the single file, or a crate's `lib.rs`.
pub struct Bindings {
    content: Content,
    warnings: Vec<String>,
    inputs: Vec<PathBuf>,
    differences: Vec<Difference>,
}

enum Content {
    File(String),
    Crate(Files),
}

impl Bindings {
    pub(crate) fn generate(options: &Builder) -> Result<Self> {
        check_options(options)?;
        let mut bindings = Self::render(options)?;
        bindings.refuse_to_replace_input(options)?;
        match (&bindings.content, options.out.as_ref().or(options.crate_dir.as_ref())) {
            (_, None) => {}
            (Content::File(text), Some(path)) if options.check => {
                bindings.differences.extend(output::compare_file(path, text)?);
                bindings.inputs.push(path.clone());
            }
            (Content::File(text), Some(path)) => output::write_file(path, text)?,
            (Content::Crate(files), Some(dir)) if options.check => {
                bindings.differences = output::compare_crate(dir, files)?;
                bindings.inputs.extend(files.keys().map(|name| dir.join(name)));
            }
            (Content::Crate(files), Some(dir)) => output::write_crate(dir, files)?,
        }
        if options.cargo_directives.unwrap_or_else(is_build_script) {
            bindings.tell_cargo();
        }
        Ok(bindings)
    }

    fn render(options: &Builder) -> Result<Self> {
        let selected = Selected::new(options)?;
        let features = selected.features();
        let api = selected.lower(&features)?;
        let prose = selected.prose(options)?;
        let docs = (!options.no_docs).then(|| selected.docs(&api, prose.as_ref()));

        let nodes = emit::emit(emit::Input {
            registry: &selected.registry,
            api: &api,
            docs: docs.as_ref(),
            kind: selected.kind,
            format: output::format,
        });

        let provenance = Provenance {
            registry: &selected.registry,
            selection: &selected.selection,
            request: &options.request,
            profile: selected.profile,
            prose_holders: prose.as_ref().map(|prose| &prose.copyright_holders[..]),
        };
        let content = if selected.kind == OutputKind::Crate {
            let may_link = !api.core.is_empty()
                && selected.words.as_ref().is_none_or(|words| words.has("linked"));
            let shape = output::CrateShape {
                features: &features,
                has_commands: !api.core.is_empty(),
                may_link,
                has_docs: !options.no_docs,
                parts: &api.parts,
                default_parts: &options.chosen_parts()?,
            };
            Content::Crate(output::crate_files(nodes, &options.package, &provenance, &shape))
        } else {
            Content::File(output::single_file(nodes, &provenance))
        };
        let (mut warnings, mut inputs) =
            ([selected.warnings(), api.warnings.clone()].concat(), selected.inputs.clone());
        if options.chosen_loader()?.is_some_and(|loader| loader != Loader::None)
            && api.core.is_empty()
        {
            warnings.push(
                "the selection has no commands, so there is no `Entry` to load; add --api-version"
                    .to_owned(),
            );
        }
        if let Some(prose) = &prose {
            warnings.extend(prose.warning.clone());
            inputs.extend(prose.files.iter().cloned());
        }
        Ok(Self { content, warnings, inputs, differences: Vec::new() })
    }

    /// Writes the single file in one step. A file that already has this content is left untouched.
    pub fn write_to_file(&self, path: impl AsRef<Path>) -> Result<()> {
        match &self.content {
            Content::File(text) => output::write_file(path.as_ref(), text),
            Content::Crate(_) => {
                Err(Error::new("these bindings are a crate; leave `crate_dir` out to get one file"))
            }
        }
    }

    /// What was left out or assumed, and why.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// The files and folders that the output depends on, and after [`Builder::check`] those compared.
    pub fn inputs(&self) -> &[PathBuf] {
        &self.inputs
    }

    /// After [`Builder::check`], the files that are changed, missing or stale.
    pub fn differences(&self) -> &[Difference] {
        &self.differences
    }

    /// A source that was only found in a scanned folder may be a placeholder for the output.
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
                Err(Error::new("--out would replace this input").in_file(input.display()))
            }
            None => Ok(()),
        }
    }

    fn tell_cargo(&self) {
        // Without any such line, cargo would run the script again whenever a file of the package changes.
        let script = if Path::new("build.rs").exists() { "build.rs" } else { "Cargo.toml" };
        let one_line = |text: &str| text.replace(['\n', '\r'], " ");
        println!("cargo:rerun-if-changed={script}");
        self.inputs.iter().for_each(|path| {
            println!("cargo:rerun-if-changed={}", one_line(&path.to_string_lossy()))
        });
        self.warnings.iter().for_each(|warning| println!("cargo:warning={}", one_line(warning)));
    }
}

fn is_build_script() -> bool {
    ["OUT_DIR", "HOST", "TARGET"].iter().all(|name| std::env::var_os(name).is_some())
}

fn check_options(options: &Builder) -> Result<()> {
    let conflict = match options.output_kind()? {
        OutputKind::Crate if options.out.is_some() => "--out and --crate exclude each other",
        OutputKind::Crate if options.chosen_loader()?.is_some() => {
            "--loader is for a single file; a crate has the cargo features `loaded` and `linked`"
        }
        OutputKind::File(_) if options.package != output::Package::default() => {
            "the crate's name, version, repository and authors need --crate"
        }
        OutputKind::File(_) if options.check && options.out.is_none() => {
            "--check needs --out or --crate, to have something to compare with"
        }
        OutputKind::Crate | OutputKind::File(_) => return options.package.check(),
    };
    Err(Error::new(conflict))
}

impl fmt::Display for Bindings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match &self.content {
            Content::File(text) => text,
            Content::Crate(files) => &files["src/lib.rs"],
        })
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
