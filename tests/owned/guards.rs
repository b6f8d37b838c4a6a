//! When a guard destroys its handle, and in which order guards go.
//!
//! The fake driver accepts any handle at any time, which makes every `unsafe` block here sound.

use crate::driver::{self, callbacks, calls, load, record};
use std::{rc::Rc, sync::Arc};
use vk_bindings::owned::{Destroy, InPool, Owned, Owner, WithAllocator, WithParent};
use vk_bindings::vk::{self, Handle};
use vk_bindings::{khr, Device, Entry, Instance, StaticFn};

fn entry() -> Entry {
    unsafe extern "system" fn nothing(
        _: vk::Instance,
        _: *const std::ffi::c_char,
    ) -> vk::PFN_vkVoidFunction {
        None
    }
    unsafe { Entry::from_static_fn(StaticFn { get_instance_proc_addr: nothing }) }
}

fn instance() -> Instance {
    load!(Instance, vkDestroyInstance: driver::destroy_parent::<vk::Instance>)
}

fn device() -> Device {
    load!(
        Device,
        vkDestroyDevice: driver::destroy_parent::<vk::Device>,
        vkDestroyBuffer: driver::destroy::<vk::Buffer>,
        vkFreeMemory: driver::destroy::<vk::DeviceMemory>,
        vkDestroyCommandPool: driver::destroy::<vk::CommandPool>,
        vkDestroyDescriptorPool: driver::destroy::<vk::DescriptorPool>,
        vkFreeCommandBuffers: driver::free::<vk::CommandBuffer>,
        vkFreeDescriptorSets: driver::free_sets
    )
}

fn buffer(raw: u64) -> vk::Buffer {
    vk::Buffer::from_raw(raw)
}

#[test]
fn a_guard_shows_its_handle_and_its_owner() {
    let device = device();
    let guard = unsafe { Owned::new(buffer(1), &device) };
    assert_eq!(*guard, buffer(1));
    assert!(std::ptr::eq(*guard.owner(), &device));
    assert_eq!(format!("{guard:?}"), "Owned(0x1)");
    assert_eq!(size_of_val(&guard), size_of::<(vk::Buffer, &Device)>());
    drop(guard);
    assert_eq!(calls(), ["Buffer(100, 1, 0)"]);
}

#[test]
fn release_destroys_nothing_and_drops_the_owner() {
    let device = Rc::new(device());
    let guard = unsafe { Owned::new(vec![buffer(1), buffer(2)], device.clone()) };
    assert_eq!(Rc::strong_count(&device), 2);
    assert_eq!(guard.release(), [buffer(1), buffer(2)]);
    assert_eq!(Rc::strong_count(&device), 1);
    assert!(calls().is_empty());
}

#[test]
fn collections_are_destroyed_from_first_to_last() {
    let device = device();
    unsafe {
        drop(Owned::new(vec![[buffer(1), buffer(2)], [buffer(3), buffer(4)]], &device));
        drop(Owned::new([None, Some(buffer(5))], &device));
        drop(Owned::new(Vec::<vk::Buffer>::new(), &device));
    }
    assert_eq!(calls(), [1, 2, 3, 4, 5].map(|raw| format!("Buffer(100, {raw}, 0)")));
}

#[test]
fn a_panic_destroys_what_was_made_before_it() {
    let outcome = std::panic::catch_unwind(|| {
        let device = device();
        let _guards = unsafe { (Owned::new(buffer(1), &device), Owned::new(buffer(2), &device)) };
        panic!("halfway");
    });
    assert!(outcome.is_err());
    assert_eq!(calls(), ["Buffer(100, 1, 0)", "Buffer(100, 2, 0)"]);
}

#[test]
fn users_bring_their_own_objects_and_owners() {
    struct Backed(vk::Buffer, vk::DeviceMemory);
    impl Destroy<Device> for Backed {
        unsafe fn destroy(self, device: &Device, allocator: Option<&vk::AllocationCallbacks<'_>>) {
            self.0.destroy(device, allocator);
            self.1.destroy(device, allocator);
        }
    }
    struct Context(Device);
    impl Owner for Context {
        type Commands = Device;
        fn commands(&self) -> &Device {
            &self.0
        }
    }
    let owner = WithAllocator(Rc::new(Context(device())), callbacks());
    drop(unsafe { Owned::new(Backed(buffer(1), Handle::from_raw(2)), &owner) });
    assert_eq!(calls(), ["Buffer(100, 1, 99)", "DeviceMemory(100, 2, 99)"]);
}

#[test]
fn shared_owners_go_last_whatever_is_dropped_first() {
    let instance = Arc::new(unsafe { Owned::instance(instance(), entry()) });
    let device = Arc::new(unsafe { Owned::device(device(), instance.clone()) });
    let guard = unsafe { Owned::new(buffer(1), device.clone()) };
    drop((instance, device));
    assert!(calls().is_empty());
    let elsewhere = std::thread::spawn(|| {
        drop(guard);
        calls()
    });
    assert_eq!(
        elsewhere.join().unwrap(),
        ["Buffer(100, 1, 0)", "Device(100, 0)", "Instance(100, 0)"]
    );
}

#[test]
fn each_object_is_destroyed_with_its_own_callbacks() {
    unsafe {
        let instance = Owned::instance(instance(), WithAllocator(entry(), callbacks()));
        let _plain = Owned::device(device(), &instance);
        let device = Owned::device(device(), WithAllocator(&instance, callbacks()));
        let _buffer = Owned::new(buffer(1), &device);
    }
    assert_eq!(
        calls(),
        ["Buffer(100, 1, 0)", "Device(100, 99)", "Device(100, 0)", "Instance(100, 99)"]
    );
}

#[test]
fn a_swapchain_keeps_its_device_surface_and_window_alive() {
    struct Window;
    impl Drop for Window {
        fn drop(&mut self) {
            record("Window".into());
        }
    }
    let surfaces =
        load!(khr::surface::Instance, vkDestroySurfaceKHR: driver::destroy::<vk::SurfaceKHR>);
    let swapchains =
        load!(khr::swapchain::Device, vkDestroySwapchainKHR: driver::destroy::<vk::SwapchainKHR>);
    let swapchain = unsafe {
        let instance = Rc::new(Owned::instance(instance(), entry()));
        let device = Owned::device(device(), instance.clone());
        let surface =
            Owned::new(vk::SurfaceKHR::from_raw(1), WithParent(surfaces, (Window, instance)));
        Owned::new(vk::SwapchainKHR::from_raw(2), WithParent(swapchains, (device, surface)))
    };
    assert_eq!(swapchain.owner().device().as_raw(), 100);
    assert!(calls().is_empty());
    drop(swapchain);
    let order = [
        "SwapchainKHR(100, 2, 0)",
        "Device(100, 0)",
        "SurfaceKHR(100, 1, 0)",
        "Window",
        "Instance(100, 0)",
    ];
    assert_eq!(calls(), order);
}

#[test]
fn command_buffers_and_descriptor_sets_return_to_their_pool() {
    let device = device();
    unsafe {
        let pool = Owned::new(vk::CommandPool::from_raw(1), &device);
        let _commands = Owned::new(vec![vk::CommandBuffer::from_raw(2)], &pool);
        let pool = Rc::new(Owned::new(vk::DescriptorPool::from_raw(3), &device));
        let _set = Owned::new(vk::DescriptorSet::from_raw(4), pool);
    }
    let order = [
        "DescriptorSet(100, pool 3, 1 of 4)",
        "DescriptorPool(100, 3, 0)",
        "CommandBuffer(100, pool 1, 1 of 2)",
        "CommandPool(100, 1, 0)",
    ];
    assert_eq!(calls(), order);
}

#[test]
fn a_pool_without_a_guard_is_left_alone() {
    let device = device();
    unsafe {
        let commands = InPool(&device, vk::CommandPool::from_raw(1));
        drop(Owned::new(vk::CommandBuffer::from_raw(2), commands));
        let sets = InPool(&device, vk::DescriptorPool::from_raw(3));
        drop(Owned::new(vk::DescriptorSet::from_raw(4), sets));
    }
    assert_eq!(
        calls(),
        ["CommandBuffer(100, pool 1, 1 of 2)", "DescriptorSet(100, pool 3, 1 of 4)"]
    );
}
