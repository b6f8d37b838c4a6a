//! The third stage: the Rust API as data.
//!
//! Only this stage knows heck, and it makes every decision on names and signatures.

pub(crate) mod add_on;
mod api;
mod bit_fields;
mod bytemuck;
mod collisions;
mod comparison;
mod compat;
mod dispatch;
mod enums;
mod exceptions;
mod extensions;
mod items;
pub(crate) mod layer;
mod left_out;
mod lowering;
mod members;
pub(crate) mod names;
mod owned;
pub(crate) mod parts;
mod promotions;
pub(crate) mod requirements;
mod setters;
mod structs;
mod support;
mod types;
mod usage;
mod wrappers;

pub(crate) use api::*;
pub use compat::Compat;
pub(crate) use compat::{Profile, Published};
pub(crate) use exceptions::add_needs;
pub(crate) use left_out::Advice;
pub(crate) use lowering::Input;
pub(crate) use support::ungated_items;
pub(crate) use types::ForeignTypes;
pub(crate) use usage::Mentions;

use crate::choices::{Part, Parts};
use crate::error::Result;
use crate::support::Home;
use lowering::Lowering;

pub(crate) fn lower(input: Input) -> Result<RustApi> {
    let lowering = Lowering::new(input);
    let mut api = RustApi {
        parts: input.parts.clone(),
        // A project's parts do not depend on the cargo features that its manifests turn on.
        ungated_parts: if input.is_from_config { input.chosen_parts.clone() } else { Parts::new() },
        left_out: left_out::find(&lowering),
        ..RustApi::default()
    };
    items::lower_all(&lowering, &mut api)?;
    dispatch::lower_core(&lowering, &mut api)?;
    extensions::lower_all(&lowering, &mut api)?;
    if let Some(base) = input.base {
        add_on::subtract(&lowering, base, &mut api)?;
    } else {
        api.named_modules = usage::named_modules(&lowering);
    }
    api.support = support::needed(&lowering, &api);
    api.owners = owned::lower(&lowering, &api);
    api.zeroables = bytemuck::lower(&lowering, &api);
    if api.support.iter().any(|support| support.file.home == Home::Part(Part::Requirements)) {
        api.requirements = Some(requirements::lower(&lowering)?);
    }
    api.layer = layer::lower(&lowering, &mut api);
    Ok(api)
}
