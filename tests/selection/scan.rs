use crate::cli;
use crate::support::{
    assert_contains, assert_lacks, check, read, root, run_program, scratch, write,
};
use vk_bindgen::{builder, Builder};

fn scanned(options: Builder, source: &str) -> String {
    let folder = scratch();
    write(folder.path().join("main.rs"), source);
    options.scan(folder.path()).generate().unwrap().to_string()
}

#[test]
fn a_program_gets_what_it_uses_and_little_else() {
    let source = r#"
        use bindings::khr::{swapchain as chain};
        use bindings::vk::{Format as F, *};
        // vk::SamplerCreateInfo in a comment is no use.
        macro_rules! show { ($($value:expr),*) => { $(print!("{:?} ", $value);)* } }
        #[allow(dead_code)]
        unsafe fn record(device: &bindings::Device, chain: &chain::Device, buffer: CommandBuffer) {
            device.cmd_draw(buffer, 3, 1, 0, 0);
            let _ = chain.get_swapchain_images(Default::default());
        }
        fn main() {
            let mut order = PipelineRasterizationStateRasterizationOrderAMD::default();
            let state = PipelineRasterizationStateCreateInfo::default().line_width(2.0).push_next(&mut order);
            show!(F::R8_UNORM, state.line_width, chain::NAME, Result::from_raw(-1000001004), F::from_raw(37));
        }"#;
    let bindings = scanned(builder(), source);
    assert_eq!(
        run_program(&bindings, source),
        "R8_UNORM 2.0 \"VK_KHR_swapchain\" ERROR_OUT_OF_DATE_KHR R8G8B8A8_UNORM "
    );
    assert_lacks(
        &bindings,
        &[
            "struct SamplerCreateInfo",
            "fn cmd_dispatch(",
            "fn create_swapchain(",
            "fn cull_mode(",
            "const R8_SNORM",
            "mod debug_utils",
        ],
    );
}

#[test]
fn each_part_of_the_support_code_comes_when_it_is_named() {
    for source in [
        "pub fn f() -> Option<u32> { bindings::vk::Format::R8_UNORM.block_size() }",
        "pub fn f(a: &bindings::vk::PhysicalDeviceFeatures) -> usize { use bindings::vk::FeatureStructure; a.enabled().count() }",
        "pub fn f() -> bool { bindings::vk::Extension::resolve(0, &[], &[]).is_ok() }",
        "pub const N: u32 = bindings::amd::rasterization_order::EXTENSION.number;",
        "pub fn f() -> bool { bindings::promoted_command(c\"vkCmdBeginRendering\", 0, &[]).is_some() }",
        "pub fn f<T: bindings::vk::Handle>(_: T) -> bindings::prelude::VkResult<()> { Ok(()) }",
        "pub fn f(entry: &bindings::Entry) -> bindings::Entry { entry.clone() }",
        "pub const P: u32 = bindings::vk::native::StdVideoH264ProfileIdc_STD_VIDEO_H264_PROFILE_IDC_MAIN;",
        "pub const N: &core::ffi::CStr = bindings::vk::KHR_MAINTENANCE1_NAME;",
        "pub fn f() -> u32 { bindings::vk::Packed24_8::new(1, 2).low_24() }",
        "pub fn f() -> bindings::vk::ColorComponentFlags { bindings::vk::ColorComponentFlags::RGBA }",
        "pub fn f(a: bindings::vk::AttachmentDescription) -> u32 { a.format.aspects().as_raw() }",
        "use bindings::vk::*; pub fn f(a: &PhysicalDeviceFeatures) -> usize { a.missing_from(a).count() }",
        "use bindings::*; pub fn f(a: Option<&u8>) -> *const u8 { a.as_raw_ptr() }",
        "pub use bindings::{ext, prelude, util, vk::native};",
        "pub use bindings::ext::pipeline_properties::GetPipelinePropertiesEXTParamPipelineProperties;",
        "pub fn nothing() {}",
    ] {
        let run = check(&scanned(builder(), source), source, "2021");
        assert_eq!(run.code, Some(0), "{source}\n{:.2000}", run.stderr);
    }
}

#[test]
fn it_combines_with_the_other_flags() {
    let source = "fn f() { d.cmd_draw(); d.cmd_begin_rendering(); khr::surface::NAME; }";
    let bindings = scanned(
        builder()
            .api_version(1, 1)
            .extension("VK_AMD_rasterization_order")
            .exclude("VK_KHR_surface"),
        source,
    );
    assert_contains(&bindings, &["fn cmd_draw(", "fn rasterization_order(", "const RELAXED"]);
    assert_lacks(&bindings, &["fn cmd_begin_rendering(", "pub mod surface", "fn cmd_dispatch("]);
}

#[test]
fn what_the_sources_use_and_the_flags_deny_is_named() {
    let warnings = |source: &str| {
        let folder = scratch();
        write(folder.path().join("main.rs"), source);
        let options = builder().api_version(1, 2).exclude("VK_KHR_present_wait");
        options.scan(folder.path()).generate().unwrap().warnings().join("\n")
    };
    let denied = warnings("khr::present_wait::NAME; device.cmd_begin_rendering();");
    assert_contains(&denied, &["leave out: VK_KHR_present_wait, vkCmdBeginRendering"]);
    assert_eq!(warnings("khr::dynamic_rendering::Device::cmd_begin_rendering"), "");
}

#[test]
fn a_promoted_command_is_known_without_its_version_or_any_extension_record() {
    let source = r#"fn main() {
        let enabled = [bindings::khr::dynamic_rendering::NAME];
        print!("{:?}", bindings::promoted_command(c"vkCmdEndRendering", 0, &enabled));
    }"#;
    let bindings = scanned(builder().api_version(1, 2), source);
    assert_eq!(run_program(&bindings, source), r#"Some("vkCmdEndRenderingKHR")"#);
}

#[test]
fn build_output_and_its_own_output_are_skipped() {
    let folder = scratch();
    let (root, out) = (folder.path(), folder.path().join("src/vulkan.rs"));
    write(root.join("src/main.rs"), "vk::Viewport");
    write(root.join("src/target/mod.rs"), "vk::Offset3D");
    write(root.join("target/debug/old.rs"), "vk::SamplerCreateInfo");
    cli!("generate", "--extension", "VK_KHR_swapchain", "--out", out).success();

    let bindings = builder().scan(root).generate().unwrap();
    assert_contains(&bindings.to_string(), &["struct Viewport", "struct Offset3D"]);
    assert_lacks(
        &bindings.to_string(),
        &["struct SamplerCreateInfo", "struct SwapchainCreateInfoKHR"],
    );
    // Watching a folder with output in it would rerun a build script for ever.
    assert_eq!(bindings.inputs(), [root.join("src/main.rs"), root.join("src/target")]);
}

#[test]
fn a_folder_is_watched_whole_unless_the_output_goes_there() {
    let folder = scratch();
    let (source, out) = (folder.path().join("main.rs"), folder.path().join("vulkan.rs"));
    write(&source, "vk::Viewport");
    write(folder.path().join(".editor/settings"), "");
    let options = builder().scan(folder.path());
    assert_eq!(options.clone().generate().unwrap().inputs(), [folder.path()]);
    assert_eq!(options.clone().out(&out).generate().unwrap().inputs(), [source.as_path()]);
    assert_eq!(options.out(&out).check().generate().unwrap().inputs(), [source, out]);
}

#[test]
fn a_crate_keeps_the_features_of_vendors_that_it_does_not_use() {
    let folder = scratch();
    let source = write(folder.path().join("main.rs"), "vk::Viewport; Entry::default()");
    builder().scan(source).crate_dir(folder.path().join("crate")).generate().unwrap();
    assert_contains(&read(folder.path().join("crate/Cargo.toml")), &["\nnv = []"]);
    assert!(folder.path().join("crate/build.rs").exists());
}

#[test]
fn the_stand_in_keeps_a_command_in_the_table_where_ash_has_it() {
    let source = "pub fn f(table: &bindings::khr::synchronization2::DeviceFn) { let _ = table.cmd_write_buffer_marker2_amd; }";
    check(&scanned(builder().compat("ash-0.38"), source), source, "2021").success();
}

#[test]
fn a_path_without_sources_is_refused() {
    cli!("generate", "--scan", "no/such/folder").refusal(&["no/such/folder"]);
    cli!("generate", "--scan", scratch().path()).refusal(&["no Rust sources"]);
}

#[test]
#[ignore = "generates thirty times"]
fn any_public_name_of_the_support_code_is_enough_to_keep_it() {
    let everything =
        builder().loader(vk_bindgen::Loader::Dynamic).no_docs().generate().unwrap().to_string();
    let public_part = &everything[..everything.find("\nmod vk_support {").unwrap()];
    let mut names = vec!["EntryFnV1_0".to_owned(), "DeviceFnV1_3".to_owned()];
    let entries =
        |folder| std::fs::read_dir(folder).into_iter().flatten().map(|it| it.unwrap().path());
    // A part is in a single file only when it is asked for.
    let is_part = |folder: &std::path::Path| {
        let parts = ["bytemuck", "compare", "layer", "owned", "requirements", "window"];
        parts.iter().any(|part| folder.ends_with(part))
    };
    for file in entries(root().join("generator/support"))
        .filter(|folder| !is_part(folder))
        .flat_map(entries)
        .filter(|file| !file.ends_with("mod.rs"))
    {
        let source = read(file);
        for line in
            source.lines().filter(|line| line.starts_with("pub ") && public_part.contains(line))
        {
            let mut words = line.split([' ', '<', '(', ':', ';']).skip(1);
            names.extend(
                words
                    .find(|word| {
                        !["const", "enum", "fn", "struct", "trait", "type", "union", "unsafe"]
                            .contains(word)
                    })
                    .map(str::to_owned),
            );
        }
    }
    assert!(names.len() > 25, "{names:?}");
    names.retain(|name| {
        let bindings = scanned(builder().loader(vk_bindgen::Loader::Dynamic).no_docs(), name);
        let is_declaration =
            |line: &str| line.trim().starts_with("pub ") && line.contains(&format!(" {name}"));
        !bindings.lines().any(is_declaration)
    });
    assert_eq!(names, [""; 0]);
}
