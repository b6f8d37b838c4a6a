/// How every structure of a chain starts.
#[repr(C)]
pub struct Link {
    s_type: i32,
    next: *mut Link,
}

/// Puts the chain that starts at `first` before `rest`, and returns its start.
///
/// # Safety
///
/// Every structure of `first`'s chain must be alive and writable.
#[inline]
pub unsafe fn join(first: *mut Link, rest: *mut Link) -> *mut Link {
    let mut last = first;
    // SAFETY: the caller's promise.
    unsafe {
        while !(*last).next.is_null() {
            last = (*last).next;
        }
        (*last).next = rest;
    }
    first
}

macro_rules! vk_chain {
    ($name:ident, $extends:ident $(,)?) => {
        impl<'a> $name<'a> {
            vk_push_next!($extends);

            /// Puts `next` and its whole chain at the front of this structure's chain.
            ///
            /// # Safety
            ///
            /// Every structure in `next`'s chain must be alive; the last one is written to.
            #[inline]
            pub unsafe fn push_chain<T: $extends + ?Sized>(mut self, next: &'a mut T) -> Self {
                // SAFETY: the trait promises the layout, and the caller the rest of the chain.
                self.p_next =
                    unsafe { vk_support::join(next as *mut T as _, self.p_next as _) } as _;
                self
            }
        }
    };
}
