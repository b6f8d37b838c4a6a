//! The part `window`: its two functions, and one file for each platform.
//!
//! A platform's file is left out where the selection lacks its extension.

use super::{values, Content, File, Home, Need, When};
use crate::choices::Part;

const HOME: Home = Home::Part(Part::Window);

pub(super) static FILES: &[&File] =
    &[&SURFACE, &ANDROID, &METAL, &OHOS, &WAYLAND, &WIN32, &XCB, &XLIB];

static SURFACE: File = File {
    needs: &[
        Need::Content(Content::Commands),
        Need::Item("VkSurfaceKHR"),
        Need::Item("VkAllocationCallbacks"),
        Need::File(&values::RESULT_METHODS),
    ],
    exports: &["create_surface", "enumerate_required_extensions"],
    ..File::new(include_str!("surface.rs"), HOME, When::Always)
};

static ANDROID: File = File {
    needs: &[
        Need::File(&SURFACE),
        Need::Item("vkCreateAndroidSurfaceKHR"),
        Need::Fields("VkAndroidSurfaceCreateInfoKHR", &["window"]),
    ],
    ..File::new(include_str!("android.rs"), HOME, When::Always)
};

static METAL: File = File {
    needs: &[
        Need::File(&SURFACE),
        Need::Item("vkCreateMetalSurfaceEXT"),
        Need::Fields("VkMetalSurfaceCreateInfoEXT", &["p_layer"]),
    ],
    ..File::new(include_str!("metal.rs"), HOME, When::Always)
};

static OHOS: File = File {
    needs: &[
        Need::File(&SURFACE),
        Need::Item("vkCreateSurfaceOHOS"),
        Need::Fields("VkSurfaceCreateInfoOHOS", &["window"]),
    ],
    ..File::new(include_str!("ohos.rs"), HOME, When::Always)
};

static WAYLAND: File = File {
    needs: &[
        Need::File(&SURFACE),
        Need::Item("vkCreateWaylandSurfaceKHR"),
        Need::Fields("VkWaylandSurfaceCreateInfoKHR", &["display", "surface"]),
    ],
    ..File::new(include_str!("wayland.rs"), HOME, When::Always)
};

static WIN32: File = File {
    needs: &[
        Need::File(&SURFACE),
        Need::Item("vkCreateWin32SurfaceKHR"),
        Need::Fields("VkWin32SurfaceCreateInfoKHR", &["hinstance", "hwnd"]),
    ],
    ..File::new(include_str!("win32.rs"), HOME, When::Always)
};

static XCB: File = File {
    needs: &[
        Need::File(&SURFACE),
        Need::Item("vkCreateXcbSurfaceKHR"),
        Need::Fields("VkXcbSurfaceCreateInfoKHR", &["connection", "window"]),
    ],
    ..File::new(include_str!("xcb.rs"), HOME, When::Always)
};

static XLIB: File = File {
    needs: &[
        Need::File(&SURFACE),
        Need::Item("vkCreateXlibSurfaceKHR"),
        Need::Fields("VkXlibSurfaceCreateInfoKHR", &["dpy", "window"]),
    ],
    ..File::new(include_str!("xlib.rs"), HOME, When::Always)
};
