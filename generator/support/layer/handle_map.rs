/// A map from the instances or devices that are alive to a value, which holds no heap memory while
/// it is empty.
///
/// Unlike `DispatchMap`, it never reads through a handle. So it can be asked about a [`NextDevice`]
/// that the layer has kept after the application destroyed the device.
struct HandleMap<T>(RwLock<Vec<(u64, T)>>);

impl<T: Copy> HandleMap<T> {
    const fn new() -> Self {
        Self(RwLock::new(Vec::new()))
    }

    fn get(&self, handle: impl vk::Handle) -> Option<T> {
        let raw = handle.as_raw();
        let entries = self.0.read().unwrap_or_else(PoisonError::into_inner);
        entries.iter().find(|entry| entry.0 == raw).map(|entry| entry.1)
    }

    /// Adds a value. It replaces that of an object at the same address that was never destroyed.
    fn insert(&self, handle: impl vk::Handle + Copy, value: T) {
        self.remove(handle);
        self.0.write().unwrap_or_else(PoisonError::into_inner).push((handle.as_raw(), value));
    }

    fn remove(&self, handle: impl vk::Handle) {
        let raw = handle.as_raw();
        let mut entries = self.0.write().unwrap_or_else(PoisonError::into_inner);
        entries.retain(|entry| entry.0 != raw);
        // Free the memory now: statics are not dropped when the loader unloads the library.
        entries.shrink_to_fit();
    }
}
