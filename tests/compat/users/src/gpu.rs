//! A wgpu device on Vulkan, and a way to get results back from it.

use std::sync::mpsc;

use crate::Result;

pub struct Gpu {
    pub device: wgpu::Device,
    queue: wgpu::Queue,
}

impl Gpu {
    pub fn open() -> Result<Self> {
        let instance = wgpu::Instance::new(wgpu::InstanceDescriptor {
            backends: wgpu::Backends::VULKAN,
            ..wgpu::InstanceDescriptor::new_without_display_handle()
        });
        let adapter = pollster::block_on(instance.request_adapter(&Default::default()))?;
        let (device, queue) = pollster::block_on(adapter.request_device(&Default::default()))?;
        Ok(Self { device, queue })
    }

    /// Runs the commands that `record` encodes, and returns the `size` bytes that they copy into
    /// the buffer it is given.
    pub fn run(
        &self,
        size: u64,
        record: impl FnOnce(&mut wgpu::CommandEncoder, &wgpu::Buffer),
    ) -> Result<Vec<u8>> {
        let results = self.device.create_buffer(&wgpu::BufferDescriptor {
            label: Some("results"),
            size,
            usage: wgpu::BufferUsages::COPY_DST | wgpu::BufferUsages::MAP_READ,
            mapped_at_creation: false,
        });
        let mut encoder = self.device.create_command_encoder(&Default::default());
        record(&mut encoder, &results);
        self.queue.submit([encoder.finish()]);

        let (sender, mapped) = mpsc::channel();
        results.map_async(wgpu::MapMode::Read, .., move |outcome| {
            // The receiver is gone only if polling failed, which is reported below.
            let _ = sender.send(outcome);
        });
        self.device.poll(wgpu::PollType::wait_indefinitely())?;
        mapped.try_recv()??;
        let bytes = results.get_mapped_range(..)?.to_vec();
        Ok(bytes)
    }
}
