//! The support code that ships with the output, and the module that each file goes into.

use super::{Emitter, Node};
use crate::lower::Support;
use crate::registry::Api;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Home {
    /// The private module of helpers and macros.
    Hidden,
    Vk,
    Native,
    Dispatch,
    Util,
    /// Exported macros, which a single file cannot have.
    CrateRoot,
    /// Placed one by one, since each depends on the target.
    Own,
}

fn locate(support: Support) -> (Home, &'static str) {
    match support {
        Support::Enums => (Home::Hidden, include_str!("../support/enums.rs")),
        Support::Flags => (Home::Hidden, include_str!("../support/flags.rs")),
        Support::Handles => (Home::Hidden, include_str!("../support/handles.rs")),
        Support::Structs => (Home::Hidden, include_str!("../support/structs.rs")),
        Support::Chain => (Home::Hidden, include_str!("../support/chain.rs")),
        Support::CheckedLink => (Home::Hidden, include_str!("../support/checked_link.rs")),
        Support::JoiningLink => (Home::Hidden, include_str!("../support/joining_link.rs")),
        Support::FixedArrays => (Home::Hidden, include_str!("../support/fixed_arrays.rs")),
        Support::Bits => (Home::Hidden, include_str!("../support/bits.rs")),
        Support::Tables => (Home::Hidden, include_str!("../support/tables.rs")),
        Support::Calls => (Home::Hidden, include_str!("../support/calls.rs")),
        Support::Versions => (Home::Vk, include_str!("../support/versions.rs")),
        Support::TaggedStructure => (Home::Vk, include_str!("../support/tagged_structure.rs")),
        Support::TextError => (Home::Vk, include_str!("../support/text_error.rs")),
        Support::Packed => (Home::Vk, include_str!("../support/packed.rs")),
        Support::BitWord => (Home::Vk, include_str!("../support/bit_word.rs")),
        Support::FeatureStructure => (Home::Vk, include_str!("../support/feature_structure.rs")),
        Support::Extension => (Home::Vk, include_str!("../support/extension.rs")),
        Support::Depends => (Home::Vk, include_str!("../support/depends.rs")),
        Support::Resolve => (Home::Vk, include_str!("../support/resolve.rs")),
        Support::Format => (Home::Vk, include_str!("../support/format.rs")),
        Support::ResultMethods => (Home::Vk, include_str!("../support/result_methods.rs")),
        Support::Rgba => (Home::Vk, include_str!("../support/rgba.rs")),
        Support::ExtentTo3D => (Home::Vk, include_str!("../support/extent_to_3d.rs")),
        Support::ExtentToRect => (Home::Vk, include_str!("../support/extent_to_rect.rs")),
        Support::AccelerationStructureReference => {
            (Home::Vk, include_str!("../support/acceleration_structure_reference.rs"))
        }
        Support::AshTypes => (Home::Vk, include_str!("../support/ash_types.rs")),
        Support::NativeBits => (Home::Native, include_str!("../support/native_bits.rs")),
        Support::Entry => (Home::Dispatch, include_str!("../support/entry.rs")),
        Support::Promotions => (Home::Dispatch, include_str!("../support/promotions.rs")),
        Support::RawPtr => (Home::Dispatch, include_str!("../support/raw_ptr.rs")),
        Support::Align => (Home::Util, include_str!("../support/align.rs")),
        Support::LayerSetting => (Home::Own, include_str!("../support/layer_setting.rs")),
        Support::Loaded => (Home::Own, include_str!("../support/loaded.rs")),
        Support::Linked => (Home::Own, include_str!("../support/linked.rs")),
        Support::ReadSpv => (Home::Own, include_str!("../support/read_spv.rs")),
        Support::MatchMacros => (Home::CrateRoot, include_str!("../support/match_macros.rs")),
        Support::AshMacros => (Home::CrateRoot, include_str!("../support/ash_macros.rs")),
    }
}

/// The needed files of one module.
pub(super) fn of_home(emitter: &Emitter, home: Home) -> Vec<Node> {
    let needed = emitter.api.support.iter().filter(|&&support| locate(support).0 == home);
    needed.filter_map(|&support| text(emitter, support)).map(Node::Text).collect()
}

/// One file, if it is needed.
pub(super) fn text(emitter: &Emitter, support: Support) -> Option<String> {
    let source = emitter.api.support.contains(&support).then(|| locate(support).1)?;
    let is_doc = |line: &str| line.starts_with("///") || line.starts_with("#[doc(alias");
    let lines = source
        .split_inclusive('\n')
        .filter(|line| emitter.docs.is_some() || !is_doc(line.trim_start()));
    let text: String = lines.collect();
    let names_the_library = matches!(support, Support::Loaded | Support::Linked);
    Some(match emitter.registry.api {
        Api::VulkanSc if names_the_library => {
            text.replace("libvulkan", "libvulkansc").replace("\"vulkan", "\"vulkansc")
        }
        _ => text,
    })
}
