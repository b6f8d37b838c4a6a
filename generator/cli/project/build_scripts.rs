//! Tells what the code that a package's build script generates will need, before it exists.

use crate::error::Result;
use crate::registry::{ProviderId, Registry};
use crate::select::{self, Request};
use crate::side::scan::Words;
use crate::util::text::{self, Legacy};
use std::collections::BTreeSet;
use std::path::Path;

/// The extensions that generated code needs.
pub(super) enum Generated {
    Extensions(BTreeSet<ProviderId>),
    /// They cannot be told, so any may be needed.
    Everything,
}

/// Returns what the build script at `path` needs. `words` are those of the package's other sources.
///
/// Two kinds of script write code that uses ash: one that makes an add-on, and one that reads a
/// `vk.xml` itself, as vulkano's does.
pub(super) fn needs(path: &Path, words: &Words, registry: &Registry) -> Result<Option<Generated>> {
    if !words.has("OUT_DIR") {
        return Ok(None);
    }
    let script = text::read(path, Legacy::Western)?;
    let mut script_words = Words::default();
    script_words.add_source(&script);
    if !script_words.has("add_to") {
        let has_registry = path.with_file_name("vk.xml").is_file();
        return Ok(
            (has_registry && !script_words.has("vk_bindgen")).then_some(Generated::Everything)
        );
    }
    let extensions: BTreeSet<ProviderId> =
        strings(&script).flat_map(|names| selected_by(registry, names)).collect();
    let is_told = script_words.has("extension")
        && !extensions.is_empty()
        && !["scan", "api_version"].iter().any(|method| script_words.has(method));
    Ok(Some(if is_told { Generated::Extensions(extensions) } else { Generated::Everything }))
}

/// Returns the entries of the comma lists between the script's quotes.
fn strings(script: &str) -> impl Iterator<Item = &str> {
    let is_in_name = |it: char| it.is_ascii_alphanumeric() || "_:*".contains(it);
    let entries = script.split(['"', ',']).map(str::trim);
    entries.filter(move |entry| !entry.is_empty() && entry.chars().all(is_in_name))
}

/// Returns the extensions that `--extension` selects for this name or pattern, and those they depend on.
fn selected_by(registry: &Registry, name: &str) -> Vec<ProviderId> {
    let request = Request { extensions: BTreeSet::from([name.to_owned()]), ..Request::default() };
    let selection = select::select(registry, &request, None, &|_| true);
    selection.map(|selection| selection.extensions.into_keys().collect()).unwrap_or_default()
}
