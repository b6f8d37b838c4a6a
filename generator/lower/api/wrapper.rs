//! A command's wrapper as data.

use super::Ty;
use crate::registry::Level;
use crate::support;

#[derive(Clone)]
pub(crate) struct Wrapper {
    pub name: String,
    pub form: Form,
    /// One for each parameter of the C command, in its order.
    pub params: Vec<Param>,
    pub checks: Vec<Check>,
    /// Set if it is deprecated: what to use instead.
    pub deprecation: Option<&'static str>,
    pub cautions: Vec<Caution>,
    /// Whether it passes its floats by hand on the one target where Rust's calls put them elsewhere than C's.
    pub passes_floats: bool,
    pub outcome: Outcome,
}

/// Which of a command's wrappers it is.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Form {
    Main,
    /// The first call of a two-call list.
    Len,
    /// Fills the caller's structures.
    Into,
    /// One kind of what the main wrapper can ask for.
    Variant,
}

#[derive(Clone)]
pub(crate) struct Param {
    pub name: String,
    /// Its type in the `PFN_*` type.
    pub ty: Ty,
    pub role: Role,
}

#[derive(Clone, PartialEq)]
pub(crate) enum Role {
    // What the caller passes.
    Value,
    Bool,
    /// The pointee by value.
    Copied,
    Reference {
        is_mutable: bool,
        is_optional: bool,
    },
    Text {
        is_optional: bool,
    },
    Slice {
        is_mutable: bool,
        absence: Absence,
    },
    /// `&[&[T]]`.
    Slices {
        outlives_call: bool,
    },
    /// `&mut [T]` of the caller's `T`.
    TypedSlice,
    /// Any handle.
    Handle,
    /// `&mut impl` the trait at that path.
    AnyStructure(String),
    /// One of three, passed as the tuple of that name.
    InTuple(String, usize),

    // What follows from the rest.
    /// The dispatcher's own handle.
    Owner,
    LengthOf(String),
    BytesOf(String),
    /// The size of the type, or of the caller's `T`; behind a pointer if the parameter is one.
    SizeOf(Option<Ty>),
    ObjectType,
    Fixed(i128),
    Null,

    // What the wrapper returns.
    Output(Ty),
    OutputBool,
    OutputVec(Length),
    /// The count of a two-call list: the length of the named slice going in, or zero.
    Counter {
        of: Option<String>,
        is_returned: bool,
    },
    /// The count and the elements of a two-call list that becomes a `Vec`.
    ListCount,
    List,
}

impl Role {
    pub fn is_returned(&self) -> bool {
        matches!(
            self,
            Self::Output(_)
                | Self::OutputBool
                | Self::OutputVec(_)
                | Self::List
                | Self::Counter { is_returned: true, .. }
        )
    }
}

/// How a caller leaves an array out.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Absence {
    Never,
    /// With `None`.
    Optional,
    /// With an empty slice, which is passed as null.
    Empty,
}

#[derive(Clone, PartialEq)]
pub(crate) enum Length {
    OfSlice(String),
    Param(String),
    Member(String, String),
    /// A parameter over a divisor, rounded up.
    Quotient {
        param: String,
        is_newtype: bool,
        divisor: u32,
    },
}

/// What a wrapper makes sure of before its call. It panics otherwise.
#[derive(Clone)]
pub(crate) enum Check {
    Length {
        slice: String,
        absence: Absence,
        expected: Length,
    },
    /// The slice is as long as `sibling.member`, or empty where that is excused.
    LengthUnless {
        slice: String,
        sibling: String,
        member: String,
        excuse: &'static Excuse,
    },
    /// The same for each `slices[i]` and `sibling[i].member`.
    InnerLengths {
        slices: String,
        sibling: String,
        member: String,
        excuse: Option<&'static Excuse>,
    },
    /// An element has room for what the flags ask of one query.
    QueryElements {
        slice: String,
        flags: String,
    },
    /// The `p_next` chain ends.
    Chain {
        param: String,
        is_slice: bool,
        is_optional: bool,
    },
}

/// A case in which the specification allows null for an array.
pub(crate) struct Excuse {
    /// The method that tells whether it is the case, and the support file that has it.
    pub method: &'static str,
    pub file: &'static support::File,
    /// The case in words.
    pub case: &'static str,
}

impl Check {
    /// The support file that it calls, unless every wrapper has that.
    pub fn file(&self) -> Option<&'static support::File> {
        match *self {
            Self::LengthUnless { excuse, .. } => Some(excuse.file),
            Self::InnerLengths { excuse, .. } => excuse.map(|excuse| excuse.file),
            Self::Chain { .. } => Some(&support::commands::LOOP_CHECK),
            Self::Length { .. } | Self::QueryElements { .. } => None,
        }
    }
}

/// What a wrapper's page must warn of.
#[derive(Clone)]
pub(crate) enum Caution {
    /// The parameter has functions that are called later.
    Callbacks(String),
    /// The command may go on after it has returned.
    Deferred,
    /// It has floats that it cannot pass by hand.
    WrongFloats,
    Other(&'static str),
}

/// What becomes of the C result.
#[derive(Clone, PartialEq)]
pub(crate) enum Outcome {
    Nothing,
    Value(Ty),
    Bool,
    /// `Ok` for `SUCCESS` alone.
    Checked,
    /// `Ok` for `INCOMPLETE` too, since the rest of the list waits for the next call.
    Queued,
    /// `Ok` for two codes, with a flag for which it was.
    Flagged {
        yes: String,
        no: String,
    },
    /// The handles come back with an error too.
    Partial,
    /// The new handle, with its commands loaded.
    Loaded(Level),
}
