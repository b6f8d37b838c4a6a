//! A user's package with a build script, in a scratch folder.

use crate::support::{cargo, read, root, scratch, write, Run};
use std::path::{Path, PathBuf};

pub const SCAN: &str = ".scan(\"src\").loader(vk_bindgen::Loader::Dynamic)";
pub const INCLUDE: &str =
    "pub mod vulkan {\n    include!(concat!(env!(\"OUT_DIR\"), \"/vulkan.rs\"));\n}\n";

pub struct Project(tempfile::TempDir);

impl Project {
    /// Packages share a build folder, so each needs a `name` of its own.
    pub fn new(name: &str, options: &str) -> Self {
        let project = Self(scratch());
        project.write("Cargo.toml", manifest(name, root()) + "[workspace]\n");
        project.write("build.rs", build_script(options));
        project
    }

    pub fn path(&self) -> &Path {
        self.0.path()
    }

    pub fn write(&self, name: &str, text: impl AsRef<[u8]>) -> PathBuf {
        write(self.path().join(name), text)
    }

    pub fn write_main(&self, body: &str) {
        self.write("src/main.rs", format!("{INCLUDE}use vulkan::*;\nfn main() {{\n{body}\n}}\n"));
    }

    pub fn check(&self) -> Run {
        Run::of(cargo(self.path()).arg("check"))
    }

    /// Checks the package, and returns cargo's report of what the build script said.
    pub fn script_report(&self, variables: &[(&str, &str)]) -> serde_json::Value {
        let mut command = cargo(self.path());
        command.args(["check", "--message-format=json"]).envs(variables.iter().copied());
        let messages = Run::of(&mut command).success();
        let mut messages = messages.lines().map(|line| serde_json::from_str(line).unwrap());
        let is_own = |message: &serde_json::Value| {
            let folder = self.path().file_name().unwrap().to_str().unwrap();
            message["reason"] == "build-script-executed"
                && message["package_id"].as_str().unwrap().contains(folder)
        };
        messages.find(is_own).unwrap()
    }

    pub fn out_dir(&self) -> PathBuf {
        self.script_report(&[])["out_dir"].as_str().unwrap().into()
    }

    pub fn bindings(&self) -> String {
        read(self.out_dir().join("vulkan.rs"))
    }
}

pub fn manifest(name: &str, generator: &Path) -> String {
    format!(
        "[package]\nname = \"{name}\"\nversion = \"0.0.0\"\nedition = \"2021\"\n\
         [dependencies]\nlibloading = \"0.8\"\n\
         [build-dependencies]\nvk-bindgen = {{ path = '{}', default-features = false }}\n",
        generator.display()
    )
}

pub fn build_script(options: &str) -> String {
    format!(
        "fn main() -> Result<(), Box<dyn std::error::Error>> {{\n\
             let out = std::path::PathBuf::from(std::env::var(\"OUT_DIR\")?).join(\"vulkan.rs\");\n\
             Ok(vk_bindgen::builder(){options}.generate()?.write_to_file(out)?)\n\
         }}\n"
    )
}
