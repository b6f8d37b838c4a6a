impl Platform {
    const XCB: Option<Self> = Some(Self {
        extensions: &[super::khr::surface::NAME.as_ptr(), super::khr::xcb_surface::NAME.as_ptr()],
        command: c"vkCreateXcbSurfaceKHR",
        create: |entry, instance, handles, allocator| {
            let (RawDisplayHandle::Xcb(display), RawWindowHandle::Xcb(window)) = handles else {
                return Err(UNUSABLE_HANDLES);
            };
            let info = vk::XcbSurfaceCreateInfoKHR::default()
                .connection(display.connection.ok_or(UNUSABLE_HANDLES)?.as_ptr().cast())
                .window(window.window.get());
            let commands = super::khr::xcb_surface::Instance::new(entry, instance);
            // SAFETY: the promise of `Create`.
            unsafe { commands.create_xcb_surface(&info, allocator) }
        },
    });
}
