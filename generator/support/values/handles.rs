macro_rules! vk_handle {
    ($name:ident, pointer $(, $object_type:expr)?) => {
        vk_support::vk_handle!($name, core::ptr::null_mut(), *mut u8 $(, $object_type)?);

        // SAFETY: a handle is only a name here; the commands that use it are unsafe.
        unsafe impl Send for $name {}
        // SAFETY: as for `Send`.
        unsafe impl Sync for $name {}
    };
    ($name:ident, integer $(, $object_type:expr)?) => {
        vk_support::vk_handle!($name, 0, u64 $(, $object_type)?);
    };
    ($name:ident, $null:expr, $raw:ty $(, $object_type:expr)?) => {
        impl $name {
            /// The handle of no object.
            #[doc(alias = "VK_NULL_HANDLE")]
            #[inline]
            pub const fn null() -> Self {
                Self($null)
            }
        }

        vk_support::vk_newtype!($name, $raw, $null);

        impl Handle for $name {
            $(const TYPE: ObjectType = ObjectType($object_type);)?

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

pub fn print_handle(f: &mut fmt::Formatter<'_>, raw: u64) -> fmt::Result {
    write!(f, "{raw:#x}")
}
