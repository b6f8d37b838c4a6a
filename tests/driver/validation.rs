//! Runs a test under the validation layers, and turns their errors into its failure.

use std::ffi::{c_void, CStr};
use std::ptr;
use std::sync::{Mutex, PoisonError};

use vk_bindings::{ext, khr, vk, Entry};

use crate::common::{Result, Vulkan};
use crate::xml::Structure;

const LAYER: &CStr = c"VK_LAYER_KHRONOS_validation";

/// The layers of 1.4.341 say this on Vulkan 1.3, which by the registry's `depends` is enough alone.
const LAYER_FAULT: &str = "device extension VK_EXT_device_generated_commands: VK_KHR_maintenance5.";

type Errors = Mutex<Vec<String>>;

/// Runs `test` on a new instance. Fails on any validation error up to the instance's destruction.
pub fn validated<T>(test: impl FnOnce(&Vulkan) -> Result<T>) -> Result<T> {
    validated_at(Vulkan::VERSION, test)
}

/// Does the same on an instance of `version`.
pub fn validated_at<T>(version: u32, test: impl FnOnce(&Vulkan) -> Result<T>) -> Result<T> {
    // SAFETY: the system's loader is trusted.
    let entry = unsafe { Entry::load() }?;
    require_layer(&entry)?;
    let extensions = instance_extensions(&entry, version)?;
    let errors = Errors::default();
    let outcome = run_collecting(version, &extensions, &errors, test);
    let mut errors = errors.into_inner()?;
    errors.retain(|error| !is_about_a_newer_structure(error));
    if vk::api_version_minor(version) == 3 {
        errors.retain(|error| !error.contains(LAYER_FAULT));
    }
    if errors.is_empty() {
        outcome
    } else {
        Err(format!("validation errors:\n{}", errors.join("\n")).into())
    }
}

/// Returns whether the layers only say that they are too old to know a structure of the registry.
///
/// A driver may be newer than the layers that are installed with it.
fn is_about_a_newer_structure(error: &str) -> bool {
    let number = error.split_once("includes a structure with unknown VkStructureType (");
    let number = number.and_then(|(_, rest)| rest.split(')').next()?.parse().ok());
    number.is_some_and(|number| Structure::of_type(vk::StructureType::from_raw(number)).is_some())
}

/// Returns the loader's extensions that need no window system, since device extensions depend on them.
fn instance_extensions(entry: &Entry, version: u32) -> Result<Vec<&'static CStr>> {
    // SAFETY: the query has no preconditions.
    let listed = unsafe { entry.enumerate_instance_extension_properties(None) }?;
    let known =
        listed.iter().filter_map(|own| vk::Extension::find(own.extension_name_as_c_str().ok()?));
    // `Vulkan::with` adds the one for portability.
    let available: Vec<_> = known
        .filter(|own| own.platform.is_none() && own.name != khr::portability_enumeration::NAME)
        .map(|own| own.name)
        .collect();
    let is_usable = |name: &&CStr| vk::Extension::resolve(version, &[name], &available).is_ok();
    Ok(available.iter().copied().filter(is_usable).collect())
}

fn require_layer(entry: &Entry) -> Result<()> {
    // SAFETY: the query has no preconditions.
    let layers = unsafe { entry.enumerate_instance_layer_properties() }?;
    if layers.iter().any(|layer| layer.layer_name_as_c_str().ok() == Some(LAYER)) {
        Ok(())
    } else {
        Err("no validation layers: install vulkan-validationlayers or the Vulkan SDK".into())
    }
}

fn run_collecting<T>(
    version: u32,
    extensions: &[&CStr],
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
    // SAFETY: the loader provides the extensions, and `errors` outlives the instance.
    let vulkan = unsafe { Vulkan::with(version, extensions, info) }?;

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
