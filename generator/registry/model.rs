//! The registry as plain data, the same for every release.

use super::{Depends, Length, Value};
use crate::error::Error;
use std::collections::HashMap;
use std::fmt;
use std::ops::Index;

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
    /// The registry's name for the API: `vulkan` or `vulkansc`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Vulkan => "vulkan",
            Self::VulkanSc => "vulkansc",
        }
    }
}

/// A place in [`Registry::items`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct ItemId(pub u32);

/// A place in [`Registry::providers`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct ProviderId(pub u32);

#[derive(Default)]
pub(crate) struct Registry {
    pub api: Api,
    pub file: String,
    pub video_file: String,
    /// Such as `1.4.366`.
    pub release: String,
    /// Vendor suffixes.
    pub tags: Vec<String>,
    /// Everything that is defined or mentioned.
    pub items: Vec<Item>,
    /// The items that a version or extension reaches, in the order of their definitions.
    pub order: Vec<ItemId>,
    /// Versions in rising order, then extensions and video headers as the files list them.
    pub providers: Vec<Provider>,
    /// Extensions that this API lacks, each with its `supported` attribute.
    pub unsupported: HashMap<String, String>,
    pub formats: Vec<Format>,
    /// Faults of the registry that cost nothing.
    pub warnings: Vec<String>,
    pub(super) item_ids: HashMap<String, ItemId>,
    pub(super) provider_ids: HashMap<String, ProviderId>,
}

/// A type, command, constant or enumerant.
#[derive(Default)]
pub(crate) struct Item {
    pub name: String,
    pub kind: Kind,
    pub line: u32,
    /// Whether `video.xml` defines it.
    pub in_video: bool,
    pub comment: Option<String>,
    pub legacy: Option<Legacy>,
    /// The enum that an enumerant, or the alias of one, belongs to.
    pub owner: Option<ItemId>,
    /// What cannot be left out when this item is written.
    pub needs: Vec<ItemId>,
    /// Who lists the item or, where nobody does, who first reaches it.
    pub providers: Vec<ProviderId>,
    pub aliases: Vec<ItemId>,
    /// Why the item cannot be written, for a fault that real releases have.
    pub defect: Option<String>,
}

#[derive(Default)]
pub(crate) enum Kind {
    /// Mentioned only.
    #[default]
    Undefined,
    /// An include, or a macro without a value.
    Preprocessor,
    /// One of C's own types.
    Primitive,
    /// A type of another header, whose layout the registry does not give.
    Foreign,
    /// A type that exists behind pointers only.
    Opaque,
    Typedef(CType),
    Handle(Handle),
    Enum(Enum),
    /// A `Vk*Flags` type.
    Mask(Mask),
    Struct(Struct),
    Callback(Function),
    Command(Function),
    Constant(Value),
    Enumerant(i128),
    Alias(ItemId),
}

#[cfg(feature = "cli")]
impl Kind {
    /// The kind's name in JSON.
    pub fn noun(&self) -> &'static str {
        match self {
            Self::Struct(body) if body.is_union => "union",
            Self::Struct(_) => "struct",
            Self::Enum(body) if !body.is_bits => "enum",
            Self::Enum(_) | Self::Mask(_) => "flags",
            Self::Handle(_) => "handle",
            Self::Callback(_) => "callback",
            Self::Command(_) => "command",
            Self::Constant(_) => "constant",
            Self::Enumerant(_) => "enumerant",
            _ => "type",
        }
    }
}

/// Why an item is discouraged.
#[derive(Clone, Copy)]
pub(crate) enum Legacy {
    OldSpelling,
    Superseded { by: Option<ItemId>, since: Option<ProviderId> },
}

pub(crate) struct Handle {
    pub dispatchable: bool,
    pub parents: Vec<ItemId>,
    pub object_type: Option<ItemId>,
}

#[derive(Default)]
pub(crate) struct Enum {
    /// Whether it is a `Vk*FlagBits` type.
    pub is_bits: bool,
    pub is_wide: bool,
    pub mask: Option<ItemId>,
    /// Enumerants and their aliases; the first `own` stand in the enum's own block.
    pub enumerants: Vec<ItemId>,
    pub own: usize,
}

pub(crate) struct Mask {
    pub is_wide: bool,
    pub bits: Option<ItemId>,
}

#[derive(Default)]
pub(crate) struct Struct {
    pub is_union: bool,
    pub members: Vec<Field>,
    /// The value of `sType`.
    pub tag: Option<ItemId>,
    pub extends: Vec<ItemId>,
    pub extended_by: Vec<ItemId>,
    pub returned_only: bool,
    pub allows_duplicates: bool,
}

impl Struct {
    /// Whether it starts with `sType` and `pNext`.
    pub fn is_chainable(&self) -> bool {
        matches!(&self.members[..], [tag, next, ..]
            if !self.is_union && tag.name == "sType" && next.name == "pNext"
                && next.ty.pointers.len() == 1 && next.ty.bounds.is_empty())
    }
}

/// A command or a callback.
pub(crate) struct Function {
    pub result: CType,
    pub params: Vec<Field>,
    pub success_codes: Vec<ItemId>,
    pub error_codes: Vec<ItemId>,
    pub queues: Vec<String>,
    /// `inside`, `outside` or `both`.
    pub render_pass: Option<String>,
    /// `inside`, `outside` or `both`.
    pub video_coding: Option<String>,
    pub buffer_levels: Vec<String>,
    /// What else the caller must synchronise, in the registry's words.
    pub implicit_sync: Vec<String>,
}

#[derive(Clone, PartialEq)]
pub(crate) struct CType {
    pub base: ItemId,
    /// For each `*` from the base outwards, whether what it points to is `const`.
    pub pointers: Vec<bool>,
    /// Array bounds, outermost first.
    pub bounds: Vec<Bound>,
    /// Whether the base is `const`.
    pub is_const: bool,
}

impl CType {
    pub fn is_pointer(&self) -> bool {
        !self.pointers.is_empty()
    }

    /// Neither a pointer nor an array.
    pub fn is_plain(&self) -> bool {
        self.pointers.is_empty() && self.bounds.is_empty()
    }

    /// Whether the callee may write through it.
    pub fn is_writable(&self) -> bool {
        self.pointers.last() == Some(&false)
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Bound {
    Literal(u32),
    Constant(ItemId),
}

/// A member or a parameter.
pub(crate) struct Field {
    pub name: String,
    pub line: u32,
    pub ty: CType,
    /// The width of a bit-field.
    pub bits: Option<u32>,
    /// One for each pointer, outermost first.
    pub lengths: Vec<Length>,
    /// Whether null or zero is allowed, outermost first.
    pub optional: Vec<bool>,
    /// Whether hand-written rules replace the implicit ones.
    pub no_auto_validity: bool,
    pub is_unused: bool,
    pub comment: Option<String>,
    pub rare: Option<Box<RareFacts>>,
}

/// What few fields have.
#[derive(Default, PartialEq)]
pub(crate) struct RareFacts {
    /// The sibling that holds the distance between elements.
    pub stride: Option<String>,
    /// The sibling that tells which kind of handle this integer is.
    pub object_type: Option<String>,
    /// The sibling that tells which member of this union is set.
    pub selector: Option<String>,
    /// The selector's values for which this member of a union is set.
    pub selection: Vec<ItemId>,
    /// The structures that may stand in for a base structure.
    pub valid_structs: Vec<ItemId>,
    pub extern_sync: Option<String>,
}

impl Field {
    pub fn is_optional(&self) -> bool {
        self.optional.first() == Some(&true)
    }

    pub fn length(&self) -> Option<&Length> {
        self.lengths.first()
    }

    /// The name of the sibling that counts this array's elements.
    pub fn counted_by(&self) -> Option<&str> {
        match self.length() {
            Some(Length::Count(sibling)) => Some(sibling),
            _ => None,
        }
    }

    pub fn rare(&self) -> &RareFacts {
        static NONE: RareFacts = RareFacts {
            stride: None,
            object_type: None,
            selector: None,
            selection: Vec::new(),
            valid_structs: Vec::new(),
            extern_sync: None,
        };
        self.rare.as_deref().unwrap_or(&NONE)
    }
}

/// A version, an extension or a video header.
pub(crate) struct Provider {
    pub name: String,
    pub line: u32,
    pub kind: ProviderKind,
    pub depends: Option<Depends>,
    pub blocks: Vec<Block>,
    pub removes: Vec<ItemId>,
}

pub(crate) enum ProviderKind {
    Version(Version),
    Extension(Box<Extension>),
    VideoHeader,
}

/// A `<require>` block.
pub(crate) struct Block {
    pub condition: Option<Depends>,
    pub items: Vec<ItemId>,
}

/// Ordered so that Vulkan SC follows every version of Vulkan.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Version {
    pub is_sc: bool,
    pub major: u32,
    pub minor: u32,
}

impl fmt::Display for Version {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let variant = if self.is_sc { " SC" } else { "" };
        write!(f, "Vulkan{variant} {}.{}", self.major, self.minor)
    }
}

pub(crate) struct Extension {
    pub number: u32,
    pub revision: u32,
    /// `None` only until the model is linked.
    pub level: Option<Level>,
    /// The tag in its name.
    pub vendor: String,
    pub author: String,
    pub contact: String,
    pub ratified: bool,
    pub provisional: bool,
    pub platform: Option<String>,
    pub special_use: Vec<String>,
    pub promoted_to: Option<String>,
    /// Empty when it is deprecated without a successor; so is `obsoleted_by`.
    pub deprecated_by: Option<String>,
    pub obsoleted_by: Option<String>,
    pub name_constant: Option<ItemId>,
    pub revision_constant: Option<ItemId>,
}

/// Where a command is dispatched, or an extension enabled.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Level {
    Global,
    Instance,
    Device,
}

#[derive(Clone)]
pub(crate) struct Format {
    pub enumerant: ItemId,
    pub class: String,
    pub block_size: u32,
    pub texels_per_block: u32,
    pub block_extent: [u32; 3],
    pub packed: Option<u32>,
    pub compression: Option<String>,
    pub chroma: Option<u32>,
    pub components: Vec<Component>,
    pub planes: Vec<Plane>,
}

#[derive(Clone)]
pub(crate) struct Component {
    pub name: String,
    /// `None` in a compressed format.
    pub bits: Option<u32>,
    pub numeric_format: String,
    pub plane: Option<u32>,
}

#[derive(Clone)]
pub(crate) struct Plane {
    pub width_divisor: u32,
    pub height_divisor: u32,
    pub compatible: ItemId,
}

impl Item {
    /// The members or parameters.
    pub fn fields(&self) -> &[Field] {
        match &self.kind {
            Kind::Struct(body) => &body.members,
            Kind::Callback(function) | Kind::Command(function) => &function.params,
            _ => &[],
        }
    }

    /// Every type in its definition, with the line that names it.
    pub fn types(&self) -> impl Iterator<Item = (&CType, u32)> {
        let own = match &self.kind {
            Kind::Typedef(ty) => Some(ty),
            Kind::Callback(function) | Kind::Command(function) => Some(&function.result),
            _ => None,
        };
        let fields = self.fields().iter().map(|field| (&field.ty, field.line));
        own.map(|ty| (ty, self.line)).into_iter().chain(fields)
    }
}

impl Provider {
    pub fn version(&self) -> Option<Version> {
        match self.kind {
            ProviderKind::Version(version) => Some(version),
            _ => None,
        }
    }

    pub fn extension(&self) -> Option<&Extension> {
        match &self.kind {
            ProviderKind::Extension(extension) => Some(extension),
            _ => None,
        }
    }

    /// What it lists, whatever the conditions.
    pub fn listed(&self) -> impl Iterator<Item = ItemId> + '_ {
        self.blocks.iter().flat_map(|block| block.items.iter().copied())
    }

    /// `Vulkan 1.3`, or the extension's name.
    pub fn title(&self) -> String {
        self.version().map_or_else(|| self.name.clone(), |version| version.to_string())
    }
}

impl Registry {
    /// The item of that name, if a version or extension reaches it.
    pub fn find(&self, name: &str) -> Option<ItemId> {
        self.item_ids.get(name).copied().filter(|&id| !self[id].providers.is_empty())
    }

    /// The provider of that name; an internal version gives the public one.
    pub fn provider(&self, name: &str) -> Option<ProviderId> {
        self.provider_ids.get(name).copied()
    }

    /// Every name of a provider, those of internal versions too, in no order.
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

    pub fn extensions(&self) -> impl Iterator<Item = (ProviderId, &Extension)> {
        self.all_providers().filter_map(|(id, provider)| Some((id, provider.extension()?)))
    }

    /// Follows aliases to the definition.
    pub fn resolve(&self, mut id: ItemId) -> ItemId {
        while let Kind::Alias(target) = self[id].kind {
            id = target;
        }
        id
    }

    /// The kind behind any aliases.
    pub fn kind(&self, id: ItemId) -> &Kind {
        &self[self.resolve(id)].kind
    }

    pub fn structure(&self, id: ItemId) -> Option<&Struct> {
        match self.kind(id) {
            Kind::Struct(body) => Some(body),
            _ => None,
        }
    }

    pub fn command(&self, id: ItemId) -> Option<&Function> {
        match self.kind(id) {
            Kind::Command(function) => Some(function),
            _ => None,
        }
    }

    /// Whether the base of `ty` is the type called `name`.
    pub fn is_named(&self, ty: &CType, name: &str) -> bool {
        self[self.resolve(ty.base)].name == name
    }

    /// The number of elements that an array bound gives.
    pub fn bound(&self, bound: Bound) -> u32 {
        match bound {
            Bound::Literal(size) => size,
            Bound::Constant(id) => match self.kind(id) {
                Kind::Constant(Value::Integer { value, .. }) => *value as u32,
                _ => 1,
            },
        }
    }

    /// The registry does not record the level; the first parameter decides it.
    pub fn level(&self, command: &Function) -> Level {
        let Some(first) = command.params.first().filter(|first| first.ty.is_plain()) else {
            return Level::Global;
        };
        let is_of_instance =
            ["VkInstance", "VkPhysicalDevice"].map(|name| self.is_named(&first.ty, name));
        match self.kind(first.ty.base) {
            Kind::Handle(_) if is_of_instance.contains(&true) => Level::Instance,
            Kind::Handle(Handle { dispatchable: true, .. }) => Level::Device,
            _ => Level::Global,
        }
    }

    /// An error that carries the item's file, line and name.
    pub fn error_at(&self, id: ItemId, message: impl Into<String>) -> Error {
        self.error_at_line(id, self[id].line, message)
    }

    pub fn error_at_line(&self, id: ItemId, line: u32, message: impl Into<String>) -> Error {
        let item = &self[id];
        let file = if item.in_video { &self.video_file } else { &self.file };
        Error::new(message).in_file(file).at_line(line).about(&item.name)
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

impl Index<ProviderId> for Registry {
    type Output = Provider;

    fn index(&self, id: ProviderId) -> &Provider {
        &self.providers[id.0 as usize]
    }
}

/// One value for each item of a registry.
#[derive(Clone, PartialEq)]
pub(crate) struct PerItem<T>(Vec<T>);

impl<T: Default> PerItem<T> {
    pub fn new(registry: &Registry) -> Self {
        Self(registry.items.iter().map(|_| T::default()).collect())
    }
}

impl PerItem<bool> {
    /// Sets the item's flag, and tells whether it was clear.
    pub fn insert(&mut self, id: ItemId) -> bool {
        !std::mem::replace(&mut self[id], true)
    }
}

impl<T> Index<ItemId> for PerItem<T> {
    type Output = T;

    fn index(&self, id: ItemId) -> &T {
        &self.0[id.0 as usize]
    }
}

impl<T> std::ops::IndexMut<ItemId> for PerItem<T> {
    fn index_mut(&mut self, id: ItemId) -> &mut T {
        &mut self.0[id.0 as usize]
    }
}
