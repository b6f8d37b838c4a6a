/// Links `first` to `rest`, and returns `first`. Unlike `join`, it follows no `p_next`, so it
/// panics if `first.next` and `rest` are both non-null.
///
/// # Safety
///
/// `first` must point to a writable structure that starts with `s_type` and `p_next`.
#[inline]
#[track_caller]
pub const unsafe fn link(first: *mut Link, rest: *mut Link) -> *mut Link {
    // SAFETY: `first` points to a writable `Link`.
    let next = unsafe { &mut (*first).next };
    if next.is_null() {
        *next = rest;
    } else if !rest.is_null() {
        panic!(
            "push_next: both structures already have a chain. Build each as a `vk::Chain` and join \
             them with `with_chain`, use the unsafe method `push_chain`, or clear a stale `p_next`"
        );
    }
    first
}

macro_rules! vk_push_next {
    ($extends:ident) => {
        /// Puts `next` at the front of this structure's chain.
        ///
        /// `next` keeps its `p_next` afterwards. To use a structure in more than one chain, as when
        /// features are queried and then enabled, use a `vk::Chain`.
        ///
        /// # Panics
        ///
        /// Panics if both structures already have a chain. Joining two means following raw pointers,
        /// which [`Self::push_chain`] does. `vk::Chain::with_chain` joins two owned chains safely.
        #[inline]
        #[track_caller]
        pub const fn push_next<T: $extends + ?Sized>(mut self, next: &'a mut T) -> Self {
            // SAFETY: the trait requires `next` to start with `s_type` and `p_next`, and it is
            // borrowed mutably.
            self.p_next = unsafe { vk_support::link(next as *mut T as _, self.p_next as _) } as _;
            self
        }
    };
}
pub(super) use vk_push_next;
