/// The structures of a `vk::Chain`, without their Rust types.
///
/// A `&mut` to a structure lets its holder overwrite the link. So handing one out marks the links
/// as stale, and whichever access comes next writes them all again before anyone sees them.
#[derive(Default)]
pub struct OwnedChain {
    /// Each has an allocation of its own, so that moving the chain moves none of them.
    structures: Vec<Owned>,
    links: core::sync::atomic::AtomicU8,
}

struct Owned {
    start: *mut Link,
    layout: core::alloc::Layout,
    s_type: i32,
}

// SAFETY: the structures are `Send` and `Sync`, and `links` orders the one write through `&self`.
unsafe impl Send for OwnedChain {}
// SAFETY: as for `Send`.
unsafe impl Sync for OwnedChain {}

impl OwnedChain {
    const STALE: u8 = 0;
    const BEING_WRITTEN: u8 = 1;
    const RIGHT: u8 = 2;

    /// # Safety
    ///
    /// `T` must be `Copy`, `Send` and `Sync`, start as a [`Link`], and be the structure that Vulkan knows by `s_type`.
    pub unsafe fn push<T>(&mut self, structure: T, s_type: i32) {
        let (start, layout) = (core::ptr::from_ref(&structure), core::alloc::Layout::new::<T>());
        // SAFETY: the caller's promise.
        self.structures.push(unsafe { Owned::copy_of(start.cast(), layout, s_type) });
        *self.links.get_mut() = Self::STALE;
    }

    #[inline]
    pub fn remove(&mut self, place: usize) {
        self.structures.remove(place);
        *self.links.get_mut() = Self::STALE;
    }

    #[inline]
    pub fn types(&self) -> impl Iterator<Item = i32> + '_ {
        self.structures.iter().map(|owned| owned.s_type)
    }

    /// The place of the first such structure behind the root.
    #[inline]
    pub fn place_of(&self, s_type: i32) -> Option<usize> {
        Some(1 + self.types().skip(1).position(|own| own == s_type)?)
    }

    #[inline]
    pub fn get(&self, place: usize) -> *const Link {
        self.relink();
        self.structures[place].start
    }

    #[inline]
    pub fn get_mut(&mut self, place: usize) -> *mut Link {
        self.relink();
        *self.links.get_mut() = Self::STALE;
        self.structures[place].start
    }

    #[inline]
    fn relink(&self) {
        use core::sync::atomic::Ordering::{Acquire, Release};
        if self.links.compare_exchange(Self::STALE, Self::BEING_WRITTEN, Acquire, Acquire).is_ok() {
            let mut next = core::ptr::null_mut();
            for owned in self.structures.iter().rev() {
                // SAFETY: only `&mut self` makes the links stale, so no reference to a structure is
                // left, and other threads wait below before they make one.
                unsafe { owned.start.write(Link { s_type: owned.s_type, next }) };
                next = owned.start;
            }
            self.links.store(Self::RIGHT, Release);
        }
        while self.links.load(Acquire) != Self::RIGHT {
            core::hint::spin_loop();
        }
    }
}

impl Clone for OwnedChain {
    #[inline]
    fn clone(&self) -> Self {
        // Afterwards no other thread writes the structures.
        self.relink();
        // SAFETY: each is alive, and has its layout.
        let copy =
            |owned: &Owned| unsafe { Owned::copy_of(owned.start, owned.layout, owned.s_type) };
        Self { structures: self.structures.iter().map(copy).collect(), links: Self::STALE.into() }
    }
}

impl Owned {
    /// # Safety
    ///
    /// `source` must point to a `Copy` structure with that layout, which starts as a [`Link`].
    #[inline]
    unsafe fn copy_of(source: *const Link, layout: core::alloc::Layout, s_type: i32) -> Self {
        // SAFETY: the caller's promise; the size is at least a link's, and so not zero.
        unsafe {
            let start = alloc::alloc::alloc(layout);
            if start.is_null() {
                alloc::alloc::handle_alloc_error(layout);
            }
            start.copy_from_nonoverlapping(source.cast(), layout.size());
            Self { start: start.cast(), layout, s_type }
        }
    }
}

impl Drop for Owned {
    #[inline]
    fn drop(&mut self) {
        // SAFETY: `copy_of` allocated it with this layout.
        unsafe { alloc::alloc::dealloc(self.start.cast(), self.layout) }
    }
}

/// The structure with a null `p_next`.
///
/// # Safety
///
/// `T` must start as a [`Link`].
pub unsafe fn unlinked<T>(mut structure: T) -> T {
    // SAFETY: the caller's promise.
    unsafe { (*core::ptr::from_mut(&mut structure).cast::<Link>()).next = core::ptr::null_mut() };
    structure
}
