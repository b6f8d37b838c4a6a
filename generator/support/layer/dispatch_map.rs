/// How many entries a `DispatchMap` finds without taking a lock.
const LOCK_FREE_ENTRIES: usize = 16;

/// A map from dispatchable handles to values, which holds no heap memory while it is empty.
///
/// The loader starts every dispatchable object with a pointer to a table, the dispatch key. An
/// instance shares its key with its physical devices, and a device with its queues and command
/// buffers.
struct DispatchMap<T> {
    /// 0 marks a free entry.
    keys: [AtomicUsize; LOCK_FREE_ENTRIES],
    values: [AtomicPtr<T>; LOCK_FREE_ENTRIES],
    /// Further entries. Every change to the map holds the write lock.
    overflow: RwLock<Vec<(usize, AtomicPtr<T>)>>,
}

impl<T: Send + Sync> DispatchMap<T> {
    const fn new() -> Self {
        Self {
            keys: [const { AtomicUsize::new(0) }; LOCK_FREE_ENTRIES],
            values: [const { AtomicPtr::new(ptr::null_mut()) }; LOCK_FREE_ENTRIES],
            overflow: RwLock::new(Vec::new()),
        }
    }

    /// Returns the value for the handle's key, or `None` for a null or unknown handle.
    ///
    /// # Safety
    ///
    /// `handle` must be null or alive, and its value must not be removed during `'a`.
    #[inline]
    unsafe fn get<'a>(&self, handle: impl vk::Handle) -> Option<&'a T> {
        // SAFETY: the handle is null or alive.
        let key = unsafe { dispatch_key(handle) }?;
        let value = match self.index_of(key) {
            Some(index) => self.values[index].load(Ordering::Relaxed),
            None => self.get_from_overflow(key)?,
        };
        // SAFETY: `insert` made the pointer from a box. Only `remove` frees it, which the caller
        // rules out for `'a`.
        Some(unsafe { &*value })
    }

    #[inline]
    fn index_of(&self, key: usize) -> Option<usize> {
        self.keys.iter().position(|entry| entry.load(Ordering::Acquire) == key)
    }

    #[cold]
    fn get_from_overflow(&self, key: usize) -> Option<*mut T> {
        let overflow = self.overflow.read().unwrap_or_else(PoisonError::into_inner);
        let (_, value) = overflow.iter().find(|entry| entry.0 == key)?;
        Some(value.load(Ordering::Relaxed))
    }

    /// Adds a value for the handle's key.
    ///
    /// The key may be that of a device that was never destroyed, although its instance was. The old
    /// value is then leaked, since dropping it could call into that device.
    ///
    /// # Safety
    ///
    /// `handle` must be alive and newly created, so that no reference to an old value for its key
    /// is still in use.
    unsafe fn insert(&self, handle: impl vk::Handle + Copy, value: T) {
        // SAFETY: the handle is alive, and whatever had its key before is gone.
        let (key, stale) = unsafe { (dispatch_key(handle), self.remove(handle)) };
        core::mem::forget(stale);
        let key = key.expect("the next layer gave a null handle");
        let value = Box::into_raw(Box::new(value));
        let mut overflow = self.overflow.write().unwrap_or_else(PoisonError::into_inner);
        match self.index_of(0) {
            Some(index) => {
                self.values[index].store(value, Ordering::Relaxed);
                self.keys[index].store(key, Ordering::Release);
            }
            None => overflow.push((key, AtomicPtr::new(value))),
        }
    }

    /// Removes the value for the handle's key, and returns it.
    ///
    /// # Safety
    ///
    /// `handle` must be null or alive, and no reference that `get` gave for it may still be in use.
    unsafe fn remove(&self, handle: impl vk::Handle) -> Option<T> {
        // SAFETY: the handle is null or alive.
        let key = unsafe { dispatch_key(handle) }?;
        let mut overflow = self.overflow.write().unwrap_or_else(PoisonError::into_inner);
        let value = if let Some(index) = self.index_of(key) {
            self.keys[index].store(0, Ordering::Release);
            self.values[index].swap(ptr::null_mut(), Ordering::Relaxed)
        } else {
            let index = overflow.iter().position(|entry| entry.0 == key)?;
            let (_, value) = overflow.swap_remove(index);
            // Free the memory now: statics are not dropped when the loader unloads the library.
            overflow.shrink_to_fit();
            value.into_inner()
        };
        // SAFETY: `insert` made the pointer from a box, and nothing refers to it any more.
        let boxed = unsafe { Box::from_raw(value) };
        Some(*boxed)
    }
}

/// Returns the first word of a dispatchable object, or `None` if that or the handle is null.
///
/// # Safety
///
/// `handle` must be null, or dispatchable and alive.
#[inline]
unsafe fn dispatch_key(handle: impl vk::Handle) -> Option<usize> {
    // SAFETY: the handle is null or points to a live dispatchable object, which starts with a
    // pointer.
    let key = unsafe { (handle.as_raw() as *const usize).as_ref() };
    key.copied().filter(|&key| key != 0)
}
