//! Linking and reading `p_next` chains.

use super::{Content, File, Home, Need, When};

pub(super) static FILES: &[&File] =
    &[&TAGGED_STRUCTURE, &CHAIN, &CHECKED_LINK, &MATCH_MACROS, &OWNED, &CHAINABLE];

pub(crate) static TAGGED_STRUCTURE: File = File {
    needs: &[Need::Item("VkStructureType")],
    exports: &["TaggedStructure"],
    ..File::new(include_str!("tagged_structure.rs"), Home::Vk, When::Has(Content::StructureTypes))
};

pub(crate) static CHAIN: File =
    File::new(include_str!("chain.rs"), Home::Hidden, When::Has(Content::Chains));

pub(crate) static CHECKED_LINK: File = File {
    needs: &[Need::Content(Content::Chains)],
    ..File::new(include_str!("checked_link.rs"), Home::Hidden, When::InProfile)
};

pub(crate) static MATCH_MACROS: File = File {
    needs: &[Need::File(&TAGGED_STRUCTURE)],
    exports: &["match_out_struct", "match_in_struct"],
    ..File::new(include_str!("match_macros.rs"), Home::CrateRoot, When::Unscanned)
};

pub(crate) static OWNED: File = File {
    needs: &[Need::File(&CHAIN)],
    ..File::new(include_str!("owned.rs"), Home::Hidden, When::Needed)
};

pub(crate) static CHAINABLE: File = File {
    needs: &[Need::File(&OWNED), Need::File(&TAGGED_STRUCTURE)],
    exports: &["Chainable", "ExtendedBy", "find_in_chain", "Chain"],
    ..File::new(include_str!("chainable.rs"), Home::Vk, When::Unscanned)
};
