// Only ash could give its structure a method, so a trait does it.
macro_rules! vk_push_trait {
    ($(#[$doc:meta])* $push:ident, $name:ident, $extends:ident $(,)?) => {
        $(#[$doc])*
        pub trait $push<'a> {
            /// Puts `next` and its whole chain at the front of this structure's chain.
            ///
            /// As in ash, this follows `next.p_next`, which must therefore be null or valid.
            fn push_next<T: $extends + ?Sized>(self, next: &'a mut T) -> Self;
        }

        impl<'a> $push<'a> for $name<'a> {
            #[inline]
            fn push_next<T: $extends + ?Sized>(mut self, next: &'a mut T) -> Self {
                // SAFETY: the trait requires `next` to start as a `Link`. The rest of its chain is
                // trusted, as ash's `push_next` trusts it.
                self.p_next =
                    unsafe { vk_support::join(next as *mut T as _, self.p_next as _) } as _;
                self
            }
        }
    };
}
pub(super) use vk_push_trait;
