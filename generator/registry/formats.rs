//! Reads `<formats>`.

use super::builder::Builder;
use super::xml::Element;
use super::{Component, Format, Plane};
use crate::error::Result;

pub(super) fn read_all(builder: &mut Builder, section: Element) -> Result<()> {
    for element in section.children("format") {
        let name = element.required("name")?;
        let format = read(builder, name, element).map_err(|error| error.about(name))?;
        builder.registry.formats.push(format);
    }
    Ok(())
}

fn read(builder: &mut Builder, name: &str, element: Element) -> Result<Format> {
    let mut block_extent = [1; 3];
    for (size, text) in block_extent.iter_mut().zip(element.list("blockExtent")) {
        *size = element.parse_number("blockExtent", text)?;
    }
    Ok(Format {
        enumerant: builder.mention(name),
        class: element.prose("class").unwrap_or_default(),
        block_size: element.required_number("blockSize")?,
        texels_per_block: element.number("texelsPerBlock")?.unwrap_or(1),
        block_extent,
        packed: element.number("packed")?,
        compression: element.prose("compressed"),
        chroma: element.number("chroma")?,
        components: element.children("component").map(read_component).collect::<Result<_>>()?,
        planes: element
            .children("plane")
            .map(|plane| read_plane(builder, plane))
            .collect::<Result<_>>()?,
    })
}

fn read_component(element: Element) -> Result<Component> {
    let is_compressed = element.attribute("bits") == Some("compressed");
    Ok(Component {
        name: element.prose("name").unwrap_or_default(),
        bits: if is_compressed { None } else { element.number("bits")? },
        numeric_format: element.prose("numericFormat").unwrap_or_default(),
        plane: element.number("planeIndex")?,
    })
}

fn read_plane(builder: &mut Builder, element: Element) -> Result<Plane> {
    Ok(Plane {
        width_divisor: element.required_number("widthDivisor")?,
        height_divisor: element.required_number("heightDivisor")?,
        compatible: builder.mention(element.required("compatible")?),
    })
}
