extern crate alloc;

use self::alloc::{rc::Rc, sync::Arc, vec::Vec};
use super::{vk, Device, Entry, Instance};
use core::{fmt, mem::ManuallyDrop, ops::Deref};

/// A guard that destroys a handle when it is dropped, and dereferences to it until then.
///
/// `O` is the [`Owner`]: the device or instance that destroys the handle, or a pointer to it, such
/// as `&Device` or `Rc<Device>`.
///
/// ```ignore
/// let buffer = unsafe { Owned::new(device.create_buffer(&info, None)?, &device) };
/// let needs = unsafe { device.get_buffer_memory_requirements(*buffer) };
/// ```
///
/// The guard does not wait for the GPU. Before it is dropped, wait for all work that uses the
/// object.
#[must_use = "the handle is destroyed as soon as its guard is dropped"]
pub struct Owned<T: Destroy<O::Commands>, O: Owner> {
    handle: ManuallyDrop<T>,
    owner: O,
}

impl<T: Destroy<O::Commands>, O: Owner> Owned<T, O> {
    /// Creates a guard that destroys `handle` when it is dropped.
    ///
    /// # Safety
    ///
    /// Unless the guard is released or forgotten, the safety conditions of [`Destroy::destroy`]
    /// must hold whenever it is dropped, including on an early return or a panic. In short:
    ///
    /// - `handle` was created from `owner`, whose device or instance is still alive.
    /// - Nothing else destroys it. A swapchain destroys its own images, so never guard those.
    /// - The GPU has finished with it.
    /// - If it was created with allocation callbacks, `owner` is a [`WithAllocator`].
    #[inline]
    pub const unsafe fn new(handle: T, owner: O) -> Self {
        Self { handle: ManuallyDrop::new(handle), owner }
    }

    /// Returns the owner.
    #[inline]
    pub const fn owner(&self) -> &O {
        &self.owner
    }

    /// Returns the handle without destroying it, and drops the owner.
    ///
    /// If the owner was the last `Rc` or `Arc` of an owned device, that device is destroyed. Clone
    /// [`Self::owner`] first to keep it.
    #[inline]
    #[must_use = "the handle leaks unless something destroys it"]
    pub fn release(self) -> T {
        let mut guard = ManuallyDrop::new(self);
        // SAFETY: `guard` is never used or dropped again, so each field is moved out once.
        let (handle, _owner) =
            unsafe { (ManuallyDrop::take(&mut guard.handle), core::ptr::read(&guard.owner)) };
        handle
    }
}

impl<T: Destroy<O::Commands>, O: Owner> Drop for Owned<T, O> {
    #[inline]
    fn drop(&mut self) {
        // SAFETY: the handle is taken only here, and `new` requires that it can be destroyed now.
        unsafe {
            let handle = ManuallyDrop::take(&mut self.handle);
            handle.destroy(self.owner.commands(), self.owner.allocator());
        }
    }
}

// There is no `DerefMut`: safe code could put in a handle that must not be destroyed.
impl<T: Destroy<O::Commands>, O: Owner> Deref for Owned<T, O> {
    type Target = T;

    #[inline]
    fn deref(&self) -> &T {
        &self.handle
    }
}

impl<T: Destroy<O::Commands> + fmt::Debug, O: Owner> fmt::Debug for Owned<T, O> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Owned").field(&*self.handle).finish()
    }
}
