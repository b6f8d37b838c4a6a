//! Reads vendor suffixes, versions, extensions and video headers.

use super::builder::{check_name, Builder};
use super::xml::{one_line, Element};
use super::{
    device, enums, Block, Depends, Extension, Item, ItemId, Kind, Legacy, Level, Provider,
    ProviderId, ProviderKind, Version,
};
use crate::error::{excerpt, Result};
use std::collections::BTreeMap;

/// The maximum number of vendor suffixes, which every name is compared with. The registry has 45.
const MAX_SUFFIXES: usize = 1024;
/// The maximum number of versions, in which selection is quadratic. The registry has 6.
const MAX_VERSIONS: usize = 256;

pub(super) fn read_vendor_suffixes(builder: &mut Builder, section: Element) -> Result<()> {
    for element in section.children("tag") {
        let name = element.required("name")?;
        check_name(name, element)?;
        if builder.registry.vendor_suffixes.len() == MAX_SUFFIXES {
            let message =
                format!("there are more vendor suffixes than the limit of {MAX_SUFFIXES}");
            return Err(element.error(message).about(name));
        }
        builder.registry.vendor_suffixes.push(name.to_owned());
    }
    Ok(())
}

pub(super) fn read_all(builder: &mut Builder, root: Element) -> Result<()> {
    let extensions =
        || root.children("extensions").flat_map(|section| section.children("extension"));
    // In old releases `extension="A,B"` means both. Once a release writes "A+B", its commas mean "or".
    let blocks = extensions().flat_map(|extension| extension.children("require"));
    let comma_is_or =
        blocks.filter_map(|block| block.attribute("extension")).any(|text| text.contains('+'));
    let mut reader = Reader { builder, comma_is_or };

    // video.xml has been read already, but its headers belong at the end of the list.
    let headers = std::mem::take(&mut reader.builder.registry.providers);
    reader.read_versions(root)?;
    for element in extensions() {
        let name = element.required("name")?;
        reader.read_extension(name, element).map_err(|error| error.about(name))?;
    }
    builder.registry.providers.extend(headers);
    read_reserved_values(builder, extensions())
}

/// Reads the values of disabled extensions that an alias refers to.
fn read_reserved_values<'a>(
    builder: &mut Builder,
    extensions: impl Iterator<Item = Element<'a>>,
) -> Result<()> {
    let registry = &builder.registry;
    let undefined_target = |item: &Item| match item.kind {
        Kind::Alias(target) if matches!(registry[target].kind, Kind::Undefined) => Some(target),
        _ => None,
    };
    let mut wanted: Vec<ItemId> = registry.items.iter().filter_map(undefined_target).collect();
    wanted.sort();
    if wanted.is_empty() {
        return Ok(());
    }
    for extension in extensions {
        for value in extension.children("require").flat_map(|block| block.children("enum")) {
            let id = value.attribute("name").and_then(|name| builder.lookup(name));
            if id.is_some_and(|id| wanted.binary_search(&id).is_ok()) && builder.applies(value) {
                enums::read(builder, value, None, extension.number("number")?)?;
            }
        }
    }
    Ok(())
}

struct Reader<'a, 'b> {
    builder: &'a mut Builder<'b>,
    comma_is_or: bool,
}

impl Reader<'_, '_> {
    /// Reads the versions. Each internal version is merged into the public one with the same
    /// number.
    fn read_versions(&mut self, root: Element) -> Result<()> {
        let mut elements: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for element in root.children("feature").filter(|&element| self.builder.applies(element)) {
            let name = element.required("name")?;
            check_name(name, element)?;
            let number = read_number(name, element).map_err(|error| error.about(name))?;
            elements.entry(number).or_default().push(element);
            if elements.len() > MAX_VERSIONS {
                let message = format!("there are more versions than the limit of {MAX_VERSIONS}");
                return Err(element.error(message).about(name));
            }
        }
        for (version, parts) in elements {
            let public = parts.iter().find(|part| part.attribute("apitype") != Some("internal"));
            let public = *public.unwrap_or(&parts[0]);
            let mut provider =
                new_provider(public.required("name")?, public, ProviderKind::Version(version));
            provider.depends = read_depends(public)?;
            for part in parts {
                let name = part.required("name")?;
                self.register(name, part)?;
                self.read_content(&mut provider, part, None).map_err(|error| error.about(name))?;
            }
            self.builder.registry.providers.push(provider);
        }
        Ok(())
    }

    fn next_id(&self) -> ProviderId {
        ProviderId(self.builder.registry.providers.len() as u32)
    }

    fn register(&mut self, name: &str, element: Element) -> Result<()> {
        let id = self.next_id();
        match self.builder.registry.provider_ids.insert(name.to_owned(), id) {
            None => Ok(()),
            Some(_) => Err(element.error("it is defined twice").about(name)),
        }
    }

    fn read_extension(&mut self, name: &str, element: Element) -> Result<()> {
        if self.builder.in_video {
            check_name(name, element)?;
            let mut header = new_provider(name, element, ProviderKind::VideoHeader);
            self.read_content(&mut header, element, None)?;
            self.builder.registry.providers.push(header);
            return Ok(());
        }
        let api = self.builder.registry.api.name();
        if !element.allows("supported", api) && !self.builder.revived.contains(&name) {
            let supported = element.prose("supported").unwrap_or_default();
            if element.list("supported").any(|listed| listed == "vulkan") {
                self.read_values_only(element)?;
            }
            self.builder.registry.unsupported.insert(name.to_owned(), supported);
            return Ok(());
        }
        check_name(name, element)?;
        self.register(name, element)?;
        let number = element.required_number("number")?;
        // The kind is a placeholder until the content, which has the extension's constants, is read.
        let mut provider = new_provider(name, element, ProviderKind::VideoHeader);
        provider.depends = read_depends(element)?;
        self.read_content(&mut provider, element, Some(number))?;

        let vendor = name
            .split('_')
            .nth(1)
            .filter(|vendor| name.starts_with("VK_") && name.len() > vendor.len() + 4);
        let vendor =
            vendor.ok_or_else(|| element.error("an extension must be named VK_<vendor>_<name>"))?;
        check_name(vendor, element)?;
        let successor =
            |attribute| element.attribute(attribute).map(|name| one_line(name).unwrap_or_default());
        let extension = Extension {
            number,
            revision: 0,
            level: match element.attribute("type") {
                Some("instance") => Some(Level::Instance),
                Some("device") => Some(Level::Device),
                _ => None,
            },
            vendor: vendor.to_owned(),
            author: element.prose("author").unwrap_or_else(|| vendor.to_owned()),
            contact: element.prose("contact").unwrap_or_default(),
            ratified: element.list("ratified").any(|listed| listed == api),
            provisional: element.is_true("provisional"),
            platform: element.prose("platform").or_else(|| platform_of_guard(element)),
            special_use: element.list("specialuse").filter_map(one_line).collect(),
            promoted_to: element.prose("promotedto"),
            deprecated_by: successor("deprecatedby"),
            obsoleted_by: successor("obsoletedby"),
            name_constant: self.own_constant(&provider, "_EXTENSION_NAME"),
            revision_constant: self.own_constant(&provider, "_SPEC_VERSION"),
        };
        provider.kind = ProviderKind::Extension(Box::new(extension));
        self.builder.registry.providers.push(provider);
        Ok(())
    }

    /// Reads only the enumerants of an unsupported extension, because Vulkan SC has aliases of
    /// values that only a Vulkan extension defines.
    fn read_values_only(&mut self, extension: Element) -> Result<()> {
        let number = extension.number("number")?;
        for value in extension.children("require").flat_map(|block| block.children("enum")) {
            if value.attribute("extends").is_some() && self.builder.applies(value) {
                enums::read(self.builder, value, None, number)?;
            }
        }
        Ok(())
    }

    /// Finds an extension's name or revision constant by its suffix. The rest of its name does not
    /// always match the extension's.
    fn own_constant(&self, provider: &Provider, suffix: &str) -> Option<ItemId> {
        provider.listed().find(|&id| {
            let item = &self.builder.registry[id];
            item.name.ends_with(suffix) && matches!(item.kind, Kind::Constant(_))
        })
    }

    fn read_content(
        &mut self,
        provider: &mut Provider,
        parent: Element,
        number: Option<u32>,
    ) -> Result<()> {
        for block in parent.elements() {
            if !self.builder.applies(block) {
                continue;
            }
            let features = device::read_features(self.builder, block);
            match block.name() {
                "require" => {
                    let condition = self.read_condition(block)?;
                    let items = self.read_items(block, number)?;
                    provider.blocks.push(Block { condition, items, features });
                }
                "remove" => {
                    provider.removes.extend(self.read_items(block, number)?);
                    provider.waived_features.extend(features.into_iter().flatten());
                }
                "deprecate" => {
                    self.read_deprecations(block)?;
                    self.builder.legacy_features.extend(features.into_iter().flatten());
                }
                _ => {}
            }
        }
        Ok(())
    }

    fn read_items(&mut self, block: Element, number: Option<u32>) -> Result<Vec<ItemId>> {
        let mut items = Vec::new();
        for element in block.elements() {
            let id = match element.name() {
                _ if !self.builder.applies(element) => continue,
                "type" | "command" => self.builder.mention(element.required("name")?),
                "enum" => enums::read(self.builder, element, None, number)?,
                _ => continue,
            };
            // Should the name stay undefined, this is the line to report.
            let in_video = self.builder.in_video;
            let item = self.builder.item(id);
            if item.line == 0 {
                (item.line, item.in_video) = (element.line(), in_video);
            }
            items.push(id);
        }
        Ok(items)
    }

    fn read_deprecations(&mut self, block: Element) -> Result<()> {
        for element in
            block.elements().filter(|element| matches!(element.name(), "type" | "command" | "enum"))
        {
            let id = self.builder.mention(element.required("name")?);
            let by = self.builder.mention_all(element, "supersededby").first().copied();
            // The first to deprecate an item wins. Versions are read first, so they win over extensions.
            if matches!(
                self.builder.registry[id].legacy,
                Some(Legacy::Superseded { since: Some(_), .. })
            ) {
                continue;
            }
            self.builder.item(id).legacy =
                Some(Legacy::Superseded { by, since: Some(self.next_id()) });
        }
        Ok(())
    }

    fn read_condition(&self, block: Element) -> Result<Option<Depends>> {
        let mut parts = Vec::new();
        for attribute in ["depends", "feature", "extension"] {
            if let Some(text) = block.attribute(attribute).filter(|text| !text.is_empty()) {
                let comma_is_and = attribute == "extension" && !self.comma_is_or;
                parts.push(parse_depends(
                    block,
                    &if comma_is_and { text.replace(',', "+") } else { text.to_owned() },
                )?);
            }
        }
        Ok(Depends::all(parts))
    }
}

fn new_provider(name: &str, element: Element, kind: ProviderKind) -> Provider {
    Provider {
        name: name.to_owned(),
        line: element.line(),
        kind,
        depends: None,
        blocks: Vec::new(),
        removes: Vec::new(),
        waived_features: Vec::new(),
    }
}

fn read_number(name: &str, element: Element) -> Result<Version> {
    // The schema says that `number` will be removed; the name ends in the same digits.
    let from_name = || Some(name.split_once("_VERSION_")?.1.replace('_', "."));
    let text = element.attribute("number").map(str::to_owned).or_else(from_name);
    let text = &text.ok_or_else(|| element.error("<feature> lacks its `number`"))?;
    let part = |part: &str, limit: u32| part.parse().ok().filter(|&number| number < limit);
    let parsed = text
        .split_once('.')
        .and_then(|(major, minor)| Some((part(major, 128)?, part(minor, 1024)?)));
    let (major, minor) = parsed.ok_or_else(|| {
        element.error(format!("`{}` is not a version such as 1.3", excerpt(text)))
    })?;
    Ok(Version { is_sc: name.starts_with("VKSC_"), major, minor })
}

fn read_depends(element: Element) -> Result<Option<Depends>> {
    if let Some(text) = element.attribute("depends").filter(|text| !text.is_empty()) {
        return parse_depends(element, text).map(Some);
    }
    let core = element
        .list("requiresCore")
        .map(|number| format!("VK_VERSION_{}", number.replace('.', "_")));
    let names = core.chain(element.list("requires").map(str::to_owned));
    Ok(Depends::all(names.map(|name| parse_depends(element, &name)).collect::<Result<_>>()?))
}

fn parse_depends(element: Element, text: &str) -> Result<Depends> {
    Depends::parse(text)
        .map_err(|cause| element.error(format!("the dependency `{}` {cause}", excerpt(text))))
}

/// Derives `xlib` from `VK_USE_PLATFORM_XLIB_KHR`, for releases that predate `platform`.
fn platform_of_guard(element: Element) -> Option<String> {
    let (platform, _suffix) =
        element.attribute("protect")?.strip_prefix("VK_USE_PLATFORM_")?.rsplit_once('_')?;
    one_line(&platform.to_lowercase())
}
