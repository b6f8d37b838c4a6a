//! The Rust API as data. Every name in it is a valid identifier.

mod bytemuck;
mod owned;
mod wrapper;

pub(crate) use bytemuck::*;
pub(crate) use owned::*;
pub(crate) use wrapper::*;

use super::add_on::AddOn;
use super::left_out::LeftOut;
use super::{layer, requirements};
use crate::choices::Parts;
use crate::registry::{Depends, Format, ItemId, Level, ProviderId, Registry, Value, Version};
use crate::select::Gate;
use crate::support;

#[derive(Default)]
pub(crate) struct RustApi {
    pub constants: Vec<Constant>,
    pub aliases: Vec<TypeAlias>,
    pub handles: Vec<Handle>,
    pub enums: Vec<Enum>,
    pub structs: Vec<Struct>,
    pub function_types: Vec<FunctionType>,
    pub formats: Vec<FormatFacts>,
    pub records: Vec<Record>,
    pub modules: Vec<Module>,
    pub named_modules: NamedModules,
    /// `Entry`, `Instance` and `Device`; empty when there are no commands.
    pub core: Vec<Dispatcher>,
    pub promotions: Vec<Promotion>,
    pub support: Vec<SupportFile>,
    /// The parts whose code is written.
    pub parts: Parts,
    /// Those of them that no cargo feature turns off.
    pub ungated_parts: Parts,
    pub left_out: LeftOut,
    pub add_on: Option<AddOn>,
    pub layer: Option<layer::Layer>,
    pub requirements: Option<requirements::Tables>,
    pub owners: Vec<Owner>,
    pub zeroables: Vec<Zeroable>,
    pub warnings: Vec<String>,
}

impl RustApi {
    pub fn has(&self, file: &support::File) -> bool {
        self.support.iter().any(|support| support.file == file)
    }

    pub fn slots(&self) -> impl Iterator<Item = &Slot> {
        let dispatchers =
            self.core.iter().chain(self.modules.iter().flat_map(|module| &module.dispatchers));
        dispatchers.flat_map(|dispatcher| &dispatcher.tables).flat_map(|table| &table.slots)
    }

    pub fn wrappers(&self) -> impl Iterator<Item = &Wrapper> {
        self.slots().flat_map(|slot| &slot.wrappers)
    }

    /// Returns the head of every item of `vk` and `vk::native`.
    pub fn heads(&self) -> impl Iterator<Item = &Head> {
        let mut heads: Vec<&Head> = self.constants.iter().map(|item| &item.head).collect();
        heads.extend(self.aliases.iter().map(|item| &item.head));
        heads.extend(self.handles.iter().map(|item| &item.head));
        heads.extend(self.enums.iter().map(|item| &item.head));
        heads.extend(self.structs.iter().map(|item| &item.head));
        heads.extend(self.function_types.iter().map(|item| &item.head));
        if let Some(add_on) = &self.add_on {
            heads.extend(add_on.promoted.iter().map(|item| &item.head).chain(&add_on.inherited));
        }
        heads.into_iter()
    }

    /// Returns the enums and flags, including those of an add-on's base that have gained values.
    pub fn all_enums(&self) -> impl Iterator<Item = &Enum> {
        let gains = self.add_on.iter().flat_map(|add_on| &add_on.new_values);
        self.enums.iter().chain(gains.map(|gain| &gain.item))
    }
}

/// The properties that every item has: its names, its cargo features and where it comes from.
#[derive(Clone)]
pub(crate) struct Head {
    pub source: ItemId,
    pub name: String,
    /// The C names that it stands for.
    pub c_names: Vec<String>,
    pub gate: Gate,
    /// Whether it is in `vk::native`, the module of the video codecs' types.
    pub is_native: bool,
    /// The version or vendor that first has it, such as `v1_3` or `khr`.
    pub origin: String,
    /// Whether it belongs to an extension that was selected by name or by a pattern.
    pub is_asked_for: bool,
}

impl Head {
    /// Returns the item's cargo feature, if it has exactly one.
    pub fn sole_feature(&self) -> Option<&str> {
        match &self.gate[..] {
            [feature] => Some(feature),
            _ => None,
        }
    }
}

/// A Rust type.
#[derive(Clone, PartialEq)]
pub(crate) enum Ty {
    /// In scope everywhere: `u32`, `c_void`.
    Builtin(&'static str),
    Named {
        name: String,
        is_native: bool,
        borrows: bool,
    },
    Pointer {
        is_mutable: bool,
        to: Box<Ty>,
    },
    Array {
        of: Box<Ty>,
        size: Size,
    },
    /// Rust source for a foreign type, checked to be a type and nothing else.
    Source(String),
}

#[derive(Clone, PartialEq)]
pub(crate) enum Size {
    Literal(u32),
    /// A factor times a constant of `vk`.
    Constant(u32, String),
}

impl Ty {
    pub const BYTE: Self = Self::Builtin("u8");

    /// Returns a type of `vk` that has no lifetime.
    pub fn named(name: &str) -> Self {
        Self::Named { name: name.to_owned(), is_native: false, borrows: false }
    }

    /// Returns whether it is `*const c_char`.
    pub fn is_text(&self) -> bool {
        matches!(self, Self::Pointer { is_mutable: false, to } if **to == Self::Builtin("c_char"))
    }

    /// Returns what a pointer points to or an array holds, with `void` read as bytes.
    pub fn element(&self) -> Self {
        match self {
            Self::Pointer { to: inner, .. } | Self::Array { of: inner, .. } => match **inner {
                Self::Builtin("c_void") => Self::BYTE,
                ref element => element.clone(),
            },
            other => other.clone(),
        }
    }
}

pub(crate) struct Constant {
    pub head: Head,
    pub ty: Ty,
    pub value: ConstantValue,
}

pub(crate) enum ConstantValue {
    Literal(Value),
    /// The value of another constant of the same module.
    Same(String),
}

pub(crate) struct TypeAlias {
    pub head: Head,
    pub target: Ty,
    pub borrows: bool,
}

pub(crate) struct Handle {
    pub head: Head,
    pub is_dispatchable: bool,
    /// `None` in a registry from before `VkObjectType`.
    pub object_type: Option<i128>,
}

/// An enum or a set of flags.
pub(crate) struct Enum {
    pub head: Head,
    pub is_flags: bool,
    pub repr: &'static str,
    pub values: Vec<Enumerant>,
    /// The names that `Debug` prints. After a scan, these include values that `values` leaves out.
    pub printed: Vec<(i128, String)>,
    /// Set for the result type: what each code means.
    pub meanings: Option<Vec<(i128, String)>>,
}

pub(crate) struct Enumerant {
    pub source: ItemId,
    pub name: String,
    pub c_names: Vec<String>,
    pub value: i128,
}

pub(crate) struct Struct {
    pub head: Head,
    pub is_union: bool,
    pub borrows: bool,
    /// Whether it derives `PartialEq`, `Eq` and `Hash`, with or without the part `compare`.
    pub derives_equality: bool,
    /// The fields that the part `compare` compares and hashes; `None` if it skips this structure.
    pub compared: Option<Vec<Compared>>,
    /// Whether it may hold a raw pointer, and so needs `unsafe impl Send` and `Sync`.
    pub has_raw_pointer: bool,
    /// Set for a structure that a `vk::Chain` can own.
    pub chainable: Option<Chainable>,
    /// Whether it has `DEFAULT`, besides `Default`.
    pub has_default_constant: bool,
    pub fields: Vec<Field>,
    /// The enumerant in `s_type`.
    pub structure_type: Option<String>,
    pub methods: Vec<Method>,
    pub bit_words: Vec<BitWord>,
    /// The trait for the structures that may be in its `p_next` chain.
    pub chain: Option<ChainTrait>,
    /// The chain traits that it implements, one for each structure that it extends.
    pub extends: Vec<GatedName>,
    /// Set for a structure of device features.
    pub features: Option<FeatureFlags>,
}

pub(crate) struct Chainable {
    pub allows_duplicates: bool,
}

/// How one member is compared and hashed.
pub(crate) enum Compared {
    Whole(String),
    /// Floats, by their bits.
    Bits(String),
    /// A fixed array of characters, up to its terminator.
    Text(String),
    /// A fixed array, of which only the first `count` elements are compared.
    Filled {
        field: String,
        count: String,
    },
    /// A bit-field, read through its getter.
    Getter(String),
}

pub(crate) struct ChainTrait {
    pub name: String,
    /// One for each alias of the structure.
    pub aliases: Vec<GatedName>,
}

/// A name that exists with some cargo features only.
pub(crate) struct GatedName {
    pub name: String,
    pub gate: Gate,
}

pub(crate) struct FeatureFlags {
    pub fields: Vec<String>,
    pub c_names: Vec<String>,
}

pub(crate) struct Field {
    pub name: String,
    /// The member's index in the registry's structure; `None` for the storage of bit-fields.
    pub member: Option<usize>,
    pub ty: Ty,
    pub shape: FieldShape,
    /// Whether the registry says that it is no longer used.
    pub is_deprecated: bool,
}

/// The cases that `Default` and `Debug` treat differently.
#[derive(Clone, PartialEq)]
pub(crate) enum FieldShape {
    Plain,
    /// It holds a structure with an `sType`, so zeroes are not its default.
    WithStructureType,
    Text,
    /// A fixed array. The named field says how many of its elements are in use.
    Filled(String),
    /// It only aligns or pads.
    Filler,
    /// Its type belongs to an add-on's base crate, and lacks `Debug`.
    WithoutDebug,
}

/// A setter or a getter; in a union, a constructor.
pub(crate) struct Method {
    pub name: String,
    pub member: usize,
    /// The field's name, or a path such as `data.p_index_buffer` to a member of a union.
    pub field: String,
    pub kind: MethodKind,
    pub is_deprecated: bool,
}

#[derive(Clone)]
pub(crate) enum MethodKind {
    Value(Ty),
    Bool,
    Reference {
        to: Ty,
        is_mutable: bool,
    },
    Slice(SliceSetter),
    Text,
    ReadText,
    FixedText,
    ReadFixedText,
    FixedSlice {
        element: Ty,
        count: String,
    },
    ReadFixedSlice {
        element: Ty,
        count: String,
    },
    /// A setter that takes any handle, and stores the handle's object type in `type_field`.
    Handle {
        type_field: String,
    },
}

#[derive(Clone)]
pub(crate) struct SliceSetter {
    pub element: Ty,
    /// Whether the slice holds references to `element`.
    pub of_references: bool,
    pub is_mutable: bool,
    /// The count field, and the factor from the slice's length to its value: 4 for `code_size`, in bytes.
    pub count: Option<(String, u32)>,
    /// The other arrays with the same count.
    pub siblings: Vec<String>,
    pub when_empty: WhenEmpty,
}

/// What an empty slice does to the count. The pointer always becomes null.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum WhenEmpty {
    /// It becomes zero.
    ZeroesCount,
    /// It becomes zero, unless another array with the same count is set.
    ZeroesUnlessShared,
    /// It becomes zero only if this array was set before, and no other array with the same count is set.
    ZeroesIfWasSet,
    /// It stays, since it has a meaning without the array.
    KeepsCount,
}

/// 32 bits that hold bit-fields.
pub(crate) struct BitWord {
    pub field: String,
    /// Set for a video type: the name and the result type of the function that packs the fields.
    pub constructor: Option<(String, Ty)>,
    pub parts: Vec<BitField>,
}

pub(crate) struct BitField {
    pub name: String,
    pub setter: String,
    pub member: usize,
    pub ty: Ty,
    /// Whether `ty` is an enum or flags rather than an integer.
    pub is_newtype: bool,
    pub offset: u32,
    pub width: u32,
}

/// A `PFN_*` type.
pub(crate) struct FunctionType {
    pub head: Head,
    pub is_callback: bool,
    /// Whether it takes a float by value.
    pub has_floats: bool,
    pub params: Vec<(String, Ty)>,
    pub result: Option<Ty>,
}

pub(crate) struct FormatFacts {
    pub value: i128,
    pub format: Format,
    /// The value of each plane's compatible format.
    pub plane_formats: Vec<i128>,
}

/// The `vk::Extension` value that describes an extension at run time.
pub(crate) struct Record {
    pub source: ProviderId,
    pub depends: Option<Requirement>,
    /// The version that it was promoted to, directly or through other extensions.
    pub core_since: Option<u32>,
}

/// A `depends` expression with versions as numbers.
#[derive(Clone, Debug)]
pub(crate) enum Requirement {
    Version(u32),
    Extension(String),
    All(Vec<Requirement>),
    Any(Vec<Requirement>),
}

impl Requirement {
    pub(super) fn new(depends: &Depends, registry: &Registry) -> Self {
        let version_of = |name| Some(registry[registry.provider(name)?].version()?.packed());
        let each = |parts: &[Depends]| parts.iter().map(|part| Self::new(part, registry)).collect();
        match depends {
            Depends::Name(name) => {
                version_of(name).map_or_else(|| Self::Extension(name.clone()), Self::Version)
            }
            Depends::Feature(_) => Self::All(Vec::new()),
            Depends::All(parts) => Self::All(each(parts)),
            Depends::Any(parts) => Self::Any(each(parts)),
        }
    }

    /// Adds the condition of a `<require>` block, if it has one.
    pub(super) fn with_condition(self, condition: Option<&Depends>, registry: &Registry) -> Self {
        match condition {
            Some(condition) => Self::All(vec![self, Self::new(condition, registry)]),
            None => self,
        }
    }
}

/// The modules that scanned sources may import although they use nothing in them.
#[derive(Default)]
pub(crate) struct NamedModules {
    pub vendors: std::collections::BTreeSet<String>,
    pub has_native: bool,
    pub has_util: bool,
}

/// The module of an extension or, in an add-on, of a version.
pub(crate) struct Module {
    pub source: ProviderId,
    /// The module around it. For a version that is `VERSIONS_MODULE`.
    pub vendor: String,
    pub name: String,
    pub gate: Gate,
    pub has_record: bool,
    /// Whether it was selected by name or by a pattern.
    pub is_asked_for: bool,
    /// Whether an add-on's base crate has this module too.
    pub is_in_base: bool,
    pub dispatchers: Vec<Dispatcher>,
    pub param_traits: Vec<ParamTrait>,
}

/// A trait for the structures that a command accepts for a parameter such as `VkBaseOutStructure*`.
pub(crate) struct ParamTrait {
    pub name: String,
    pub types: Vec<Ty>,
}

/// An `Entry`, an `Instance` or a `Device`.
pub(crate) struct Dispatcher {
    pub level: Level,
    pub tables: Vec<Table>,
}

/// A structure of function pointers.
pub(crate) struct Table {
    pub name: String,
    /// The field of the dispatcher that holds it, and the method that returns it.
    pub field: String,
    pub getter: String,
    /// Whether the dispatcher stores the table; `false` for a version that adds no commands at this level.
    pub is_stored: bool,
    pub is_of_extension: bool,
    /// For a version of Vulkan: the constructors that take the tables up to this one.
    pub constructors: Option<Constructors>,
    /// What provides its commands, for the message about a missing one.
    pub provider: String,
    pub slots: Vec<Slot>,
}

/// The functions that make a dispatcher from tables.
pub(crate) struct Constructors {
    pub version: Version,
    pub name: String,
    /// ash's name for it, which is not `unsafe`.
    pub safe_name: String,
}

/// A command in a table: its function pointer and its wrappers.
pub(crate) struct Slot {
    pub source: ItemId,
    pub c_name: String,
    pub field: String,
    pub function_type: String,
    /// Parameters and result as the calling convention sees them.
    pub abi: (Vec<Ty>, Option<Ty>),
    pub wrappers: Vec<Wrapper>,
}

/// A promoted command.
pub(crate) struct Promotion {
    /// Each of its names, newest first, with the version or extension needed to call it by that name.
    pub names: Vec<(String, Requirement)>,
}

/// A file of support code, with the cargo features that it needs.
pub(crate) struct SupportFile {
    pub file: &'static support::File,
    pub gate: Gate,
}

impl Version {
    /// Returns the version as `make_api_version` packs it.
    pub(crate) fn packed(self) -> u32 {
        u32::from(self.is_sc) << 29 | self.major << 22 | self.minor << 12
    }
}
