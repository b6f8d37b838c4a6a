//! Parses preprocessed AsciiDoc into paragraphs, lists, tables and the other blocks.

use super::{attributes, table};

/// The placeholder line for a C declaration.
pub(super) const DECLARATION: &str = "generated::declaration[]";
/// The placeholder line for other content that only the published specification has.
pub(super) const OMITTED: &str = "generated::content[]";

const VALID_USAGE: &str = ".Valid Usage";

/// Deeper blocks are flattened, which bounds the recursion.
const MAX_DEPTH: usize = 16;
const ADMONITIONS: [(&str, &str); 5] = [
    ("NOTE", "Note"),
    ("TIP", "Tip"),
    ("IMPORTANT", "Important"),
    ("CAUTION", "Caution"),
    ("WARNING", "Warning"),
];

/// A block. Its text still holds inline markup.
#[derive(Clone)]
pub(super) enum Block {
    Paragraph(String),
    Heading(usize, String),
    /// The caption of the block that follows.
    Caption(String),
    List(ListKind, Vec<Item>),
    Listing {
        language: String,
        text: String,
    },
    Formula(String),
    Admonition(&'static str, Vec<Block>),
    Sidebar {
        title: String,
        blocks: Vec<Block>,
    },
    /// Rows of equal length, the first being the header.
    Table(Vec<Vec<Vec<Block>>>),
    Figure,
    Declaration,
    Omitted,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum ListKind {
    Bullets,
    Numbers,
    Terms,
}

/// One entry of a list.
#[derive(Clone)]
pub(super) struct Item {
    /// Empty except in a list of terms.
    pub term: String,
    pub blocks: Vec<Block>,
}

impl Item {
    /// Returns the text that follows the marker.
    pub fn text(&self) -> &str {
        match self.blocks.first() {
            Some(Block::Paragraph(text)) => text,
            _ => "",
        }
    }
}

pub(super) fn parse(text: &str) -> Vec<Block> {
    parse_lines(&text.lines().collect::<Vec<_>>(), 0)
}

pub(super) fn parse_lines(lines: &[&str], depth: usize) -> Vec<Block> {
    let mut parser = Parser { lines, depth, after_gap: false };
    let mut blocks = Vec::new();
    while !parser.lines.is_empty() {
        parser.block(&mut blocks, &mut Vec::new());
    }
    blocks
}

/// Parses `== Title` into its level and title.
pub(super) fn heading(line: &str) -> Option<(usize, &str)> {
    let title = line.trim_start_matches('=');
    let level = line.len() - title.len();
    (level > 0 && title.starts_with(' ')).then(|| (level, title.trim()))
}

/// Returns the text of a `.Caption` line.
pub(super) fn caption(line: &str) -> Option<&str> {
    line.strip_prefix('.').filter(|text| !text.is_empty() && !text.starts_with([' ', '.']))
}

/// Returns the closing delimiter, if the line opens a listing, a literal block or a formula.
pub(super) fn verbatim_delimiter(line: &str) -> Option<&str> {
    if line.starts_with("```") {
        return Some("```");
    }
    is_run_of(line, b"-.+").then_some(line)
}

fn is_run_of(line: &str, characters: &[u8]) -> bool {
    let bytes = line.as_bytes();
    bytes.len() >= 4 && characters.contains(&bytes[0]) && bytes.iter().all(|&b| b == bytes[0])
}

fn delimiter(line: &str) -> Option<&str> {
    let is_compound = line == "--" || is_run_of(line, b"=*_") || line.starts_with("|===");
    verbatim_delimiter(line).or(is_compound.then_some(line))
}

/// Returns the content of a line such as `[source,c]`. A lone anchor counts as an empty list.
fn attribute_list(line: &str) -> Option<&str> {
    let list = line.strip_prefix('[')?.strip_suffix(']')?;
    if let Some(anchor) = list.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')) {
        return (!anchor.contains(']')).then_some("");
    }
    let is_list = list.starts_with(|c: char| c.is_ascii_alphabetic() || ".#%".contains(c));
    (is_list && !list.contains("]#")).then_some(list)
}

/// The start of a list item.
struct Marker<'a> {
    kind: ListKind,
    /// Equal for the items of one list.
    symbol: &'a str,
    term: &'a str,
    text: &'a str,
}

fn marker(line: &str) -> Option<Marker<'_>> {
    let line = line.trim_start();
    if let Some((symbol, text)) = line.split_once([' ', '\t']) {
        let is_all = |text: &str, test: fn(u8) -> bool| !text.is_empty() && text.bytes().all(test);
        let counter = symbol.strip_suffix('.').unwrap_or_default();
        let found = if symbol == "-" || is_all(symbol, |b| b == b'*') {
            Some((ListKind::Bullets, symbol))
        } else if is_all(symbol, |b| b == b'.') {
            Some((ListKind::Numbers, symbol))
        } else if is_all(counter, |b| b.is_ascii_digit()) {
            Some((ListKind::Numbers, "1."))
        } else if counter.len() == 1 && is_all(counter, |b| b.is_ascii_lowercase()) {
            Some((ListKind::Numbers, "a."))
        } else {
            None
        };
        if let Some((kind, symbol)) = found {
            return Some(Marker { kind, symbol, term: "", text: text.trim_start() });
        }
    }
    let bytes = line.as_bytes();
    let end = (2..=bytes.len()).find(|&end| {
        matches!(bytes[end - 1], b':' | b';')
            && bytes[end - 2] == bytes[end - 1]
            && bytes.get(end).is_none_or(u8::is_ascii_whitespace)
    })?;
    let term = line[..end].trim_end_matches(char::from(bytes[end - 1]));
    let (symbol, text) = (&line[term.len()..end], line[end..].trim_start());
    Some(Marker { kind: ListKind::Terms, symbol, term, text })
}

struct Parser<'p, 'a> {
    lines: &'p [&'a str],
    depth: usize,
    /// Whether the last line taken was empty. The outer list needs this, since a nested list
    /// consumes the empty lines that end it.
    after_gap: bool,
}

impl<'p, 'a> Parser<'p, 'a> {
    fn take(&mut self, count: usize) -> &'p [&'a str] {
        let (taken, rest) = self.lines.split_at(count.min(self.lines.len()));
        self.lines = rest;
        self.after_gap = taken.last().map_or(self.after_gap, |line| line.is_empty());
        taken
    }

    fn take_while(&mut self, test: impl Fn(&str) -> bool) -> &'p [&'a str] {
        self.take(self.lines.iter().take_while(|line| test(line)).count())
    }

    /// Reads one block. `lists` holds the symbols of the lists around it.
    fn block(&mut self, blocks: &mut Vec<Block>, lists: &mut Vec<&'a str>) {
        let (mut list, mut title) = ("", "");
        let line = loop {
            let Some(&line) = self.lines.first() else { return };
            if let Some(found) = attribute_list(line) {
                list = if found.is_empty() { list } else { found };
            } else if let Some(found) = caption(line) {
                title = found;
            } else if !matches!(line.trim_start(), "" | "+" | "<<<" | "'''") {
                break line;
            }
            self.take(1);
        };
        let style = attributes::entries(list).next().unwrap_or_default();
        let admonition = ADMONITIONS.iter().find(|(name, _)| *name == style).map(|pair| pair.1);
        let is_sidebar = is_run_of(line, b"*");
        if !title.is_empty() && !is_sidebar && admonition != Some(title) {
            blocks.push(Block::Caption(title.to_owned()));
        }
        let mut content = Vec::new();
        if let Some(closer) = delimiter(line) {
            self.take(1);
            let lines = self.take_while(|line| line != closer);
            self.take(1);
            content = self.delimited(line, list, lines);
        } else if let Some(block) = single_line_block(line) {
            self.take(1);
            content.push(block);
        } else if let Some(first) = marker(line).filter(|_| self.depth + lists.len() < MAX_DEPTH) {
            if !lists.contains(&first.symbol) {
                content.push(self.list(&first, lists));
            }
        } else {
            content.push(self.paragraph(list, !lists.is_empty()));
        }
        match admonition {
            Some(label) => blocks.push(Block::Admonition(label, content)),
            None if is_sidebar => {
                blocks.push(Block::Sidebar { title: title.to_owned(), blocks: content });
            }
            None => blocks.append(&mut content),
        }
    }

    fn delimited(&self, opener: &str, list: &str, lines: &[&str]) -> Vec<Block> {
        if verbatim_delimiter(opener).is_some() || self.depth >= MAX_DEPTH {
            let language = opener.strip_prefix("```").or(attributes::entries(list).nth(1));
            vec![verbatim(list, language, lines)]
        } else if opener.starts_with('|') {
            vec![table::parse(list, lines, self.depth + 1)]
        } else {
            parse_lines(lines, self.depth + 1)
        }
    }

    fn paragraph(&mut self, list: &str, in_list: bool) -> Block {
        let all = self.lines;
        self.take(1);
        // In a paragraph, a line that starts with `-` may just be a wrapped subtraction.
        let starts_list = |line: &str| {
            marker(line).is_some_and(|marker| {
                in_list
                    || marker.symbol.starts_with('*')
                    || marker.term.is_empty() && line.starts_with(' ')
            })
        };
        let count = self.take_while(|line| !ends_paragraph(line) && !starts_list(line)).len();
        let lines = &all[..=count];
        if list.starts_with("source") || list == "latexmath" {
            return verbatim(list, attributes::entries(list).nth(1), lines);
        }
        let text = joined(lines[0], &lines[1..]);
        // In AsciiDoc an indented line is literal text, but the sources often indent prose by mistake.
        if lines.iter().all(|line| line.starts_with(' ')) && !reads_as_prose(&text) {
            return verbatim("", None, lines);
        }
        let labelled = |&(name, label): &(&str, &'static str)| {
            let text = text.strip_prefix(name)?.strip_prefix(": ")?;
            Some(Block::Admonition(label, vec![Block::Paragraph(text.to_owned())]))
        };
        ADMONITIONS.iter().find_map(labelled).unwrap_or(Block::Paragraph(text))
    }

    fn list(&mut self, first: &Marker<'a>, lists: &mut Vec<&'a str>) -> Block {
        lists.push(first.symbol);
        let mut items = Vec::new();
        while let Some(next) = self.next_marker().filter(|next| next.symbol == first.symbol) {
            self.take(1);
            items.push(self.item(&next, lists));
        }
        lists.pop();
        Block::List(first.kind, items)
    }

    fn next_marker(&self) -> Option<Marker<'a>> {
        marker(self.lines.first()?)
    }

    fn item(&mut self, start: &Marker<'a>, lists: &mut Vec<&'a str>) -> Item {
        if start.text.is_empty() {
            self.take_while(str::is_empty);
        }
        let is_anchor = |line: &str| attribute_list(line) == Some("");
        let wrapped = self.take_while(|line| {
            (!ends_paragraph(line) || is_anchor(line)) && marker(line).is_none()
        });
        let text = joined(start.text, wrapped);
        let mut blocks = Vec::from_iter((!text.is_empty()).then_some(Block::Paragraph(text)));
        loop {
            self.take_while(str::is_empty);
            let after_gap = self.after_gap;
            // An anchor between two items does not end the list.
            if self
                .lines
                .get(1)
                .is_some_and(|next| is_anchor(self.lines[0]) && marker(next).is_some())
            {
                self.take(1);
            }
            let Some(&line) = self.lines.first() else { break };
            // After an empty line, `+` continues the item one level up. So does a "then …" after a
            // list of conditions, which would otherwise seem to belong to the last condition alone.
            let concludes =
                self.lines.get(1).is_some_and(|next| next.trim_start().starts_with("then "));
            if line == "+" && lists.len() > 1 && (after_gap || concludes) {
                self.after_gap = false;
                break;
            }
            let belongs = match marker(line) {
                Some(next) => {
                    // After an empty line, `term::` starts a new list, unless it is indented or empty.
                    let stands_alone = after_gap && !next.term.is_empty() && !line.starts_with(' ');
                    !lists.contains(&next.symbol)
                        && (!stands_alone || start.kind == ListKind::Terms)
                }
                None if after_gap => {
                    // Code after an item that ends in a colon belongs to that item, even without a `+`.
                    let announces =
                        matches!(blocks.last(), Some(Block::Paragraph(t)) if t.ends_with(':'));
                    line == "+" || line.starts_with(' ') || announces && line.starts_with("[source")
                }
                None => line != DECLARATION && line != VALID_USAGE && heading(line).is_none(),
            };
            if !belongs {
                break;
            }
            self.block(&mut blocks, lists);
        }
        Item { term: start.term.to_owned(), blocks }
    }
}

fn single_line_block(line: &str) -> Option<Block> {
    match line {
        DECLARATION => Some(Block::Declaration),
        OMITTED => Some(Block::Omitted),
        _ if line.starts_with("image::") => Some(Block::Figure),
        _ => heading(line).map(|(level, title)| Block::Heading(level, title.to_owned())),
    }
}

fn ends_paragraph(line: &str) -> bool {
    matches!(line, "" | "+" | DECLARATION | OMITTED)
        || line.starts_with("image::")
        || line.starts_with("==") && heading(line).is_some_and(|(level, _)| level > 2)
        || line == VALID_USAGE
        || delimiter(line).is_some()
        || attribute_list(line).is_some()
}

fn joined(first: &str, others: &[&str]) -> String {
    let mut text =
        String::with_capacity(first.len() + others.iter().map(|l| l.len()).sum::<usize>());
    text.push_str(first.trim());
    for line in others {
        if !text.is_empty() {
            text.push('\n');
        }
        text.push_str(line.trim());
    }
    text
}

fn reads_as_prose(text: &str) -> bool {
    const MARKUP: [&str; 8] = ["name:", "link:", "code:", "[eq]", "<<", "math:", "`", "&#"];
    text.ends_with(['.', '?', ':']) || MARKUP.iter().any(|markup| text.contains(markup))
}

fn verbatim(list: &str, language: Option<&str>, lines: &[&str]) -> Block {
    if list == "latexmath" {
        return Block::Formula(lines.join("\n"));
    }
    let indentation = |line: &&str| line.len() - line.trim_start_matches(' ').len();
    let margin = lines.iter().filter(|line| !line.is_empty()).map(indentation).min().unwrap_or(0);
    let lines: Vec<_> = lines.iter().map(|line| line.get(margin..).unwrap_or_default()).collect();
    Block::Listing { language: language.unwrap_or_default().to_owned(), text: lines.join("\n") }
}
