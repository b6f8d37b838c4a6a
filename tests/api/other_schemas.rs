//! What must follow from the registry's text, shown by changing that text.

use crate::support::{assert_contains, check, read, root, scratch, write};
use crate::{cli, registry};

fn registry_with(old: &str, new: &str) -> tempfile::TempDir {
    assert_contains(&registry::TEXT, &[old]);
    let folder = scratch();
    write(folder.path().join("vk.xml"), registry::TEXT.replace(old, new));
    write(folder.path().join("video.xml"), read(root().join("video.xml")));
    folder
}

#[test]
fn a_dependency_may_be_spelt_requires() {
    let folder = registry_with(r#" depends="VK_KHR_surface" "#, r#" requires="VK_KHR_surface" "#);
    let list = cli!("list", "--registry", folder.path(), "--extension", "VK_KHR_swapchain");
    assert_contains(&list.success(), &["VK_KHR_surface"]);
}

#[test]
fn a_vendor_tag_is_whatever_the_registry_lists() {
    let folder = registry_with("AMD", "ZORP");
    let name = "VK_ZORP_rasterization_order";
    let bindings = cli!("generate", "--registry", folder.path(), "--extension", name).success();
    let code =
        "const _: () = assert!(bindings::vk::RasterizationOrderZORP::RELAXED.as_raw() == 1);";
    check(&bindings, code, "2021").success();
}
