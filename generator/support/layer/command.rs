/// A command that a layer can hook. [`commands`] has a type for each.
///
/// # Safety
///
/// All associated items must describe the same C function. Use `declare_command!` to implement it.
pub unsafe trait Command: Sized + 'static {
    /// The command's C name, followed by those of its aliases.
    const NAMES: &'static [&'static CStr];
    /// The kind of object that it is called on: `vk::Instance`, `vk::PhysicalDevice` or
    /// `vk::Device`. Commands of queues and command buffers belong to the device.
    type Level: Level;
    /// A structure with a field for each parameter.
    type Args<'a>: Copy;
    /// The return type.
    type Output;

    /// Returns the C function that runs `L`'s hook when it is called as `NAMES[alias]`.
    #[doc(hidden)]
    fn entry_point<L: Layer>(alias: usize) -> VoidFunction;

    /// Calls `function` with `args`.
    ///
    /// # Safety
    ///
    /// `function` must point to this command, and `args` must be valid for it.
    #[doc(hidden)]
    unsafe fn invoke<'a>(function: VoidFunction, args: Self::Args<'a>) -> Self::Output;
}

/// A pointer to a command, with its signature erased.
#[doc(hidden)]
pub type VoidFunction = unsafe extern "system" fn();

/// The kind of object that a command is called on, which decides what its hook receives.
pub trait Level: 'static {
    /// [`Layer::InstanceState`] or [`Layer::DeviceState`].
    type State<L: Layer>: 'static;
    /// [`NextInstance`] or [`NextDevice`].
    type Next: 'static;

    #[doc(hidden)]
    const IS_DEVICE: bool = false;
    #[doc(hidden)]
    const IS_PHYSICAL_DEVICE: bool = false;

    /// Returns the layer's data for the instance or device that `handle` belongs to.
    ///
    /// # Safety
    ///
    /// `handle` must be dispatchable, and that instance or device must stay alive for `'a`.
    #[doc(hidden)]
    unsafe fn object<'a, L: Layer>(
        handle: impl vk::Handle,
    ) -> &'a Object<Self::State<L>, Self::Next>;
}

impl Level for vk::Instance {
    type State<L: Layer> = L::InstanceState;
    type Next = NextInstance;

    #[inline]
    unsafe fn object<'a, L: Layer>(handle: impl vk::Handle) -> &'a InstanceObject<L> {
        // SAFETY: the handle is alive for `'a`, so its instance stays in the map.
        unsafe { L::objects().instances.get(handle) }.expect("the instance is not known")
    }
}

impl Level for vk::PhysicalDevice {
    type State<L: Layer> = L::InstanceState;
    type Next = NextInstance;

    const IS_PHYSICAL_DEVICE: bool = true;

    #[inline]
    unsafe fn object<'a, L: Layer>(handle: impl vk::Handle) -> &'a InstanceObject<L> {
        // SAFETY: a physical device has the dispatch key and the lifetime of its instance.
        unsafe { vk::Instance::object::<L>(handle) }
    }
}

impl Level for vk::Device {
    type State<L: Layer> = L::DeviceState;
    type Next = NextDevice;

    const IS_DEVICE: bool = true;

    #[inline]
    unsafe fn object<'a, L: Layer>(handle: impl vk::Handle) -> &'a DeviceObject<L> {
        // SAFETY: the handle is alive for `'a`, so its device stays in the map.
        unsafe { L::objects().devices.get(handle) }.expect("the device is not known")
    }
}
