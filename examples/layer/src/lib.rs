//! A Vulkan layer that counts presents, draws and allocated bytes, and prints them when a device is
//! destroyed.
//!
//! ```sh
//! cargo build --release
//! target/release/manifest > target/release/statistics.json
//! VK_ADD_LAYER_PATH=$PWD/target/release VK_INSTANCE_LAYERS=VK_LAYER_EXAMPLE_statistics vkcube --c 30
//! ```

pub mod vulkan {
    include!(concat!(env!("OUT_DIR"), "/vulkan.rs"));
}

use std::ffi::CStr;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use vulkan::layer::{self, commands, Call, Command, CreateDevice, CreateInstance, Hook, Layer};
use vulkan::{prelude::VkResult, vk};

/// The layer.
pub struct Statistics;

impl Layer for Statistics {
    const NAME: &CStr = c"VK_LAYER_EXAMPLE_statistics";
    const DESCRIPTION: &str = "Counts presents, draws and allocated bytes";
    const HOOKS: &[Hook<Self>] = &[
        Hook::new(Counts::present),
        Hook::new(Counts::allocate),
        Hook::new(Counts::draw::<commands::CmdDraw>),
        Hook::new(Counts::draw::<commands::CmdDrawIndexed>),
        Hook::new(Counts::draw::<commands::CmdDrawIndirect>),
        Hook::new(Counts::draw::<commands::CmdDrawIndexedIndirect>),
        Hook::new(Counts::draw::<commands::CmdDrawIndirectCount>),
        Hook::new(Counts::draw::<commands::CmdDrawIndexedIndirectCount>),
        Hook::new(Counts::draw::<commands::CmdDrawIndirectByteCountEXT>),
        Hook::new(Counts::draw::<commands::CmdDrawMultiEXT>),
        Hook::new(Counts::draw::<commands::CmdDrawMultiIndexedEXT>),
        Hook::new(Counts::draw::<commands::CmdDrawMeshTasksEXT>),
        Hook::new(Counts::draw::<commands::CmdDrawMeshTasksIndirectEXT>),
        Hook::new(Counts::draw::<commands::CmdDrawMeshTasksIndirectCountEXT>),
    ];

    type InstanceState = ();
    type DeviceState = Counts;

    fn create_instance(call: CreateInstance) -> VkResult<()> {
        call.forward()?;
        Ok(())
    }

    fn create_device(_: &(), call: CreateDevice) -> VkResult<Counts> {
        call.forward()?;
        Ok(Counts::default())
    }
}

layer::export!(Statistics);

/// What has happened on one device.
#[derive(Default)]
pub struct Counts {
    frames: AtomicU64,
    /// Draw commands as they are recorded, however often their command buffer is submitted.
    draws: AtomicU64,
    allocated_bytes: AtomicU64,
}

impl Counts {
    fn present(&self, call: Call<commands::QueuePresentKHR>) -> vk::Result {
        self.frames.fetch_add(1, Relaxed);
        call.forward()
    }

    fn allocate(&self, call: Call<commands::AllocateMemory>) -> vk::Result {
        let size = call.allocate_info.allocation_size;
        let result = call.forward();
        if result == vk::Result::SUCCESS {
            self.allocated_bytes.fetch_add(size, Relaxed);
        }
        result
    }

    fn draw<C: Command>(&self, call: Call<C>) -> C::Output {
        self.draws.fetch_add(1, Relaxed);
        call.forward()
    }
}

impl Drop for Counts {
    fn drop(&mut self) {
        eprintln!(
            "frames: {}\ndraws: {}\nallocated bytes: {}",
            self.frames.get_mut(),
            self.draws.get_mut(),
            self.allocated_bytes.get_mut()
        );
    }
}
