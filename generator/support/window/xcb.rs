impl Platform {
    const XCB: Option<Self> = Some(Self {
        extensions: &[super::khr::surface::NAME.as_ptr(), super::khr::xcb_surface::NAME.as_ptr()],
        command: c"vkCreateXcbSurfaceKHR",
        create: |entry, instance, handles, allocator| {
            let (RawDisplayHandle::Xcb(display), RawWindowHandle::Xcb(window)) = handles else {
                return Err(INVALID_HANDLES);
            };
            let info = vk::XcbSurfaceCreateInfoKHR::default()
                .connection(display.connection.ok_or(INVALID_HANDLES)?.as_ptr().cast())
                .window(window.window.get());
            let commands = super::khr::xcb_surface::Instance::new(entry, instance);
            // SAFETY: `create_surface` has checked that the instance has this command, and its
            // caller guarantees that the handles in `info` are valid and outlive the surface.
            unsafe { commands.create_xcb_surface(&info, allocator) }
        },
    });
}
