//! Reasons why a program may refer to an item without needing the driver to support it.

use super::symbols::Symbol;
use crate::registry::{Enum, Kind, Registry};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Uncertainty {
    Allowed,
    ResultCode,
    NoFlags,
    Pattern,
    UnknownGlob,
    MacroArgument,
    CommandName,
    OwnMethod,
    ForeignReceiver,
    UnknownReceiver,
    UnrelatedFile,
    UnnamedModule,
}

impl Uncertainty {
    /// Returns the reason that applies to every use of a value: it is a result code, or a flag that is 0.
    pub fn about(registry: &Registry, symbol: Symbol) -> Option<Self> {
        let Symbol::Item(id) = symbol else { return None };
        let owner = registry[id].owner?;
        match (registry.kind(owner), registry.kind(id)) {
            _ if registry[owner].name == "VkResult" => Some(Self::ResultCode),
            (Kind::Enum(Enum { is_bits: true, .. }), Kind::Enumerant(0)) => Some(Self::NoFlags),
            _ => None,
        }
    }

    pub fn explanation(self) -> &'static str {
        match self {
            Self::Allowed => "a comment allows it",
            Self::ResultCode => "a program can test for a result code that it never gets",
            Self::NoFlags => "it is only a name for empty flags",
            Self::Pattern => "it is only a pattern of a `match`",
            Self::UnrelatedFile => "nothing else in the file uses Vulkan",
            Self::UnknownGlob => "the name may come from another crate's glob import",
            Self::MacroArgument => "a macro may build this name from its argument",
            Self::CommandName => "the string may only name the command",
            Self::OwnMethod => "the sources have a method of that name too",
            Self::ForeignReceiver => "it is called on a type of another crate",
            Self::UnknownReceiver => "the call seems to go to the extension's method of that name",
            Self::UnnamedModule => "the sources never name the extension's module",
        }
    }
}
