//! Writes blocks as Markdown, one line to a paragraph, as rustdoc and clippy want it.

use super::blocks::{Block, Item, ListKind};
use super::spans::{self, Span};
use super::{inline, math, Context};

/// Writes the blocks as Markdown. The highest headings get `top` hashes, and empty sections are
/// left out.
pub(super) fn render(blocks: &[Block], top: usize, context: Context) -> String {
    let mut parts: Vec<String> = Vec::new();
    // The sections around the current block: level, title and whether it is written yet.
    let mut sections: Vec<(usize, &str, bool)> = Vec::new();
    for block in blocks {
        if let Block::Heading(level, title) = block {
            sections.retain(|(outer, ..)| outer < level);
            sections.push((*level, title, false));
            continue;
        }
        let markdown = self::block(block, context);
        if markdown.is_empty() {
            continue;
        }
        for (depth, (_, title, is_written)) in sections.iter_mut().enumerate() {
            if !std::mem::replace(is_written, true) {
                parts.push(format!(
                    "{} {}",
                    "#".repeat((top + depth).min(6)),
                    line(title, context)
                ));
            }
        }
        parts.push(markdown);
    }
    parts.join("\n\n")
}

/// Writes inline markup as one line.
pub(super) fn line(text: &str, context: Context) -> String {
    spans::line(&inline::parse(text, context))
}

/// Writes blocks inside a list item, note or rule, where headings are not allowed.
pub(super) fn nested(blocks: &[Block], context: Context) -> String {
    let mut markdown = String::new();
    let mut after_paragraph = false;
    for next in blocks {
        let part = block(next, context);
        if part.is_empty() {
            continue;
        }
        if markdown.is_empty() {
            markdown = part;
        } else {
            // A list directly under its paragraph keeps the list around them compact.
            let is_compact = after_paragraph && part.starts_with("- ");
            markdown.extend([if is_compact { "\n" } else { "\n\n" }, &part]);
        }
        after_paragraph = matches!(next, Block::Paragraph(_));
    }
    markdown
}

/// Writes blocks as one line, for a table cell.
pub(super) fn flattened(blocks: &[Block], context: Context) -> String {
    let mut parts = Vec::new();
    for next in blocks {
        match next {
            Block::List(_, items) => parts.extend(items.iter().map(|item| {
                [bold(&item.term, context), flattened(&item.blocks, context)]
                    .join(" ")
                    .trim()
                    .into()
            })),
            Block::Admonition(_, blocks) | Block::Sidebar { blocks, .. } => {
                parts.push(flattened(blocks, context));
            }
            Block::Table(rows) => {
                parts.extend(rows.iter().flatten().map(|c| flattened(c, context)))
            }
            Block::Listing { text, .. } => parts.push(spans::line(&[Span::Code(text.into())])),
            _ => parts.extend(block(next, context).lines().map(str::to_owned)),
        }
    }
    let mut line = String::new();
    for part in parts.iter().filter(|part| !part.is_empty()) {
        if !line.is_empty() {
            line.push_str(if line.ends_with(['.', ',', ':', ';', '|']) { " " } else { "; " });
        }
        line.push_str(part);
    }
    line
}

fn block(block: &Block, context: Context) -> String {
    match block {
        Block::Paragraph(text) => {
            let spans = inline::parse(text, context);
            paragraphs(spans.split(|span| matches!(span, Span::Break)).map(spans::line))
        }
        Block::Heading(_, title) | Block::Caption(title) => bold(title, context),
        Block::List(kind, items) => list(*kind, items, context),
        Block::Listing { language, text } => listing(language, text),
        Block::Formula(latex) => paragraphs(
            math::unicode(latex).lines().map(|row| spans::line(&[Span::Text(row.into())])),
        ),
        Block::Admonition(label, blocks) => match nested(blocks, context) {
            body if body.is_empty() => body,
            body => indented(&format!("**{label}**\n\n{body}"), "> ", "> "),
        },
        Block::Sidebar { title, blocks } => match nested(blocks, context) {
            body if body.is_empty() => body,
            body => paragraphs([bold(title, context), body].into_iter()),
        },
        Block::Table(rows) => table(rows, context),
        Block::Figure => pointer("See the figure in the specification.", context),
        Block::Omitted => pointer("See the list in the specification.", context),
        Block::Declaration => String::new(),
    }
}

fn paragraphs(parts: impl Iterator<Item = String>) -> String {
    let parts = parts.filter(|part| !part.is_empty());
    parts.reduce(|text, part| text + "\n\n" + &part).unwrap_or_default()
}

fn bold(text: &str, context: Context) -> String {
    spans::line(&[Span::Strong(inline::parse(text, context))])
}

/// Writes a note that refers to content that only the published specification can show.
fn pointer(text: &str, context: Context) -> String {
    let label = vec![Span::Text(text.into())];
    match context.index.url(context.owner) {
        Some(url) => spans::line(&[Span::Link { label, url: url.into() }]),
        None => spans::line(&label),
    }
}

fn indented(text: &str, first: &str, others: &str) -> String {
    let mut result = String::with_capacity(text.len() + first.len());
    for (index, line) in text.lines().enumerate() {
        let prefix = if index == 0 { first } else { others };
        let separator = if index == 0 { "" } else { "\n" };
        result.extend([separator, if line.is_empty() { prefix.trim_end() } else { prefix }, line]);
    }
    result
}

fn list(kind: ListKind, items: &[Item], context: Context) -> String {
    let mut markdown = String::new();
    let mut needs_gap = false;
    let bodies = items.iter().map(|item| (item, item_body(item, context)));
    for ((item, body), number) in bodies.filter(|(_, body)| !body.is_empty()).zip(1..) {
        // An empty term only serves to indent an equation.
        let marker = match kind {
            ListKind::Terms if item.term.is_empty() => String::new(),
            ListKind::Numbers => format!("{number}. "),
            ListKind::Terms | ListKind::Bullets => "- ".to_owned(),
        };
        if number > 1 {
            markdown.push_str(if needs_gap || marker.is_empty() { "\n\n" } else { "\n" });
        }
        needs_gap = marker.is_empty() || body.contains("\n\n");
        markdown.push_str(&indented(&body, &marker, &" ".repeat(marker.len())));
    }
    markdown
}

fn item_body(item: &Item, context: Context) -> String {
    let body = nested(&item.blocks, context);
    if item.term.is_empty() {
        return body;
    }
    let term = bold(item.term.trim_end_matches(':'), context);
    let separator = match item.blocks.first() {
        _ if term.is_empty() || body.is_empty() => "",
        Some(Block::Paragraph(_)) => ": ",
        _ if body.starts_with("- ") => ":\n",
        _ => ":\n\n",
    };
    [&term, separator, &body].concat()
}

fn listing(language: &str, text: &str) -> String {
    // Rustdoc would run a block without a known language as a Rust doctest.
    let language = match language.to_ascii_lowercase().as_str() {
        "c" => "c",
        "c++" | "cpp" => "cpp",
        "glsl" => "glsl",
        "hlsl" => "hlsl",
        _ => "text",
    };
    let mut text = text.trim_matches('\n').replace('\t', "    ");
    text.retain(|character| character == '\n' || spans::is_printable(character));
    if text.trim().is_empty() {
        return String::new();
    }
    let longest_run = text.split(|character| character != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(longest_run.max(2) + 1);
    format!("{fence}{language}\n{text}\n{fence}")
}

fn table(rows: &[Vec<Vec<Block>>], context: Context) -> String {
    let mut lines = Vec::new();
    for row in rows {
        let cells: Vec<_> = row.iter().map(|c| flattened(c, context).replace('|', "\\|")).collect();
        lines.push(format!("| {} |", cells.join(" | ")));
        if lines.len() == 1 {
            lines.push("|---".repeat(row.len()) + "|");
        }
    }
    lines.join("\n")
}
