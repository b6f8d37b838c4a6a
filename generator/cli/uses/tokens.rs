//! The tokens of a source file with their brackets paired, and methods to walk them.

use super::lexer::{Kind, Lexer};
use std::ops::{Range, RangeInclusive};

/// The comment with which a program says that it checks for support at run time.
const ALLOW_MARK: &str = "vk-bindgen: allow";
/// Limits a search, so that malformed source cannot take quadratic time. No type or pattern has
/// this many tokens.
const MAX_STEPS: usize = 1024;

struct Token<'a> {
    kind: Kind,
    text: &'a str,
    line: u32,
    /// For a bracket, the index of the one that it pairs with.
    partner: Option<usize>,
}

/// The tokens of one file, without its comments. Every method accepts an index past the end.
pub(crate) struct Tokens<'a> {
    list: Vec<Token<'a>>,
    /// The lines that [`ALLOW_MARK`] covers.
    allowed: Vec<RangeInclusive<u32>>,
}

impl<'a> Tokens<'a> {
    pub fn new(source: &'a str) -> Self {
        let mut tokens = Self { list: Vec::new(), allowed: Vec::new() };
        let mut lexer = Lexer::new(source);
        let (mut line, mut marks) = (1, Vec::new());
        while let Some((kind, text)) = lexer.next_piece() {
            match kind {
                Some(kind) => {
                    let text =
                        text.strip_prefix("r#").filter(|_| kind == Kind::Word).unwrap_or(text);
                    tokens.list.push(Token { kind, text, line, partner: None });
                }
                None if text.contains(ALLOW_MARK) => marks.push((tokens.len(), line)),
                None => {}
            }
            line += text.matches('\n').count() as u32;
        }
        tokens.pair_brackets();
        tokens.allowed =
            marks.into_iter().map(|(at, line)| tokens.marked_lines(at, line)).collect();
        tokens
    }

    fn pair_brackets(&mut self) {
        let mut open: Vec<usize> = Vec::new();
        for at in 0..self.len() {
            let opener = match self.text(at) {
                "(" | "[" | "{" => {
                    open.push(at);
                    continue;
                }
                ")" => "(",
                "]" => "[",
                "}" => "{",
                _ => continue,
            };
            // A `}` ends whatever was left open in its block.
            while opener == "{" && open.last().is_some_and(|&last| self.text(last) != "{") {
                open.pop();
            }
            if let Some(&first) = open.last().filter(|&&last| self.text(last) == opener) {
                open.pop();
                (self.list[first].partner, self.list[at].partner) = (Some(at), Some(first));
            }
        }
    }

    /// Returns the lines that an [`ALLOW_MARK`] on `line` covers. `next` is the token after it.
    ///
    /// A mark after code covers its line. One on its own line covers the next statement or item.
    fn marked_lines(&self, next: usize, line: u32) -> RangeInclusive<u32> {
        if next > 0 && self.line(next - 1) == line {
            return line..=line;
        }
        let ends = |&at: &usize| match self.text(at) {
            ";" => true,
            "," => self.line(at + 1) != self.line(at),
            text => text == "{" && !matches!(self.text(self.after(at)), "else" | "." | "="),
        };
        let last = self.level(next).find(ends).or_else(|| self.level(next).last());
        line..=last.map_or(line, |last| self.line(self.after(last) - 1))
    }

    pub fn len(&self) -> usize {
        self.list.len()
    }

    /// Returns the text of a word or a symbol; empty for any other token.
    pub fn text(&self, at: usize) -> &'a str {
        let is_code = |token: &&Token| matches!(token.kind, Kind::Word | Kind::Symbol);
        self.list.get(at).filter(is_code).map_or("", |token| token.text)
    }

    /// Returns the text of the token that is `steps` before `at`.
    pub fn before(&self, at: usize, steps: usize) -> &'a str {
        at.checked_sub(steps).map_or("", |at| self.text(at))
    }

    pub fn word(&self, at: usize) -> Option<&'a str> {
        self.list.get(at).filter(|token| token.kind == Kind::Word).map(|token| token.text)
    }

    /// Returns the content of a string literal, and whether it is a C string or ends like one.
    pub fn string(&self, at: usize) -> Option<(&'a str, bool)> {
        let literal = self.list.get(at).filter(|token| token.kind == Kind::String)?.text;
        let content = literal.split_once('"')?.1.rsplit_once('"')?.0;
        let bare = content.strip_suffix("\\0").or(content.strip_suffix("\\x00"));
        Some((bare.unwrap_or(content), bare.is_some() || literal.starts_with('c')))
    }

    pub fn line(&self, at: usize) -> u32 {
        self.list.get(at).map_or(0, |token| token.line)
    }

    pub fn is_allowed(&self, at: usize) -> bool {
        self.allowed.iter().any(|lines| lines.contains(&self.line(at)))
    }

    pub fn partner(&self, at: usize) -> Option<usize> {
        self.list.get(at)?.partner
    }

    /// Returns the index after this token, or after the whole group that it opens.
    pub fn after(&self, at: usize) -> usize {
        self.partner(at).unwrap_or(at).max(at) + 1
    }

    /// Returns the indices from `start` to the end of its group, stepping over inner groups.
    pub fn level(&self, start: usize) -> impl Iterator<Item = usize> + '_ {
        std::iter::successors(Some(start), |&at| Some(self.after(at)))
            .take_while(|&at| at < self.len() && !matches!(self.text(at), ")" | "]" | "}"))
    }

    /// Returns the tokens from `start` up to the first of `ends` that is in no brackets, `<>` included.
    pub fn until(&self, start: usize, ends: &[&str]) -> Range<usize> {
        let (mut angles, mut end) = (0, start);
        for at in self.level(start).take(MAX_STEPS) {
            match self.text(at) {
                text if ends.contains(&text) && (angles == 0 || text == ";") => break,
                "<" => angles += 1,
                ">" if angles > 0 => angles -= 1,
                _ => {}
            }
            end = self.after(at);
        }
        start..end
    }

    /// Returns the entries of the list that the bracket at `open` starts.
    pub fn entries(&self, open: usize) -> impl Iterator<Item = Range<usize>> + '_ {
        let end = self.partner(open).unwrap_or(0);
        let entry = move |start: usize| (start < end).then(|| self.until(start, &[","]));
        std::iter::successors(entry(open + 1), move |last| entry(last.end + 1))
    }

    /// Counts the arguments of the call whose bracket is at `open`.
    ///
    /// Unlike in a type, a `<` here is usually an operator, and a closure's parameters have commas too.
    pub fn argument_count(&self, open: usize) -> usize {
        let (end, mut at) = (self.partner(open).unwrap_or(0), open + 1);
        let (mut count, mut starts_argument) = (0, true);
        while at < end {
            count += usize::from(starts_argument);
            let starts_value =
                starts_argument || matches!(self.before(at, 1), "&" | "mut" | "move");
            starts_argument = self.text(at) == ",";
            at = match self.text(at) {
                "<" if starts_value || self.before(at, 1) == "::" => {
                    self.until(at + 1, &[">"]).end + 1
                }
                "|" if starts_value => self.until(at + 1, &["|"]).end + 1,
                _ => self.after(at),
            };
        }
        count
    }

    /// Whether a path starts here: a word that continues no other path and is not a field or a method.
    pub fn starts_path(&self, at: usize) -> bool {
        let continues = match self.before(at, 1) {
            "::" => self.before(at, 2) == ">" || self.is_segment(at.wrapping_sub(2)),
            "." => self.before(at, 2) != ".",
            "$" => self.text(at) != "crate",
            _ => false,
        };
        self.word(at).is_some() && !continues
    }

    /// Whether what ends before `end` is a pattern of a `match`, alone or as in `A | B => …`.
    pub fn ends_pattern(&self, end: usize) -> bool {
        let is_alternative =
            |&at: &usize| matches!(self.text(at), "|" | "::") || self.word(at).is_some();
        let after = (end..).take(MAX_STEPS).find(|at| !is_alternative(at));
        matches!(self.text(end), "|" | "=>") && after.is_some_and(|after| self.text(after) == "=>")
    }

    /// Returns whether the token can be a segment of a path. The `as` in `x as ::ash::vk::Bool32`
    /// cannot.
    fn is_segment(&self, at: usize) -> bool {
        const KEYWORDS: [&str; 9] =
            ["as", "const", "else", "for", "if", "in", "match", "mut", "return"];
        self.word(at).is_some_and(|word| !KEYWORDS.contains(&word))
    }

    /// Returns the segments of the path that starts at `start`, and the index after it.
    pub fn path(&self, start: usize) -> (Vec<&'a str>, usize) {
        let (mut segments, mut end) = (vec![self.text(start)], start + 1);
        loop {
            // `<vk::Format>::UNDEFINED`
            let at = end + usize::from(self.text(end) == ">" && self.before(start, 1) == "<");
            let Some(word) = self.word(at + 1).filter(|_| self.text(at) == "::") else {
                return (segments, end);
            };
            segments.push(word);
            end = at + 2;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn words(source: &str) -> String {
        let tokens = Tokens::new(source);
        (0..tokens.len()).filter_map(|at| tokens.word(at)).collect()
    }

    #[test]
    fn comments_literals_and_lifetimes_hold_no_words() {
        let source = r##"A // b
            /* c /* d */ e */ '"' B "f \" g" cr#"h " i"# r#C '\'' D &'j E '\u{41}' 1u8 F"##;
        assert_eq!(words(source), "ABCDEF");
    }

    #[test]
    fn an_unclosed_string_or_bracket_hides_nothing() {
        assert_eq!(words("A \"B"), "AB");
        assert_eq!(Tokens::new("{ ( [ } x").partner(0), Some(3));
    }

    #[test]
    fn arguments_are_counted_past_operators_generics_and_closures() {
        for call in [
            "(1 << 2, 3)",
            "(a < b, c > d,)",
            "(a <= b, c | d)",
            "(f::<A, B<C, D>>(e, g), <H<I, J>>::K)",
            "(|a, b: C<D, E>| a, &mut move || f)",
        ] {
            assert_eq!(Tokens::new(call).argument_count(0), 2, "{call}");
        }
        assert_eq!(Tokens::new("()").argument_count(0), 0);
    }

    #[test]
    fn a_list_is_counted_without_its_inner_commas() {
        for (list, count) in [("()", 0), ("(a,)", 1), ("(a: Map<b, c>, (d, e), [f, g])", 3)] {
            assert_eq!(Tokens::new(list).entries(0).count(), count, "{list}");
        }
    }
}
