//! The library's options, one method for each flag.

use crate::choices::{OutputKind, Parts};
use crate::error::{excerpt, Error, Result};
use crate::lower::Profile;
use crate::output::Package;
use crate::select::Request;
use crate::{Api, Bindings, Compat, Loader, Part};
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

/// The options of the generator. [`Builder::generate`] reports any mistake in them.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Builder {
    pub(crate) registry: Option<PathBuf>,
    pub(crate) spec: Option<PathBuf>,
    pub(crate) request: Request,
    pub(crate) scanned: BTreeSet<PathBuf>,
    pub(crate) foreign_types: BTreeMap<String, String>,
    pub(crate) out: Option<PathBuf>,
    pub(crate) crate_dir: Option<PathBuf>,
    pub(crate) package: Package,
    pub(crate) no_docs: bool,
    pub(crate) check: bool,
    pub(crate) cargo_directives: Option<bool>,
    /// Whether the options come from `vk-bindgen.toml`, so that `vk-bindgen update` regenerates.
    pub(crate) is_from_config: bool,
    parts: Vec<String>,
    api: Option<String>,
    loader: Option<String>,
    compat: Option<String>,
    add_to: Option<String>,
}

impl Builder {
    /// Reads this `vk.xml`, or the one in this folder: an SDK, a Vulkan-Headers or a Vulkan-Docs checkout.
    /// `video.xml` is looked for beside it.
    pub fn registry(mut self, path: impl AsRef<Path>) -> Self {
        self.registry = Some(path.as_ref().to_owned());
        self
    }

    /// Adds the specification's prose from a Vulkan-Docs checkout. Needs the cargo feature `spec`.
    pub fn spec(mut self, dir: impl AsRef<Path>) -> Self {
        self.spec = Some(dir.as_ref().to_owned());
        self
    }

    /// Chooses the [`Api`], also by name: `vulkan`, the default, or `vulkansc`.
    pub fn api(mut self, api: impl AsRef<str>) -> Self {
        self.api = Some(api.as_ref().to_owned());
        self
    }

    /// Selects the core API up to that version.
    pub fn api_version(mut self, major: u32, minor: u32) -> Self {
        self.request.api_version = Some((major, minor));
        self
    }

    /// Selects extensions and what they depend on. Takes comma lists and `*` patterns.
    pub fn extension(mut self, names: impl AsRef<str>) -> Self {
        self.request.extensions.extend(split_names(names.as_ref()));
        self
    }

    /// Leaves extensions out. Takes comma lists and `*` patterns.
    pub fn exclude(mut self, names: impl AsRef<str>) -> Self {
        self.request.excluded.extend(split_names(names.as_ref()));
        self
    }

    /// Keeps only what the Rust sources under `path` use.
    ///
    /// A `Cargo.toml` stands for its workspace and the dependencies that use the bindings, which
    /// needs the cargo feature `cargo-metadata`.
    pub fn scan(mut self, path: impl AsRef<Path>) -> Self {
        self.scanned.insert(path.as_ref().to_owned());
        self
    }

    /// Gives the Rust type of a foreign C type, which must be `Copy`, `Debug` and valid as zero.
    pub fn foreign_type(mut self, c_name: impl AsRef<str>, rust_type: impl AsRef<str>) -> Self {
        self.foreign_types.insert(c_name.as_ref().to_owned(), rust_type.as_ref().to_owned());
        self
    }

    /// Makes [`Self::generate`] write one file.
    pub fn out(mut self, path: impl AsRef<Path>) -> Self {
        self.out = Some(path.as_ref().to_owned());
        self
    }

    /// Makes [`Self::generate`] write a whole crate. This is `--crate`, which Rust does not allow
    /// as a name.
    pub fn crate_dir(mut self, dir: impl AsRef<Path>) -> Self {
        self.crate_dir = Some(dir.as_ref().to_owned());
        self
    }

    /// Sets the crate's name. The default is `vk-bindings`.
    pub fn crate_name(mut self, name: impl AsRef<str>) -> Self {
        self.package.name = Some(name.as_ref().to_owned());
        self
    }

    /// Sets the crate's version, `0.1.0` by default. The registry's release is added as build metadata.
    pub fn crate_version(mut self, version: impl AsRef<str>) -> Self {
        self.package.version = Some(version.as_ref().to_owned());
        self
    }

    /// Sets the URL of the crate's repository.
    pub fn crate_repository(mut self, url: impl AsRef<str>) -> Self {
        self.package.repository = Some(url.as_ref().to_owned());
        self
    }

    /// Adds an author to the crate.
    pub fn crate_author(mut self, author: impl AsRef<str>) -> Self {
        self.package.authors.push(author.as_ref().to_owned());
        self
    }

    /// Chooses how a single file finds Vulkan: a [`Loader`] or its name, `none`, `dynamic` or `linked`.
    pub fn loader(mut self, loader: impl AsRef<str>) -> Self {
        self.loader = Some(loader.as_ref().to_owned());
        self
    }

    /// Makes the output a stand-in for another crate: a [`Compat`] or its name, `ash-0.38`.
    pub fn compat(mut self, compat: impl AsRef<str>) -> Self {
        self.compat = Some(compat.as_ref().to_owned());
        self
    }

    /// Makes the output an add-on, which has only what a published crate lacks, on that crate's types.
    /// Takes a [`Compat`] or its name, `ash-0.38`.
    pub fn add_to(mut self, base: impl AsRef<str>) -> Self {
        self.add_to = Some(base.as_ref().to_owned());
        self
    }

    /// Adds an optional [`Part`], or those in a comma list of names. In a crate it turns the part's
    /// cargo feature on by default.
    pub fn with(mut self, parts: impl AsRef<str>) -> Self {
        self.parts.extend(split_names(parts.as_ref()));
        self
    }

    /// Leaves the documentation out.
    pub fn no_docs(mut self) -> Self {
        self.no_docs = true;
        self
    }

    /// Makes [`Self::generate`] write nothing; [`Bindings::differences`] tells what would change.
    pub fn check(mut self) -> Self {
        self.check = true;
        self
    }

    /// Sets whether to print cargo's directives: the inputs to watch, and the warnings. By default they
    /// are printed in a build script.
    pub fn cargo_directives(mut self, print: bool) -> Self {
        self.cargo_directives = Some(print);
        self
    }

    /// Generates the bindings, and writes them if [`Self::out`] or [`Self::crate_dir`] says where.
    pub fn generate(self) -> Result<Bindings> {
        Bindings::generate(&self)
    }

    pub(crate) fn chosen_api(&self) -> Result<Api> {
        Ok(choose("API", &self.api, &[Api::Vulkan, Api::VulkanSc])?.unwrap_or_default())
    }

    pub(crate) fn chosen_loader(&self) -> Result<Option<Loader>> {
        choose("loader", &self.loader, &[Loader::None, Loader::Dynamic, Loader::Linked])
    }

    pub(crate) fn chosen_parts(&self) -> Result<Parts> {
        let mut parts = Parts::new();
        for name in &self.parts {
            parts.extend(choose("part", &Some(name.clone()), &Part::ALL)?);
        }
        parts.sort();
        parts.dedup();
        Ok(parts)
    }

    pub(crate) fn output_kind(&self) -> Result<OutputKind> {
        Ok(match self.crate_dir {
            Some(_) => OutputKind::Crate,
            None => OutputKind::File(self.chosen_loader()?.unwrap_or_default()),
        })
    }

    pub(crate) fn chosen_compat(&self) -> Result<Option<Compat>> {
        choose("crate to stand in for", &self.compat, &[Compat::Ash038])
    }

    /// Returns the profile for the kind of output, after checking that the options suit an add-on.
    pub(crate) fn profile(&self) -> Result<&'static Profile> {
        let Some(base) = choose("crate to add to", &self.add_to, &[Compat::Ash038])? else {
            return Ok(Profile::of(self.chosen_compat()?));
        };
        let (option, reason) = if self.compat.is_some() {
            ("compat", "a stand-in replaces ash, and an add-on builds on it")
        } else if self.loader.is_some() {
            ("loader", "ash's `Entry` finds Vulkan, so choose with ash's cargo features")
        } else if !self.parts.is_empty() {
            ("with", "the parts implement traits for Vulkan's types, which here belong to ash")
        } else if self.chosen_api()? != Api::Vulkan {
            ("api", "ash has the types of Vulkan, not those of Vulkan SC")
        } else {
            return Ok(Profile::of_add_on(base));
        };
        Err(Error::new(format!("`Builder::{option}` cannot go with `Builder::add_to`: {reason}")))
    }
}

/// Splits a comma list. An empty string gives one empty name, which is refused later, since an empty
/// `Vec` would select everything.
fn split_names(list: &str) -> Vec<String> {
    let names: Vec<String> =
        list.split(',').map(str::trim).filter(|name| !name.is_empty()).map(str::to_owned).collect();
    if names.is_empty() {
        vec![String::new()]
    } else {
        names
    }
}

fn choose<T: AsRef<str> + Copy>(
    what: &str,
    given: &Option<String>,
    choices: &[T],
) -> Result<Option<T>> {
    let Some(given) = given else { return Ok(None) };
    choices.iter().find(|choice| choice.as_ref() == given).map(|&choice| Some(choice)).ok_or_else(
        || {
            let names: Vec<&str> = choices.iter().map(AsRef::as_ref).collect();
            Error::new(format!(
                "`{}` is not a known {what}; the choices are {}",
                excerpt(given),
                names.join(", ")
            ))
        },
    )
}

impl AsRef<str> for Api {
    fn as_ref(&self) -> &str {
        self.name()
    }
}

impl AsRef<str> for Part {
    fn as_ref(&self) -> &str {
        self.name()
    }
}

impl AsRef<str> for Loader {
    fn as_ref(&self) -> &str {
        match self {
            Self::None => "none",
            Self::Dynamic => "dynamic",
            Self::Linked => "linked",
        }
    }
}

impl AsRef<str> for Compat {
    fn as_ref(&self) -> &str {
        match self {
            Self::Ash038 => "ash-0.38",
        }
    }
}
