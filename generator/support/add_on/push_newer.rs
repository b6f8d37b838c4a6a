/// An ash structure that may extend `Root`, but only in Vulkan headers newer than ash's.
///
/// # Safety
///
/// Both types must be `#[repr(C)]` and start with `s_type` and `p_next`.
pub unsafe trait NewlyExtends<Root> {}

/// Adds `push_newer`, which chains two ash structures that only newer Vulkan headers allow
/// together.
///
/// `push_next` cannot do so, because the orphan rule lets only ash implement its `Extends*` traits
/// for its own structures.
pub trait PushNewer<'a>: Sized {
    /// Puts `next` and its whole chain at the front of this structure's chain.
    ///
    /// As ash's `push_next` does, this follows `next.p_next`, which must therefore be null or valid.
    #[inline]
    fn push_newer<T: NewlyExtends<Self>>(mut self, next: &'a mut T) -> Self {
        // SAFETY: `NewlyExtends` requires both types to start with `s_type` and `p_next`. The call
        // is sound only if `next.p_next` is null or a valid chain, which this method cannot check,
        // any more than ash's `push_next` can.
        unsafe { vk_support::prepend(&mut self, next) };
        self
    }
}
