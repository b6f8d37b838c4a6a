use super::prelude::VkResult;
use super::{vk, Entry, Instance};
use ::raw_window_handle::{RawDisplayHandle, RawWindowHandle};
use core::ffi::c_char;

/// Returns the instance extensions that [`create_surface`] needs for windows on this display.
///
/// Pass them to `vk::InstanceCreateInfo::enabled_extension_names`.
///
/// # Errors
///
/// Returns `ERROR_EXTENSION_NOT_PRESENT` if these bindings lack the surface extension for the
/// display's window system.
#[inline]
pub fn enumerate_required_extensions(
    display_handle: RawDisplayHandle,
) -> VkResult<&'static [*const c_char]> {
    Platform::for_display(display_handle).map(|platform| platform.extensions)
}

/// Creates a surface for a window. Destroy it with `khr::surface::Instance::destroy_surface`.
///
/// # Errors
///
/// - `ERROR_EXTENSION_NOT_PRESENT` if these bindings lack the surface extension for the display's
///   window system, or the instance did not enable [`enumerate_required_extensions`].
/// - `ERROR_INITIALIZATION_FAILED` if the window and the display belong to different window
///   systems, if a handle lacks its X11 connection or Win32 `hinstance`, or if the function is
///   called off the main thread on an Apple system.
/// - Any error that the driver returns.
///
/// # Safety
///
/// `instance` must be valid and must have been created from `entry`. The window must belong to the
/// display. The window, the display and the instance must outlive the surface.
#[inline]
pub unsafe fn create_surface(
    entry: &Entry,
    instance: &Instance,
    display_handle: RawDisplayHandle,
    window_handle: RawWindowHandle,
    allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>,
) -> VkResult<vk::SurfaceKHR> {
    let platform = Platform::for_display(display_handle)?;
    let get_proc_addr = entry.static_fn().get_instance_proc_addr;
    let handles = (display_handle, window_handle);
    // SAFETY: the caller guarantees a valid instance, display and window. `create` runs only after
    // the lookup has shown that the instance has its command.
    unsafe {
        get_proc_addr(instance.handle(), platform.command.as_ptr()).ok_or(UNSUPPORTED)?;
        (platform.create)(entry, instance, handles, allocation_callbacks)
    }
}

const UNSUPPORTED: vk::Result = vk::Result::ERROR_EXTENSION_NOT_PRESENT;
const INVALID_HANDLES: vk::Result = vk::Result::ERROR_INITIALIZATION_FAILED;

/// How to create a surface on one window system.
struct Platform {
    extensions: &'static [*const c_char],
    command: &'static core::ffi::CStr,
    create: Create,
}

/// Creates a surface. The safety conditions of [`create_surface`] apply, and the instance must have
/// the platform's command.
type Create = unsafe fn(
    &Entry,
    &Instance,
    (RawDisplayHandle, RawWindowHandle),
    Option<&vk::AllocationCallbacks<'_>>,
) -> VkResult<vk::SurfaceKHR>;

/// Defaults for the platforms that these bindings were generated without. Every other platform
/// defines an inherent constant of the same name, which takes precedence over the trait's.
trait MissingPlatforms {
    const ANDROID: Option<Platform> = None;
    const METAL: Option<Platform> = None;
    const OHOS: Option<Platform> = None;
    const WAYLAND: Option<Platform> = None;
    const WIN32: Option<Platform> = None;
    const XCB: Option<Platform> = None;
    const XLIB: Option<Platform> = None;
}

impl MissingPlatforms for Platform {}

impl Platform {
    #[inline]
    fn for_display(display: RawDisplayHandle) -> VkResult<Self> {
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
