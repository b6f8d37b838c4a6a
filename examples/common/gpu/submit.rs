//! One-shot submission.

use vk_bindings::{owned::Owned, vk};

use super::Gpu;
use crate::common::Result;

impl Gpu<'_> {
    /// Runs the commands that `record` records, makes their writes visible to the host and waits.
    ///
    /// # Safety
    ///
    /// The commands must be valid, and leave no render pass open.
    pub unsafe fn submit(&self, record: impl FnOnce(vk::CommandBuffer)) -> Result<()> {
        let device = &*self.device;
        let pool_info = vk::CommandPoolCreateInfo::default().queue_family_index(self.queue_family);
        let begin_info = vk::CommandBufferBeginInfo::default()
            .flags(vk::CommandBufferUsageFlags::ONE_TIME_SUBMIT);
        // Waiting does not by itself let the host see what the device wrote.
        let to_host = vk::MemoryBarrier::default()
            .src_access_mask(vk::AccessFlags::MEMORY_WRITE)
            .dst_access_mask(vk::AccessFlags::HOST_READ);

        // SAFETY: only this thread uses the queue, and it waits before the pool is dropped.
        unsafe {
            let pool = Owned::new(device.create_command_pool(&pool_info, None)?, device);
            let allocate_info = vk::CommandBufferAllocateInfo::default()
                .command_pool(*pool)
                .command_buffer_count(1);
            let commands = device.allocate_command_buffers(&allocate_info)?[0];

            device.begin_command_buffer(commands, &begin_info)?;
            record(commands);
            device.cmd_pipeline_barrier(
                commands,
                vk::PipelineStageFlags::ALL_COMMANDS,
                vk::PipelineStageFlags::HOST,
                vk::DependencyFlags::empty(),
                &[to_host],
                &[],
                &[],
            );
            device.end_command_buffer(commands)?;

            let (queue, batch) = (device.get_device_queue(self.queue_family, 0), [commands]);
            let submit = vk::SubmitInfo::default().command_buffers(&batch);
            device.queue_submit(queue, &[submit], vk::Fence::null())?;
            device.queue_wait_idle(queue)?;
        }
        Ok(())
    }
}
