#define VK_ENABLE_BETA_EXTENSIONS
#define VK_USE_PLATFORM_ANDROID_KHR
#define VK_USE_PLATFORM_IOS_MVK
#define VK_USE_PLATFORM_MACOS_MVK
#define VK_USE_PLATFORM_METAL_EXT
#define VK_USE_PLATFORM_VI_NN
#define VK_USE_PLATFORM_WAYLAND_KHR
#if __has_include(<windows.h>)
#define VK_USE_PLATFORM_WIN32_KHR
#endif
#if __has_include(<xcb/xcb.h>)
#define VK_USE_PLATFORM_XCB_KHR
#endif
#if __has_include(<X11/Xlib.h>)
#define VK_USE_PLATFORM_XLIB_KHR
#endif
#include <vulkan/vulkan.h>
/* Older video headers use its macro without including it. */
#if __has_include(<vk_video/vulkan_video_codecs_common.h>)
#include <vk_video/vulkan_video_codecs_common.h>
#endif
