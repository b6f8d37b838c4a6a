//! Profiles: all that a stand-in for another crate does differently, as data.

use super::Support;

/// A crate that the output can stand in for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Compat {
    /// ash 0.38.
    Ash038,
}

pub(crate) struct Profile {
    /// The crate that is imitated: its name and version.
    pub stands_in_for: Option<(&'static str, &'static str)>,
    /// Disabled extensions that are generated all the same.
    pub revived: &'static [&'static str],
    /// Rust types that replace the usual ones for foreign types.
    pub(super) foreign_types: &'static [(&'static str, &'static str)],
    /// Whether `[3][4]` is one array of twelve.
    pub(super) flattens_arrays: bool,
    /// Whether an enumerant is also named as each alias of its type would name it.
    pub(super) names_values_by_type_aliases: bool,
    /// An enumerant, and another Rust name for it.
    pub(super) value_spellings: &'static [(&'static str, &'static str)],
    /// Structure, member, and the name that its field keeps. Both names get a setter.
    pub(super) member_spellings: &'static [(&'static str, &'static str, &'static str)],
    /// What `push_next` does.
    pub(super) link: Support,
}

const DEFAULT: Profile = Profile {
    stands_in_for: None,
    revived: &[],
    foreign_types: &[],
    flattens_arrays: false,
    names_values_by_type_aliases: false,
    value_spellings: &[],
    member_spellings: &[],
    link: Support::CheckedLink,
};

const ASH_0_38: Profile = Profile {
    stands_in_for: Some(("ash", "0.38.0")),
    revived: &["VK_ANDROID_native_buffer"],
    foreign_types: &[("VisualID", "core::ffi::c_uint"), ("DWORD", "core::ffi::c_ulong")],
    flattens_arrays: true,
    names_values_by_type_aliases: true,
    value_spellings: &[],
    member_spellings: &[],
    link: Support::JoiningLink,
};

impl Profile {
    pub fn of(compat: Option<Compat>) -> &'static Self {
        match compat {
            None => &DEFAULT,
            Some(Compat::Ash038) => &ASH_0_38,
        }
    }
}
