//! Orders an extension's appendix for reading: the description first, the metadata last.

use super::blocks::{self, Block, ListKind};
use super::{markdown, Context};

const DESCRIPTION: &str = "Description";
const METADATA: &str = "Other Extension Metadata";
/// The level of `===`, which divides an appendix.
const SECTION: usize = 3;

pub(super) fn render(text: &str, context: Context) -> String {
    let (mut description, mut others, mut metadata) = (Vec::new(), Vec::new(), Vec::new());
    for (title, blocks) in sections(blocks::parse(text)) {
        match title.as_str() {
            DESCRIPTION => description.extend(blocks),
            // Without headings, the list of terms is the metadata and the rest the description.
            "" | METADATA => {
                for block in blocks {
                    let is_metadata = matches!(block, Block::List(ListKind::Terms, _))
                        && description.is_empty()
                        || title == METADATA;
                    if is_metadata {
                        metadata.push(block);
                    } else {
                        description.push(block);
                    }
                }
            }
            _ if says_nothing(&blocks) => {}
            _ => {
                others.push(Block::Heading(SECTION, title));
                others.extend(blocks);
            }
        }
    }
    others.push(Block::Heading(SECTION, METADATA.to_owned()));
    others.append(&mut metadata);
    let parts = [markdown::render(&description, 2, context), markdown::render(&others, 1, context)];
    parts.join("\n\n").trim().to_owned()
}

/// Splits the blocks into titled sections. Text before the first heading gets an empty title.
fn sections(blocks: Vec<Block>) -> Vec<(String, Vec<Block>)> {
    let mut sections = Vec::new();
    let mut current = (String::new(), Vec::new());
    for block in blocks {
        match block {
            Block::Heading(level, title) if level <= SECTION || title == "Version History" => {
                sections.push(std::mem::replace(&mut current, (title, Vec::new())));
            }
            block => current.1.push(block),
        }
    }
    sections.push(current);
    sections
}

/// Returns whether the section only contains a placeholder such as "None."
fn says_nothing(blocks: &[Block]) -> bool {
    match blocks {
        [Block::Paragraph(text)] => {
            let text = text.trim_end_matches('.').to_ascii_lowercase();
            matches!(text.as_str(), "none" | "none yet" | "n/a" | "tbd" | "todo")
        }
        [Block::List(ListKind::Bullets, items)] => items.iter().all(|i| says_nothing(&i.blocks)),
        _ => false,
    }
}
