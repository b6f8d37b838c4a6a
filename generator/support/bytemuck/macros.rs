use super::vk;
use ::bytemuck::{Pod, Zeroable};
use core::ffi::{c_char, c_int};

/// Returns the size of `T`, and does not compile unless `T` is `Pod`.
const fn pod_size<T: Pod>() -> usize {
    core::mem::size_of::<T>()
}

macro_rules! zeroable {
    ($ty:ty) => {
        // SAFETY: the type consists of numbers, raw pointers and optional functions, which may be zero.
        unsafe impl Zeroable for $ty {}
    };
}

// Takes the type of each member, with `[N]` after the element type of an array. A union has one
// such list for each member, since each must fill it.
macro_rules! pod {
    ($ty:ty $(, [$($member:ty $([$count:literal])?),* $(,)?])+ $(,)?) => {
        zeroable!($ty);

        // SAFETY: the type is `repr(C)` or `repr(transparent)`, and every bit pattern of its members
        // is valid. The assertion shows for each target that they are `Pod` and leave no padding.
        unsafe impl Pod for $ty {}

        $(const _: () = assert!(
            core::mem::size_of::<$ty>() == 0 $(+ pod_size::<$member>() $(* $count)?)*,
            concat!("`", stringify!($ty), "` has padding on this target, so it cannot be `Pod`"),
        );)+
    };
}
