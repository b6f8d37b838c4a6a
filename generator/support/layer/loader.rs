// The loader's structures. They are in `vk_layer.h`, and not in the registry.

/// `CURRENT_LOADER_LAYER_INTERFACE_VERSION`
const INTERFACE_VERSION: u32 = 2;
/// `LAYER_NEGOTIATE_INTERFACE_STRUCT`
const NEGOTIATE_INTERFACE_STRUCT: i32 = 1;
/// `VK_STRUCTURE_TYPE_LOADER_INSTANCE_CREATE_INFO`
const LOADER_INSTANCE_CREATE_INFO: i32 = 47;
/// `VK_STRUCTURE_TYPE_LOADER_DEVICE_CREATE_INFO`
const LOADER_DEVICE_CREATE_INFO: i32 = 48;
/// `VK_LAYER_LINK_INFO`
const LAYER_LINK_INFO: i32 = 0;
/// `VK_LOADER_DATA_CALLBACK`
const LOADER_DATA_CALLBACK: i32 = 1;

/// `PFN_vkSetInstanceLoaderData` and `PFN_vkSetDeviceLoaderData`
type SetLoaderData<Parent> = unsafe extern "system" fn(Parent, *mut c_void) -> vk::Result;

/// `VkNegotiateLayerInterface`
#[doc(hidden)]
#[repr(C)]
pub struct NegotiateLayerInterface {
    s_type: i32,
    p_next: *mut c_void,
    interface_version: u32,
    get_instance_proc_addr: Option<vk::PFN_vkGetInstanceProcAddr>,
    get_device_proc_addr: Option<vk::PFN_vkGetDeviceProcAddr>,
    get_physical_device_proc_addr: Option<vk::PFN_vkGetInstanceProcAddr>,
}

/// `VkLayerInstanceLink`. On Android it lacks the last member.
#[repr(C)]
struct InstanceLink {
    p_next: *mut InstanceLink,
    get_instance_proc_addr: vk::PFN_vkGetInstanceProcAddr,
    get_physical_device_proc_addr: Option<vk::PFN_vkGetInstanceProcAddr>,
}

/// `VkLayerDeviceLink`
#[repr(C)]
struct DeviceLink {
    p_next: *mut DeviceLink,
    get_instance_proc_addr: vk::PFN_vkGetInstanceProcAddr,
    get_device_proc_addr: vk::PFN_vkGetDeviceProcAddr,
}

/// `VkLayerInstanceCreateInfo` and `VkLayerDeviceCreateInfo`, with `T` as the member of the union
/// that `function` selects.
#[repr(C)]
struct LayerCreateInfo<T> {
    s_type: i32,
    p_next: *const c_void,
    function: i32,
    value: T,
}

/// `VkEnumerateInstanceExtensionPropertiesChain`
#[doc(hidden)]
#[repr(C)]
pub struct InstanceExtensionsChain {
    header: [u32; 3],
    next_layer: unsafe extern "system" fn(
        *const InstanceExtensionsChain,
        *const c_char,
        *mut u32,
        *mut vk::ExtensionProperties,
    ) -> vk::Result,
    next_link: *const InstanceExtensionsChain,
}

/// Returns a pointer to `value` in the first `LayerCreateInfo` with that `s_type` and `function`.
///
/// # Safety
///
/// `chain` must be a valid `p_next` chain, and `T` the type that `function` selects.
unsafe fn find_loader_value<T>(chain: *const c_void, s_type: i32, function: i32) -> Option<*mut T> {
    let mut info = chain.cast::<LayerCreateInfo<T>>().cast_mut();
    while !info.is_null() {
        // SAFETY: every structure of a chain starts with `s_type` and `p_next`, and the other
        // members are accessed only if `s_type` shows that it is a `LayerCreateInfo`.
        unsafe {
            if (*info).s_type == s_type && (*info).function == function {
                return Some(&raw mut (*info).value);
            }
            info = (*info).p_next.cast::<LayerCreateInfo<T>>().cast_mut();
        }
    }
    None
}

/// Returns this layer's link, and advances the list so that the next layer finds its own.
///
/// # Safety
///
/// `chain` must be the `p_next` chain that the loader passed, and `Link` the type of link that goes
/// with `s_type`.
unsafe fn take_link<Link>(chain: *const c_void, s_type: i32) -> Option<*const Link> {
    // SAFETY: the loader's structures are writable, and both types of link start with `p_next`.
    unsafe {
        let current = find_loader_value::<*const Link>(chain, s_type, LAYER_LINK_INFO)?;
        let link = Some(*current).filter(|link| !link.is_null())?;
        *current = *link.cast::<*const Link>();
        Some(link)
    }
}

/// An instance or a device, with the loader's callback that sets its children's dispatch key.
#[derive(Clone, Copy)]
struct LoaderData<Parent> {
    parent: Parent,
    callback: Option<SetLoaderData<Parent>>,
}

impl<Parent: vk::Handle + Copy> LoaderData<Parent> {
    /// Finds the callback in the chain that `parent` was created with.
    ///
    /// # Safety
    ///
    /// `chain` must be the `p_next` chain that the loader passed, and `s_type` the one that goes
    /// with `Parent`.
    unsafe fn find(parent: Parent, chain: *const c_void, s_type: i32) -> Self {
        // SAFETY: the chain is valid, and `LOADER_DATA_CALLBACK` selects a `SetLoaderData<Parent>`.
        let callback = unsafe {
            find_loader_value(chain, s_type, LOADER_DATA_CALLBACK).and_then(|callback| *callback)
        };
        Self { parent, callback }
    }

    /// Gives `object` its parent's dispatch key.
    ///
    /// # Safety
    ///
    /// The parent must be alive, and `object` a dispatchable child of it.
    unsafe fn set(&self, object: impl vk::Handle) -> vk::Result {
        let object = object.as_raw() as *mut c_void;
        // SAFETY: both objects are alive, and start with a pointer that belongs to the loader.
        unsafe {
            if let Some(callback) = self.callback {
                return callback(self.parent, object);
            }
            // Old loaders have no callback.
            *object.cast::<Ptr>() = *(self.parent.as_raw() as *const Ptr);
        }
        vk::Result::SUCCESS
    }
}
