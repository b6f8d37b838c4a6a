//! The choices about the output that every stage may read.

/// How a single file finds Vulkan. A crate has cargo features instead.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Loader {
    /// The program supplies `vkGetInstanceProcAddr`. This needs no dependency.
    #[default]
    None,
    /// `Entry::load` opens the library at run time. This needs `libloading`.
    Dynamic,
    /// `Entry::linked` uses the library that the program is linked to.
    Linked,
}

/// Optional output that costs compile time or a dependency.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Part {
    /// `PartialEq`, `Eq` and `Hash` for structures.
    Compare,
    /// The module `requirements`, which turns what a program needs into a device.
    Requirements,
    /// The module `window`, which makes a surface for a window. This needs `raw-window-handle`.
    Window,
    /// The module `owned`, whose guards destroy handles when they are dropped.
    Owned,
    /// `Zeroable` and `Pod`, wherever they are sound. This needs `bytemuck`.
    Bytemuck,
    /// The module `layer`, which a Vulkan layer is written with. This needs `std`.
    Layer,
}

/// Sorted, and each at most once.
pub(crate) type Parts = Vec<Part>;

impl Part {
    pub(crate) const ALL: [Self; 6] =
        [Self::Compare, Self::Requirements, Self::Window, Self::Owned, Self::Bytemuck, Self::Layer];

    /// Returns the name that `--with` takes. The cargo feature and the module have the same name.
    pub fn name(self) -> &'static str {
        match self {
            Self::Compare => "compare",
            Self::Requirements => "requirements",
            Self::Window => "window",
            Self::Owned => "owned",
            Self::Bytemuck => "bytemuck",
            Self::Layer => "layer",
        }
    }
}

/// The form of the output.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum OutputKind {
    File(Loader),
    Crate,
}
