//! The tables as data. `support/requirements/tables.rs` has their counterparts in the output.

use crate::lower::{Requirement, Ty};
use crate::select::Gate;

#[derive(Default)]
pub(crate) struct Tables {
    /// Those with all of a version's features come first.
    pub features: Vec<FeatureTable>,
    pub limits: Limits,
    pub extensions: Vec<KnownExtension>,
    pub shaders: Shaders,
    pub rules: Rules,
}

/// What structures of features and of limits have in common.
#[derive(Clone)]
pub(crate) struct Structure {
    pub c_name: String,
    pub structure_type: Option<i128>,
    pub provided_by: Requirement,
    /// Its Rust type, if the output has it.
    pub rust_type: Option<(Ty, Gate)>,
}

#[derive(Clone)]
pub(crate) struct FeatureTable {
    pub structure: Structure,
    /// The structure of features that it extends.
    pub parent: Option<String>,
    /// The specification's names, which tell one feature from another.
    pub features: Vec<String>,
}

#[derive(Default)]
pub(crate) struct Limits {
    pub tables: Vec<LimitTable>,
    /// The two names of each limit that has different ones in two structures.
    pub renamed: Vec<(String, String)>,
}

#[derive(Clone)]
pub(crate) struct LimitTable {
    pub structure: Structure,
    /// The structures to find its limits in when a device does not know this one.
    pub equivalents: Vec<String>,
    pub limits: Vec<Limit>,
}

#[derive(Clone)]
pub(crate) struct Limit {
    pub name: String,
    pub element: Element,
    pub count: u32,
    pub comparison: Option<Comparison>,
}

#[derive(Clone, PartialEq)]
pub(crate) enum Element {
    /// A variant of the output's `Element`, such as `U32`.
    Scalar(&'static str),
    Structure(String),
}

/// The variants have the names of those in the output.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Comparison {
    AtLeast,
    AtMost,
    DivisorOf,
    AllBits,
    Covering,
    Exactly,
}

pub(crate) struct KnownExtension {
    pub name: String,
    pub is_instance: bool,
    pub depends: Requirement,
    pub core_since: Option<u32>,
    pub successor: Option<String>,
}

#[derive(Default)]
pub(crate) struct Shaders {
    /// The major and the minor number, and what allows that version.
    pub versions: Vec<(u8, u8, Requirement)>,
    pub extensions: Vec<(String, Requirement)>,
    pub capabilities: Vec<Capability>,
    /// The number of a capability, and of one that it declares implicitly.
    pub implied_capabilities: Vec<(u32, u32)>,
}

pub(crate) struct Capability {
    pub number: u32,
    pub name: String,
    pub enables: Vec<Enable>,
}

/// One `<enable>` of a capability, which is enough to allow it.
pub(crate) struct Enable {
    pub needs: Requirement,
    pub condition: Condition,
}

#[derive(PartialEq)]
pub(crate) enum Condition {
    Nothing,
    Feature(String),
    Property { structure: String, member: String, value: u64 },
}

/// The rules from the specification's prose.
#[derive(Default)]
pub(crate) struct Rules {
    /// A feature, and another that must be enabled with it.
    pub implied: Vec<(&'static str, &'static str)>,
    /// A feature, and an extension or version that gives it without any structure.
    pub substitutes: Vec<(&'static str, Requirement)>,
    pub exclusions: Vec<Exclusion>,
}

pub(crate) struct Exclusion {
    pub first: Item,
    pub second: Item,
    pub unless: Option<Exemption>,
}

/// A structure and its member, which lifts an exclusion if it is true.
pub(crate) type Exemption = (&'static str, &'static str);

#[derive(Clone, Copy)]
pub(crate) enum Item {
    Feature(&'static str),
    Extension(&'static str),
    /// The physical device has at least this packed version.
    DeviceVersion(u32),
}

impl Shaders {
    pub fn enables(&self) -> impl Iterator<Item = &Enable> {
        self.capabilities.iter().flat_map(|capability| &capability.enables)
    }
}
