//! Runs a test under the validation layers, and turns their errors into its failure.

use std::ffi::{c_void, CStr};
use std::ptr;
use std::sync::{Mutex, PoisonError};

use vk_bindings::{ext, khr, vk};

use crate::common::{Result, Vulkan};

const LAYER: &CStr = c"VK_LAYER_KHRONOS_validation";

type Errors = Mutex<Vec<String>>;

/// Runs `test` on a new instance. Fails on any validation error up to the instance's destruction.
pub fn validated<T>(test: impl FnOnce(&Vulkan) -> Result<T>) -> Result<T> {
    validated_at(Vulkan::VERSION, test)
}

/// The same on an instance of `version`.
pub fn validated_at<T>(version: u32, test: impl FnOnce(&Vulkan) -> Result<T>) -> Result<T> {
    require_layer()?;
    let errors = Errors::default();
    let outcome = run_collecting(version, &errors, test);
    let errors = errors.into_inner()?;
    if errors.is_empty() {
        outcome
    } else {
        Err(format!("validation errors:\n{}", errors.join("\n")).into())
    }
}

fn require_layer() -> Result<()> {
    // SAFETY: the query has no preconditions.
    let layers = unsafe { Vulkan::new()?.entry.enumerate_instance_layer_properties() }?;
    if layers.iter().any(|layer| layer.layer_name_as_c_str().ok() == Some(LAYER)) {
        Ok(())
    } else {
        Err("no validation layers: install vulkan-validationlayers or the Vulkan SDK".into())
    }
}

fn run_collecting<T>(
    version: u32,
    errors: &Errors,
    test: impl FnOnce(&Vulkan) -> Result<T>,
) -> Result<T> {
    let messenger_info = vk::DebugUtilsMessengerCreateInfoEXT::default()
        .message_severity(vk::DebugUtilsMessageSeverityFlagsEXT::ERROR)
        .message_type(vk::DebugUtilsMessageTypeFlagsEXT::VALIDATION)
        .pfn_user_callback(Some(collect))
        .user_data(ptr::from_ref(errors).cast_mut().cast());
    // A chained copy covers the instance's creation and destruction, when no messenger exists.
    let mut chained = messenger_info;
    let layers = vk::Names::from([LAYER]);
    let info =
        vk::InstanceCreateInfo::default().enabled_layer_names(&layers).push_next(&mut chained);
    // Device extensions depend on all but the first.
    let extensions = [
        ext::debug_utils::NAME,
        khr::get_physical_device_properties2::NAME,
        khr::device_group_creation::NAME,
        khr::surface::NAME,
    ];
    // SAFETY: the layer and the loader provide the extensions, and `errors` outlives the instance.
    let vulkan = unsafe { Vulkan::with(version, &extensions, info) }?;

    let debug_utils = ext::debug_utils::Instance::new(&vulkan.entry, &vulkan.instance);
    // SAFETY: the extension is enabled, and the messenger is dropped before the instance.
    let handle = unsafe { debug_utils.create_debug_utils_messenger(&messenger_info, None) }?;
    let _messenger = Messenger { debug_utils, handle };
    test(&vulkan)
}

/// Destroys the messenger even when a test panics.
struct Messenger {
    debug_utils: ext::debug_utils::Instance,
    handle: vk::DebugUtilsMessengerEXT,
}

impl Drop for Messenger {
    fn drop(&mut self) {
        // SAFETY: the instance is alive, and no call that could report is running.
        unsafe { self.debug_utils.destroy_debug_utils_messenger(self.handle, None) };
    }
}

unsafe extern "system" fn collect(
    _severity: vk::DebugUtilsMessageSeverityFlagsEXT,
    _types: vk::DebugUtilsMessageTypeFlagsEXT,
    data: *const vk::DebugUtilsMessengerCallbackDataEXT<'_>,
    errors: *mut c_void,
) -> vk::Bool32 {
    // SAFETY: the layer passes valid data, and the user data is the `Errors` it was given.
    let (message, errors) = unsafe { ((*data).message_as_c_str(), &*errors.cast::<Errors>()) };
    let message = message.unwrap_or(c"(no message)").to_string_lossy().into_owned();
    errors.lock().unwrap_or_else(PoisonError::into_inner).push(message);
    vk::FALSE
}
