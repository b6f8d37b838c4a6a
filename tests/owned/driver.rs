//! A fake driver that records what it is asked to destroy.

use std::cell::RefCell;
use vk_bindings::vk::{self, Handle};

/// The handle of every instance and device.
pub const PARENT: u64 = 100;
/// The user data of [`callbacks`].
pub const ALLOCATOR: usize = 99;

thread_local!(static CALLS: RefCell<Vec<String>> = RefCell::default());

/// Returns an `Instance` or a `Device` that has only the listed commands. Any other panics.
macro_rules! load {
    ($owner:ty $(, $command:ident: $function:expr)*) => {{
        let find = |name: &std::ffi::CStr| {
            $(if name.to_bytes() == stringify!($command).as_bytes() {
                return $function as *const std::ffi::c_void;
            })*
            std::ptr::null()
        };
        // SAFETY: each test pairs a command with a function of its signature.
        unsafe { <$owner>::load_with(find, vk::Handle::from_raw($crate::driver::PARENT)) }
    }};
}
pub(crate) use load;

/// Returns the calls since the last time, each as `Type(arguments)`.
pub fn calls() -> Vec<String> {
    CALLS.take()
}

pub fn record(call: String) {
    CALLS.with_borrow_mut(|calls| calls.push(call));
}

pub fn callbacks() -> vk::AllocationCallbacks<'static> {
    vk::AllocationCallbacks::default().user_data(std::ptr::without_provenance_mut(ALLOCATOR))
}

fn record_for<H>(arguments: std::fmt::Arguments) {
    record(format!("{}({arguments})", std::any::type_name::<H>().rsplit("::").next().unwrap()));
}

fn user_data(allocator: Option<&vk::AllocationCallbacks>) -> usize {
    allocator.map_or(0, |callbacks| callbacks.p_user_data.addr())
}

pub extern "system" fn destroy<H: Handle>(
    parent: usize,
    handle: H,
    allocator: Option<&vk::AllocationCallbacks>,
) {
    record_for::<H>(format_args!("{parent}, {}, {}", handle.as_raw(), user_data(allocator)));
}

/// Stands for `vkDestroyInstance` and `vkDestroyDevice`.
pub extern "system" fn destroy_parent<H: Handle>(
    handle: H,
    allocator: Option<&vk::AllocationCallbacks>,
) {
    record_for::<H>(format_args!("{}, {}", handle.as_raw(), user_data(allocator)));
}

pub extern "system" fn release<H: Handle>(parent: usize, handle: H) -> vk::Result {
    record_for::<H>(format_args!("{parent}, {}", handle.as_raw()));
    vk::Result::SUCCESS
}

pub extern "system" fn free<H: Handle + Copy>(parent: usize, pool: u64, count: u32, first: &H) {
    record_for::<H>(format_args!("{parent}, pool {pool}, {count} of {}", first.as_raw()));
}

pub extern "system" fn free_sets(
    parent: usize,
    pool: u64,
    count: u32,
    first: &vk::DescriptorSet,
) -> vk::Result {
    free(parent, pool, count, first);
    vk::Result::SUCCESS
}
