//! What each optional part offers and needs.

use crate::choices::{OutputKind, Part, Parts};
use crate::select::PartNeeds;
use crate::side::scan::Words;
use crate::support::{self, Home};

pub(crate) struct PartRecord {
    /// What it adds, for its module's documentation and the crate's table of features.
    pub summary: &'static str,
    /// What it needs of the registry.
    pub needs: PartNeeds,
    pub dependencies: &'static [Dependency],
    /// Whether the part's code is scanned like a user's sources. If not, a scan keeps only the
    /// items that its support files declare they need.
    pub is_scanned: bool,
}

/// A crate that a part's code uses.
pub(crate) struct Dependency {
    pub name: &'static str,
    pub version: &'static str,
    /// A `cfg` expression, for one that only some targets need.
    pub target: Option<&'static str>,
}

const COMPARE: PartRecord = PartRecord {
    summary: "`PartialEq`, `Eq` and `Hash` for structures",
    needs: PartNeeds { name: "compare", needs_core: false, extensions: &[], items: &[] },
    dependencies: &[],
    is_scanned: false,
};

const LAYER: PartRecord = PartRecord {
    summary: "What a Vulkan layer is written with",
    needs: PartNeeds { name: "layer", needs_core: true, extensions: &[], items: &[] },
    dependencies: &[],
    is_scanned: false,
};

const REQUIREMENTS: PartRecord = PartRecord {
    summary: "Turns what a program needs into a device",
    needs: PartNeeds { name: "requirements", needs_core: true, extensions: &[], items: &[] },
    dependencies: &[],
    // Its code has the identifiers that turn its tables on, so scanning it would keep them all.
    is_scanned: false,
};

const WINDOW: PartRecord = PartRecord {
    summary: "A surface for any window of `raw-window-handle` 0.6",
    needs: PartNeeds {
        name: "window",
        needs_core: true,
        extensions: &[
            "VK_KHR_surface",
            "VK_EXT_metal_surface",
            "VK_KHR_android_surface",
            "VK_KHR_wayland_surface",
            "VK_KHR_win32_surface",
            "VK_KHR_xcb_surface",
            "VK_KHR_xlib_surface",
            "VK_OHOS_surface",
        ],
        items: &[],
    },
    is_scanned: true,
    dependencies: &[
        // 0.6.2 added OpenHarmony.
        Dependency { name: "raw-window-handle", version: "0.6.2", target: None },
        Dependency {
            name: "raw-window-metal",
            version: "1.1",
            target: Some("target_vendor = \"apple\""),
        },
    ],
};

const OWNED: PartRecord = PartRecord {
    summary: "Guards that destroy handles when they are dropped",
    needs: PartNeeds { name: "owned", needs_core: true, extensions: &[], items: &[] },
    dependencies: &[],
    is_scanned: false,
};

const BYTEMUCK: PartRecord = PartRecord {
    summary: "bytemuck's `Zeroable` and `Pod`, wherever they are sound",
    needs: PartNeeds { name: "bytemuck", needs_core: false, extensions: &[], items: &[] },
    dependencies: &[Dependency { name: "bytemuck", version: "1.16", target: None }],
    is_scanned: false,
};

impl Part {
    pub(crate) fn record(self) -> &'static PartRecord {
        match self {
            Self::Compare => &COMPARE,
            Self::Requirements => &REQUIREMENTS,
            Self::Window => &WINDOW,
            Self::Owned => &OWNED,
            Self::Bytemuck => &BYTEMUCK,
            Self::Layer => &LAYER,
        }
    }

    /// Returns text for a scan to read, so that the scan keeps what the part's code uses.
    pub(crate) fn uses(self) -> Vec<&'static str> {
        if self.record().is_scanned {
            self.files().map(|file| file.source).collect()
        } else {
            self.files().flat_map(support::File::items).collect()
        }
    }

    /// Returns the support files of its module.
    pub(crate) fn files(self) -> impl Iterator<Item = &'static support::File> {
        support::files().filter(move |file| file.home == Home::Part(self))
    }
}

/// Returns the parts whose code is written.
///
/// A single file has those that were asked for. A crate also has the others, behind cargo features.
/// But a part that needs core commands is left out if none are selected, or if scanned sources do not
/// name it.
pub(crate) fn written(
    kind: OutputKind,
    asked: &Parts,
    has_core: bool,
    words: Option<&Words>,
) -> Parts {
    let is_offered = |part: Part| {
        let is_named = |words: &Words| {
            // Many programs have both a variable `owned` and `Cow::Owned`.
            let module = if part == Part::Owned { "owned::" } else { part.name() };
            words.has(module)
                && part.files().any(|file| super::support::names_file(words, file))
                && (part != Part::Layer || super::layer::is_implemented_in(words))
        };
        !part.record().needs.needs_core || has_core && words.is_none_or(is_named)
    };
    match kind {
        OutputKind::File(_) => asked.clone(),
        OutputKind::Crate => Part::ALL
            .into_iter()
            .filter(|&part| asked.contains(&part) || is_offered(part))
            .collect(),
    }
}
