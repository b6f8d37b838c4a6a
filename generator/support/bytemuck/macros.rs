use super::vk;
use ::bytemuck::{Pod, Zeroable};
use core::ffi::{c_char, c_int};

/// Returns the size of `T`, and does not compile unless `T` is `Pod`.
const fn pod_size<T: Pod>() -> usize {
    core::mem::size_of::<T>()
}

macro_rules! zeroable {
    ($ty:ty) => {
        // SAFETY: it is made of numbers, raw pointers and optional functions, for which zero is valid.
        unsafe impl Zeroable for $ty {}
    };
}

// Takes the type of each member, with `[N]` after the element type of an array. A union has one
// such list for each member, since each must fill it.
macro_rules! pod {
    ($ty:ty $(, [$($member:ty $([$count:literal])?),* $(,)?])+ $(,)?) => {
        zeroable!($ty);

        // SAFETY: it is `repr(C)` or `repr(transparent)`, and takes any value of its members. The
        // assertion shows for each target that these are `Pod` and leave no padding.
        unsafe impl Pod for $ty {}

        $(const _: () = assert!(
            core::mem::size_of::<$ty>() == 0 $(+ pod_size::<$member>() $(* $count)?)*,
            concat!("`", stringify!($ty), "` has padding on this target, so it cannot be `Pod`"),
        );)+
    };
}
