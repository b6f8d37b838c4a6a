//! Finds the items that cannot be written because a layout or a value is unknown.

use super::{Reason, Selection, Usage};
use crate::error::{Error, Result};
use crate::registry::{ItemId, Kind, PerItem, Registry};
use std::collections::BTreeMap;

/// Each item that cannot be written, with its cause: a foreign type that it holds, or a defective
/// structure.
pub(super) struct Unbindable(PerItem<Option<ItemId>>);

/// Finds the unbindable items, including those that only need one.
pub(super) fn find(registry: &Registry, has_layout: &dyn Fn(&str) -> bool) -> Unbindable {
    let is_unknown = |&id: &ItemId| {
        matches!(registry[id].kind, Kind::Foreign) && !has_layout(&registry[id].name)
    };
    let cause_of = |id: ItemId| {
        let mut by_value = registry[id]
            .types()
            .filter(|(ty, _)| !ty.is_pointer())
            .map(|(ty, _)| registry.resolve(ty.base));
        by_value.find(is_unknown).or(registry[id].defect.as_ref().map(|_| id))
    };
    let mut unbindable = Unbindable(PerItem::new(registry));
    registry.order.iter().for_each(|&id| unbindable.0[id] = cause_of(id));
    let mut pending = unbindable.with_causes();
    if pending.is_empty() {
        return unbindable;
    }
    let mut needed_by = PerItem::<Vec<ItemId>>::new(registry);
    for &id in &registry.order {
        registry[id].needs.iter().for_each(|&needed| needed_by[needed].push(id));
    }
    while let Some((id, cause)) = pending.pop() {
        for &dependant in &needed_by[id] {
            if !unbindable.contains(dependant) {
                unbindable.0[dependant] = Some(cause);
                pending.push((dependant, cause));
            }
        }
    }
    unbindable
}

fn is_video_type(registry: &Registry, id: ItemId) -> bool {
    registry[id].name.starts_with("StdVideo")
}

/// Returns whether `Builder::foreign_type` can remove the cause. If so, asking for an affected item
/// by name is an error rather than a warning.
fn can_be_supplied(registry: &Registry, cause: ItemId) -> bool {
    registry[cause].defect.is_none() && !is_video_type(registry, cause)
}

fn explain(registry: &Registry, cause: ItemId) -> String {
    let name = &registry[cause].name;
    match &registry[cause].defect {
        Some(defect) => defect.clone(),
        None if is_video_type(registry, cause) && registry.video_file.is_empty() => {
            "no video.xml beside the registry defines the video types".to_owned()
        }
        None if is_video_type(registry, cause) => {
            format!("{} lacks video types; is it of another release?", registry.video_file)
        }
        None => format!(
            "the size of the foreign type `{name}` is unknown; give its Rust type with \
             `Builder::foreign_type(\"{name}\", \"TYPE\")`"
        ),
    }
}

fn refusal(registry: &Registry, id: ItemId, cause: ItemId) -> Error {
    registry.error_at(id, format!("it cannot be generated: {}", explain(registry, cause)))
}

impl Unbindable {
    pub fn contains(&self, id: ItemId) -> bool {
        self.0[id].is_some()
    }

    fn with_causes(&self) -> Vec<(ItemId, ItemId)> {
        self.0.iter().filter_map(|(id, &cause)| Some((id, cause?))).collect()
    }

    /// Drops the unbindable items from what `selection` lists, with one warning for each cause.
    pub fn remove_from(&self, registry: &Registry, selection: &mut Selection) -> Result<()> {
        let (mut left_out, mut pending) = (PerItem::new(registry), Vec::new());
        for (provider, listed) in &mut selection.listed {
            let is_named = selection.extensions.get(provider) == Some(&Reason::Named);
            for (id, cause) in listed.iter().filter_map(|&id| Some((id, self.0[id]?))) {
                if is_named && can_be_supplied(registry, cause) {
                    return Err(refusal(registry, id, cause));
                }
                if left_out.insert(id) {
                    pending.push(id);
                }
            }
            listed.retain(|&id| !self.contains(id));
        }
        // A version or an extension need not list the structures that its commands take.
        while let Some(id) = pending.pop() {
            let needs = registry[id].needs.iter().copied();
            pending
                .extend(needs.filter(|&needed| self.contains(needed) && left_out.insert(needed)));
        }
        selection.warnings.extend(self.warnings(registry, &left_out));
        Ok(())
    }

    /// Removes the unbindable items that came in with a whole video header.
    pub fn remove_from_video_headers(&self, registry: &Registry, selection: &mut Selection) {
        let mut left_out = PerItem::new(registry);
        for (id, _) in self.with_causes() {
            left_out[id] = std::mem::take(&mut selection.items[id]);
        }
        selection.warnings.extend(self.warnings(registry, &left_out));
    }

    fn warnings(&self, registry: &Registry, left_out: &PerItem<bool>) -> Vec<String> {
        let unbindable = self.with_causes().into_iter().filter(|&(id, _)| left_out[id]);
        let mut explained: BTreeMap<String, Vec<(ItemId, ItemId)>> = BTreeMap::new();
        for (id, cause) in unbindable {
            explained.entry(explain(registry, cause)).or_default().push((id, cause));
        }
        let warning = |(explanation, items): (String, Vec<(ItemId, ItemId)>)| {
            let (_, cause) = items[0];
            let mut names: Vec<&str> =
                items.iter().map(|&(id, _)| registry[id].name.as_str()).collect();
            names.sort();
            let file = registry.file_of(cause);
            let names = names.join(", ");
            format!("{file}:{}: {explanation}; left out: {names}", registry[cause].line)
        };
        explained.into_iter().map(warning).collect()
    }

    /// Fails if the sources use an item that lacks only the Rust type of a foreign type.
    pub fn refuse_used(&self, registry: &Registry, usage: &dyn Usage) -> Result<()> {
        let used = self
            .with_causes()
            .into_iter()
            .find(|&(id, cause)| can_be_supplied(registry, cause) && usage.item(id));
        used.map_or(Ok(()), |(id, cause)| Err(refusal(registry, id, cause)))
    }
}
