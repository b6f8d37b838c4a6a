//! Splits Rust source into tokens. The source need not be well-formed.

const LONG_SYMBOLS: [&str; 4] = ["::", "->", "=>", "=="];

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    /// An identifier or a keyword.
    Word,
    Symbol,
    String,
    /// A number, a character or a lifetime.
    Other,
}

pub(super) struct Lexer<'a> {
    rest: &'a str,
    /// Whether a string was never closed. The rest of the file is then read as code.
    has_unclosed_string: bool,
}

impl<'a> Lexer<'a> {
    pub fn new(source: &'a str) -> Self {
        Self { rest: source, has_unclosed_string: false }
    }

    /// Returns the next token, or the next comment or white space, which has no kind.
    pub fn next_piece(&mut self) -> Option<(Option<Kind>, &'a str)> {
        let (rest, first) = (self.rest, self.rest.chars().next()?);
        let (kind, length) = if first.is_whitespace() {
            (None, rest.len() - rest.trim_start().len())
        } else if rest.starts_with("//") {
            (None, rest.find('\n').unwrap_or(rest.len()))
        } else if rest.starts_with("/*") {
            (None, crate::side::scan::block_comment_length(rest))
        } else if let Some(length) = self.string_length() {
            (Some(Kind::String), length)
        } else if first == '\'' {
            (Some(Kind::Other), character_length(rest).unwrap_or(1 + word_length(&rest[1..])))
        } else if let Some(raw) = rest.strip_prefix("r#") {
            (Some(Kind::Word), 2 + word_length(raw))
        } else if word_length(rest) > 0 {
            (Some(if first.is_ascii_digit() { Kind::Other } else { Kind::Word }), word_length(rest))
        } else {
            let long = LONG_SYMBOLS.iter().find(|symbol| rest.starts_with(**symbol));
            (Some(Kind::Symbol), long.map_or(first.len_utf8(), |symbol| symbol.len()))
        };
        self.rest = &rest[length..];
        Some((kind, &rest[..length]))
    }

    fn string_length(&mut self) -> Option<usize> {
        if self.has_unclosed_string {
            return None;
        }
        let unprefixed = self.rest.strip_prefix(['b', 'c']).unwrap_or(self.rest);
        let length = crate::side::scan::string_length(unprefixed)?;
        self.has_unclosed_string = length > unprefixed.len();
        (!self.has_unclosed_string).then(|| self.rest.len() - unprefixed.len() + length)
    }
}

fn word_length(text: &str) -> usize {
    text.find(|character: char| !character.is_alphanumeric() && character != '_')
        .unwrap_or(text.len())
}

/// Returns the length of the character literal that starts `text`; `None` for a lifetime.
fn character_length(text: &str) -> Option<usize> {
    const MAX_LENGTH: usize = "'\\u{10FFFF}'".len();
    let (skipped, tried) = if text.starts_with("'\\") { (3, MAX_LENGTH) } else { (2, 1) };
    let mut candidates = text.char_indices().skip(skipped).take(tried);
    candidates.find(|&(_, character)| character == '\'').map(|(at, _)| at + 1)
}
