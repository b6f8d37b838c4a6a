//! The part `requirements`.

use super::File;

pub(super) static FILES: &[&File] = &[];
