//! The editor sees the whole selection, and the compiler only what is used.

use crate::language_server::{url, Server};
use crate::project::{Project, SCAN};
use crate::support::{assert_contains, assert_lacks, cargo, read, write};
use serde_json::{json, Value};

const PROGRAM: &str = "unsafe {
    let entry = Entry::load().unwrap();
    let instance = entry.create_instance(&vk::InstanceCreateInfo::default(), None).unwrap();
    let _ = vk::Format::R8_UNORM;
    instance.destroy_instance(None);
}";

#[test]
#[ignore = "needs rust-analyzer and Rust's sources"]
fn rust_analyzer_offers_the_whole_selection() {
    let project = Project::new("in-editor", SCAN);
    project.write_main(PROGRAM);
    assert_lacks(&project.bindings(), &["fn create_device(", "const ASTC_4X4_SRGB_BLOCK"]);

    // The edit is not saved, so the build script does not hear of it.
    let main = project.path().join("src/main.rs");
    let text = read(&main).replace("let _ =", "let _: vk::SamplerCreateInfo; let _ =");
    let mut server = Server::start(&cargo(project.path()));
    let document = json!({"uri": url(&main), "languageId": "rust", "version": 1, "text": text});
    server.notify("textDocument/didOpen", json!({"textDocument": document}));
    let mut ask = |question: &str, after: &str| {
        let before = &text[..text.find(after).unwrap() + after.len()];
        let (line, character) = (before.lines().count() - 1, before.lines().last().unwrap().len());
        let place = json!({"textDocument": {"uri": url(&main)}, "position": {"line": line, "character": character}});
        server.request(&format!("textDocument/{question}"), place)
    };
    let names = |answer: Value| -> Vec<String> {
        let items = answer["items"].as_array().unwrap().iter();
        items.map(|item| item["filterText"].as_str().unwrap().to_owned()).collect()
    };

    let formats = names(ask("completion", "vk::Format::"));
    assert!(formats.len() > 300, "{formats:?}");
    assert_contains(&formats.join(" "), &["ASTC_4X4_SRGB_BLOCK"]);
    let methods = names(ask("completion", "    instance."));
    assert_contains(&methods.join(" "), &["create_device", "get_physical_device_features2"]);
    assert_contains(&ask("hover", "vk::SamplerCr").to_string(), &["VkSamplerCreateInfo"]);

    let definition = &ask("definition", "vk::SamplerCr")[0];
    let file = read(definition["uri"].as_str().unwrap().strip_prefix("file://").unwrap());
    let line = file.lines().nth(definition["range"]["start"]["line"].as_u64().unwrap() as usize);
    assert_contains(line.unwrap(), &["pub struct SamplerCreateInfo"]);
}

#[test]
#[ignore = "compiles the generator"]
fn the_editors_file_is_written_once_and_keeps_to_the_options() {
    let options = ".scan(\"src\").api_version(1, 2).exclude(\"VK_NV_*\").no_docs()";
    let project = Project::new("written-once", options);
    project.write_main("let _ = vk::Viewport::default();");
    let whole = project.out_dir().join("vulkan.editor.rs");
    let text = read(&whole);
    assert_contains(&text, &["pub mod swapchain", "fn cmd_draw_indirect_count(", "fn read_spv"]);
    assert_lacks(&text, &["pub mod nv {", "struct DeviceFnV1_3"]);

    // Were it generated again, it would be repaired.
    let time = whole.metadata().unwrap().modified().unwrap();
    write(&whole, text.replace("read_spv", "READ_SPV"));
    std::fs::File::options().write(true).open(&whole).unwrap().set_modified(time).unwrap();
    project.write_main("let _ = vk::Rect2D::default();");
    assert_contains(&project.bindings(), &["struct Rect2D"]);
    assert_contains(&read(&whole), &["READ_SPV"]);

    write(&whole, "damaged");
    project.write_main("let _ = vk::Viewport::default();");
    project.check().success();
    assert!(read(&whole) == text);
}
