/// Prints the name that has the same place in `names` as `value` has in `values`, or the number.
pub fn print_enum<T: PartialEq + fmt::Debug>(
    f: &mut fmt::Formatter<'_>,
    value: T,
    values: &[T],
    names: &str,
) -> fmt::Result {
    let place = values.iter().position(|known| *known == value);
    match place.and_then(|place| names.split(' ').nth(place)) {
        // A precision is meant for the floats of a structure, and would cut the name.
        Some(name) if f.precision().is_some() => f.write_str(name),
        Some(name) => f.pad(name),
        None => fmt::Debug::fmt(&value, f),
    }
}

// One string of names and one array of values compile far quicker than a `match`.
macro_rules! vk_enum {
    ($name:ident, $raw:ty, $values:expr, $names:expr $(,)?) => {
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
                vk_support::print_enum::<$raw>(f, self.0, &$values, $names)
            }
        }
    };
}
pub(super) use vk_enum;
