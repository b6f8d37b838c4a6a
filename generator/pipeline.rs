//! Runs the stages in their order.

use crate::choices::{Loader, OutputKind, Parts};
use crate::emit;
use crate::error::{ErrorKind, OfKind, Result};
use crate::lower::add_on::Base;
use crate::lower::{self, ForeignTypes, Mentions, Profile, RustApi};
use crate::output::{self, CrateShape, Files, Provenance};
use crate::registry::{self, Registry, Source};
use crate::select::{self, Features, PartNeeds, Request, Selection, Usage};
use crate::side::docs::{Docs, Prose};
use crate::side::scan::{self, Words};
use crate::Builder;
use std::path::PathBuf;
use std::sync::Arc;

/// A registry and what the options select of it.
pub(crate) struct Selected {
    pub registry: Arc<Registry>,
    pub selection: Selection,
    pub profile: &'static Profile,
    pub words: Option<Words>,
    /// The files and folders that were read.
    pub inputs: Vec<PathBuf>,
    pub kind: OutputKind,
    /// The parts whose code is written.
    pub parts: Parts,
    /// Those of them that the options name.
    chosen_parts: Parts,
    /// The crate that the output is an add-on for.
    base: Option<Base>,
    is_from_config: bool,
    foreign_types: ForeignTypes,
}

/// Output that is ready to be written.
pub(crate) struct Rendered {
    pub content: Content,
    /// What was selected, in one line.
    pub summary: String,
    pub warnings: Vec<String>,
    pub inputs: Vec<PathBuf>,
}

pub(crate) enum Content {
    File(String),
    Crate(Files),
}

impl Content {
    /// Returns the single file, or a crate's `lib.rs`.
    pub fn root(&self) -> &str {
        match self {
            Self::File(text) => text,
            Self::Crate(files) => &files["src/lib.rs"],
        }
    }
}

/// Reads the registry, and adds its files to `inputs`.
pub(crate) fn load(options: &Builder, inputs: &mut Vec<PathBuf>) -> Result<Arc<Registry>> {
    let (api, profile) = (options.chosen_api()?, options.profile()?);
    let source = options.registry.as_deref().map_or_else(|| Ok(Source::embedded()), Source::open);
    let source = source.of_kind(ErrorKind::Registry)?;
    let mut registry =
        registry::load(&source, api, profile.revived).of_kind(ErrorKind::Registry)?;
    lower::add_needs(&mut registry);
    inputs.extend(source.paths);
    Ok(Arc::new(registry))
}

/// Reads the sources to scan, if there are any, and adds what cargo should watch to `inputs`.
pub(crate) fn scan(options: &Builder, inputs: &mut Vec<PathBuf>) -> Result<Option<Words>> {
    if options.scanned.is_empty() {
        return Ok(None);
    }
    let profile = options.profile()?;
    let bindings = scan::BindingsCrate {
        name: options.package.name(profile),
        is_patch: profile.is_patch,
        destination: options.out.as_deref().or(options.crate_dir.as_deref()),
    };
    scan::read(&options.scanned, &bindings, inputs).map(Some).of_kind(ErrorKind::Scan)
}

impl Selected {
    pub fn new(options: &Builder) -> Result<Self> {
        Self::of_kind(options, options.output_kind()?)
    }

    pub fn of_kind(options: &Builder, kind: OutputKind) -> Result<Self> {
        let mut inputs = Vec::new();
        let registry = load(options, &mut inputs)?;
        let words = scan(options, &mut inputs)?;
        Ok(Self { inputs, ..Self::of_words(options, kind, registry, words)? })
    }

    /// Selects all that a scan could keep, as if the sources used every name.
    pub fn widest(options: &Builder, registry: Arc<Registry>) -> Result<Self> {
        let mut options = options.clone();
        options.request.is_widest = true;
        let selected = Self::of_words(&options, options.output_kind()?, registry, None)?;
        Ok(Self { words: Some(Words::all()), ..selected })
    }

    /// Selects from what has already been read.
    pub fn of_words(
        options: &Builder,
        kind: OutputKind,
        registry: Arc<Registry>,
        mut words: Option<Words>,
    ) -> Result<Self> {
        let profile = options.profile()?;
        let foreign_types = ForeignTypes::new(profile, &options.foreign_types)?;
        let has_core = options.request.has_core(words.is_some());
        let (base, chosen_parts) = (Base::new(&registry, profile), options.chosen_parts()?);
        let parts = match base {
            Some(_) => Parts::new(),
            None => lower::parts::written(kind, &chosen_parts, has_core, words.as_ref()),
        };
        if let Some(words) = &mut words {
            parts.iter().flat_map(|part| part.uses()).for_each(|text| words.add_source(text));
        }
        let mentions = words.as_ref().map(|words| Mentions::new(&registry, profile, words, &parts));
        let usage = mentions.as_ref().map(|mentions| mentions as &dyn Usage);
        let selection = select(options, &registry, base.as_ref(), &parts, usage, &foreign_types)?;
        Ok(Self {
            registry,
            selection,
            profile,
            words,
            inputs: Vec::new(),
            kind,
            parts,
            chosen_parts,
            base,
            is_from_config: options.is_from_config,
            foreign_types,
        })
    }

    /// Selects again, with `usage` in place of what the scan found.
    pub fn select_again(&mut self, options: &Builder, usage: &dyn Usage) -> Result<()> {
        let Self { registry, base, parts, foreign_types, .. } = self;
        self.selection =
            select(options, registry, base.as_ref(), parts, Some(usage), foreign_types)?;
        Ok(())
    }

    /// Returns the cargo features of the vendors.
    pub fn features(&self) -> Features {
        let Self { registry, selection, parts, .. } = self;
        // A project selects what it uses, so it has nothing to turn off.
        if self.kind == OutputKind::Crate
            && self.profile.has_vendor_features
            && !self.is_from_config
        {
            Features::by_vendor(registry, selection, &part_needs(parts), lower::ungated_items())
        } else {
            Features::none(registry)
        }
    }

    pub fn lower(&self, features: &Features) -> Result<RustApi> {
        let Self { registry, selection, profile, foreign_types, .. } = self;
        let input = lower::Input {
            base: self.base.as_ref(),
            registry,
            selection,
            features,
            profile,
            foreign_types,
            kind: self.kind,
            parts: &self.parts,
            chosen_parts: &self.chosen_parts,
            is_from_config: self.is_from_config,
            words: self.words.as_ref(),
        };
        lower::lower(input).of_kind(ErrorKind::Registry)
    }

    pub fn prose(&self, options: &Builder) -> Result<Option<Prose>> {
        let folder = options.spec.as_deref().filter(|_| !options.no_docs);
        let prose = folder.map(|folder| Prose::load(folder, &self.registry, &self.selection));
        prose.transpose().of_kind(ErrorKind::Specification)
    }

    pub fn docs<'a>(&'a self, api: &RustApi, prose: Option<&'a Prose>) -> Docs<'a> {
        Docs::new(&self.registry, &self.selection, api, prose)
    }

    pub fn warnings(&self) -> Vec<String> {
        [&self.registry.warnings[..], &self.selection.warnings].concat()
    }

    /// Lowers, emits and formats.
    pub fn render(&self, options: &Builder) -> Result<Rendered> {
        let features = self.features();
        let api = self.lower(&features)?;
        let prose = self.prose(options)?;
        let provenance = Provenance {
            registry: &self.registry,
            selection: &self.selection,
            request: &options.request,
            profile: self.profile,
            prose_holders: prose.as_ref().map(|prose| &prose.copyright_holders[..]),
        };
        let content = self.content(options, &features, &api, prose.as_ref(), &provenance);
        let summary = provenance.summary();

        let (mut warnings, mut inputs) = (self.warnings(), self.inputs.clone());
        warnings.extend(api.warnings.iter().cloned());
        warnings.extend(self.idle_loader(&api).map(str::to_owned));
        if let Some(prose) = prose {
            warnings.extend(prose.warning);
            inputs.extend(prose.files);
        }
        Ok(Rendered { content, summary, warnings, inputs })
    }

    fn content(
        &self,
        options: &Builder,
        features: &Features,
        api: &RustApi,
        prose: Option<&Prose>,
        provenance: &Provenance,
    ) -> Content {
        let Self { registry, kind, .. } = self;
        let docs = (!options.no_docs).then(|| self.docs(api, prose));
        let nodes = emit::emit(emit::Input {
            registry,
            api,
            docs: docs.as_ref(),
            kind: *kind,
            format: output::format,
        });
        if let OutputKind::File(_) = kind {
            return Content::File(output::single_file(nodes, provenance));
        }
        let has_commands = !api.core.is_empty();
        let shape = CrateShape {
            features,
            has_commands,
            may_link: has_commands && self.words.as_ref().is_none_or(|words| words.has("linked")),
            has_docs: !options.no_docs,
            parts: &api.parts,
            ungated_parts: &api.ungated_parts,
            default_parts: &self.chosen_parts,
        };
        Content::Crate(output::crate_files(nodes, &options.package, provenance, &shape))
    }

    /// Returns the warning for a loader that was asked for but is not in the output.
    fn idle_loader(&self, api: &RustApi) -> Option<&'static str> {
        let has_loader = matches!(self.kind, OutputKind::File(loader) if loader != Loader::None);
        (has_loader && api.core.is_empty()).then_some(match self.words {
            Some(_) => {
                "the scanned sources name neither `Entry` nor a Vulkan command, so there is no `Entry` \
                 yet; it appears once they do. If other sources do, add them with `Builder::scan`"
            }
            None => "the selection has no commands, so there is no `Entry` to load; add `Builder::api_version`",
        })
    }
}

fn select(
    options: &Builder,
    registry: &Registry,
    base: Option<&Base>,
    parts: &Parts,
    usage: Option<&dyn Usage>,
    foreign_types: &ForeignTypes,
) -> Result<Selection> {
    let request = Request {
        parts: part_needs(parts),
        given: base.map(Base::extensions).unwrap_or_default(),
        // rustc cannot say why a value is missing, as it can for a type.
        keeps_all_values: options.is_from_config,
        ..options.request.clone()
    };
    select::select(registry, &request, usage, &|name| foreign_types.get(name).is_some())
        .of_kind(ErrorKind::Selection)
}

fn part_needs(parts: &Parts) -> Vec<&'static PartNeeds> {
    parts.iter().map(|part| &part.record().needs).collect()
}
