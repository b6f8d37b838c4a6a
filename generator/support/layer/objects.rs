/// A layer that `export!` has been called for.
#[diagnostic::on_unimplemented(
    message = "the layer `{Self}` is not exported",
    note = "add `layer::export!({Self});`"
)]
pub trait Exported: Sized {
    #[doc(hidden)]
    fn objects() -> &'static Objects<Self>
    where
        Self: Layer;
}

/// The instances and devices that are alive under the layer.
#[doc(hidden)]
pub struct Objects<L: Layer> {
    instances: DispatchMap<InstanceObject<L>>,
    devices: DispatchMap<DeviceObject<L>>,
}

impl<L: Layer> Objects<L> {
    pub const fn empty() -> Self {
        Self { instances: DispatchMap::new(), devices: DispatchMap::new() }
    }
}

type InstanceObject<L> = Object<<L as Layer>::InstanceState, NextInstance>;
type DeviceObject<L> = Object<<L as Layer>::DeviceState, NextDevice>;

/// The layer's data for one instance or device.
#[doc(hidden)]
pub struct Object<State, Next> {
    state: State,
    next: Arc<Next>,
    /// The instance, or the one that the device belongs to.
    instance: Arc<NextInstance>,
    /// The next layer's function for each name of each hook, in the order of `Layer::HOOKS`.
    next_functions: Box<[Option<VoidFunction>]>,
    /// The commands of those of the layer's own extensions that the application has enabled.
    own_commands: Vec<&'static CStr>,
}

impl<State, Next> Object<State, Next> {
    #[inline]
    fn next_function(&self, index: usize, name: &CStr) -> Option<VoidFunction> {
        self.next_functions[index].or_else(|| self.next_function_of_instance(name))
    }

    /// Looks a command up with the next layer's `vkGetInstanceProcAddr`, unless it is the layer's
    /// own.
    ///
    /// An instance extension, such as `VK_EXT_debug_utils`, can have device commands that only
    /// `vkGetInstanceProcAddr` finds.
    #[cold]
    fn next_function_of_instance(&self, name: &CStr) -> Option<VoidFunction> {
        if self.own_commands.contains(&name) {
            return None;
        }
        self.instance.find(name)
    }
}

/// Builds `Object::next_functions` with `find`. A device gets `None` for the hooks of instances and
/// physical devices, and an instance gets `None` for those of devices.
fn load_next_functions<L: Layer>(
    of_device: bool,
    find: impl Fn(&CStr) -> Option<VoidFunction>,
) -> Box<[Option<VoidFunction>]> {
    let mut functions = Vec::new();
    for hook in L::HOOKS {
        let is_of_level = hook.is_of_device == of_device;
        functions.extend(hook.names.iter().map(|name| if is_of_level { find(name) } else { None }));
    }
    functions.into()
}

/// Returns the commands of those `extensions` that are `enabled`.
fn enabled_commands(extensions: &[Extension], enabled: &[&CStr]) -> Vec<&'static CStr> {
    let extensions = extensions.iter().filter(|extension| enabled.contains(&extension.name));
    extensions.flat_map(|extension| extension.commands).copied().collect()
}
