//! A single file inside someone else's crate.

use crate::support::{read, scratch, write, Run};
use std::process::Command;
use vk_bindgen::{builder, Builder, Loader};

/// Every kind of item and support file that needs no dependency, in few lines.
fn varied() -> Builder {
    let extensions = "VK_EXT_layer_settings,VK_KHR_acceleration_structure,VK_KHR_video_decode_h264,VK_NV_low_latency2";
    builder()
        .api_version(1, 1)
        .extension(extensions)
        .loader(Loader::Linked)
        .with("compare,layer,owned,requirements")
}

#[test]
fn what_was_asked_for_stands_first_and_the_support_code_last() {
    let bindings =
        builder().extension("VK_AMD_rasterization_order").generate().unwrap().to_string();
    let order = [
        "pub mod rasterization_order",
        "pub struct RasterizationOrderAMD",
        "pub struct StructureType",
        "mod vk_support",
    ];
    assert!(order.map(|text| bindings.find(text).unwrap()).is_sorted());
}

#[test]
#[ignore = "needs rustfmt"]
fn rustfmt_leaves_it_alone() {
    let folder = scratch();
    let bindings = varied().generate().unwrap().to_string();
    let file = write(folder.path().join("vulkan.rs"), &bindings);
    let main = write(folder.path().join("main.rs"), "mod vulkan;\nfn main ( ) { }\n");
    Run::of(Command::new("rustfmt").args(["--edition", "2021"]).arg(&main)).success();
    assert_eq!(read(main), "mod vulkan;\nfn main() {}\n");
    assert!(read(file) == bindings, "rustfmt changed the file");
}

/// The lints of rustc that are off by default, but for those that are about the whole crate.
fn optional_lints() -> Vec<String> {
    let help = Run::of(Command::new("rustc").args(["-W", "help"])).success();
    let lint = |line: &str| match line.split_whitespace().collect::<Vec<_>>()[..] {
        [name, "allow", ..] => Some(name.to_owned()),
        _ => None,
    };
    help.lines().filter_map(lint).collect()
}

#[test]
#[ignore = "needs clippy"]
fn no_optional_lint_fires_in_it() {
    let mut lints = optional_lints();
    assert!(lints.iter().any(|lint| lint == "unused-qualifications"), "{lints:?}");
    lints.extend(["pedantic", "nursery", "restriction"].map(|group| format!("clippy::{group}")));
    let small = builder().extension("VK_AMD_rasterization_order").no_docs();
    for (options, host, edition) in [
        (varied(), "pub mod vulkan;", "2021"),
        (varied().compat("ash-0.38").no_docs(), "mod vulkan { include!(\"vulkan.rs\"); }", "2024"),
        (small, "mod vulkan;", "2021"),
    ] {
        let folder = scratch();
        write(folder.path().join("vulkan.rs"), options.generate().unwrap().to_string());
        write(folder.path().join("host.rs"), host);
        let mut clippy = Command::new("clippy-driver");
        clippy.current_dir(folder.path()).args([
            "--edition",
            edition,
            "--crate-type=lib",
            "--emit=metadata",
        ]);
        let run = Run::of(
            clippy
                .args(lints.iter().map(|lint| format!("-W{lint}")))
                .args(["--error-format=short", "host.rs"]),
        );
        let ours: Vec<&str> =
            run.stderr.lines().filter(|line| line.starts_with("vulkan.rs")).collect();
        assert!(
            ours.is_empty(),
            "{} warnings, such as {:#?}",
            ours.len(),
            &ours[..ours.len().min(30)]
        );
        assert!(run.stderr.contains("host.rs"), "the lints did not run: {}", run.stderr);
        run.success();
    }
}
