//! Picks the rules out of what the validation layers print.
//!
//! The layout of a message has changed many times, and programs add their own. So this looks only
//! for what every form has: the rule's identifier, at the start or in a link.

use std::collections::HashMap;

/// How the identifier of a rule of the specification starts.
const VUID: &str = "VUID-";
/// How the identifiers of the layers' own checks start.
const LAYER_CHECKS: [&str; 4] = ["UNASSIGNED-", "SYNC-HAZARD-", "BestPractices-", "WARNING-"];
/// The phrases that introduce a rule's text in a message: today's, and the one used until 2018.
const QUOTATIONS: [&str; 2] = ["spec states:", "spec valid usage text states"];
/// Far above the longest rule.
const MAX_QUOTATION_LENGTH: usize = 4000;

/// One rule that a log reports. Repeated messages about it count as one.
#[derive(Debug, Default, PartialEq)]
pub(super) struct Violation<'a> {
    pub id: &'a str,
    /// The rule's text, if the message quotes it.
    pub quotation: Option<&'a str>,
    /// The first command that the message names after the identifier.
    pub command: Option<&'a str>,
}

impl<'a> Violation<'a> {
    pub fn is_vuid(&self) -> bool {
        self.id.starts_with(VUID)
    }

    /// Returns the reference page that has the rule: `vkCmdDraw` for `VUID-vkCmdDraw-None-02700`.
    pub fn page(&self) -> Option<&'a str> {
        self.id.strip_prefix(VUID)?.split('-').next()
    }

    /// Returns the member or parameter that the rule is about: `usage` for
    /// `VUID-VkImageCreateInfo-usage-00964`.
    pub fn field(&self) -> Option<&'a str> {
        self.id.strip_prefix(VUID)?.split(['-', ':']).nth(1)
    }
}

/// Returns the rules that a log reports, in the order of their first appearance.
pub(super) fn violations(log: &str) -> Vec<Violation<'_>> {
    let identifiers = identifiers(log);
    let mut violations: Vec<Violation> = Vec::new();
    let mut indices = HashMap::new();
    for (index, &(start, id)) in identifiers.iter().enumerate() {
        let before =
            &log[index.checked_sub(1).map_or(0, |previous| identifiers[previous].0)..start];
        let after =
            &log[start + id.len()..identifiers.get(index + 1).map_or(log.len(), |next| next.0)];
        let position = *indices.entry(id).or_insert_with(|| {
            violations.push(Violation { id, ..Violation::default() });
            violations.len() - 1
        });
        let violation = &mut violations[position];
        // A link ends its message, so what follows it belongs to the next one.
        if before.rsplit(char::is_whitespace).next().is_some_and(|word| word.contains("://")) {
            violation.quotation = violation.quotation.or(quotation(before));
        } else {
            violation.quotation =
                violation.quotation.or(quotation(after).filter(|_| violation.is_vuid()));
            violation.command = violation.command.or(command(after));
        }
    }
    violations
}

/// Returns each identifier with its offset.
fn identifiers(log: &str) -> Vec<(usize, &str)> {
    let is_inside =
        |character: char| character.is_ascii_alphanumeric() || "_-:".contains(character);
    let (mut found, mut offset) = (Vec::new(), 0);
    for piece in log.split_inclusive(|character| !is_inside(character)) {
        // A colour code such as `ESC[31m` may run into the identifier.
        let starts = LAYER_CHECKS.iter().chain([&VUID]).filter_map(|prefix| piece.find(prefix));
        if let Some(start) = starts.min() {
            let id = piece[start..].trim_end_matches(|last: char| !last.is_ascii_alphanumeric());
            found.extend(id.contains('-').then_some((offset + start, id)));
        }
        offset += piece.len();
    }
    found
}

fn quotation(text: &str) -> Option<&str> {
    let (_, rest) = QUOTATIONS.iter().find_map(|words| text.split_once(words))?;
    let linked = rest.split_once("(http").map(|(quoted, _)| quoted);
    let quoted = linked
        .filter(|quoted| quoted.len() <= MAX_QUOTATION_LENGTH)
        .or(rest.lines().next())?
        .trim();
    let unquoted = quoted.strip_prefix('\'').and_then(|inner| inner.strip_suffix('\''));
    Some(unquoted.unwrap_or(quoted))
        .filter(|quoted| (1..=MAX_QUOTATION_LENGTH).contains(&quoted.len()))
}

fn command(text: &str) -> Option<&str> {
    let mut words = text.split(|character: char| !character.is_ascii_alphanumeric());
    words.find(|word| {
        word.strip_prefix("vk").is_some_and(|rest| rest.starts_with(char::is_uppercase))
    })
}
