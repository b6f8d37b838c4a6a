//! Picks the identifiers out of Rust source, which need not even be well-formed.

use std::collections::HashSet;
use std::sync::Mutex;

/// The identifiers of some sources.
#[derive(Default)]
pub(crate) struct Words {
    found: HashSet<String>,
    has_all: bool,
    /// The arguments of [`Self::has`] and [`Self::has_prefix`] so far, if they are being recorded.
    lookups: Option<Mutex<HashSet<String>>>,
}

impl Words {
    /// Returns a set that contains every word.
    pub fn all() -> Self {
        Self { has_all: true, ..Self::default() }
    }

    /// Returns these words and `more`, in a copy that records its lookups.
    pub fn recording<'a>(&'a self, more: impl IntoIterator<Item = &'a str>) -> Self {
        let found = self.unrecorded().chain(more).map(str::to_owned).collect();
        Self { found, has_all: self.has_all, lookups: Some(Mutex::default()) }
    }

    pub fn has(&self, word: &str) -> bool {
        self.record(word);
        self.has_all || self.found.contains(word)
    }

    pub fn has_prefix(&self, prefix: &str) -> bool {
        self.record(&format!("{prefix}*"));
        self.has_all || self.found.iter().any(|word| word.starts_with(prefix))
    }

    /// Returns every word, without recording a lookup. Stages must not use this, since a build script's
    /// cache would not know that the output depends on the result.
    pub fn unrecorded(&self) -> impl Iterator<Item = &str> {
        self.found.iter().map(String::as_str)
    }

    /// Returns the words that were looked up since the last call. A prefix ends in `*`.
    pub fn take_lookups(&self) -> HashSet<String> {
        let lookups = self.lookups.as_ref().and_then(|lookups| lookups.lock().ok());
        lookups.map(|mut lookups| std::mem::take(&mut *lookups)).unwrap_or_default()
    }

    fn record(&self, lookup: &str) {
        if let Some(Ok(mut lookups)) = self.lookups.as_ref().map(Mutex::lock) {
            lookups.insert(lookup.to_owned());
        }
    }

    /// Adds the code's identifiers, those of doctests, doc links and format strings, and the
    /// commands and extensions named in strings.
    pub fn add_source(&mut self, source: &str) {
        let (mut rest, mut in_doctest) = (source, false);
        // `Entry::default` calls `Entry::linked`.
        if source.contains("Entry::default") {
            self.add("linked");
        }
        while let Some(first) = rest.chars().next() {
            let length = if rest.starts_with("//") {
                let line = rest.lines().next().unwrap_or(rest);
                if let Some(doc) = line.strip_prefix("///").or(line.strip_prefix("//!")) {
                    self.add_doc_line(doc, &mut in_doctest);
                }
                line.len()
            } else if rest.starts_with("/*") {
                let comment = &rest[..block_comment_length(rest)];
                if comment.starts_with("/**") || comment.starts_with("/*!") {
                    comment.lines().for_each(|line| self.add_doc_line(line, &mut in_doctest));
                }
                comment.len()
            } else if let Some(length) = string_length(rest) {
                // An unclosed string would hide the rest of the file, so that is read as code.
                let is_closed = length <= rest.len();
                let before = source[..source.len() - rest.len()].trim_end();
                let is_doc =
                    before.strip_suffix('=').is_some_and(|key| key.trim_end().ends_with("doc"));
                let literal = &rest[..length.min(rest.len())];
                if is_doc {
                    self.add_words(&literal.replace("\\n", " "), |_| true);
                }
                self.add_words(literal, |word| {
                    !is_closed || word.starts_with("vk") || word.starts_with("VK_")
                });
                for argument in literal.split('{').skip(1) {
                    self.add_words(argument.split('}').next().unwrap_or(argument), |_| true);
                }
                literal.len()
            } else if is_word_character(first) {
                let word =
                    rest.split(|character| !is_word_character(character)).next().unwrap_or(rest);
                self.add(word);
                // The part `owned` is asked for by a path, since the bare word is common.
                if rest.starts_with("owned::") {
                    self.add("owned::");
                }
                word.len()
            } else {
                ["'\"'", "'\\\"'"]
                    .iter()
                    .find(|quote| rest.starts_with(**quote))
                    .map_or(first.len_utf8(), |quote| quote.len())
            };
            rest = &rest[length..];
        }
    }

    fn add_doc_line(&mut self, line: &str, in_doctest: &mut bool) {
        let text = line.trim_start_matches([' ', '\t', '/', '*', '!', '>', '-']);
        let is_fence = text.starts_with("~~~")
            || text.starts_with("```") && !text.trim_start_matches('`').contains('`');
        *in_doctest ^= is_fence;
        if *in_doctest || line.starts_with("    ") || line.trim_start_matches(' ').starts_with('\t')
        {
            return self.add_words(line, |_| true);
        }
        for link in line.split('[').skip(1) {
            let (label, after) = link.split_once(']').unwrap_or((link, ""));
            self.add_words(label, |_| true);
            self.add_words(
                after.strip_prefix('(').and_then(|target| target.split(')').next()).unwrap_or(""),
                |_| true,
            );
        }
    }

    fn add_words(&mut self, text: &str, keep: impl Fn(&str) -> bool) {
        text.split(|character| !is_word_character(character))
            .filter(|word| keep(word))
            .for_each(|word| self.add(word));
    }

    pub fn add(&mut self, word: &str) {
        if !self.found.contains(word) {
            self.found.insert(word.to_owned());
        }
    }
}

fn is_word_character(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

/// Returns the length of the block comment that starts `text`, or of all `text` if it never ends.
pub(crate) fn block_comment_length(text: &str) -> usize {
    let (bytes, mut depth, mut at) = (text.as_bytes(), 0, 0);
    while at < bytes.len() {
        match bytes[at..] {
            [b'/', b'*', ..] => (depth, at) = (depth + 1, at + 2),
            [b'*', b'/', ..] if depth == 1 => return at + 2,
            [b'*', b'/', ..] => (depth, at) = (depth - 1, at + 2),
            _ => at += 1,
        }
    }
    text.len()
}

/// Returns the length of the string literal that starts `text`; `usize::MAX` if it never ends.
pub(crate) fn string_length(text: &str) -> Option<usize> {
    if let Some(raw) = text.strip_prefix(['b', 'c']).unwrap_or(text).strip_prefix('r') {
        let body = raw.trim_start_matches('#').strip_prefix('"')?;
        let end = format!("\"{}", &raw[..raw.len() - body.len() - 1]);
        return Some(
            body.find(&end).map_or(usize::MAX, |at| text.len() - body.len() + at + end.len()),
        );
    }
    let mut is_escaped = false;
    let closes = |byte: u8| {
        let closes = byte == b'"' && !is_escaped;
        is_escaped = byte == b'\\' && !is_escaped;
        closes
    };
    Some(text.strip_prefix('"')?.bytes().position(closes).map_or(usize::MAX, |at| at + 2))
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
    fn comments_and_strings_are_not_uses() {
        let found = words(
            "A // B\n/* C /* D */ E */ '\"' F \"G \\\" H\" r#\"I \" J\"# c\"vkK\" r#L b'\\\"' M",
        );
        assert!(["A", "F", "vkK", "L", "M"].iter().all(|word| found.has(word)));
        assert!(!["B", "C", "D", "E", "G", "H", "I", "J"].iter().any(|word| found.has(word)));
    }

    #[test]
    fn doctests_and_doc_links_are_uses() {
        let found = words("/// A [`B`] C [d](E) F\n/// ```\n/// G\n/// ```\n/// H\n");
        assert!(["B", "E", "G"].iter().all(|word| found.has(word)));
        assert!(!["A", "C", "F", "H"].iter().any(|word| found.has(word)));
    }

    #[test]
    fn a_doctest_is_found_in_every_form() {
        for source in [
            "/// ~~~\n/// Used\n/// ~~~\n/// Prose",
            "/// Prose\n///\n///     Used\n",
            "#[doc = \"```\\nUsed\\n```\"] \"Prose\"",
            "/// ```a``` Prose\n/// ```\n/// Used\n/// ```",
            "/** ```\n * Used\n * ```\n * Prose */",
        ] {
            assert!(words(source).has("Used") && !words(source).has("Prose"), "{source}");
        }
    }

    #[test]
    fn the_arguments_of_a_format_string_are_uses() {
        let found = words("\"A {B:C$} D\"");
        assert_eq!(["A", "B", "C", "D"].map(|word| found.has(word)), [false, true, true, false]);
    }

    #[test]
    fn an_unclosed_string_hides_nothing() {
        assert!(words("let a = \"oops; vk::Format::R8_UNORM").has("R8_UNORM"));
    }
}
