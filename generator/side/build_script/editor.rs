//! Gives rust-analyzer the whole selection, while the compiler gets only what the sources use.
//!
//! rust-analyzer alone sets `cfg(rust_analyzer)`. Under it, the scanned file turns its own items off
//! and includes a second file.

use super::record;
use crate::choices::{Part, Parts};
use crate::error::Result;
use crate::pipeline::{self, Rendered, Selected};
use crate::registry::Registry;
use crate::{output, Builder};
use std::path::{Component, Path};
use std::sync::Arc;

/// What is needed to write rust-analyzer's file, once the path of the scanned file is known.
pub(crate) struct EditorFile {
    pub(super) options: Builder,
    /// The registry, if this run has read it already.
    pub(super) registry: Option<Arc<Registry>>,
    /// A checksum of everything that the file depends on. `None` if it could not be computed.
    pub(super) origin: Option<String>,
    /// The scanned bindings, with the names that misspelt words may have meant.
    pub(super) scanned: String,
}

impl EditorFile {
    /// Brings the editor's file beside `path` up to date, and returns what `path` should then hold.
    ///
    /// Returns `None` if there is no such file. A path outside `OUT_DIR` gets none, since the
    /// bindings there may be committed, and must then equal what the command writes.
    pub fn write_beside(&self, path: &Path) -> Result<Option<String>> {
        let whole = path.with_extension("editor.rs");
        let Some(name) = name_in_out_dir(&whole) else { return Ok(None) };
        // Without cargo's directives, the compiler would warn of an unknown `cfg`.
        if self.options.cargo_directives == Some(false) || !self.update(&whole)? {
            return Ok(None);
        }
        super::tell("rustc-check-cfg", "cfg(rust_analyzer)");
        Ok(Some(format!(
            "{}{}\n// The editor gets every name that the sources could use.\n#[cfg(rust_analyzer)]\n\
             include!(concat!(env!(\"OUT_DIR\"), {name:?}));\n",
            hidden_from_editor(&self.scanned),
            absent_parts(&self.options.chosen_parts()?)
        )))
    }

    /// Rewrites the editor's file if it is out of date, and returns whether it exists. Failing to
    /// generate it is not an error: the item at fault may be one that the program does not use.
    fn update(&self, whole: &Path) -> Result<bool> {
        let record_path = whole.with_extension("cache");
        let length = || whole.metadata().map(|file| file.len().to_string()).unwrap_or_default();
        let is_current = record::load(&record_path)
            .is_some_and(|[origin, recorded]| Some(origin) == self.origin && recorded == length())
            && (!whole.exists() || record::is_marked(whole));
        if !is_current {
            match self.render() {
                Ok(rendered) => output::write_file(whole, rendered.content.root())?,
                Err(_) => output::remove_file(whole)?,
            }
            record::mark(whole);
            record::save(&record_path, &[self.origin.as_deref().unwrap_or_default(), &length()]);
        }
        Ok(whole.is_file())
    }

    fn render(&self) -> Result<Rendered> {
        let load = || pipeline::load(&self.options, &mut Vec::new());
        let registry = self.registry.clone().map_or_else(load, Ok)?;
        Selected::widest(&self.options, registry)?.render(&self.options)
    }
}

/// Returns a disabled module for each part that was not asked for. If the program uses such a part, the
/// compiler's error quotes the module's line, whose comment says how to add the part.
fn absent_parts(asked: &Parts) -> String {
    let absent =
        Part::ALL.into_iter().filter(|part| !asked.contains(part) && part.files().next().is_some());
    let module = |part: Part| {
        format!(
            "#[cfg(any())] pub mod {} {{}} // Add `.with(Part::{part:?})` in build.rs.\n",
            part.name()
        )
    };
    absent.map(module).collect()
}

/// Returns the path relative to `OUT_DIR`, such as `/vulkan.editor.rs`.
fn name_in_out_dir(path: &Path) -> Option<String> {
    let parts = path.strip_prefix(super::out_dir()?).ok()?.components().map(|part| match part {
        Component::Normal(name) => Some(format!("/{}", name.to_str()?)),
        _ => None,
    });
    parts.collect()
}

/// Puts a `cfg` on each outermost item. Those are the lines of code that start with a letter.
fn hidden_from_editor(scanned: &str) -> String {
    let mut text = String::with_capacity(scanned.len() + 1024);
    for line in scanned.split_inclusive('\n') {
        if line.starts_with(|first: char| first.is_ascii_lowercase()) {
            text.push_str("#[cfg(not(rust_analyzer))]\n");
        }
        text.push_str(line);
    }
    text
}
