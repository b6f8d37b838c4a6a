//! The impls of the part `bytemuck`, as data.

use super::Ty;
use crate::select::Gate;

/// A type that is `Zeroable`, and perhaps `Pod`.
pub(crate) struct Zeroable {
    pub ty: Ty,
    pub gate: Gate,
    pub pod: Option<Pod>,
}

/// What the assertion of a `Pod` is made of.
pub(crate) struct Pod {
    /// Lists of members, each of which fills the type exactly. A structure has one list, and a union
    /// one for each member.
    pub fillings: Vec<Vec<Member>>,
}

/// A member, with an array as its innermost elements. bytemuck has `Pod` for few lengths of array.
#[derive(Clone)]
pub(crate) struct Member {
    pub element: Ty,
    pub count: u64,
}
