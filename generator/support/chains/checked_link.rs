/// Puts `first` before `rest` without following a pointer, and returns it.
///
/// # Safety
///
/// `first` must point to a writable structure that starts as a [`Link`].
#[inline]
#[track_caller]
pub unsafe fn link(first: *mut Link, rest: *mut Link) -> *mut Link {
    // SAFETY: the caller's promise.
    let next = unsafe { &mut (*first).next };
    if next.is_null() {
        *next = rest;
    } else if !rest.is_null() {
        panic!("push_next: both structures already have a chain; join them with the unsafe method `push_chain`, or clear a stale `p_next`");
    }
    first
}

macro_rules! vk_push_next {
    ($extends:ident) => {
        /// Puts `next` at the front of this structure's chain.
        ///
        /// `next` keeps its link afterwards; set its `p_next` to null before it joins another chain.
        ///
        /// # Panics
        ///
        /// If both structures already have a chain. Joining two means following raw pointers,
        /// which [`Self::push_chain`] does.
        #[inline]
        #[track_caller]
        pub fn push_next<T: $extends + ?Sized>(mut self, next: &'a mut T) -> Self {
            // SAFETY: the trait promises the layout.
            self.p_next = unsafe { vk_support::link(next as *mut T as _, self.p_next as _) } as _;
            self
        }
    };
}
