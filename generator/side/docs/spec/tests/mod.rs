//! Tests on AsciiDoc written for them, and in `corpus` on the real specification.

mod corpus;
mod loading;
mod rendering;

use super::{ItemText, Links, Spec};
use crate::error::Result;
use std::fs;
use std::path::PathBuf;
use std::sync::atomic::{AtomicUsize, Ordering};

/// Knows `VkGate` and its member `hingeCount`.
struct GateLinks;

impl Links for GateLinks {
    fn item(&self, c_name: &str) -> Option<String> {
        (c_name == "VkGate").then(|| "[`Gate`]".to_owned())
    }

    fn member(&self, owner: &str, member: &str) -> Option<String> {
        ((owner, member) == ("VkGate", "hingeCount")).then(|| "`hinge_count`".to_owned())
    }
}

/// A temporary folder whose subfolder `spec` is a checkout.
struct Scratch(PathBuf);

impl Scratch {
    fn new(files: &[(&str, &str)]) -> Self {
        static COUNT: AtomicUsize = AtomicUsize::new(0);
        let number = COUNT.fetch_add(1, Ordering::Relaxed);
        let name = format!("vk-bindgen-spec-{}-{number}", std::process::id());
        let scratch = Self(std::env::temp_dir().join(name));
        for (path, text) in files {
            let path = scratch.dir().join(path);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, text).unwrap();
        }
        scratch
    }

    fn dir(&self) -> PathBuf {
        self.0.join("spec")
    }

    fn load(&self) -> Result<Spec> {
        Spec::load(&self.dir(), &["VK_A", "VK_B"].into())
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        let _ = fs::remove_dir_all(&self.0);
    }
}

fn gate_block(body: &str) -> String {
    format!("[open,refpage='VkGate',desc='A gate',type='structs']\n--\n{body}\n--\n")
}

fn gate(body: &str, members: &[&str]) -> ItemText {
    let spec = Scratch::new(&[("chapters/gate.adoc", &gate_block(body))]).load().unwrap();
    spec.item("VkGate", members, &GateLinks).unwrap()
}

fn description(body: &str) -> String {
    gate(body, &[]).description
}
