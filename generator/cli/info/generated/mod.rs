//! Looks up the names that only generated code has: support code, tables, traits and ash's spellings.
//!
//! It generates the crate in memory and reads its declarations, so it knows every name that a program
//! can use, with no list to keep up to date.

mod declaration;
mod index;
mod sources;

use super::Answer;
use crate::choices::OutputKind;
use crate::error::excerpt;
use crate::output::Files;
use crate::pipeline::{Content, Selected};
use crate::side::docs::markdown::{code, Page};
use crate::{Builder, Compat};
use declaration::Declaration;
use index::Declarations;
use serde_json::json;
use sources::Sources;

/// How many other matches a note names.
const MAX_NAMED: usize = 5;

/// A kind of crate that can be generated.
#[derive(Clone, Copy, PartialEq)]
enum Crate {
    Standalone,
    StandIn,
    AddOn,
}

/// Returns the page of the declaration whose path is `query` or ends in it.
pub(super) fn find(options: &Builder, query: &str, prefers_ash: bool) -> Option<Answer> {
    let path: Vec<&str> = query.split("::").collect();
    if !path.iter().all(|segment| crate::registry::is_identifier(segment)) || is_c_name(query) {
        return None;
    }
    let mut kinds = [Crate::Standalone, Crate::StandIn, Crate::AddOn];
    if prefers_ash {
        kinds.swap(0, 1);
    }
    kinds.into_iter().find_map(|kind| {
        let files = kind.generate(options)?;
        let sources = Sources::new(&files);
        let declarations = Declarations::new(&sources);
        let found = declarations.find(&path);
        let (best, others) = found.split_first()?;
        note_others(best, others);
        Some(answer(best, kind.note().filter(|_| kind != kinds[0])))
    })
}

/// Whether it starts as the registry's names do.
fn is_c_name(query: &str) -> bool {
    let rest = ["VK_", "Vk", "vk"].iter().find_map(|prefix| query.strip_prefix(prefix));
    rest.is_some_and(|rest| rest.starts_with(char::is_uppercase))
}

impl Crate {
    /// Returns `None` if the registry cannot give this kind of crate, as an old release may not.
    fn generate(self, options: &Builder) -> Option<Files> {
        let mut options = match self {
            Self::Standalone => options.clone(),
            Self::StandIn => options.clone().compat(Compat::Ash038),
            Self::AddOn => options.clone().add_to("ash-0.38"),
        };
        options.spec = None;
        match Selected::of_kind(&options, OutputKind::Crate).ok()?.render(&options).ok()?.content {
            Content::Crate(files) => Some(files),
            Content::File(_) => None,
        }
    }

    fn note(self) -> Option<&'static str> {
        match self {
            Self::Standalone => Some("The stand-in for ash does not have this name."),
            Self::AddOn => Some("Only an add-on to ash has this name."),
            Self::StandIn => {
                Some("This is ash's name. Only the stand-in for ash and add-ons have it.")
            }
        }
    }
}

fn note_others(best: &Declaration, others: &[&Declaration]) {
    let mut paths: Vec<String> = others.iter().map(|other| other.path.join("::")).collect();
    paths.retain(|path| *path != best.path.join("::"));
    paths.dedup();
    if !paths.is_empty() {
        let more = paths.len().saturating_sub(MAX_NAMED);
        paths.truncate(MAX_NAMED);
        let more = if more > 0 { format!(" and {more} more") } else { String::new() };
        let paths: Vec<String> = paths.iter().map(|path| excerpt(path)).collect();
        crate::cli::report("note", &format!("the name also matches {}{more}", paths.join(", ")));
    }
}

fn answer(found: &Declaration, note: Option<&str>) -> Answer {
    let (path, signature) = (found.path.join("::"), found.signature());
    let mut page = Page::default();
    page.block(&format!("# {}", code(&path)));
    page.block(&format!("```rust\n{signature}\n```"));
    page.block(note.unwrap_or_default());
    page.block(&found.documentation());
    let json = json!({
        "name": found.path.last(),
        "rust_name": path,
        "kind": found.kind,
        "declaration": signature,
    });
    Answer { json, page: page.finish() }
}

#[cfg(test)]
mod tests;
