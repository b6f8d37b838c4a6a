//! Builds Markdown, and escapes registry text so that it is not read as markup.

use super::Rule;

/// Escapes the text so that none of it becomes a link, HTML, a list, a heading or code.
pub(crate) fn escape(text: &str) -> String {
    let first_word_end = text.find(|character: char| !character.is_ascii_digit()).unwrap_or(0);
    let mut escaped = String::with_capacity(text.len() + 8);
    for (offset, character) in text.char_indices() {
        let needs_escape = match character {
            '\\' | '`' | '*' | '_' | '[' | ']' | '<' | '>' | '&' | '|' | '~' | '$' => true,
            '#' | '-' | '+' | '=' => offset == 0,
            '.' | ')' => offset == first_word_end,
            ':' => text[offset..].starts_with("://"),
            _ => false,
        };
        if needs_escape {
            escaped.push('\\');
        }
        escaped.push(character);
    }
    escaped
}

pub(crate) fn code(text: &str) -> String {
    format!("`{}`", text.replace('`', "'"))
}

/// Turns a registry comment into a sentence, without its cross references to the specification.
pub(super) fn sentence(comment: &str) -> String {
    let mut text = escape(comment.split(" See <<").next().unwrap_or(comment));
    if !text.ends_with(['.', '!', '?']) {
        text.push('.');
    }
    text
}

/// Joins `parts` as in `a`, `a or b` and `a, b or c`.
pub(crate) fn series(parts: &[String], conjunction: &str) -> String {
    match parts {
        [others @ .., last] if !others.is_empty() => {
            format!("{} {conjunction} {last}", others.join(", "))
        }
        _ => parts.concat(),
    }
}

/// A Markdown page, built from blocks with a blank line between them.
#[derive(Default)]
pub(crate) struct Page(String);

impl Page {
    /// Adds a block, unless it is empty.
    pub fn block(&mut self, text: &str) {
        if !text.is_empty() {
            self.0.push_str(if self.0.is_empty() { "" } else { "\n\n" });
            // Rust names have no `Vk`, so the article may change: "a VkImage" but "an Image".
            for (index, piece) in text.trim_end().split(" a [`").enumerate() {
                let article =
                    if piece.starts_with(['A', 'E', 'I', 'O']) { " an [`" } else { " a [`" };
                self.0.extend([if index == 0 { "" } else { article }, piece]);
            }
        }
    }

    /// Adds a heading and its text, unless that is empty.
    pub fn section(&mut self, title: &str, text: &str) {
        if !text.is_empty() {
            self.block(&format!("# {title}"));
            self.block(text);
        }
    }

    pub fn finish(self) -> String {
        self.0
    }
}

pub(crate) fn bullets(entries: impl IntoIterator<Item = String>) -> String {
    let mut list = String::new();
    for entry in entries {
        for (index, line) in entry.lines().enumerate() {
            list.push_str(match (index, line) {
                (0, _) => "- ",
                (_, "") => "",
                _ => "  ",
            });
            list.push_str(line);
            list.push('\n');
        }
    }
    list
}

/// Formats `**Label:** a, b`, or returns `None` if there are no values.
pub(crate) fn fact(label: &str, values: impl IntoIterator<Item = String>) -> Option<String> {
    let values: Vec<String> = values.into_iter().collect();
    (!values.is_empty()).then(|| format!("**{label}:** {}", values.join(", ")))
}

pub(crate) fn rules(rules: &[Rule]) -> String {
    bullets(rules.iter().map(|rule| format!("`{}`: {}", rule.vuid, rule.text)))
}

pub(crate) fn khronos_page(c_name: &str) -> String {
    format!("[Khronos's page on `{c_name}`]({})", khronos_url(c_name))
}

pub(crate) fn khronos_url(c_name: &str) -> String {
    format!("https://docs.vulkan.org/refpages/latest/refpages/source/{c_name}.html")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_cannot_become_markup() {
        assert_eq!(escape("<b>[x](https://a)```"), r"\<b\>\[x\](https\://a)\`\`\`");
        assert_eq!(escape("12. item"), r"12\. item");
        assert_eq!(escape("# a - b. c"), r"\# a - b. c");
    }
}
