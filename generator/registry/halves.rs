//! Cuts `<types>`, about half of a registry, out of it, so that two cores can parse at once.

use super::xml::{Element, Parsed};
use crate::text::line_after;

/// The cut costs a copy, which a file that is about to be refused for its size should not.
const MOST_BYTES: usize = 16 << 20;
const PLACEHOLDER: &str = "<types/>";

/// The cut is found by a plain search. It was right if both halves parse.
pub(super) struct Halves<'a> {
    text: &'a str,
    types: std::ops::Range<usize>,
}

impl<'a> Halves<'a> {
    pub fn find(text: &'a str) -> Option<Self> {
        let start = text.find("<types").filter(|_| text.len() <= MOST_BYTES)?;
        let end = start + text[start..].find("</types>")? + "</types>".len();
        Some(Self { text, types: start..end })
    }

    pub fn parse_types(&self) -> Option<Parsed<'a>> {
        let first_line = line_after(&self.text.as_bytes()[..self.types.start]);
        Parsed::fragment(&self.text[self.types.clone()], first_line).ok()
    }

    /// The registry with an empty `<types/>`, and every other element on its own line still.
    pub fn rest(&self) -> String {
        let line_ends = line_after(&self.text.as_bytes()[self.types.clone()]) - 1;
        let (before, after) = (&self.text[..self.types.start], &self.text[self.types.end..]);
        [before, PLACEHOLDER, &"\n".repeat(line_ends as usize), after].concat()
    }

    /// Whether what was cut out was the first `<types>` of `root`, rather than the text of a comment.
    pub fn was_section_of(&self, root: Element) -> bool {
        root.child("types").is_some_and(|types| types.offset() == self.types.start)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_halves_keep_their_lines() {
        let halves =
            Halves::find("<registry>\n<types>\n<type/>\n</types>\n<commands/></registry>").unwrap();
        let (types, rest) = (halves.parse_types().unwrap(), halves.rest());
        let rest = Parsed::registry(&rest).unwrap();
        assert!(halves.was_section_of(rest.root()));
        assert_eq!(types.root().child("type").unwrap().line(), 3);
        assert_eq!(rest.root().child("commands").unwrap().line(), 5);
    }

    #[test]
    fn a_cut_in_a_comment_is_noticed() {
        let halves = Halves::find("<registry><!-- <types></types> --><types/></registry>").unwrap();
        assert!(!halves.was_section_of(Parsed::registry(&halves.rest()).unwrap().root()));
    }
}
