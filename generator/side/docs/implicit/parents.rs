//! The rules on which objects the handles of a command or a structure belong to.

use super::{Rules, Since};
use crate::registry::{Field, Handle, ItemId, Kind};
use crate::side::docs::markdown::series;

/// Guards against a cycle of parents. No real chain is this long.
const MAX_ANCESTORS: usize = 16;

impl Rules<'_> {
    pub(super) fn of_handles(&mut self) {
        let is_passed_in =
            |field: &&Field| matches!(self.kind(field), Kind::Handle(_)) && !field.ty.is_writable();
        let handles: Vec<&Field> = self.fields.iter().filter(is_passed_in).collect();
        for handle in &handles {
            self.of_parent(handle, &handles);
        }
        self.of_common_parent(&handles);
    }

    /// Returns the types of the handle's parent, of that parent's parent, and so on.
    fn ancestors(&self, field: &Field) -> Vec<ItemId> {
        let registry = self.docs.registry;
        let parent = |&id: &ItemId| match registry.kind(id) {
            Kind::Handle(handle) => handle.parents.first().map(|&parent| registry.resolve(parent)),
            _ => None,
        };
        std::iter::successors(Some(field.ty.base), parent).skip(1).take(MAX_ANCESTORS).collect()
    }

    fn of_type<'f>(&self, handles: &[&'f Field], ty: ItemId) -> Option<&'f Field> {
        handles.iter().copied().find(|handle| self.docs.registry.resolve(handle.ty.base) == ty)
    }

    /// Adds the rule that a handle must belong to the nearest ancestor that is passed with it.
    fn of_parent(&mut self, handle: &Field, handles: &[&Field]) {
        let reach = if self.is_published(Since::DistantParents) { MAX_ANCESTORS } else { 1 };
        let mut ancestors = self.ancestors(handle).into_iter().take(reach);
        let Some(parent) = ancestors.find_map(|ty| self.of_type(handles, ty)) else { return };
        let subject = if handle.ty.is_pointer() { "Each handle in " } else { "" };
        let (name, parent) = (self.name(handle), self.name(parent));
        let text = format!("{subject}{name} **must** belong to {parent}, unless it is null.");
        self.add(&[&handle.name, "parent"], text);
    }

    /// Adds the rule that handles passed without their device or instance must still share one.
    fn of_common_parent(&mut self, handles: &[&Field]) {
        let is_dispatchable = |&ty: &ItemId| {
            matches!(self.docs.registry.kind(ty), Kind::Handle(Handle { dispatchable: true, .. }))
        };
        let (mut names, mut lineages) = (Vec::new(), Vec::new());
        for handle in handles {
            let mut lineage = self.ancestors(handle);
            lineage.retain(is_dispatchable);
            if lineage.iter().all(|&ty| self.of_type(handles, ty).is_none()) {
                names.push(self.name(handle));
                lineages.push(lineage);
            }
        }
        let [first, _, ..] = &lineages[..] else { return };
        if let Some(&common) =
            first.iter().find(|ty| lineages.iter().all(|lineage| lineage.contains(ty)))
        {
            let (names, common) = (series(&names, "and"), self.link(common));
            let text =
                format!("The handles in {names} that are used **must** belong to one {common}.");
            self.add(&["commonparent"], text);
        }
    }
}
