/// A structure of ash that Vulkan has allowed in the chain of `Root` since ash's release.
///
/// # Safety
///
/// Both types must be `#[repr(C)]` and start with `s_type` and `p_next`.
pub unsafe trait NewlyExtends<Root> {}

/// Adds `push_newer`, which chains two of ash's structures that Vulkan has allowed together only since
/// ash's release.
///
/// Only ash may implement its `Extends*` traits for its own structures.
pub trait PushNewer<'a>: Sized {
    /// Puts `next` and its whole chain at the front of this structure's chain.
    ///
    /// As ash's `push_next` does, this follows `next.p_next`, which must therefore be null or valid.
    #[inline]
    fn push_newer<T: NewlyExtends<Self>>(mut self, next: &'a mut T) -> Self {
        // SAFETY: `NewlyExtends` requires both to be chainable. The chain of `next` is trusted, as
        // ash's `push_next` trusts it.
        unsafe { vk_support::prepend(&mut self, next) };
        self
    }
}
