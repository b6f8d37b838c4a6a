//! What `init` and `update` tell the user.

/// The outcome of a command that succeeded.
#[derive(Default)]
pub(crate) struct Report {
    /// A line for each thing that was done.
    pub done: Vec<String>,
    /// What `update --check` found out of date. Empty if nothing is.
    pub due: String,
    pub warnings: Vec<String>,
}

/// Joins names into a phrase such as `a, b, c and 4 more`.
pub(super) fn some_of(names: &[&str]) -> String {
    const MAX_NAMES: usize = 4;
    match names.len() {
        0..=MAX_NAMES => names.join(", "),
        count => {
            format!("{} and {} more", names[..MAX_NAMES - 1].join(", "), count + 1 - MAX_NAMES)
        }
    }
}
