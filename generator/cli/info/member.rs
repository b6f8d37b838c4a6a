//! The pages of members and parameters, device features among them.

use super::{Answer, Info};
use crate::cli::json;
use crate::lower::names;
use crate::registry::{Block, Field, ItemId, LimitKind, MemberRef, ProviderId};
use crate::side::docs::c_declaration;
use crate::side::docs::markdown::{bullets, code, fact, khronos_page, rules, series, Page};
use serde_json::{json, Value};
use std::collections::BTreeSet;

/// Compares a name with what was typed, either exactly or ignoring case.
pub(super) type IsSame = fn(&str, &str) -> bool;

/// With more structures than this, a page lists them instead of describing each one's member.
const MAX_DESCRIBED: usize = 4;

/// A member of a structure, or a parameter of a command.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Member {
    pub owner: ItemId,
    index: usize,
}

/// A version or an extension under which a device must support a feature.
struct FeatureRequirement<'a> {
    provider: ProviderId,
    block: &'a Block,
    /// The other features that would meet the same requirement.
    others: Vec<&'a str>,
}

impl<'a> Info<'a> {
    pub(super) fn field(&self, member: Member) -> &'a Field {
        &self.selected.registry[member.owner].fields()[member.index]
    }

    pub(super) fn members_of(&self, owner: ItemId) -> impl Iterator<Item = Member> + use<> {
        (0..self.selected.registry[owner].fields().len()).map(move |index| Member { owner, index })
    }

    /// Returns the members of all structures. Parameters are left out: they are found only as `command::name`.
    pub(super) fn all_members(&self) -> impl Iterator<Item = Member> + use<'_, 'a> {
        self.api.structs.iter().flat_map(|item| self.members_of(item.head.source))
    }

    pub(super) fn rust_field(&self, owner: ItemId, field: &Field) -> String {
        self.docs.field_code(owner, &field.name).replace('`', "")
    }

    pub(super) fn member_path(&self, member: Member) -> String {
        let owner = self.docs.path(member.owner).unwrap_or_default();
        format!("{owner}::{}", self.rust_field(member.owner, self.field(member)))
    }

    /// Returns its C and its Rust name, with or without the structure's.
    pub(super) fn member_names(&self, member: Member, with_owner: bool) -> [String; 2] {
        let (owner, field) = (&self.selected.registry[member.owner].name, self.field(member));
        if with_owner {
            [format!("{owner}::{}", field.name), self.member_path(member)]
        } else {
            [field.name.clone(), self.rust_field(member.owner, field)]
        }
    }

    /// Whether `name` is the member's C name, Rust field, setter, or feature name in the specification.
    pub(super) fn is_member_named(&self, member: Member, name: &str, is_same: IsSame) -> bool {
        let field = self.field(member);
        let rust = names::of_field(&field.name);
        let setter = names::without_pointer_prefix(&rust);
        let link = &field.rare().feature_link;
        [&field.name, &rust, &setter].iter().any(|known| is_same(known, name))
            || link.as_ref().is_some_and(|link| is_same(link, name))
    }

    /// Returns the page for `found`, a non-empty list of members that share a name.
    pub(super) fn members(&self, found: &[Member]) -> Answer {
        let is_feature = found.iter().all(|&member| self.is_feature(member));
        let members = if is_feature { self.with_equivalents(found) } else { found.to_vec() };
        let (first, requirements) = (self.field(found[0]), self.requirements(&members));
        let rust_name = self.rust_field(found[0].owner, first);

        let mut page = Page::default();
        page.block(&format!("# {}", first.name));
        let noun = match self.selected.registry.command(found[0].owner) {
            _ if is_feature => "feature",
            Some(_) => "parameter",
            None => "member",
        };
        page.block(&format!("A {noun}. In Rust: `{rust_name}`"));
        if is_feature {
            self.feature_sections(&mut page, &members, &requirements);
        } else if members.len() <= MAX_DESCRIBED {
            members.iter().for_each(|&member| self.member_section(&mut page, member));
        } else {
            page.section(
                "Structures",
                &bullets(members.iter().map(|&member| self.summary(member))),
            );
        }
        let json = json!({
            "name": first.name,
            "rust_name": rust_name,
            "kind": noun,
            "found_in": members.iter().map(|&member| self.member_json(member)).collect::<Value>(),
            "required_by": requirements.iter().map(|requirement| self.requirement_json(requirement)).collect::<Value>(),
        });
        Answer { json, page: page.finish() }
    }

    pub(super) fn is_feature(&self, member: Member) -> bool {
        let is_of_features = |item: &crate::lower::Struct| {
            item.head.source == member.owner && item.features.is_some()
        };
        self.api.structs.iter().any(is_of_features)
            && self.selected.registry.is_named(&self.field(member).ty, "VkBool32")
    }

    /// Returns the feature's name in the specification, which is the same in every structure that has it.
    pub(super) fn feature_name(&self, member: Member) -> &'a str {
        let field = self.field(member);
        let alias = field.rare().alias.as_ref().map(|alias| &alias.name);
        field.rare().feature_link.as_ref().or(alias).unwrap_or(&field.name)
    }

    /// Returns the features with their equivalents in other structures, such as
    /// `VkPhysicalDeviceVulkan12Features`.
    pub(super) fn with_equivalents(&self, found: &[Member]) -> Vec<Member> {
        let identity = |member| self.feature_name(member);
        let is_equivalent =
            |&other: &Member| found.iter().any(|&member| identity(member) == identity(other));
        self.all_members().filter(is_equivalent).filter(|&member| self.is_feature(member)).collect()
    }

    fn is_among(&self, feature: &MemberRef, members: &[Member]) -> bool {
        members.iter().any(|&member| {
            member.owner == feature.structure && self.field(member).name == feature.name
        })
    }

    fn requirements(&self, members: &[Member]) -> Vec<FeatureRequirement<'a>> {
        let is_ours = |feature: &MemberRef| self.is_among(feature, members);
        let mut requirements: Vec<FeatureRequirement> = Vec::new();
        for (provider, entry) in self.selected.registry.all_providers() {
            for block in &entry.blocks {
                let Some(features) =
                    block.features.iter().find(|features| features.iter().any(is_ours))
                else {
                    continue;
                };
                let others = features
                    .iter()
                    .filter(|other| !is_ours(other))
                    .map(|other| &*other.name)
                    .collect();
                let is_known = |known: &FeatureRequirement| {
                    known.provider == provider && known.block.condition == block.condition
                };
                if !requirements.iter().any(is_known) {
                    requirements.push(FeatureRequirement { provider, block, others });
                }
            }
        }
        requirements
    }

    fn feature_sections(
        &self,
        page: &mut Page,
        members: &[Member],
        requirements: &[FeatureRequirement],
    ) {
        let registry = &self.selected.registry;
        let mut descriptions =
            members.iter().map(|member| self.docs.member(member.owner, member.index));
        page.block(&descriptions.find(|text| text.contains(' ')).unwrap_or_default());
        page.section(
            "Structures that have it",
            &bullets(members.iter().map(|&member| self.summary(member))),
        );

        let requirement = |requirement: &FeatureRequirement| {
            let others: Vec<String> = requirement.others.iter().map(|other| code(other)).collect();
            let instead = if others.is_empty() {
                String::new()
            } else {
                format!("; {} will do instead", series(&others, "or"))
            };
            format!(
                "{}{}{instead}",
                self.provider_title(requirement.provider),
                self.condition(requirement.block)
            )
        };
        let states_any = registry
            .providers
            .iter()
            .flat_map(|provider| &provider.blocks)
            .any(|block| !block.features.is_empty());
        let required = match requirements {
            [] if states_any => "No version or extension: it is always optional.".to_owned(),
            [] => {
                format!("Registry {} does not say which features are required.", registry.release)
            }
            _ => bullets(requirements.iter().map(requirement)),
        };
        page.section("Required by", &required);
        let is_ours = |feature: &MemberRef| self.is_among(feature, members);
        let waiving = registry
            .all_providers()
            .filter(|(_, provider)| provider.waived_features.iter().any(is_ours));
        page.section(
            "Still optional with",
            &bullets(waiving.map(|(id, _)| self.provider_title(id))),
        );
        page.block(&khronos_page(&registry[members[0].owner].name));
    }

    fn member_section(&self, page: &mut Page, member: Member) {
        let (registry, field) = (&self.selected.registry, self.field(member));
        page.block(&format!("# {}", code(&self.member_path(member))));
        let facts = [
            fact("In C", [code(&c_declaration::field(registry, field))]),
            fact("Type", self.docs.path(field.ty.base).map(|path| code(&path))),
            fact("Provided by", self.provider_titles(member.owner)),
            fact("Limit", field.limit.and_then(|limit| meaning(limit.kind)).map(str::to_owned)),
        ];
        page.block(&bullets(facts.into_iter().flatten()));
        let description = self.docs.member(member.owner, member.index);
        page.block(if description.contains(' ') { &description } else { "" });
        let mut own_rules =
            [self.rules_in_given_file(member.owner), self.docs.all_rules(member.owner)].concat();
        own_rules.retain(|rule| rule.vuid.split('-').nth(2) == Some(&field.name));
        page.section("Valid usage", &rules(&own_rules));
        page.block(&khronos_page(&registry[member.owner].name));
    }

    fn summary(&self, member: Member) -> String {
        let path = self.docs.path(member.owner).unwrap_or_default();
        let link = self.field(member).rare().feature_link.as_ref();
        let link = link
            .map(|link| format!(", where the specification calls it `{link}`"))
            .unwrap_or_default();
        format!("`{path}`, of {}{link}", series(&self.provider_titles(member.owner), "and"))
    }

    pub(super) fn provider_titles(&self, id: ItemId) -> Vec<String> {
        self.provider_ids(id).into_iter().map(|id| self.provider_title(id)).collect()
    }

    /// Returns the versions and extensions that provide the item or one of its aliases.
    pub(super) fn provider_ids(&self, id: ItemId) -> BTreeSet<ProviderId> {
        let registry = &self.selected.registry;
        let names = [id].into_iter().chain(registry[id].aliases.iter().copied());
        names.flat_map(|id| registry[id].providers.iter().copied()).collect()
    }

    fn member_json(&self, member: Member) -> Value {
        let registry = &self.selected.registry;
        let owner =
            json!({ "item": registry[member.owner].name, "rust_name": self.member_path(member) });
        json::merged(json::field(registry, self.field(member)), owner)
    }

    fn requirement_json(&self, requirement: &FeatureRequirement) -> Value {
        let condition = requirement.block.condition.as_ref().map(json::depends);
        json!({ "name": self.selected.registry[requirement.provider].name, "condition": condition, "or": requirement.others })
    }
}

fn meaning(limit: LimitKind) -> Option<&'static str> {
    match limit {
        LimitKind::Max | LimitKind::Bits => Some("a higher value allows more"),
        LimitKind::Min => Some("a lower value allows more"),
        LimitKind::Bitmask => Some("each set bit allows more"),
        LimitKind::Range => Some("the lowest and the highest value allowed"),
        LimitKind::Struct | LimitKind::Exact | LimitKind::Unordered => None,
    }
}
