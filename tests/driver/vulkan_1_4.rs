//! The commands of Vulkan 1.4, on a device that a plan creates.
//!
//! Each test runs twice: as a program for 1.4, and as one for 1.3, where the plan enables the
//! extension and the core wrapper calls that extension's command. `.ci/vulkan-1.4` runs them.

use vk_bindings::requirements::{Plan, Requirements};
use vk_bindings::{khr, vk, Device};

use crate::common::Result;
use crate::corpus::Shader;
use crate::requirements::{check, newest_minor};
use crate::validation::validated_at;

type Features = vk::PhysicalDeviceVulkan14Features<'static>;

/// Runs `test` on a device with `features`, once for each of the two versions.
fn with_device(features: Features, test: impl Fn(&Device) -> Result<()>) -> Result<()> {
    with_plan(
        |needs| needs.features(features),
        |plan| {
            assert_eq!(
                plan.extensions().next().is_none(),
                plan.api_version() == vk::API_VERSION_1_4
            );
        },
        test,
    )
}

fn with_plan(
    ask: impl Fn(Requirements) -> Requirements,
    inspect: impl Fn(&Plan),
    test: impl Fn(&Device) -> Result<()>,
) -> Result<()> {
    assert!(newest_minor()? >= 4, "the driver is older than Vulkan 1.4; run .ci/vulkan-1.4");
    [vk::API_VERSION_1_4, vk::API_VERSION_1_3].into_iter().try_for_each(|version| {
        validated_at(version, |vulkan| {
            let plan = check(vulkan, &ask(Requirements::new(version)))?;
            assert_eq!(plan.api_version(), version);
            inspect(&plan);
            let queues = [vk::DeviceQueueCreateInfo::default().queue_priorities(&[1.0])];
            let info = vk::DeviceCreateInfo::default().queue_create_infos(&queues);
            // SAFETY: the plan is for this instance, and every device has a first queue family.
            let device = unsafe { plan.create_device(&vulkan.instance, &info, None) }?;
            test(&device)?;
            // SAFETY: the test has destroyed its objects.
            unsafe { device.destroy_device(None) };
            Ok(())
        })
    })
}

/// Allocates memory of lavapipe's first type, which is coherent and visible to the host.
fn allocate(device: &Device, size: u64) -> Result<vk::DeviceMemory> {
    // SAFETY: the sizes in these tests are small, and not zero.
    Ok(unsafe {
        device.allocate_memory(&vk::MemoryAllocateInfo::default().allocation_size(size), None)
    }?)
}

/// Creates a small buffer, with its memory.
fn buffer(device: &Device, usage: vk::BufferUsageFlags) -> Result<(vk::Buffer, vk::DeviceMemory)> {
    // SAFETY: the buffer is new, and the memory has the size that it asks for.
    unsafe {
        let buffer =
            device.create_buffer(&vk::BufferCreateInfo::default().size(256).usage(usage), None)?;
        let memory = allocate(device, device.get_buffer_memory_requirements(buffer).size)?;
        device.bind_buffer_memory(buffer, memory, 0)?;
        Ok((buffer, memory))
    }
}

/// Records commands, and runs them on the first queue to their end.
fn submit(device: &Device, record: impl FnOnce(vk::CommandBuffer)) -> Result<()> {
    // SAFETY: the pool and its buffer are new, and the queue is idle before they are destroyed.
    unsafe {
        let pool = device.create_command_pool(&vk::CommandPoolCreateInfo::default(), None)?;
        let info =
            vk::CommandBufferAllocateInfo::default().command_pool(pool).command_buffer_count(1);
        let commands = device.allocate_command_buffers(&info)?;
        device.begin_command_buffer(commands[0], &vk::CommandBufferBeginInfo::default())?;
        record(commands[0]);
        device.end_command_buffer(commands[0])?;
        let (queue, batch) =
            (device.get_device_queue(0, 0), vk::SubmitInfo::default().command_buffers(&commands));
        device.queue_submit(queue, &[batch], vk::Fence::null())?;
        device.queue_wait_idle(queue)?;
        device.destroy_command_pool(pool, None);
    }
    Ok(())
}

fn image_info(usage: vk::ImageUsageFlags) -> vk::ImageCreateInfo<'static> {
    vk::ImageCreateInfo::default()
        .image_type(vk::ImageType::TYPE_2D)
        .format(vk::Format::R32_UINT)
        .extent(vk::Extent3D { width: 4, height: 4, depth: 1 })
        .mip_levels(1)
        .array_layers(1)
        .samples(vk::SampleCountFlags::TYPE_1)
        .tiling(vk::ImageTiling::LINEAR)
        .usage(usage)
}

#[test]
#[ignore = "needs a driver for Vulkan 1.4"]
fn the_host_copies_pixels_through_two_images() -> Result<()> {
    with_device(Features::default().host_image_copy(true), |device| {
        let (color, general) = (vk::ImageAspectFlags::COLOR, vk::ImageLayout::GENERAL);
        let info = image_info(vk::ImageUsageFlags::HOST_TRANSFER);
        let layers = vk::ImageSubresourceLayers::default().aspect_mask(color).layer_count(1);
        let range =
            vk::ImageSubresourceRange::default().aspect_mask(color).level_count(1).layer_count(1);
        let (pixels, mut copied): (Vec<u32>, _) = ((100..116).collect(), [0u32; 16]);
        // SAFETY: both arrays have an image's size, and only the host uses the images.
        unsafe {
            let images = [device.create_image(&info, None)?, device.create_image(&info, None)?];
            let size = device.get_image_memory_requirements(images[0]).size;
            let memories = [allocate(device, size)?, allocate(device, size)?];
            for (image, memory) in images.into_iter().zip(memories) {
                device.bind_image_memory(image, memory, 0)?;
            }
            let transition = vk::HostImageLayoutTransitionInfo::default()
                .new_layout(general)
                .subresource_range(range);
            device.transition_image_layout(&images.map(|image| transition.image(image)))?;

            let regions = [vk::MemoryToImageCopy::default()
                .host_pointer(pixels.as_ptr().cast())
                .image_subresource(layers)
                .image_extent(info.extent)];
            let copy =
                vk::CopyMemoryToImageInfo::default().dst_image(images[0]).dst_image_layout(general);
            device.copy_memory_to_image(&copy.regions(&regions))?;

            let regions = [vk::ImageCopy2::default()
                .src_subresource(layers)
                .dst_subresource(layers)
                .extent(info.extent)];
            let copy =
                vk::CopyImageToImageInfo::default().src_image(images[0]).src_image_layout(general);
            device.copy_image_to_image(
                &copy.dst_image(images[1]).dst_image_layout(general).regions(&regions),
            )?;

            let regions = [vk::ImageToMemoryCopy::default()
                .host_pointer(copied.as_mut_ptr().cast())
                .image_subresource(layers)
                .image_extent(info.extent)];
            let copy =
                vk::CopyImageToMemoryInfo::default().src_image(images[1]).src_image_layout(general);
            device.copy_image_to_memory(&copy.regions(&regions))?;

            images.into_iter().for_each(|image| device.destroy_image(image, None));
            memories.into_iter().for_each(|memory| device.free_memory(memory, None));
        }
        assert_eq!(pixels, copied);
        Ok(())
    })
}

#[test]
#[ignore = "needs a driver for Vulkan 1.4"]
fn an_images_layout_is_the_same_before_and_after_it_is_created() -> Result<()> {
    with_device(Features::default().maintenance5(true), |device| {
        let info = image_info(vk::ImageUsageFlags::TRANSFER_SRC);
        let color = vk::ImageSubresource::default().aspect_mask(vk::ImageAspectFlags::COLOR);
        let color = vk::ImageSubresource2::default().image_subresource(color);
        let [mut before, mut after] = [vk::SubresourceLayout2::default(); 2];
        // SAFETY: the image is linear, and has that subresource.
        let granularity = unsafe {
            let query =
                vk::DeviceImageSubresourceInfo::default().create_info(&info).subresource(&color);
            device.get_device_image_subresource_layout(&query, &mut before);
            let image = device.create_image(&info, None)?;
            device.get_image_subresource_layout2(image, &color, &mut after);
            device.destroy_image(image, None);
            device.get_rendering_area_granularity(&vk::RenderingAreaInfo::default())
        };
        assert!(before.subresource_layout.row_pitch >= 16);
        assert_eq!(before.subresource_layout.row_pitch, after.subresource_layout.row_pitch);
        assert!(granularity.width >= 1 && granularity.height >= 1);
        Ok(())
    })
}

#[test]
#[ignore = "needs a driver for Vulkan 1.4"]
fn state_is_set_with_the_new_commands() -> Result<()> {
    let features = Features::default()
        .maintenance5(true)
        .index_type_uint8(true)
        .stippled_bresenham_lines(true);
    with_device(features, |device| {
        let (indices, memory) = buffer(device, vk::BufferUsageFlags::INDEX_BUFFER)?;
        // SAFETY: the features are enabled, and the range is inside the buffer.
        submit(device, |commands| unsafe {
            device.cmd_bind_index_buffer2(commands, indices, 3, 5, vk::IndexType::UINT8);
            device.cmd_set_line_stipple(commands, 2, 0xF0F0);
        })?;
        // SAFETY: the queue is idle.
        unsafe {
            device.destroy_buffer(indices, None);
            device.free_memory(memory, None);
        }
        Ok(())
    })
}

#[test]
#[ignore = "needs a driver for Vulkan 1.4"]
fn a_dispatch_takes_pushed_descriptors_and_constants() -> Result<()> {
    let code = Shader::named("push_constant.comp").compile(0);
    let features = Features::default().push_descriptor(true).maintenance5(true).maintenance6(true);
    with_device(features, |device| {
        let (compute, storage) =
            (vk::ShaderStageFlags::COMPUTE, vk::DescriptorType::STORAGE_BUFFER);
        let (output, memory) = buffer(device, vk::BufferUsageFlags::STORAGE_BUFFER)?;
        let bindings = [vk::DescriptorSetLayoutBinding::default()
            .descriptor_type(storage)
            .descriptor_count(1)
            .stage_flags(compute)];
        let ranges = [vk::PushConstantRange::default().stage_flags(compute).size(4)];
        // SAFETY: the layout is the shader's, each dispatch writes one word of the buffer, and the
        // queue is idle before the memory is read or anything is destroyed.
        let written = unsafe {
            let info = vk::DescriptorSetLayoutCreateInfo::default()
                .flags(vk::DescriptorSetLayoutCreateFlags::PUSH_DESCRIPTOR)
                .bindings(&bindings);
            let sets = [device.create_descriptor_set_layout(&info, None)?];
            let info = vk::PipelineLayoutCreateInfo::default()
                .set_layouts(&sets)
                .push_constant_ranges(&ranges);
            let layout = device.create_pipeline_layout(&info, None)?;
            // With `maintenance5` a stage needs no shader module.
            let mut module = vk::ShaderModuleCreateInfo::default().code(&code);
            let stage = vk::PipelineShaderStageCreateInfo::default()
                .stage(compute)
                .name(c"main")
                .push_next(&mut module);
            let info = vk::ComputePipelineCreateInfo::default().stage(stage).layout(layout);
            let pipeline = device
                .create_compute_pipelines(vk::PipelineCache::null(), &[info], None)
                .map_err(|failure| failure.1)?[0];

            submit(device, |commands| {
                device.cmd_bind_pipeline(commands, vk::PipelineBindPoint::COMPUTE, pipeline);
                for (offset, value) in [(0, 17u32), (128, 42)] {
                    let target = [vk::DescriptorBufferInfo::default()
                        .buffer(output)
                        .offset(offset)
                        .range(4)];
                    let writes = [vk::WriteDescriptorSet::default()
                        .descriptor_type(storage)
                        .buffer_info(&target)];
                    if offset == 0 {
                        device.cmd_push_descriptor_set(
                            commands,
                            vk::PipelineBindPoint::COMPUTE,
                            layout,
                            0,
                            &writes,
                        );
                    } else {
                        let info = vk::PushDescriptorSetInfo::default()
                            .stage_flags(compute)
                            .layout(layout);
                        device.cmd_push_descriptor_set2(commands, &info.descriptor_writes(&writes));
                    }
                    let (info, bytes) = (vk::PushConstantsInfo::default(), value.to_ne_bytes());
                    device.cmd_push_constants2(
                        commands,
                        &info.layout(layout).stage_flags(compute).values(&bytes),
                    );
                    device.cmd_dispatch(commands, 1, 1, 1);
                }
                let to_host = vk::MemoryBarrier::default()
                    .src_access_mask(vk::AccessFlags::SHADER_WRITE)
                    .dst_access_mask(vk::AccessFlags::HOST_READ);
                let (from, to) =
                    (vk::PipelineStageFlags::COMPUTE_SHADER, vk::PipelineStageFlags::HOST);
                device.cmd_pipeline_barrier(
                    commands,
                    from,
                    to,
                    vk::DependencyFlags::empty(),
                    &[to_host],
                    &[],
                    &[],
                );
            })?;

            let words =
                device.map_memory(memory, 0, 256, vk::MemoryMapFlags::empty())?.cast::<u32>();
            let written = [words.read(), words.add(32).read()];
            device.destroy_pipeline(pipeline, None);
            device.destroy_pipeline_layout(layout, None);
            device.destroy_descriptor_set_layout(sets[0], None);
            device.destroy_buffer(output, None);
            device.free_memory(memory, None);
            written
        };
        assert_eq!(written, [17, 42]);
        Ok(())
    })
}

#[test]
#[ignore = "needs a driver for Vulkan 1.4"]
fn memory_keeps_its_bytes_between_two_mappings() -> Result<()> {
    let name = khr::map_memory2::NAME;
    with_plan(
        |needs| needs.extension(name),
        |plan| assert!(plan.has_extension(name)),
        |device| {
            let memory = allocate(device, 256)?;
            let map = vk::MemoryMapInfo::default().memory(memory).size(vk::WHOLE_SIZE);
            let unmap = vk::MemoryUnmapInfo::default().memory(memory);
            // SAFETY: the byte is inside the mapped range both times.
            unsafe {
                device.map_memory2(&map)?.cast::<u8>().add(128).write(7);
                device.unmap_memory2(&unmap)?;
                assert_eq!(device.map_memory2(&map.offset(128))?.cast::<u8>().read(), 7);
                device.free_memory(memory, None);
            }
            Ok(())
        },
    )
}
