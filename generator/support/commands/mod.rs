//! Tables of function pointers, and what wrappers call.

use super::{extensions, structures, Content, File, Home, Need, When};

pub(super) static FILES: &[&File] = &[&TABLES, &CALLS, &PROMOTIONS, &RAW_PTR];

pub(crate) static TABLES: File = File {
    methods: &["clone", "device", "fp", "has_command", "instance", "load_with", "new"],
    ..File::new(include_str!("tables.rs"), Home::Hidden, When::Has(Content::Commands))
};

pub(crate) static CALLS: File = File {
    needs: &[Need::File(&structures::STRUCTS)],
    ..File::new(include_str!("calls.rs"), Home::Hidden, When::Has(Content::Commands))
};

pub(crate) static PROMOTIONS: File = File {
    needs: &[Need::Content(Content::Commands), Need::File(&extensions::DEPENDS)],
    exports: &["promoted_command"],
    named_by: &["load_promoted"],
    methods: &["load_promoted"],
    ..File::new(include_str!("promotions.rs"), Home::Dispatch, When::Unscanned)
};

pub(crate) static RAW_PTR: File = File {
    needs: &[Need::Content(Content::Commands)],
    exports: &["RawPtr"],
    named_by: &["as_raw_ptr"],
    ..File::new(include_str!("raw_ptr.rs"), Home::Dispatch, When::Unscanned)
};
