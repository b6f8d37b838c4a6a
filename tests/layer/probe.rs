//! A layer that uses every ability of the part, and logs what it sees.

use crate::fake_loader::{Device, Instance, Interface, Options};
use crate::fake_next::{log, take_log};
use std::cell::Cell;
use std::ffi::CStr;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};
use std::sync::Arc;
use vk_bindings::layer::{self, commands, Call, CreateDevice, CreateInstance};
use vk_bindings::layer::{Extension, Hook, Layer, NextDevice};
use vk_bindings::prelude::VkResult;
use vk_bindings::vk::Handle;
use vk_bindings::{khr, vk};

/// What the layer does on this thread, besides forwarding.
#[derive(Clone, Copy, PartialEq)]
pub enum Mode {
    Plain,
    ChangesCreation,
    FailsBeforeForwarding,
    FailsAfterForwarding,
    NeverForwards,
    MakesObjects,
    KeepsDevice,
    Panics,
}

thread_local!(pub static MODE: Cell<Mode> = const { Cell::new(Mode::Plain) });
thread_local!(pub static KEPT: Cell<Option<Arc<NextDevice>>> = const { Cell::new(None) });

layer::declare_command! {
    unsafe SetMarker: vk::Device = [c"vkSetMarkerEXAMPLE"];
    fn SetMarkerArgs(queue: vk::Queue, marker: u32) -> u32
}

layer::declare_command! {
    unsafe GetAnswer: vk::PhysicalDevice = [c"vkGetPhysicalDeviceAnswerEXAMPLE"];
    fn GetAnswerArgs(physical_device: vk::PhysicalDevice) -> u32
}

pub struct Probe;

impl Layer for Probe {
    const NAME: &CStr = c"VK_LAYER_TEST_probe";
    const DESCRIPTION: &str = "Logs \"every\" call\n\\ é";
    const VERSION: u32 = 7;
    const HOOKS: &[Hook<Self>] = &[
        Hook::new(DeviceState::draw),
        Hook::new(DeviceState::log::<commands::CmdDrawIndirectCountKHR>),
        Hook::new(DeviceState::log::<commands::CmdInsertDebugUtilsLabelEXT>),
        Hook::new(DeviceState::log::<commands::CmdSetLineWidth>),
        Hook::new(DeviceState::allocate),
        Hook::new(DeviceState::submit),
        Hook::new(DeviceState::present),
        Hook::new(DeviceState::wait_idle),
        Hook::new(InstanceState::features),
        Hook::new::<SetMarker>(|_, call| call.marker + u32::from(call.can_forward())),
        Hook::new::<GetAnswer>(|_, _| 42),
    ];
    const INSTANCE_EXTENSIONS: &[Extension] = &[Extension {
        name: c"VK_EXAMPLE_answer",
        spec_version: 2,
        commands: &[c"vkGetPhysicalDeviceAnswerEXAMPLE"],
    }];
    const DEVICE_EXTENSIONS: &[Extension] = &[
        Extension {
            name: c"VK_EXAMPLE_marker",
            spec_version: 3,
            commands: &[c"vkSetMarkerEXAMPLE"],
        },
        Extension { name: c"VK_EXAMPLE_shared", spec_version: 1, commands: &[] },
    ];
    const HIDDEN_INSTANCE_EXTENSIONS: &[&CStr] = &[c"VK_KHR_display"];

    type InstanceState = InstanceState;
    type DeviceState = DeviceState;

    fn create_instance(call: CreateInstance) -> VkResult<InstanceState> {
        match MODE.get() {
            Mode::FailsBeforeForwarding => return Err(vk::Result::ERROR_TOO_MANY_OBJECTS),
            Mode::NeverForwards => return Ok(InstanceState),
            Mode::ChangesCreation => {
                let application = vk::ApplicationInfo::default().api_version(vk::API_VERSION_1_1);
                let names: vk::Names =
                    call.extensions().into_iter().chain([khr::surface::NAME]).collect();
                let info = call.info().application_info(&application);
                let next = unsafe { call.forward_with(&info.enabled_extension_names(&names)) }?;
                assert_eq!(next.api_version(), vk::API_VERSION_1_1);
            }
            _ => drop(call.forward()?),
        }
        match MODE.get() {
            Mode::FailsAfterForwarding => Err(vk::Result::ERROR_TOO_MANY_OBJECTS),
            _ => Ok(InstanceState),
        }
    }

    fn create_device(_: &InstanceState, call: CreateDevice) -> VkResult<DeviceState> {
        let next = match MODE.get() {
            Mode::FailsBeforeForwarding => return Err(vk::Result::ERROR_TOO_MANY_OBJECTS),
            Mode::Panics => panic!("on purpose"),
            Mode::ChangesCreation => {
                let mut multiview = vk::PhysicalDeviceMultiviewFeatures::default().multiview(true);
                let names: vk::Names =
                    call.extensions().into_iter().chain([khr::swapchain::NAME]).collect();
                let info = call.info().enabled_extension_names(&names).push_next(&mut multiview);
                unsafe { call.forward_with(&info) }?
            }
            _ => call.forward()?,
        };
        match MODE.get() {
            Mode::FailsAfterForwarding => return Err(vk::Result::ERROR_TOO_MANY_OBJECTS),
            Mode::MakesObjects => make_objects(&next)?,
            Mode::KeepsDevice => KEPT.set(Some(next.clone())),
            _ => {}
        }
        let swapchain = khr::swapchain::Device::new(next.instance(), &next);
        Ok(DeviceState { next, swapchain, draws: AtomicU32::new(0) })
    }

    fn edit_device_extensions(
        _: &InstanceState,
        _: vk::PhysicalDevice,
        extensions: &mut Vec<vk::ExtensionProperties>,
    ) {
        extensions.retain(|it| it.extension_name_as_c_str().ok() != Some(khr::maintenance1::NAME));
    }
}

layer::export!(Probe);

/// Logs whether each dispatchable object that the layer makes has the device's key.
fn make_objects(next: &NextDevice) -> VkResult<()> {
    let (mut own, info) = (0_usize, vk::CommandBufferAllocateInfo::default());
    let own = vk::CommandBuffer::from_raw(&raw mut own as u64);
    unsafe {
        assert!(next.get_device_queue2(&Default::default()).is_null());
        let buffers = next.allocate_command_buffers(&info.command_buffer_count(2))?;
        let queue = next.get_device_queue(0, 0);
        next.set_loader_data(own)?;
        let key = |handle: u64| *(handle as *const usize);
        let handles = [buffers[0].as_raw(), buffers[1].as_raw(), queue.as_raw(), own.as_raw()];
        log(format!("{:?}", handles.map(|handle| key(handle) == key(next.handle().as_raw()))));
    }
    Ok(())
}

pub struct InstanceState;

impl InstanceState {
    fn features(&self, call: Call<commands::GetPhysicalDeviceFeatures>) {
        let features = call.p_features;
        call.forward();
        unsafe { (*features).wide_lines = vk::FALSE };
    }
}

impl Drop for InstanceState {
    fn drop(&mut self) {
        log("drop instance state");
    }
}

pub struct DeviceState {
    next: Arc<NextDevice>,
    swapchain: khr::swapchain::Device,
    draws: AtomicU32,
}

impl DeviceState {
    fn log<C: layer::Command>(&self, call: Call<C>) -> C::Output {
        log(format!("hook {}", call.name().to_string_lossy()));
        call.forward()
    }

    fn draw(&self, call: Call<commands::CmdDraw>) {
        assert!(MODE.get() != Mode::Panics, "on purpose");
        self.draws.fetch_add(1, Relaxed);
        call.forward();
    }

    /// Doubles the size, and refuses large ones without calling down.
    fn allocate(&self, call: Call<commands::AllocateMemory>) -> vk::Result {
        let size = call.allocate_info.allocation_size;
        if size > 1000 {
            return vk::Result::ERROR_OUT_OF_DEVICE_MEMORY;
        }
        let (mut args, info) = (*call, call.allocate_info.allocation_size(2 * size));
        args.allocate_info = &info;
        unsafe { call.forward_with(args) }
    }

    fn submit(&self, call: Call<commands::QueueSubmit>) -> vk::Result {
        let counts: Vec<u32> = call.submits().iter().map(|it| it.command_buffer_count).collect();
        log(format!("hook submits {counts:?}"));
        call.forward()
    }

    /// Calls down through wrappers, and changes the result.
    fn present(&self, call: Call<commands::QueuePresentKHR>) -> vk::Result {
        unsafe {
            call.next().queue_wait_idle(call.queue).unwrap();
            assert_eq!(self.swapchain.queue_present(call.queue, call.present_info), Ok(true));
        }
        vk::Result::SUCCESS
    }

    /// Calls a promoted command through its core wrapper.
    fn wait_idle(&self, call: Call<commands::DeviceWaitIdle>) -> vk::Result {
        let (commands, buffer) = (vk::CommandBuffer::null(), vk::Buffer::null());
        unsafe { call.next().cmd_draw_indirect_count(commands, buffer, 0, buffer, 0, 0, 16) };
        vk::Result::SUCCESS
    }
}

impl Drop for DeviceState {
    fn drop(&mut self) {
        log(format!("drop device state after {} draws", self.draws.get_mut()));
        // Both need the device to be alive.
        khr::swapchain::Device::new(self.next.instance(), &self.next);
        unsafe { self.next.device_wait_idle() }.unwrap();
    }
}

extern "system" {
    pub fn vkNegotiateLoaderLayerInterfaceVersion(interface: *mut Interface) -> vk::Result;
}

pub fn interface() -> Interface {
    Interface::negotiate(vkNegotiateLoaderLayerInterfaceVersion, 2).unwrap()
}

/// Returns an instance under this layer, and empties the log.
pub fn instance() -> Instance {
    let instance = Instance::new(&[interface()], Options::DEFAULT).unwrap();
    take_log();
    instance
}

/// Returns a device with those extensions, and empties the log.
pub fn device(instance: &Instance, extensions: &[&CStr]) -> Device {
    let device = instance.device(Options::with(extensions)).unwrap();
    take_log();
    device
}
