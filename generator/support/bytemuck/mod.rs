//! The part `bytemuck`: the macros that its generated impls are written with.

use super::{File, Home, When};
use crate::choices::Part;

pub(super) static FILES: &[&File] = &[&MACROS];

static MACROS: File =
    File::new(include_str!("macros.rs"), Home::Part(Part::Bytemuck), When::Always);
