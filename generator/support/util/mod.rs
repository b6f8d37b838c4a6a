//! The generated module `util`.

use super::{Content, File, Home, Need, Switch, When};

pub(super) static FILES: &[&File] = &[&ALIGN, &READ_SPV, &ALIGNED_BYTES];

pub(crate) static ALIGN: File = File {
    needs: &[Need::Content(Content::Commands)],
    brings: &["VkDeviceSize"],
    exports: &["Align", "AlignIter"],
    ..File::new(include_str!("align.rs"), Home::Util, When::Unscanned)
};

pub(crate) static READ_SPV: File = File {
    needs: &[Need::Content(Content::Commands)],
    exports: &["read_spv"],
    switch: Some(Switch::Std),
    ..File::new(include_str!("read_spv.rs"), Home::Util, When::Unscanned)
};

pub(crate) static ALIGNED_BYTES: File = File {
    needs: &[Need::Content(Content::Commands)],
    exports: &["AlignedBytes"],
    ..File::new(include_str!("aligned_bytes.rs"), Home::Util, When::Unscanned)
};
