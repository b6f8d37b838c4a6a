//! Tells the select stage what the sources refer to, uncertain references included.

use super::references::Reference;
use super::symbols::{Call, Symbol};
use crate::registry::{ItemId, ProviderId};
use crate::select::Usage;
use std::collections::HashSet;

/// The symbols that the sources refer to.
///
/// They are registry indices, which stay valid if the same file is read again with the same
/// options.
pub(crate) struct ExactUsage(HashSet<Symbol>);

impl ExactUsage {
    pub(super) fn new(references: &[Reference]) -> Self {
        Self(references.iter().map(|reference| reference.symbol).collect())
    }

    /// Counts the extension as used.
    pub fn add_extension(&mut self, extension: ProviderId) {
        self.0.insert(Symbol::Module(extension));
    }
}

impl Usage for ExactUsage {
    fn item(&self, item: ItemId) -> bool {
        self.0.contains(&Symbol::Item(item))
    }

    fn module(&self, extension: ProviderId) -> bool {
        self.0.contains(&Symbol::Module(extension)) || self.0.contains(&Symbol::Name(extension))
    }

    fn command(&self, provider: ProviderId, command: ItemId) -> bool {
        let is_called = |extension| self.0.contains(&Symbol::Call(Call { command, extension }));
        is_called(Some(provider)) || is_called(None)
    }
}
