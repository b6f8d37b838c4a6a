use super::prelude::VkResult;
use super::{vk, Entry, Instance};
use ::raw_window_handle::{RawDisplayHandle, RawWindowHandle};
use core::ffi::c_char;

/// The instance extensions that [`create_surface`] needs for windows of this display.
///
/// Pass them to `vk::InstanceCreateInfo::enabled_extension_names`.
///
/// # Errors
///
/// `ERROR_EXTENSION_NOT_PRESENT` if these bindings have no surface for that kind of display.
#[inline]
pub fn enumerate_required_extensions(
    display_handle: RawDisplayHandle,
) -> VkResult<&'static [*const c_char]> {
    Platform::of(display_handle).map(|platform| platform.extensions)
}

/// Creates a surface for a window. Destroy it with `khr::surface::Instance::destroy_surface`.
///
/// # Errors
///
/// - `ERROR_EXTENSION_NOT_PRESENT` if these bindings have no surface for that kind of display, or
///   the instance was created without [`enumerate_required_extensions`].
/// - `ERROR_INITIALIZATION_FAILED` if the window is of another kind than the display, if a handle
///   lacks its X11 connection or its Win32 `hinstance`, or on Apple's systems off the main thread.
/// - Whatever the driver returns.
///
/// # Safety
///
/// `instance` must be alive and come from `entry`. The window must belong to the display, and both
/// must outlive the surface, as must the instance.
#[inline]
pub unsafe fn create_surface(
    entry: &Entry,
    instance: &Instance,
    display_handle: RawDisplayHandle,
    window_handle: RawWindowHandle,
    allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>,
) -> VkResult<vk::SurfaceKHR> {
    let platform = Platform::of(display_handle)?;
    let find = entry.static_fn().get_instance_proc_addr;
    let handles = (display_handle, window_handle);
    // SAFETY: the caller's promise, and the instance has the platform's command.
    unsafe {
        find(instance.handle(), platform.command.as_ptr()).ok_or(UNSUPPORTED)?;
        (platform.create)(entry, instance, handles, allocation_callbacks)
    }
}

const UNSUPPORTED: vk::Result = vk::Result::ERROR_EXTENSION_NOT_PRESENT;
const UNUSABLE_HANDLES: vk::Result = vk::Result::ERROR_INITIALIZATION_FAILED;

/// One window system.
struct Platform {
    extensions: &'static [*const c_char],
    command: &'static core::ffi::CStr,
    create: Create,
}

/// As unsafe as [`create_surface`]. The instance must also have the platform's command.
type Create = unsafe fn(
    &Entry,
    &Instance,
    (RawDisplayHandle, RawWindowHandle),
    Option<&vk::AllocationCallbacks<'_>>,
) -> VkResult<vk::SurfaceKHR>;

/// Each platform that the bindings have hides its constant here with one in an `impl Platform`.
trait Absent {
    const ANDROID: Option<Platform> = None;
    const METAL: Option<Platform> = None;
    const OHOS: Option<Platform> = None;
    const WAYLAND: Option<Platform> = None;
    const WIN32: Option<Platform> = None;
    const XCB: Option<Platform> = None;
    const XLIB: Option<Platform> = None;
}

impl Absent for Platform {}

impl Platform {
    #[inline]
    fn of(display: RawDisplayHandle) -> VkResult<Self> {
        let platform = match display {
            RawDisplayHandle::Android(_) => Self::ANDROID,
            RawDisplayHandle::AppKit(_) | RawDisplayHandle::UiKit(_) => Self::METAL,
            RawDisplayHandle::Ohos(_) => Self::OHOS,
            RawDisplayHandle::Wayland(_) => Self::WAYLAND,
            RawDisplayHandle::Windows(_) => Self::WIN32,
            RawDisplayHandle::Xcb(_) => Self::XCB,
            RawDisplayHandle::Xlib(_) => Self::XLIB,
            _ => None,
        };
        platform.ok_or(UNSUPPORTED)
    }
}
