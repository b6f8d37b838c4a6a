//! Chooses the version and the extensions that cover what a program mentions.

use super::catalogue::{Call, Catalogue, Subject};
use super::mentions::Mention;
use super::report::{Alternative, Need, Reason, Report, TooNew};
use super::ways::{lowest_version, Choice, Providers, Ways};
use crate::registry::{ProviderId, Registry};
use crate::side::scan::SourceFile;
use std::collections::HashSet;

/// Versions come first among the providers, in rising order.
const FIRST_VERSION: ProviderId = ProviderId(0);

pub(super) struct Needs<'a> {
    catalogue: &'a Catalogue<'a>,
    sources: &'a [SourceFile],
    ways: Ways<'a>,
    /// Whether the program loads its core commands from extensions where the version lacks them.
    loads_promoted: bool,
    version: ProviderId,
    extensions: Providers,
}

impl<'a> Needs<'a> {
    pub fn new(
        catalogue: &'a Catalogue<'a>,
        sources: &'a [SourceFile],
        loads_promoted: bool,
    ) -> Self {
        let ways = Ways::new(catalogue);
        Self {
            catalogue,
            sources,
            ways,
            loads_promoted,
            version: FIRST_VERSION,
            extensions: Providers::new(),
        }
    }

    fn registry(&self) -> &'a Registry {
        self.catalogue.registry
    }

    /// `ceiling` is the newest version that the program may rely on.
    pub fn report(mut self, mentions: &[Mention], ceiling: Option<ProviderId>) -> Report {
        let mut seen = HashSet::new();
        let (certain, doubtful): (Vec<&Mention>, Vec<&Mention>) =
            mentions.iter().partition(|mention| mention.doubt.is_none());
        let [certain, doubtful] = [certain, doubtful].map(|mut mentions| {
            mentions.retain(|mention| seen.insert(mention.subject));
            mentions
        });
        self.cover(&certain);

        let registry = self.registry();
        let mut report = Report::new(registry, ceiling);
        for mention in certain.into_iter().chain(doubtful) {
            for needed in self.needed(mention.subject) {
                let reason = self.reason(mention, needed);
                if let Some(ceiling) = ceiling.filter(|&ceiling| {
                    mention.doubt.is_none() && is_version(registry, needed) && needed > ceiling
                }) {
                    let alternatives = self.alternatives(mention.subject, ceiling);
                    report.too_new.push(TooNew { reason: reason.clone(), alternatives });
                }
                report.add(reason);
            }
        }
        report
    }

    /// Adds what the mentions need. Those with only one set of providers come first, since these may
    /// cover the others. Then core names come before an extension's, since a version covers its
    /// aliases.
    fn cover(&mut self, mentions: &[&Mention]) {
        let registry = self.registry();
        let mut subjects: Vec<Subject> = mentions.iter().map(|mention| mention.subject).collect();
        subjects.sort_by_cached_key(|&subject| {
            let ways = self.ways.of(subject, self.loads_promoted);
            let is_core = ways.iter().any(|way| {
                way.is_as_spelt && way.providers.iter().all(|&id| is_version(registry, id))
            });
            (ways.iter().any(|way| way.providers != ways[0].providers), !is_core)
        });
        for subject in subjects {
            for needed in self.needed(subject) {
                if is_version(registry, needed) {
                    self.version = self.version.max(needed);
                } else {
                    self.extensions.insert(needed);
                }
            }
        }
    }

    /// The best way to have the subject: one that is covered already, else one under the name that
    /// the program uses. Then the fewest new extensions win, and then the lowest version.
    fn needed(&self, subject: Subject) -> Vec<ProviderId> {
        let registry = self.registry();
        let cost = |Choice { providers: way, is_as_spelt }: &Choice| {
            let version = newest_version(registry, way);
            let added = way
                .iter()
                .filter(|&&id| !is_version(registry, id) && !self.extensions.contains(&id))
                .count();
            let is_covered = added == 0 && version <= self.version;
            (!is_covered, !is_covered && !is_as_spelt, added, version, way.len(), !is_as_spelt)
        };
        let best = self.ways.of(subject, self.loads_promoted).into_iter().min_by_key(cost);
        let way = best.map(|best| best.providers).unwrap_or_default();
        let version = newest_version(registry, &way);
        let is_telling =
            |&id: &ProviderId| !is_version(registry, id) || id == version && id != FIRST_VERSION;
        way.into_iter().filter(is_telling).collect()
    }

    fn reason(&self, mention: &Mention, needed: ProviderId) -> Reason {
        let registry = self.registry();
        let item = match mention.subject {
            Subject::Item(id) | Subject::Call(Call { command: id, .. }) => &registry[id].name,
            Subject::Module(id) | Subject::Name(id) => &registry[id].name,
        };
        Reason {
            needs: Need::new(registry, needed, lowest_version(registry, needed)),
            item: item.clone(),
            rust_name: self
                .catalogue
                .spelling(mention.subject)
                .map_or_else(|| format!("\"{item}\""), str::to_owned),
            file: self.sources[mention.file].path.display().to_string(),
            line: mention.line,
            doubt: mention.doubt,
        }
    }

    /// The extensions that give the subject on the version `ceiling`.
    fn alternatives(&self, subject: Subject, ceiling: ProviderId) -> Vec<Alternative> {
        let registry = self.registry();
        let (Subject::Item(id) | Subject::Call(Call { command: id, .. })) = subject else {
            return Vec::new();
        };
        let mut alternatives: Vec<Alternative> = Vec::new();
        for way in self.ways.of_item(id) {
            let extensions =
                || way.providers.iter().copied().filter(|&id| !is_version(registry, id));
            let names: Vec<String> = extensions().map(|id| registry[id].name.clone()).collect();
            let is_usable = way.providers.iter().all(|&id| lowest_version(registry, id) <= ceiling);
            if is_usable
                && !names.is_empty()
                && alternatives.iter().all(|known| known.extensions != names)
            {
                let call = |id| Subject::Call(Call { command: way.item, extension: Some(id) });
                let method = extensions().find_map(|id| self.catalogue.spelling(call(id)));
                alternatives
                    .push(Alternative { extensions: names, method: method.map(str::to_owned) });
            }
        }
        alternatives
    }
}

fn is_version(registry: &Registry, id: ProviderId) -> bool {
    registry[id].version().is_some()
}

fn newest_version(registry: &Registry, way: &Providers) -> ProviderId {
    way.iter().copied().rfind(|&id| is_version(registry, id)).unwrap_or(FIRST_VERSION)
}
