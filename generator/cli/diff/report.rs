//! A comparison as a Markdown changelog and as JSON.

use super::bump::Decision;
use super::changes::{Change, ExtensionChanges, ItemChanges};
use crate::side::docs::markdown::{bullets, code};
use serde_json::{json, Value};

pub(crate) struct Report {
    pub(super) releases: [String; 2],
    pub(super) extensions: ExtensionChanges,
    pub(super) items: ItemChanges,
    pub(super) decision: Decision,
    /// The crate's next version, if its current one was given.
    pub(super) next_version: Option<String>,
    pub warnings: Vec<String>,
}

impl Report {
    pub fn to_json(&self) -> Value {
        let Self { extensions, items, .. } = self;
        let named = |items: &[(String, &str)]| {
            items
                .iter()
                .map(|(name, kind)| json!({ "name": name, "kind": kind }))
                .collect::<Value>()
        };
        let succeeded = |list: &[(String, String)], key: &str| {
            list.iter().map(|(name, by)| json!({ "name": name, key: by })).collect::<Value>()
        };
        let changed = |changes: &[Change]| {
            changes.iter().map(|change| json!({ "name": change.name, "aspect": change.aspect, "detail": change.detail })).collect::<Value>()
        };
        json!({
            "old": self.releases[0],
            "new": self.releases[1],
            "bump": self.decision.bump.name(),
            "next_version": self.next_version,
            "reasons": self.decision.reasons,
            "extensions": {
                "added": extensions.added,
                "removed": extensions.removed,
                "revised": extensions.revised.iter().map(|(name, old, new)| json!({ "name": name, "old": old, "new": new })).collect::<Value>(),
                "promoted": succeeded(&extensions.promoted, "to"),
                "deprecated": succeeded(&extensions.deprecated, "by"),
                "changed": changed(&extensions.changed),
            },
            "items": {
                "added": named(&items.added),
                "removed": named(&items.removed),
                "changed": changed(&items.changed),
            },
        })
    }

    pub fn to_markdown(&self) -> String {
        let Self { extensions, items, releases: [old, new], .. } = self;
        let names = |names: &[String]| bullets(names.iter().map(|name| code(name)));
        let named = |items: &[(String, &str)]| {
            bullets(items.iter().map(|(name, kind)| format!("`{name}` ({kind})")))
        };
        let succeeded = |list: &[(String, String)], word: &str| {
            bullets(list.iter().map(|(name, by)| {
                if by.is_empty() {
                    code(name)
                } else {
                    format!("`{name}`, {word} {}", code(by))
                }
            }))
        };
        let changed =
            |changes: &[Change]| {
                bullets(changes.iter().map(|change| {
                    format!("`{}`, {}: {}", change.name, change.aspect, change.detail)
                }))
            };
        let sections = [
            ("Breaking changes", bullets(self.decision.reasons.clone())),
            ("Extensions added", names(&extensions.added)),
            ("Extensions removed", names(&extensions.removed)),
            (
                "Extensions revised",
                bullets(
                    extensions
                        .revised
                        .iter()
                        .map(|(name, old, new)| format!("`{name}`, from revision {old} to {new}")),
                ),
            ),
            ("Extensions promoted", succeeded(&extensions.promoted, "to")),
            ("Extensions deprecated", succeeded(&extensions.deprecated, "by")),
            ("Extensions changed", changed(&extensions.changed)),
            ("Items changed", changed(&items.changed)),
            ("Items removed", named(&items.removed)),
            ("Items added", named(&items.added)),
        ];
        let mut text = format!(
            "## Vulkan {old} to {new}\n\nVersion bump: **{}**\n",
            self.decision.bump.name()
        );
        if let Some(version) = &self.next_version {
            text += &format!("\nCrate version: **{version}**\n");
        }
        for (title, list) in sections.iter().filter(|(_, list)| !list.is_empty()) {
            text += &format!("\n### {title}\n\n{list}");
        }
        if sections.iter().all(|(_, list)| list.is_empty())
            && !self.decision.changed_files.is_empty()
        {
            text += "\n### Generated code changed\n\n";
            text += &names(&self.decision.changed_files);
        }
        text
    }
}
