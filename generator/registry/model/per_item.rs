//! A table with one value for each item.

use super::{ItemId, Registry};
use std::ops::Index;

/// One value for each item of a registry.
#[derive(Clone, PartialEq)]
pub(crate) struct PerItem<T>(Vec<T>);

impl<T: Default> PerItem<T> {
    pub fn new(registry: &Registry) -> Self {
        Self(registry.items.iter().map(|_| T::default()).collect())
    }
}

impl<T> PerItem<T> {
    pub fn iter(&self) -> impl Iterator<Item = (ItemId, &T)> {
        (0..).map(ItemId).zip(&self.0)
    }
}

impl PerItem<bool> {
    /// Sets the item's flag, and returns whether it was unset before, like `HashSet::insert`.
    pub fn insert(&mut self, id: ItemId) -> bool {
        !std::mem::replace(&mut self[id], true)
    }
}

impl<T> Index<ItemId> for PerItem<T> {
    type Output = T;

    fn index(&self, id: ItemId) -> &T {
        &self.0[id.0 as usize]
    }
}

impl<T> std::ops::IndexMut<ItemId> for PerItem<T> {
    fn index_mut(&mut self, id: ItemId) -> &mut T {
        &mut self.0[id.0 as usize]
    }
}
