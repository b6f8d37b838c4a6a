//! Decides the version bump: major if the Rust API breaks, and minor if any other code changes.

use super::surface::{self, Entry};
use super::{code, Side};
use crate::error::Result;
use crate::select::Gate;
use crate::side::docs::markdown::series;
use crate::Builder;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Bump {
    None,
    Minor,
    Major,
}

impl Bump {
    pub fn name(self) -> &'static str {
        match self {
            Self::None => "none",
            Self::Minor => "minor",
            Self::Major => "major",
        }
    }
}

pub(super) struct Decision {
    pub bump: Bump,
    /// What could break a program; empty unless the bump is major.
    pub reasons: Vec<String>,
    /// The crate's files whose code differs; empty unless the bump is minor.
    pub changed_files: Vec<String>,
}

pub(super) fn decide(old: &Side, new: &Side, options: &Builder) -> Result<Decision> {
    let reasons = breaking_changes(old, new);
    if !reasons.is_empty() {
        return Ok(Decision { bump: Bump::Major, reasons, changed_files: Vec::new() });
    }
    let changed_files = code::changed_files(old, new, options)?;
    let bump = if changed_files.is_empty() { Bump::None } else { Bump::Minor };
    Ok(Decision { bump, reasons, changed_files })
}

fn breaking_changes(old: &Side, new: &Side) -> Vec<String> {
    let (before, now) = (surface::list(old, &new.api), surface::list(new, &new.api));
    let mut reasons = Vec::new();
    for (path, entry) in &before {
        // The members of a type that is gone need no line of their own.
        let is_gone = |owner: &str| before.contains_key(owner) && !now.contains_key(owner);
        let in_gone_owner = path.match_indices(['.', ':']).any(|(at, _)| is_gone(&path[..at]))
            || path.rsplit_once(' ').is_some_and(|(_, owner)| is_gone(owner));
        match now.get(path) {
            None if in_gone_owner => {}
            None => reasons.push(format!("{} is removed", subject(path))),
            Some(later) if later.contract != entry.contract => reasons.push(format!(
                "{} {}",
                subject(path),
                change(&entry.contract, &later.contract)
            )),
            Some(later) if !is_in_same_order(&entry.parameters, &later.parameters) => {
                reasons.push(format!("{} has its parameters in another order", subject(path)));
            }
            Some(later) if !is_as_available(entry, later) && !follows_its_owner(path) => {
                let [before, now] = [entry, later].map(|entry| spell_gates(&entry.gates));
                reasons.push(format!("{} needs {now} where it needed {before}", subject(path)));
            }
            Some(_) => {}
        }
    }
    reasons
}

/// Returns whether the entry is a field, a method, an `impl` or the like, whose cargo features are
/// reported for the type that it belongs to.
fn follows_its_owner(path: &str) -> bool {
    path.contains(['.', '(', ' ']) || path.matches("::").count() >= 3 || path.ends_with("TYPE")
}

fn is_in_same_order(before: &[String], now: &[String]) -> bool {
    before.iter().filter_map(|name| now.iter().position(|other| other == name)).is_sorted()
}

/// Formats a surface entry's path for the start of a sentence, with its name as code.
fn subject(path: &str) -> String {
    match path.rsplit_once(' ').filter(|_| path.starts_with("the ")) {
        Some((words, name)) => format!("{words} `{name}`"),
        None => format!("`{path}`"),
    }
}

fn spell_gates(gates: &[Gate]) -> String {
    let names: Vec<String> = gates.iter().flatten().map(|name| format!("`{name}`")).collect();
    if names.is_empty() {
        "no cargo feature".to_owned()
    } else {
        format!("the cargo feature {}", series(&names, "or"))
    }
}

/// Whether every set of features that had the item still has it.
fn is_as_available(before: &Entry, now: &Entry) -> bool {
    let implies = |before: &Gate, now: &Gate| {
        now.is_empty() || !before.is_empty() && before.iter().all(|feature| now.contains(feature))
    };
    before.gates.iter().zip(&now.gates).all(|(before, now)| implies(before, now))
}

/// Describes how an entry's contract changed. For a struct, it names the fields gained and lost.
fn change(before: &str, now: &str) -> String {
    fn fields(shape: &str) -> Option<Vec<&str>> {
        Some(
            shape
                .strip_prefix("{ ")?
                .strip_suffix(" }")?
                .split(", ")
                .filter(|field| !field.is_empty())
                .collect(),
        )
    }
    let Some((before, now)) = fields(before).zip(fields(now)) else {
        return format!("changes from `{before}` to `{now}`");
    };
    let only = |these: &[&str], others: &[&str]| {
        these
            .iter()
            .filter(|field| !others.contains(field))
            .map(|field| format!("`{field}`"))
            .collect::<Vec<_>>()
            .join(", ")
    };
    match (only(&now, &before), only(&before, &now)) {
        (gained, lost) if gained.is_empty() && lost.is_empty() => {
            "has its fields in another order".to_owned()
        }
        (gained, lost) if lost.is_empty() => {
            format!("gains {gained}, which a struct literal must name")
        }
        (gained, lost) if gained.is_empty() => format!("loses {lost}"),
        (gained, lost) => format!("loses {lost} and gains {gained}"),
    }
}
