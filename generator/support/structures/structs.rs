/// `names` has the name of each of `values`, apart by white space.
pub fn print_struct(
    f: &mut fmt::Formatter<'_>,
    name: &str,
    names: &str,
    values: &[&dyn fmt::Debug],
) -> fmt::Result {
    let mut printed = f.debug_struct(name);
    for (name, value) in names.split_whitespace().zip(values) {
        printed.field(name, value);
    }
    if values.is_empty() {
        printed.finish_non_exhaustive()
    } else {
        printed.finish()
    }
}

/// The start of `items`, or null when there are none.
#[inline]
pub fn null_if_empty<T>(items: &[T]) -> *const T {
    if items.is_empty() {
        core::ptr::null()
    } else {
        items.as_ptr()
    }
}

#[inline]
pub fn null_mut_if_empty<T>(items: &mut [T]) -> *mut T {
    if items.is_empty() {
        core::ptr::null_mut()
    } else {
        items.as_mut_ptr()
    }
}

/// # Safety
///
/// `text` must be null, or point to a string that lives for `'a`.
#[inline]
pub unsafe fn read_text<'a>(text: *const c_char) -> Option<&'a CStr> {
    // SAFETY: the caller's promise.
    (!text.is_null()).then(|| unsafe { CStr::from_ptr(text) })
}

// Written out rather than derived, since a derive makes the compiler check every field again.
macro_rules! vk_struct {
    ($name:ident<'a> = $tag:ident $(, $field:ident: $default:expr)* $(,)?) => {
        vk_struct!($name<'a>, s_type: StructureType::$tag $(, $field: $default)*);

        // SAFETY: the registry gives the structure this `sType`, with `pNext` after it.
        unsafe impl TaggedStructure for $name<'_> {
            const STRUCTURE_TYPE: StructureType = StructureType::$tag;
        }
    };
    ($name:ident<'a> $(, $field:ident: $default:expr)* $(,)?) => {
        vk_struct!(@basics $name<'_> $({ $field: $default })*);

        // SAFETY: safe code never follows the pointers.
        unsafe impl Send for $name<'_> {}
        // SAFETY: as for `Send`.
        unsafe impl Sync for $name<'_> {}
    };
    ($name:ident) => {
        vk_struct!(@basics $name);
    };
    (@basics $ty:ty $({ $field:ident: $default:expr })*) => {
        impl Copy for $ty {}

        impl Clone for $ty {
            #[inline]
            fn clone(&self) -> Self {
                *self
            }
        }

        impl Default for $ty {
            #[inline]
            fn default() -> Self {
                // SAFETY: zero is a valid integer, float, raw pointer and optional function.
                let zero: Self = unsafe { core::mem::zeroed() };
                vk_struct!(@value zero $(, $field: $default)*)
            }
        }
    };
    (@value $zero:ident) => {
        $zero
    };
    // Field by field, so that the padding need not be zeroed.
    (@value $zero:ident $(, $field:ident: $default:expr)+) => {
        Self { $($field: $default,)+ ..$zero }
    };
}

macro_rules! vk_debug {
    ($name:ident $(<$lifetime:lifetime>)? $(, $field:ident $(.$view:ident($($count:ident)?))?)* $(,)?) => {
        impl fmt::Debug for $name $(<$lifetime>)? {
            #[inline]
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                vk_support::print_struct(
                    f,
                    stringify!($name),
                    stringify!($($field)*),
                    &[$(&self.$field $(.$view($(self.$count as usize)?))?),*],
                )
            }
        }
    };
}
