//! Parses XML within limits, and reads elements without regard to their formatting.

use crate::error::{excerpt, Error, Result};
use crate::util::text::line_after;
use roxmltree::{Document, Node, ParsingOptions};
use std::borrow::Cow;

/// The maximum depth of elements, checked up front because roxmltree recurses. The registry needs
/// 5.
const MAX_DEPTH: usize = 64;
/// The maximum number of attributes per element, in which roxmltree is quadratic. The registry
/// needs 13.
const MAX_ATTRIBUTES: usize = 256;
/// The maximum number of tags and attributes together, which bounds memory use. It is about twenty
/// times what the registry needs.
const MAX_MARKUP: usize = 5_000_000;
/// The number of bytes for which one line number is stored. An entry for each line would let a file
/// of blank lines use a lot of memory.
const BLOCK: usize = 64;

/// An XML element that can report its line number.
#[derive(Clone, Copy)]
pub(super) struct Element<'a> {
    node: Node<'a, 'a>,
    /// The line at the start of each block of the text.
    block_lines: &'a [u32],
}

/// A parsed document, with the index that gives each element's line number.
pub(super) struct Parsed<'a> {
    document: Document<'a>,
    block_lines: Vec<u32>,
}

impl<'a> Parsed<'a> {
    /// Parses a document whose root is `<registry>`. `text` must have passed [`check`].
    pub fn registry(text: &'a str) -> Result<Self> {
        let parsed = Self::new(text)?;
        let root = parsed.root();
        if root.name() != "registry" {
            return Err(root.error(format!(
                "the root element is <{}>, not a <registry>",
                excerpt(root.name())
            )));
        }
        Ok(parsed)
    }

    fn new(text: &'a str) -> Result<Self> {
        let options = ParsingOptions { allow_dtd: true, ..ParsingOptions::default() };
        let document =
            Document::parse_with_options(text, options).map_err(|cause| malformed(text, &cause))?;
        let mut block_lines = Vec::with_capacity(text.len().div_ceil(BLOCK));
        let mut line = 1;
        for block in text.as_bytes().chunks(BLOCK) {
            block_lines.push(line);
            line += line_ends(block);
        }
        Ok(Self { document, block_lines })
    }

    pub fn root(&self) -> Element<'_> {
        Element { node: self.document.root_element(), block_lines: &self.block_lines }
    }
}

/// Rejects text that is not XML, or that exceeds the limits above.
pub(super) fn check(text: &str) -> Result<()> {
    refuse_other_files(text)?;
    check_limits(text)
}

fn refuse_other_files(text: &str) -> Result<()> {
    let start = text.trim_start().chars().take(512).collect::<String>().to_lowercase();
    let message = if start.is_empty() {
        "the file is empty"
    } else if start.starts_with("version https://git-lfs") {
        "this is a Git LFS pointer, not the registry; run `git lfs pull`"
    } else if !start.contains("<registry")
        && (start.contains("<!doctype html") || start.contains("<html"))
    {
        "this is a web page (HTML), not the registry; download the raw file"
    } else if !start.starts_with('<') {
        "the file is not XML"
    } else {
        return Ok(());
    };
    Err(Error::new(message).at_line(1))
}

fn malformed(text: &str, cause: &roxmltree::Error) -> Error {
    use roxmltree::Error::{UnclosedRootNode, UnexpectedEndOfStream};
    let last_line = line_at(text, text.trim_end().len());
    let is_at_end = cause.pos().row >= last_line && !text.trim_end().ends_with("</registry>");
    if is_at_end || matches!(cause, UnclosedRootNode | UnexpectedEndOfStream) {
        Error::new("the XML ends early; the file is cut off").at_line(last_line)
    } else {
        Error::new(format!("malformed XML: {}", excerpt(&cause.to_string())))
            .at_line(cause.pos().row)
    }
}

fn line_at(text: &str, offset: usize) -> u32 {
    line_after(&text.as_bytes()[..offset])
}

/// Counts the newlines in one block.
fn line_ends(block: &[u8]) -> u32 {
    block.iter().filter(|&&byte| byte == b'\n').count() as u32
}

/// Checks the limits in one pass over the tags. Malformed XML is left for the parser to report.
fn check_limits(text: &str) -> Result<()> {
    let bytes = text.as_bytes();
    let (mut at, mut depth, mut markup) = (0, 0usize, 0);
    let skip_past =
        |end: &str, from: usize| text[from..].find(end).map_or(text.len(), |found| from + found);
    while at < bytes.len() {
        if bytes[at] != b'<' {
            at += 1;
            continue;
        }
        let start = at;
        let refuse = |message: String| Err(Error::new(message).at_line(line_at(text, start)));
        match &bytes[at + 1..] {
            [b'/', ..] => depth = depth.saturating_sub(1),
            [b'!', b'-', b'-', ..] => at = skip_past("-->", at + 4),
            [b'!', b'[', ..] => at = skip_past("]]>", at),
            [b'?', ..] => at = skip_past("?>", at + 2),
            [b'!', ..] if has_inner_declarations(&text[at..]) => {
                return refuse(
                    "the limit on entity declarations is 0: a registry must not have any".into(),
                );
            }
            [b'!', ..] => at = scan_tag(bytes, at).0,
            _ => {
                let (end, attributes) = scan_tag(bytes, at);
                if attributes > MAX_ATTRIBUTES {
                    return refuse(format!(
                        "an element has more attributes than the limit of {MAX_ATTRIBUTES}"
                    ));
                }
                depth += usize::from(bytes[end - 1] != b'/');
                if depth > MAX_DEPTH {
                    return refuse(format!("elements nest deeper than the limit of {MAX_DEPTH}"));
                }
                markup += attributes;
                at = end;
            }
        }
        markup += 1;
        if markup > MAX_MARKUP {
            return refuse(format!(
                "there are more tags and attributes than the limit of {MAX_MARKUP}"
            ));
        }
        at += 1;
    }
    Ok(())
}

/// Returns whether a `<!DOCTYPE` has a `[…]` part, where entities are declared.
fn has_inner_declarations(doctype: &str) -> bool {
    doctype.as_bytes()[..scan_tag(doctype.as_bytes(), 0).0].contains(&b'[')
}

/// Returns the offset of the tag's `>`, and the number of its attributes.
fn scan_tag(bytes: &[u8], mut at: usize) -> (usize, usize) {
    let mut attributes = 0;
    while at < bytes.len() && bytes[at] != b'>' {
        let byte = bytes[at];
        at += 1;
        if byte == b'"' || byte == b'\'' {
            attributes += 1;
            while at < bytes.len() && bytes[at] != byte {
                at += 1;
            }
            at += 1;
        }
    }
    (at.min(bytes.len()), attributes)
}

impl<'a> Element<'a> {
    pub fn name(self) -> &'a str {
        self.node.tag_name().name()
    }

    pub fn line(self) -> u32 {
        let (text, offset) = (self.node.document().input_text(), self.node.range().start);
        let block = offset / BLOCK;
        self.block_lines[block] + line_ends(&text.as_bytes()[block * BLOCK..offset])
    }

    pub fn attributes(self) -> impl Iterator<Item = (&'a str, &'a str)> {
        let own = self.node.attributes().filter(|attribute| attribute.namespace().is_none());
        own.map(|attribute| (attribute.name(), attribute.value().trim_ascii()))
    }

    pub fn attribute(self, name: &str) -> Option<&'a str> {
        let has_name = |attribute: &roxmltree::Attribute| {
            attribute.name() == name && attribute.namespace().is_none()
        };
        self.node.attributes().find(has_name).map(|attribute| attribute.value().trim_ascii())
    }

    pub fn required(self, name: &str) -> Result<&'a str> {
        self.attribute(name)
            .ok_or_else(|| self.error(format!("<{}> lacks its `{name}`", self.name())))
    }

    pub fn is_true(self, name: &str) -> bool {
        self.attribute(name) == Some("true")
    }

    /// Returns the entries of a comma-separated attribute.
    pub fn list(self, name: &str) -> impl Iterator<Item = &'a str> {
        split_list(self.attribute(name).unwrap_or_default())
    }

    /// Returns whether a comma-separated attribute has `entry`, or is absent.
    pub fn allows(self, name: &str, entry: &str) -> bool {
        self.attribute(name).is_none_or(|text| split_list(text).any(|listed| listed == entry))
    }

    /// Returns a free-text attribute, cleaned by [`one_line`].
    pub fn prose(self, name: &str) -> Option<String> {
        self.attribute(name).and_then(one_line)
    }

    pub fn number(self, name: &str) -> Result<Option<u32>> {
        self.attribute(name).map(|text| self.parse_number(name, text)).transpose()
    }

    pub fn required_number(self, name: &str) -> Result<u32> {
        self.parse_number(name, self.required(name)?)
    }

    pub fn parse_number(self, name: &str, text: &str) -> Result<u32> {
        let number = match text.strip_prefix("0x").or(text.strip_prefix("0X")) {
            Some(digits) => u32::from_str_radix(digits, 16),
            None => text.parse(),
        };
        number.map_err(|_| {
            self.error(format!(
                "`{name}` is `{}`, not a number from 0 to {}",
                excerpt(text),
                u32::MAX
            ))
        })
    }

    pub fn elements(self) -> impl Iterator<Item = Element<'a>> {
        self.node.children().filter(Node::is_element).map(move |node| Element { node, ..self })
    }

    pub fn children(self, name: &'static str) -> impl Iterator<Item = Element<'a>> {
        self.elements().filter(move |child| child.name() == name)
    }

    pub fn child(self, name: &'static str) -> Option<Element<'a>> {
        self.children(name).next()
    }

    /// Returns the element's own text, joining the pieces that XML comments split it into.
    pub fn text(self) -> Cow<'a, str> {
        let mut pieces = self.node.children().filter(Node::is_text).filter_map(|node| node.text());
        let first = pieces.next().unwrap_or_default();
        match pieces.next() {
            None => Cow::Borrowed(first.trim_ascii()),
            Some(second) => {
                let whole: String = [first, second].into_iter().chain(pieces).collect();
                Cow::Owned(whole.trim_ascii().to_owned())
            }
        }
    }

    /// Returns the item's name, from an attribute, `<name>` or `<proto><name>`.
    pub fn item_name(self) -> Result<Cow<'a, str>> {
        if let Some(name) = self.attribute("name") {
            return Ok(Cow::Borrowed(name));
        }
        let name = self.child("name").or_else(|| self.child("proto")?.child("name"));
        name.map(Element::text).ok_or_else(|| self.error(format!("<{}> has no name", self.name())))
    }

    /// Returns the C code in the element's content, and the offset at which its `<name>` ends.
    pub fn c_text(self) -> (String, usize) {
        let (mut text, mut name_end) = (String::with_capacity(128), 0);
        for node in self.node.children() {
            let child = Element { node, ..self };
            if node.is_text() {
                text.push_str(node.text().unwrap_or_default());
            } else if node.is_element() && matches!(child.name(), "type" | "name" | "enum") {
                // A minifier may have dropped the space between two elements.
                text.push(' ');
                text.push_str(&child.text());
                if child.name() == "name" {
                    name_end = text.len();
                }
                text.push(' ');
            }
        }
        (text, name_end)
    }

    pub fn error(self, message: impl Into<String>) -> Error {
        Error::new(message).at_line(self.line())
    }
}

pub(super) fn split_list(text: &str) -> impl Iterator<Item = &str> {
    text.split(',').map(str::trim_ascii).filter(|entry| !entry.is_empty())
}

/// Collapses white space, and drops what is invisible or changes the direction of text.
pub(super) fn one_line(text: &str) -> Option<String> {
    let mut line = String::with_capacity(text.len());
    for word in text.split_whitespace() {
        if !line.is_empty() {
            line.push(' ');
        }
        line.extend(word.chars().filter(|&character| {
            !character.is_control()
                && !matches!(character, '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2060}'..='\u{2069}')
        }));
    }
    (!line.is_empty()).then_some(line)
}
