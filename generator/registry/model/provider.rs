//! Versions, extensions and video headers.

use super::{ItemId, MemberRef};
use crate::registry::Depends;
use std::fmt;

/// A version, an extension or a video header.
pub(crate) struct Provider {
    pub name: String,
    pub line: u32,
    pub kind: ProviderKind,
    pub depends: Option<Depends>,
    pub blocks: Vec<Block>,
    pub removes: Vec<ItemId>,
    /// Features that a device need not support with it, although another provider requires them.
    pub waived_features: Vec<MemberRef>,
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
    /// A device must support at least one feature of each list. Older releases give none.
    pub features: Vec<Vec<MemberRef>>,
}

/// A core version. Those of Vulkan SC sort after every version of Vulkan.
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
    /// `KHR` in `VK_KHR_swapchain`.
    pub vendor: String,
    pub author: String,
    pub contact: String,
    pub ratified: bool,
    pub provisional: bool,
    pub platform: Option<String>,
    pub special_use: Vec<String>,
    pub promoted_to: Option<String>,
    /// This and `obsoleted_by` hold an empty string where the registry names no successor.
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

    /// Returns the items of all its `<require>` blocks, ignoring their conditions.
    pub fn listed(&self) -> impl Iterator<Item = ItemId> + '_ {
        self.blocks.iter().flat_map(|block| block.items.iter().copied())
    }

    /// Returns the condition under which it provides `item`, or `None` if there is no condition.
    pub fn condition_for(&self, item: ItemId) -> Option<Depends> {
        // Most blocks have no condition, and those are the long ones.
        let mut conditions: Vec<Depends> = (self.blocks.iter())
            .filter_map(|block| block.condition.as_ref().filter(|_| block.items.contains(&item)))
            .cloned()
            .collect();
        let lists_it_always =
            |block: &Block| block.condition.is_none() && block.items.contains(&item);
        match conditions.len() {
            0 => None,
            _ if self.blocks.iter().any(lists_it_always) => None,
            1 => conditions.pop(),
            _ => Some(Depends::Any(conditions)),
        }
    }

    /// Returns a name for people: `Vulkan 1.3`, or the extension's name.
    pub fn title(&self) -> String {
        self.version().map_or_else(|| self.name.clone(), |version| version.to_string())
    }
}
