//! Types, commands, constants and enumerants.

use super::{ItemId, Limit, MemberRef, ProviderId};
use crate::registry::{Length, Value};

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
    /// The items that must be generated whenever this one is.
    pub needs: Vec<ItemId>,
    /// The versions and extensions that list it. If none does, the first one whose items depend on
    /// it.
    pub providers: Vec<ProviderId>,
    pub aliases: Vec<ItemId>,
    /// Why the item cannot be generated. Set for defects that occur in published releases.
    pub defect: Option<String>,
}

#[derive(Default)]
pub(crate) enum Kind {
    /// Something refers to the name, but nothing defines it.
    #[default]
    Undefined,
    /// An include, or a macro without a value.
    Preprocessor,
    /// One of C's own types.
    Primitive,
    /// A type of another header, whose layout the registry does not give.
    Foreign,
    /// A type that is only used through pointers.
    Opaque,
    Typedef(CType),
    Handle(Handle),
    Enum(Enum),
    /// A `Vk*Flags` type.
    Mask(Mask),
    Struct(Struct),
    // Boxed, since every item is as large as the largest kind.
    Callback(Box<Function>),
    Command(Box<Function>),
    Constant(Value),
    Enumerant(i128),
    Alias(ItemId),
}

impl Kind {
    /// Returns the kind's name in JSON output.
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
    /// Enumerants and their aliases.
    pub enumerants: Vec<ItemId>,
    /// How many of `enumerants` come from its `<enums>` block. Versions and extensions add the
    /// rest.
    pub own: usize,
}

impl Enum {
    /// Returns the enumerants of its `<enums>` block, without those that providers add.
    pub fn own_enumerants(&self) -> &[ItemId] {
        &self.enumerants[..self.own]
    }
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
    pub structure_type: Option<ItemId>,
    pub extends: Vec<ItemId>,
    pub extended_by: Vec<ItemId>,
    pub returned_only: bool,
    pub allows_duplicates: bool,
}

impl Struct {
    /// Returns whether the structure starts with `sType` and `pNext`.
    pub fn is_chainable(&self) -> bool {
        matches!(&self.members[..], [first, next, ..]
            if !self.is_union && first.name == "sType" && next.name == "pNext"
                && next.ty.is_single_pointer() && next.ty.bounds.is_empty())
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
    /// What a recorded command does: `action`, `state`, `synchronization` or `indirection`.
    pub tasks: Vec<String>,
    /// Whether it works on a device that was created without queues.
    pub allows_no_queues: bool,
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

    /// Returns `true` for `T*` and `const T*`.
    pub fn is_single_pointer(&self) -> bool {
        self.pointers.len() == 1
    }

    /// Returns `true` for `const T*`.
    pub fn is_const_pointer(&self) -> bool {
        self.is_single_pointer() && !self.is_writable()
    }

    /// Returns `true` for `T*`.
    pub fn is_mut_pointer(&self) -> bool {
        self.is_single_pointer() && self.is_writable()
    }

    /// Returns `true` for `T**`, with or without `const` at any level.
    pub fn is_pointer_to_pointers(&self) -> bool {
        self.pointers.len() > 1
    }

    /// Returns `true` for `const T* const*`.
    pub fn is_pointer_to_const_pointers(&self) -> bool {
        self.pointers.len() == 2 && self.pointers.iter().all(|&is_const| is_const)
    }

    /// Returns `true` if the type is neither a pointer nor an array.
    pub fn is_plain(&self) -> bool {
        self.pointers.is_empty() && self.bounds.is_empty()
    }

    /// Returns `true` if the callee may write through the pointer.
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
    /// The `len` attribute: one length for each level of pointer, outermost first.
    pub lengths: Vec<Length>,
    /// Whether null or zero is allowed, outermost first.
    pub optional: Vec<bool>,
    /// Whether hand-written rules replace the implicit ones.
    pub no_auto_validity: bool,
    /// Whether the registry marks it as unused or, in older releases, as ignored.
    pub is_unused: bool,
    /// Whether the registry discourages it. An unused member is legacy too.
    pub is_legacy: bool,
    /// The `limittype` attribute, which says how to compare a device limit.
    pub limit: Option<Limit>,
    pub comment: Option<String>,
    pub rare: Option<Box<RareFacts>>,
}

/// Attributes that few fields have. They are boxed to keep `Field` small.
#[derive(Default, PartialEq)]
pub(crate) struct RareFacts {
    /// The name of the field that holds the stride between elements.
    pub stride: Option<String>,
    /// The name of the field that says which type of handle this integer is.
    pub object_type: Option<String>,
    /// The name of the field that says which member of this union is set.
    pub selector: Option<String>,
    /// The selector's values for which this member of a union is set.
    pub selection: Vec<ItemId>,
    /// The structures that a `VkBaseInStructure` or `VkBaseOutStructure` parameter accepts.
    pub valid_structs: Vec<ItemId>,
    pub extern_sync: Option<String>,
    /// The specification's name for this feature, where another feature has the member's name.
    pub feature_link: Option<String>,
    /// The member that this one repeats, as those of `VkPhysicalDeviceVulkan12Features` do.
    pub alias: Option<MemberRef>,
}

impl Field {
    pub fn is_optional(&self) -> bool {
        self.optional.first() == Some(&true)
    }

    pub fn length(&self) -> Option<&Length> {
        self.lengths.first()
    }

    /// Returns the name of the field that holds this array's element count.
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
            feature_link: None,
            alias: None,
        };
        self.rare.as_deref().unwrap_or(&NONE)
    }
}

impl Item {
    /// Returns the members of a structure, or the parameters of a function.
    pub fn fields(&self) -> &[Field] {
        match &self.kind {
            Kind::Struct(body) => &body.members,
            Kind::Callback(function) | Kind::Command(function) => &function.params,
            _ => &[],
        }
    }

    /// Returns every type that the definition uses, with the line on which it appears.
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
