//! Decides where spaces go between tokens.
//!
//! The role of an operator is guessed from its neighbours. A wrong guess only affects the layout,
//! because two tokens that would merge into one are always kept apart.

use super::tokens::{continues_operator, Kind, Line, Token};

/// Returns the line with spaces between its tokens, and with the role of each operator decided.
pub(super) fn spaced(mut line: Line) -> Line {
    let mut text = String::with_capacity(line.text.len() * 3 / 2);
    let mut tokens = Vec::with_capacity(line.tokens.len());
    for at in 0..line.tokens.len() {
        if line.tokens[at].kind == Kind::Operator {
            find_role(&mut line, at);
        }
    }
    let mut last = "";
    for at in 0..line.tokens.len() {
        let own = line.token(at);
        if at > 0 && (wants_space(&line, at, last, own) || would_merge(&line, at, last, own)) {
            text.push(' ');
        }
        let start = text.len();
        text.push_str(own);
        tokens.push(Token { kind: line.tokens[at].kind, start, end: text.len() });
        last = own;
    }
    Line { text, tokens }
}

/// Returns whether an operator at this index has a left operand.
fn follows_value(line: &Line, at: usize) -> bool {
    let Some(last) = at.checked_sub(1) else { return false };
    match line.tokens[last].kind {
        Kind::Name | Kind::Literal => true,
        // After a block or an attribute, a new statement is likelier.
        Kind::Close(_) => line.token(last) != "}" && !ends_attribute(line, last),
        _ => line.token(last) == "?",
    }
}

fn ends_attribute(line: &Line, close: usize) -> bool {
    let opens_it = |&at: &usize| line.tokens[at].kind == Kind::Open(close);
    line.token(close) == "]"
        && (1..close).rev().find(opens_it).is_some_and(|open| line.token(open - 1) == "#")
}

fn find_role(line: &mut Line, at: usize) {
    let kind = match line.token(at) {
        "." | "::" | "#" | "!" | "$" | ".." | "..=" => Kind::Prefix,
        "*" | "-" | "&" | "&&" | "?" if !follows_value(line, at) => Kind::Prefix,
        "<" | "<<" => return pair(line, at, end_of_generics(line, at)),
        "|" if !follows_value(line, at) => return pair(line, at, end_of_parameters(line, at)),
        _ => return,
    };
    line.tokens[at].kind = kind;
}

/// Marks two tokens as the brackets of generics or closure parameters, if `close` was found.
fn pair(line: &mut Line, open: usize, close: Option<usize>) {
    if let Some(close) = close {
        line.tokens[open].kind = Kind::OpenInline;
        line.tokens[close].kind = Kind::CloseInline;
    }
}

/// Returns the token indices from `from` to the end of its group, skipping nested groups' contents.
fn rest_of_group(line: &Line, from: usize) -> impl Iterator<Item = usize> + '_ {
    let is_inside = |&at: &usize| {
        line.tokens.get(at).is_some_and(|token| !matches!(token.kind, Kind::Close(_)))
    };
    std::iter::successors(Some(from).filter(is_inside), move |&at| {
        Some(line.skip(at)).filter(is_inside)
    })
}

fn end_of_parameters(line: &Line, open: usize) -> Option<usize> {
    let end = rest_of_group(line, open + 1).find(|&at| matches!(line.token(at), "|" | ";" | "=>"));
    end.filter(|&at| line.token(at) == "|")
}

/// Finds the `>` that closes this `<`, or returns `None` if it is a comparison or a shift.
fn end_of_generics(line: &Line, open: usize) -> Option<usize> {
    let mut depth = 0;
    for at in rest_of_group(line, open) {
        match line.token(at) {
            angles @ ("<" | "<<") => depth += angles.len(),
            angles @ (">" | ">>") if depth <= angles.len() => return Some(at),
            angles @ (">" | ">>") => depth -= angles.len(),
            "&" | "&&" | "*" | "-" | "{" if follows_value(line, at) => return None,
            "." | ";" | "|" | "||" | "==" | "!=" | "<=" | ">=" | "=>" | "/" | "%" | "^" => {
                return None
            }
            _ => {}
        }
    }
    None
}

/// Returns whether rustfmt would put a space between `last` and `text`, the token at `at`.
fn wants_space(line: &Line, at: usize, last: &str, text: &str) -> bool {
    let (last_kind, kind) = (line.tokens[at - 1].kind, line.tokens[at].kind);
    let is_import_list = |open: usize| open > 0 && line.token(open - 1) == "::";
    let follows_name = last_kind == Kind::Name;
    let follows_generics = last_kind == Kind::CloseInline && last != "|";
    match (last_kind, kind) {
        (Kind::Open(_), Kind::Close(_)) | (Kind::OpenInline, _) | (_, Kind::CloseInline) => false,
        (Kind::Open(_), _) => last == "{" && !is_import_list(at - 1),
        (_, Kind::Close(_)) => {
            let opens_it = |&open: &usize| line.tokens[open].kind == Kind::Open(at);
            text == "}" && !(0..at).rev().find(opens_it).is_some_and(is_import_list)
        }
        (Kind::Prefix, _) => text == "{" && last != "::",
        (_, Kind::OpenInline) => text == "|" || !(follows_name || matches!(last, "impl" | "for")),
        (_, Kind::Open(_)) => text == "{" || !(follows_generics || follows_value(line, at)),
        (_, Kind::Operator | Kind::Prefix) => match text {
            "," | ";" | "." | ":" => false,
            "?" | ".." | "..=" => !follows_value(line, at),
            "::" => !(follows_name || follows_generics),
            "!" => !follows_name,
            _ => true,
        },
        _ => true,
    }
}

/// Returns whether the token would merge with the previous one without a space, as in `< -`.
fn would_merge(line: &Line, at: usize, last: &str, text: &str) -> bool {
    let next = text.chars().next().unwrap_or(' ');
    match line.tokens[at - 1].kind {
        Kind::Name | Kind::Lifetime | Kind::Keyword | Kind::Open(_) | Kind::Close(_) => false,
        // `1.` is a number, but `1.max` and `1..` start with `1`.
        Kind::Literal => {
            let is_member = line.token(at + 1).starts_with(char::is_alphabetic);
            let is_number = last.starts_with(|first: char| first.is_ascii_digit());
            is_number && next == '.' && (last.ends_with('.') || text == "." && !is_member)
        }
        // Rust itself splits `>>` where it closes generics.
        Kind::CloseInline if line.tokens[at].kind == Kind::CloseInline && next == '>' => false,
        _ => {
            continues_operator(last, next)
                || last == "/" && matches!(next, '/' | '*')
                || last == "#" && matches!(next, '#' | '"')
        }
    }
}
