impl Platform {
    const XLIB: Option<Self> = Some(Self {
        extensions: &[super::khr::surface::NAME.as_ptr(), super::khr::xlib_surface::NAME.as_ptr()],
        command: c"vkCreateXlibSurfaceKHR",
        create: |entry, instance, handles, allocator| {
            let (RawDisplayHandle::Xlib(display), RawWindowHandle::Xlib(window)) = handles else {
                return Err(INVALID_HANDLES);
            };
            let info = vk::XlibSurfaceCreateInfoKHR::default()
                .dpy(display.display.ok_or(INVALID_HANDLES)?.as_ptr().cast())
                .window(window.window);
            let commands = super::khr::xlib_surface::Instance::new(entry, instance);
            // SAFETY: `create_surface` has checked that the instance has this command, and its
            // caller guarantees that the handles in `info` are valid and outlive the surface.
            unsafe { commands.create_xlib_surface(&info, allocator) }
        },
    });
}
