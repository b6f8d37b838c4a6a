//! Prints every device with its versions, queues, memory and extensions.
//!
//! `cargo run --example device_report`

mod common;

use std::io::{self, Write};

use vk_bindings::vk;

use common::{Result, Vulkan};

fn main() -> Result<()> {
    let vulkan = Vulkan::new()?;
    let devices = vulkan.physical_devices()?;
    let instance = &vulkan.instance;
    // Unlike `println!`, this does not panic when the reader of a pipe leaves early.
    let out = &mut io::stdout().lock();

    // SAFETY: the query has no preconditions.
    let loader_version = unsafe { vulkan.entry.try_enumerate_instance_version() }?;
    writeln!(out, "Loader: Vulkan {}", dotted(loader_version.unwrap_or(vk::API_VERSION_1_0)))?;

    for device in devices {
        // SAFETY: the device comes from this instance.
        unsafe {
            write_identity(out, &instance.get_physical_device_properties(device))?;
            write_queues(out, &instance.get_physical_device_queue_family_properties(device))?;
            write_memory(out, &instance.get_physical_device_memory_properties(device))?;
            write_extensions(out, &instance.enumerate_device_extension_properties(device)?)?;
        }
    }
    Ok(())
}

fn write_identity(out: &mut impl Write, device: &vk::PhysicalDeviceProperties) -> Result<()> {
    writeln!(out, "\n{}", device.device_name_as_c_str()?.to_string_lossy())?;
    writeln!(out, "  Type: {:?}", device.device_type)?;
    writeln!(out, "  Vendor and device: {:#06x} {:#06x}", device.vendor_id, device.device_id)?;
    writeln!(out, "  API: Vulkan {}", dotted(device.api_version))?;
    // Each vendor packs this number in its own way.
    writeln!(out, "  Driver version: {:#x}", device.driver_version)?;
    Ok(())
}

fn write_queues(out: &mut impl Write, families: &[vk::QueueFamilyProperties]) -> Result<()> {
    writeln!(out, "  Queue families:")?;
    for (index, family) in families.iter().enumerate() {
        writeln!(out, "    {index}: {} x {:?}", family.queue_count, family.queue_flags)?;
    }
    Ok(())
}

fn write_memory(out: &mut impl Write, memory: &vk::PhysicalDeviceMemoryProperties) -> Result<()> {
    writeln!(out, "  Memory heaps:")?;
    for (index, heap) in memory.memory_heaps_as_slice().iter().enumerate() {
        writeln!(out, "    {index}: {} MiB, {:?}", heap.size >> 20, heap.flags)?;
    }
    writeln!(out, "  Memory types:")?;
    for (index, kind) in memory.memory_types_as_slice().iter().enumerate() {
        writeln!(out, "    {index}: heap {}, {:?}", kind.heap_index, kind.property_flags)?;
    }
    Ok(())
}

fn write_extensions(out: &mut impl Write, extensions: &[vk::ExtensionProperties]) -> Result<()> {
    writeln!(out, "  Extensions ({}):", extensions.len())?;
    for extension in extensions {
        let name = extension.extension_name_as_c_str()?.to_string_lossy();
        writeln!(out, "    {name}, revision {}", extension.spec_version)?;
    }
    Ok(())
}

fn dotted(version: u32) -> String {
    let major = vk::api_version_major(version);
    let minor = vk::api_version_minor(version);
    format!("{major}.{minor}.{}", vk::api_version_patch(version))
}
