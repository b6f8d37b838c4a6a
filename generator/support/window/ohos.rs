impl Platform {
    const OHOS: Option<Self> = Some(Self {
        extensions: &[super::khr::surface::NAME.as_ptr(), super::ohos::surface::NAME.as_ptr()],
        command: c"vkCreateSurfaceOHOS",
        create: |entry, instance, handles, allocator| {
            let (_, RawWindowHandle::OhosNdk(window)) = handles else {
                return Err(UNUSABLE_HANDLES);
            };
            let info =
                vk::SurfaceCreateInfoOHOS::default().window(window.native_window.as_ptr().cast());
            let commands = super::ohos::surface::Instance::new(entry, instance);
            // SAFETY: the promise of `Create`.
            unsafe { commands.create_surface(&info, allocator) }
        },
    });
}
