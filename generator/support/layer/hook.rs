/// An entry of [`Layer::HOOKS`]: a function that runs in place of one command and its aliases.
pub struct Hook<L> {
    names: &'static [&'static CStr],
    is_of_device: bool,
    is_of_physical_device: bool,
    /// The hook's `HookFn`, with its type erased.
    function: *const (),
    entry_point: fn(usize) -> VoidFunction,
    layer: PhantomData<fn(L) -> L>,
}

type HookFn<L, C> =
    fn(&<<C as Command>::Level as Level>::State<L>, Call<'_, C>) -> <C as Command>::Output;

impl<L: Layer> Hook<L> {
    /// Makes `function` the hook of the command `C`.
    ///
    /// It receives the state of the instance or device that the command is called on. Several
    /// threads may run it at once. If it panics, the process aborts.
    pub const fn new<C: Command>(
        function: fn(&<C::Level as Level>::State<L>, Call<'_, C>) -> C::Output,
    ) -> Self {
        Self {
            names: C::NAMES,
            is_of_device: C::Level::IS_DEVICE,
            is_of_physical_device: C::Level::IS_PHYSICAL_DEVICE,
            function: function as *const (),
            entry_point: C::entry_point::<L>,
            layer: PhantomData,
        }
    }
}

/// One call of the command `C`. It dereferences to the arguments.
pub struct Call<'a, C: Command> {
    args: C::Args<'a>,
    name: &'static CStr,
    next: &'a <C::Level as Level>::Next,
    next_function: Option<VoidFunction>,
}

impl<'a, C: Command> Call<'a, C> {
    /// Passes the call to the next layer, under the name that the application used.
    ///
    /// # Panics
    ///
    /// Panics if [`Self::can_forward`] is false.
    #[inline]
    pub fn forward(self) -> C::Output {
        let args = self.args;
        // SAFETY: these are the application's arguments, which are valid for one call, and taking
        // `self` prevents a second.
        unsafe { self.forward_with(args) }
    }

    /// Passes the call to the next layer with other arguments, usually a changed copy of `*call`.
    ///
    /// # Safety
    ///
    /// The arguments must be valid for the command.
    ///
    /// # Panics
    ///
    /// Panics if [`Self::can_forward`] is false.
    #[inline]
    pub unsafe fn forward_with(self, args: C::Args<'_>) -> C::Output {
        let function = self.next_function.expect("the next layer does not have this command");
        // SAFETY: the next layer gave `function` for one of `C`'s names, and `args` are valid.
        unsafe { C::invoke(function, args) }
    }

    /// Returns whether the next layer has the command. It may lack those of the layer's own
    /// extensions.
    pub fn can_forward(&self) -> bool {
        self.next_function.is_some()
    }

    /// Returns the next layer's instance or device, through which to call other commands.
    pub fn next(&self) -> &'a <C::Level as Level>::Next {
        self.next
    }

    /// Returns the C name that the application used.
    pub fn name(&self) -> &'static CStr {
        self.name
    }
}

impl<'a, C: Command> Deref for Call<'a, C> {
    type Target = C::Args<'a>;

    #[inline]
    fn deref(&self) -> &Self::Target {
        &self.args
    }
}

/// Returns an array argument as a slice, which is empty if `first` is null.
///
/// # Safety
///
/// Unless it is null or `count` is 0, `first` must point to `count` elements that live for `'a`.
#[inline]
unsafe fn array_argument<'a, T>(first: *const T, count: usize) -> &'a [T] {
    if first.is_null() || count == 0 {
        return &[];
    }
    // SAFETY: `first` is not null and `count` is not 0, so the caller guarantees the elements.
    unsafe { slice::from_raw_parts(first, count) }
}

/// Runs `L`'s hook for a call of `C::NAMES[ALIAS]`.
///
/// # Safety
///
/// `args` must be valid for the command, and `handle` must be the first of them.
#[doc(hidden)]
#[inline(always)]
pub unsafe fn intercept<L: Layer, C: Command, const ALIAS: usize>(
    handle: impl vk::Handle,
    args: C::Args<'_>,
) -> C::Output {
    let (function, index) = const { only_hook(L::HOOKS, C::NAMES[0]) };
    let name = C::NAMES[ALIAS];
    abort_on_panic::<L, _>(name, || {
        // SAFETY: only one hook has this name, so it is the one that `Hook::new::<C>` made.
        let function = unsafe { transmute::<*const (), HookFn<L, C>>(function) };
        // SAFETY: an application may not destroy an object during a call on it.
        let object = unsafe { C::Level::object::<L>(handle) };
        let next_function = object.next_function(index + ALIAS, name);
        function(&object.state, Call { args, name, next: &object.next, next_function })
    })
}

/// Returns the function of the command's hook, and the index of its first name in
/// `Object::next_functions`. Panics unless exactly one hook has `name`.
const fn only_hook<L>(hooks: &[Hook<L>], name: &CStr) -> (*const (), usize) {
    let Some((index, _)) = find_hook(hooks, name) else { panic!("the command has no hook") };
    let ((mut earlier, _), (_, later)) = (hooks.split_at(index), hooks.split_at(index + 1));
    assert!(find_hook(later, name).is_none(), "`HOOKS` has two hooks for one command");
    let mut names_before = 0;
    while let [hook, rest @ ..] = earlier {
        names_before += hook.names.len();
        earlier = rest;
    }
    (hooks[index].function, names_before)
}

/// Returns the index of the first hook that has `name`, and the index of that name.
const fn find_hook<L>(hooks: &[Hook<L>], name: &CStr) -> Option<(usize, usize)> {
    let mut index = 0;
    while index < hooks.len() {
        let mut alias = 0;
        while alias < hooks[index].names.len() {
            if is_same_name(hooks[index].names[alias], name) {
                return Some((index, alias));
            }
            alias += 1;
        }
        index += 1;
    }
    None
}

/// Compares two names, since `==` on `CStr` is not `const`.
const fn is_same_name(left: &CStr, right: &CStr) -> bool {
    let (mut left, mut right) = (left.to_bytes(), right.to_bytes());
    while let ([left_rest @ .., left_last], [right_rest @ .., right_last]) = (left, right) {
        if *left_last != *right_last {
            return false;
        }
        (left, right) = (left_rest, right_rest);
    }
    left.is_empty() && right.is_empty()
}

/// Runs `body`, and aborts the process if it panics, since a panic must not unwind into C.
#[inline(always)]
fn abort_on_panic<L: Layer, R>(command: &CStr, body: impl FnOnce() -> R) -> R {
    match panicking::catch_unwind(panicking::AssertUnwindSafe(body)) {
        Ok(result) => result,
        Err(_) => abort(L::NAME, command),
    }
}

#[cold]
fn abort(layer: &CStr, command: &CStr) -> ! {
    eprintln!("{} panicked in {}; aborting", layer.to_string_lossy(), command.to_string_lossy());
    process::abort()
}
