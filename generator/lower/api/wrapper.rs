//! A command's wrapper as data.

use super::Ty;
use crate::registry::Level;

#[derive(Clone)]
pub(crate) struct Wrapper {
    pub name: String,
    pub form: Form,
    /// One for each parameter of the C command, in its order.
    pub params: Vec<Param>,
    /// Lengths that must agree before the call.
    pub checks: Vec<LengthCheck>,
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
    /// `&[&[T]]`, each empty or as long as this member of that slice's element says, if given.
    Slices {
        lengths: Option<(String, String)>,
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

#[derive(Clone)]
pub(crate) struct LengthCheck {
    pub slice: String,
    pub absence: Absence,
    pub expected: Length,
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
