// The types of the generated tables. They hold plain data and name no structure of `vk`, so a
// structure can be queried and chained even if its cargo feature is off.

/// A structure of features.
#[derive(PartialEq)]
struct FeatureTable {
    name: &'static str,
    /// `None` for `VkPhysicalDeviceFeatures`, which has no `sType` and no `pNext`.
    structure_type: Option<i32>,
    provided_by: Depends,
    /// The structure of features that must precede this one in the chain.
    parent: Option<&'static str>,
    /// The specification's name of each member. The same name means the same feature.
    features: &'static [&'static str],
}

/// A structure of limits.
#[derive(PartialEq)]
struct LimitTable {
    name: &'static str,
    /// `None` for `VkPhysicalDeviceProperties` and the structures inside it.
    structure_type: Option<i32>,
    provided_by: Depends,
    /// The other structures that have some of the same limits.
    equivalents: &'static [&'static str],
    limits: &'static [Limit],
}

/// A member's name, its type, its number of elements, and its comparison if it has one.
#[derive(PartialEq)]
struct Limit(&'static str, Element, usize, Option<Comparison>);

/// The type of a member, or of its elements.
#[derive(Clone, Copy, PartialEq)]
enum Element {
    Bool,
    Char,
    U8,
    U16,
    I32,
    U32,
    I64,
    U64,
    Usize,
    F32,
    Version,
    Pointer,
    Structure(&'static str),
}

struct KnownExtension {
    name: &'static CStr,
    is_instance: bool,
    depends: Depends,
    /// The version that it was promoted to, directly or through other extensions.
    core_since: Option<u32>,
    /// The extension that it was promoted to.
    successor: Option<&'static CStr>,
}

/// One `<enable>` of a SPIR-V capability. Each starts with the version or extension that it needs.
enum Enable {
    Provider(Depends),
    Feature(Depends, &'static str),
    /// A structure, its member, and the value or the bit that the member must have.
    Property(Depends, &'static str, &'static str, u64),
}

/// Two things that a device must not have together, unless the named structure's member is true.
struct Exclusion(Item<'static>, Item<'static>, Option<(&'static str, &'static str)>);

#[derive(Clone, Copy, PartialEq)]
enum Item<'a> {
    Feature(&'a str),
    Extension(&'a CStr),
    /// The physical device has at least this version, whichever version the program uses.
    DeviceVersion(u32),
}

const ALWAYS: Depends = Depends::All(&[]);

/// Returns the tables' own copy of a feature's name, if they have the feature.
fn find_feature(name: &str) -> Option<&'static str> {
    FEATURE_TABLES.iter().flat_map(|table| table.features).copied().find(|&known| known == name)
}

impl FeatureTable {
    fn named(name: &str) -> &'static Self {
        FEATURE_TABLES.iter().find(|table| table.name == name).expect("it is in the table")
    }

    /// Returns the structures that have a feature. Any `VkPhysicalDeviceVulkan1xFeatures` is first.
    fn containing(feature: &str) -> impl Iterator<Item = &'static Self> + '_ {
        FEATURE_TABLES.iter().filter(move |table| table.features.contains(&feature))
    }
}

impl LimitTable {
    fn named(name: &str) -> &'static Self {
        Self::find(name).expect("it is in the table")
    }

    fn find(name: &str) -> Option<&'static Self> {
        LIMIT_TABLES.iter().find(|table| table.name == name)
    }
}

impl KnownExtension {
    fn find(name: &CStr) -> Option<&'static Self> {
        KNOWN_EXTENSIONS.iter().find(|extension| extension.name == name)
    }
}

impl fmt::Debug for FeatureTable {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name)
    }
}

impl fmt::Display for Item<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Feature(name) => write!(f, "feature {name}"),
            Self::Extension(name) => write!(f, "extension {}", name.to_string_lossy()),
            Self::DeviceVersion(version) => {
                write!(f, "a device of Vulkan {} or later", Value::Version(version))
            }
        }
    }
}
