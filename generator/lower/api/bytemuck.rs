//! The impls of the part `bytemuck`, as data.

use super::Ty;
use crate::select::Gate;

/// A type that is `Zeroable`, and perhaps `Pod`.
pub(crate) struct Zeroable {
    pub ty: Ty,
    pub gate: Gate,
    pub pod: Option<Pod>,
}

/// The data for the assertion that a `Pod` type has no padding.
pub(crate) struct Pod {
    /// Lists of members, each of which fills the type exactly. A structure has one list, and a union
    /// one for each member.
    pub fillings: Vec<Vec<Member>>,
}

/// A member as `count` values of `element`. Arrays are flattened this way because bytemuck
/// implements `Pod` for only a few array lengths.
#[derive(Clone)]
pub(crate) struct Member {
    pub element: Ty,
    pub count: u64,
}
