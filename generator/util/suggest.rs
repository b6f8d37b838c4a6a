//! Suggests corrections for a misspelt name.

const MAX_SUGGESTIONS: usize = 3;

/// Returns `"; did you mean A or B?"`, or an empty string if no candidate is similar.
pub(crate) fn did_you_mean<'a>(wanted: &str, candidates: impl Iterator<Item = &'a str>) -> String {
    let wanted = normalize(wanted);
    let allowed = (wanted.len() / 4).clamp(1, 8);
    let score = |candidate: &str| {
        let candidate = normalize(candidate);
        let is_close_in_length = candidate.len().abs_diff(wanted.len()) <= allowed;
        let edits = is_close_in_length.then(|| distance(wanted.as_bytes(), candidate.as_bytes()));
        let as_substring = || {
            (wanted.len() >= 4 && candidate.contains(&wanted)).then(|| allowed + candidate.len())
        };
        edits.filter(|&edits| edits <= allowed).or_else(as_substring)
    };
    let mut similar: Vec<(usize, &str)> =
        candidates.filter_map(|name| Some((score(name)?, name))).collect();
    similar.sort();
    similar.dedup();
    let names: Vec<&str> = similar.iter().take(MAX_SUGGESTIONS).map(|&(_, name)| name).collect();
    match &names[..] {
        [] => String::new(),
        [only] => format!("; did you mean {only}?"),
        [others @ .., last] => format!("; did you mean {} or {last}?", others.join(", ")),
    }
}

fn normalize(name: &str) -> String {
    name.replace('_', "").to_lowercase()
}

/// Returns the Levenshtein distance.
fn distance(left: &[u8], right: &[u8]) -> usize {
    let mut row: Vec<usize> = (0..=right.len()).collect();
    for (row_index, left_byte) in left.iter().enumerate() {
        let mut diagonal = std::mem::replace(&mut row[0], row_index + 1);
        for (column, right_byte) in right.iter().enumerate() {
            let replaced = diagonal + usize::from(left_byte != right_byte);
            diagonal = row[column + 1];
            row[column + 1] = replaced.min(diagonal + 1).min(row[column] + 1);
        }
    }
    row[right.len()]
}
