// Implements a handle. A dispatchable one wraps a `pointer`, and any other an `integer`.
macro_rules! vk_handle {
    ($name:ident, pointer $(, $object_type:expr)?) => {
        vk_support::vk_handle!($name, core::ptr::null_mut(), *mut u8 $(, $object_type)?);

        // SAFETY: the bindings never dereference the pointer. Only Vulkan commands do, and their
        // callers are responsible for synchronisation.
        unsafe impl Send for $name {}
        // SAFETY: a shared reference only allows the pointer's value to be copied.
        unsafe impl Sync for $name {}
    };
    ($name:ident, integer $(, $object_type:expr)?) => {
        vk_support::vk_handle!($name, 0, u64 $(, $object_type)?);
    };
    ($name:ident, $null:expr, $raw:ty $(, $object_type:expr)?) => {
        impl $name {
            /// Returns the null handle, `VK_NULL_HANDLE`.
            #[doc(alias = "VK_NULL_HANDLE")]
            #[inline]
            pub const fn null() -> Self {
                Self($null)
            }
        }

        vk_support::vk_newtype!($name, $raw, $null);

        impl Handle for $name {
            $(const TYPE: ObjectType = ObjectType::from_raw($object_type);)?

            #[inline]
            fn as_raw(self) -> u64 {
                self.0 as _
            }

            #[inline]
            fn from_raw(raw: u64) -> Self {
                Self(raw as $raw)
            }
        }

        impl fmt::Pointer for $name {
            #[inline]
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                vk_support::print_handle(f, self.as_raw())
            }
        }

        impl fmt::Debug for $name {
            #[inline]
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                vk_support::print_handle(f, self.as_raw())
            }
        }
    };
}
pub(super) use vk_handle;

/// Prints a handle in hexadecimal.
pub fn print_handle(f: &mut fmt::Formatter<'_>, raw: u64) -> fmt::Result {
    write!(f, "{raw:#x}")
}
