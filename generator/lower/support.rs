//! Decides which support files the output needs.

use super::exceptions::ACCELERATION_STRUCTURE;
use super::{FieldShape, Lowering, RustApi, Struct, Support, Ty};

pub(super) fn needed(lowering: &Lowering, api: &RustApi) -> Vec<Support> {
    let any_struct = |test: &dyn Fn(&Struct) -> bool| api.structs.iter().any(test);
    let any_field =
        |test: &dyn Fn(&super::Field) -> bool| any_struct(&|item| item.fields.iter().any(test));
    // Hand-written code names these members, so a registry of another shape goes without it.
    let has = |name: &str, fields: &[&str]| {
        any_struct(&|item| {
            item.head.name == name
                && fields.iter().all(|&wanted| item.fields.iter().any(|field| field.name == wanted))
        })
    };
    let has_enum = |name: &str| api.enums.iter().any(|item| item.head.name == name);
    let has_chains = any_struct(&|item| item.chain.is_some());
    let has_commands = !api.core.is_empty();
    let has_extent = has("Extent2D", &["width", "height"]);
    let has_tags = any_struct(&|item| item.tag.is_some());
    let has_fixed_arrays =
        any_field(&|field| matches!(field.shape, FieldShape::Text | FieldShape::Filled(_)));
    let has_packed = any_field(&|field| field.ty == Ty::named("Packed24_8"));
    let has_bit_words = any_field(&|field| field.ty == Ty::named("BitWord"));
    let has_records = !api.records.is_empty() || lowering.words.is_none();
    let has_promotions = has_commands
        && (lowering.is_wanted("load_promoted") || lowering.is_wanted("promoted_command"));
    let candidates = [
        (Support::Versions, true),
        (Support::Enums, api.enums.iter().any(|item| !item.is_flags)),
        (Support::Flags, api.enums.iter().any(|item| item.is_flags)),
        (Support::Handles, !api.handles.is_empty()),
        (Support::Structs, !api.structs.is_empty() || has_commands),
        (Support::TaggedStructure, has_tags),
        (Support::Chain, has_chains),
        (lowering.profile.link, has_chains),
        (Support::FixedArrays, has_fixed_arrays),
        (Support::TextError, has_fixed_arrays),
        (Support::Bits, has_packed || has_bit_words),
        (Support::Packed, has_packed),
        (Support::BitWord, has_bit_words),
        (
            Support::NativeBits,
            any_struct(&|item| item.head.is_native && !item.bit_words.is_empty()),
        ),
        (Support::FeatureStructure, any_struct(&|item| item.features.is_some())),
        (Support::Extension, has_records),
        (Support::Depends, has_records || has_promotions),
        (Support::Resolve, !api.records.is_empty() && lowering.is_wanted("resolve")),
        (Support::Format, !api.formats.is_empty()),
        (Support::ResultMethods, api.enums.iter().any(|item| item.meanings.is_some())),
        (Support::Rgba, has_enum("ColorComponentFlags")),
        (Support::ExtentTo3D, has_extent && has("Extent3D", &["width", "height", "depth"])),
        (Support::ExtentToRect, has_extent && has("Rect2D", &["offset", "extent"])),
        (Support::LayerSetting, has("LayerSettingEXT", &["ty", "value_count", "p_values"])),
        (Support::AccelerationStructureReference, lowering.holds(ACCELERATION_STRUCTURE)),
        (Support::Tables, has_commands),
        (Support::Calls, has_commands),
        (Support::Entry, has_commands),
        (Support::Promotions, has_promotions),
        (Support::Loaded, has_commands),
        (Support::Linked, has_commands),
        (Support::Align, has_commands && lowering.is_wanted("Align")),
        (Support::ReadSpv, has_commands && lowering.is_wanted("read_spv")),
        (
            Support::MatchMacros,
            has_tags
                && (lowering.is_wanted("match_in_struct")
                    || lowering.is_wanted("match_out_struct")),
        ),
        (Support::RawPtr, has_commands && lowering.is_wanted("RawPtr")),
    ];
    let needed =
        candidates.into_iter().filter_map(|(support, is_needed)| is_needed.then_some(support));
    needed.chain(lowering.profile.support.iter().copied()).collect()
}
