//! Generates scanned bindings, or reuses those of the last run if they are certain to be the same.
//!
//! The generator reads the sources only by looking words up in them, and a run records those
//! lookups. As long as each has the same result, from the same generator with the same options and
//! registry, the output is the same, and the registry need not be read.

use super::near_names::Names;
use super::record::{self, checksum, checksum_of_files};
use super::{workspace, EditorFile};
use crate::error::{ErrorKind, OfKind, Result};
use crate::pipeline::{self, Content, Rendered, Selected};
use crate::registry::{Registry, Source};
use crate::side::scan::Words;
use crate::Builder;
use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// Returns the single file for `options`, which name something to scan, and its companion for the editor.
pub(crate) fn render_scanned(options: &Builder, out_dir: &Path) -> Result<(Rendered, EditorFile)> {
    let registry_files = options.registry.as_deref().map(Source::locate).transpose();
    let mut inputs = registry_files.of_kind(ErrorKind::Registry)?.unwrap_or_default();
    // Where the file goes does not change its text, and that path differs between build folders.
    let mut described = options.clone();
    described.out = None;
    let described = format!("{described:?}");
    let origin = origin(&described, &inputs);
    let words = pipeline::scan(options, &mut inputs)?.unwrap_or_default();

    // One script may generate several files.
    let name = checksum(described.as_bytes());
    let path = out_dir.join(format!("vk-bindgen-{}.cache", &name[..16]));
    let earlier = Run::load(&path).filter(|run| Some(&run.origin) == origin.as_ref());
    let (run, registry) = match earlier.and_then(|run| run.reused(&words, &path)) {
        Some(run) => (run, None),
        None => {
            let registry = pipeline::load(options, &mut Vec::new())?;
            let run = Run::new(options, &registry, &words, origin.clone().unwrap_or_default())?;
            (run.saved(&path), Some(registry))
        }
    };

    inputs.extend(run.spec_files());
    let mut warnings: Vec<String> = record::split(&run.warnings).map(str::to_owned).collect();
    warnings.extend(workspace::unscanned_users(&run.lookups, &run.with_guesses, &mut inputs));
    let editor = EditorFile {
        options: options.clone(),
        registry,
        origin: origin.map(|origin| origin + &run.spec_checksum),
        scanned: run.with_guesses,
    };
    Ok((
        Rendered { content: Content::File(run.text), summary: run.summary, warnings, inputs },
        editor,
    ))
}

/// Returns a checksum of the options and the registry. The cache is valid only while it matches.
fn origin(options: &str, registry_files: &[PathBuf]) -> Option<String> {
    let (version, registry) = (env!("CARGO_PKG_VERSION"), checksum_of_files(registry_files)?);
    Some(checksum(format!("{version} {options} {registry_files:?} {registry}").as_bytes()))
}

/// The cached result of a run. Each list stays one string, since most runs never read the longest.
struct Run {
    origin: String,
    spec_files: String,
    spec_checksum: String,
    /// The words that the generator looked for in the sources. One that ends in `*` is a prefix.
    lookups: String,
    /// The sources' words that affect the output. Removing one of them invalidates the cache.
    needed_words: String,
    other_words: String,
    summary: String,
    warnings: String,
    text: String,
    /// Like `text`, but also with the items that misspelt words may have meant.
    with_guesses: String,
}

impl Run {
    fn new(
        options: &Builder,
        registry: &Arc<Registry>,
        words: &Words,
        origin: String,
    ) -> Result<Self> {
        let selected = Selected::of_words(
            options,
            options.output_kind()?,
            Arc::clone(registry),
            Some(words.recording([])),
        )?;
        let rendered = selected.render(options)?;
        let mut lookups = take_lookups(&selected);

        let names = Names::new(lookups.iter().map(String::as_str));
        let (mut misspelt, mut meant) = (HashSet::new(), Vec::new());
        for word in words.unrecorded() {
            for name in names.near(word).into_iter().filter(|name| !words.has(name)) {
                misspelt.insert(word);
                meant.push(name);
            }
        }
        let (with_guesses, more_lookups) = render_with_guesses(options, selected, words, &meant)
            .unwrap_or_else(|| (rendered.content.root().to_owned(), HashSet::new()));
        lookups.extend(more_lookups);

        let prefixes = prefixes(lookups.iter().map(String::as_str));
        let (needed, others): (Vec<&str>, Vec<&str>) = words.unrecorded().partition(|&word| {
            lookups.contains(word) || misspelt.contains(word) || has_prefix(word, &prefixes)
        });
        Ok(Self {
            origin,
            spec_checksum: checksum_of_files(&rendered.inputs).unwrap_or_default(),
            spec_files: record::join(rendered.inputs.iter().map(|path| path.to_string_lossy())),
            needed_words: record::join_sorted(needed),
            other_words: record::join_sorted(others),
            lookups: record::join_sorted(lookups.iter().map(String::as_str)),
            summary: rendered.summary,
            warnings: record::join(rendered.warnings),
            text: rendered.content.root().to_owned(),
            with_guesses,
        })
    }

    /// Returns the cached run if its output is still right for sources with these words.
    fn reused(mut self, words: &Words, path: &Path) -> Option<Self> {
        let has_needed = record::split(&self.needed_words).all(|word| words.has(word));
        if !has_needed || checksum_of_files(&self.spec_files())? != self.spec_checksum {
            return None;
        }
        let known: HashSet<&str> =
            record::split(&self.needed_words).chain(record::split(&self.other_words)).collect();
        let new_words: Vec<&str> =
            words.unrecorded().filter(|word| !known.contains(word)).collect();
        if new_words.is_empty() {
            return Some(self);
        }
        let lookups: Vec<&str> = record::split(&self.lookups).collect();
        let (names, prefixes) =
            (Names::new(lookups.iter().copied()), prefixes(lookups.iter().copied()));
        let matters = |word: &&str| {
            names.has(word)
                || has_prefix(word, &prefixes)
                || names.near(word).iter().any(|name| !words.has(name))
        };
        if new_words.iter().any(matters) {
            return None;
        }
        self.other_words += &record::join_sorted(new_words);
        Some(self.saved(path))
    }

    fn spec_files(&self) -> Vec<PathBuf> {
        record::split(&self.spec_files).map(PathBuf::from).collect()
    }

    fn load(path: &Path) -> Option<Self> {
        let [origin, spec_files, spec_checksum, lookups, needed_words, other_words, summary, warnings, text, with_guesses] =
            record::load(path)?;
        Some(Self {
            origin,
            spec_files,
            spec_checksum,
            lookups,
            needed_words,
            other_words,
            summary,
            warnings,
            text,
            with_guesses,
        })
    }

    fn saved(self, path: &Path) -> Self {
        let Self {
            origin,
            spec_files,
            spec_checksum,
            lookups,
            needed_words,
            other_words,
            summary,
            warnings,
            text,
            with_guesses,
        } = &self;
        let fields = [
            origin,
            spec_files,
            spec_checksum,
            lookups,
            needed_words,
            other_words,
            summary,
            warnings,
            text,
            with_guesses,
        ];
        record::save(path, &fields.map(String::as_str));
        self
    }
}

fn take_lookups(selected: &Selected) -> HashSet<String> {
    selected.words.as_ref().map(Words::take_lookups).unwrap_or_default()
}

/// Renders as if the sources also had the names in `meant`. Returns the text and the words looked for.
///
/// A guess is not the program's fault, so it brings neither a warning nor an error.
fn render_with_guesses(
    options: &Builder,
    exact: Selected,
    words: &Words,
    meant: &[&str],
) -> Option<(String, HashSet<String>)> {
    let words = (!meant.is_empty()).then(|| words.recording(meant.iter().copied()))?;
    let wider = Selected::of_words(options, exact.kind, exact.registry, Some(words)).ok()?;
    let text = wider.render(options).ok()?.content.root().to_owned();
    Some((text, take_lookups(&wider)))
}

fn prefixes<'a>(lookups: impl Iterator<Item = &'a str>) -> Vec<&'a str> {
    lookups.filter_map(|lookup| lookup.strip_suffix('*')).collect()
}

fn has_prefix(word: &str, prefixes: &[&str]) -> bool {
    prefixes.iter().any(|prefix| word.starts_with(prefix))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn words(source: &str) -> Words {
        let mut words = Words::default();
        words.add_source(source);
        words
    }

    #[test]
    fn a_run_is_reused_exactly_when_an_edit_changes_no_lookup() {
        let folder = tempfile::tempdir().unwrap();
        let (path, options) = (folder.path().join("cache"), crate::builder().no_docs());
        let program = "let mine = vk::Viewport::default().width(1.0); vk::Format::R8G8B8A8_UNROM";
        let registry = pipeline::load(&options, &mut Vec::new()).unwrap();
        let first =
            Run::new(&options, &registry, &words(program), String::new()).unwrap().saved(&path);
        assert!(first.with_guesses.contains("const R8G8B8A8_UNORM"));
        assert!(!first.text.contains("const R8G8B8A8_UNORM"));
        for (from, to, is_reused) in [
            ("1.0", "2.0", true),
            ("mine", "yours /* vk::Rect2D */", true),
            ("width", "height", false),
            ("1.0", "vk::Rect2D", false),
            ("1.0", "heigth", false),
            ("1.0", "DeviceFnV1_1", false),
            (".width(1.0)", "", false),
            ("R8G8B8A8_UNROM", "", false),
        ] {
            let edited = words(&program.replace(from, to));
            assert_eq!(
                Run::load(&path).unwrap().reused(&edited, &path).is_some(),
                is_reused,
                "{to}"
            );
            if is_reused {
                let fresh = Run::new(&options, &registry, &edited, String::new()).unwrap();
                assert!(fresh.text == first.text && fresh.with_guesses == first.with_guesses);
            }
        }
    }
}
