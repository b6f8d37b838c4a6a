/// Prints the name that `names` has for `value`, or the number if it has none.
pub fn print_enum<T: PartialEq + fmt::Debug>(
    f: &mut fmt::Formatter<'_>,
    value: T,
    names: &[(T, &str)],
) -> fmt::Result {
    match names.iter().find(|(known, _)| *known == value).map(|&(_, name)| name) {
        // A precision is meant for the floats of a structure, and would truncate the name.
        Some(name) if f.precision().is_some() => f.write_str(name),
        Some(name) => f.pad(name),
        None => fmt::Debug::fmt(&value, f),
    }
}

// Implements an enum. `$names` is an array of each value with the name that `Debug` prints for it.
macro_rules! vk_enum {
    ($name:ident, $raw:ty, $names:expr $(,)?) => {
        vk_support::vk_newtype!($name, $raw, 0);

        impl $name {
            /// Creates a value from its raw integer, which need not match a named constant.
            #[inline]
            pub const fn from_raw(x: $raw) -> Self {
                Self(x)
            }

            /// Returns the raw integer value.
            #[inline]
            pub const fn as_raw(self) -> $raw {
                self.0
            }
        }

        impl fmt::Debug for $name {
            #[inline]
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                vk_support::print_enum::<$raw>(f, self.0, &$names)
            }
        }
    };
}
pub(super) use vk_enum;
