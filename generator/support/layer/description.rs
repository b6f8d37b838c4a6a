/// A Vulkan layer: its description, its state and its hooks.
///
/// Implement it for a unit struct in a `cdylib`, and pass that to `export!`. A library holds one
/// layer.
pub trait Layer: Exported + 'static {
    /// The name that enables the layer, in the form `VK_LAYER_AUTHOR_name`.
    const NAME: &'static CStr;
    /// A one-line description.
    const DESCRIPTION: &'static str;
    /// The layer's own version.
    const VERSION: u32 = 1;
    /// The newest version of Vulkan that the layer works with. The default is the version that
    /// these bindings were generated from.
    const API_VERSION: u32 = REGISTRY_VERSION;
    /// The commands that the layer intercepts. All others go straight to the next layer.
    const HOOKS: &'static [Hook<Self>];
    /// The instance extensions that the layer implements.
    const INSTANCE_EXTENSIONS: &'static [Extension] = &[];
    /// The device extensions that the layer implements.
    const DEVICE_EXTENSIONS: &'static [Extension] = &[];
    /// The instance extensions that applications may not enable.
    ///
    /// In an implicit layer, they are also removed from the results of
    /// `vkEnumerateInstanceExtensionProperties`. The loader does not let an explicit layer do that.
    const HIDDEN_INSTANCE_EXTENSIONS: &'static [&'static CStr] = &[];

    /// The layer's state for each instance. It is dropped just before the instance is destroyed.
    type InstanceState: Send + Sync;
    /// The layer's state for each device. It is dropped just before the device is destroyed.
    type DeviceState: Send + Sync;

    /// Forwards `vkCreateInstance`, and returns the new instance's state.
    ///
    /// If possible, return errors before forwarding. After a later error the loader still cleans
    /// up, but the layers below never learn that the instance is gone.
    fn create_instance(call: CreateInstance<'_>) -> VkResult<Self::InstanceState>;

    /// Forwards `vkCreateDevice`, and returns the new device's state.
    ///
    /// If it returns an error after it has forwarded the call, the new device is destroyed.
    fn create_device(
        instance: &Self::InstanceState,
        call: CreateDevice<'_>,
    ) -> VkResult<Self::DeviceState>;

    /// Edits the list that `vkEnumerateDeviceExtensionProperties` returns to applications.
    ///
    /// An application cannot enable an extension that this removes.
    fn edit_device_extensions(
        instance: &Self::InstanceState,
        physical_device: vk::PhysicalDevice,
        extensions: &mut Vec<vk::ExtensionProperties>,
    ) {
        let _ = (instance, physical_device, extensions);
    }
}

/// An extension that a layer implements.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Extension {
    /// The extension's name.
    pub name: &'static CStr,
    /// The revision that the layer implements.
    pub spec_version: u32,
    /// The C names of its commands. Each needs a hook. Applications that enable the extension can
    /// call these even if the next layer lacks them.
    pub commands: &'static [&'static CStr],
}

impl Extension {
    /// Returns the name and revision as `vk::ExtensionProperties`.
    pub fn properties(&self) -> vk::ExtensionProperties {
        vk::ExtensionProperties {
            extension_name: fixed_string(self.name.to_bytes()),
            spec_version: self.spec_version,
        }
    }
}

/// Panics if the loader could not use the description. `export!` calls it at compile time.
#[doc(hidden)]
pub const fn check_description<L: Layer>() {
    assert!(is_layer_name(L::NAME), "a layer's name must have the form `VK_LAYER_AUTHOR_name`");
    assert!(
        L::NAME.count_bytes() < MAX_STRING_SIZE && L::DESCRIPTION.len() < MAX_STRING_SIZE,
        "a layer's name and description may have at most 255 bytes each"
    );
    check_extensions(L::INSTANCE_EXTENSIONS, L::HOOKS);
    check_extensions(L::DEVICE_EXTENSIONS, L::HOOKS);
}

const fn check_extensions<L>(mut extensions: &[Extension], hooks: &[Hook<L>]) {
    while let [extension, rest @ ..] = extensions {
        assert!(
            extension.name.count_bytes() < MAX_STRING_SIZE,
            "an extension's name may have at most 255 bytes"
        );
        let mut commands = extension.commands;
        while let [command, rest @ ..] = commands {
            assert!(
                find_hook(hooks, command).is_some(),
                "each command of the layer's own extensions needs a hook in `HOOKS`"
            );
            commands = rest;
        }
        extensions = rest;
    }
}

const fn is_layer_name(name: &CStr) -> bool {
    let [b'V', b'K', b'_', b'L', b'A', b'Y', b'E', b'R', b'_', b'A'..=b'Z', tail @ ..] =
        name.to_bytes()
    else {
        return false;
    };
    let mut tail = tail;
    while let [b'A'..=b'Z' | b'0'..=b'9', rest @ ..] = tail {
        tail = rest;
    }
    let [b'_', _, ..] = tail else { return false };
    while let [b'A'..=b'Z' | b'a'..=b'z' | b'0'..=b'9' | b'_', rest @ ..] = tail {
        tail = rest;
    }
    tail.is_empty()
}

/// The size of Vulkan's arrays for names and descriptions, including the nul terminator.
const MAX_STRING_SIZE: usize = 256;

/// Converts `text` to a nul-terminated array, truncating it if necessary.
fn fixed_string<const N: usize>(text: &[u8]) -> [c_char; N] {
    let mut array = [0; N];
    for (character, &byte) in array[..N - 1].iter_mut().zip(text) {
        *character = byte as c_char;
    }
    array
}
