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

macro_rules! vk_flags {
    ($name:ident, $raw:ty, $values:expr, $names:expr $(,)?) => {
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

        vk_flags!(@operator $name, BitOr::bitor, BitOrAssign::bitor_assign, |, |=);
        vk_flags!(@operator $name, BitAnd::bitand, BitAndAssign::bitand_assign, &, &=);
        vk_flags!(@operator $name, BitXor::bitxor, BitXorAssign::bitxor_assign, ^, ^=);
    };
    (@operator $name:ident, $op:ident::$apply:ident, $assign_op:ident::$assign:ident, $sign:tt, $assign_sign:tt) => {
        impl core::ops::$op for $name {
            type Output = Self;

            #[inline]
            fn $apply(self, other: Self) -> Self {
                Self(self.0 $sign other.0)
            }
        }

        impl core::ops::$assign_op for $name {
            #[inline]
            fn $assign(&mut self, other: Self) {
                self.0 $assign_sign other.0
            }
        }
    };
}
