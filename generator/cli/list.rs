//! `list`: the extensions that a selection holds, and why.

use super::json;
use crate::pipeline::Selected;
use crate::registry::{Extension, Registry};
use crate::select::Reason;

pub(super) fn run(selected: &Selected, as_json: bool) -> String {
    let registry = &selected.registry;
    let held = selected
        .selection
        .extensions
        .iter()
        .filter_map(|(&id, reason)| Some((id, registry[id].extension()?, reason)));
    if as_json {
        let entries = held.map(|(id, extension, reason)| {
            let needed_by = if let Reason::NeededBy(other) = reason { Some(&registry[*other].name) } else { None };
            let more = serde_json::json!({ "status": status(extension), "reason": explain(registry, reason), "needed_by": needed_by });
            json::merged(json::record(registry, id), more)
        });
        return json::pretty(&entries.collect());
    }
    let mut rows = vec![["EXTENSION", "NUMBER", "REVISION", "STATUS", "WHY"].map(str::to_owned)];
    rows.extend(held.map(|(id, extension, reason)| {
        [
            registry[id].name.clone(),
            extension.number.to_string(),
            extension.revision.to_string(),
            status(extension),
            explain(registry, reason),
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

fn explain(registry: &Registry, reason: &Reason) -> String {
    match reason {
        Reason::Everything => "everything is selected".to_owned(),
        Reason::Named => "selected by name".to_owned(),
        Reason::Matches(pattern) => format!("matches {pattern}"),
        Reason::NeededBy(other) => format!("needed by {}", registry[*other].name),
        Reason::Part(part) => format!("needed by the part {part}"),
        Reason::Scanned => "used by the scanned sources".to_owned(),
    }
}
