/// Prints the names of the set bits, followed by any unnamed bits as one number.
///
/// A name for zero or for several bits, such as `NONE` or `ALL`, is only used to avoid a number.
/// `names` has a word for each of `masks`.
pub fn print_flags(
    f: &mut fmt::Formatter<'_>,
    value: u64,
    masks: &[u64],
    names: &str,
) -> fmt::Result {
    let known = || masks.iter().copied().zip(names.split_ascii_whitespace());
    let set_bits = || known().filter(|(bit, _)| bit.is_power_of_two() && value & bit != 0);
    let unnamed = set_bits().fold(value, |rest, (bit, _)| rest & !bit);
    let needs_number = value == 0 || unnamed != 0;
    if let Some((_, name)) = known().find(|&(mask, _)| needs_number && mask == value) {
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

/// Returns the bitwise OR of all `flags`.
pub fn union_of<F: Default + core::ops::BitOr<Output = F>>(
    flags: impl IntoIterator<Item = F>,
) -> F {
    flags.into_iter().fold(F::default(), F::bitor)
}

// Implements flags. The list has the name that `Debug` prints for each value.
macro_rules! vk_flags {
    ($name:ident, $raw:ty, [$($label:ident = $value:literal),* $(,)?] $(,)?) => {
        vk_support::vk_newtype!($name, $raw, 0);

        impl $name {
            /// Returns a value with no flags set.
            #[inline]
            pub const fn empty() -> Self {
                Self(0)
            }

            /// Creates flags from raw bits, keeping any that have no named constant.
            #[inline]
            pub const fn from_raw(x: $raw) -> Self {
                Self(x)
            }

            /// Returns the raw bits.
            #[inline]
            pub const fn as_raw(self) -> $raw {
                self.0
            }

            /// Returns `true` if no flags are set.
            #[inline]
            pub const fn is_empty(self) -> bool {
                self.0 == 0
            }

            /// Returns `true` if any flag in `other` is also set in `self`.
            #[inline]
            pub const fn intersects(self, other: Self) -> bool {
                self.0 & other.0 != 0
            }

            /// Returns `true` if every flag in `other` is also set in `self`.
            #[inline]
            pub const fn contains(self, other: Self) -> bool {
                self.0 & other.0 == other.0
            }

            /// Returns the flags set in either value. This is `|` as a `const fn`.
            #[inline]
            pub const fn union(self, other: Self) -> Self {
                Self(self.0 | other.0)
            }

            /// Returns the flags set in both values. This is `&` as a `const fn`.
            #[inline]
            pub const fn intersection(self, other: Self) -> Self {
                Self(self.0 & other.0)
            }

            /// Returns the flags set in `self` but not in `other`.
            #[inline]
            pub const fn difference(self, other: Self) -> Self {
                Self(self.0 & !other.0)
            }

            /// Returns an iterator over the set bits, lowest first, including unnamed ones.
            #[inline]
            pub const fn iter(self) -> FlagIter<Self, $raw> {
                FlagIter { rest: self.0, wrap: Self }
            }
        }

        impl FromIterator<Self> for $name {
            fn from_iter<I: IntoIterator<Item = Self>>(flags: I) -> Self {
                vk_support::union_of(flags)
            }
        }

        impl fmt::Debug for $name {
            #[inline]
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                vk_support::print_flags(f, self.0 as u64, &[$($value),*], stringify!($($label)*))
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
