/// Runs the arm for the structure that a `*mut vk::BaseOutStructure` points to.
///
/// Each arm is `name @ vk::Structure => { … }`, where `name` is a `&mut`; a last `_` arm is
/// optional. The macro must be called inside an `unsafe` block, and the pointer must be valid.
#[macro_export]
macro_rules! match_out_struct {
    (match $pointer:ident { $($name:ident @ $ty:path => $body:block $(,)?)+ $(_ => $other:block $(,)?)? }) => {{
        let s_type = *$pointer.cast::<$crate::vk::StructureType>();
        $(if s_type == <$ty as $crate::vk::TaggedStructure>::STRUCTURE_TYPE {
            let $name = &mut *$pointer.cast::<$ty>();
            $body
        } else)+ {
            $($other)?
        }
    }};
}

/// Like [`match_out_struct!`], for a `*const vk::BaseInStructure`; `name` is a `&`.
#[macro_export]
macro_rules! match_in_struct {
    (match $pointer:ident { $($name:ident @ $ty:path => $body:block $(,)?)+ $(_ => $other:block $(,)?)? }) => {{
        let s_type = *$pointer.cast::<$crate::vk::StructureType>();
        $(if s_type == <$ty as $crate::vk::TaggedStructure>::STRUCTURE_TYPE {
            let $name = &*$pointer.cast::<$ty>();
            $body
        } else)+ {
            $($other)?
        }
    }};
}
