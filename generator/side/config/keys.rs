//! The keys of `vk-bindgen.toml`, and the option that each one sets.

use super::Config;
use crate::error::{excerpt, Error, Result};
use crate::util::suggest::did_you_mean;
use crate::Builder;
use std::path::PathBuf;
use toml_edit::{Item, Value};

/// Where cargo gets vk-bindgen from.
#[derive(Clone)]
pub(crate) enum BuildSource {
    /// The path as written. A relative one starts at the folder of `vk-bindgen.toml`.
    Path(PathBuf),
    Git(String),
}

impl BuildSource {
    pub fn is_url(text: &str) -> bool {
        text.contains("://")
    }
}

/// The type of a key's value, with the builder method that takes it.
enum Key {
    Text(fn(Builder, String) -> Builder),
    Texts(fn(Builder, String) -> Builder),
    Path(fn(Builder, PathBuf) -> Builder),
    Paths(fn(Builder, PathBuf) -> Builder),
    Flag(fn(Builder) -> Builder),
    ApiVersion,
    ForeignTypes,
    BuildScript,
}

const KEYS: &[(&str, Key)] = &[
    ("registry", Key::Path(Builder::registry)),
    ("spec", Key::Path(Builder::spec)),
    ("api", Key::Text(Builder::api)),
    ("api-version", Key::ApiVersion),
    ("extension", Key::Texts(Builder::extension)),
    ("exclude", Key::Texts(Builder::exclude)),
    ("scan", Key::Paths(Builder::scan)),
    ("foreign-type", Key::ForeignTypes),
    ("out", Key::Path(Builder::out)),
    ("crate", Key::Path(Builder::crate_dir)),
    ("crate-name", Key::Text(Builder::crate_name)),
    ("crate-version", Key::Text(Builder::crate_version)),
    ("crate-repository", Key::Text(Builder::crate_repository)),
    ("crate-author", Key::Texts(Builder::crate_author)),
    ("loader", Key::Text(Builder::loader)),
    ("compat", Key::Text(Builder::compat)),
    ("add-to", Key::Text(Builder::add_to)),
    ("with", Key::Texts(Builder::with)),
    ("no-docs", Key::Flag(Builder::no_docs)),
    ("build-script", Key::BuildScript),
];

/// Sets the option that `name` stands for, and checks its value as far as that needs no registry.
pub(super) fn apply(config: &mut Config, name: &str, item: &Item) -> Result<()> {
    let (_, key) = KEYS.iter().find(|(known, _)| *known == name).ok_or_else(|| unknown(name))?;
    let expected = |what: &str| Error::new(format!("`{name}` must be {what}"));
    let text = || item.as_str().map(str::to_owned).ok_or_else(|| expected("a string"));
    let texts = || {
        let texts = entries(item).into_iter().map(|entry| entry.as_str().map(str::to_owned));
        let texts = texts.collect::<Option<Vec<String>>>().filter(|_| item.is_value());
        texts.ok_or_else(|| expected("an array of strings"))
    };
    let folder = config.folder().to_owned();
    let path = |text: String| folder.join(text);

    let options = std::mem::take(&mut config.options);
    config.options = match key {
        Key::Text(set) => set(options, text()?),
        Key::Texts(add) => texts()?.into_iter().fold(options, add),
        Key::Path(set) => set(options, path(text()?)),
        Key::Paths(add) => texts()?.into_iter().map(path).fold(options, add),
        Key::Flag(set) => match item.as_bool().ok_or_else(|| expected("true or false"))? {
            true => set(options),
            false => options,
        },
        Key::ApiVersion => {
            let version = item.as_str().and_then(parse_version);
            let (major, minor) = version.ok_or_else(|| expected("a string such as \"1.3\""))?;
            options.api_version(major, minor)
        }
        Key::ForeignTypes => texts()?.iter().try_fold(options, |options, entry| {
            let pair = entry.split_once('=');
            let (c_name, rust) = pair.ok_or_else(|| expected("like [\"my_id_t=u32\"]"))?;
            Ok(options.foreign_type(c_name.trim(), rust.trim()))
        })?,
        Key::BuildScript => {
            config.build_script = Some(match text()? {
                url if BuildSource::is_url(&url) => BuildSource::Git(url),
                folder => BuildSource::Path(folder.into()),
            });
            options
        }
    };
    check(&config.options)
}

/// Returns the entries of an array. A lone value counts as an array of one.
pub(super) fn entries(item: &Item) -> Vec<&Value> {
    match item.as_array() {
        Some(array) => array.iter().collect(),
        None => item.as_value().into_iter().collect(),
    }
}

fn check(options: &Builder) -> Result<()> {
    options.chosen_api()?;
    options.chosen_loader()?;
    options.chosen_compat()?;
    options.profile()?;
    options.chosen_parts()?;
    options.package.check()
}

fn unknown(name: &str) -> Error {
    let names = || KEYS.iter().map(|&(name, _)| name);
    let advice = match did_you_mean(name, names()) {
        near if near.is_empty() => format!("; the keys are {}", Vec::from_iter(names()).join(", ")),
        near => near,
    };
    Error::new(format!("unknown key `{}`{advice}", excerpt(name)))
}

/// Parses `1.3`, `v1.3`, `Vulkan 1.3` or `VK_API_VERSION_1_3`. A third number is ignored.
pub(crate) fn parse_version(text: &str) -> Option<(u32, u32)> {
    let text = text.to_ascii_lowercase();
    let prefixes = ["vk_api_version_", "vk_version_", "vulkan", "v"];
    let numbers = prefixes.iter().find_map(|prefix| text.strip_prefix(prefix)).unwrap_or(&text);
    let numbers: Option<Vec<u32>> =
        numbers.trim().split(['.', '_']).map(|part| part.parse().ok()).collect();
    match numbers.as_deref() {
        Some(&[major, minor] | &[major, minor, _]) => Some((major, minor)),
        _ => None,
    }
}
