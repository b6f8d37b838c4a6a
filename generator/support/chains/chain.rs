/// The two fields that every structure of a chain starts with.
#[repr(C)]
pub struct Link {
    pub s_type: i32,
    pub next: *mut Link,
}

/// Puts the chain that starts at `first` before `rest`, and returns its start.
///
/// # Safety
///
/// Every structure of `first`'s chain must be alive, and the last one writable.
#[inline]
#[track_caller]
pub const unsafe fn join(first: *mut Link, rest: *mut Link) -> *mut Link {
    // No valid chain is this long, so reaching it means a loop.
    const MAX_CHAIN_LENGTH: u32 = 10_000;
    let (mut last, mut length) = (first, 0);
    // SAFETY: `last` is always a structure of `first`'s chain, and those are alive. Only the last
    // is written.
    unsafe {
        while !(*last).next.is_null() {
            if cfg!(debug_assertions) {
                length += 1;
                assert!(
                    length < MAX_CHAIN_LENGTH,
                    "a `p_next` chain forms a loop. A structure keeps its `p_next` from an earlier \
                     `push_next`; set that to null before you push it again, or use `vk::Chain`"
                );
            }
            last = (*last).next;
        }
        (*last).next = rest;
    }
    first
}

macro_rules! vk_chain {
    ($name:ident, $extends:ident $(,)?) => {
        impl<'a> $name<'a> {
            vk_support::vk_push_next!($extends);

            /// Puts `next` and its whole chain at the front of this structure's chain.
            ///
            /// # Safety
            ///
            /// Every structure in `next`'s chain must be alive, and the last one writable.
            #[inline]
            pub const unsafe fn push_chain<T: $extends + ?Sized>(
                mut self,
                next: &'a mut T,
            ) -> Self {
                // SAFETY: the trait requires `next` to start with `s_type` and `p_next`, and the
                // caller guarantees that its chain is alive and the last structure writable.
                self.p_next =
                    unsafe { vk_support::join(next as *mut T as _, self.p_next as _) } as _;
                self
            }
        }
    };
}
pub(super) use vk_chain;
