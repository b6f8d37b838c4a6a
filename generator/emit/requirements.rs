//! Emits the tables of the part `requirements`.

use super::{Emitter, Node};
use crate::lower::requirements::Tables;

pub(super) fn emit(_emitter: &Emitter, _tables: &Tables) -> Vec<Node> {
    Vec::new()
}
