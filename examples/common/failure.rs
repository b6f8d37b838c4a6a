//! An error that `main` can return.

use std::fmt;

pub type Result<T> = std::result::Result<T, Failure>;

/// Any error, as the text that a person should read.
pub struct Failure(String);

impl<E: fmt::Display> From<E> for Failure {
    fn from(error: E) -> Self {
        Self(error.to_string())
    }
}

// An error returned from `main` is printed with `Debug`, so that must not quote or escape.
impl fmt::Debug for Failure {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}
