//! Decides from their records which support files the output gets.

use super::add_on::{AddOn, Base};
use super::{Check, FieldShape, Lowering, MethodKind, RustApi, Struct, SupportFile, Ty};
use crate::choices::{Loader, OutputKind, Parts};
use crate::select::Gate;
use crate::side::scan::Words;
use crate::support::{self, Content, File, Home, Need, Switch, When};

pub(super) fn needed(lowering: &Lowering, api: &RustApi) -> Vec<SupportFile> {
    let rules = Rules { lowering, api };
    let roots = support::files().filter(|file| rules.is_wanted(file) && rules.can_compile(file));
    let checks = api.wrappers().flat_map(|wrapper| &wrapper.checks).filter_map(Check::file);
    let floats = api
        .wrappers()
        .any(|wrapper| wrapper.passes_floats)
        .then_some(&support::commands::FLOAT_CALLS);
    let mut needed = with_needs(roots.chain(checks).chain(floats).chain(of_add_on(api)));
    if let Some(base) = lowering.base {
        needed.retain(|file| !is_in_base(base, file));
    }
    let with_gate = |file: &'static File| SupportFile { file, gate: rules.gate(file) };
    support::files().filter(|file| needed.contains(file)).map(with_gate).collect()
}

/// Returns the files for an add-on's wrappers and chains.
fn of_add_on(api: &RustApi) -> Vec<&'static File> {
    use support::{add_on, ash, commands};
    let Some(AddOn { chains, .. }) = &api.add_on else { return Vec::new() };
    let mut files = Vec::new();
    if api.slots().next().is_some() {
        files.extend([&commands::TABLES, &commands::CALLS, &commands::EXTENSION_DISPATCHERS]);
        files.push(&ash::SAFE_LOADING);
    }
    files.extend((!chains.new_roots.is_empty()).then_some(&add_on::PREPEND));
    files.extend((!chains.orphans.is_empty()).then_some(&add_on::PUSH_NEWER));
    files
}

/// Returns whether the base crate has what the file declares, or owns the types that it adds methods to.
fn is_in_base(base: &Base, file: &File) -> bool {
    match file.home {
        Home::Hidden => false,
        _ if matches!(file.when, When::InProfile) => false,
        home => file.exports.iter().all(|name| base.has_name(name, home == Home::Native)),
    }
}

/// Returns whether the sources mention one of the support file's exports, or one of its `named_by` phrases.
pub(super) fn names_file(words: &Words, file: &File) -> bool {
    // Core tables have a version in their names, as in `DeviceFnV1_0`, so match them by prefix.
    let names_a_table =
        || ["EntryFn", "InstanceFn", "DeviceFn"].iter().any(|table| words.has_prefix(table));
    let mut phrases = file.exports.iter().chain(file.named_by);
    phrases.any(|phrase| phrase.split(' ').all(|word| words.has(word)))
        || *file == support::loading::ENTRY && names_a_table()
}

/// Returns the support files that the sources name, those of the `parts`, and the files that these need.
pub(super) fn named_files(words: Option<&Words>, parts: &Parts) -> Vec<&'static File> {
    let is_named = |file: &&File| match file.home {
        Home::Part(part) => parts.contains(&part),
        _ => words.is_some_and(|words| names_file(words, file)),
    };
    with_needs(support::files().filter(is_named))
}

/// Returns `files` and the files that they need.
fn with_needs(files: impl Iterator<Item = &'static File>) -> Vec<&'static File> {
    let (mut pending, mut all): (Vec<_>, _) = (files.collect(), Vec::new());
    while let Some(file) = pending.pop() {
        if !all.contains(&file) {
            all.push(file);
            pending.extend(file.files());
        }
    }
    all
}

/// Returns the C names of the items that a crate must have whichever features are on.
pub(crate) fn ungated_items() -> impl Iterator<Item = &'static str> {
    support::files().filter(|file| !matches!(file.home, Home::Part(_))).flat_map(File::items)
}

struct Rules<'a> {
    lowering: &'a Lowering<'a>,
    api: &'a RustApi,
}

impl Rules<'_> {
    fn is_wanted(&self, file: &'static File) -> bool {
        let is_named = self.lowering.named_files.contains(&file);
        match file.when {
            When::Always => self.lowering.base.is_none(),
            When::Unscanned => self.lowering.wants(file),
            When::Has(content) => is_named || self.has(content),
            When::IsMemberType => is_named || self.has_member_of(&Ty::named(file.exports[0])),
            When::InProfile => self.lowering.profile.support.contains(&file),
            When::Needed => is_named,
        }
    }

    fn can_compile(&self, file: &'static File) -> bool {
        let is_met = |need: &Need| match *need {
            Need::Api(api) => self.lowering.registry.api == api,
            Need::Content(content) => self.has(content),
            Need::Item(_) | Need::Fields(..) | Need::GatedLike(_) | Need::File(_) => true,
        };
        let is_possible = |file: &&File| {
            self.suits_output(file)
                && self.lowering.has_items_of(file)
                && file.needs.iter().all(is_met)
        };
        with_needs([file].into_iter()).iter().all(is_possible)
    }

    fn suits_output(&self, file: &File) -> bool {
        let lowering = self.lowering;
        match (lowering.kind, file.home, file.switch) {
            (_, Home::Part(part), _) => lowering.parts.contains(&part),
            (OutputKind::Crate, ..) => true,
            (OutputKind::File(_), Home::CrateRoot, _) => false,
            (OutputKind::File(_), _, None) => true,
            (OutputKind::File(loader), _, Some(Switch::Loader(needed))) => loader == needed,
            // Assume `std` if the program loads Vulkan dynamically, or if a scan found it to use this file.
            (OutputKind::File(loader), _, Some(Switch::Std)) => {
                loader == Loader::Dynamic || lowering.words.is_some()
            }
        }
    }

    fn has(&self, content: Content) -> bool {
        let api = self.api;
        let any_struct = |test: fn(&Struct) -> bool| api.structs.iter().any(test);
        match content {
            Content::Enums => api.enums.iter().any(|item| !item.is_flags),
            Content::Flags => api.enums.iter().any(|item| item.is_flags),
            Content::Handles => !api.handles.is_empty(),
            Content::Structures => !api.structs.is_empty(),
            Content::StructureTypes => any_struct(|item| item.structure_type.is_some()),
            Content::Chains => any_struct(|item| item.chain.is_some()),
            Content::PointerUses => {
                !api.core.is_empty()
                    || api.slots().next().is_some()
                    || any_struct(|item| {
                        let mut kinds = item.methods.iter().map(|method| &method.kind);
                        kinds
                            .any(|kind| matches!(kind, MethodKind::Slice(_) | MethodKind::ReadText))
                    })
            }
            Content::FixedArrays => any_struct(|item| {
                let mut shapes = item.fields.iter().map(|field| &field.shape);
                shapes.any(|shape| matches!(shape, FieldShape::Text | FieldShape::Filled(_)))
            }),
            Content::NameLists => {
                any_struct(|item| item.fields.iter().any(|field| field.ty.element().is_text()))
            }
            Content::Comparisons => any_struct(|item| item.compared.is_some()),
            Content::NativeBitFields => {
                any_struct(|item| item.head.is_native && !item.bit_words.is_empty())
            }
            Content::FeatureStructures => any_struct(|item| item.features.is_some()),
            Content::Records => {
                !api.records.is_empty() || self.lowering.wants(&support::extensions::EXTENSION)
            }
            Content::FormatFacts => !api.formats.is_empty(),
            Content::ResultMeanings => api.enums.iter().any(|item| item.meanings.is_some()),
            Content::Commands => !api.core.is_empty(),
        }
    }

    fn has_member_of(&self, ty: &Ty) -> bool {
        self.api.structs.iter().flat_map(|item| &item.fields).any(|field| field.ty == *ty)
    }

    fn gate(&self, file: &File) -> Gate {
        let structure = file.gated_like().and_then(|name| self.lowering.registry.find(name));
        structure.map(|id| self.lowering.features.of_item(id)).unwrap_or_default()
    }
}
