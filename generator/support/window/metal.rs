impl Platform {
    const METAL: Option<Self> = Some(Self {
        extensions: &[super::khr::surface::NAME.as_ptr(), super::ext::metal_surface::NAME.as_ptr()],
        command: c"vkCreateMetalSurfaceEXT",
        create: |entry, instance, handles, allocator| {
            // SAFETY: the caller of `create_surface` guarantees that the window's view is valid.
            let layer = unsafe { metal_layer(handles.1) }?;
            let info = vk::MetalSurfaceCreateInfoEXT::default().layer(layer.cast());
            let commands = super::ext::metal_surface::Instance::new(entry, instance);
            // SAFETY: `create_surface` has checked that the instance has this command, and its
            // caller guarantees that the handles in `info` are valid and outlive the surface.
            unsafe { commands.create_metal_surface(&info, allocator) }
        },
    });
}

/// Returns the view's `CAMetalLayer`, adding one if it has none. The view owns the layer.
///
/// # Safety
///
/// `window` must refer to a valid view.
#[cfg(target_vendor = "apple")]
#[inline]
unsafe fn metal_layer(window: RawWindowHandle) -> VkResult<*const core::ffi::c_void> {
    use ::raw_window_metal::Layer;
    unsafe extern "C" {
        safe fn pthread_main_np() -> core::ffi::c_int;
    }
    // SAFETY: the caller guarantees a valid view, and the first arm ensures that it is only used on
    // the main thread.
    let layer = unsafe {
        match window {
            _ if pthread_main_np() == 0 => return Err(INVALID_HANDLES),
            RawWindowHandle::AppKit(window) => Layer::from_ns_view(window.ns_view),
            RawWindowHandle::UiKit(window) => Layer::from_ui_view(window.ui_view),
            _ => return Err(INVALID_HANDLES),
        }
    };
    Ok(layer.as_ptr().as_ptr().cast_const())
}

#[cfg(not(target_vendor = "apple"))]
#[inline]
unsafe fn metal_layer(_: RawWindowHandle) -> VkResult<*const core::ffi::c_void> {
    Err(UNSUPPORTED)
}
