/// Implements the methods and operators of Vulkan flags for a newtype around an integer.
#[macro_export]
macro_rules! vk_bitflags_wrapped {
    ($name:ident, $raw:ty) => {
        #[allow(dead_code, missing_docs)]
        impl $name {
            pub const fn empty() -> Self {
                Self(0)
            }

            pub const fn from_raw(bits: $raw) -> Self {
                Self(bits)
            }

            pub const fn as_raw(self) -> $raw {
                self.0
            }

            pub const fn is_empty(self) -> bool {
                self.0 == 0
            }

            pub const fn intersects(self, other: Self) -> bool {
                self.0 & other.0 != 0
            }

            pub const fn contains(self, other: Self) -> bool {
                other.0 & !self.0 == 0
            }
        }

        impl ::core::default::Default for $name {
            fn default() -> Self {
                Self::empty()
            }
        }

        impl ::core::ops::Not for $name {
            type Output = Self;

            fn not(self) -> Self {
                Self(!self.0)
            }
        }

        $crate::vk_bitflags_wrapped!(@ $name, BitOr::bitor, BitOrAssign::bitor_assign);
        $crate::vk_bitflags_wrapped!(@ $name, BitAnd::bitand, BitAndAssign::bitand_assign);
        $crate::vk_bitflags_wrapped!(@ $name, BitXor::bitxor, BitXorAssign::bitxor_assign);
    };
    (@ $name:ident, $op:ident::$apply:ident, $assign_op:ident::$assign:ident) => {
        impl ::core::ops::$op for $name {
            type Output = Self;

            fn $apply(self, other: Self) -> Self {
                Self(::core::ops::$op::$apply(self.0, other.0))
            }
        }

        impl ::core::ops::$assign_op for $name {
            fn $assign(&mut self, other: Self) {
                ::core::ops::$assign_op::$assign(&mut self.0, other.0)
            }
        }
    };
}

/// Defines a 64-bit handle of the named `vk::ObjectType`.
#[macro_export]
macro_rules! handle_nondispatchable {
    ($name:ident, $object_type:ident $(, $doc:meta)?) => {
        $crate::define_handle!(@ $name, u64, $object_type $(, $doc)?);
    };
}

/// Defines a pointer-sized handle of the named `vk::ObjectType`.
#[macro_export]
macro_rules! define_handle {
    ($name:ident, $object_type:ident $(, $doc:meta)?) => {
        $crate::define_handle!(@ $name, usize, $object_type $(, $doc)?);
    };
    (@ $name:ident, $raw:ty, $object_type:ident $(, $doc:meta)?) => {
        $(#[$doc])?
        #[repr(transparent)]
        #[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name($raw);

        #[allow(dead_code, missing_docs)]
        impl $name {
            pub const fn null() -> Self {
                Self(0)
            }
        }

        impl $crate::vk::Handle for $name {
            const TYPE: $crate::vk::ObjectType = $crate::vk::ObjectType::$object_type;

            fn as_raw(self) -> u64 {
                self.0 as _
            }

            fn from_raw(raw: u64) -> Self {
                Self(raw as _)
            }
        }

        impl ::core::fmt::Pointer for $name {
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                ::core::write!(f, "{:#x}", self.0)
            }
        }

        impl ::core::fmt::Debug for $name {
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                ::core::fmt::Pointer::fmt(self, f)
            }
        }
    };
}
