//! Finds the device features that a rule is about, and says how to enable them.

use super::member::Member;
use super::Info;
use crate::lower::names;
use crate::side::docs::markdown::{bullets, series, Page};
use serde_json::{json, Value};

/// The one structure of features that is passed in a member rather than in a `pNext` chain.
const CORE_FEATURES: &str = "VkPhysicalDeviceFeatures";
/// The words that may stand between the names in a list of features.
const LIST_WORDS: [&str; 4] = ["and", "or", "nor", "the"];
/// The words that may stand between a feature's name and "enabled".
const LINKING_WORDS: [&str; 7] = ["is", "are", "was", "not", "must", "be", "either"];

/// One feature, as the members of all structures that have it. Never empty.
pub(super) type Feature = Vec<Member>;

impl Info<'_> {
    /// Returns the features that a rule names in its plain `text`, or links to by the names in `links`.
    pub(super) fn features_of_rule(&self, text: &str, links: &[String]) -> Vec<Feature> {
        let all: Vec<Member> =
            self.all_members().filter(|&member| self.is_feature(member)).collect();
        let is_word =
            |character: char| character.is_ascii_alphanumeric() || "_:".contains(character);
        let words = text.split(|character| !is_word(character));
        let words: Vec<&str> =
            words.map(|word| word.trim_matches(':')).filter(|word| !word.is_empty()).collect();
        let named: Vec<Option<Member>> =
            words.iter().map(|word| self.find_feature(&all, word)).collect();

        // A parameter may share a feature's name, as `depthBiasClamp` does, and so may an English word.
        let is_meant = |at: usize| {
            let in_list =
                |&next: &usize| named[next].is_some() || LIST_WORDS.contains(&words[next]);
            let mut rest = (at..words.len()).skip_while(in_list).map(|next| words[next]);
            let next = rest.find(|word| !LINKING_WORDS.contains(word));
            words[at].contains("::") || matches!(next, Some("feature" | "features" | "enabled"))
        };
        let in_text = (0..words.len()).filter_map(|at| named[at].filter(|_| is_meant(at)));
        let linked = links.iter().filter_map(|name| self.find_feature(&all, name));
        let mut features: Vec<Feature> = Vec::new();
        for member in in_text.chain(linked) {
            if !features.iter().any(|known| known.contains(&member)) {
                features.push(self.with_equivalents(&[member]));
            }
        }
        features
    }

    /// Looks up a feature's C or Rust name, which may follow that of its structure.
    fn find_feature(&self, all: &[Member], word: &str) -> Option<Member> {
        let registry = &self.selected.registry;
        let (owner, name) =
            word.rsplit_once("::").map_or((None, word), |(owner, name)| (Some(owner), name));
        let owner = owner.map(|owner| {
            registry
                .find(&format!("Vk{}", owner.trim_start_matches("Vk")))
                .map(|id| registry.resolve(id))
        });
        let rust_name = names::of_field(name);
        // Compared by length first, since converting every name for every word is slow.
        let letters = name.bytes().filter(|&byte| byte != b'_').count();
        let is_same = |c_name: &str| {
            c_name.bytes().filter(|&byte| byte != b'_').count() == letters
                && names::of_field(c_name) == rust_name
        };
        let mut candidates =
            all.iter().copied().filter(|member| owner.is_none_or(|id| id == Some(member.owner)));
        let by_feature_name = candidates.clone().find(|&member| is_same(self.feature_name(member)));
        by_feature_name.or_else(|| candidates.find(|&member| is_same(&self.field(member).name)))
    }

    /// Adds a section for each feature, with the structures that can enable it.
    pub(super) fn add_enabling_sections(&self, page: &mut Page, features: &[Feature]) {
        for feature in features {
            page.block(&format!("## Enabling `{}`", self.feature_name(feature[0])));
            page.block(match feature.len() {
                1 => "Check that the device supports it, and set this when you create the device:",
                _ => "Check that the device supports it, and set one of these when you create the device:",
            });
            page.block(&bullets(feature.iter().map(|&member| self.how_to_enable(member))));
        }
    }

    fn how_to_enable(&self, member: Member) -> String {
        let location = if self.selected.registry[member.owner].name == CORE_FEATURES {
            "in `DeviceCreateInfo::enabled_features`, or in the `features` of a `PhysicalDeviceFeatures2` in its `p_next` chain"
        } else {
            "in the `p_next` chain of `DeviceCreateInfo`"
        };
        let providers = self.provider_titles(member.owner);
        format!(
            "`{}`, {location}. It needs {}.",
            self.member_path(member),
            series(&providers, "or")
        )
    }

    pub(super) fn feature_json(&self, feature: &Feature) -> Value {
        let registry = &self.selected.registry;
        let structure = |&member: &Member| {
            let providers = self.provider_ids(member.owner).into_iter();
            json!({
                "item": registry[member.owner].name,
                "rust_name": self.member_path(member),
                "provided_by": providers.map(|id| registry[id].name.as_str()).collect::<Value>(),
            })
        };
        json!({
            "name": self.feature_name(feature[0]),
            "found_in": feature.iter().map(structure).collect::<Value>(),
        })
    }
}
