impl Platform {
    const METAL: Option<Self> = Some(Self {
        extensions: &[super::khr::surface::NAME.as_ptr(), super::ext::metal_surface::NAME.as_ptr()],
        command: c"vkCreateMetalSurfaceEXT",
        create: |entry, instance, handles, allocator| {
            // SAFETY: the promise of `Create`.
            let layer = unsafe { metal_layer(handles.1) }?;
            let info = vk::MetalSurfaceCreateInfoEXT::default().layer(layer.cast());
            let commands = super::ext::metal_surface::Instance::new(entry, instance);
            // SAFETY: the promise of `Create`.
            unsafe { commands.create_metal_surface(&info, allocator) }
        },
    });
}

/// The view's `CAMetalLayer`, which is added if the view has none. The view keeps it alive.
///
/// # Safety
///
/// The view must be alive.
#[cfg(target_vendor = "apple")]
#[inline]
unsafe fn metal_layer(window: RawWindowHandle) -> VkResult<*const core::ffi::c_void> {
    use ::raw_window_metal::Layer;
    unsafe extern "C" {
        safe fn pthread_main_np() -> core::ffi::c_int;
    }
    // SAFETY: the caller's promise, and a view is touched only on the main thread.
    let layer = unsafe {
        match window {
            _ if pthread_main_np() == 0 => return Err(UNUSABLE_HANDLES),
            RawWindowHandle::AppKit(window) => Layer::from_ns_view(window.ns_view),
            RawWindowHandle::UiKit(window) => Layer::from_ui_view(window.ui_view),
            _ => return Err(UNUSABLE_HANDLES),
        }
    };
    Ok(layer.as_ptr().as_ptr().cast_const())
}

#[cfg(not(target_vendor = "apple"))]
#[inline]
unsafe fn metal_layer(_: RawWindowHandle) -> VkResult<*const core::ffi::c_void> {
    Err(UNSUPPORTED)
}
