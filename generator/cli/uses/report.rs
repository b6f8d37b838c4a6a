//! What a program relies on, as text and as JSON.

use super::uncertainty::Uncertainty;
use crate::error::excerpt;
use crate::registry::{ProviderId, Registry, Version};
use crate::side::docs::markdown::series;
use serde_json::{json, Value};
use std::collections::BTreeMap;

const FIRST_VERSION: Version = Version { is_sc: false, major: 1, minor: 0 };
/// A longer name pushes its location to the right instead of widening the whole column.
const MAX_COLUMN_WIDTH: usize = 56;

/// A version or an extension. Versions sort first.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Need {
    Version(Version),
    Extension { name: String, lowest_version: Version },
}

/// The first use of an item.
#[derive(Clone)]
pub(crate) struct Reason {
    pub(super) needs: Need,
    /// The C name.
    pub(super) item: String,
    pub(super) rust_name: String,
    pub(super) file: String,
    pub(super) line: u32,
    pub(super) uncertainty: Option<Uncertainty>,
}

/// A core item that is newer than `--api-version`.
pub(super) struct TooNew {
    pub reason: Reason,
    pub alternatives: Vec<Alternative>,
}

/// Extensions that together give an item on an older version.
pub(super) struct Alternative {
    pub extensions: Vec<String>,
    /// For a command, the extension's method.
    pub method: Option<String>,
}

pub(crate) struct Report {
    max_version: Option<Version>,
    certain: BTreeMap<Need, Vec<Reason>>,
    uncertain: Vec<Reason>,
    pub(super) too_new: Vec<TooNew>,
}

impl Need {
    pub fn new(registry: &Registry, id: ProviderId, lowest_version: ProviderId) -> Self {
        let extension = || Self::Extension {
            name: registry[id].name.clone(),
            lowest_version: registry[lowest_version].version().unwrap_or(FIRST_VERSION),
        };
        registry[id].version().map_or_else(extension, Self::Version)
    }

    fn key(&self) -> String {
        match self {
            Self::Version(version) => number(*version),
            Self::Extension { name, .. } => name.clone(),
        }
    }

    fn title(&self) -> String {
        match self {
            Self::Version(version) => version.to_string(),
            Self::Extension { name, .. } => name.clone(),
        }
    }
}

/// Formats a version as `1.3` or `SC 1.0`.
fn number(version: Version) -> String {
    version.to_string().replace("Vulkan ", "")
}

impl Reason {
    pub fn location(&self) -> String {
        format!("{}:{}", excerpt_of_path(&self.file), self.line)
    }

    pub fn is_uncertain(&self) -> bool {
        self.uncertainty.is_some()
    }

    pub fn to_json(&self) -> Value {
        let mut value = json!({
            "needs": self.needs.key(),
            "item": self.item,
            "rust_name": self.rust_name,
            "file": self.file,
            "line": self.line,
        });
        if let Some(uncertainty) = self.uncertainty {
            value["doubt"] = uncertainty.explanation().into();
        }
        value
    }
}

/// Returns the whole path, so that an editor can open it, but without control characters.
fn excerpt_of_path(path: &str) -> String {
    path.split_inclusive('/').map(excerpt).collect()
}

impl Report {
    pub(super) fn new(registry: &Registry, max_version: Option<ProviderId>) -> Self {
        let max_version = max_version.and_then(|id| registry[id].version());
        Self { max_version, certain: BTreeMap::new(), uncertain: Vec::new(), too_new: Vec::new() }
    }

    pub(super) fn add(&mut self, reason: Reason) {
        match reason.uncertainty {
            Some(_) => self.uncertain.push(reason),
            None => self.certain.entry(reason.needs.clone()).or_default().push(reason),
        }
    }

    /// Whether the program relies on a newer version than `--api-version`.
    pub fn is_too_new(&self) -> bool {
        !self.too_new.is_empty()
    }

    fn version(&self) -> Version {
        let version = |need: &Need| match need {
            Need::Version(version) => Some(*version),
            Need::Extension { .. } => None,
        };
        self.certain.keys().filter_map(version).max().unwrap_or(FIRST_VERSION)
    }

    fn extensions(&self) -> Vec<String> {
        self.certain
            .keys()
            .filter(|need| matches!(need, Need::Extension { .. }))
            .map(Need::key)
            .collect()
    }

    /// Returns the uncertain uses that matter: those of something that the program does not need anyway.
    fn relevant_uncertain_uses(&self) -> impl Iterator<Item = &Reason> {
        let lowest = self.version().min(self.max_version.unwrap_or(self.version()));
        self.uncertain.iter().filter(move |reason| match reason.needs {
            Need::Version(version) => version > lowest,
            Need::Extension { .. } => !self.certain.contains_key(&reason.needs),
        })
    }

    /// Returns the first use of an extension, or an uncertain one if there is no other.
    pub fn first_use(&self, extension: &str) -> Option<&Reason> {
        let mut reasons = self.certain.values().flatten().chain(&self.uncertain);
        reasons.find(|reason| reason.needs.key() == extension)
    }

    pub fn to_json(&self) -> Value {
        let too_new = |entry: &TooNew| {
            let alternative =
                |one: &Alternative| json!({ "extensions": one.extensions, "method": one.method });
            let mut value = entry.reason.to_json();
            value["alternatives"] = entry.alternatives.iter().map(alternative).collect();
            value
        };
        json!({
            "api_version": number(self.version()),
            "extensions": self.extensions(),
            "reasons": self.certain.values().flatten().map(Reason::to_json).collect::<Value>(),
            "doubtful": self.relevant_uncertain_uses().map(Reason::to_json).collect::<Value>(),
            "too_new": self.too_new.iter().map(too_new).collect::<Value>(),
        })
    }

    pub fn to_text(&self) -> String {
        let extensions = match self.extensions().len() {
            0 => "no extension".to_owned(),
            1 => "1 extension".to_owned(),
            count => format!("{count} extensions"),
        };
        let mut text = format!("The sources rely on {} and {extensions}.\n", self.version());
        let widths = self.certain.values().flatten().map(|reason| reason.rust_name.len());
        let width = widths.filter(|&width| width <= MAX_COLUMN_WIDTH).max().unwrap_or(0);
        for (need, reasons) in &self.certain {
            text += &format!("\n{}\n", self.heading(need));
            text.extend(
                reasons.iter().map(|reason| {
                    format!("  {:width$}  {}\n", reason.rust_name, reason.location())
                }),
            );
        }
        let line = |reason: &Reason| {
            let why = reason.uncertainty.map_or("", Uncertainty::explanation);
            format!(
                "  {}: {} would need {}, but {why}\n",
                reason.location(),
                reason.rust_name,
                reason.needs.title()
            )
        };
        let not_counted: String = self.relevant_uncertain_uses().map(line).collect();
        if !not_counted.is_empty() {
            text += &format!("\nNot counted\n{not_counted}");
        }
        if let Some(max_version) = self.max_version.filter(|_| self.is_too_new()) {
            text += &format!("\nNewer than {max_version}\n");
            text.extend(self.too_new.iter().map(|entry| entry.to_text(max_version)));
        }
        text
    }

    fn heading(&self, need: &Need) -> String {
        match need {
            Need::Extension { name, lowest_version }
                if *lowest_version > self.max_version.unwrap_or(self.version()) =>
            {
                format!("{name}, which needs {lowest_version}")
            }
            _ => need.title(),
        }
    }
}

impl TooNew {
    fn to_text(&self, max_version: Version) -> String {
        let Self { reason, alternatives } = self;
        let mut text = format!(
            "  {}: {} needs {}\n",
            reason.location(),
            reason.rust_name,
            reason.needs.title()
        );
        for Alternative { extensions, method } in alternatives {
            let call =
                method.as_ref().map(|method| format!(" and call {method}")).unwrap_or_default();
            text += &format!(
                "    on {}, enable {}{call}\n",
                number(max_version),
                series(extensions, "with")
            );
        }
        if alternatives.is_empty() {
            text += &format!("    no extension gives it on {}\n", number(max_version));
        }
        text
    }
}
