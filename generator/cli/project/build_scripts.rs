//! Predicts the code that a package's build script will generate, without running the script.

use crate::error::Result;
use crate::registry::Registry;
use crate::select::{self, Request};
use crate::side::config::parse_version;
use crate::side::scan::Words;
use crate::util::text::{self, Legacy};
use crate::{Builder, Compat};
use std::collections::BTreeSet;
use std::path::Path;

/// The code that a build script writes, as far as it uses ash.
pub(super) enum Generated {
    Nothing,
    AddOn(String),
    /// The code cannot be predicted, so it may use any extension.
    Unknown,
}

/// Returns what the build script at `path` writes.
///
/// Two kinds of script write code that uses ash: one that makes an add-on, and one that reads a
/// `vk.xml` itself, as vulkano's does.
pub(super) fn output(path: &Path, registry: &Registry) -> Result<Generated> {
    let (script, mut script_words) = (text::read(path, Legacy::Western)?, Words::default());
    script_words.add_source(&script);
    Ok(if script_words.has("add_to") {
        let add_on = add_on_options(&script, &script_words, registry).map(Builder::generate);
        add_on
            .and_then(Result::ok)
            .map_or(Generated::Unknown, |it| Generated::AddOn(it.to_string()))
    } else if path.with_file_name("vk.xml").is_file() && !script_words.has("vk_bindgen") {
        Generated::Unknown
    } else {
        Generated::Nothing
    })
}

/// Returns options that select at least what the script selects, or `None` if its text does not
/// show that.
fn add_on_options(script: &str, words: &Words, registry: &Registry) -> Option<Builder> {
    let has = |method| words.has(method);
    if has("scan") || has("registry") || !has("extension") && !has("api_version") {
        return None;
    }
    let mut options = crate::builder().add_to(Compat::Ash038).no_docs().cargo_directives(false);
    if has("api_version") {
        let (arguments, _) = script.split_once(".api_version(")?.1.split_once(')')?;
        let (major, minor) = parse_version(&arguments.replace(',', ".").replace(' ', ""))?;
        options = options.api_version(major, minor);
    }
    if has("extension") {
        let names: Vec<&str> = strings(script).filter(|name| selects(registry, name)).collect();
        if names.is_empty() {
            return None;
        }
        options = options.extension(names.join(","));
    }
    Some(options)
}

/// Returns what could be a name or a pattern in one of the script's strings, which may be comma lists.
fn strings(script: &str) -> impl Iterator<Item = &str> {
    let is_in_name = |it: char| it.is_ascii_alphanumeric() || "_:*".contains(it);
    let entries = script.split(['"', ',']).map(|entry| entry.trim_start_matches('\\').trim());
    entries.filter(move |entry| !entry.is_empty() && entry.chars().all(is_in_name))
}

/// Returns whether `--extension` accepts this name or pattern.
fn selects(registry: &Registry, name: &str) -> bool {
    let request = Request { extensions: BTreeSet::from([name.to_owned()]), ..Request::default() };
    select::select(registry, &request, None, &|_| true).is_ok()
}
