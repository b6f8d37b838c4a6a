//! The registry as plain data, the same for every release.

mod device;
mod format;
mod item;
mod per_item;
mod provider;

pub(crate) use device::*;
pub(crate) use format::*;
pub(crate) use item::*;
pub(crate) use per_item::PerItem;
pub(crate) use provider::*;

use super::Value;
use crate::error::Error;
use std::collections::HashMap;
use std::ops::{Index, IndexMut};

/// Which of the registry's APIs to read.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Api {
    /// Vulkan.
    #[default]
    Vulkan,
    /// Vulkan SC, the safety-critical variant.
    VulkanSc,
}

impl Api {
    /// Returns the registry's name for the API: `vulkan` or `vulkansc`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Vulkan => "vulkan",
            Self::VulkanSc => "vulkansc",
        }
    }
}

/// An index into [`Registry::items`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct ItemId(pub u32);

/// An index into [`Registry::providers`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct ProviderId(pub u32);

impl ProviderId {
    /// The oldest version, Vulkan 1.0.
    pub const FIRST_VERSION: Self = Self(0);

    /// Returns this version and all older ones. Versions come first among the providers, in order.
    pub fn with_older_versions(self) -> impl Iterator<Item = Self> {
        (0..=self.0).map(Self)
    }
}

#[derive(Default)]
pub(crate) struct Registry {
    pub api: Api,
    pub file: String,
    pub video_file: String,
    /// The release number, such as `1.4.366`.
    pub release: String,
    /// The last part of `release`, which rises with every release.
    pub header_version: u32,
    /// The names of the `<tag>` elements, such as `KHR` and `AMD`.
    pub vendor_suffixes: Vec<String>,
    /// Everything that is defined or mentioned.
    pub items: Vec<Item>,
    /// The items that some version or extension lists or depends on, in the order of their definitions.
    pub order: Vec<ItemId>,
    /// Versions in ascending order, then extensions and video headers in file order.
    pub providers: Vec<Provider>,
    /// Extensions that this API lacks, each with its `supported` attribute.
    pub unsupported: HashMap<String, String>,
    pub formats: Vec<Format>,
    /// Empty in releases that have no such section, as is `spirv_capabilities`.
    pub spirv_extensions: Vec<SpirvItem>,
    pub spirv_capabilities: Vec<SpirvItem>,
    /// Defects in the registry that do not affect the output.
    pub warnings: Vec<String>,
    pub(super) item_ids: HashMap<String, ItemId>,
    pub(super) provider_ids: HashMap<String, ProviderId>,
}

impl Registry {
    /// Finds an item by name, if some version or extension lists it or depends on it.
    pub fn find(&self, name: &str) -> Option<ItemId> {
        self.item_ids.get(name).copied().filter(|&id| !self[id].providers.is_empty())
    }

    /// Finds a provider by name. The name of an internal version finds the public version.
    pub fn provider(&self, name: &str) -> Option<ProviderId> {
        self.provider_ids.get(name).copied()
    }

    /// Returns all provider names, including those of internal versions, in arbitrary order.
    #[cfg(feature = "spec")]
    pub fn provider_names(&self) -> impl Iterator<Item = (&str, ProviderId)> {
        self.provider_ids.iter().map(|(name, &id)| (name.as_str(), id))
    }

    pub fn all_providers(&self) -> impl Iterator<Item = (ProviderId, &Provider)> {
        (0..).map(ProviderId).zip(&self.providers)
    }

    pub fn versions(&self) -> impl Iterator<Item = (ProviderId, Version)> + '_ {
        self.all_providers().map_while(|(id, provider)| Some((id, provider.version()?)))
    }

    /// Returns the versions of Vulkan in ascending order, without those of Vulkan SC.
    pub fn vulkan_versions(&self) -> impl Iterator<Item = Version> + '_ {
        self.versions().map(|(_, version)| version).filter(|version| !version.is_sc)
    }

    pub fn extensions(&self) -> impl Iterator<Item = (ProviderId, &Extension)> {
        self.all_providers().filter_map(|(id, provider)| Some((id, provider.extension()?)))
    }

    /// Returns `id`, then the provider that it was promoted to, and so on.
    pub fn promotions(&self, id: ProviderId) -> impl Iterator<Item = ProviderId> + '_ {
        /// Guards against a cycle. The registry's longest chain has 3 links.
        const MAX_PROMOTIONS: usize = 16;
        let successor =
            |&id: &ProviderId| self.provider(self[id].extension()?.promoted_to.as_ref()?);
        std::iter::successors(Some(id), successor).take(MAX_PROMOTIONS)
    }

    /// Follows aliases to the definition.
    pub fn resolve(&self, mut id: ItemId) -> ItemId {
        while let Kind::Alias(target) = self[id].kind {
            id = target;
        }
        id
    }

    /// Returns the item's kind, after following aliases.
    pub fn kind(&self, id: ItemId) -> &Kind {
        &self[self.resolve(id)].kind
    }

    pub fn structure(&self, id: ItemId) -> Option<&Struct> {
        match self.kind(id) {
            Kind::Struct(body) => Some(body),
            _ => None,
        }
    }

    pub fn member(&self, member: &MemberRef) -> Option<&Field> {
        self.structure(member.structure)?.members.iter().find(|field| field.name == member.name)
    }

    pub fn command(&self, id: ItemId) -> Option<&Function> {
        match self.kind(id) {
            Kind::Command(function) => Some(function),
            _ => None,
        }
    }

    /// Finds the command whose `PFN_*` type has this callback's name and signature.
    ///
    /// Release 1.3.236 defines `PFN_vkGetInstanceProcAddr` both ways, which C allows.
    pub fn command_behind(&self, callback: ItemId) -> Option<ItemId> {
        let item = &self[callback];
        let Kind::Callback(_) = item.kind else { return None };
        let command = *self.item_ids.get(item.name.strip_prefix("PFN_")?)?;
        let signature = |id: ItemId| self[id].types().map(|(ty, _)| ty);
        (matches!(self[command].kind, Kind::Command(_))
            && signature(command).eq(signature(callback)))
        .then_some(command)
    }

    /// Returns whether the base type of `ty` is `name`, after following aliases.
    pub fn is_named(&self, ty: &CType, name: &str) -> bool {
        self[self.resolve(ty.base)].name == name
    }

    /// Returns the value of an array bound.
    pub fn bound(&self, bound: Bound) -> u32 {
        match bound {
            Bound::Literal(size) => size,
            Bound::Constant(id) => match self.kind(id) {
                Kind::Constant(Value::Integer { value, .. }) => *value as u32,
                _ => 1,
            },
        }
    }

    /// Returns the command's dispatch level, which follows from its first parameter.
    pub fn level(&self, command: &Function) -> Level {
        let Some(first) = command.params.first().filter(|first| first.ty.is_plain()) else {
            return Level::Global;
        };
        let is_of_instance =
            self.is_named(&first.ty, "VkInstance") || self.is_named(&first.ty, "VkPhysicalDevice");
        match self.kind(first.ty.base) {
            Kind::Handle(_) if is_of_instance => Level::Instance,
            Kind::Handle(Handle { dispatchable: true, .. }) => Level::Device,
            _ => Level::Global,
        }
    }

    /// Creates an error with the item's file, line and name.
    pub fn error_at(&self, id: ItemId, message: impl Into<String>) -> Error {
        self.error_at_line(id, self[id].line, message)
    }

    pub fn error_at_line(&self, id: ItemId, line: u32, message: impl Into<String>) -> Error {
        Error::new(message).in_file(self.file_of(id)).at_line(line).about(&self[id].name)
    }

    /// Returns the name of the file that defines the item.
    pub fn file_of(&self, id: ItemId) -> &str {
        if self[id].in_video {
            &self.video_file
        } else {
            &self.file
        }
    }

    pub fn provider_error(&self, id: ProviderId, message: impl Into<String>) -> Error {
        Error::new(message).in_file(&self.file).at_line(self[id].line).about(&self[id].name)
    }
}

impl Index<ItemId> for Registry {
    type Output = Item;

    fn index(&self, id: ItemId) -> &Item {
        &self.items[id.0 as usize]
    }
}

impl IndexMut<ItemId> for Registry {
    fn index_mut(&mut self, id: ItemId) -> &mut Item {
        &mut self.items[id.0 as usize]
    }
}

impl Index<ProviderId> for Registry {
    type Output = Provider;

    fn index(&self, id: ProviderId) -> &Provider {
        &self.providers[id.0 as usize]
    }
}
