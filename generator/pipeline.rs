//! Runs the stages in their order.

use crate::docs::{Docs, Prose};
use crate::error::Result;
use crate::lower::{self, ForeignTypes, Mentions, Profile, RustApi};
use crate::registry::{self, Registry, Source};
use crate::scan::{self, Words};
use crate::select::{self, Features, Selection, Usage};
use crate::Builder;
use std::path::PathBuf;

/// A registry and what the options select of it.
pub(crate) struct Selected {
    pub registry: Registry,
    pub selection: Selection,
    pub profile: &'static Profile,
    pub words: Option<Words>,
    /// The files and folders that were read.
    pub inputs: Vec<PathBuf>,
    foreign_types: ForeignTypes,
}

impl Selected {
    pub fn new(options: &Builder) -> Result<Self> {
        let profile = Profile::of(options.chosen_compat()?);
        let foreign_types = ForeignTypes::new(profile, &options.foreign_types)?;
        let source =
            options.registry.as_deref().map_or_else(|| Ok(Source::embedded()), Source::open)?;
        let registry = registry::load(&source, options.chosen_api()?, profile.revived)?;
        let mut inputs = source.paths;

        let words = if options.scanned.is_empty() {
            None
        } else {
            let bindings = scan::BindingsCrate {
                name: options.package.name(profile),
                is_patch: profile.stands_in_for.is_some(),
                destination: options.out.as_deref().or(options.crate_dir.as_deref()),
            };
            let mut words = scan::read(&options.scanned, &bindings, &mut inputs)?;
            lower::complete(&mut words);
            Some(words)
        };
        let mentions = words.as_ref().map(|words| Mentions { registry: &registry, profile, words });
        let usage = mentions.as_ref().map(|mentions| mentions as &dyn Usage);
        let selection = select::select(&registry, &options.request, usage, &|name| {
            foreign_types.get(name).is_some()
        })?;
        Ok(Self { registry, selection, profile, words, inputs, foreign_types })
    }

    /// A crate's features. A stand-in has those of the crate that it imitates, and no others.
    pub fn features(&self, is_crate: bool) -> Features {
        if is_crate && self.profile.stands_in_for.is_none() {
            Features::by_vendor(&self.registry, &self.selection)
        } else {
            Features::none(&self.registry)
        }
    }

    pub fn lower(&self, features: &Features) -> Result<RustApi> {
        let Self { registry, selection, profile, foreign_types, .. } = self;
        lower::lower(lower::Input {
            registry,
            selection,
            features,
            profile,
            foreign_types,
            words: self.words.as_ref(),
        })
    }

    pub fn prose(&self, options: &Builder) -> Result<Option<Prose>> {
        let folder = options.spec.as_deref().filter(|_| !options.no_docs);
        folder.map(|folder| Prose::load(folder, &self.registry, &self.selection)).transpose()
    }

    pub fn docs<'a>(&'a self, api: &RustApi, prose: Option<&'a Prose>) -> Docs<'a> {
        Docs::new(&self.registry, &self.selection, api, prose)
    }

    pub fn warnings(&self) -> Vec<String> {
        [&self.registry.warnings[..], &self.selection.warnings].concat()
    }
}
