//! The files of a Vulkan-Docs checkout. Nothing outside it is ever read.

use crate::error::{Error, Result};
use crate::util::text::{self, Legacy};
use std::collections::{BTreeMap, HashMap, HashSet};
use std::fs;
use std::ops::Range;
use std::path::{Component, Path, PathBuf};
use std::rc::Rc;

/// The suffix changed from `txt` to `adoc` in release 1.3.226.
const SUFFIXES: [&str; 2] = ["adoc", "txt"];

/// One AsciiDoc file.
pub(super) struct Source {
    /// The path inside the checkout, with links resolved.
    pub relative: PathBuf,
    /// The path as messages show it.
    pub shown: PathBuf,
    pub text: String,
    tags: HashMap<String, Vec<Region>>,
}

/// A run of whole lines in a [`Source`].
#[derive(Clone)]
pub(super) struct Region {
    pub bytes: Range<usize>,
    pub first_line: u32,
}

impl Source {
    pub fn whole(&self) -> Region {
        Region { bytes: 0..self.text.len(), first_line: 1 }
    }

    /// Returns the regions between `// tag::NAME[]` and `// end::NAME[]`.
    pub fn tagged(&self, name: &str) -> &[Region] {
        self.tags.get(name).map_or(&[], Vec::as_slice)
    }
}

fn find_tags(text: &str) -> HashMap<String, Vec<Region>> {
    let mut tags: HashMap<String, Vec<Region>> = HashMap::new();
    if !text.contains("tag::") {
        return tags;
    }
    let mut open = HashMap::new();
    let mut offset = 0;
    for (line, number) in text.split_inclusive('\n').zip(1..) {
        let marker = line.strip_prefix("//").and_then(|rest| rest.trim().strip_suffix("[]"));
        match marker.and_then(|marker| marker.split_once("::")) {
            Some(("tag", name)) => {
                open.insert(name, (offset + line.len(), number + 1));
            }
            Some(("end", name)) => {
                if let Some((start, first_line)) = open.remove(name) {
                    let region = Region { bytes: start..offset, first_line };
                    tags.entry(name.to_owned()).or_default().push(region);
                }
            }
            _ => {}
        }
        offset += line.len();
    }
    tags
}

/// A checkout, and the files read from it so far.
pub(super) struct Checkout {
    given: PathBuf,
    root: PathBuf,
    /// The file for each path that was asked for, or `None` if there is no such file.
    sources: HashMap<PathBuf, Option<Rc<Source>>>,
}

impl Checkout {
    pub fn open(dir: &Path) -> Result<Self> {
        let root = dir.canonicalize().map_err(|cause| Error::io("open the folder", dir, &cause))?;
        if root.extension().is_some_and(|extension| extension == "json") {
            let message = "documentation needs a Vulkan-Docs checkout; only `vk-bindgen info` reads a validusage.json";
            return Err(Error::new(message).in_file(dir.display()));
        }
        if !root.join("chapters").is_dir() && !root.join("appendices").is_dir() {
            let message =
                "this is not a Vulkan-Docs checkout: it has no `chapters` or `appendices`";
            return Err(Error::new(message).in_file(dir.display()));
        }
        Ok(Self { given: dir.to_owned(), root, sources: HashMap::new() })
    }

    /// Reads a file of the checkout, or returns `None` if it does not exist.
    pub fn source(&mut self, path: &Path) -> Result<Option<Rc<Source>>> {
        if let Some(known) = self.sources.get(path) {
            return Ok(known.clone());
        }
        let source = match self.locate(path)? {
            Some(real) if real != path => self.source(&real)?,
            // Reading a pipe or a device might never end.
            Some(relative) if self.root.join(&relative).is_file() => {
                let shown = self.given.join(&relative);
                let text = text::read(&shown, Legacy::Refuse)?;
                Some(Rc::new(Source { relative, shown, tags: find_tags(&text), text }))
            }
            _ => None,
        };
        self.sources.insert(path.to_owned(), source.clone());
        Ok(source)
    }

    /// Resolves `..` and links, and fails if either leads outside.
    fn locate(&self, path: &Path) -> Result<Option<PathBuf>> {
        let outside = || {
            let shown = crate::error::excerpt(&path.to_string_lossy());
            Error::new(format!("`{shown}` leads outside the specification's folder"))
        };
        let mut inside = PathBuf::new();
        for component in path.components() {
            match component {
                Component::Normal(name) => inside.push(name),
                Component::CurDir => {}
                Component::ParentDir if inside.pop() => {}
                _ => return Err(outside()),
            }
        }
        let Ok(real) = self.root.join(inside).canonicalize() else { return Ok(None) };
        real.strip_prefix(&self.root).map(|real| Some(real.to_owned())).map_err(|_| outside())
    }

    /// Returns the file that defines the attributes, then the chapters and appendices. Included
    /// files come last, so that each is first read in its context.
    pub fn documents(&mut self) -> Result<Vec<Rc<Source>>> {
        let mut paths = Vec::from(SUFFIXES.map(|end| format!("config/attribs.{end}").into()));
        for folder in ["chapters", "appendices"] {
            let found = self.locate(Path::new(folder));
            if let Some(folder) = found.map_err(|error| error.in_file(self.given.display()))? {
                self.list(&folder, &mut paths)?;
            }
        }
        let mut documents = Vec::new();
        for path in paths {
            let found = self.source(&path);
            documents.extend(found.map_err(|e| e.in_file(self.given.join(&path).display()))?);
        }
        if documents.is_empty() {
            let message = "this is not a Vulkan-Docs checkout: it has no AsciiDoc files";
            return Err(Error::new(message).in_file(self.given.display()));
        }
        let included: HashSet<PathBuf> =
            documents.iter().flat_map(|source| included_chapters(&source.text)).collect();
        documents.sort_by_key(|source| included.contains(&source.relative));
        Ok(documents)
    }

    fn list(&self, folder: &Path, paths: &mut Vec<PathBuf>) -> Result<()> {
        let shown = self.given.join(folder);
        let entries = fs::read_dir(&shown).and_then(Iterator::collect);
        let mut entries: Vec<fs::DirEntry> =
            entries.map_err(|cause| Error::io("list the folder", &shown, &cause))?;
        entries.sort_by_cached_key(fs::DirEntry::file_name);
        for entry in entries {
            let path = folder.join(entry.file_name());
            // `file_type` does not follow links, so linked folders cannot form a loop.
            if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
                self.list(&path, paths)?;
            } else if SUFFIXES.iter().any(|suffix| path.extension() == Some(suffix.as_ref())) {
                paths.push(path);
            }
        }
        Ok(())
    }

    /// Returns the header version, from the first file that states it.
    pub fn release(&mut self) -> Option<u32> {
        let statements = [
            ("Makefile", "\nPATCHVERSION"),
            ("xml/vk.xml", "<name>VK_HEADER_VERSION</name>"),
            ("ChangeLog.adoc", " Vulkan 1."),
            ("ChangeLog.txt", " Vulkan 1."),
        ];
        statements.into_iter().find_map(|(file, lead)| {
            let source = self.source(Path::new(file)).ok()??;
            source.text.split(lead).skip(1).find_map(|rest| {
                let version = rest.trim_start_matches([' ', '\t', ':', '?', '=']);
                let version = version.split(|c: char| !c.is_ascii_digit() && c != '.').next()?;
                let is_complete = version.contains('.') || !lead.ends_with('.');
                version.rsplit('.').next().filter(|_| is_complete)?.parse().ok()
            })
        })
    }

    pub fn files(&self) -> Vec<PathBuf> {
        let mut files: Vec<_> = self.sources.values().flatten().map(|s| s.shown.clone()).collect();
        files.sort();
        files.dedup();
        files
    }

    /// Returns each copyright holder once, in the spelling that most files use.
    pub fn copyright_holders(&self) -> Vec<String> {
        let mut spellings: BTreeMap<String, BTreeMap<&str, usize>> = BTreeMap::new();
        let files = self
            .sources
            .iter()
            .filter_map(|(path, source)| source.as_ref().filter(|source| source.relative == *path));
        for source in files {
            let header = source.text.lines().take_while(|l| l.is_empty() || l.starts_with("//"));
            for holder in header.filter_map(copyright_holder) {
                *spellings.entry(holder_key(holder)).or_default().entry(holder).or_default() += 1;
            }
        }
        let commonest = spellings.values().filter_map(|s| s.iter().max_by_key(|(_, n)| **n));
        let mut holders: Vec<String> = commonest
            .map(|(name, _)| name.chars().filter(|&c| super::spans::is_printable(c)).collect())
            .collect();
        holders.sort();
        holders
    }
}

fn included_chapters(text: &str) -> impl Iterator<Item = PathBuf> + '_ {
    text.lines().filter_map(|line| {
        let path = line.strip_prefix("include::{chapters}/")?.strip_suffix("[]")?;
        Some(Path::new("chapters").join(path))
    })
}

fn copyright_holder(line: &str) -> Option<&str> {
    let notice = line.trim_start_matches(['/', ' ']).strip_prefix("Copyright ")?;
    let notice = notice.trim_start_matches("(c)").trim_start_matches("(C)");
    let holder = notice.trim_start_matches(|c: char| c.is_ascii_digit() || " ,-©".contains(c));
    // Older notices go on to name the licence.
    let holder = holder.split(" This work").next()?.trim_end();
    (!holder.is_empty()).then_some(holder)
}

/// Normalises a holder's name: drops case, punctuation and legal form, which vary between files.
fn holder_key(holder: &str) -> String {
    const LEGAL_FORMS: [&str; 8] =
        ["the", "inc", "incorporated", "ltd", "limited", "llc", "co", "corporation"];
    let name = holder.to_lowercase();
    name.split(|c: char| !c.is_alphanumeric()).filter(|word| !LEGAL_FORMS.contains(word)).collect()
}
