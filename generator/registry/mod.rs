//! The first stage: parses the XML of any release into one typed model.
//!
//! Only this stage knows roxmltree, C declarations and old schemas.

mod builder;
mod check;
mod commands;
mod declaration;
mod depends;
mod device;
mod enums;
mod formats;
mod length;
mod link;
mod model;
mod old_schemas;
mod providers;
mod source;
mod types;
mod value;
mod xml;

pub(crate) use depends::Depends;
pub(crate) use length::{is_identifier, Length};
pub use model::Api;
pub(crate) use model::*;
pub(crate) use source::Source;
pub(crate) use source::FOLDERS;
pub(crate) use value::Value;

use crate::error::{Error, Result};
use builder::Builder;
use xml::Element;

/// Loads the parts of a registry that apply to `api`.
///
/// `revived` names disabled extensions that are to be read as if they were supported.
pub(crate) fn load(source: &Source, api: Api, revived: &[&str]) -> Result<Registry> {
    let mut builder = Builder::new(source, api, revived);
    read_video(&mut builder, source)?;
    let main = source.main.parse()?;
    read_registry(&mut builder, main.root()).map_err(|error| error.in_file(&source.main.name))?;
    link::finish(builder)
}

fn read_registry(builder: &mut Builder, root: Element) -> Result<()> {
    refuse_other_registries(root, builder.registry.api)?;
    read_sections(builder, root)
}

fn read_video(builder: &mut Builder, source: &Source) -> Result<()> {
    let Some(video) = &source.video else { return Ok(()) };
    let parsed = video.parse()?;
    builder.in_video = true;
    let result = match parsed.root().child("feature") {
        Some(version) => {
            Err(version.error("this is not a video.xml: it defines a version of an API"))
        }
        None => read_sections(builder, parsed.root()),
    };
    result.map_err(|error| error.in_file(&video.name))?;
    builder.in_video = false;
    Ok(())
}

fn read_sections(builder: &mut Builder, root: Element) -> Result<()> {
    for section in root.elements() {
        match section.name() {
            "tags" => providers::read_vendor_suffixes(builder, section)?,
            "types" => types::read_all(builder, section)?,
            "commands" => commands::read_all(builder, section)?,
            _ => {}
        }
    }
    // These depend on the kinds of types, so all types must have been read first.
    for block in root.children("enums") {
        enums::read_block(builder, block)?;
    }
    providers::read_all(builder, root)?;
    device::read_spirv(builder, root);
    root.children("formats").try_for_each(|section| formats::read_all(builder, section))
}

fn refuse_other_registries(root: Element, api: Api) -> Result<()> {
    let apis: Vec<&str> =
        root.children("feature").flat_map(|feature| feature.list("api")).collect();
    let is_unmarked = root.children("feature").any(|feature| feature.attribute("api").is_none());
    if apis.contains(&api.name()) || is_unmarked && api == Api::Vulkan {
        return Ok(());
    }
    let mut extensions = root.children("extensions").flat_map(|all| all.children("extension"));
    let is_video = |extension: Element| {
        extension.attribute("name").is_some_and(|name| name.starts_with("vulkan_video_"))
    };
    let message = match apis.first() {
        None if extensions.any(is_video) => {
            "this is video.xml; give vk.xml, and video.xml is found beside it".to_owned()
        }
        None => "the registry has no <feature>, so it defines no version of Vulkan".to_owned(),
        Some(other) if other.starts_with("vulkan") => {
            format!("this registry does not describe the API `{}`", api.name())
        }
        Some(other) if other.starts_with("gl") => {
            "this is OpenGL's registry, not Vulkan's vk.xml".to_owned()
        }
        Some(other) => format!(
            "this is the registry of `{}`, not Vulkan's vk.xml",
            crate::error::excerpt(other)
        ),
    };
    Err(Error::new(message).at_line(root.line()))
}
