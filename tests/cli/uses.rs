//! `uses`: what a program relies on.

use crate::cli;
use crate::program::{column, program, report, summary};
use crate::support::{assert_contains, cargo, fixture, root, scratch, write, Run};
use serde_json::json;

#[track_caller]
fn assert_summaries(cases: &[(&str, &str)]) {
    let differs = |&(source, expected): &(&str, &str)| {
        let found = summary(&report(&[("main.rs", source)]));
        (found != expected).then(|| format!("{source}\n  gives {found}, not {expected}\n"))
    };
    assert_eq!(cases.iter().filter_map(differs).collect::<String>(), "");
}

#[test]
fn values_strings_and_modules_ask_for_their_extension() {
    assert_summaries(&[
        ("vk::ImageLayout::PRESENT_SRC_KHR", "1.0 KHR_swapchain"),
        (r#"c"VK_EXT_memory_budget"; b"VK_KHR_surface\0""#, "1.0 EXT_memory_budget KHR_surface"),
        ("ash::khr::swapchain::NAME; ::ash::vk::KHR_DISPLAY_NAME", "1.0 KHR_display KHR_swapchain"),
        (r#"get(c"vkCmdBeginRendering")"#, "1.3"),
        ("<vk::Format>::A4R4G4B4_UNORM_PACK16", "1.3"),
    ]);
}

#[test]
fn what_only_looks_like_vulkan_asks_for_nothing() {
    let source = r#"
        use ash::{khr::*, vk};
        use std::fmt::Display;
        use winit::window::Window;
        /// See [`vk::RenderingInfo`].
        struct SwapchainKHR { display: Box<dyn Display>, surface: Window } // vk::SubmitInfo2
        impl SwapchainKHR {
            fn wait_semaphores(&self) { self.wait_semaphores() }
        }
        fn main(swapchain: SwapchainKHR, info: vk::BufferCreateInfo, id: vk::VisualID) {
            swapchain.wait_semaphores();
            vk::SubmitInfo::default().wait_semaphores(&[a, b]);
            if version >= vk::API_VERSION_1_3 { log("VK_KHR_swapchain is missing") }
        }"#;
    assert_summaries(&[(source, "1.0")]);
}

#[test]
fn imports_and_aliases_are_followed_within_their_scope() {
    assert_summaries(&[
        (
            "use ash::vk::{self as v, Format as F}; F::G8_B8R8_2PLANE_420_UNORM; v::SurfaceKHR",
            "1.1 KHR_surface",
        ),
        ("use ash::vk::*; type Layout = ImageLayout; Layout::PRESENT_SRC_KHR", "1.0 KHR_swapchain"),
        ("use ash::vk::*; struct RenderingInfo; fn f(_: RenderingInfo) {}", "1.0"),
        ("fn a() { use vk::ImageLayout as L; } fn b() { L::PRESENT_SRC_KHR }", "1.0"),
        ("impl Ours for vk::ImageLayout { fn f() { Self::PRESENT_SRC_KHR } }", "1.0 KHR_swapchain"),
        (
            "mod gpu { include!(\"x.rs\"); } gpu::vk::SubmitInfo2; gpu::khr::surface::NAME",
            "1.3 KHR_surface",
        ),
        ("mod ext { pub mod debug_utils { pub fn f() {} } } ext::debug_utils::f()", "1.0"),
    ]);
}

#[test]
fn re_exports_are_followed_across_files_and_crates() {
    let found = report(&[
        ("my-gpu/src/lib.rs", "pub mod prelude; pub use ash::vk::ImageLayout as Layout;"),
        ("my-gpu/src/prelude/mod.rs", "pub use super::*; pub use ash::vk::Format as F;"),
        ("game/src/main.rs", "mod draw; use my_gpu::prelude::*; use draw::*;"),
        (
            "game/src/draw.rs",
            "use super::*;\nLayout::PRESENT_SRC_KHR;\ncrate::F::G8_B8R8_2PLANE_420_UNORM",
        ),
    ]);
    assert_eq!(summary(&found), "1.1 KHR_swapchain");
    assert!(column(&found["reasons"], "file").iter().all(|file| file.ends_with("draw.rs")));
}

#[test]
fn a_method_is_the_cores_or_an_extensions_by_its_receiver() {
    let call = "cmd_push_descriptor_set(a, b)";
    let import = "use ash::khr::push_descriptor;";
    assert_summaries(&[
        (&format!("device.{call}"), "1.4"),
        (&format!("{import} push_descriptor::Device; device.{call}"), "1.0 KHR_push_descriptor ?1.4"),
        (&format!("{import} fn f(d: &ash::Device) {{ d.{call} }}"), "1.4 KHR_push_descriptor"),
        (&format!("{import} fn f() {{ let d = push_descriptor::Device::new(i, d); d.{call} }}"), "1.0 KHR_push_descriptor"),
        (
            &format!("{import} struct S {{ p: Option<push_descriptor::Device> }} fn f(s: S) {{ if let Some(p) = &s.p {{ p.{call} }} s.p.as_ref()?.{call} }}"),
            "1.0 KHR_push_descriptor",
        ),
        (&format!("{import} fn f(d: &ash::Device) {{ d.{call}; Device::load_promoted() }}"), "1.0 KHR_push_descriptor"),
        ("ash::Device::queue_submit2(&d); (table.cmd_trace_rays_khr)(); khr::ray_tracing_pipeline::NAME", "1.3 KHR_ray_tracing_pipeline"),
        ("let f = device.fp_v1_2().wait_semaphores;", "1.2"),
        ("let ash::InstanceFnV1_1 { get_physical_device_features2, .. } = table;", "1.1"),
    ]);
}

#[test]
fn an_extensions_method_is_assumed_only_if_its_dispatcher_is_named() {
    let (core, extension) = ("1.3 KHR_synchronization2", "1.0 KHR_synchronization2 ?1.3");
    let call = "get().queue_submit2(q, &[], f)";
    assert_summaries(&[
        (&format!("khr::synchronization2::NAME; {call}"), core),
        (&format!("use ash::khr::synchronization2; {call}"), core),
        (&format!("use ash::khr::synchronization2::Device as Sync2; {call}"), extension),
        (&format!("use ash::khr::synchronization2::*; Device::new(i, d); {call}"), extension),
        (
            &format!("macro_rules! m {{ ($e:ident) => {{ khr::$e::Device }} }} m!(synchronization2); {call}"),
            extension,
        ),
        // The extension has both types, and this method is its `Device`'s.
        ("khr::device_group::Instance; get().cmd_set_device_mask(c, 1)", "1.1 KHR_device_group"),
        ("use add_on::v1_4; fn f(d: &v1_4::Device) { d.map_memory2(i) }", "1.4"),
    ]);
}

#[test]
fn an_element_of_a_collection_has_the_type_that_the_collection_names() {
    let source = |ty: &str, body: &str| {
        format!("khr::synchronization2::Device; fn f(all: &[{ty}]) {{ {body} }}")
    };
    for body in [
        "for one in all { one.queue_submit2(q, &[], f) }",
        "for one in all.iter().cloned() { one.queue_submit2(q, &[], f) }",
        "all[0].queue_submit2(q, &[], f)",
        "all.first().unwrap().queue_submit2(q, &[], f)",
    ] {
        assert_summaries(&[
            (&source("ash::Device", body), "1.3 KHR_synchronization2"),
            (&source("khr::synchronization2::Device", body), "1.0 KHR_synchronization2"),
        ]);
    }
    let source = "khr::synchronization2::NAME;
        fn f(all: &[ash::Device]) { for one in all { one.queue_submit2(q, &[], f); } }";
    let folder = program(&[("a.rs", source)]);
    assert_eq!(cli!("uses", folder.path(), "--api-version", "1.2").code, Some(1));
}

#[test]
fn a_promoted_item_is_covered_by_whatever_the_program_has() {
    assert_summaries(&[
        ("vk::RenderingInfo", "1.3"),
        ("vk::RenderingInfoKHR", "1.0 KHR_dynamic_rendering"),
        ("vk::RenderingInfo; khr::dynamic_rendering::NAME", "1.0 KHR_dynamic_rendering"),
        ("vk::RenderingInfoKHR; device.cmd_begin_rendering(a, b)", "1.3"),
        ("vk::AccessFlags2::SHADER_READ; khr::synchronization2::NAME", "1.0 KHR_synchronization2"),
        ("vk::PipelineStageFlags2::MESH_SHADER_EXT", "1.3 EXT_mesh_shader"),
    ]);
}

#[test]
fn uncertain_uses_are_marked_and_not_counted() {
    assert_summaries(&[
        ("Err(vk::Result::ERROR_FRAGMENTATION) => {}", "1.0 ?1.2"),
        ("vk::ImageLayout::PRESENT_SRC_KHR | vk::ImageLayout::GENERAL => {}", "1.0 ?KHR_swapchain"),
        ("vk::AccessFlags::NONE", "1.0 ?1.3"),
        ("use engine::prelude::*; RenderingInfo::default()", "1.0 ?1.3"),
        (
            "macro_rules! m { ($f:ident) => { vk::Format::$f } } m!(G8_B8R8_2PLANE_420_UNORM);",
            "1.0 ?1.1",
        ),
        ("fn reset_query_pool(&self, pool: P) {} get().reset_query_pool(pool)", "1.0 ?1.2"),
        ("fn f(queue: d3d::Queue) { queue.signal_semaphore(s) }", "1.0 ?1.2"),
        ("loader.create_swapchain(&info, None)", "1.0 ?KHR_swapchain"),
        (r#"device.has_command(c"vkQueueSubmit2")"#, "1.0 ?1.3"),
    ]);
}

#[test]
fn a_common_name_is_uncertain_in_a_file_without_vulkan() {
    let found =
        report(&[("a.rs", "vk::Buffer"), ("b.rs", "gl.wait_semaphores(); d.cmd_dispatch_base()")]);
    assert_eq!(summary(&found), "1.1 ?1.2");
}

#[test]
fn a_comment_allows_its_line_or_the_next_statement() {
    assert_summaries(&[
        ("vk::SubmitInfo2; // vk-bindgen: allow\nvk::MemoryRequirements2;", "1.1 ?1.3"),
        ("// vk-bindgen: allow, checked\nif new {\nvk::SubmitInfo2;\n}\nvk::MemoryRequirements2;", "1.1 ?1.3"),
    ]);
}

#[test]
fn a_newer_item_fails_with_its_location_and_an_extension_that_has_it() {
    let folder = program(&[("a.rs", "use ash::vk::SubmitInfo2;\n\nd.cmd_begin_rendering(c, i);\nSubmitInfo2::default();\nvk::PhysicalDeviceVulkan13Features")]);
    cli!("uses", folder.path(), "--api-version", "1.3").success();
    let run = cli!("uses", folder.path(), "--api-version", "1.2");
    assert_eq!(run.code, Some(1));
    assert_contains(
        &run.stdout,
        &[
            "a.rs:3: Device::cmd_begin_rendering needs Vulkan 1.3",
            "enable VK_KHR_dynamic_rendering and call khr::dynamic_rendering::Device::cmd_begin_rendering",
            "a.rs:4: vk::SubmitInfo2 needs Vulkan 1.3\n    on 1.2, enable VK_KHR_synchronization2\n",
            "no extension gives it on 1.2",
        ],
    );
    let first = &cli!("uses", folder.path(), "--json").json()["reasons"][0];
    assert_eq!(
        json!([first["needs"], first["item"], first["line"]]),
        json!(["1.3", "vkCmdBeginRendering", 3])
    );
    cli!("uses", folder.path(), "--api-version", "1.9").refusal(&["no Vulkan 1.9"]);
    cli!("uses", scratch().path()).refusal(&["no Rust sources"]);
}

#[test]
fn malformed_and_extreme_sources_hide_nothing() {
    let chain: String = (0..5000).map(|step| format!("use a{} as a{step};", step + 1)).collect();
    let sources = [
        "{".repeat(20_000),
        "use a::{".repeat(5000) + &"};".repeat(5000),
        "mod a { use super::*; pub use self::b::*; use b as b; } use a::*; mod main; super::super::x;".to_owned(),
        chain + "a0::X;",
        ") ] } ' r# . :: <é \"\\".to_owned(),
        "fn struct impl type use".to_owned(),
    ];
    for source in sources {
        let folder = program(&[(
            "main.rs",
            &format!("{source} ; vk::Widget; acme::window::NAME; x.paint_widgets("),
        )]);
        let found = cli!("uses", folder.path(), "--registry", fixture("small"), "--json").json();
        assert_eq!(found["extensions"], json!(["VK_ACME_window"]), "{source:.40}");
    }
}

#[test]
#[ignore = "fetches wgpu-hal and gpu-allocator"]
fn published_users_of_ash_are_read_through_cargo() {
    let folder = scratch();
    let users = crate::support::read(root().join("tests/compat/users/Cargo.toml"));
    let manifest = write(folder.path().join("Cargo.toml"), users);
    write(folder.path().join("src/main.rs"), "fn main() {}");
    Run::of(cargo(folder.path()).arg("fetch")).success();
    let found = cli!("uses", manifest, "--json").json();
    let files = column(&found["reasons"], "file").join("\n");
    assert_contains(&files, &["wgpu-hal"]);
    assert!(files.lines().all(|file| file.contains("vulkan") || !file.contains("wgpu-hal")));
    assert_contains(
        &summary(&found),
        &["KHR_swapchain", "KHR_timeline_semaphore", "EXT_memory_budget"],
    );
}
