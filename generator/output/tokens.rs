//! Flattens a token stream, and decides where spaces go.

use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};
use std::fmt::Write;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    /// An identifier or a lifetime.
    Word,
    Keyword,
    Literal,
    Operator,
    /// An operator that clings to what follows it.
    Prefix,
    /// An opening bracket, with the place of its closing one.
    Open(usize),
    Close,
}

#[derive(Clone, Copy)]
pub(super) struct Token {
    pub kind: Kind,
    pub start: usize,
    pub end: usize,
}

/// All the tokens on one line, with each token's place in it.
#[derive(Default)]
pub(super) struct Line {
    pub text: String,
    pub tokens: Vec<Token>,
    /// Whether a `|` has opened a closure's parameters.
    in_closure_head: bool,
    scratch: String,
}

fn is_keyword(word: &str) -> bool {
    matches!(
        word,
        "as" | "const" | "dyn" | "for" | "if" | "in" | "let" | "match" | "mut" | "return" | "use"
    )
}

impl Line {
    pub fn new(stream: TokenStream) -> Self {
        let mut line = Self {
            text: String::with_capacity(1024),
            tokens: Vec::with_capacity(256),
            ..Self::default()
        };
        line.flatten(stream);
        line
    }

    pub fn token(&self, index: usize) -> &str {
        self.tokens.get(index).map_or("", |token| &self.text[token.start..token.end])
    }

    fn flatten(&mut self, stream: TokenStream) {
        for tree in stream {
            // Writing to a `String` cannot fail.
            match tree {
                TokenTree::Group(group) => {
                    let (delimiter, inner) = (group.delimiter(), group.stream());
                    // With the group gone, its tokens are moved rather than copied.
                    drop(group);
                    self.group(delimiter, inner);
                }
                TokenTree::Ident(ident) => {
                    let _ = write!(self.scratch, "{ident}");
                    self.flush(if is_keyword(&self.scratch) { Kind::Keyword } else { Kind::Word });
                }
                TokenTree::Literal(literal) => {
                    let _ = write!(self.scratch, "{literal}");
                    self.flush(Kind::Literal);
                }
                TokenTree::Punct(punct) => {
                    self.scratch.push(punct.as_char());
                    if punct.spacing() == Spacing::Alone {
                        self.flush(Kind::Operator);
                    }
                }
            }
        }
    }

    fn group(&mut self, delimiter: Delimiter, inner: TokenStream) {
        let (open, close) = match delimiter {
            Delimiter::Parenthesis => ("(", ")"),
            Delimiter::Bracket => ("[", "]"),
            Delimiter::Brace => ("{", "}"),
            Delimiter::None => return self.flatten(inner),
        };
        let start = self.tokens.len();
        self.push(Kind::Open(0), open);
        self.flatten(inner);
        // The printer puts a last comma back where it breaks the group into lines.
        if self.token(self.tokens.len() - 1) == "," {
            self.tokens.pop();
            self.text.pop();
        }
        self.tokens[start].kind = Kind::Open(self.tokens.len());
        let clings = open == "{" && start > 0 && self.token(start - 1) == "::";
        self.push(if clings { Kind::Prefix } else { Kind::Close }, close);
        let last = self.tokens.len() - 1;
        self.tokens[last].kind = Kind::Close;
    }

    fn flush(&mut self, kind: Kind) {
        let mut text = std::mem::take(&mut self.scratch);
        self.push(kind, &text);
        text.clear();
        self.scratch = text;
    }

    fn push(&mut self, mut kind: Kind, text: &str) {
        let count = self.tokens.len();
        let (last_kind, last) = self
            .tokens
            .last()
            .map_or((Kind::Prefix, ""), |token| (token.kind, &self.text[token.start..token.end]));
        let follows_value = matches!(last_kind, Kind::Word | Kind::Literal | Kind::Close);
        let follows_name = last_kind == Kind::Word && !last.starts_with('\'');
        let closes_closure_head = text == "|" && self.in_closure_head;
        let clings_to_last = match text {
            "," | ";" | "." | ":" | ")" | "]" | "?" | ">" | ">>" | ">>>" => true,
            "}" => last == "{" || kind == Kind::Prefix,
            "::" => follows_name || last == ">",
            "!" | "<" => follows_name,
            "(" => follows_name || last_kind == Kind::Close || last == ">",
            "[" => follows_name,
            _ => closes_closure_head,
        };
        let last_clings = match last_kind {
            Kind::Open(_) => last != "{" || count > 1 && self.token(count - 2) == "::",
            _ => last_kind == Kind::Prefix,
        };
        if kind == Kind::Operator {
            let is_prefix = match text {
                "." | "::" | "#" | "!" | "<" | "&" | ".." => true,
                "*" | "-" => !follows_value || last.starts_with('\''),
                "|" => !closes_closure_head,
                _ => false,
            };
            self.in_closure_head ^= text == "|";
            kind = if is_prefix { Kind::Prefix } else { kind };
        }
        if !clings_to_last && !last_clings {
            self.text.push(' ');
        }
        let start = self.text.len();
        self.text.push_str(text);
        self.tokens.push(Token { kind, start, end: self.text.len() });
    }
}
