use ash::{requirements::Requirements, vk};
use hello_vulkan::{read_shader, Buffer, Gpu, Result, VERSION};

fn main() -> Result<()> {
    let code = read_shader("shaders/square.comp.spv")?;
    let gpu = unsafe { Gpu::new(&[], &Requirements::new(VERSION).shader(&code))? };
    let device = &gpu.device;

    let input: Vec<u32> = (1..=8).collect();
    let numbers = Buffer::new(&gpu, vk::BufferUsageFlags::STORAGE_BUFFER, &input)?;
    let one_group = vk::DispatchIndirectCommand { x: 1, y: 1, z: 1 };
    let groups = Buffer::new(&gpu, vk::BufferUsageFlags::INDIRECT_BUFFER, &[one_group])?;

    let (ty, compute) = (vk::DescriptorType::STORAGE_BUFFER, vk::ShaderStageFlags::COMPUTE);
    unsafe {
        // A descriptor set, whose binding 0 is the numbers.
        let binding = vk::DescriptorSetLayoutBinding::default().stage_flags(compute);
        let bindings = [binding.descriptor_type(ty).descriptor_count(1)];
        let info = vk::DescriptorSetLayoutCreateInfo::default().bindings(&bindings);
        let set_layouts = gpu.own([device.create_descriptor_set_layout(&info, None)?]);
        let sizes = [vk::DescriptorPoolSize { ty, descriptor_count: 1 }];
        let info = vk::DescriptorPoolCreateInfo::default().max_sets(1).pool_sizes(&sizes);
        let pool = gpu.own(device.create_descriptor_pool(&info, None)?);
        let info = vk::DescriptorSetAllocateInfo::default().descriptor_pool(*pool);
        let sets = device.allocate_descriptor_sets(&info.set_layouts(&*set_layouts))?;
        let all =
            [vk::DescriptorBufferInfo::default().buffer(*numbers.handle).range(vk::WHOLE_SIZE)];
        let write = vk::WriteDescriptorSet::default().dst_set(sets[0]).descriptor_type(ty);
        device.update_descriptor_sets(&[write.buffer_info(&all)], &[]);

        // The pipeline.
        let info = vk::PipelineLayoutCreateInfo::default().set_layouts(&*set_layouts);
        let layout = gpu.own(device.create_pipeline_layout(&info, None)?);
        let info = vk::ShaderModuleCreateInfo::default().code(&code);
        let shader = gpu.own(device.create_shader_module(&info, None)?);
        let stage = vk::PipelineShaderStageCreateInfo::default().stage(compute).name(c"main");
        let info = vk::ComputePipelineCreateInfo::default().stage(stage.module(*shader));
        let made =
            device.create_compute_pipelines(Default::default(), &[info.layout(*layout)], None);
        let pipeline = gpu.own(made.map_err(|(_, error)| error)?[0]);

        // Run it, and make what it wrote visible to the host.
        let written = [vk::MemoryBarrier::default()
            .src_access_mask(vk::AccessFlags::SHADER_WRITE)
            .dst_access_mask(vk::AccessFlags::HOST_READ)];
        gpu.run(|commands| {
            let point = vk::PipelineBindPoint::COMPUTE;
            device.cmd_bind_pipeline(commands, point, *pipeline);
            device.cmd_bind_descriptor_sets(commands, point, *layout, 0, &sets, &[]);
            device.cmd_dispatch_indirect(commands, *groups.handle, 0);
            let (from, to) = (vk::PipelineStageFlags::COMPUTE_SHADER, vk::PipelineStageFlags::HOST);
            device.cmd_pipeline_barrier(commands, from, to, Default::default(), &written, &[], &[]);
        })?;
    }
    println!("{:?}", numbers.read::<u32>());
    Ok(())
}
