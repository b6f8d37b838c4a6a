//! Breaks tokens into lines much as rustfmt would, without parsing them.
//!
//! It knows only the Rust that the emit stage writes: for one, `<` and `>` are always brackets.

use super::tokens::{Kind, Line};
use proc_macro2::TokenStream;

const WIDTH: usize = 100;
const INDENT: &str = "    ";

/// Formats items. `#[doc = N]` becomes a doc comment with the Nth of `docs`.
pub(crate) fn format(tokens: TokenStream, docs: &[String]) -> String {
    let line = Line::new(tokens);
    let size = line.text.len() * 5 / 4 + docs.iter().map(|doc| doc.len() + 16).sum::<usize>();
    let mut printer =
        Printer { line: &line, docs, out: String::with_capacity(size), line_start: 0, depth: 0 };
    printer.block(0, line.tokens.len(), false);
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

    /// The place after the token, or after the group that it opens.
    fn skip(&self, index: usize) -> usize {
        match self.line.tokens[index].kind {
            Kind::Open(close) => close + 1,
            _ => index + 1,
        }
    }

    fn width(&self, from: usize, to: usize) -> usize {
        self.line.tokens[to - 1].end - self.line.tokens[from].start
    }

    fn fits(&self, from: usize, to: usize) -> bool {
        self.out.len() - self.line_start + self.width(from, to) < WIDTH
    }

    /// Where the attribute, item, statement or list entry that starts at `from` ends, and whether it has a body.
    fn entry_end(&self, from: usize, to: usize) -> (usize, bool) {
        if self.line.token(from) == "#" {
            return (self.skip(from + 1), false);
        }
        let (mut at, mut angles, mut expects_body) = (from, 0usize, false);
        while at < to {
            let token = self.line.token(at);
            match token {
                "fn" | "struct" | "union" | "impl" | "trait" | "match" | "if" | "for" => {
                    expects_body = true
                }
                "<" => angles += 1,
                ">" | ">>" | ">>>" => angles = angles.saturating_sub(token.len()),
                // A closure's parameters are bracketed too.
                "|" if self.line.tokens[at].kind == Kind::Prefix => angles += 1,
                "|" => angles = angles.saturating_sub(1),
                ";" => return (at + 1, false),
                "," if angles == 0 => return (at + 1, false),
                "{" if expects_body => return (self.skip(at), true),
                _ => {}
            }
            at = self.skip(at);
        }
        (to, false)
    }

    /// One entry a line. With `is_list`, the last one gets a comma like the others.
    fn block(&mut self, mut from: usize, to: usize, is_list: bool) {
        let mut needs_gap = false;
        while from < to {
            let (end, has_body) = self.entry_end(from, to);
            let doc = self.doc_at(from);
            if needs_gap && (self.depth == 0 || doc.is_some() || self.line.token(from) == "#") {
                self.out.push('\n');
            }
            needs_gap = has_body && self.line.token(end - 2) != "{";
            if let Some(doc) = doc {
                self.doc_comment(&self.docs[doc]);
            } else {
                self.start_line();
                self.entry(from, end, has_body);
                self.out.push_str(if is_list && end == to { ",\n" } else { "\n" });
            }
            from = end;
        }
    }

    fn doc_at(&self, index: usize) -> Option<usize> {
        let is_doc = self.line.token(index) == "#"
            && self.line.token(index + 2) == "doc"
            && self.line.token(index + 3) == "=";
        is_doc.then(|| self.line.token(index + 4).parse().ok())?
    }

    /// Several lines become one block comment, since the compiler makes an attribute of each `///`.
    fn doc_comment(&mut self, text: &str) {
        if text.contains('\n') && !text.contains("*/") && !text.contains("/*") {
            self.full_line("/**", "");
            text.lines().for_each(|line| self.full_line("", line));
            self.full_line("*/", "");
        } else {
            text.lines().for_each(|line| {
                self.full_line(if line.is_empty() { "///" } else { "/// " }, line)
            });
        }
    }

    fn copy(&mut self, from: usize, to: usize) {
        self.out
            .push_str(&self.line.text[self.line.tokens[from].start..self.line.tokens[to - 1].end]);
    }

    /// Prints tokens in a row, breaking the groups that do not fit, and the last one if it is a body.
    fn entry(&mut self, from: usize, to: usize, has_body: bool) {
        if !has_body && self.fits(from, to) {
            return self.copy(from, to);
        }
        let mut at = from;
        while at < to {
            let (token, next) = (self.line.tokens[at], self.skip(at));
            if at > from && self.line.tokens[at - 1].end < token.start {
                self.out.push(' ');
            }
            match token.kind {
                Kind::Open(close) if close == at + 1 => self.copy(at, next),
                Kind::Open(close) if has_body && next == to => {
                    self.broken(at, close, self.is_list(at, close))
                }
                Kind::Open(_) if self.fits(at, self.next_break(next, to)) => self.copy(at, next),
                Kind::Open(close) => self.group(at, close),
                Kind::Literal if self.width(at, next) > WIDTH => self.long_string(at),
                _ => self.copy(at, next),
            }
            at = next;
        }
    }

    /// The end of what must stay on the line after a group: up to the next group that could break.
    fn next_break(&self, from: usize, to: usize) -> usize {
        let breaks = |&at: &usize| matches!(self.line.tokens[at].kind, Kind::Open(close) if self.line.token(at) == "{" || self.has_comma(at, close));
        (from..to).find(breaks).map_or(to, |at| at + 1)
    }

    fn has_comma(&self, open: usize, close: usize) -> bool {
        open + 1 < close && self.line.token(self.entry_end(open + 1, close).0 - 1) == ","
    }

    /// Whether a body holds fields or match arms rather than items or statements.
    fn is_list(&self, open: usize, close: usize) -> bool {
        let mut first = open + 1;
        while self.line.token(first) == "#" {
            first = self.skip(first + 1);
        }
        self.has_comma(first - 1, close)
            || self.line.token(first) == "pub" && self.line.token(first + 2) == ":"
    }

    fn group(&mut self, open: usize, close: usize) {
        let is_atom = |at: usize| {
            matches!(self.line.tokens[at].kind, Kind::Literal | Kind::Word)
                || self.line.token(at) == ","
        };
        if self.line.token(open) != "("
            && self.has_comma(open, close)
            && (open + 1..close).all(is_atom)
        {
            self.filled(open, close);
        } else if self.has_comma(open, close) || self.line.token(open) == "{" {
            self.broken(open, close, self.has_comma(open, close));
        } else {
            self.copy(open, open + 1);
            self.entry(open + 1, close, false);
            self.copy(close, close + 1);
        }
    }

    fn broken(&mut self, open: usize, close: usize, is_list: bool) {
        self.copy(open, open + 1);
        self.out.push('\n');
        self.depth += 1;
        self.block(open + 1, close, is_list);
        self.depth -= 1;
        self.start_line();
        self.copy(close, close + 1);
    }

    /// As many single tokens a line as fit.
    fn filled(&mut self, open: usize, close: usize) {
        self.copy(open, open + 1);
        self.depth += 1;
        for at in (open + 1..close).filter(|&at| self.line.token(at) != ",") {
            if at == open + 1 || !self.fits(at, at + 2) {
                self.out.push('\n');
                self.start_line();
            } else {
                self.out.push(' ');
            }
            self.copy(at, at + 1);
            self.out.push(',');
        }
        self.depth -= 1;
        self.out.push('\n');
        self.start_line();
        self.copy(close, close + 1);
    }

    /// Continues a string on the next line after a single space, which leaves its value as it is.
    fn long_string(&mut self, at: usize) {
        for piece in self.line.token(at).split_inclusive(' ') {
            let is_full = self.out.len() - self.line_start + piece.len() > WIDTH;
            if is_full
                && self.out.ends_with(' ')
                && !piece.starts_with([' ', '"'])
                && !piece.starts_with("c\"")
            {
                self.out.push_str("\\\n");
                self.start_line();
                self.out.push(' ');
            }
            self.out.push_str(piece);
        }
    }
}
