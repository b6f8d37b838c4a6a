// Implements the traits of every enum, flags type and handle. Written out, they compile quicker than
// the derives. `PartialEq` is still derived, which lets the constants be patterns.
macro_rules! vk_newtype {
    ($name:ident, $raw:ty, $zero:expr) => {
        impl Copy for $name {}

        impl Clone for $name {
            #[inline]
            fn clone(&self) -> Self {
                *self
            }
        }

        impl Default for $name {
            #[inline]
            fn default() -> Self {
                Self($zero)
            }
        }

        impl Eq for $name {}

        impl PartialOrd for $name {
            #[inline]
            fn partial_cmp(&self, other: &Self) -> Option<core::cmp::Ordering> {
                Some(Ord::cmp(self, other))
            }
        }

        impl Ord for $name {
            #[inline]
            fn cmp(&self, other: &Self) -> core::cmp::Ordering {
                <$raw as Ord>::cmp(&self.0, &other.0)
            }
        }

        impl core::hash::Hash for $name {
            #[inline]
            fn hash<H: core::hash::Hasher>(&self, state: &mut H) {
                <$raw as core::hash::Hash>::hash::<H>(&self.0, state);
            }
        }
    };
}
pub(super) use vk_newtype;
