// Implements what every structure has. `Clone` compiles quicker than its derive, which checks each
// field's type again. A type with raw pointers lists `Send Sync` last.
macro_rules! vk_struct {
    ($ty:ty $(= $s_type:ident)?, $default:expr; $($auto:ident)*) => {
        impl<'a> Clone for $ty {
            #[inline]
            fn clone(&self) -> Self {
                *self
            }
        }

        impl<'a> Default for $ty {
            #[inline]
            fn default() -> Self {
                $default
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
