//! Tells the select stage what the sources mention, doubtful mentions included.

use super::catalogue::{Call, Subject};
use super::mentions::Mention;
use crate::registry::{ItemId, ProviderId};
use crate::select::Usage;
use std::collections::HashSet;

/// It holds registry indices, which stay valid if the same file is read again with the same options.
pub(crate) struct ExactUsage(HashSet<Subject>);

impl ExactUsage {
    pub(super) fn new(mentions: &[Mention]) -> Self {
        Self(mentions.iter().map(|mention| mention.subject).collect())
    }

    /// Counts the extension as used.
    pub fn add_extension(&mut self, extension: ProviderId) {
        self.0.insert(Subject::Module(extension));
    }
}

impl Usage for ExactUsage {
    fn item(&self, item: ItemId) -> bool {
        self.0.contains(&Subject::Item(item))
    }

    fn module(&self, extension: ProviderId) -> bool {
        self.0.contains(&Subject::Module(extension)) || self.0.contains(&Subject::Name(extension))
    }

    fn command(&self, provider: ProviderId, command: ItemId) -> bool {
        let is_called = |extension| self.0.contains(&Subject::Call(Call { command, extension }));
        is_called(Some(provider)) || is_called(None)
    }
}
