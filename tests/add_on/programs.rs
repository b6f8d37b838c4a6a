//! Programs that call add-ons. Each must work on the published ash and on the stand-in.

use crate::ash::{add_on, text, Ash};
use crate::support::{assert_contains, read, root};

pub const TYPES: &str = include_str!("programs/types.rs");
const COMMANDS: &str = include_str!("programs/fake_driver.rs");
pub const EXTENSIONS_OF_TYPES: &str = "VK_KHR_unified_image_layouts,VK_KHR_maintenance10,\
    VK_KHR_present_mode_fifo_latest_ready,VK_AMDX_shader_enqueue,VK_EXT_debug_utils,\
    VK_ARM_data_graph,VK_KHR_present_id2";
const EXTENSIONS_OF_COMMANDS: &str = "VK_KHR_present_wait2,VK_KHR_video_queue,VK_EXT_shader_object";

fn run_both(ash: &Ash) {
    let with = |extensions: &str| text(add_on().api_version(1, 4).extension(extensions).no_docs());
    let other = text(add_on().extension("VK_KHR_present_id2"));
    let add_ons = [("newer", &*with(EXTENSIONS_OF_TYPES)), ("other", &other)];
    assert_eq!(ash.run(&add_ons, TYPES), "ok\n");
    assert_eq!(ash.run(&[("newer", &with(EXTENSIONS_OF_COMMANDS))], COMMANDS), "ok\n");
}

#[test]
fn programs_run_on_the_published_ash() {
    run_both(Ash::published());
}

#[test]
#[ignore = "builds the whole stand-in"]
fn programs_run_on_the_whole_stand_in() {
    run_both(&Ash::stand_in("whole-stand-in", "*"));
}

#[test]
fn a_scanned_add_on_serves_the_program() {
    for program in [TYPES, COMMANDS] {
        let folder = crate::support::scratch();
        let bindings =
            text(add_on().scan(crate::support::write(folder.path().join("main.rs"), program)));
        let add_ons = [("newer", &*bindings), ("other", &bindings)];
        assert_eq!(Ash::published().run(&add_ons, program), "ok\n");
    }
}

#[test]
fn a_wrong_or_short_lived_link_does_not_compile() {
    let bindings = text(add_on().api_version(1, 4).extension(EXTENSIONS_OF_TYPES).no_docs());
    for (code, error) in [
        ("vk::ResolveImageInfo2::default().push_next(&mut vk::PresentId2KHR::default())", "E0277"),
        ("vk::BufferCreateInfo::default().push_next(&mut vk::PresentId2KHR::default())", "E0277"),
        ("vk::SamplerCreateInfo::default().push_newer(&mut vk::MemoryBarrier2::default())", "error[E0"),
        ("{ let mut next = vk::ResolveImageModeInfoKHR::default(); vk::ResolveImageInfo2::default().push_next(&mut next) }", "E0597"),
    ] {
        let code = format!("use newer::{{prelude::*, vk}}; pub fn f() -> bool {{ let it = {code}; it.p_next.is_null() }}");
        assert_contains(&Ash::published().check("rustc", &bindings, &code, "2021").stderr, &[error]);
    }
}

#[test]
#[ignore = "needs a Vulkan driver"]
fn a_program_on_the_published_ash_calls_a_real_driver() {
    let bindings =
        text(add_on().api_version(1, 4).extension("VK_EXT_external_memory_host").no_docs());
    let printed = Ash::published().run(&[("newer", &bindings)], include_str!("programs/driver.rs"));
    println!("{printed}");
    assert_contains(&printed, &["ok"]);
}

#[test]
fn the_manuals_example_compiles() {
    let page = read(root().join("docs/add-on.md"));
    let example = page.split_once("```rust\nmod newer;\n").unwrap().1.split_once("```").unwrap().0;
    let bindings = text(add_on().extension("VK_KHR_unified_image_layouts"));
    let code = format!("#[allow(unused_imports)]{example}");
    Ash::published().check("rustc", &bindings, &code, "2021").success();
}
