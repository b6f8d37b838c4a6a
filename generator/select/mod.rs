//! The second stage: versions, extensions and their closure.
//!
//! Only this stage evaluates `depends`.

mod closure;
mod conditions;
mod dependencies;
mod features;
mod names;
mod narrow;
mod owned;
mod resolver;
mod scan_warnings;
mod spelling;
mod unbindable;

pub(crate) use features::{Features, Gate};
pub(crate) use names::version;
pub(crate) use owned::destroyed_by;
pub(crate) use resolver::MinVersions;
pub(crate) use spelling::refuse_unknown_to_both;

use crate::error::Result;
use crate::registry::{ItemId, PerItem, ProviderId, Registry};
use closure::Closure;
use conditions::Conditions;
use std::collections::{BTreeMap, BTreeSet};

/// What the user asked for.
#[derive(Clone, Debug, Default)]
pub(crate) struct Request {
    pub api_version: Option<(u32, u32)>,
    /// Names and patterns; a set, so that their order cannot matter.
    pub extensions: BTreeSet<String>,
    pub excluded: BTreeSet<String>,
    /// Whether names and versions that the registry lacks are ignored, as when two releases are compared.
    pub is_lenient: bool,
    /// Whether to select all that a scan could keep: every extension, and every version up to
    /// `api_version`.
    pub is_widest: bool,
    /// Whether a selected enum gets every value that the registry has for it.
    pub keeps_all_values: bool,
    /// The extensions that an add-on's base crate has. Conditions that name them hold.
    pub given: BTreeSet<String>,
    pub parts: Vec<&'static PartNeeds>,
}

/// What an optional part of the output needs of the registry. What the registry lacks is passed over.
#[derive(Debug)]
pub(crate) struct PartNeeds {
    /// The part, and its cargo feature.
    pub name: &'static str,
    /// Whether it calls commands of Vulkan 1.0.
    pub needs_core: bool,
    /// The extensions to select, unless they are excluded. Each follows those that it depends on.
    pub extensions: &'static [&'static str],
    /// C names of types and constants, selected whatever the version.
    pub items: &'static [&'static str],
}

impl Request {
    /// Returns whether the flags or a scan select core commands.
    pub fn has_core(&self, is_scanned: bool) -> bool {
        self.api_version.is_some() || self.takes_all(is_scanned)
    }

    fn takes_all(&self, is_scanned: bool) -> bool {
        is_scanned || self.is_widest || self.api_version.is_none() && self.extensions.is_empty()
    }
}

impl PartNeeds {
    fn items<'a>(&self, registry: &'a Registry) -> impl Iterator<Item = ItemId> + 'a {
        self.items.iter().filter_map(|name| registry.find(name))
    }
}

/// What scanned sources mention. A later stage answers, since only it knows the Rust names.
pub(crate) trait Usage {
    fn item(&self, item: ItemId) -> bool;
    fn module(&self, extension: ProviderId) -> bool;
    /// Returns whether they may call the command through that version's or extension's table.
    fn command(&self, provider: ProviderId, command: ItemId) -> bool;
}

/// Why an extension is selected.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Reason {
    Everything,
    Named,
    Matches(String),
    NeededBy(ProviderId),
    Scanned,
    /// The part of that name needs it.
    Part(&'static str),
}

pub(crate) struct Selection {
    /// The versions whose types and commands are selected.
    pub versions: Vec<ProviderId>,
    pub extensions: BTreeMap<ProviderId, Reason>,
    /// The selected items that each selected version and extension lists. A promoted extension has an
    /// entry too if it needs a module: see [`Self::modules`].
    pub listed: BTreeMap<ProviderId, Vec<ItemId>>,
    pub items: PerItem<bool>,
    /// What the flags allow, where a scan has narrowed it.
    pub before_scan: Option<Box<Selection>>,
    /// The selected versions and extensions, and the versions that are only depended on.
    pub present: BTreeSet<ProviderId>,
    pub excluded: BTreeSet<ProviderId>,
    /// The extensions of [`Request::given`] that are not excluded.
    given: BTreeSet<ProviderId>,
    pub warnings: Vec<String>,
}

/// Selects what `request` asks for. `has_layout` tells whether a foreign type may be held by value.
pub(crate) fn select(
    registry: &Registry,
    request: &Request,
    usage: Option<&dyn Usage>,
    has_layout: &dyn Fn(&str) -> bool,
) -> Result<Selection> {
    let request = &request.with_registry_names(registry);
    let unbindable = unbindable::find(registry, has_layout);
    let takes_all = request.takes_all(usage.is_some());
    let mut selection = by_flags(registry, request, takes_all, &unbindable)?;
    if let Some(usage) = usage {
        selection = narrow::to_usage(registry, request, selection, usage, &unbindable)?;
    }
    unbindable.remove_from_video_headers(registry, &mut selection);
    Ok(selection)
}

fn by_flags(
    registry: &Registry,
    request: &Request,
    takes_all: bool,
    unbindable: &unbindable::Unbindable,
) -> Result<Selection> {
    let mut selection = dependencies::resolve(registry, request, takes_all)?;
    let mut closure = Closure::new(registry, &selection.present, true);
    selection.listed = list(registry, &selection, &closure);
    unbindable.remove_from(registry, &mut selection)?;

    for (&provider, listed) in &selection.listed {
        closure.add(listed.iter().copied());
        if registry[provider].extension().is_some() {
            closure.add(
                extended_by(registry, listed).filter(|&extended| !unbindable.contains(extended)),
            );
        }
    }
    closure.add(request.parts.iter().flat_map(|part| part.items(registry)));
    keep_modules_of_promoted(registry, &mut selection, &mut closure);
    closure.add_companions();
    // A version that is only a dependency adds no types, but does add values to the selected enums.
    let conditions = Conditions::new(registry, &selection);
    for &version in selection.present.iter().filter(|&&id| registry[id].version().is_some()) {
        closure.add_values_of_selected_enums(conditions.listed_by(version));
    }
    if request.keeps_all_values {
        closure.add_values_of_selected_enums(registry.order.iter().copied());
    }
    selection.items = closure.into_items();
    Ok(selection)
}

/// Returns what each selected version and extension lists, and what each promoted extension adds.
fn list(
    registry: &Registry,
    selection: &Selection,
    closure: &Closure,
) -> BTreeMap<ProviderId, Vec<ItemId>> {
    let conditions = Conditions::new(registry, selection);
    let mut listed = BTreeMap::new();
    listed.extend(conditions.promoted_into(&selection.present));
    for &provider in selection.versions.iter().chain(selection.extensions.keys()) {
        listed.insert(provider, conditions.listed_by(provider).collect());
    }
    let mut seen_in = PerItem::<Option<ProviderId>>::new(registry);
    for (&provider, items) in &mut listed {
        items.retain(|&id| {
            !closure.is_removed(id) && seen_in[id].replace(provider) != Some(provider)
        });
    }
    listed
}

/// Takes the promoted extensions out of `listed` again, except those that need a module.
fn keep_modules_of_promoted(registry: &Registry, selection: &mut Selection, closure: &mut Closure) {
    let mut listed = std::mem::take(&mut selection.listed);
    let conditions = Conditions::new(registry, selection);
    listed.retain(|&id, items| {
        if selection.present.contains(&id) {
            return true;
        }
        let needs_module = conditions.needs_module(id, items);
        if needs_module {
            items.extend(module_constants(registry, id));
            closure.add(module_constants(registry, id));
        }
        needs_module
    });
    selection.listed = listed;
}

/// Returns the constants behind an extension's `NAME` and `SPEC_VERSION`.
fn module_constants(registry: &Registry, id: ProviderId) -> impl Iterator<Item = ItemId> {
    let extension = registry[id].extension();
    let constants =
        extension.map(|extension| [extension.name_constant, extension.revision_constant]);
    constants.into_iter().flatten().flatten()
}

fn extended_by<'a>(
    registry: &'a Registry,
    listed: &'a [ItemId],
) -> impl Iterator<Item = ItemId> + 'a {
    let extended =
        listed.iter().filter_map(|&id| registry.structure(id)).flat_map(|body| &body.extends);
    extended.copied()
}

impl Selection {
    /// Returns the extensions that get a module: those that are selected, and promoted ones with a
    /// command for them.
    ///
    /// With Vulkan 1.4 and `VK_EXT_descriptor_buffer`, `vkCmdSetDescriptorBufferOffsets2EXT` stays in
    /// `khr::maintenance6`, where it is in any other selection.
    pub fn modules<'a>(&'a self, registry: &'a Registry) -> impl Iterator<Item = ProviderId> + 'a {
        self.listed.keys().copied().filter(|&id| registry[id].extension().is_some())
    }

    /// Returns this selection, or what it was before a scan narrowed it.
    pub fn allowed(&self) -> &Self {
        self.before_scan.as_deref().unwrap_or(self)
    }

    /// Returns whether every version and extension is selected whole.
    pub fn is_everything(&self, registry: &Registry) -> bool {
        self.before_scan.is_none()
            && self.versions.len() == dependencies::versions_up_to(registry, None, true).len()
            && self.extensions.len() == registry.extensions().count()
    }

    /// Returns the selected items, in the registry's order.
    pub fn iter<'a>(&'a self, registry: &'a Registry) -> impl Iterator<Item = ItemId> + 'a {
        registry.order.iter().copied().filter(|&id| self.items[id])
    }

    /// Returns the item of that name, if it is selected.
    pub fn find(&self, registry: &Registry, name: &str) -> Option<ItemId> {
        registry.find(name).filter(|&id| self.items[id])
    }
}

impl Reason {
    /// Returns whether `--extension` asked for it, or for something that needs it.
    pub fn is_by_flag(&self) -> bool {
        !matches!(self, Self::Everything | Self::Scanned | Self::Part(_))
    }
}
