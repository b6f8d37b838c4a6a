impl Platform {
    const WIN32: Option<Self> = Some(Self {
        extensions: &[super::khr::surface::NAME.as_ptr(), super::khr::win32_surface::NAME.as_ptr()],
        command: c"vkCreateWin32SurfaceKHR",
        create: |entry, instance, handles, allocator| {
            let (_, RawWindowHandle::Win32(window)) = handles else { return Err(INVALID_HANDLES) };
            let info = vk::Win32SurfaceCreateInfoKHR::default()
                .hinstance(window.hinstance.ok_or(INVALID_HANDLES)?.get())
                .hwnd(window.hwnd.get());
            let commands = super::khr::win32_surface::Instance::new(entry, instance);
            // SAFETY: `create_surface` has checked that the instance has this command, and its
            // caller guarantees that the handles in `info` are valid and outlive the surface.
            unsafe { commands.create_win32_surface(&info, allocator) }
        },
    });
}
