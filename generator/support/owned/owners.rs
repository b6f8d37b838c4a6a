/// The device or instance that destroys the handle of an [`Owned`], or a pointer to it.
///
/// Implemented for `Instance` and `Device` (core or extension), for the guards of instances, devices
/// and pools, and for `&`, `Rc` and `Arc` of any owner.
///
/// You can implement it for a type of your own that holds a device. An `Rc` of that type is then an
/// owner too.
pub trait Owner {
    /// The type whose commands destroy the handle.
    type Commands;

    /// Returns the commands. Every call must return those of the same Vulkan object.
    fn commands(&self) -> &Self::Commands;

    /// Returns the allocation callbacks to destroy objects with. The default is `None`.
    #[inline]
    fn allocator(&self) -> Option<&vk::AllocationCallbacks<'_>> {
        None
    }
}

macro_rules! pointer_is_owner {
    ($($pointer:ty),*) => {$(
        impl<O: Owner> Owner for $pointer {
            type Commands = O::Commands;

            #[inline]
            fn commands(&self) -> &O::Commands {
                O::commands(self)
            }

            #[inline]
            fn allocator(&self) -> Option<&vk::AllocationCallbacks<'_>> {
                O::allocator(self)
            }
        }
    )*};
}
pointer_is_owner!(&O, Rc<O>, Arc<O>);

macro_rules! is_own_commands {
    () => {
        type Commands = Self;

        #[inline]
        fn commands(&self) -> &Self {
            self
        }
    };
}

impl Owner for Entry {
    is_own_commands!();
}

impl Owner for Instance {
    is_own_commands!();
}

impl Owner for Device {
    is_own_commands!();
}

/// The allocation callbacks of a guarded instance or device are not used for its objects.
impl<T: Owner + Destroy<O::Commands>, O: Owner> Owner for Owned<T, O> {
    type Commands = T::Commands;

    #[inline]
    fn commands(&self) -> &T::Commands {
        T::commands(self)
    }

    #[inline]
    fn allocator(&self) -> Option<&vk::AllocationCallbacks<'_>> {
        T::allocator(self)
    }
}

/// Pairs an owner with a parent object that must outlive the handle. It dereferences to the owner.
///
/// An extension's `Instance` or `Device` is only a table of commands, and keeps nothing alive. This
/// joins it to the device, the surface or the window that the handle depends on:
///
/// ```ignore
/// let commands = khr::swapchain::Device::new(&instance, &device);
/// let handle = commands.create_swapchain(&info, None)?;
/// let swapchain = Owned::new(handle, WithParent(commands, (&device, &surface)));
/// let images = swapchain.owner().get_swapchain_images(*swapchain)?;
/// ```
#[derive(Clone, Copy, Debug)]
pub struct WithParent<O, P>(
    /// The owner.
    pub O,
    /// What is borrowed or kept alive. It is dropped after the handle has been destroyed.
    pub P,
);

impl<O: Owner, P> Owner for WithParent<O, P> {
    type Commands = O::Commands;

    #[inline]
    fn commands(&self) -> &O::Commands {
        self.0.commands()
    }

    #[inline]
    fn allocator(&self) -> Option<&vk::AllocationCallbacks<'_>> {
        self.0.allocator()
    }
}

impl<O, P> Deref for WithParent<O, P> {
    type Target = O;

    #[inline]
    fn deref(&self) -> &O {
        &self.0
    }
}

/// An owner of handles that were created with allocation callbacks. It dereferences to the owner.
///
/// ```ignore
/// let handle = device.create_buffer(&info, Some(&callbacks))?;
/// let buffer = Owned::new(handle, WithAllocator(&device, callbacks));
/// ```
#[derive(Clone, Copy)]
pub struct WithAllocator<'a, O>(
    /// The owner.
    pub O,
    /// The callbacks to destroy the handle with.
    pub vk::AllocationCallbacks<'a>,
);

impl<O: Owner> Owner for WithAllocator<'_, O> {
    type Commands = O::Commands;

    #[inline]
    fn commands(&self) -> &O::Commands {
        self.0.commands()
    }

    #[inline]
    fn allocator(&self) -> Option<&vk::AllocationCallbacks<'_>> {
        Some(&self.1)
    }
}

impl<O> Deref for WithAllocator<'_, O> {
    type Target = O;

    #[inline]
    fn deref(&self) -> &O {
        &self.0
    }
}

/// An owner of command buffers or descriptor sets whose pool has no guard.
///
/// The pool must outlive them. Where it has a guard, use that as the owner, and the compiler checks
/// this.
#[derive(Clone, Copy, Debug)]
pub struct InPool<O, P>(
    /// The owner that has the device's commands.
    pub O,
    /// The pool's handle.
    pub P,
);

impl<O, P> Owner for InPool<O, P> {
    is_own_commands!();
}
