impl Platform {
    const ANDROID: Option<Self> = Some(Self {
        extensions: &[
            super::khr::surface::NAME.as_ptr(),
            super::khr::android_surface::NAME.as_ptr(),
        ],
        command: c"vkCreateAndroidSurfaceKHR",
        create: |entry, instance, handles, allocator| {
            let (_, RawWindowHandle::AndroidNdk(window)) = handles else {
                return Err(INVALID_HANDLES);
            };
            let info = vk::AndroidSurfaceCreateInfoKHR::default()
                .window(window.a_native_window.as_ptr().cast());
            let commands = super::khr::android_surface::Instance::new(entry, instance);
            // SAFETY: `create_surface` has checked that the instance has this command, and its
            // caller guarantees that the handles in `info` are valid and outlive the surface.
            unsafe { commands.create_android_surface(&info, allocator) }
        },
    });
}
