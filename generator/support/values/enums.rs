/// Prints the name of `value`, or the number if it has none. `names` has a word for each of `values`.
pub fn print_enum<T: PartialEq + fmt::Debug>(
    f: &mut fmt::Formatter<'_>,
    value: T,
    values: &[T],
    names: &str,
) -> fmt::Result {
    let index = values.iter().position(|known| *known == value);
    match index.and_then(|index| names.split_ascii_whitespace().nth(index)) {
        // A precision is meant for the floats of a structure, and would truncate the name.
        Some(name) if f.precision().is_some() => f.write_str(name),
        Some(name) => f.pad(name),
        None => fmt::Debug::fmt(&value, f),
    }
}

// Implements an enum. The list has the name that `Debug` prints for each value.
macro_rules! vk_enum {
    ($name:ident, $raw:ty, [$($label:ident = $value:literal),* $(,)?] $(,)?) => {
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
                vk_support::print_enum::<$raw>(f, self.0, &[$($value),*], stringify!($($label)*))
            }
        }
    };
}
pub(super) use vk_enum;
