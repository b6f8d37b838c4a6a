impl Platform {
    const WAYLAND: Option<Self> = Some(Self {
        extensions: &[
            super::khr::surface::NAME.as_ptr(),
            super::khr::wayland_surface::NAME.as_ptr(),
        ],
        command: c"vkCreateWaylandSurfaceKHR",
        create: |entry, instance, handles, allocator| {
            let (RawDisplayHandle::Wayland(display), RawWindowHandle::Wayland(window)) = handles
            else {
                return Err(INVALID_HANDLES);
            };
            let info = vk::WaylandSurfaceCreateInfoKHR::default()
                .display(display.display.as_ptr().cast())
                .surface(window.surface.as_ptr().cast());
            let commands = super::khr::wayland_surface::Instance::new(entry, instance);
            // SAFETY: `create_surface` has checked that the instance has this command, and its
            // caller guarantees that the handles in `info` are valid and outlive the surface.
            unsafe { commands.create_wayland_surface(&info, allocator) }
        },
    });
}
