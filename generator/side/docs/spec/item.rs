//! Divides a reference block into summary, description, members and valid usage.

use super::blocks::{self, Block, Item, ListKind};
use super::index::Page;
use super::{macros, markdown, Context, ItemText, Rule};
use std::collections::HashMap;

pub(super) fn render(page: &Page, members: &[&str], context: Context) -> ItemText {
    let mut texts = MemberTexts(members.iter().map(|&name| (name, String::new())).collect());
    let mut valid_usage = Vec::new();
    let mut description = Vec::new();
    for block in blocks::parse(&page.text) {
        match block {
            Block::Declaration => close_lead_in(&mut description),
            Block::Sidebar { title, blocks } if title.starts_with("Valid Usage") => {
                description.extend(take_rules(blocks, &mut valid_usage, context));
            }
            Block::List(kind @ (ListKind::Bullets | ListKind::Terms), items) => {
                match texts.take_from_list(items, context) {
                    others if others.is_empty() => drop_lead_in(&mut description),
                    others => description.push(Block::List(kind, others)),
                }
            }
            block => description.push(block),
        }
    }
    texts.copy_from_prose(&description, context);
    let text_of = |name: &&str| Some((name.to_string(), texts.0.remove(*name)?));
    ItemText {
        summary: markdown::line(page.summary.trim_end_matches('.'), context),
        description: markdown::render(&description, 2, context),
        members: members.iter().filter_map(text_of).filter(|(_, text)| !text.is_empty()).collect(),
        valid_usage,
    }
}

/// Moves the items that carry a VUID into `rules`, and gives back everything else.
fn take_rules(blocks: Vec<Block>, rules: &mut Vec<Rule>, context: Context) -> Vec<Block> {
    let mut others = Vec::new();
    for mut block in blocks {
        if let Block::List(_, items) = &mut block {
            items.retain(|item| {
                let Some(vuid) = vuid(item.text()) else { return true };
                let text = markdown::nested(&item.blocks, context);
                rules.push(Rule { vuid: vuid.to_owned(), text });
                false
            });
        }
        others.push(block);
    }
    others
}

fn vuid(text: &str) -> Option<&str> {
    let (anchor, _) = text.strip_prefix("[[")?.split_once("]]")?;
    let is_allowed = |byte: u8| byte.is_ascii_alphanumeric() || b"-_:".contains(&byte);
    (anchor.starts_with("VUID-") && anchor.bytes().all(is_allowed)).then_some(anchor)
}

/// If the last paragraph ends in a colon, returns it and the offset of its last sentence.
fn lead_in(blocks: &mut [Block]) -> Option<(&mut String, usize)> {
    let Some(Block::Paragraph(text)) = blocks.last_mut() else { return None };
    // The sources start each sentence on a new line.
    let start = text.rfind(".\n").map_or(0, |stop| stop + 1);
    text.ends_with(':').then_some((text, start))
}

/// Removes the sentence that announces a list which was moved to the members.
fn drop_lead_in(blocks: &mut [Block]) {
    if let Some((text, start)) = lead_in(blocks) {
        text.truncate(start);
    }
}

/// Removes or completes the sentence that announces the C declaration.
fn close_lead_in(blocks: &mut [Block]) {
    let Some((text, start)) = lead_in(blocks) else { return };
    text.pop();
    let last_words: Vec<_> = text[start..].split_whitespace().rev().take(3).collect();
    let ending = match last_words[..] {
        ["are" | "include" | "of", ..] => " the constants of this type.",
        ["call" | "calling" | "use" | "using" | "by" | "with", ..] => " this command.",
        ["as" | "is" | "follows" | "following", ..] | [_, "following", ..] | [_, "the", "by"] => {
            return text.truncate(start);
        }
        ["command", "the", ..] if text.ends_with("the command") => {
            text.truncate(text.len() - "the command".len());
            "this command."
        }
        _ => ".",
    };
    text.push_str(ending);
}

/// The Markdown of each member, empty until some is found.
struct MemberTexts<'m>(HashMap<&'m str, String>);

impl MemberTexts<'_> {
    fn lacks(&self, name: &str) -> bool {
        self.0.get(name).is_some_and(String::is_empty)
    }

    fn fill(&mut self, names: &[&str], markdown: &str) {
        for name in names {
            if let Some(text) = self.0.get_mut(*name).filter(|text| text.is_empty()) {
                markdown.clone_into(text);
            }
        }
    }

    /// Takes the items that introduce members, and gives back the others.
    fn take_from_list(&mut self, mut items: Vec<Item>, context: Context) -> Vec<Item> {
        items.retain(|item| {
            let names = subjects(if item.term.is_empty() { item.text() } else { &item.term });
            let introduces = names.iter().any(|name| self.lacks(name));
            if introduces {
                self.fill(&names, &markdown::nested(&item.blocks, context));
            }
            !introduces
        });
        items
    }

    /// Gives the members that have no bullet of their own what the description says of them.
    fn copy_from_prose(&mut self, description: &[Block], context: Context) {
        for find in [subjects, mentions] {
            if self.0.values().any(String::is_empty) {
                self.copy(description, find, context);
            }
        }
    }

    fn copy(&mut self, blocks: &[Block], find: fn(&str) -> Vec<&str>, context: Context) {
        for block in blocks {
            match block {
                // A paragraph that ends in a colon makes no sense without what follows it.
                Block::Paragraph(text) if !text.ends_with(':') => {
                    let names = find(text);
                    if names.iter().any(|name| self.lacks(name)) {
                        self.fill(&names, &markdown::line(text, context));
                    }
                }
                Block::List(_, items) => {
                    for item in items {
                        let names = find(item.text());
                        if item.text().contains(' ') && names.iter().any(|name| self.lacks(name)) {
                            self.fill(&names, &markdown::nested(&item.blocks, context));
                        }
                        self.copy(item.blocks.get(1..).unwrap_or_default(), find, context);
                    }
                }
                Block::Table(rows) => self.copy_from_table(rows, context),
                _ => {}
            }
        }
    }

    /// Turns each row that starts with a member into a list of its other cells, under their
    /// headers.
    fn copy_from_table(&mut self, rows: &[Vec<Vec<Block>>], context: Context) {
        let Some((header, rows)) = rows.split_first() else { return };
        for row in rows {
            let Some([Block::Paragraph(first)]) = row.first().map(Vec::as_slice) else { continue };
            let names = subjects(first);
            if !names.iter().any(|name| self.lacks(name)) {
                continue;
            }
            let fact = |(title, cell): (&Vec<Block>, &Vec<Block>)| {
                let title = markdown::flattened(title, context);
                match markdown::flattened(cell, context) {
                    value if value.is_empty() => None,
                    value if title.is_empty() => Some(value),
                    value => Some(format!("{title}: {value}")),
                }
            };
            let facts: Vec<_> = header.iter().zip(row).skip(1).filter_map(fact).collect();
            self.fill(&names, &facts.join("\n\n"));
        }
    }
}

/// Returns the name in a word such as `pname:width,`.
fn marked_name(word: &str) -> Option<&str> {
    let (prefix, rest) = word.split_once(':')?;
    let name = macros::identifier(rest);
    let is_path = rest[name.len()..].starts_with("->");
    (matches!(prefix, "pname" | "ename" | "code" | "ptext" | "etext") && !is_path).then_some(name)
}

/// Returns the names that the text starts with, as in "pname:x, pname:y and pname:z are …".
fn subjects(mut text: &str) -> Vec<&str> {
    while let Some((_, rest)) = text.strip_prefix("[[").and_then(|rest| rest.split_once("]]")) {
        text = rest.trim_start();
    }
    let words = text.split_whitespace().filter(|word| !matches!(*word, "and" | "or" | "The"));
    words.map_while(marked_name).collect()
}

/// Returns the members and parameters that the text names. Enumerants are left out, because a text
/// often names one only as an example.
fn mentions(text: &str) -> Vec<&str> {
    let words = text.split(|c: char| c.is_whitespace() || "(#,".contains(c));
    words.filter(|word| word.starts_with("pname:")).filter_map(marked_name).collect()
}
