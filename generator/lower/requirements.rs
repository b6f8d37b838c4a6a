//! The tables of the part `requirements`.

use super::parts::PartRecord;
use super::Lowering;
use crate::error::Result;
use crate::select::Addition;

pub(super) const PART: PartRecord = PartRecord {
    summary: "Turns what a program needs into a device",
    addition: Addition { name: "requirements", needs_core: true, extensions: &[], items: &[] },
    dependencies: &[],
};

pub(crate) struct Tables;

pub(super) fn lower(_lowering: &Lowering) -> Result<Tables> {
    Ok(Tables)
}
