impl Platform {
    const XLIB: Option<Self> = Some(Self {
        extensions: &[super::khr::surface::NAME.as_ptr(), super::khr::xlib_surface::NAME.as_ptr()],
        command: c"vkCreateXlibSurfaceKHR",
        create: |entry, instance, handles, allocator| {
            let (RawDisplayHandle::Xlib(display), RawWindowHandle::Xlib(window)) = handles else {
                return Err(UNUSABLE_HANDLES);
            };
            let info = vk::XlibSurfaceCreateInfoKHR::default()
                .dpy(display.display.ok_or(UNUSABLE_HANDLES)?.as_ptr().cast())
                .window(window.window);
            let commands = super::khr::xlib_surface::Instance::new(entry, instance);
            // SAFETY: the promise of `Create`.
            unsafe { commands.create_xlib_surface(&info, allocator) }
        },
    });
}
