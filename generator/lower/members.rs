//! Facts about a structure's members that fields, setters and wrappers all need.

use super::{exceptions, names, Lowering, Ty};
use crate::registry::{self, ItemId, Kind};
use crate::support::{File, Need};

impl Lowering<'_> {
    pub(super) fn field_name(&self, owner: ItemId, member: &str) -> String {
        if self.registry[owner].in_video {
            names::escape(member.to_owned())
        } else {
            names::of_field(member)
        }
    }

    /// Returns whether the selection has every item and field that the support file names.
    pub(super) fn has_items_of(&self, file: &File) -> bool {
        file.needs.iter().all(|need| match *need {
            Need::Item(name) | Need::GatedLike(name) => self.is_selected(name),
            Need::Fields(name, fields) => {
                self.selection.find(self.registry, name).is_some_and(|id| {
                    let has = |wanted: &&str| {
                        self.registry[id]
                            .fields()
                            .iter()
                            .any(|member| self.field_name(id, &member.name) == *wanted)
                    };
                    fields.iter().all(has)
                })
            }
            Need::Api(_) | Need::Content(_) | Need::File(_) => true,
        })
    }

    /// Returns the type from the support code that the member has in place of its C type.
    pub(super) fn support_type(&self, owner: ItemId, member: &registry::Field) -> Option<Ty> {
        let file = exceptions::support_type(&self.registry[owner].name, &member.name)?;
        (self.has_items_of(file) && self.ty(&member.ty) == Ty::Builtin("u64"))
            .then(|| Ty::named(file.exports[0]))
    }

    pub(super) fn has_support_type(&self, owner: ItemId) -> bool {
        self.registry[owner]
            .fields()
            .iter()
            .any(|member| self.support_type(owner, member).is_some())
    }

    /// Returns whether the type may be a raw pointer, which is neither `Send` nor `Sync`.
    pub(super) fn may_be_raw_pointer(&self, ty: &registry::CType) -> bool {
        let base = &self.registry[self.registry.resolve(ty.base)];
        ty.is_pointer()
            || match &base.kind {
                Kind::Typedef(inner) => self.may_be_raw_pointer(inner),
                Kind::Foreign => !self.foreign_types.is_integer(&base.name),
                _ => false,
            }
    }

    /// Returns the index of the integer member called `name`.
    pub(super) fn count_of(&self, body: &registry::Struct, name: Option<&str>) -> Option<usize> {
        let name = name?;
        body.members.iter().position(|member| {
            member.name == name && member.bits.is_none() && self.is_integer(&member.ty)
        })
    }

    /// Returns whether the type is, or holds by value, a structure with a fixed `sType`.
    pub(super) fn contains_structure_type(&self, id: ItemId) -> bool {
        self.borrows[id]
            && self.registry.structure(id).is_some_and(|body| {
                let mut by_value = body.members.iter().filter(|member| !member.ty.is_pointer());
                body.structure_type.is_some()
                    || !body.is_union
                        && by_value.any(|member| self.contains_structure_type(member.ty.base))
            })
    }
}
