impl Platform {
    const OHOS: Option<Self> = Some(Self {
        extensions: &[super::khr::surface::NAME.as_ptr(), super::ohos::surface::NAME.as_ptr()],
        command: c"vkCreateSurfaceOHOS",
        create: |entry, instance, handles, allocator| {
            let (_, RawWindowHandle::OhosNdk(window)) = handles else {
                return Err(INVALID_HANDLES);
            };
            let info =
                vk::SurfaceCreateInfoOHOS::default().window(window.native_window.as_ptr().cast());
            let commands = super::ohos::surface::Instance::new(entry, instance);
            // SAFETY: `create_surface` has checked that the instance has this command, and its
            // caller guarantees that the handles in `info` are valid and outlive the surface.
            unsafe { commands.create_surface(&info, allocator) }
        },
    });
}
