//! Inline content, and how it is written as Markdown that rustdoc reads back unchanged.

use std::borrow::Cow;

/// A piece of a paragraph.
pub(super) enum Span<'t> {
    Text(Cow<'t, str>),
    Code(Cow<'t, str>),
    /// An API name, with the Markdown that the caller gave for it.
    Name {
        c_name: &'t str,
        markdown: String,
    },
    Strong(Vec<Span<'t>>),
    Emphasis(Vec<Span<'t>>),
    /// A link to the web. Without a label it shows its address.
    Link {
        label: Vec<Span<'t>>,
        url: Cow<'t, str>,
    },
    Group(Vec<Span<'t>>),
    Break,
}

impl<'t> Span<'t> {
    /// Appends the span, or its parts if it is a group.
    pub fn add_to(self, spans: &mut Vec<Span<'t>>) {
        match self {
            Span::Group(parts) => parts.into_iter().for_each(|part| part.add_to(spans)),
            span => spans.push(span),
        }
    }
}

/// Returns the text without any formatting.
pub(super) fn plain(spans: &[Span]) -> String {
    let mut text = String::new();
    for span in spans {
        match span {
            Span::Text(part) | Span::Code(part) => text.push_str(part),
            Span::Name { c_name, .. } => text.push_str(c_name),
            Span::Link { label, url } if label.is_empty() => text.push_str(url),
            Span::Strong(parts)
            | Span::Emphasis(parts)
            | Span::Group(parts)
            | Span::Link { label: parts, .. } => text.push_str(&plain(parts)),
            Span::Break => text.push(' '),
        }
    }
    text
}

/// Returns `false` for control and invisible characters. Rustc rejects the bidirectional ones.
pub(super) fn is_printable(character: char) -> bool {
    !character.is_control()
        && !matches!(character, '\u{AD}' | '\u{61C}' | '\u{200B}'..='\u{200F}'
            | '\u{2028}'..='\u{202E}' | '\u{2060}'..='\u{2069}' | '\u{FEFF}')
}

/// Writes one line of Markdown that cannot be mistaken for the start of another kind of block.
pub(super) fn line(spans: &[Span]) -> String {
    let mut writer = Writer::default();
    writer.spans(spans);
    let mut line = writer.finish();
    let digits = line.bytes().take_while(u8::is_ascii_digit).count();
    let after_digits = &line.as_bytes()[digits..];
    if digits > 0 && matches!(after_digits, [b'.' | b')'] | [b'.' | b')', b' ', ..]) {
        line.insert(digits, '\\');
    } else if line.starts_with(['#', '>', '-', '+', '=']) {
        line.insert(0, '\\');
    } else if line.starts_with('[') {
        // `[name]: text` would define a link.
        if let Some(end) = line.find(']').filter(|&end| line[end..].starts_with("]:")) {
            line.insert(end + 1, '\\');
        }
    }
    line
}

#[derive(Default)]
struct Writer {
    out: String,
    /// Code that is not written yet, because adjacent code spans must be joined.
    code: String,
    /// If `out` ends in an emphasis: its offset, and the length of its `*` or `**`.
    emphasis: Option<(usize, usize)>,
    in_link: bool,
    in_strong: bool,
    in_emphasis: bool,
}

impl Writer {
    fn finish(mut self) -> String {
        self.flush_code();
        self.out.truncate(self.out.trim_end().len());
        self.out
    }

    fn spans(&mut self, spans: &[Span]) {
        for span in spans {
            match span {
                Span::Text(text) => self.text(text),
                Span::Break => self.text(" "),
                Span::Code(code) => self.code.push_str(code),
                Span::Name { c_name, .. } if self.in_link => self.code.push_str(c_name),
                Span::Name { markdown, .. } => self.markup(markdown),
                Span::Strong(parts) if !self.in_strong => self.emphasize(parts, "**"),
                Span::Emphasis(parts) if !self.in_emphasis => self.emphasize(parts, "*"),
                Span::Link { label, url } if !self.in_link => self.link(label, url),
                Span::Strong(parts)
                | Span::Emphasis(parts)
                | Span::Group(parts)
                | Span::Link { label: parts, .. } => self.spans(parts),
            }
        }
    }

    fn inner(&self) -> Writer {
        Writer { out: String::new(), code: String::new(), emphasis: None, ..*self }
    }

    fn emphasize(&mut self, parts: &[Span], marks: &str) {
        let mut inner = self.inner();
        inner.in_strong |= marks == "**";
        inner.in_emphasis |= marks == "*";
        inner.spans(parts);
        let content = inner.finish();
        self.flush_code();
        // Markdown prints `*` literally where emphasis would start or end inside a word at punctuation.
        let cannot_open = self.out.ends_with(char::is_alphanumeric)
            && !content.starts_with(char::is_alphanumeric);
        if content.is_empty() || cannot_open || self.out.ends_with('*') {
            return self.markup(&content);
        }
        self.emphasis = Some((self.out.len(), marks.len()));
        self.out.extend([marks, &content, marks]);
    }

    /// Removes the last emphasis's `*` marks if Markdown would not close it before `next`, as in `*(a)*b`.
    fn settle_emphasis(&mut self, next: char) {
        let Some((start, length)) = self.emphasis.take() else { return };
        let end = self.out.len() - length;
        if next.is_alphanumeric() && !self.out[..end].ends_with(char::is_alphanumeric) {
            self.out.truncate(end);
            self.out.drain(start..start + length);
        }
    }

    fn link(&mut self, label: &[Span], url: &str) {
        let mut address = String::new();
        for character in url.chars() {
            if character.is_ascii_graphic() && !"()<>[]\\`|\"".contains(character) {
                address.push(character);
            } else {
                address.extend(character.to_string().bytes().map(|byte| format!("%{byte:02X}")));
            }
        }
        let mut inner = Writer { in_link: true, ..self.inner() };
        inner.spans(label);
        match inner.finish() {
            label if label.is_empty() => self.markup(&format!("<{address}>")),
            label => self.markup(&format!("[{label}]({address})")),
        }
    }

    /// Appends finished Markdown, and separates it from text that would change its meaning.
    fn markup(&mut self, markdown: &str) {
        self.flush_code();
        let Some(first) = markdown.chars().next() else { return };
        self.settle_emphasis(first);
        match (self.out.chars().next_back(), first) {
            (Some('`'), '`') | (Some(']'), '[' | '(') => self.out.push(' '),
            (Some('!'), '[') => self.out.insert(self.out.len() - 1, '\\'),
            _ => {}
        }
        self.out.push_str(markdown);
    }

    fn flush_code(&mut self) {
        if self.code.is_empty() {
            return;
        }
        let mut code = std::mem::take(&mut self.code);
        if !code.bytes().all(|byte| byte.is_ascii_graphic() && byte != b'`') {
            code = code.split_whitespace().collect::<Vec<_>>().join(" ").replace('`', "'");
            code.retain(is_printable);
        }
        if !code.is_empty() {
            self.markup(&["`", &code, "`"].concat());
        }
    }

    fn text(&mut self, text: &str) {
        if text.is_empty() {
            return;
        }
        self.flush_code();
        let mut rest = text;
        while let Some(character) = rest.chars().next() {
            self.settle_emphasis(character);
            let word = rest.bytes().take_while(u8::is_ascii_alphanumeric).count();
            if word > 0 {
                self.out.push_str(&rest[..word]);
                rest = &rest[word..];
                continue;
            }
            rest = &rest[character.len_utf8()..];
            if character.is_whitespace() {
                if !self.out.is_empty() && !self.out.ends_with(' ') {
                    self.out.push(' ');
                }
            } else if is_printable(character) {
                if self.needs_escape(character, rest) {
                    self.out.push('\\');
                }
                self.out.push(character);
            }
        }
    }

    fn needs_escape(&self, character: char, rest: &str) -> bool {
        match character {
            '\\' | '`' | '*' | '[' | ']' | '~' => true,
            '<' | '&' => !rest.starts_with([' ', '\n', '=']),
            '_' => {
                !self.out.ends_with(char::is_alphanumeric)
                    || !rest.starts_with(char::is_alphanumeric)
            }
            '(' => self.out.ends_with(']') && !self.out.ends_with("\\]"),
            // Rustdoc warns of anything that looks like an address but is not a link.
            '/' => self.out.ends_with(":/"),
            _ => false,
        }
    }
}
