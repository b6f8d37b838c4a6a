//! The fake driver's memory, and how to load it.
//!
//! A panic cannot leave a C function, so a fake command only notes what it saw and the test
//! asserts afterwards. Every fake command is `unsafe` for one reason: it relies on its arguments
//! being what the specification demands, which is what these tests hold the wrappers to.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::ffi::{c_void, CStr};
use std::panic::{catch_unwind, AssertUnwindSafe};
use vk_bindings::vk::{self, Handle};

thread_local! {
    static NOTES: RefCell<Vec<String>> = RefCell::default();
    static ANSWERS: RefCell<VecDeque<vk::Result>> = RefCell::default();
}

pub const INSTANCE: u64 = 0x1000;
pub const DEVICE: u64 = 0x2000;

/// A `find` function for the listed commands, each of which must have its `PFN_*` type.
macro_rules! commands {
    ($($pfn:ident: $function:expr),* $(,)?) => {
        |name: &std::ffi::CStr| -> *const std::ffi::c_void {
            $(if name.to_bytes() == &stringify!($pfn).as_bytes()["PFN_".len()..] {
                let function: vk_bindings::vk::$pfn = $function;
                return function as _;
            })*
            std::ptr::null()
        }
    };
}

/// The `Instance` or `Device` of that path, with only the listed commands.
macro_rules! load {
    ($dispatcher:ty, $($commands:tt)*) => {{
        $crate::driver::reset();
        let find = commands!($($commands)*);
        let raw = match stringify!($dispatcher).ends_with("Instance") {
            true => $crate::driver::INSTANCE,
            false => $crate::driver::DEVICE,
        };
        // SAFETY: `commands!` checks each function against the type of its name.
        unsafe { <$dispatcher>::load_with(find, $crate::driver::handle(raw)) }
    }};
}

macro_rules! note {
    ($($format:tt)*) => { $crate::driver::note(format!($($format)*)) };
}

/// Tests share a thread under `--test-threads=1`.
pub fn reset() {
    NOTES.take();
    ANSWERS.take();
}

pub fn note(text: String) {
    NOTES.with_borrow_mut(|notes| notes.push(text));
}

/// What was noted since the last look.
pub fn notes() -> Vec<String> {
    NOTES.take()
}

/// Sets what the next calls return.
pub fn will_answer(codes: &[vk::Result]) {
    ANSWERS.set(codes.iter().copied().collect());
}

/// The next code that the test asked for, or `SUCCESS`.
pub fn answer() -> vk::Result {
    ANSWERS.with_borrow_mut(VecDeque::pop_front).unwrap_or(vk::Result::SUCCESS)
}

pub fn handle<T: Handle>(raw: u64) -> T {
    T::from_raw(raw)
}

pub fn handles<T: Handle, const N: usize>(raws: [u64; N]) -> Vec<T> {
    raws.map(handle).into()
}

/// A C array, or `None` for null.
///
/// # Safety
///
/// `start` must be null, or point to `count` elements that live for `'a`.
pub unsafe fn array<'a, T>(start: *const T, count: u32) -> Option<&'a [T]> {
    // SAFETY: `start` is not null, so it points to `count` live elements.
    (!start.is_null()).then(|| unsafe { std::slice::from_raw_parts(start, count as usize) })
}

/// What `vkGet*ProcAddr` returns for `name`.
///
/// # Safety
///
/// `name` must point to a string, and `find` must return functions or null.
pub unsafe fn proc_addr(
    find: impl Fn(&CStr) -> *const c_void,
    name: *const std::ffi::c_char,
) -> vk::PFN_vkVoidFunction {
    // SAFETY: `name` is a string, and `find` gives a function or null, which becomes `None`.
    unsafe { std::mem::transmute(find(CStr::from_ptr(name))) }
}

#[track_caller]
pub fn panic_message<T>(action: impl FnOnce() -> T) -> String {
    let payload = catch_unwind(AssertUnwindSafe(action)).err().expect("it should panic");
    *payload.downcast::<String>().unwrap()
}
