//! Shows our Markdown on a terminal: wrapped, without markup, in colour where there is one.

use super::table;
use pulldown_cmark::{BrokenLink, Event, Options, Parser, Tag, TagEnd};
use std::io::IsTerminal;

const BOLD: &str = "\x1b[1m";
const CODE: &str = "\x1b[36m";
const RESET: &str = "\x1b[0m";
const BULLET: &str = "- ";

#[derive(Clone, Copy)]
pub(super) struct Style {
    width: usize,
    has_colour: bool,
}

impl Style {
    pub const UNWRAPPED: Self = Self { width: usize::MAX, has_colour: false };

    pub fn of_stdout() -> Self {
        let is_terminal = std::io::stdout().is_terminal();
        let columns = std::env::var("COLUMNS").ok().and_then(|columns| columns.parse().ok());
        let columns = columns.or_else(|| {
            terminal_size::terminal_size()
                .filter(|_| is_terminal)
                .map(|(width, _)| usize::from(width.0))
        });
        let is_refused = std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty())
            || std::env::var_os("TERM").is_some_and(|term| term == "dumb");
        Self { width: columns.unwrap_or(80).clamp(40, 100), has_colour: is_terminal && !is_refused }
    }
}

pub(super) fn render(markdown: &str, style: Style) -> String {
    // Intra-doc links have no target that Markdown knows.
    let intra_doc = |_: BrokenLink| Some(("".into(), "".into()));
    let mut screen = Screen {
        style,
        out: String::new(),
        inline: String::new(),
        margins: Vec::new(),
        lists: Vec::new(),
        marker: None,
        in_code: false,
        link: None,
        rows: Vec::new(),
    };
    Parser::new_with_broken_link_callback(markdown, Options::ENABLE_TABLES, Some(intra_doc))
        .for_each(|event| screen.event(event));
    screen.flush();
    screen.out.trim_end().to_owned() + "\n"
}

struct Screen {
    style: Style,
    out: String,
    /// The paragraph that is not wrapped yet.
    inline: String,
    margins: Vec<usize>,
    /// The next number of each open list, or `None` for a list with bullets.
    lists: Vec<Option<u64>>,
    /// The bullet that the next line starts with.
    marker: Option<String>,
    in_code: bool,
    link: Option<String>,
    /// The cells of the open table.
    rows: Vec<Vec<String>>,
}

impl Screen {
    fn event(&mut self, event: Event) {
        match event {
            Event::Start(tag) => self.start(tag),
            Event::End(tag) => self.end(tag),
            Event::Text(text) if self.in_code => {
                text.lines().for_each(|line| self.line(&format!("    {line}")))
            }
            Event::Text(text) => self.inline += &text,
            Event::Code(code) => {
                self.colour(CODE);
                self.inline += &code;
                self.colour(RESET);
            }
            Event::SoftBreak => self.inline.push(' '),
            Event::HardBreak => self.flush(),
            _ => {}
        }
    }

    fn start(&mut self, tag: Tag) {
        match tag {
            Tag::Heading { .. } | Tag::Strong => self.colour(BOLD),
            Tag::Link { dest_url, .. } => {
                self.link = Some(dest_url.into_string()).filter(|url| url.contains("/refpages/"))
            }
            Tag::CodeBlock(_) => {
                self.flush();
                self.in_code = true;
            }
            Tag::BlockQuote(_) => {
                self.flush();
                self.margins.push(4);
            }
            Tag::List(first) => {
                self.flush();
                self.lists.push(first);
            }
            Tag::Item => {
                let number = self
                    .lists
                    .last_mut()
                    .and_then(Option::as_mut)
                    .map(|next| std::mem::replace(next, *next + 1));
                let marker = number.map_or(BULLET.to_owned(), |number| format!("{number}. "));
                self.margins.push(marker.len());
                self.marker = Some(marker);
            }
            Tag::Table(_) => self.flush(),
            Tag::TableHead | Tag::TableRow => self.rows.push(Vec::new()),
            _ => {}
        }
    }

    fn end(&mut self, tag: TagEnd) {
        match tag {
            TagEnd::Strong => return self.colour(RESET),
            TagEnd::Link => {
                if let Some(url) = self.link.take() {
                    self.inline += &format!(": {url}");
                }
                return;
            }
            TagEnd::Emphasis | TagEnd::TableHead | TagEnd::TableRow => return,
            TagEnd::TableCell => {
                let cell = std::mem::take(&mut self.inline);
                if let Some(row) = self.rows.last_mut() {
                    row.push(cell);
                }
                return;
            }
            TagEnd::Table => self.table(),
            TagEnd::Heading(_) => self.colour(RESET),
            _ => {}
        }
        self.flush();
        match tag {
            TagEnd::Item | TagEnd::BlockQuote(_) => drop(self.margins.pop()),
            TagEnd::List(_) => drop(self.lists.pop()),
            _ => self.in_code = false,
        }
        let ends_block =
            tag != TagEnd::Item && (self.lists.is_empty() || !matches!(tag, TagEnd::List(_)));
        if ends_block && !self.out.ends_with("\n\n") {
            self.out.push('\n');
        }
    }

    /// Writes the table in columns or, if it is too wide, as a list of its rows.
    fn table(&mut self) {
        let rows = std::mem::take(&mut self.rows);
        if let Some(lines) = table::aligned(&rows, self.room(), visible_width) {
            return lines.iter().for_each(|line| self.line(line));
        }
        let Some((titles, rows)) = rows.split_first() else { return };
        self.margins.push(BULLET.len());
        for row in rows {
            self.marker = Some(BULLET.to_owned());
            for cell in table::labelled(titles, row) {
                self.inline = cell;
                self.flush();
            }
        }
        self.marker = None;
        self.margins.pop();
    }

    fn room(&self) -> usize {
        self.style.width.saturating_sub(self.margins.iter().sum())
    }

    fn colour(&mut self, code: &str) {
        if self.style.has_colour {
            self.inline += code;
        }
    }

    fn line(&mut self, text: &str) {
        let marker = self.marker.take().unwrap_or_default();
        let margin: usize = self.margins.iter().sum();
        self.out += format!("{marker:>margin$}{text}").trim_end();
        self.out.push('\n');
    }

    /// Wraps the pending paragraph, and writes it.
    fn flush(&mut self) {
        let room = self.room();
        let (mut line, mut used) = (String::new(), 0);
        for word in std::mem::take(&mut self.inline).split(' ').filter(|word| !word.is_empty()) {
            let width = visible_width(word);
            if used > 0 && used + width > room {
                self.line(&std::mem::take(&mut line));
                used = 0;
            }
            line.extend([word, " "]);
            used += width + 1;
        }
        if used > 0 {
            self.line(&line);
        }
    }
}

fn visible_width(text: &str) -> usize {
    let hidden = [BOLD, CODE, RESET].map(|code| text.matches(code).count() * code.len());
    text.chars().count() - hidden.iter().sum::<usize>()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_table_is_aligned_if_it_fits_and_else_a_list() {
        let table =
            "| Factor | Red |\n|---|---|\n| `ONE` | 1 |\n| `SOURCE_ALPHA` | its alpha |\n\nEnd";
        let shown = |width| render(table, Style { width, has_colour: false });
        assert_eq!(
            shown(23),
            "Factor        Red\nONE           1\nSOURCE_ALPHA  its alpha\n\nEnd\n"
        );
        assert_eq!(
            shown(22),
            "- Factor: ONE\n  Red: 1\n- Factor: SOURCE_ALPHA\n  Red: its alpha\n\nEnd\n"
        );
    }
}
