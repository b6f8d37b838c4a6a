//! Breaks tokens into lines much as rustfmt would, without parsing them.
//!
//! It never changes what the tokens mean. All it adds is white space, and a comma after the last
//! entry of a list.

mod prose;
mod spacing;
#[cfg(test)]
mod tests;
mod tokens;

use proc_macro2::TokenStream;
use tokens::{Kind, Line, TrailingComma};

const WIDTH: usize = 100;
const INDENT: &str = "    ";

/// Formats items. `#[doc = N]` becomes a doc comment with the Nth of `docs`.
pub(crate) fn format(tokens: TokenStream, docs: &[String]) -> String {
    #[cfg(test)]
    let original = tokens.clone();
    let line = spacing::spaced(Line::unspaced(tokens));
    let size = line.text.len() * 5 / 4 + docs.iter().map(|doc| doc.len() + 16).sum::<usize>();
    let mut printer =
        Printer { line: &line, docs, out: String::with_capacity(size), line_start: 0, depth: 0 };
    printer.block(0, line.tokens.len(), false);
    #[cfg(test)]
    tests::assert_same_syntax(original, &printer.out);
    printer.out
}

struct Printer<'a> {
    line: &'a Line,
    docs: &'a [String],
    out: String,
    line_start: usize,
    depth: usize,
}

impl Printer<'_> {
    fn start_line(&mut self) {
        self.line_start = self.out.len();
        (0..self.depth).for_each(|_| self.out.push_str(INDENT));
    }

    fn full_line(&mut self, prefix: &str, text: &str) {
        if !prefix.is_empty() || !text.is_empty() {
            self.start_line();
        }
        self.out.extend([prefix, text, "\n"]);
    }

    fn width(&self, from: usize, to: usize) -> usize {
        self.line.tokens[to - 1].end - self.line.tokens[from].start
    }

    fn fits(&self, from: usize, to: usize) -> bool {
        self.out.len() - self.line_start + self.width(from, to) < WIDTH
    }

    /// Returns the end of the attribute, item, statement or list entry that starts at `from`, and
    /// whether it has a body.
    fn entry_end(&self, from: usize, to: usize) -> (usize, bool) {
        if self.line.token(from) == "#" && self.line.token(from + 1) == "[" {
            return (self.line.skip(from + 1), false);
        }
        let (mut at, mut nesting) = (from, 0usize);
        let (mut expects_body, mut is_in_bounds) = (self.line.token(from) == "{", false);
        while at < to {
            let (token, next) = (self.line.token(at), self.line.skip(at));
            match self.line.tokens[at].kind {
                Kind::OpenInline => nesting += token.len(),
                Kind::CloseInline => nesting = nesting.saturating_sub(token.len()),
                Kind::Open(_)
                    if token == "{" && expects_body && !self.continues_statement(next, to) =>
                {
                    return (next, at == 0 || self.line.token(at - 1) != "unsafe")
                }
                Kind::Operator if token == ";" => return (next, false),
                Kind::Operator if token == "," && nesting == 0 && !is_in_bounds => {
                    return (next, false)
                }
                Kind::Operator => expects_body |= token == "=>" && self.line.token(next) == "{",
                Kind::Name | Kind::Keyword => {
                    expects_body |= introduces_body(token);
                    is_in_bounds |= token == "where";
                }
                _ => {}
            }
            at = next;
        }
        (to, false)
    }

    /// Returns whether the token after a block continues the statement, as `else` and `;` do.
    fn continues_statement(&self, at: usize, to: usize) -> bool {
        at < to
            && (self.line.tokens[at].kind == Kind::Operator
                || matches!(self.line.token(at), "else" | "as" | "in" | "."))
    }

    /// Prints one entry per line. With `adds_comma`, the last one gets a trailing comma.
    fn block(&mut self, mut from: usize, to: usize, adds_comma: bool) {
        let mut needs_gap = false;
        while from < to {
            let (end, has_body) = self.entry_end(from, to);
            let doc = self.doc_at(from);
            if needs_gap && (self.depth == 0 || doc.is_some() || self.line.token(from) == "#") {
                self.out.push('\n');
            }
            needs_gap = has_body && self.line.token(end - 2) != "{";
            if let Some(doc) = doc {
                self.doc_comment(&prose::wrapped(&self.docs[doc]));
            } else {
                self.start_line();
                self.entry(from, end, has_body);
                self.out.push_str(if adds_comma && end == to { ",\n" } else { "\n" });
            }
            from = end;
        }
    }

    /// Returns `N` if the tokens at `index` are `#[doc = N]`.
    fn doc_at(&self, index: usize) -> Option<usize> {
        let is_doc = self.line.token(index) == "#"
            && self.line.token(index + 2) == "doc"
            && self.line.token(index + 3) == "=";
        if !is_doc {
            return None;
        }
        self.line.token(index + 4).parse().ok()
    }

    fn doc_comment(&mut self, text: &str) {
        for line in text.lines() {
            self.full_line(if line.is_empty() { "///" } else { "/// " }, line);
        }
    }

    fn copy(&mut self, from: usize, to: usize) {
        self.out
            .push_str(&self.line.text[self.line.tokens[from].start..self.line.tokens[to - 1].end]);
    }

    /// Prints one entry. Breaks the groups that do not fit, and with `has_body` also its blocks.
    fn entry(&mut self, from: usize, to: usize, has_body: bool) {
        if !has_body && self.fits(from, to) {
            return self.copy(from, to);
        }
        let (mut at, depth) = (from, self.depth);
        while at < to {
            let (token, next) = (self.line.tokens[at], self.line.skip(at));
            if at > from && self.may_start_line(at) && !self.fits(at, self.next_break(at + 1, to)) {
                self.depth = depth + 1;
                self.out.push('\n');
                self.start_line();
            } else if at > from && self.line.tokens[at - 1].end < token.start {
                self.out.push(' ');
            }
            match token.kind {
                Kind::Open(close) if close == at + 1 => self.copy(at, next),
                Kind::Open(close) if has_body && self.is_body(at, to) => {
                    self.depth = depth;
                    self.one_per_line(at, close)
                }
                Kind::Open(_) if self.fits(at, self.next_break(next, to)) => self.copy(at, next),
                Kind::Open(close) => self.group(at, close),
                Kind::Literal if self.width(at, next) > WIDTH => self.long_string(at),
                _ => self.copy(at, next),
            }
            at = next;
        }
        self.depth = depth;
    }

    fn is_body(&self, open: usize, to: usize) -> bool {
        let next = self.line.skip(open);
        self.line.token(open) == "{" && (next == to || self.line.token(next) == "else")
    }

    /// Returns whether a long line may break before this token: after `=`, before an operator, or
    /// between the calls of a chain.
    fn may_start_line(&self, at: usize) -> bool {
        let (last, token) = (self.line.token(at - 1), self.line.token(at));
        match self.line.tokens[at].kind {
            Kind::Operator => matches!(token, "&&" | "||" | "|" | "+" | "==" | "!="),
            Kind::Keyword if matches!(token, "for" | "where") => true,
            // A long string breaks by itself, and the value of an attribute stays with its key.
            Kind::Literal if self.width(at, at + 1) > WIDTH || self.line.token(at + 1) == ")" => {
                false
            }
            _ => matches!(last, "=" | "=>") && token != "{" || last == ")" && token == ".",
        }
    }

    /// Returns the index of the first token at or after `from` before which a line could break.
    fn next_break(&self, from: usize, to: usize) -> usize {
        let end = |at: usize| match self.line.tokens[at].kind {
            _ if self.may_start_line(at) => Some(at),
            Kind::Open(close) if self.line.token(at) == "{" || self.has_comma(at, close) => {
                Some(at + 1)
            }
            _ => None,
        };
        (from..to).find_map(end).unwrap_or(to)
    }

    /// Returns whether the group is a list: its first entry, apart from attributes and items with a
    /// body, ends in a comma.
    fn has_comma(&self, open: usize, close: usize) -> bool {
        let mut at = open + 1;
        while at < close {
            let (end, has_body) = self.entry_end(at, close);
            if !has_body && self.line.token(at) != "#" {
                return self.line.token(end - 1) == ",";
            }
            at = end;
        }
        false
    }

    /// Returns whether the group gets a trailing comma when it is broken over several lines.
    fn takes_trailing_comma(&self, open: usize, close: usize) -> bool {
        let mut last_entry = open + 1;
        match self.line.tokens[close].kind {
            Kind::Close(TrailingComma::Removed) => true,
            Kind::Close(TrailingComma::InList) if self.has_comma(open, close) => {
                while self.entry_end(last_entry, close).0 < close {
                    last_entry = self.entry_end(last_entry, close).0;
                }
                // No comma may follow the base of `Point { x, ..base }`.
                self.line.token(last_entry) != ".." && self.line.token(close - 1) != ";"
            }
            _ => false,
        }
    }

    /// Prints a bracketed group that does not fit on the line.
    fn group(&mut self, open: usize, close: usize) {
        let is_atom = |at: usize| {
            matches!(self.line.tokens[at].kind, Kind::Literal | Kind::Name)
                || matches!(self.line.token(at), "," | "-")
        };
        let has_comma = self.has_comma(open, close);
        let is_lint_list = open > 0 && self.line.token(open - 1) == "allow";
        let is_short_list = self.line.token(open) != "(" && (open + 1..close).all(is_atom);
        if has_comma && (is_lint_list || is_short_list) {
            self.packed(open, close);
        } else if has_comma || self.line.token(open) == "{" {
            self.one_per_line(open, close);
        } else {
            self.copy(open, open + 1);
            self.entry(open + 1, close, false);
            self.copy(close, close + 1);
        }
    }

    fn one_per_line(&mut self, open: usize, close: usize) {
        self.copy(open, open + 1);
        self.out.push('\n');
        self.depth += 1;
        self.block(open + 1, close, self.takes_trailing_comma(open, close));
        self.depth -= 1;
        self.start_line();
        self.copy(close, close + 1);
    }

    /// Prints a group of short entries, with as many on each line as fit.
    fn packed(&mut self, open: usize, close: usize) {
        self.copy(open, open + 1);
        self.depth += 1;
        let mut at = open + 1;
        while at < close {
            let (end, _) = self.entry_end(at, close);
            if at == open + 1 || !self.fits(at, end) {
                self.out.push('\n');
                self.start_line();
            } else {
                self.out.push(' ');
            }
            self.copy(at, end);
            at = end;
        }
        self.out.push_str(if self.takes_trailing_comma(open, close) { ",\n" } else { "\n" });
        self.depth -= 1;
        self.start_line();
        self.copy(close, close + 1);
    }

    /// Prints a long string literal, wrapped with `\` line continuations that keep its value.
    fn long_string(&mut self, at: usize) {
        let literal = self.line.token(at);
        let has_escapes = literal.trim_start_matches(['b', 'c']).starts_with('"');
        for (index, piece) in literal.split_inclusive(' ').enumerate() {
            let is_full = self.out.len() - self.line_start + piece.len() > WIDTH;
            // The compiler would skip white space at the start of the next line.
            let starts_word =
                !piece.starts_with(|first: char| first.is_whitespace() || first == '"');
            if is_full && has_escapes && index > 0 && starts_word {
                self.out.push_str("\\\n");
                self.start_line();
                self.out.push(' ');
            }
            self.out.push_str(piece);
        }
    }
}

/// Returns whether the next block after this keyword is the body of an item or a statement.
fn introduces_body(word: &str) -> bool {
    matches!(
        word,
        "enum"
            | "fn"
            | "for"
            | "if"
            | "impl"
            | "loop"
            | "match"
            | "mod"
            | "struct"
            | "trait"
            | "union"
            | "unsafe"
            | "while"
    )
}
