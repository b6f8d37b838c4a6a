//! What a `vk::Format` knows of itself.

use crate::registry::{self, children, list, number};
use std::collections::HashMap;
use vk_bindings::vk::{Format, ImageAspectFlags as Aspect};

/// Every format with facts, by its C name in upper case.
fn known_formats() -> HashMap<String, Format> {
    let of_extensions = registry::elements("extensions", "extension")
        .filter_map(|extension| number(extension, "number"))
        .flat_map(|number| (0..64).map(move |offset| 1_000_000_000 + (number - 1) * 1000 + offset));
    let formats = (0..1000).chain(of_extensions).map(|raw| Format::from_raw(raw as i32));
    formats
        .filter(|format| format.facts().is_some())
        .map(|format| (format!("VK_FORMAT_{format:?}"), format))
        .collect()
}

#[test]
fn every_format_has_the_registrys_facts() {
    let formats = known_formats();
    let elements: Vec<_> = registry::elements("formats", "format").collect();
    assert_eq!((formats.len(), elements.len()), (297, 297));
    for element in elements {
        let name = element.attribute("name").unwrap().to_uppercase();
        let facts = formats[&name].facts().unwrap();
        assert_eq!(facts.format, formats[&name]);
        assert_eq!(Some(facts.class), element.attribute("class"), "{name}");
        assert_eq!(facts.compression, element.attribute("compressed"), "{name}");
        assert_eq!(
            [Some(facts.block_size), Some(facts.texels_per_block), facts.packed, facts.chroma],
            ["blockSize", "texelsPerBlock", "packed", "chroma"].map(|key| number(element, key)),
            "{name}"
        );
        let extent = list(element, "blockExtent");
        let side = |axis: usize| extent.get(axis).map_or(1, |side| side.parse().unwrap());
        assert_eq!(facts.block_extent, [0, 1, 2].map(side), "{name}");

        let components = children(element, "component").map(|part| {
            let text = |key| part.attribute(key).unwrap();
            (text("name"), number(part, "bits"), text("numericFormat"), number(part, "planeIndex"))
        });
        let ours = facts.components.iter();
        let ours = ours.map(|part| (part.name, part.bits, part.numeric_format, part.plane));
        assert!(ours.eq(components), "{name}");

        let planes = children(element, "plane").map(|plane| {
            let divisors = ["widthDivisor", "heightDivisor"].map(|key| number(plane, key).unwrap());
            (divisors, formats[plane.attribute("compatible").unwrap()])
        });
        let ours = facts.planes.iter();
        let ours =
            ours.map(|plane| ([plane.width_divisor, plane.height_divisor], plane.compatible));
        assert!(ours.eq(planes), "{name}");
    }
}

#[test]
fn the_short_forms_agree_with_the_specification() {
    let astc = Format::ASTC_10X5_SRGB_BLOCK;
    assert_eq!((astc.block_size(), astc.block_extent()), (Some(16), Some([10, 5, 1])));
    assert_eq!((astc.compression(), Format::R8_UNORM.compression()), (Some("ASTC LDR"), None));
    let packed = Format::B5G6R5_UNORM_PACK16.components().iter().map(|part| (part.name, part.bits));
    assert!(packed.eq([("B", Some(5)), ("G", Some(6)), ("R", Some(5))]));
    assert_eq!(Format::G8_B8R8_2PLANE_420_UNORM.planes()[1].compatible, Format::R8G8_UNORM);
}

#[test]
fn aspects_follow_from_components_and_planes() {
    let two_planes = Aspect::COLOR | Aspect::PLANE_0 | Aspect::PLANE_1;
    for (format, aspects) in [
        (Format::R8G8B8A8_SRGB, Aspect::COLOR),
        (Format::BC1_RGB_UNORM_BLOCK, Aspect::COLOR),
        (Format::X8_D24_UNORM_PACK32, Aspect::DEPTH),
        (Format::S8_UINT, Aspect::STENCIL),
        (Format::D24_UNORM_S8_UINT, Aspect::DEPTH | Aspect::STENCIL),
        (Format::G8_B8R8_2PLANE_420_UNORM, two_planes),
        (Format::G8_B8_R8_3PLANE_444_UNORM, two_planes | Aspect::PLANE_2),
    ] {
        assert_eq!(format.aspects(), aspects, "{format:?}");
    }
}

#[test]
fn an_undefined_or_unknown_format_has_no_facts() {
    for format in [Format::UNDEFINED, Format::from_raw(-1), Format::from_raw(1_999_999_000)] {
        assert_eq!(
            (format.facts(), format.block_size(), format.block_extent()),
            (None, None, None)
        );
        assert!(format.components().is_empty() && format.planes().is_empty());
        assert_eq!(format.aspects(), Aspect::empty());
    }
}
