//! What the generator knows of one support file.

use crate::choices::{Loader, Part};
use crate::registry::Api;

/// One file of support code. Records are statics, and are compared by address.
pub(crate) struct File {
    pub source: &'static str,
    pub home: Home,
    pub when: When,
    /// What it cannot compile without. If any of it is missing, the file is left out.
    pub needs: &'static [Need],
    /// C names of items that it is of little use without, although it compiles without them.
    pub brings: &'static [&'static str],
    /// The names that it declares for users, and in `vk` the private ones too. No item of the
    /// registry may take one. Scanned sources that have one get the file and all that it needs.
    pub exports: &'static [&'static str],
    /// Other words by which scanned sources ask for it. `"A b"` takes both words.
    pub named_by: &'static [&'static str],
    /// The methods that it adds to `Entry`, `Instance` and `Device`, which no wrapper may take.
    pub methods: &'static [&'static str],
    /// Set for a file that users turn on and off. It gets a module of its own.
    pub switch: Option<Switch>,
}

/// The module that a file goes into.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Home {
    /// `vk_support`, the private module of helpers and macros.
    Hidden,
    Vk,
    Native,
    /// The module of `Entry`, `Instance` and `Device`, whose exports stand at the top of the output.
    Dispatch,
    Util,
    /// Exported macros, which a single file cannot have.
    CrateRoot,
    /// The module named after the part.
    Part(Part),
}

/// When a file is written, besides when another file needs it or scanned sources name it.
#[derive(Clone, Copy)]
pub(crate) enum When {
    /// Always, except in an add-on.
    Always,
    /// Whenever no scan narrows the output, except in an add-on.
    Unscanned,
    /// When the output has such items.
    Has(Content),
    /// When a structure has a member of the file's first export.
    IsMemberType,
    /// When the profile lists it.
    InProfile,
    /// Never for its own sake.
    Needed,
}

/// A kind of generated item.
#[derive(Clone, Copy)]
pub(crate) enum Content {
    Enums,
    Flags,
    Handles,
    Structures,
    StructureTypes,
    Chains,
    /// Wrappers, or methods that take a slice or read a string.
    PointerUses,
    FixedArrays,
    /// Structures that take a list of strings.
    NameLists,
    /// Structures that the part `compare` gives traits.
    Comparisons,
    NativeBitFields,
    FeatureStructures,
    Records,
    FormatFacts,
    ResultMeanings,
    /// `Entry`, `Instance` and `Device`.
    Commands,
}

/// Something that a file's code names.
#[derive(Clone, Copy)]
pub(crate) enum Need {
    /// An item, by its C name. In a crate it is then there with any cargo features.
    Item(&'static str),
    /// Fields of a structure, by its C name and their Rust names.
    Fields(&'static str, &'static [&'static str]),
    /// The structure of that C name, whose cargo features the file shares. It must be one `impl`.
    GatedLike(&'static str),
    Api(Api),
    Content(Content),
    File(&'static File),
}

/// What turns a file on: a cargo feature in a crate, and an option for a single file.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Switch {
    Loader(Loader),
    Std,
}

impl File {
    /// Returns a file that needs and exports nothing.
    pub const fn new(source: &'static str, home: Home, when: When) -> Self {
        Self {
            source,
            home,
            when,
            needs: &[],
            brings: &[],
            exports: &[],
            named_by: &[],
            methods: &[],
            switch: None,
        }
    }

    /// Returns the C names of the items that it needs or brings, whatever the cargo features.
    pub fn items(&self) -> impl Iterator<Item = &'static str> {
        let needed = self.needs.iter().filter_map(|need| match *need {
            Need::Item(name) | Need::Fields(name, _) => Some(name),
            Need::Content(Content::Commands) => Some("vkGetInstanceProcAddr"),
            Need::GatedLike(_) | Need::Api(_) | Need::Content(_) | Need::File(_) => None,
        });
        let gated = self.gated_like();
        needed.chain(self.brings.iter().copied()).filter(move |&name| Some(name) != gated)
    }

    pub fn gated_like(&self) -> Option<&'static str> {
        self.needs.iter().find_map(|need| match *need {
            Need::GatedLike(name) => Some(name),
            _ => None,
        })
    }

    /// Returns the other files that it needs.
    pub fn files(&self) -> impl Iterator<Item = &'static Self> {
        self.needs.iter().filter_map(|need| match *need {
            Need::File(file) => Some(file),
            _ => None,
        })
    }
}

impl PartialEq for File {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Switch {
    /// Returns the cargo feature, and the module that holds the file.
    pub fn names(self) -> (&'static str, &'static str) {
        match self {
            Self::Loader(Loader::Linked) => ("linked", "linked"),
            Self::Loader(Loader::Dynamic | Loader::None) => ("loaded", "loaded"),
            Self::Std => ("std", "with_std"),
        }
    }
}
