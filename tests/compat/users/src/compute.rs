//! Squares numbers in a compute shader.

use wgpu::util::DeviceExt;

use crate::{gpu::Gpu, Result};

const COUNT: u32 = 256;
const WORKGROUP_SIZE: u32 = 64;

pub fn check(gpu: &Gpu) -> Result {
    let inputs = (0..COUNT).map(|index| 3 * index + 1);
    let numbers = gpu.device.create_buffer_init(&wgpu::util::BufferInitDescriptor {
        label: Some("numbers"),
        contents: &inputs.clone().flat_map(u32::to_le_bytes).collect::<Vec<_>>(),
        usage: wgpu::BufferUsages::STORAGE | wgpu::BufferUsages::COPY_SRC,
    });
    let pipeline = gpu.device.create_compute_pipeline(&wgpu::ComputePipelineDescriptor {
        label: Some("square"),
        layout: None,
        module: &gpu.device.create_shader_module(wgpu::include_wgsl!("compute.wgsl")),
        entry_point: None,
        compilation_options: Default::default(),
        cache: None,
    });
    let bindings = gpu.device.create_bind_group(&wgpu::BindGroupDescriptor {
        label: None,
        layout: &pipeline.get_bind_group_layout(0),
        entries: &[wgpu::BindGroupEntry { binding: 0, resource: numbers.as_entire_binding() }],
    });

    let squares = gpu.run(numbers.size(), |encoder, results| {
        let mut pass = encoder.begin_compute_pass(&Default::default());
        pass.set_pipeline(&pipeline);
        pass.set_bind_group(0, &bindings, &[]);
        pass.dispatch_workgroups(COUNT / WORKGROUP_SIZE, 1, 1);
        drop(pass);
        encoder.copy_buffer_to_buffer(&numbers, 0, results, 0, numbers.size());
    })?;

    for (input, square) in inputs.zip(squares.chunks(4)) {
        assert_eq!(square, (input * input).to_le_bytes(), "the square of {input}");
    }
    Ok(())
}
