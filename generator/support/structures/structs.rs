/// Returns a pointer to the first of `items`, or null if the slice is empty.
#[inline]
pub const fn null_if_empty<T>(items: &[T]) -> *const T {
    if items.is_empty() {
        core::ptr::null()
    } else {
        items.as_ptr()
    }
}

/// Returns a mutable pointer to the first of `items`, or null if the slice is empty.
#[inline]
pub const fn null_mut_if_empty<T>(items: &mut [T]) -> *mut T {
    if items.is_empty() {
        core::ptr::null_mut()
    } else {
        items.as_mut_ptr()
    }
}

/// Borrows the C string at `text`, or returns `None` if the pointer is null.
///
/// # Safety
///
/// `text` must be null, or point to a nul-terminated string that is valid and unchanged for `'a`.
#[inline]
pub const unsafe fn read_text<'a>(text: *const c_char) -> Option<&'a CStr> {
    if text.is_null() {
        None
    } else {
        // SAFETY: `text` is not null, so the caller guarantees a nul-terminated string for `'a`.
        Some(unsafe { CStr::from_ptr(text) })
    }
}

// Implements what every structure has. `Copy` and `Clone` are written out because deriving them
// makes the compiler check every field again. A type with raw pointers lists `Send Sync` last.
macro_rules! vk_struct {
    ($ty:ty $(= $s_type:ident)?, $default:expr; $($auto:ident)*) => {
        impl<'a> Default for $ty {
            #[inline]
            fn default() -> Self {
                $default
            }
        }

        impl<'a> Copy for $ty {}

        impl<'a> Clone for $ty {
            #[inline]
            fn clone(&self) -> Self {
                *self
            }
        }

        // SAFETY: the structure is `#[repr(C)]` and starts with `s_type` and `p_next`, and the
        // registry assigns it this structure type.
        $(unsafe impl<'a> TaggedStructure for $ty {
            const STRUCTURE_TYPE: StructureType = StructureType::$s_type;
        })?

        // SAFETY: raw pointers are all that keeps the type from being `Send` and `Sync`, and only
        // unsafe code can dereference them.
        $(unsafe impl<'a> $auto for $ty {})*
    };
}
pub(super) use vk_struct;
