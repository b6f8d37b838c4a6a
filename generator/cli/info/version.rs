//! The pages of versions and extensions.

use super::{Answer, Info};
use crate::cli::json;
use crate::error::Result;
use crate::pipeline::Selected;
use crate::registry::{Block, MemberRef, ProviderId};
use crate::select::{self, Gate};
use crate::side::docs::markdown::{bullets, code, khronos_page, series, Page};
use serde_json::{json, Value};

impl Info<'_> {
    pub(super) fn numbered_version(&self, number: (u32, u32)) -> Result<Answer> {
        let registry = &self.selected.registry;
        let wanted = select::version(registry, number)?;
        let earlier = registry.versions().take_while(|&(_, version)| version != wanted);
        Ok(self.provider(ProviderId(earlier.count() as u32)))
    }

    pub(super) fn provider(&self, id: ProviderId) -> Answer {
        let Selected { registry, selection, .. } = self.selected;
        let (provider, features) = (&registry[id], self.required_features(id));
        let feature_json = |(block, names): &(&Block, Vec<&str>)| json!({ "any_of": names, "condition": block.condition.as_ref().map(json::depends) });
        let mut json = json::provider(registry, selection, id);
        let mut page = Page::default();
        let own_page = self.docs.extension(id, &Gate::new());
        let (summary, rest) = own_page.split_once("\n\n").unwrap_or((&own_page, ""));
        page.section(&provider.name, summary);
        if provider.version().is_some() {
            let promoted = self.promoted(id);
            page.section(
                "Extensions promoted to it",
                &bullets(promoted.iter().map(|name| code(name))),
            );
            page.section("Features that a device must support", &self.feature_list(&features));
            let features: Value = features.iter().map(feature_json).collect();
            json =
                json::merged(json, json!({ "absorbs": promoted, "required_features": features }));
        }
        page.block(rest);
        page.block(&provider.version().map(|_| khronos_page(&provider.name)).unwrap_or_default());
        Answer { json, page: page.finish() }
    }

    /// Returns the extensions that were promoted to the version, directly or through another.
    fn promoted(&self, version: ProviderId) -> Vec<&str> {
        let registry = &self.selected.registry;
        let extensions = registry.extensions().map(|(id, _)| id);
        let promoted =
            extensions.filter(|&id| registry.promotions(id).any(|successor| successor == version));
        let mut names: Vec<&str> = promoted.map(|id| registry[id].name.as_str()).collect();
        names.sort_unstable();
        names
    }

    /// Returns the features that a device must support: one from each list, if its block's
    /// condition holds.
    fn required_features(&self, id: ProviderId) -> Vec<(&Block, Vec<&str>)> {
        fn names(features: &[MemberRef]) -> Vec<&str> {
            features.iter().map(|feature| feature.name.as_str()).collect()
        }
        let mut required: Vec<(&Block, Vec<&str>)> = Vec::new();
        for block in &self.selected.registry[id].blocks {
            // The registry repeats a feature for each structure that has it.
            for names in block.features.iter().map(|features| names(features)) {
                if !required
                    .iter()
                    .any(|known| known.0.condition == block.condition && known.1 == names)
                {
                    required.push((block, names));
                }
            }
        }
        required.sort_by_key(|(block, _)| block.condition.is_some());
        required
    }

    fn feature_list(&self, features: &[(&Block, Vec<&str>)]) -> String {
        bullets(features.iter().map(|(block, names)| {
            let names: Vec<String> = names.iter().map(|name| code(name)).collect();
            series(&names, "or") + &self.condition(block)
        }))
    }

    /// Returns `, if the device has …`, or nothing.
    pub(super) fn condition(&self, block: &Block) -> String {
        let term = |name: &str| match self.selected.registry.provider(name) {
            Some(id) => self.provider_title(id),
            None => code(name.rsplit("::").next().unwrap_or(name)),
        };
        let spelt =
            block.condition.as_ref().map(|condition| condition.spell(" and ", " or ", &term));
        spelt.map(|spelt| format!(", if the device has {spelt}")).unwrap_or_default()
    }

    pub(super) fn provider_title(&self, id: ProviderId) -> String {
        let provider = &self.selected.registry[id];
        provider.version().map_or_else(|| code(&provider.name), |version| version.to_string())
    }
}
