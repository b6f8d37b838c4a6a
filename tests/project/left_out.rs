//! What the compiler says about a name that the project's selection leaves out.

use crate::project::{Project, ASH};
use crate::support::{assert_contains, assert_lacks};

const UPDATE: &str = "run `vk-bindgen update`";

#[test]
#[ignore = "compiles the bindings for Vulkan 1.0"]
fn each_kind_of_name_gets_its_cure_and_a_value_needs_none() {
    let project = Project::new(ASH, "");
    project.run("init --no-docs --api-version 1.0 --exclude VK_NV_ray_tracing").success();
    let check = |code: &str| {
        project.write("src/lib.rs", code);
        project.cargo("check")
    };
    for (path, advice) in [
        ("nv::mesh_shader::NAME", format!("VK_NV_mesh_shader: {UPDATE}")),
        ("vk::DrawMeshTasksIndirectCommandNV", format!("VK_NV_mesh_shader: {UPDATE}")),
        ("vk::PFN_vkCmdDrawMeshTasksEXT", format!("VK_EXT_mesh_shader: {UPDATE}")),
        ("vk::KHR_SWAPCHAIN_NAME", format!("VK_KHR_swapchain: {UPDATE}")),
        ("vk::ExtendsPresentInfoKHR", format!("VK_KHR_swapchain: {UPDATE}")),
        ("vk::native::StdVideoH264SpsFlags", format!("vulkan_video_codec_h264std: {UPDATE}")),
        ("vk::RenderingInfo", "Vulkan 1.3: raise `api-version` in vk-bindgen.toml".to_owned()),
        ("nv::ray_tracing", "VK_NV_ray_tracing: take it out of `exclude`".to_owned()),
    ] {
        assert_contains(&check(&format!("pub use ash::{path};")).stderr, &[&advice]);
    }

    let values = check(
        "use ash::vk;
        pub const LAYOUT: vk::ImageLayout = vk::ImageLayout::PRESENT_SRC_KHR;
        pub const STAGE: vk::ShaderStageFlags = vk::ShaderStageFlags::MESH_EXT;",
    );
    assert_lacks(&values.stderr, &["warning"]);
    values.success();
}
