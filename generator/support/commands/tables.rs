pub type Ptr = *const c_void;

/// A command's name, and the stub that panics in its place while it is not loaded.
pub struct Command(pub &'static CStr, pub Ptr);

// SAFETY: the pointer is to a function.
unsafe impl Sync for Command {}

/// A table of function pointers.
///
/// # Safety
///
/// The type must be `#[repr(C)]` and hold one function pointer for each of its commands.
pub unsafe trait Table: Sized {
    /// The version or extension that has the commands.
    const PROVIDER: &'static str;

    fn commands() -> &'static [Command];

    #[inline]
    fn slots(&self) -> &[Ptr] {
        // SAFETY: the trait's promise.
        unsafe {
            core::slice::from_raw_parts(core::ptr::from_ref(self).cast(), Self::commands().len())
        }
    }

    #[inline]
    fn has(&self, name: &CStr) -> bool {
        is_loaded(self.slots(), Self::commands(), name)
    }
}

fn is_loaded(slots: &[Ptr], commands: &[Command], name: &CStr) -> bool {
    commands.iter().zip(slots).any(|(command, &slot)| command.0 == name && command.1 != slot)
}

#[inline]
pub fn load<T: Table>(find: &mut dyn FnMut(&CStr) -> Ptr) -> T {
    let mut table = core::mem::MaybeUninit::<T>::uninit();
    // SAFETY: `Table` promises one pointer for each command, and `fill` writes them all, none null.
    unsafe {
        fill(table.as_mut_ptr().cast(), T::commands(), find);
        table.assume_init()
    }
}

/// # Safety
///
/// `slots` must have room for one pointer for each command.
unsafe fn fill(slots: *mut Ptr, commands: &[Command], find: &mut dyn FnMut(&CStr) -> Ptr) {
    for (place, Command(name, stub)) in commands.iter().enumerate() {
        let found = find(name);
        // SAFETY: the caller's promise.
        unsafe { slots.add(place).write(if found.is_null() { *stub } else { found }) };
    }
}

/// Panics if `command`, a field of `table`, was not loaded, but only with debug assertions.
///
/// Without them a wrapper costs no more than the bare call. The stub then panics instead,
/// with the same message, and that aborts because it cannot unwind out of a C function.
#[inline(always)]
pub fn expect<T: Table, F>(table: &T, command: &F) {
    if cfg!(debug_assertions) {
        let offset = core::ptr::from_ref(command).addr() - core::ptr::from_ref(table).addr();
        let place = offset / core::mem::size_of::<Ptr>();
        if table.slots()[place] == T::commands()[place].1 {
            missing(T::commands()[place].0, T::PROVIDER);
        }
    }
}

#[cold]
pub fn missing(name: &CStr, provider: &str) -> ! {
    panic!("{} is not loaded: it is provided by {provider}", name.to_string_lossy())
}

macro_rules! vk_table {
    ($table:ident, $provider:literal $(, $name:literal => fn $field:ident($($param:ty),* $(,)?) $(-> $result:ty)?)* $(,)?) => {
        impl $table {
            /// Asks `find` for each command by name.
            ///
            /// # Safety
            ///
            /// `find` must return the named command's address, or null.
            #[inline]
            pub unsafe fn load_with<F: FnMut(&CStr) -> *const c_void>(mut find: F) -> Self {
                vk_support::load(&mut find)
            }

            vk_support::vk_unchecked! {
                "a wrong address makes safe code crash; use the unsafe `load_with`",
                /// The same as [`Self::load_with`], but not marked as `unsafe`.
                #[inline]
                pub fn load<F: FnMut(&CStr) -> *const c_void>(mut find: F) -> Self {
                    vk_support::load(&mut find)
                }
            }
        }

        impl Clone for $table {
            #[inline]
            fn clone(&self) -> Self {
                // SAFETY: function pointers are `Copy`.
                unsafe { core::ptr::read(self) }
            }
        }

        // SAFETY: the table and this list are written from the same commands.
        unsafe impl vk_support::Table for $table {
            const PROVIDER: &'static str = $provider;

            fn commands() -> &'static [vk_support::Command] {
                $(extern "system" fn $field($(_: $param),*) $(-> $result)? {
                    vk_support::missing($name, $provider)
                })*
                // A `static`, so that each stub has one address to compare with.
                static COMMANDS: &[vk_support::Command] = &[$(vk_support::Command($name, $field as Ptr)),*];
                COMMANDS
            }
        }
    };
}
pub(super) use vk_table;

/// The table of an extension, from the loader of `entry`.
#[inline]
pub fn of_instance<T: Table>(entry: &super::Entry, instance: &super::Instance) -> T {
    let (find, handle) = (entry.static_fn().get_instance_proc_addr, instance.handle());
    // SAFETY: whoever made `entry` and `instance` vouched for them.
    load(&mut |name| address(unsafe { find(handle, name.as_ptr()) }))
}

/// The table of an extension, from the driver of `instance`.
#[inline]
pub fn of_device<T: Table>(instance: &super::Instance, device: &super::Device) -> T {
    let (find, handle) = (instance.fp_v1_0().get_device_proc_addr, device.handle());
    // SAFETY: whoever made `instance` and `device` vouched for them.
    load(&mut |name| address(unsafe { find(handle, name.as_ptr()) }))
}

macro_rules! vk_extension_dispatcher {
    (Instance) => {
        vk_support::vk_extension_dispatcher!(Instance, InstanceFn, instance, entry: Entry, of_instance);
    };
    (Device) => {
        vk_support::vk_extension_dispatcher!(Device, DeviceFn, device, instance: Instance, of_device);
    };
    ($name:ident, $table:ident, $handle:ident, $parent:ident: $parent_ty:ident, $load:ident) => {
        impl $name {
            /// Loads the extension's commands.
            #[inline]
            pub fn new($parent: &super::super::$parent_ty, $handle: &super::super::$name) -> Self {
                Self { handle: $handle.handle(), fp: vk_support::$load($parent, $handle) }
            }

            /// Loads the extension's commands through `find`.
            ///
            /// # Safety
            ///
            /// `find` must return the named command's address for `handle`, or null.
            #[inline]
            pub unsafe fn load_with(
                mut find: impl FnMut(&CStr) -> *const c_void,
                handle: vk::$name,
            ) -> Self {
                Self { handle, fp: vk_support::load(&mut find) }
            }

            /// The raw function pointers.
            #[inline]
            pub fn fp(&self) -> &$table {
                &self.fp
            }

            /// The handle that the commands were loaded for.
            #[inline]
            pub fn $handle(&self) -> vk::$name {
                self.handle
            }

            /// Whether the command of that C name is one of these, and was loaded.
            #[inline]
            pub fn has_command(&self, name: &CStr) -> bool {
                vk_support::Table::has(&self.fp, name)
            }
        }
    };
}
pub(super) use vk_extension_dispatcher;

#[inline]
pub fn address(function: Option<unsafe extern "system" fn()>) -> Ptr {
    function.map_or(core::ptr::null(), |function| function as Ptr)
}
