//! What `--check` prints: each file that differs, and the start of its diff.

use crate::Difference;
use similar::TextDiff;

const MAX_LINES_PER_FILE: usize = 20;
const MAX_DIFFS: usize = 5;
/// How many lines are compared from the first difference on. A whole file may have 100,000.
const WINDOW: usize = 400;
const CONTEXT: usize = 2;

pub(super) fn text(differences: &[Difference]) -> String {
    let (mut report, mut shown) = (String::new(), 0);
    for difference in differences {
        report += &format!("{difference}\n");
        if shown == MAX_DIFFS {
            continue;
        }
        if let (Some(found), Some(expected)) = (&difference.found, &difference.expected) {
            let [found, expected] = [found, expected].map(|text| text.replace("\r\n", "\n"));
            // The header names the release, so it differs first and would hide all the rest.
            let [(old_head, old_body), (new_head, new_body)] =
                [&found, &expected].map(|text| text.split_once("\n\n").unwrap_or((text, "")));
            report += &first_changes(old_head, new_head, 0);
            report += &first_changes(old_body, new_body, old_head.lines().count() + 1);
            shown += 1;
        }
    }
    report
}

/// Returns the start of a diff of two texts, which follow `lines_before` lines of their file.
fn first_changes(found: &str, expected: &str, lines_before: usize) -> String {
    let [found, expected] =
        [found, expected].map(|text| text.split_inclusive('\n').collect::<Vec<_>>());
    let start = found
        .iter()
        .zip(&expected)
        .take_while(|(left, right)| left == right)
        .count()
        .saturating_sub(CONTEXT);
    let differs_after_window = found.get(start + WINDOW..) != expected.get(start + WINDOW..);
    let [found, expected] =
        [&found, &expected].map(|lines| &lines[start..lines.len().min(start + WINDOW)]);
    let mut lines = Vec::new();
    let diff = TextDiff::from_slices(found, expected);
    for hunk in diff.grouped_ops(CONTEXT) {
        lines
            .push(format!("@@ line {} @@\n", lines_before + start + hunk[0].old_range().start + 1));
        let changes = hunk.iter().flat_map(|operation| diff.iter_changes(operation));
        lines.extend(changes.map(|change| {
            format!(
                "{}{}\n",
                change.tag(),
                crate::error::excerpt(change.value().trim_end_matches('\n'))
            )
        }));
    }
    if differs_after_window || lines.len() > MAX_LINES_PER_FILE {
        lines.truncate(MAX_LINES_PER_FILE);
        lines.push("…\n".to_owned());
    }
    lines.concat()
}
