//! Wraps the long lines of a doc comment without changing how its Markdown renders.

use super::WIDTH;
use std::borrow::Cow;

/// Lines up to this length are not wrapped, because a slightly long line reads better whole.
const MAX_UNWRAPPED: usize = WIDTH + 20;

pub(super) fn wrapped(text: &str) -> Cow<'_, str> {
    if text.len() <= MAX_UNWRAPPED {
        return Cow::Borrowed(text);
    }
    let (mut out, mut fence) = (String::with_capacity(text.len() + 64), None);
    for line in text.lines() {
        let (markers, content) = line.split_at(markers_length(line));
        match fence {
            Some(opening) if content.starts_with(opening) => fence = None,
            None => fence = opening_fence(content),
            Some(_) => {}
        }
        if !out.is_empty() {
            out.push('\n');
        }
        if line.len() <= MAX_UNWRAPPED || fence.is_some() || must_stay_whole(content) {
            out.push_str(line);
        } else {
            wrap(markers, content, &mut out);
        }
    }
    Cow::Owned(out)
}

/// Returns the length of the indentation and the list and quote markers that start the line.
fn markers_length(line: &str) -> usize {
    let mut rest = line;
    loop {
        rest = rest.trim_start_matches([' ', '>']);
        let after_number = rest.trim_start_matches(|digit: char| digit.is_ascii_digit());
        let markers = if after_number.len() < rest.len() { ['.'; 3] } else { ['-', '*', '+'] };
        match after_number.strip_prefix(markers).filter(|item| item.starts_with(' ')) {
            Some(item) => rest = item,
            None => return line.len() - rest.len(),
        }
    }
}

fn opening_fence(content: &str) -> Option<&str> {
    let mark = content.chars().next().filter(|mark| matches!(mark, '`' | '~'))?;
    let (fence, rest) = content.split_at(content.len() - content.trim_start_matches(mark).len());
    (fence.len() >= 3 && !rest.contains('`')).then_some(fence)
}

/// Returns whether the line is a heading, a table row, an HTML block or a link definition.
fn must_stay_whole(content: &str) -> bool {
    let is_definition = || content.split_once(']').is_some_and(|(_, rest)| rest.starts_with(':'));
    content.starts_with(['#', '|', '<']) || content.starts_with('[') && is_definition()
}

fn wrap(markers: &str, content: &str, out: &mut String) {
    let margin: String = markers.chars().map(|mark| if mark == '>' { '>' } else { ' ' }).collect();
    let (mut line_start, mut word_start) = (0, 0);
    out.push_str(markers);
    for word_end in break_points(content).chain([content.len()]) {
        if word_start > line_start && margin.len() + word_end - line_start > WIDTH {
            out.extend([&content[line_start..word_start - 1], "\n", &margin]);
            line_start = word_start;
        }
        word_start = word_end + 1;
    }
    out.push_str(&content[line_start..]);
}

/// Returns the offsets of the spaces where the line can wrap: outside code spans, and not before
/// text that would start a list, a heading or another block.
fn break_points(content: &str) -> impl Iterator<Item = usize> + '_ {
    let bytes = content.as_bytes();
    let (mut at, mut open_ticks) = (0, 0);
    std::iter::from_fn(move || {
        while at < bytes.len() {
            at += 1;
            match bytes[at - 1] {
                b'\\' if open_ticks == 0 => at += 1,
                b'`' => {
                    let ticks = 1 + bytes[at..].iter().take_while(|&&byte| byte == b'`').count();
                    at += ticks - 1;
                    open_ticks = match open_ticks {
                        0 => ticks,
                        open if open == ticks => 0,
                        open => open,
                    };
                }
                b' ' if open_ticks == 0
                    && bytes[at - 2] != b' '
                    && continues_paragraph(&bytes[at..]) =>
                {
                    return Some(at - 1)
                }
                _ => {}
            }
        }
        None
    })
}

/// Returns whether a line that starts with these bytes continues the preceding paragraph.
fn continues_paragraph(start: &[u8]) -> bool {
    match start {
        [b'[', b'^', ..] | [b'`', b'`', b'`', ..] => false,
        [b'*', b'*', letter, ..] => letter.is_ascii_alphabetic(),
        [first, ..] => first.is_ascii_alphabetic() || b"[`(\"".contains(first),
        [] => false,
    }
}
