//! Parses the inline markup of AsciiDoc: quotes, cross references, links and escapes.

use super::spans::{plain, Span};
use super::{macros, math, Context};
use std::borrow::Cow;

/// Deeper markup is left as text, which bounds the recursion.
const MAX_DEPTH: u8 = 6;

pub(super) fn parse<'t>(text: &'t str, context: Context<'t>) -> Vec<Span<'t>> {
    Parser { text, context, depth: 0, in_equation: false, unclosed: Vec::new() }.run()
}

/// A parsed piece of markup, and the offset after it.
type Found<'t> = Option<(Span<'t>, usize)>;

struct Parser<'t> {
    text: &'t str,
    context: Context<'t>,
    depth: u8,
    /// Whether the text is an equation, where `*` multiplies.
    in_equation: bool,
    /// Closing marks that the rest of the text is known to lack, so that none is searched for twice.
    unclosed: Vec<&'static str>,
}

fn is_word(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

impl<'t> Parser<'t> {
    fn run(mut self) -> Vec<Span<'t>> {
        let text = self.text;
        let mut spans = Vec::new();
        let (mut copied, mut at) = (0, 0);
        while self.depth < MAX_DEPTH && at < text.len() {
            let mut start = at;
            let found = match text.as_bytes()[at] {
                b':' => {
                    start = copied
                        + text[copied..at]
                            .trim_end_matches(|c: char| c.is_ascii_alphabetic())
                            .len();
                    self.named(&text[start..at], at + 1)
                }
                b'*' | b'_' | b'`' | b'"' | b'\'' | b'^' | b'~' | b'+' | b'<' | b'[' | b'\\'
                | b'&' | b'-' => self.symbol(at),
                _ => None,
            };
            at += 1;
            if let Some((span, end)) = found {
                spans.push(Span::Text(text[copied..start].into()));
                span.add_to(&mut spans);
                (copied, at) = (end, end);
            }
        }
        spans.push(Span::Text(text[copied..].into()));
        spans
    }

    fn nested(&self, text: &'t str, in_equation: bool) -> Vec<Span<'t>> {
        Parser { text, depth: self.depth + 1, in_equation, unclosed: Vec::new(), ..*self }.run()
    }

    fn inner(&self, text: &'t str) -> Vec<Span<'t>> {
        self.nested(text, self.in_equation)
    }

    /// Returns the text from `start` to the first `closer` that passes the test, and the offset
    /// after it.
    fn until(
        &mut self,
        start: usize,
        closer: &'static str,
        mut test: impl FnMut(&str, &str) -> bool,
    ) -> Option<(&'t str, usize)> {
        if self.unclosed.contains(&closer) {
            return None;
        }
        let rest = &self.text[start..];
        let mut offsets = rest.match_indices(closer).map(|(offset, _)| offset);
        let found = offsets.find(|&offset| test(&rest[..offset], &rest[offset + closer.len()..]));
        if found.is_none() {
            self.unclosed.push(closer);
        }
        found.map(|offset| (&rest[..offset], start + offset + closer.len()))
    }

    fn enclosed(&mut self, start: usize, closer: &'static str) -> Option<(&'t str, usize)> {
        self.until(start, closer, |_, _| true)
    }

    /// Returns the content of the `[…]` at `start`.
    fn brackets(&mut self, start: usize) -> Option<(&'t str, usize)> {
        self.text[start..].strip_prefix('[')?;
        self.until(start + 1, "]", |inside, _| !inside.ends_with('\\'))
    }

    /// Returns the text between a pair of marks that only count at word boundaries.
    fn constrained(&mut self, at: usize, mark: &'static str) -> Option<(&'t str, usize)> {
        let follows_word = self.text[..at].ends_with(|c| is_word(c) || c == '}');
        if follows_word || self.text[at + 1..].starts_with(char::is_whitespace) {
            return None;
        }
        self.until(at + 1, mark, |inside, after| {
            inside.ends_with(|c: char| !c.is_whitespace()) && !after.starts_with(is_word)
        })
    }

    /// Returns the text between doubled marks such as `**`, or else between single ones.
    fn quoted(&mut self, at: usize, double: &'static str) -> Option<(&'t str, usize)> {
        let unconstrained = self.text[at..].starts_with(double);
        let found = unconstrained.then(|| self.enclosed(at + 2, double)).flatten();
        found.or_else(|| self.constrained(at, &double[1..]))
    }

    fn symbol(&mut self, at: usize) -> Found<'t> {
        let (before, rest) = self.text.split_at(at);
        let text = |text: &'t str, length| Some((Span::Text(text.into()), at + length));
        match rest.as_bytes() {
            [b'\\', b'-', b'>', ..] => text("->", 3),
            [b'\\', escaped, ..] if b"*_`'|{}[]<#^~+".contains(escaped) => text(&rest[1..2], 2),
            [b'&', ..] => entity(rest).map(|(c, n)| (Span::Text(c.to_string().into()), at + n)),
            [b'-', b'-', b' ' | b'\n', ..] if before.ends_with([' ', '\n']) => text("—", 2),
            [b'+', b'\n', ..] | [b'+'] if before.ends_with([' ', '\n']) => {
                Some((Span::Break, at + 1))
            }
            [b'+', b'+', ..] if !before.ends_with(is_word) => {
                let mark = if rest.starts_with("+++") { "+++" } else { "++" };
                let (literal, end) = self.enclosed(at + mark.len(), mark)?;
                Some((Span::Text(literal.into()), end))
            }
            [b'"', b'`', ..] => self.curved(at, "`\"", ["“", "”"]),
            [b'\'', b'`', ..] if !before.ends_with(is_word) => self.curved(at, "`'", ["‘", "’"]),
            [b'`', b'\'', ..] if before.ends_with(is_word) => text("’", 2),
            [b'`', ..] => self.monospace(at),
            [b'*', ..] if !self.in_equation => {
                let (inside, end) = self.quoted(at, "**")?;
                Some((Span::Strong(self.inner(inside)), end))
            }
            [b'_', ..] => {
                let (inside, end) = self.quoted(at, "__")?;
                Some((Span::Emphasis(self.inner(inside)), end))
            }
            [mark @ (b'^' | b'~'), ..] => self.script(at, char::from(*mark)),
            [b'<', b'<', next, ..] if next.is_ascii_alphanumeric() => {
                let (inside, end) = self.enclosed(at + 2, ">>")?;
                let (anchor, label) = inside.split_once(',').unwrap_or((inside, ""));
                Some((self.reference(anchor.trim(), label.trim()), end))
            }
            [b'[', b'[', next, ..] if next.is_ascii_alphabetic() => {
                let (_, end) = self.enclosed(at + 2, "]]")?;
                Some((Span::Group(Vec::new()), end))
            }
            [b'[', ..] => self.role(at),
            _ => None,
        }
    }

    fn curved(&mut self, at: usize, closer: &'static str, quotes: [&'static str; 2]) -> Found<'t> {
        let (inside, end) = self.enclosed(at + 2, closer)?;
        let mut spans = self.inner(inside);
        spans.insert(0, Span::Text(quotes[0].into()));
        spans.push(Span::Text(quotes[1].into()));
        Some((Span::Group(spans), end))
    }

    fn monospace(&mut self, at: usize) -> Found<'t> {
        let mark = if self.text[at..].starts_with("``") { "``" } else { "`" };
        let (inside, end) = self.enclosed(at + mark.len(), mark)?;
        let literal = inside.strip_prefix('+').and_then(|rest| rest.strip_suffix('+'));
        if let Some(literal) = literal {
            return Some((Span::Code(literal.trim_matches('+').into()), end));
        }
        if let Some(link) = macros::bare_name(inside, self.context) {
            return Some((link, end));
        }
        let spans = self.nested(inside, true);
        // A code span cannot hold a link, and the link matters more.
        if spans.iter().any(|span| matches!(span, Span::Name { .. } | Span::Link { .. })) {
            return Some((Span::Group(spans), end));
        }
        Some((Span::Code(plain(&spans).into()), end))
    }

    fn script(&mut self, at: usize, mark: char) -> Found<'t> {
        let rest = &self.text[at + 1..];
        let length = rest.find(|c: char| c == mark || c.is_whitespace())?;
        let after = rest[length..].strip_prefix(mark).filter(|_| length > 0)?;
        let content = plain(&self.nested(&rest[..length], true));
        let script = math::script(mark == '^', &content, after.chars().next());
        Some((Span::Text(script.into()), at + length + 2))
    }

    /// Parses `[role]#text#`. The role `eq` marks an equation.
    fn role(&mut self, at: usize) -> Found<'t> {
        let rest = &self.text[at + 1..];
        let length = rest.find(|c: char| !c.is_ascii_alphabetic() && c != '.' && c != '-')?;
        let mark = if rest[length..].starts_with("]##") { "##" } else { "#" };
        rest[length..].strip_prefix("]#")?;
        let is_not_entity = |inside: &str, _: &str| !inside.ends_with('&');
        let (inside, end) = self.until(at + length + 2 + mark.len(), mark, is_not_entity)?;
        Some((Span::Group(self.nested(inside, &rest[..length] == "eq")), end))
    }

    fn reference(&self, anchor: &'t str, label: &'t str) -> Span<'t> {
        let Context { index, .. } = self.context;
        let name = if label.is_empty() { anchor } else { label };
        if let Some(link) = macros::bare_name(name, self.context) {
            return link;
        }
        let label = match index.title(anchor) {
            _ if !label.is_empty() => self.inner(label.trim_matches('"')),
            // A title may hold references too. Following those could grow the text without bound.
            Some(title) if !title.contains("<<") => self.inner(title),
            _ => vec![match anchor.split_once('-') {
                Some(("features" | "limits", name)) if !name.contains('-') => {
                    Span::Code(name.into())
                }
                None if anchor.contains(char::is_uppercase) => Span::Code(anchor.into()),
                _ => Span::Text(anchor.replace('-', " ").into()),
            }],
        };
        let has_own_link = label.iter().any(|span| matches!(span, Span::Name { .. }));
        match index.url(anchor) {
            Some(url) if !has_own_link => Span::Link { label, url: url.into() },
            _ => Span::Group(label),
        }
    }

    /// Parses a macro, `name:…`, whose target begins at `start`.
    fn named(&mut self, name: &'t str, start: usize) -> Found<'t> {
        let rest = &self.text[start..];
        match name {
            "http" | "https" | "ftp" if rest.starts_with("//") => self.link(start - name.len() - 1),
            "mailto" => self.link(start - name.len() - 1),
            "link" | "xref" if rest.starts_with(|c: char| !c.is_whitespace()) => self.link(start),
            "image" if rest.starts_with(|c: char| !c.is_whitespace()) => {
                let (_, end) = self.link(start)?;
                Some((Span::Text("(figure)".into()), end))
            }
            "latexmath" | "stem" => {
                let (formula, end) = self.formula(start)?;
                Some((Span::Text(math::unicode(formula).replace('\n', "; ").into()), end))
            }
            "footnote" => {
                let (note, end) = self.brackets(start)?;
                let parts = [
                    Span::Text(" (".into()),
                    Span::Group(self.inner(note)),
                    Span::Text(")".into()),
                ];
                Some((Span::Group(parts.into()), end))
            }
            "pass" => {
                let (inside, end) = self.brackets(start + usize::from(rest.starts_with('q')))?;
                Some((Span::Group(self.inner(inside)), end))
            }
            _ => macros::expand(name, rest, self.context).map(|(span, n)| (span, start + n)),
        }
    }

    /// Like `brackets`, but an index such as `[G]` does not end a formula.
    fn formula(&mut self, start: usize) -> Option<(&'t str, usize)> {
        let (first, end) = self.brackets(start)?;
        let is_indexed =
            |text: &str| text.rsplit_once('[').is_some_and(|(_, i)| i.chars().all(is_word));
        let longer = is_indexed(first).then(|| {
            let mut checked = 0;
            self.until(start + 1, "]", |inside, _| {
                !is_indexed(&inside[std::mem::replace(&mut checked, inside.len())..])
            })
        });
        longer.flatten().or(Some((first, end)))
    }

    fn link(&mut self, start: usize) -> Found<'t> {
        let rest = &self.text[start..];
        let length = rest.find(|c: char| c.is_whitespace() || "[]<>\"`".contains(c));
        let target = &rest[..length.unwrap_or(rest.len())];
        let (target, label, end) = match self.brackets(start + target.len()) {
            Some((label, end)) => (target, label.trim_matches(['^', '"']), end),
            None => {
                let target = target.trim_end_matches(['.', ',', ';', ':', ')', '!', '?']);
                (target, "", start + target.len())
            }
        };
        let url = Cow::from(target.trim_matches('+'));
        let label = if label.is_empty() { Vec::new() } else { self.inner(label) };
        let is_absolute =
            ["https://", "http://", "ftp://", "mailto:"].iter().any(|s| url.starts_with(s));
        Some((if is_absolute { Span::Link { label, url } } else { Span::Group(label) }, end))
    }
}

/// Decodes `&name;` or `&#number;`. Returns the character and the entity's length.
pub(crate) fn entity(text: &str) -> Option<(char, usize)> {
    let length = text.bytes().take(10).position(|byte| byte == b';')?;
    let character = match &text[1..length] {
        "amp" => '&',
        "lt" => '<',
        "gt" => '>',
        "quot" => '"',
        "nbsp" => ' ',
        name => char::from_u32(match name.strip_prefix("#x") {
            Some(digits) => u32::from_str_radix(digits, 16).ok()?,
            None => name.strip_prefix('#')?.parse().ok()?,
        })?,
    };
    Some((character, length + 1))
}
