//! Writes choices into `vk-bindgen.toml`.

use super::paths;
use super::toml_file::{append, TomlFile};
use crate::error::Result;
use crate::output::quoted;
use crate::side::config::{BuildSource, Config};
use crate::{Api, Builder};
use std::path::Path;
use toml_edit::Value;

/// Returns the options of a new project, before its flags are added.
pub(super) fn new(
    path: &Path,
    crate_dir: &Path,
    is_standalone: bool,
    (major, minor): (u32, u32),
) -> Result<Config> {
    let crate_dir = paths::for_toml(crate_dir, path.parent().unwrap_or(Path::new("")));
    let compat = if is_standalone { "" } else { "compat = \"ash-0.38\"\n" };
    let text = format!(
        "# The Vulkan bindings of this project. After a change, run `vk-bindgen update`.\n\
         # The keys are the flags of `vk-bindgen generate`.\n\
         crate = {}\n{compat}api = \"vulkan\"\napi-version = \"{major}.{minor}\"\nwith = []\n\n\
         # `update` adds the extensions that come into use, and never removes one.\n\
         extension = [\n]\n",
        quoted(&crate_dir)
    );
    Config::parse(path, text)
}

/// Returns `config` with the flags of `init` in it. They add to its lists, and replace its other values.
pub(super) fn with_flags(
    config: &Config,
    flags: &Builder,
    build_script: Option<&str>,
) -> Result<Config> {
    let mut file = TomlFile::parse(&config.path, &config.text)?;
    let spell = |path: &Path| {
        let is_outside = !paths::absolute(path).starts_with(paths::absolute(config.folder()));
        if path.is_absolute() && is_outside {
            path.to_string_lossy().into_owned()
        } else {
            paths::for_toml(path, config.folder())
        }
    };
    let source = |text: &str| {
        if BuildSource::is_url(text) {
            text.to_owned()
        } else {
            spell(Path::new(text))
        }
    };
    let version = flags.request.api_version.map(|(major, minor)| format!("{major}.{minor}"));
    let api = flags.chosen_api()?;
    let values: [(&str, Option<Value>); 6] = [
        ("api", (api != Api::Vulkan).then(|| api.name().into())),
        ("api-version", version.map(Value::from)),
        ("registry", flags.registry.as_deref().map(|path| spell(path).into())),
        ("spec", flags.spec.as_deref().map(|path| spell(path).into())),
        ("no-docs", flags.no_docs.then(|| true.into())),
        ("build-script", build_script.map(|text| source(text).into())),
    ];
    for (key, mut value) in values.into_iter().filter_map(|(key, value)| Some((key, value?))) {
        if let Some(old) = file.document.get(key).and_then(|old| old.as_value()) {
            *value.decor_mut() = old.decor().clone();
        }
        file.document[key] = toml_edit::Item::Value(value);
    }

    // A scan that left out the rest of the workspace or its dependencies would break them.
    let workspace = (!flags.scanned.is_empty()).then(|| "Cargo.toml".to_owned());
    let foreign_types = flags.foreign_types.iter().map(|(name, rust)| format!("{name}={rust}"));
    let lists: [(&str, Vec<String>); 5] = [
        ("with", flags.chosen_parts()?.iter().map(|part| part.name().to_owned()).collect()),
        ("extension", flags.request.extensions.iter().cloned().collect()),
        ("exclude", flags.request.excluded.iter().cloned().collect()),
        (
            "scan",
            workspace.into_iter().chain(flags.scanned.iter().map(|path| spell(path))).collect(),
        ),
        ("foreign-type", foreign_types.collect()),
    ];
    for (key, entries) in lists {
        entries.iter().for_each(|entry| append(file.document.as_table_mut(), key, entry));
    }
    Config::parse(&config.path, file.text())
}

/// Returns `config` with more extensions.
pub(super) fn with_extensions(config: &Config, names: &[&str]) -> Result<Config> {
    let mut file = TomlFile::parse(&config.path, &config.text)?;
    names.iter().for_each(|name| append(file.document.as_table_mut(), "extension", name));
    Config::parse(&config.path, file.text())
}
