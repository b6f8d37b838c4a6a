//! Flattens a token stream into the words, literals, operators and brackets that rustc would see.

use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};
use std::fmt::Write;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Name,
    Lifetime,
    /// A keyword that is followed by a space, unlike `fn` in `fn(u32)` or `self`.
    Keyword,
    Literal,
    Operator,
    /// An operator with no space after it, as in `&x` and `a.b`.
    Prefix,
    /// The start of generic arguments or of a closure's parameters.
    OpenInline,
    CloseInline,
    /// An opening bracket, with the index of its closing bracket.
    Open(usize),
    Close(TrailingComma),
}

/// Whether a group may get a trailing comma when it is broken over several lines.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum TrailingComma {
    /// It could change the meaning: `(a)` is not `(a,)`, and a macro may refuse it.
    Never,
    /// Only if the group has other commas.
    InList,
    /// The stream had one, which was left out in case the group fits on one line.
    Removed,
}

#[derive(Clone, Copy)]
pub(super) struct Token {
    pub kind: Kind,
    pub start: usize,
    pub end: usize,
}

/// The text of all tokens as one line, with each token's byte range in it.
#[derive(Default)]
pub(super) struct Line {
    pub text: String,
    pub tokens: Vec<Token>,
}

fn is_keyword(word: &str) -> bool {
    match word.len() {
        2 => matches!(word, "as" | "if" | "in"),
        3 => matches!(word, "dyn" | "for" | "let" | "mut" | "ref" | "use"),
        4 => matches!(word, "else" | "impl" | "loop" | "move"),
        5 => matches!(word, "break" | "const" | "match" | "where" | "while"),
        6 => matches!(word, "return" | "static" | "unsafe"),
        _ => false,
    }
}

/// Returns whether rustc reads `next` as part of an operator that begins with `start`.
pub(super) fn continues_operator(start: &str, next: char) -> bool {
    match next {
        '=' => matches!(
            start,
            "!" | "%"
                | "&"
                | "*"
                | "+"
                | "-"
                | ".."
                | "/"
                | "<"
                | "<<"
                | "="
                | ">"
                | ">>"
                | "^"
                | "|"
        ),
        '>' => matches!(start, "-" | "=" | ">"),
        '-' | '<' => start == "<",
        '.' => matches!(start, "." | ".."),
        '&' | ':' | '|' => start.len() == 1 && start.starts_with(next),
        _ => false,
    }
}

impl Line {
    /// Flattens `stream` into a line with no spaces between the tokens.
    pub fn unspaced(stream: TokenStream) -> Self {
        let mut line = Self { text: String::with_capacity(1024), tokens: Vec::with_capacity(256) };
        line.flatten(stream, false);
        line
    }

    pub fn token(&self, index: usize) -> &str {
        self.tokens.get(index).map_or("", |token| &self.text[token.start..token.end])
    }

    /// Returns the index after the token, or after the group that it opens.
    pub fn skip(&self, index: usize) -> usize {
        match self.tokens[index].kind {
            Kind::Open(close) => close + 1,
            _ => index + 1,
        }
    }

    fn flatten(&mut self, stream: TokenStream, is_in_macro: bool) {
        let mut joins_next = false;
        for tree in stream {
            let (start, is_joined) = (self.text.len(), std::mem::take(&mut joins_next));
            let joined_to = if is_joined { self.token(self.tokens.len() - 1) } else { "" };
            // Writing to a `String` cannot fail.
            match tree {
                TokenTree::Group(group) => {
                    let (delimiter, inner) = (group.delimiter(), group.stream());
                    // Dropping the group leaves `inner` the only owner of its tokens, so they are
                    // moved, not cloned.
                    drop(group);
                    self.group(delimiter, inner, is_in_macro);
                }
                TokenTree::Ident(ident) if joined_to == "'" => {
                    let _ = write!(self.text, "{ident}");
                    self.extend_last(Kind::Lifetime);
                }
                TokenTree::Ident(ident) => {
                    let _ = write!(self.text, "{ident}");
                    let is_keyword = is_keyword(&self.text[start..]);
                    self.end_token(if is_keyword { Kind::Keyword } else { Kind::Name }, start);
                }
                TokenTree::Literal(literal) => {
                    let _ = write!(self.text, "{literal}");
                    self.end_token(Kind::Literal, start);
                }
                TokenTree::Punct(punct) => {
                    let continues = is_joined && continues_operator(joined_to, punct.as_char());
                    self.text.push(punct.as_char());
                    if continues {
                        self.extend_last(Kind::Operator);
                    } else {
                        self.end_token(Kind::Operator, start);
                    }
                    joins_next = punct.spacing() == Spacing::Joint;
                }
            }
        }
    }

    fn group(&mut self, delimiter: Delimiter, inner: TokenStream, is_in_macro: bool) {
        let (open, close) = match delimiter {
            Delimiter::Parenthesis => ('(', ')'),
            Delimiter::Bracket => ('[', ']'),
            Delimiter::Brace => ('{', '}'),
            Delimiter::None => return self.flatten(inner, is_in_macro),
        };
        let first = self.tokens.len();
        let is_in_macro = is_in_macro || self.ends_with_macro_name();
        let may_be_tuple = open == '(' && !self.is_name(first.wrapping_sub(1));
        self.bracket(Kind::Open(0), open);
        self.flatten(inner, is_in_macro);
        let trailing_comma = if is_in_macro || may_be_tuple {
            TrailingComma::Never
        } else if self.token(self.tokens.len() - 1) == "," {
            self.tokens.pop();
            self.text.pop();
            TrailingComma::Removed
        } else {
            TrailingComma::InList
        };
        self.tokens[first].kind = Kind::Open(self.tokens.len());
        self.bracket(Kind::Close(trailing_comma), close);
    }

    fn is_name(&self, index: usize) -> bool {
        self.tokens.get(index).is_some_and(|token| token.kind == Kind::Name)
            && self.token(index) != "pub"
    }

    /// Returns whether the tokens end in `name!` or `macro_rules! name`.
    fn ends_with_macro_name(&self) -> bool {
        let back = |count: usize| self.tokens.len().wrapping_sub(count);
        self.token(back(1)) == "!" && self.is_name(back(2)) || self.token(back(3)) == "macro_rules"
    }

    fn bracket(&mut self, kind: Kind, bracket: char) {
        self.text.push(bracket);
        self.end_token(kind, self.text.len() - 1);
    }

    fn end_token(&mut self, kind: Kind, start: usize) {
        self.tokens.push(Token { kind, start, end: self.text.len() });
    }

    fn extend_last(&mut self, kind: Kind) {
        if let Some(last) = self.tokens.last_mut() {
            (last.kind, last.end) = (kind, self.text.len());
        }
    }
}
