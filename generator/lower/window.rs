//! What the part `window` needs.

use super::parts::{Dependency, PartRecord};
use crate::select::Addition;

pub(super) const PART: PartRecord = PartRecord {
    summary: "A surface for any window of `raw-window-handle` 0.6",
    addition: Addition {
        name: "window",
        needs_core: true,
        extensions: &[
            "VK_KHR_surface",
            "VK_EXT_metal_surface",
            "VK_KHR_android_surface",
            "VK_KHR_wayland_surface",
            "VK_KHR_win32_surface",
            "VK_KHR_xcb_surface",
            "VK_KHR_xlib_surface",
            "VK_OHOS_surface",
        ],
        items: &[],
    },
    is_scanned: true,
    dependencies: &[
        // 0.6.2 added OpenHarmony.
        Dependency { name: "raw-window-handle", version: "0.6.2", target: None },
        Dependency {
            name: "raw-window-metal",
            version: "1.1",
            target: Some("target_vendor = \"apple\""),
        },
    ],
};
