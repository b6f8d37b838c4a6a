//! One declaration of a generated crate, and its text.

use super::sources::{Arguments, Source};
use std::ops::Range;

pub(super) struct Declaration<'a> {
    pub path: Vec<&'a str>,
    /// Such as `struct` or `method`.
    pub kind: &'static str,
    pub source: &'a Source<'a>,
    /// The index of its first token, which may be that of an attribute.
    pub start: usize,
    /// Its tokens after the attributes, up to and including the `{` or `;`.
    pub head: Range<usize>,
    pub arguments: Arguments<'a>,
}

impl Declaration<'_> {
    /// Returns its source without attributes and without a body.
    pub fn signature(&self) -> String {
        let tokens = &self.source.tokens;
        let lines = self.lines(tokens.line(self.head.start)..tokens.line(self.head.end - 1) + 1);
        let text = lines.join("\n");
        let body = if self.kind == "constant" { " =" } else { "{" };
        let head = text.rsplit_once(body).filter(|_| tokens.text(self.head.end - 1) == "{");
        let mut text = head
            .map_or(&*text, |(head, _)| head)
            .trim_end_matches([' ', '\n', ',', ';'])
            .to_owned();
        for (variable, word) in self.arguments.iter().filter(|(_, word)| !word.is_empty()) {
            text = text.replace(&format!("${variable}"), word);
        }
        text
    }

    /// Returns the Markdown of its doc comment.
    pub fn documentation(&self) -> String {
        let tokens = &self.source.tokens;
        let previous = self.start.checked_sub(1).map_or(0, |at| tokens.line(at));
        let lines = self.lines(previous + 1..tokens.line(self.head.start));
        let comments = lines.into_iter().filter_map(|line| line.strip_prefix("///"));
        comments.map(|text| text.strip_prefix(' ').unwrap_or(text)).collect::<Vec<_>>().join("\n")
    }

    /// Returns the lines with these numbers, without the indentation that they share.
    fn lines(&self, numbers: Range<u32>) -> Vec<&str> {
        let lines = self.source.text.lines().skip(numbers.start as usize - 1).take(numbers.len());
        let indents = lines.clone().filter(|line| !line.trim().is_empty());
        let indent = indents.map(|line| line.len() - line.trim_start_matches(' ').len()).min();
        lines.map(|line| line.get(indent.unwrap_or(0)..).unwrap_or_default()).collect()
    }
}
