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
                // SAFETY: both are chainable. The chain of `next` is trusted, as ash's method trusts it.
                unsafe { vk_support::prepend(&mut self, next) };
                self
            }
        }
    };
}
pub(super) use vk_push_trait;
