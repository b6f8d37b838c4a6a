//! What the registry says of a device's features and limits, and of what shaders need.

use super::{ItemId, ProviderId};

/// A member of a structure, such as a feature or a limit.
///
/// Once the model is linked, the structure is part of the API, has the member, and is not an alias.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct MemberRef {
    pub structure: ItemId,
    pub name: String,
}

/// A member's `limittype`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Limit {
    pub kind: LimitKind,
    /// `mul`: what a program uses must be a multiple of the value.
    pub is_granularity: bool,
}

/// How a device's value compares with the one that a program wants.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum LimitKind {
    /// Higher is better. For a `VkBool32`, true is a capability.
    Max,
    /// Lower is better. For a `VkBool32`, true is a restriction, which some releases spell `not`.
    Min,
    /// A precision in bits, so higher is better.
    Bits,
    /// Each set bit is a capability. Older releases also say this of a `VkBool32`.
    Bitmask,
    /// An array of the lowest and the highest value.
    Range,
    /// A structure whose members have limits of their own.
    Struct,
    /// Only the same value will do.
    Exact,
    /// `noauto`, or a word that is not known here: there is no rule to compare by.
    Unordered,
}

/// A SPIR-V extension or capability that Vulkan allows.
pub(crate) struct SpirvItem {
    /// Such as `SPV_KHR_multiview` or `Float64`.
    pub name: String,
    /// Any one of these allows a shader to use it. Empty if this API has none of them.
    pub enables: Vec<Enable>,
}

/// An `<enable>`: one alternative that allows a SPIR-V extension or capability.
#[derive(Debug, PartialEq)]
pub(crate) enum Enable {
    /// A version that the device has, or an extension that is enabled.
    Provider(ProviderId),
    /// A feature that is enabled.
    Feature {
        member: MemberRef,
        /// One of these versions or extensions is needed as well. Empty if none is.
        requires: Vec<ProviderId>,
    },
    /// A property that equals `value`, or has its bit if it holds flags.
    Property {
        member: MemberRef,
        /// An enumerant, or the constant `VK_TRUE`.
        value: ItemId,
        /// One of these versions or extensions is needed as well. Empty if none is.
        requires: Vec<ProviderId>,
    },
}
