//! The three files of a crate that is generated at build time.

use super::paths;
use super::toml_file::TomlFile;
use crate::error::{Error, Result};
use crate::output::Files;
use crate::side::config::{BuildSource, Config};
use std::path::Path;
use toml_edit::{Array, InlineTable};

/// Returns a manifest, a `build.rs` and a `lib.rs` for `dir`, which build the same crate as `whole`.
pub(super) fn files(
    config: &Config,
    source: &BuildSource,
    dir: &Path,
    whole: &Files,
) -> Result<Files> {
    let root = &whole["src/lib.rs"];
    let mark = root.lines().next().unwrap_or_default();
    let attributes: String =
        root.split_inclusive('\n').filter(|line| line.starts_with("#![")).collect();
    let library = format!(
        "{mark}\n//! Vulkan bindings, generated at build time from `vk-bindgen.toml`.\n{attributes}\n\
         include!(concat!(env!(\"OUT_DIR\"), \"/src/lib.rs\"));\n"
    );
    let script = format!(
        "{mark}\n\nfn main() -> vk_bindgen::Result<()> {{\n    vk_bindgen::build_from_config({:?})\n}}\n",
        paths::for_toml(&config.path, dir)
    );
    let mut manifest = TomlFile::parse(&dir.join("Cargo.toml"), &whole["Cargo.toml"])?;
    manifest.table(&["package"])?.remove("readme");
    let generator = toml_edit::value(dependency(config, source, dir)?);
    manifest.table(&["build-dependencies"])?.insert("vk-bindgen", generator);
    let files = [("Cargo.toml", manifest.text()), ("build.rs", script), ("src/lib.rs", library)];
    Ok(files.into_iter().map(|(name, text)| (name.to_owned(), text)).collect())
}

fn dependency(config: &Config, source: &BuildSource, dir: &Path) -> Result<InlineTable> {
    let (key, location) = match source {
        BuildSource::Git(url) => ("git", url.clone()),
        BuildSource::Path(path) if !config.folder().join(path).join("Cargo.toml").is_file() => {
            let message = "`build-script` must be a git URL or vk-bindgen's folder, and this has no Cargo.toml";
            return Err(Error::new(message).in_file(config.folder().join(path).display()));
        }
        // An absolute path stays absolute, so that it still works after the project is moved.
        BuildSource::Path(path) if path.is_absolute() => ("path", path.to_string_lossy().into()),
        BuildSource::Path(path) => ("path", paths::for_toml(&config.folder().join(path), dir)),
    };
    let options = &config.options;
    let features = [
        Some("config"),
        options.registry.as_ref().map(|_| "code-pages"),
        options.spec.as_ref().map(|_| "spec"),
    ];
    let mut dependency = InlineTable::from_iter([(key, location)]);
    dependency.insert("default-features", false.into());
    dependency.insert("features", Array::from_iter(features.into_iter().flatten()).into());
    Ok(dependency)
}
