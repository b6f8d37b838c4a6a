//! What changed in the registry's own terms: extensions and items, by their C names.

use super::layout::Layouts;
use super::Side;
use crate::registry::{CType, Extension, Field, Format, ItemId, Kind, Provider, Registry};
use crate::side::docs::c_declaration;
use crate::side::docs::markdown::code;
use std::collections::BTreeMap;

#[derive(Default)]
pub(super) struct ExtensionChanges {
    pub added: Vec<String>,
    pub removed: Vec<String>,
    /// The name and both revisions.
    pub revised: Vec<(String, u32, u32)>,
    /// The name and the successor, which may be empty for a deprecation.
    pub promoted: Vec<(String, String)>,
    pub deprecated: Vec<(String, String)>,
    /// Changes to the rest of the record, each with its key as the `aspect`.
    pub changed: Vec<Change>,
}

#[derive(Default)]
pub(super) struct ItemChanges {
    /// The name and the kind.
    pub added: Vec<(String, &'static str)>,
    pub removed: Vec<(String, &'static str)>,
    pub changed: Vec<Change>,
}

pub(super) struct Change {
    pub name: String,
    /// For an item: `kind`, `members`, `value`, `layout`, `signature` or `chain`. For an extension:
    /// a key of its record.
    pub aspect: &'static str,
    pub detail: String,
}

pub(super) fn extensions(side: &Side) -> BTreeMap<&str, (&Provider, &Extension)> {
    let registry = &side.selected.registry;
    side.selected
        .selection
        .extensions
        .keys()
        .filter_map(|&id| {
            Some((registry[id].name.as_str(), (&registry[id], registry[id].extension()?)))
        })
        .collect()
}

/// Returns the keys and values of an extension's record. The first, `status`, has its own sections
/// in the report.
fn record(provider: &Provider) -> Vec<(&'static str, String)> {
    let Some(extension) = provider.extension() else { return Vec::new() };
    let Extension { revision, promoted_to, deprecated_by, obsoleted_by, .. } = extension;
    vec![
        ("status", format!("{revision} {promoted_to:?} {deprecated_by:?} {obsoleted_by:?}")),
        ("number", extension.number.to_string()),
        ("kind", extension.level.map_or("", |level| level.dispatcher()).to_lowercase()),
        ("author", extension.author.clone()),
        ("contact", extension.contact.clone()),
        ("ratified", extension.ratified.to_string()),
        ("provisional", extension.provisional.to_string()),
        ("platform", extension.platform.clone().unwrap_or_default()),
        ("special_use", extension.special_use.join(",")),
        ("depends", provider.depends.as_ref().map(ToString::to_string).unwrap_or_default()),
    ]
}

/// Describes a format, for comparison.
fn format_facts(registry: &Registry, format: &Format) -> String {
    let components = format
        .components
        .iter()
        .map(|part| (&part.name, part.bits, &part.numeric_format, part.plane));
    let planes = format
        .planes
        .iter()
        .map(|plane| (plane.width_divisor, plane.height_divisor, &registry[plane.compatible].name));
    let block = (
        format.block_size,
        format.texels_per_block,
        format.block_extent,
        format.packed,
        format.chroma,
    );
    format!(
        "{:?}",
        (
            &format.class,
            &format.compression,
            block,
            components.collect::<Vec<_>>(),
            planes.collect::<Vec<_>>()
        )
    )
}

fn became(before: &str, now: &str) -> Option<String> {
    let spell = |value: &str| if value.is_empty() { "nothing".to_owned() } else { code(value) };
    (before != now).then(|| format!("{} became {}", spell(before), spell(now)))
}

pub(super) fn of_extensions(old: &Side, new: &Side) -> ExtensionChanges {
    let (old, new) = (extensions(old), extensions(new));
    let removed =
        old.keys().filter(|name| !new.contains_key(*name)).map(|&name| name.to_owned()).collect();
    let mut changes = ExtensionChanges { removed, ..ExtensionChanges::default() };
    for (&name, &(new_provider, now)) in &new {
        let Some(&(old_provider, before)) = old.get(name) else {
            changes.added.push(name.to_owned());
            continue;
        };
        for ((aspect, before), (_, now)) in
            record(old_provider).into_iter().zip(record(new_provider)).skip(1)
        {
            changes.changed.extend(became(&before, &now).map(|detail| Change {
                name: name.to_owned(),
                aspect,
                detail,
            }));
        }
        if before.revision != now.revision {
            changes.revised.push((name.to_owned(), before.revision, now.revision));
        }
        let successor = |before: &Option<String>, now: &Option<String>| match now {
            Some(successor) if before != now => Some((name.to_owned(), successor.clone())),
            _ => None,
        };
        changes.promoted.extend(successor(&before.promoted_to, &now.promoted_to));
        changes.deprecated.extend(
            successor(&before.deprecated_by, &now.deprecated_by)
                .or(successor(&before.obsoleted_by, &now.obsoleted_by)),
        );
    }
    changes
}

fn items(side: &Side) -> BTreeMap<&str, ItemId> {
    let registry = &side.selected.registry;
    let is_written =
        |&id: &ItemId| !matches!(registry[id].kind, Kind::Primitive | Kind::Preprocessor);
    side.selected
        .selection
        .iter(registry)
        .filter(is_written)
        .map(|id| (registry[id].name.as_str(), id))
        .collect()
}

pub(super) fn of_items(old: &Side, new: &Side) -> ItemChanges {
    let (before, now) = (items(old), items(new));
    let only_in = |side: &Side, these: &BTreeMap<&str, ItemId>, others: &BTreeMap<&str, ItemId>| {
        let only = these.iter().filter(|(name, _)| !others.contains_key(*name));
        only.map(|(&name, &id)| (name.to_owned(), side.selected.registry.kind(id).noun())).collect()
    };
    let mut changes = ItemChanges {
        added: only_in(new, &now, &before),
        removed: only_in(old, &before, &now),
        changed: Vec::new(),
    };
    let pair = Pair { old: &old.selected.registry, new: &new.selected.registry };
    let (old_layouts, new_layouts) = (Layouts::new(&old.api), Layouts::new(&new.api));
    for (&name, &id) in &before {
        // The release and the revisions have their own sections, and a change behind an alias is
        // reported for its target.
        let is_reported_elsewhere =
            name.starts_with("VK_HEADER_VERSION") || name.ends_with("_SPEC_VERSION");
        let Some(&new_id) = now.get(name).filter(|_| !is_reported_elsewhere) else { continue };
        let target_name = &pair.old[pair.old.resolve(id)].name;
        if target_name != name
            && pair.new.find(target_name).map(|target| pair.new.resolve(target))
                == Some(pair.new.resolve(new_id))
        {
            continue;
        }
        let (id, new_id) = (pair.old.resolve(id), pair.new.resolve(new_id));
        let sizes = old_layouts
            .size_of(id)
            .zip(new_layouts.size_of(new_id))
            .filter(|(before, now)| before != now);
        let layout = sizes.map(|(before, now)| {
            ("layout", format!("{before} bytes became {now} on 64-bit targets"))
        });
        let found = pair.compare(id, new_id).into_iter().chain(layout);
        changes.changed.extend(found.map(|(aspect, detail)| Change {
            name: name.to_owned(),
            aspect,
            detail,
        }));
    }
    let facts: BTreeMap<&str, String> = pair
        .old
        .formats
        .iter()
        .map(|format| (&*pair.old[format.enumerant].name, format_facts(pair.old, format)))
        .collect();
    for format in new.api.formats.iter().map(|facts| &facts.format) {
        let name = pair.new[format.enumerant].name.clone();
        if facts.get(&*name).is_some_and(|before| *before != format_facts(pair.new, format)) {
            changes.changed.push(Change {
                name,
                aspect: "value",
                detail: "the format's facts are revised".to_owned(),
            });
        }
    }
    changes
}

/// The two registries that are compared.
struct Pair<'a> {
    old: &'a Registry,
    new: &'a Registry,
}

impl Pair<'_> {
    fn compare(&self, old: ItemId, new: ItemId) -> Option<(&'static str, String)> {
        let became = |before: String, now: String| became(&before, &now);
        match (&self.old[old].kind, &self.new[new].kind) {
            (Kind::Enumerant(before), Kind::Enumerant(now)) => {
                Some(("value", became(before.to_string(), now.to_string())?))
            }
            (Kind::Constant(before), Kind::Constant(now)) => Some((
                "value",
                became(c_declaration::constant(before), c_declaration::constant(now))?,
            )),
            (Kind::Struct(before), Kind::Struct(now)) => {
                let structure_type =
                    self.other_value("its sType", before.structure_type, now.structure_type);
                let duplicates = (before.allows_duplicates != now.allows_duplicates).then(|| {
                    let count = if now.allows_duplicates { "several" } else { "only one" };
                    ("chain", format!("a `p_next` chain may now hold {count} of it"))
                });
                self.fields(&before.members, &now.members)
                    .map(|notes| ("members", notes))
                    .or(structure_type)
                    .or(duplicates)
            }
            (Kind::Handle(before), Kind::Handle(now)) => {
                self.other_value("its object type", before.object_type, now.object_type)
            }
            (Kind::Command(before), Kind::Command(now))
            | (Kind::Callback(before), Kind::Callback(now)) => {
                let result = (!self.is_same(&before.result, &now.result))
                    .then(|| "the result has another type".to_owned());
                Some(("signature", self.fields(&before.params, &now.params).or(result)?))
            }
            (Kind::Typedef(before), Kind::Typedef(now)) if !self.is_same(before, now) => {
                Some(("kind", "it stands for another type".to_owned()))
            }
            (before, now) => {
                Some(("kind", became(before.noun().to_owned(), now.noun().to_owned())?))
            }
        }
    }

    /// Reports that `role`, such as a structure's `sType`, is now another enumerant. A renamed
    /// enumerant is not a change, and a renumbered one is reported under its own name.
    fn other_value(
        &self,
        role: &str,
        old: Option<ItemId>,
        new: Option<ItemId>,
    ) -> Option<(&'static str, String)> {
        let (before, now) = (&self.old[old?].name, &self.new[new?].name);
        let is_same_number = matches!(
            (self.old.kind(old?), self.new.kind(new?)),
            (Kind::Enumerant(before), Kind::Enumerant(now)) if before == now
        );
        let detail = became(before, now).filter(|_| !is_same_number)?;
        Some(("value", format!("{role} {detail}")))
    }

    /// Returns whether the types are the same. One that a promotion only renamed is.
    fn is_same(&self, old: &CType, new: &CType) -> bool {
        let in_new = self.new.find(&self.old[old.base].name).map(|id| self.new.resolve(id));
        let sizes = |registry: &Registry, ty: &CType| {
            ty.bounds.iter().map(|&bound| registry.bound(bound)).collect::<Vec<_>>()
        };
        in_new == Some(self.new.resolve(new.base))
            && old.pointers == new.pointers
            && sizes(self.old, old) == sizes(self.new, new)
    }

    /// Describes how a list of members or parameters changed, or returns `None` if it did not.
    fn fields(&self, old: &[Field], new: &[Field]) -> Option<String> {
        let find =
            |fields: &'_ [Field], name: &str| fields.iter().position(|field| field.name == name);
        let mut notes = Vec::new();
        for before in old {
            let declared = c_declaration::field(self.old, before);
            match find(new, &before.name).map(|index| &new[index]) {
                None => notes.push(format!("removed `{declared}`")),
                Some(now) if self.is_same(&before.ty, &now.ty) && before.bits == now.bits => {}
                Some(now) => notes.push(match c_declaration::field(self.new, now) {
                    same if same == declared => format!("`{declared}` has another size"),
                    other => format!("`{declared}` became `{other}`"),
                }),
            }
        }
        let added = new.iter().filter(|now| find(old, &now.name).is_none());
        notes.extend(added.map(|now| format!("added `{}`", c_declaration::field(self.new, now))));
        if !old.iter().filter_map(|before| find(new, &before.name)).is_sorted() {
            notes.push("the order changed".to_owned());
        }
        (!notes.is_empty()).then(|| notes.join("; "))
    }
}
