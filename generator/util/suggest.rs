//! Finds the names nearest to a misspelt one.

const MAX_SUGGESTIONS: usize = 3;

/// `"; did you mean A or B?"`, or nothing when no candidate is near.
pub(crate) fn did_you_mean<'a>(wanted: &str, candidates: impl Iterator<Item = &'a str>) -> String {
    let wanted = comparable(wanted);
    let allowed = (wanted.len() / 4).clamp(1, 8);
    let score = |candidate: &str| {
        let candidate = comparable(candidate);
        let is_close_in_length = candidate.len().abs_diff(wanted.len()) <= allowed;
        let edits = is_close_in_length.then(|| distance(wanted.as_bytes(), candidate.as_bytes()));
        let holds_it = || {
            (wanted.len() >= 4 && candidate.contains(&wanted)).then(|| allowed + candidate.len())
        };
        edits.filter(|&edits| edits <= allowed).or_else(holds_it)
    };
    let mut near: Vec<(usize, &str)> =
        candidates.filter_map(|name| Some((score(name)?, name))).collect();
    near.sort();
    near.dedup();
    let names: Vec<&str> = near.iter().take(MAX_SUGGESTIONS).map(|&(_, name)| name).collect();
    match &names[..] {
        [] => String::new(),
        [only] => format!("; did you mean {only}?"),
        [others @ .., last] => format!("; did you mean {} or {last}?", others.join(", ")),
    }
}

fn comparable(name: &str) -> String {
    name.replace('_', "").to_lowercase()
}

/// Levenshtein's distance.
fn distance(left: &[u8], right: &[u8]) -> usize {
    let mut row: Vec<usize> = (0..=right.len()).collect();
    for (done, left_byte) in left.iter().enumerate() {
        let mut diagonal = std::mem::replace(&mut row[0], done + 1);
        for (column, right_byte) in right.iter().enumerate() {
            let replaced = diagonal + usize::from(left_byte != right_byte);
            diagonal = row[column + 1];
            row[column + 1] = replaced.min(diagonal + 1).min(row[column] + 1);
        }
    }
    row[right.len()]
}
