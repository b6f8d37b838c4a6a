pub type Ptr = *const c_void;

/// A command's name, and the stub that panics in its place while it is not loaded.
pub struct Command(pub &'static CStr, pub Ptr);

// SAFETY: the pointer is only the address of a function, which any thread may use.
unsafe impl Sync for Command {}

pub type Commands = &'static [Command];

/// A table of function pointers.
///
/// # Safety
///
/// The type must be `#[repr(C)]` and hold one function pointer for each of its commands.
pub unsafe trait Table: Sized {
    /// The version or extension that has the commands.
    const PROVIDER: &'static str;

    /// Returns each command's name and stub. A command is missing if its field holds the stub.
    ///
    /// The core's lists are statics, so each stub has one address. An extension's list is a
    /// constant, so that only the programs that load it compile its stubs. Those may then have
    /// several addresses, and its `Instance` or `Device` keeps the list that it was loaded with.
    fn commands() -> Commands;

    /// Returns whether the command was loaded. This works only for a table of the core.
    #[inline]
    fn has(&self, name: &CStr) -> bool {
        is_loaded(self, Self::commands(), name)
    }
}

#[inline]
fn slots<T: Table>(table: &T) -> &[Ptr] {
    let count = core::mem::size_of::<T>() / core::mem::size_of::<Ptr>();
    // SAFETY: `Table` requires the type to consist of function pointers and nothing else.
    unsafe { core::slice::from_raw_parts(core::ptr::from_ref(table).cast(), count) }
}

#[inline]
pub fn is_loaded<T: Table>(table: &T, commands: Commands, name: &CStr) -> bool {
    has_slot(slots(table), commands, name)
}

fn has_slot(slots: &[Ptr], commands: Commands, name: &CStr) -> bool {
    commands.iter().zip(slots).any(|(command, &slot)| command.0 == name && command.1 != slot)
}

#[inline]
pub fn load<T: Table>(find: &mut dyn FnMut(&CStr) -> Ptr) -> T {
    load_with_list(find).0
}

#[inline]
pub fn load_with_list<T: Table>(find: &mut dyn FnMut(&CStr) -> Ptr) -> (T, Commands) {
    let (mut table, commands) = (core::mem::MaybeUninit::<T>::uninit(), T::commands());
    // SAFETY: `Table` requires one pointer for each command, and `fill` writes them all, none null.
    unsafe {
        fill(table.as_mut_ptr().cast(), commands, find);
        (table.assume_init(), commands)
    }
}

/// Writes the address of each command, or its stub if `find` returns null.
///
/// # Safety
///
/// `slots` must have room for one pointer for each command.
unsafe fn fill(slots: *mut Ptr, commands: &[Command], find: &mut dyn FnMut(&CStr) -> Ptr) {
    for (index, Command(name, stub)) in commands.iter().enumerate() {
        let found = find(name);
        // SAFETY: `index` is below the number of commands, and `slots` has room for that many.
        unsafe { slots.add(index).write(if found.is_null() { *stub } else { found }) };
    }
}

/// Panics if `command`, a field of `table`, was not loaded, but only with debug assertions.
///
/// Without them a wrapper costs no more than the bare call. The stub then panics instead,
/// with the same message, and that aborts because it cannot unwind out of a C function.
#[inline(always)]
pub fn debug_assert_loaded<T: Table, F>(table: &T, command: &F) {
    if cfg!(debug_assertions) {
        debug_assert_loaded_from(T::commands(), table, command);
    }
}

/// Like [`debug_assert_loaded`], for an extension's table, with the list that it was loaded with.
#[inline(always)]
pub fn debug_assert_loaded_from<T: Table, F>(commands: Commands, table: &T, command: &F) {
    if cfg!(debug_assertions) {
        let offset = core::ptr::from_ref(command).addr() - core::ptr::from_ref(table).addr();
        let index = offset / core::mem::size_of::<Ptr>();
        if slots(table)[index] == commands[index].1 {
            missing(commands[index].0, T::PROVIDER);
        }
    }
}

#[cold]
pub fn missing(name: &CStr, provider: &str) -> ! {
    panic!("{} is not loaded: it is provided by {provider}", name.to_string_lossy())
}

macro_rules! vk_table {
    ($storage:tt, $table:ident, $provider:literal $(, $name:literal => fn $field:ident($($param:ty),* $(,)?) $(-> $result:ty)?)* $(,)?) => {
        impl $table {
            /// Loads the table by calling `find` with each command's name.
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
                /// Like [`Self::load_with`], but not marked as `unsafe`.
                #[inline]
                pub fn load<F: FnMut(&CStr) -> *const c_void>(mut find: F) -> Self {
                    vk_support::load(&mut find)
                }
            }
        }

        impl Clone for $table {
            #[inline]
            fn clone(&self) -> Self {
                // SAFETY: the table holds nothing but function pointers, which are `Copy`.
                unsafe { core::ptr::read(self) }
            }
        }

        // SAFETY: the table and this list are written from the same commands.
        unsafe impl vk_support::Table for $table {
            const PROVIDER: &'static str = $provider;

            #[inline]
            fn commands() -> vk_support::Commands {
                $(#[inline] extern "system" fn $field($(_: $param),*) $(-> $result)? {
                    vk_support::missing($name, $provider)
                })*
                $storage COMMANDS: vk_support::Commands = &[$(vk_support::Command($name, $field as Ptr)),*];
                COMMANDS
            }
        }
    };
}
pub(super) use vk_table;

#[inline]
pub fn address(function: Option<unsafe extern "system" fn()>) -> Ptr {
    function.map_or(core::ptr::null(), |function| function as Ptr)
}
