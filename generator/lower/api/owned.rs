//! The impls of the part `owned`, as data.

use super::Ty;
use crate::registry::Level;
use crate::select::Gate;

/// An `Instance` or a `Device` that can destroy handles.
pub(crate) struct Owner {
    pub level: Level,
    /// The vendor and the name of its extension's module; `None` for the core.
    pub module: Option<(String, String)>,
    pub gate: Gate,
    pub destructors: Vec<Destructor>,
}

/// An impl of `Destroy`.
pub(crate) struct Destructor {
    pub handle: Ty,
    pub c_name: String,
    /// The wrapper to call.
    pub method: String,
    pub takes_allocator: bool,
    /// Whether the wrapper returns a result, which is dropped.
    pub has_result: bool,
    /// Whether the impl must test for a null handle, because the command does not accept one.
    pub skips_null: bool,
    pub pool: Option<Pool>,
}

/// The pool that a handle is returned to.
pub(crate) struct Pool {
    pub handle: Ty,
    /// Whether the pool can have a guard itself. In Vulkan SC, pools are never destroyed.
    pub can_be_owned: bool,
}
