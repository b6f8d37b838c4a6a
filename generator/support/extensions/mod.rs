//! Extension records, and what they depend on.

use super::{values, Content, File, Home, Need, When};

pub(super) static FILES: &[&File] = &[&EXTENSION, &DEPENDS, &RESOLVER, &RESOLVE];

pub(crate) static EXTENSION: File = File {
    needs: &[Need::File(&DEPENDS)],
    exports: &["Extension", "ExtensionKind"],
    named_by: &["EXTENSIONS"],
    ..File::new(include_str!("extension.rs"), Home::Vk, When::Has(Content::Records))
};

pub(crate) static DEPENDS: File =
    File { exports: &["Depends"], ..File::new(include_str!("depends.rs"), Home::Vk, When::Needed) };

pub(crate) static RESOLVER: File = File {
    needs: &[Need::File(&DEPENDS), Need::File(&values::VERSION_ORDER)],
    ..File::new(include_str!("resolver.rs"), Home::Hidden, When::Needed)
};

pub(crate) static RESOLVE: File = File {
    needs: &[Need::File(&EXTENSION), Need::File(&RESOLVER)],
    exports: &["ExtensionLists", "Unresolved", "MissingRequirement", "ExtensionResolver"],
    named_by: &["Extension resolve"],
    ..File::new(include_str!("resolve.rs"), Home::Vk, When::Unscanned)
};
