//! Cuts the preprocessed lines into reference blocks and appendices, and notes the anchors.

use super::attributes;
use super::blocks;
use std::collections::HashMap;
use std::path::Path;

const PUBLISHED: &str = "https://docs.vulkan.org/spec/latest";

/// The specification's text, still AsciiDoc, by name.
#[derive(Default)]
pub(super) struct Index {
    pub pages: HashMap<String, Page>,
    pub appendices: HashMap<String, String>,
    anchors: HashMap<String, Anchor>,
    /// The published page of each document, such as `chapters/features`.
    documents: Vec<String>,
}

/// One reference block.
#[derive(Default)]
pub(super) struct Page {
    pub summary: String,
    pub text: String,
    /// Whether a conditional leaves it out of the selection's specification.
    hidden: bool,
}

struct Anchor {
    document: usize,
    title: Option<String>,
}

impl Index {
    /// Returns the heading or caption that the anchor belongs to.
    pub fn title(&self, anchor: &str) -> Option<&str> {
        self.anchors.get(anchor)?.title.as_deref()
    }

    /// Returns the URL at which Khronos publishes the anchor.
    pub fn url(&self, anchor: &str) -> Option<String> {
        let document = self.documents.get(self.anchors.get(anchor)?.document)?;
        Some(format!("{PUBLISHED}/{document}.html#{anchor}"))
    }
}

/// Returns whether the line is the attribute list of a reference block.
pub(super) fn opens_page(line: &str) -> bool {
    line.starts_with("[open,") && line.contains("refpage=")
}

/// Builds an [`Index`] line by line.
#[derive(Default)]
pub(super) struct Collector {
    index: Index,
    page: Option<OpenPage>,
    next_is_hidden: bool,
    /// The extension's name and its text so far.
    appendix: Option<(String, String)>,
    /// The anchors that will get the next heading or caption.
    untitled: Vec<String>,
}

struct OpenPage {
    name: String,
    page: Page,
    has_begun: bool,
}

impl Collector {
    pub fn start_document(&mut self, path: &Path) {
        let path = path.with_extension("");
        let parts: Vec<_> = path.iter().map(|part| part.to_string_lossy()).collect();
        let published = match &parts[..] {
            [folder, name] if folder == "appendices" && name.starts_with("VK_") => {
                self.appendix = Some((name.to_string(), String::new()));
                "appendices/extensions".to_owned()
            }
            _ => parts.join("/"),
        };
        self.index.documents.push(published);
        if let Some((name, _)) = &self.appendix {
            self.add_anchor(&name.clone(), None);
        }
    }

    pub fn end_document(&mut self) {
        self.close_page();
        self.untitled.clear();
        if let Some((name, text)) = self.appendix.take() {
            self.index.appendices.entry(name).or_insert(text);
        }
    }

    pub fn finish(self) -> Index {
        self.index
    }

    pub fn is_in_page(&self) -> bool {
        self.page.is_some()
    }

    /// Marks the next reference block as hidden. Inside a block it does nothing, and returns `false`.
    pub fn expect_hidden(&mut self) -> bool {
        self.next_is_hidden = !self.is_in_page();
        self.next_is_hidden
    }

    pub fn discard_page(&mut self) {
        self.page = None;
    }

    /// Adds a line that may contain markup.
    pub fn push(&mut self, line: &str) {
        self.note_anchors(line);
        if opens_page(line) {
            return self.open_page(line.trim_matches(['[', ']']));
        }
        match &mut self.page {
            Some(open) if line == "--" && open.has_begun => self.close_page(),
            Some(open) if line == "--" => open.has_begun = true,
            _ => self.push_verbatim(line),
        }
    }

    /// Adds a line of a listing or formula.
    pub fn push_verbatim(&mut self, line: &str) {
        let page = self.page.as_mut().map(|open| &mut open.page.text);
        if let Some(text) = page.or(self.appendix.as_mut().map(|(_, text)| text)) {
            text.push_str(line);
            text.push('\n');
        }
    }

    fn open_page(&mut self, list: &str) {
        self.close_page();
        let value = |name| attributes::named(list, name).unwrap_or_default();
        let page = Page {
            summary: value("desc").to_owned(),
            text: String::new(),
            hidden: std::mem::take(&mut self.next_is_hidden),
        };
        self.add_anchor(value("refpage"), None);
        self.page = Some(OpenPage { name: value("refpage").to_owned(), page, has_begun: false });
    }

    fn close_page(&mut self) {
        let Some(OpenPage { name, page, .. }) = self.page.take() else { return };
        if self.index.pages.get(&name).is_none_or(|known| known.hidden && !page.hidden) {
            self.index.pages.insert(name, page);
        }
    }

    fn note_anchors(&mut self, line: &str) {
        if !self.untitled.is_empty() && !line.is_empty() && !line.starts_with('[') {
            let title = blocks::heading(line).map(|(_, title)| title).or(blocks::caption(line));
            for name in std::mem::take(&mut self.untitled) {
                self.add_anchor(&name, title);
            }
        }
        if !line.contains("[[") {
            return;
        }
        for (content, after) in line.split("[[").skip(1).filter_map(|rest| rest.split_once("]]")) {
            let (name, title) = match content.split_once(',') {
                Some((name, title)) => (name, Some(title.trim())),
                None => (content, None),
            };
            if title.is_none() && after.is_empty() && line.starts_with("[[") {
                self.untitled.push(name.to_owned());
            } else if !name.starts_with("VUID-") {
                self.add_anchor(name, title);
            }
        }
    }

    fn add_anchor(&mut self, name: &str, title: Option<&str>) {
        // Every cross reference gets a copy of the title, so its length needs a limit.
        const LONGEST_TITLE: usize = 200;
        let document = self.index.documents.len().saturating_sub(1);
        let title = title.filter(|title| title.len() <= LONGEST_TITLE).map(str::to_owned);
        self.index.anchors.entry(name.to_owned()).or_insert(Anchor { document, title });
    }
}
