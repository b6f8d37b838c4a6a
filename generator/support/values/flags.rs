/// Prints the names of the set bits, and the bits without a name as one number.
pub fn print_flags(
    f: &mut fmt::Formatter<'_>,
    value: u64,
    values: &[u64],
    names: &str,
) -> fmt::Result {
    let named = || values.iter().copied().zip(names.split(' '));
    let set_bits = || named().filter(|(bit, _)| bit.is_power_of_two() && value & bit != 0);
    let unnamed = set_bits().fold(value, |rest, (bit, _)| rest & !bit);
    let needs_number = value == 0 || unnamed != 0;
    if let Some((_, name)) = named().find(|&(mask, _)| needs_number && mask == value) {
        return f.write_str(name);
    }
    let mut separator = "";
    for (_, name) in set_bits() {
        write!(f, "{separator}{name}")?;
        separator = " | ";
    }
    if needs_number {
        write!(f, "{separator}{unnamed:#x}")?;
    }
    Ok(())
}

pub fn unite<F: Default + core::ops::BitOr<Output = F>>(flags: impl IntoIterator<Item = F>) -> F {
    flags.into_iter().fold(F::default(), F::bitor)
}

macro_rules! vk_flags {
    ($name:ident, $raw:ty, $values:expr, $names:expr $(,)?) => {
        vk_support::vk_newtype!($name, $raw, 0);

        impl $name {
            /// No flag.
            #[inline]
            pub const fn empty() -> Self {
                Self(0)
            }

            /// Wraps any bits, also those that these bindings do not know.
            #[inline]
            pub const fn from_raw(x: $raw) -> Self {
                Self(x)
            }

            /// The bits as C has them.
            #[inline]
            pub const fn as_raw(self) -> $raw {
                self.0
            }

            /// Whether no flag is set.
            #[inline]
            pub const fn is_empty(self) -> bool {
                self.0 == 0
            }

            /// Whether any flag of `other` is set.
            #[inline]
            pub const fn intersects(self, other: Self) -> bool {
                self.0 & other.0 != 0
            }

            /// Whether every flag of `other` is set.
            #[inline]
            pub const fn contains(self, other: Self) -> bool {
                self.0 & other.0 == other.0
            }

            /// The flags that are in either: `|`, as a `const fn`.
            #[inline]
            pub const fn union(self, other: Self) -> Self {
                Self(self.0 | other.0)
            }

            /// The flags that are in both: `&`, as a `const fn`.
            #[inline]
            pub const fn intersection(self, other: Self) -> Self {
                Self(self.0 & other.0)
            }

            /// The flags that are not in `other`.
            #[inline]
            pub const fn difference(self, other: Self) -> Self {
                Self(self.0 & !other.0)
            }

            /// Each set bit, lowest first, also those that these bindings do not know.
            #[inline]
            pub const fn iter(self) -> FlagIter<Self, $raw> {
                FlagIter { rest: self.0, wrap: Self }
            }
        }

        impl FromIterator<Self> for $name {
            fn from_iter<I: IntoIterator<Item = Self>>(flags: I) -> Self {
                vk_support::unite(flags)
            }
        }

        impl fmt::Debug for $name {
            #[inline]
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                vk_support::print_flags(f, self.0 as u64, &$values, $names)
            }
        }

        impl core::ops::Not for $name {
            type Output = Self;

            #[inline]
            fn not(self) -> Self {
                Self(!self.0)
            }
        }

        impl core::ops::BitOr for $name {
            type Output = Self;

            #[inline]
            fn bitor(self, other: Self) -> Self {
                Self(self.0 | other.0)
            }
        }

        impl core::ops::BitOrAssign for $name {
            #[inline]
            fn bitor_assign(&mut self, other: Self) {
                self.0 |= other.0
            }
        }

        impl core::ops::BitAnd for $name {
            type Output = Self;

            #[inline]
            fn bitand(self, other: Self) -> Self {
                Self(self.0 & other.0)
            }
        }

        impl core::ops::BitAndAssign for $name {
            #[inline]
            fn bitand_assign(&mut self, other: Self) {
                self.0 &= other.0
            }
        }

        impl core::ops::BitXor for $name {
            type Output = Self;

            #[inline]
            fn bitxor(self, other: Self) -> Self {
                Self(self.0 ^ other.0)
            }
        }

        impl core::ops::BitXorAssign for $name {
            #[inline]
            fn bitxor_assign(&mut self, other: Self) {
                self.0 ^= other.0
            }
        }
    };
}
pub(super) use vk_flags;
