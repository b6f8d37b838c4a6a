//! `info`: the page of whatever a name, a version, a value or a validation message stands for.

mod features;
mod generated;
mod item;
mod lookup;
mod member;
mod message;
mod rule;
mod valid_usage;
mod version;

use super::arguments::parse_version;
use super::{json, terminal};
use crate::error::{Error, Result};
use crate::lower::RustApi;
use crate::pipeline::Selected;
use crate::select::Features;
use crate::side::docs::{Docs, Prose};
use crate::util::text::{self, Legacy};
use crate::Builder;
use serde_json::Value;
use std::cell::OnceCell;
use std::collections::HashSet;
use std::io::{IsTerminal, Read};
use valid_usage::RuleFiles;

const CREDIT: &str = "Adapted from the Vulkan specification, Copyright The Khronos Group Inc. and others, licensed CC-BY-4.0.";

struct Answer {
    json: Value,
    /// Markdown.
    page: String,
}

struct Info<'a> {
    options: &'a Builder,
    selected: &'a Selected,
    api: &'a RustApi,
    docs: Docs<'a>,
    prose: Option<&'a Prose>,
    rule_files: RuleFiles,
    /// The C names of all members, collected when a rule's text first needs them.
    c_member_names: OnceCell<HashSet<&'a str>>,
}

/// Returns the answer to the query in `words`. If that is empty or `-`, the query is read from
/// standard input.
pub(super) fn run(words: &[String], options: &Builder, as_json: bool) -> Result<String> {
    let query = match words {
        [] if std::io::stdin().is_terminal() => String::new(),
        [] => read_input()?,
        [dash] if dash == "-" => read_input()?,
        _ => words.join(" "),
    };
    if query.trim().is_empty() {
        return Err(Error::new("give a name such as vkCmdDraw, or a validation message as an argument or on standard input"));
    }
    let selected = Selected::new(options)?;
    super::warn(&selected.warnings());
    let api = selected.lower(&Features::none(&selected.registry))?;
    let rule_files = RuleFiles::new(options)?;
    let prose = if rule_files.given().is_some() { None } else { selected.prose(options)? };
    super::warn(prose.iter().flat_map(|prose| &prose.warning));
    let docs = selected.docs(&api, prose.as_ref());
    let info = Info {
        options,
        selected: &selected,
        api: &api,
        docs,
        prose: prose.as_ref(),
        rule_files,
        c_member_names: OnceCell::new(),
    };

    let Answer { json, mut page } = info.answer(query.trim())?;
    if prose.is_some() || info.rule_files.was_quoted() {
        page += &format!("\n\n{CREDIT}");
    }
    Ok(if as_json {
        json::pretty(&json)
    } else {
        terminal::render(&page, terminal::Style::of_stdout())
    })
}

fn read_input() -> Result<String> {
    let mut bytes = Vec::new();
    let read = std::io::stdin().take(text::MAX_BYTES + 1).read_to_end(&mut bytes);
    match read.map_err(|cause| Error::new(format!("cannot read standard input: {cause}")))? {
        size if size as u64 > text::MAX_BYTES => Err(Error::new(format!(
            "standard input is longer than the limit of {} MiB",
            text::MAX_BYTES >> 20
        ))),
        // A log may be in any code page, and the names in it are ASCII.
        _ => text::decode(bytes, Legacy::Western),
    }
}

impl Info<'_> {
    fn answer(&self, query: &str) -> Result<Answer> {
        let violations = message::violations(query);
        match &violations[..] {
            [] => {}
            [only] if only.id == query => return self.rule(only),
            _ => return self.message(&violations),
        }
        if let Some(number) = parse_number(query) {
            self.enumerants(number)
        } else if let Some(number) = parse_version(query).ok().filter(|_| query.contains('.')) {
            self.numbered_version(number)
        } else {
            self.named(query)
        }
    }
}

fn parse_number(text: &str) -> Option<i128> {
    text.strip_prefix("0x")
        .map_or_else(|| text.parse().ok(), |digits| i128::from_str_radix(digits, 16).ok())
}
