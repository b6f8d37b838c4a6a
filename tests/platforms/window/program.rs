//! Asks a fake driver for a surface on each platform. It works with any kind of output.

use super::bindings::vk::{self, Handle};
use super::bindings::{window, Entry, Instance, StaticFn};
use raw_window_handle::*;
use std::cell::Cell;
use std::ffi::{c_char, c_void, CStr};
use std::ptr::NonNull;

/// An instance with every command, one with none, and one whose driver refuses.
const INSTANCES: [u64; 3] = [1, 2, 3];

thread_local!(static CALL: Cell<String> = Cell::default());

fn pointer(address: usize) -> NonNull<c_void> {
    NonNull::new(address as *mut c_void).unwrap()
}

fn cases() -> Vec<(&'static str, RawDisplayHandle, RawWindowHandle)> {
    let xlib = |display| XlibDisplayHandle::new(display, 0).into();
    let xcb = |connection| XcbDisplayHandle::new(connection, 0).into();
    let (xlib_window, xcb_window) =
        (XlibWindowHandle::new(12).into(), XcbWindowHandle::new(22.try_into().unwrap()).into());
    let wayland = WaylandDisplayHandle::new(pointer(31)).into();
    let bare_win32 = Win32WindowHandle::new(42.try_into().unwrap());
    let mut win32 = bare_win32;
    win32.hinstance = 41.try_into().ok();
    vec![
        ("xlib", xlib(Some(pointer(11))), xlib_window),
        ("xcb", xcb(Some(pointer(21))), xcb_window),
        ("wayland", wayland, WaylandWindowHandle::new(pointer(32)).into()),
        ("win32", WindowsDisplayHandle::new().into(), win32.into()),
        (
            "android",
            AndroidDisplayHandle::new().into(),
            AndroidNdkWindowHandle::new(pointer(51)).into(),
        ),
        ("ohos", OhosDisplayHandle::new().into(), OhosNdkWindowHandle::new(pointer(61)).into()),
        ("xlib without a display", xlib(None), xlib_window),
        ("xcb without a connection", xcb(None), xcb_window),
        ("win32 without hinstance", WindowsDisplayHandle::new().into(), bare_win32.into()),
        ("wayland with an xcb window", wayland, xcb_window),
        ("appkit with an xcb window", AppKitDisplayHandle::new().into(), xcb_window),
        ("uikit with an xcb window", UiKitDisplayHandle::new().into(), xcb_window),
        ("drm", DrmDisplayHandle::new(3).into(), DrmWindowHandle::new(1).into()),
    ]
}

/// One line for each case: the extensions, and the outcome on each of `INSTANCES`.
pub fn report() -> String {
    // SAFETY: the fake is a `vkGetInstanceProcAddr` that lives for ever.
    let entry = unsafe { Entry::from_static_fn(StaticFn { get_instance_proc_addr }) };
    let line = |(label, display, window)| {
        let outcomes = INSTANCES.map(|instance| outcome(&entry, instance, display, window));
        format!("{label}: {}; {}\n", extensions(display), outcomes.join("; "))
    };
    cases().into_iter().map(line).collect()
}

fn extensions(display: RawDisplayHandle) -> String {
    // SAFETY: each is the address of an extension's name.
    let text = |&name| unsafe { CStr::from_ptr(name) }.to_str().unwrap();
    match window::enumerate_required_extensions(display) {
        Ok(names) => Vec::from_iter(names.iter().map(text)).join(" "),
        Err(error) => describe(error),
    }
}

fn outcome(
    entry: &Entry,
    instance: u64,
    display: RawDisplayHandle,
    window: RawWindowHandle,
) -> String {
    let allocator = vk::AllocationCallbacks::default().user_data(pointer(99).as_ptr());
    // SAFETY: the fake driver follows no handle.
    let surface = unsafe {
        let instance = Instance::load(entry.static_fn(), vk::Instance::from_raw(instance));
        window::create_surface(entry, &instance, display, window, Some(&allocator))
    };
    surface.map_or_else(describe, |surface| format!("{} = {}", CALL.take(), surface.as_raw()))
}

fn describe(error: vk::Result) -> String {
    match error {
        vk::Result::ERROR_EXTENSION_NOT_PRESENT => "unsupported".to_owned(),
        vk::Result::ERROR_INITIALIZATION_FAILED => "unusable".to_owned(),
        vk::Result::ERROR_NATIVE_WINDOW_IN_USE_KHR => "in use".to_owned(),
        other => other.as_raw().to_string(),
    }
}

/// How every `Vk…SurfaceCreateInfo…` begins.
#[repr(C)]
struct Header {
    s_type: i32,
    p_next: *const c_void,
    flags: u32,
}

/// The structure as C declares it, so that the program names none that the bindings may lack.
#[repr(C)]
struct Info<First, Second> {
    header: Header,
    first: First,
    second: Second,
}

type Create<First, Second> = unsafe extern "system" fn(
    vk::Instance,
    &Info<First, Second>,
    &vk::AllocationCallbacks<'_>,
    &mut u64,
) -> vk::Result;

unsafe extern "system" fn create<Second: std::fmt::Debug>(
    instance: vk::Instance,
    info: &Info<usize, Second>,
    allocator: &vk::AllocationCallbacks<'_>,
    surface: &mut u64,
) -> vk::Result {
    let Info { header, first, second } = info;
    CALL.set(format!("{}({first}, {second:?}, {})", header.s_type, allocator.p_user_data as usize));
    if instance.as_raw() == INSTANCES[2] || header.flags != 0 || !header.p_next.is_null() {
        return vk::Result::ERROR_NATIVE_WINDOW_IN_USE_KHR;
    }
    *surface = 7;
    vk::Result::SUCCESS
}

unsafe extern "system" fn get_instance_proc_addr(
    instance: vk::Instance,
    name: *const c_char,
) -> vk::PFN_vkVoidFunction {
    // SAFETY: the caller passes a string.
    let address = match unsafe { CStr::from_ptr(name) }.to_bytes() {
        _ if instance.as_raw() == INSTANCES[1] => std::ptr::null(),
        b"vkCreateXlibSurfaceKHR" => create as Create<_, std::ffi::c_ulong> as *const c_void,
        b"vkCreateXcbSurfaceKHR" => create as Create<_, u32> as _,
        b"vkCreateWaylandSurfaceKHR" | b"vkCreateWin32SurfaceKHR" => {
            create as Create<_, usize> as _
        }
        b"vkCreateAndroidSurfaceKHR" | b"vkCreateSurfaceOHOS" => create as Create<_, ()> as _,
        _ => std::ptr::null(),
    };
    // SAFETY: it is a function or null.
    unsafe { std::mem::transmute(address) }
}
