//! Reads `vk-bindgen.toml`, which keeps a project's options.
//!
//! Each key is a flag of `generate`, apart from `build-script`. Users commit this file, so a key is
//! never removed and never changes its meaning.

mod build;
mod keys;

pub use build::build_from_config;
pub(crate) use keys::{parse_version, BuildSource};

use crate::error::{Error, Result};
use crate::util::text;
use crate::Builder;
use std::ops::Range;
use std::path::{Path, PathBuf};
use toml_edit::ImDocument;

pub(crate) const FILE_NAME: &str = "vk-bindgen.toml";

/// The content of a `vk-bindgen.toml`.
#[derive(Clone)]
pub(crate) struct Config {
    pub path: PathBuf,
    pub text: String,
    /// The options, with their paths joined to the file's folder.
    pub options: Builder,
    /// Where the crate's build script gets vk-bindgen from, if the crate is generated at build time.
    pub build_script: Option<BuildSource>,
}

impl Config {
    pub fn read(path: &Path) -> Result<Self> {
        Self::parse(path, read_toml(path)?)
    }

    /// Parses `text` as the content of the file at `path`, which need not exist.
    pub fn parse(path: &Path, text: String) -> Result<Self> {
        let document = parse_toml(path, &text)?;
        let mut options = crate::builder().cargo_directives(false);
        options.is_from_config = true;
        let mut config =
            Self { path: path.to_owned(), text: text.clone(), options, build_script: None };
        for (key, item) in document.iter() {
            let span = document.key(key).and_then(|key| key.span()).or(item.span());
            keys::apply(&mut config, key, item).map_err(|error| at(error, path, &text, span))?;
        }
        match config.conflict() {
            Some(message) => Err(Error::new(message).in_file(path.display())),
            None => Ok(config),
        }
    }

    /// Returns the folder that the file's paths are relative to.
    pub fn folder(&self) -> &Path {
        self.path.parent().unwrap_or(Path::new(""))
    }

    fn conflict(&self) -> Option<&'static str> {
        let options = &self.options;
        match (&options.crate_dir, &options.out, &self.build_script) {
            (None, None, _) => Some("the key `crate` is missing, which says where the bindings go"),
            (Some(_), Some(_), _) => Some("the keys `crate` and `out` exclude each other"),
            (Some(_), ..) if !matches!(options.chosen_loader(), Ok(None)) => {
                Some("the key `loader` is for a single file; a crate has cargo features instead")
            }
            (None, _, Some(_)) => Some("the key `build-script` needs `crate` instead of `out`"),
            (.., Some(_)) if !options.scanned.is_empty() => Some(
                "`build-script` and `scan` exclude each other, since every edit would rebuild the bindings",
            ),
            (.., Some(_)) if options.profile().is_ok_and(|it| it.adds_to.is_some()) => {
                Some("`build-script` and `add-to` exclude each other; call `add_to` in build.rs")
            }
            _ => None,
        }
    }

    /// Adds this file and a line to an error that quotes one of the file's extensions.
    pub fn locate(&self, error: Error) -> Error {
        let Ok(document) = ImDocument::parse(&*self.text) else { return error };
        let values = ["extension", "exclude"].iter().filter_map(|key| document.get(key));
        let mut entries = values.flat_map(keys::entries);
        let is_quoted = |name: &str| {
            error.message().contains(&format!("`{name}`"))
                || error.message().starts_with(&format!("{name} "))
        };
        match entries.find(|entry| error.file().is_none() && entry.as_str().is_some_and(is_quoted))
        {
            Some(entry) => at(error, &self.path, &self.text, entry.span()),
            None => error,
        }
    }
}

/// Reads any TOML file, with its line endings as they are.
pub(crate) fn read_toml(path: &Path) -> Result<String> {
    String::from_utf8(text::read_bytes(path)?)
        .map_err(|_| Error::new("not valid TOML: the file must be UTF-8").in_file(path.display()))
}

/// Parses any TOML file. A syntax error has the file and the line.
pub(crate) fn parse_toml(path: &Path, text: &str) -> Result<ImDocument<String>> {
    ImDocument::parse(text.to_owned()).map_err(|cause| {
        let message = format!("not valid TOML: {}", cause.message().trim().replace('\n', "; "));
        at(Error::new(message), path, text, cause.span())
    })
}

/// Adds the file, and the line on which `span` starts, to an error.
fn at(error: Error, path: &Path, text: &str, span: Option<Range<usize>>) -> Error {
    let error = error.in_file(path.display());
    match span.and_then(|span| text.as_bytes().get(..span.start)) {
        Some(before) => error.at_line(text::line_after(before)),
        None => error,
    }
}
