//! Runs the stages in their order.

use crate::choices::{OutputKind, Parts};
use crate::docs::{Docs, Prose};
use crate::error::Result;
use crate::lower::{self, ForeignTypes, Mentions, Profile, RustApi};
use crate::registry::{self, Registry, Source};
use crate::scan::{self, Words};
use crate::select::{self, Addition, Features, Request, Selection, Usage};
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
    pub kind: OutputKind,
    /// The parts whose code is written.
    pub parts: Parts,
    foreign_types: ForeignTypes,
}

impl Selected {
    pub fn new(options: &Builder) -> Result<Self> {
        Self::of_kind(options, options.output_kind()?)
    }

    pub fn of_kind(options: &Builder, kind: OutputKind) -> Result<Self> {
        let asked = options.chosen_parts()?;
        let profile = Profile::of(options.chosen_compat()?);
        let foreign_types = ForeignTypes::new(profile, &options.foreign_types)?;
        let source =
            options.registry.as_deref().map_or_else(|| Ok(Source::embedded()), Source::open)?;
        let mut registry = registry::load(&source, options.chosen_api()?, profile.revived)?;
        lower::add_needs(&mut registry);
        let mut inputs = source.paths;

        let mut words = if options.scanned.is_empty() {
            None
        } else {
            let bindings = scan::BindingsCrate {
                name: options.package.name(profile),
                is_patch: profile.is_patch,
                destination: options.out.as_deref().or(options.crate_dir.as_deref()),
            };
            Some(scan::read(&options.scanned, &bindings, &mut inputs)?)
        };
        let has_core = options.request.has_core(words.is_some());
        let parts = lower::parts::written(kind, &asked, has_core, words.as_ref());
        if let Some(words) = &mut words {
            // A part's code uses the bindings just as a program does.
            parts
                .iter()
                .flat_map(|part| part.files())
                .for_each(|file| words.add_source(file.source));
        }
        let request = Request { additions: additions(&parts), ..options.request.clone() };
        let mentions = words.as_ref().map(|words| Mentions::new(&registry, profile, words, &parts));
        let usage = mentions.as_ref().map(|mentions| mentions as &dyn Usage);
        let selection =
            select::select(&registry, &request, usage, &|name| foreign_types.get(name).is_some())?;
        Ok(Self { registry, selection, profile, words, inputs, kind, parts, foreign_types })
    }

    /// Selects again, with another account of what the scanned sources use.
    #[cfg(feature = "cli")]
    pub fn select_again(&mut self, options: &Builder, usage: &dyn Usage) -> Result<()> {
        let request = Request { additions: additions(&self.parts), ..options.request.clone() };
        let has_layout = |name: &str| self.foreign_types.get(name).is_some();
        self.selection = select::select(&self.registry, &request, Some(usage), &has_layout)?;
        Ok(())
    }

    /// The cargo features of the vendors.
    pub fn features(&self) -> Features {
        let Self { registry, selection, parts, .. } = self;
        if self.kind == OutputKind::Crate && self.profile.has_vendor_features {
            Features::by_vendor(registry, selection, &additions(parts), lower::ungated_items())
        } else {
            Features::none(registry)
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
            kind: self.kind,
            parts: &self.parts,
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

fn additions(parts: &Parts) -> Vec<&'static Addition> {
    parts.iter().map(|part| &part.record().addition).collect()
}
