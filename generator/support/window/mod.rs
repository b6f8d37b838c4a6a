//! The part `window`.

use super::File;

pub(super) static FILES: &[&File] = &[];
