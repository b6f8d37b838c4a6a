macro_rules! vk_push_next {
    ($extends:ident) => {
        /// Puts `next` and its whole chain at the front of this structure's chain.
        ///
        /// As in ash, this follows `next.p_next`, which must therefore be null or valid.
        #[inline]
        pub const fn push_next<T: $extends + ?Sized>(self, next: &'a mut T) -> Self {
            // SAFETY: not proven. ash's users rely on this safe method joining chains.
            unsafe { self.push_chain(next) }
        }
    };
}
pub(super) use vk_push_next;
