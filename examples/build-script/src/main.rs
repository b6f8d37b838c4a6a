//! Lists the Vulkan devices, with bindings that `build.rs` has generated.

mod vulkan {
    include!(concat!(env!("OUT_DIR"), "/vulkan.rs"));
}

use vulkan::{vk, Entry};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let advice = |cause| format!("{cause}; install a Vulkan loader and a driver");
    // SAFETY: the system's loader is trusted, and outlives everything below.
    let entry = unsafe { Entry::load() }.map_err(|cause| advice(cause.to_string()))?;
    let application = vk::ApplicationInfo::default().api_version(vk::API_VERSION_1_0);
    let create_info = vk::InstanceCreateInfo::default().application_info(&application);

    // SAFETY: the structures are complete, and the instance is destroyed after its last use.
    unsafe {
        let instance = entry.create_instance(&create_info, None);
        let instance = instance.map_err(|cause| advice(cause.to_string()))?;
        for device in instance.enumerate_physical_devices()? {
            let properties = instance.get_physical_device_properties(device);
            println!("{:?} ({:?})", properties.device_name_as_c_str()?, properties.device_type);
        }
        instance.destroy_instance(None);
    }
    Ok(())
}
