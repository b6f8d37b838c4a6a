//! Misuse of guards that must not compile.

use crate::project::{Misuse, Project};
use crate::support::assert_contains;

const PRELUDE: &str =
    "use bindings::{khr, owned::*, vk, Device, Instance}; use std::{rc::Rc, sync::Arc};";

const LIFETIMES: &[Misuse] = &[
    (
        "E0597",
        "unsafe fn outlives_owner(d: Device, b: vk::Buffer) -> impl Sized { Owned::new(b, &d) }",
        "unsafe fn outlives_owner(d: Device, b: vk::Buffer) -> impl Sized { Owned::new(b, Rc::new(d)) }",
    ),
    (
        "E0505",
        "unsafe fn device_first(d: Owned<Device, &Instance>, b: vk::Buffer) { let _b = Owned::new(b, &d); drop(d); }",
        "unsafe fn device_first(d: Owned<Device, &Instance>, b: vk::Buffer) { let _b = Owned::new(b, &d); }",
    ),
    (
        "E0597",
        "unsafe fn declared_first(i: Instance, d: Device) { let _d; let j = i; _d = Owned::device(d, &j); }",
        "unsafe fn declared_first(i: Instance, d: Device) { let j = i; let _d; _d = Owned::device(d, &j); }",
    ),
    (
        "E0505",
        "unsafe fn pool_first(p: Owned<vk::CommandPool, &Device>, c: vk::CommandBuffer) { let _c = Owned::new(c, &p); drop(p); }",
        "unsafe fn pool_first(p: Owned<vk::CommandPool, &Device>, c: vk::CommandBuffer) { let _c = Owned::new(c, &p); }",
    ),
    (
        "E0505",
        "unsafe fn parent_first(d: Device, e: khr::swapchain::Device, s: vk::SwapchainKHR) { let _s = Owned::new(s, WithParent(e, &d)); drop(d); }",
        "unsafe fn parent_first(d: Device, e: khr::swapchain::Device, s: vk::SwapchainKHR) { let _s = Owned::new(s, WithParent(e, &d)); }",
    ),
    (
        "E0382",
        "fn after_release(b: Owned<vk::Buffer, &Device>) { let _ = b.release(); let _used = *b; }",
        "fn after_release(b: Owned<vk::Buffer, &Device>) { let _used = b.release(); }",
    ),
    (
        "E0594",
        "fn replaced(mut b: Owned<vk::Buffer, &Device>) { *b = vk::Buffer::null(); }",
        "fn replaced(b: Owned<vk::Buffer, &Device>) { let _read = *b; }",
    ),
    (
        "E0133",
        "fn safe(d: &Device, b: vk::Buffer) { let _b = Owned::new(b, d); }",
        "fn safe(d: &Device, b: vk::Buffer) { let _b = unsafe { Owned::new(b, d) }; }",
    ),
];

const TYPES: &[Misuse] = &[
    (
        "E0277",
        "unsafe fn wrong_owner(d: &Device, s: vk::SwapchainKHR) { let _s = Owned::new(s, d); }",
        "unsafe fn wrong_owner(d: &khr::swapchain::Device, s: vk::SwapchainKHR) { let _s = Owned::new(s, d); }",
    ),
    (
        "E0277",
        "unsafe fn no_pool(d: &Device, c: vk::CommandBuffer) { let _c = Owned::new(c, d); }",
        "unsafe fn no_pool(d: &Device, c: vk::CommandBuffer) { let _c = Owned::new(c, InPool(d, vk::CommandPool::null())); }",
    ),
    (
        "E0277",
        "unsafe fn never_destroyed(d: &Device, q: vk::Queue) { let _q = Owned::new(q, d); }",
        "unsafe fn never_destroyed(d: &Device, f: vk::Fence) { let _f = Owned::new(f, d); }",
    ),
    (
        "E0277",
        "fn sent(b: Owned<vk::Buffer, Rc<Device>>) -> impl Send { b }",
        "fn sent(b: Owned<vk::Buffer, Arc<Device>>) -> impl Send { b }",
    ),
    (
        "E0277",
        "fn cloned(b: Owned<vk::Buffer, Rc<Device>>) -> impl Clone { b }",
        "fn cloned(b: Owned<vk::Buffer, Rc<Device>>) -> impl Clone { *b }",
    ),
];

#[test]
fn a_misused_guard_does_not_compile() {
    let options = vk_bindgen::builder().api_version(1, 0).extension("VK_KHR_swapchain");
    let project = Project::on_crate(options, "vk-bindings", &["khr", "owned"]);
    project.assert_refuses(PRELUDE, LIFETIMES);
    project.assert_refuses(PRELUDE, TYPES);

    let errors = project.cargo("check", &format!("{PRELUDE} fn main() {{}} {}", TYPES[0].1)).stderr;
    assert_contains(&errors, &["Device` has no command that destroys `", "SwapchainKHR`"]);
}
