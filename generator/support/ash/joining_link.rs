macro_rules! vk_push_next {
    ($extends:ident) => {
        /// Inserts `next`, and any structures chained to it, at the front of the `p_next` chain.
        ///
        /// As in ash, this follows `next.p_next`, which must therefore be null or valid.
        #[inline]
        pub const fn push_next<T: $extends + ?Sized>(self, next: &'a mut T) -> Self {
            // SAFETY: sound only if `next.p_next` is null or a valid chain, which this method
            // cannot check. It is safe to call because it is in ash, whose users rely on it.
            unsafe { self.push_chain(next) }
        }
    };
}
pub(super) use vk_push_next;
