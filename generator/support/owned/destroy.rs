/// A handle, or a value made of handles, that the commands of `C` can destroy.
///
/// `C` is the `Instance` or `Device`, of the core or of an extension, that has the command. For
/// command buffers and descriptor sets it is their pool's guard, or an [`InPool`].
///
/// Implement it for a type of your own to guard it with an [`Owned`]:
///
/// ```ignore
/// impl Destroy<Device> for Texture {
///     unsafe fn destroy(self, device: &Device, allocator: Option<&vk::AllocationCallbacks<'_>>) {
///         self.image.destroy(device, allocator);
///         self.memory.destroy(device, allocator);
///     }
/// }
/// ```
#[diagnostic::on_unimplemented(
    message = "`{C}` has no command that destroys `{Self}`",
    note = "an extension's handle needs that extension's `Instance` or `Device` as its owner",
    note = "a command buffer or a descriptor set needs its pool as its owner"
)]
pub trait Destroy<C> {
    /// Destroys the object. A null handle is ignored.
    ///
    /// # Safety
    ///
    /// - The object must have been created from the device, instance or pool of `commands`, which
    ///   must still be alive, and must not have been destroyed.
    /// - The GPU must have finished with it, and no other thread may be using it or its pool.
    /// - The objects that must be destroyed before it, such as a surface's swapchains, must be gone.
    /// - `allocator` must be compatible with the callbacks that it was created with, or `None` if
    ///   there were none.
    /// - A descriptor set's pool must have the flag `FREE_DESCRIPTOR_SET`.
    unsafe fn destroy(self, commands: &C, allocator: Option<&vk::AllocationCallbacks<'_>>);
}

impl<C, T: Destroy<C>> Destroy<C> for Option<T> {
    #[inline]
    unsafe fn destroy(self, commands: &C, allocator: Option<&vk::AllocationCallbacks<'_>>) {
        if let Some(object) = self {
            // SAFETY: the caller guarantees that the object came from `commands` and is unused.
            unsafe { object.destroy(commands, allocator) };
        }
    }
}

/// Destroys the elements from first to last.
impl<C, T: Destroy<C>> Destroy<C> for Vec<T> {
    #[inline]
    unsafe fn destroy(self, commands: &C, allocator: Option<&vk::AllocationCallbacks<'_>>) {
        for object in self {
            // SAFETY: the caller guarantees that each element came from `commands` and is unused.
            unsafe { object.destroy(commands, allocator) };
        }
    }
}

/// Destroys the elements from first to last.
impl<C, T: Destroy<C>, const N: usize> Destroy<C> for [T; N] {
    #[inline]
    unsafe fn destroy(self, commands: &C, allocator: Option<&vk::AllocationCallbacks<'_>>) {
        for object in self {
            // SAFETY: the caller guarantees that each element came from `commands` and is unused.
            unsafe { object.destroy(commands, allocator) };
        }
    }
}
