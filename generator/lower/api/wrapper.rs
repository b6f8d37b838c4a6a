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
    /// Whether the wrapper puts its floats into VFP registers itself on 32-bit ARM Android, where
    /// Rust lacks that calling convention.
    pub passes_floats: bool,
    pub outcome: Outcome,
}

/// Which of a command's wrappers it is.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Form {
    Main,
    /// `…_len`: the first call of a two-call enumeration, which returns the count.
    Len,
    /// `…_into`: fills the caller's structures.
    Into,
    /// The main wrapper with one parameter fixed, such as `get_shader_info_statistics`.
    Variant,
    /// Takes the string that the main wrapper omits, such as a layer's name.
    WithOmitted,
    /// `…_with_count`: takes the number of queries.
    WithCount,
    /// `…_strided`: reads an array out of the caller's own records.
    Strided,
}

#[derive(Clone)]
pub(crate) struct Param {
    pub name: String,
    /// Its type in the `PFN_*` type.
    pub ty: Ty,
    pub role: Role,
}

/// What a C parameter becomes in the wrapper.
#[derive(Clone, PartialEq)]
pub(crate) enum Role {
    // What the caller passes.
    Value,
    Bool,
    /// A pointer in C, which the wrapper takes by value.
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
    /// `&[T]` of the caller's records, each of which contains one element of the C array. The named
    /// extra parameter gives that element's offset in bytes.
    Records {
        offset: String,
    },
    /// Any handle.
    Handle,
    /// `&mut impl Trait`, with the path of the trait.
    AnyStructure(String),
    /// One of three integers that the caller passes as a tuple: the tuple's name, and the index in it.
    InTuple(String, usize),

    // What the wrapper supplies itself.
    /// The dispatcher's own handle.
    Owner,
    LengthOf(String),
    BytesOf(String),
    /// The size of the type, or of the caller's `T`; behind a pointer if the parameter is one.
    SizeOf(Option<Ty>),
    /// The size of `slice` in bytes, divided by the parameter `count`.
    BytesPerItem {
        slice: String,
        count: String,
    },
    ObjectType,
    Fixed(i128),
    Null,

    // What the wrapper returns.
    Output(Ty),
    OutputBool,
    OutputVec(Length),
    /// The count of a two-call enumeration. It starts as the length of the slice `of`, or as zero.
    Counter {
        of: Option<String>,
        is_returned: bool,
    },
    /// The count and the elements of a two-call enumeration that is returned as a `Vec`.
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

/// Where the length of an array comes from.
#[derive(Clone, PartialEq)]
pub(crate) enum Length {
    OfSlice(String),
    Param(String),
    /// A parameter, and a member of the structure that it points to.
    Member(String, String),
    /// A parameter divided by `divisor`, rounded up.
    Quotient {
        param: String,
        is_newtype: bool,
        divisor: u32,
    },
}

/// A condition that a wrapper asserts before its call.
#[derive(Clone)]
pub(crate) enum Check {
    Length {
        slice: String,
        absence: Absence,
        expected: Length,
    },
    /// The slice's length equals `sibling.member`. It may also be empty if `exemption` applies.
    LengthUnless {
        slice: String,
        sibling: String,
        member: String,
        exemption: &'static Exemption,
    },
    /// The length of each `slices[i]` equals `sibling[i].member`. It may also be empty if
    /// `exemption` applies.
    InnerLengths {
        slices: String,
        sibling: String,
        member: String,
        exemption: Option<&'static Exemption>,
    },
    /// Each of the slice's records contains an aligned `element` at `offset`.
    Records {
        slice: String,
        offset: String,
        element: Ty,
    },
    /// The slice has room for each query's results with these flags.
    QueryElements {
        slice: String,
        /// The parameter with the number of queries; `None` if each element is one query.
        count: Option<String>,
        flags: String,
    },
    /// The `p_next` chain has no cycle.
    Chain {
        param: String,
        is_slice: bool,
        is_optional: bool,
    },
}

/// A case in which the specification allows null for an array.
pub(crate) struct Exemption {
    /// The method that tests for this case at run time, and the support file that defines it.
    pub method: &'static str,
    pub file: &'static support::File,
    /// Describes the case, for the documentation.
    pub case: &'static str,
}

impl Check {
    /// Returns the support file that the check calls into; `None` if it only uses code that all wrappers share.
    pub fn file(&self) -> Option<&'static support::File> {
        match *self {
            Self::LengthUnless { exemption, .. } => Some(exemption.file),
            Self::InnerLengths { exemption, .. } => exemption.map(|exemption| exemption.file),
            Self::Chain { .. } => Some(&support::commands::LOOP_CHECK),
            Self::Length { .. } | Self::Records { .. } | Self::QueryElements { .. } => None,
        }
    }
}

/// A warning for the "Safety" section of a wrapper's documentation.
#[derive(Clone)]
pub(crate) enum Caution {
    /// The named parameter holds callbacks, which the driver may call later.
    Callbacks(String),
    /// The command may be deferred, so its work can go on after it has returned.
    Deferred,
    /// On 32-bit ARM Android its floats are passed wrongly, as `passes_floats` cannot handle its signature.
    WrongFloats,
    Other(&'static str),
}

/// How the wrapper converts the C result.
#[derive(Clone, PartialEq)]
pub(crate) enum Outcome {
    Nothing,
    Value(Ty),
    Bool,
    /// `Ok` for `SUCCESS` alone.
    Checked,
    /// `Ok` for `INCOMPLETE` too, since a later call returns the rest of the list.
    Queued,
    /// `Ok` with a `bool`: true for the code `yes` and false for `no`, as for `EVENT_SET` and `EVENT_RESET`.
    Flagged {
        yes: String,
        no: String,
    },
    /// An `Err` carries the handles too, since some may have been created, as with pipelines.
    Partial,
    /// The new handle, with its commands loaded.
    Loaded(Level),
}
