/// The structures of a `vk::Chain`, without their Rust types.
///
/// A `&mut` to a structure lets the user overwrite its `p_next`. Returning one therefore marks the
/// links as stale, and the next access rewrites them all before it returns a pointer.
#[derive(Default)]
pub struct OwnedChain {
    /// Each has an allocation of its own, so that moving the chain moves none of them.
    structures: Vec<Owned>,
    /// The state of the links: `STALE`, `BEING_WRITTEN` or `VALID`.
    links: core::sync::atomic::AtomicU8,
}

struct Owned {
    start: *mut Link,
    layout: core::alloc::Layout,
    s_type: i32,
    allows_duplicates: bool,
}

// SAFETY: the chain owns its structures, and they are `Send`.
unsafe impl Send for OwnedChain {}
// SAFETY: the structures are `Sync`, and `links` lets only one thread write them through `&self`.
unsafe impl Sync for OwnedChain {}

impl OwnedChain {
    const STALE: u8 = 0;
    const BEING_WRITTEN: u8 = 1;
    const VALID: u8 = 2;

    /// Adds `structure` at the end.
    ///
    /// # Safety
    ///
    /// `T` must be `Copy`, `Send` and `Sync`, start with `s_type` and `p_next`, and be the
    /// structure whose `sType` is `s_type`.
    pub unsafe fn push<T>(&mut self, structure: T, s_type: i32, allows_duplicates: bool) {
        let (start, layout) = (core::ptr::from_ref(&structure), core::alloc::Layout::new::<T>());
        // SAFETY: `start` points to a `T`, which is `Copy` and starts with `s_type` and `p_next`.
        let start = unsafe { allocate_copy(start.cast(), layout) };
        self.structures.push(Owned { start, layout, s_type, allows_duplicates });
        *self.links.get_mut() = Self::STALE;
    }

    /// Moves all structures of `other` here. Each replaces an existing one of the same type, unless
    /// duplicates are allowed.
    #[inline]
    pub fn append(&mut self, other: Self) {
        for owned in other.structures {
            match self.index_of(owned.s_type).filter(|_| !owned.allows_duplicates) {
                Some(index) => self.structures[index] = owned,
                None => self.structures.push(owned),
            }
        }
        *self.links.get_mut() = Self::STALE;
    }

    /// Returns a copy of the structure at `index`, with a null `p_next`.
    ///
    /// # Safety
    ///
    /// That structure must be a `T`.
    pub unsafe fn copy<T>(&self, index: usize) -> T {
        // SAFETY: the structure is a `T`, and `push` requires that it is `Copy` and starts with
        // `s_type` and `p_next`.
        unsafe { unlinked(self.get(index).cast::<T>().read()) }
    }

    #[inline]
    pub fn remove(&mut self, index: usize) {
        self.structures.remove(index);
        *self.links.get_mut() = Self::STALE;
    }

    #[inline]
    pub fn types(&self) -> impl Iterator<Item = i32> + '_ {
        self.structures.iter().map(|owned| owned.s_type)
    }

    /// Returns the index of the first structure of this type after the root.
    #[inline]
    pub fn index_of(&self, s_type: i32) -> Option<usize> {
        Some(1 + self.types().skip(1).position(|own| own == s_type)?)
    }

    #[inline]
    pub fn get(&self, index: usize) -> *const Link {
        self.relink();
        self.structures[index].start
    }

    #[inline]
    pub fn get_mut(&mut self, index: usize) -> *mut Link {
        self.relink();
        *self.links.get_mut() = Self::STALE;
        self.structures[index].start
    }

    /// Rewrites every `s_type` and `p_next` if they are stale.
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
            self.links.store(Self::VALID, Release);
        }
        while self.links.load(Acquire) != Self::VALID {
            core::hint::spin_loop();
        }
    }
}

impl Clone for OwnedChain {
    #[inline]
    fn clone(&self) -> Self {
        // Afterwards no other thread writes the structures.
        self.relink();
        let copy = |owned: &Owned| {
            // SAFETY: `start` points to a live structure with that layout, as `push` requires.
            Owned { start: unsafe { allocate_copy(owned.start, owned.layout) }, ..*owned }
        };
        Self { structures: self.structures.iter().map(copy).collect(), links: Self::STALE.into() }
    }
}

/// Copies a structure to a new allocation.
///
/// # Safety
///
/// `source` must point to a `Copy` structure with that layout, which starts with `s_type` and
/// `p_next`.
#[inline]
unsafe fn allocate_copy(source: *const Link, layout: core::alloc::Layout) -> *mut Link {
    // SAFETY: the size is at least a `Link`'s, and so not zero. `source` has that many bytes, and
    // cannot overlap a new allocation.
    unsafe {
        let start = alloc::alloc::alloc(layout);
        if start.is_null() {
            alloc::alloc::handle_alloc_error(layout);
        }
        start.copy_from_nonoverlapping(source.cast(), layout.size());
        start.cast()
    }
}

impl Drop for Owned {
    #[inline]
    fn drop(&mut self) {
        // SAFETY: `allocate_copy` allocated it with this layout.
        unsafe { alloc::alloc::dealloc(self.start.cast(), self.layout) }
    }
}

/// Returns the structure with a null `p_next`.
///
/// # Safety
///
/// `T` must start with `s_type` and `p_next`.
pub unsafe fn unlinked<T>(mut structure: T) -> T {
    // SAFETY: `structure` is a local value that starts with `s_type` and `p_next`.
    unsafe { (*core::ptr::from_mut(&mut structure).cast::<Link>()).next = core::ptr::null_mut() };
    structure
}
