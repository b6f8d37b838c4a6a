// Calls a command that ash has no wrapper for, and one of Vulkan 1.4 where the driver has that.

use newer::{ext, v1_4, vk};

#[repr(align(4096))]
struct Page([u8; 4096]);

fn main() -> Result<(), Box<dyn std::error::Error>> {
    unsafe {
        let entry = ash::Entry::load()?;
        let application = vk::ApplicationInfo::default().api_version(vk::API_VERSION_1_4);
        let info = vk::InstanceCreateInfo::default().application_info(&application);
        let instance = entry.create_instance(&info, None)?;
        let gpu = instance.enumerate_physical_devices()?[0];
        let queues = [vk::DeviceQueueCreateInfo::default().queue_priorities(&[1.0])];
        let extensions = [ext::external_memory_host::NAME.as_ptr()];
        let info = vk::DeviceCreateInfo::default().queue_create_infos(&queues);
        let device =
            instance.create_device(gpu, &info.enabled_extension_names(&extensions), None)?;

        let (page, mut properties) = (Page([0; 4096]), Default::default());
        ext::external_memory_host::Device::new(&instance, &device)
            .get_memory_host_pointer_properties(
                vk::ExternalMemoryHandleTypeFlags::HOST_ALLOCATION_EXT,
                page.0.as_ptr().cast(),
                &mut properties,
            )?;
        assert_ne!(properties.memory_type_bits, 0);
        println!("ok: vkGetMemoryHostPointerPropertiesEXT");

        if instance.get_physical_device_properties(gpu).api_version >= vk::API_VERSION_1_4 {
            let core = v1_4::Device::new(&instance, &device);
            let info = vk::MemoryAllocateInfo::default().allocation_size(64);
            let memory = device.allocate_memory(&info, None)?;
            let info = vk::MemoryMapInfo::default().memory(memory).size(vk::WHOLE_SIZE);
            core.map_memory2(&info)?.cast::<u8>().write(1);
            core.unmap_memory2(&vk::MemoryUnmapInfo::default().memory(memory))?;
            device.free_memory(memory, None);
            println!("ok: vkMapMemory2");
        } else {
            println!("left out: vkMapMemory2, since the driver lacks Vulkan 1.4");
        }
        device.destroy_device(None);
        instance.destroy_instance(None);
    }
    Ok(())
}
