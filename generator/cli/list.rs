//! `list`: the extensions of a selection, and why each is selected.

use super::json;
use crate::cli::uses::{self, Report};
use crate::error::Result;
use crate::pipeline::Selected;
use crate::registry::{Extension, ProviderId, Registry};
use crate::select::Reason;
use crate::Builder;

struct Entry<'a> {
    id: ProviderId,
    extension: &'a Extension,
    reason: Reason,
    /// Where scanned sources first ask for it, if no flag does.
    first_use: Option<&'a uses::Reason>,
}

pub(super) fn run(options: &Builder, as_json: bool) -> Result<String> {
    let mut selected = Selected::new(options)?;
    let findings = uses::of_scan(options, &selected)?;
    if let Some(findings) = &findings {
        selected.select_again(options, &findings.usage)?;
    }
    super::warn(&selected.warnings());
    let entries = entries(&selected, findings.as_ref().map(|findings| &findings.report));
    Ok(if as_json {
        json::pretty(&entries.iter().map(|entry| entry.to_json(&selected.registry)).collect())
    } else {
        table(&selected.registry, &entries)
    })
}

fn entries<'a>(selected: &'a Selected, scan: Option<&'a Report>) -> Vec<Entry<'a>> {
    let entry = |(&id, reason): (&ProviderId, &Reason)| {
        let provider = &selected.registry[id];
        let mut additions = selected.parts.iter().map(|part| &part.record().needs);
        let part = additions.find(|addition| addition.extensions.contains(&&*provider.name));
        let first_use =
            scan.filter(|_| !reason.is_by_flag()).map(|report| report.first_use(&provider.name));
        let reason = match first_use {
            None => reason.clone(),
            Some(Some(_)) => Reason::Scanned,
            Some(None) => Reason::Part(part?.name),
        };
        Some(Entry { id, extension: provider.extension()?, reason, first_use: first_use.flatten() })
    };
    selected.selection.allowed().extensions.iter().filter_map(entry).collect()
}

fn table(registry: &Registry, entries: &[Entry]) -> String {
    let mut rows = vec![["EXTENSION", "NUMBER", "REVISION", "STATUS", "WHY"].map(str::to_owned)];
    rows.extend(entries.iter().map(|entry| {
        let location = entry.first_use.map(|first| format!(" ({})", first.location()));
        [
            registry[entry.id].name.clone(),
            entry.extension.number.to_string(),
            entry.extension.revision.to_string(),
            status(entry.extension),
            entry.explain(registry) + &location.unwrap_or_default(),
        ]
    }));
    let [name_width, status_width] =
        [0, 3].map(|column| rows.iter().map(|row| row[column].len()).max().unwrap_or(0));
    let line = |[name, number, revision, status, why]: &[String; 5]| {
        format!("{name:name_width$}  {number:>6}  {revision:>8}  {status:status_width$}  {why}\n")
    };
    rows.iter().map(line).collect()
}

fn status(extension: &Extension) -> String {
    let states = [
        (extension.ratified, "ratified"),
        (!extension.ratified, "not ratified"),
        (extension.provisional, "provisional"),
        (extension.promoted_to.is_some(), "promoted"),
        (extension.deprecated_by.is_some(), "deprecated"),
        (extension.obsoleted_by.is_some(), "obsolete"),
    ];
    states.iter().filter(|state| state.0).map(|state| state.1).collect::<Vec<_>>().join(", ")
}

impl Entry<'_> {
    fn to_json(&self, registry: &Registry) -> serde_json::Value {
        let needed_by = match &self.reason {
            Reason::NeededBy(other) => Some(&registry[*other].name),
            _ => None,
        };
        let more = serde_json::json!({
            "status": status(self.extension),
            "reason": self.explain(registry),
            "needed_by": needed_by,
            "first_use": self.first_use.map(uses::Reason::to_json),
        });
        json::merged(json::record(registry, self.id), more)
    }

    fn explain(&self, registry: &Registry) -> String {
        match &self.reason {
            Reason::Everything => "everything is selected".to_owned(),
            Reason::Named => "selected by name".to_owned(),
            Reason::Matches(pattern) => format!("matches {pattern}"),
            Reason::NeededBy(other) => format!("needed by {}", registry[*other].name),
            Reason::Part(part) => format!("needed by the part {part}"),
            Reason::Scanned if self.first_use.is_some_and(uses::Reason::is_uncertain) => {
                "perhaps used by the scanned sources".to_owned()
            }
            Reason::Scanned => "used by the scanned sources".to_owned(),
        }
    }
}
