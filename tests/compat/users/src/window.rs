//! Asks ash-window which extensions a surface needs.

use std::ffi::CStr;

use raw_window_handle::{RawDisplayHandle, WindowsDisplayHandle, XcbDisplayHandle};

use crate::Result;

pub fn check() -> Result {
    let xcb = required_extensions(XcbDisplayHandle::new(None, 0).into())?;
    assert_eq!(xcb, [c"VK_KHR_surface", c"VK_KHR_xcb_surface"]);
    let windows = required_extensions(WindowsDisplayHandle::new().into())?;
    assert_eq!(windows, [c"VK_KHR_surface", c"VK_KHR_win32_surface"]);
    Ok(())
}

fn required_extensions(display: RawDisplayHandle) -> Result<Vec<&'static CStr>> {
    let names = ash_window::enumerate_required_extensions(display)?;
    // SAFETY: Each pointer is that of an extension's constant name.
    Ok(names.iter().map(|&name| unsafe { CStr::from_ptr(name) }).collect())
}
