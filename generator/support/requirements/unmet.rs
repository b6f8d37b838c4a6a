/// Everything that keeps a device from meeting some [`Requirements`]. It prints one line for each
/// cause.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Unmet {
    /// The device's `deviceName`.
    pub device_name: String,
    /// Every cause; there is at least one.
    pub causes: Vec<Cause>,
}

/// One thing that a device lacks.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Cause {
    /// What is wrong.
    pub problem: Problem,
    /// Where the need came from, such as `VkPhysicalDeviceLimits` or `shader 2`.
    pub asked_by: String,
}

/// Why a requirement is not met. Names are the specification's.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Problem {
    /// The Vulkan version is too old.
    Version {
        /// The packed version that is needed.
        wanted: u32,
        /// The lower of the program's and the device's version.
        offered: u32,
    },
    /// A device extension cannot be enabled.
    Extension {
        /// Its name.
        name: CString,
        /// Its own requirements that are not met. Empty if the device does not list it.
        reasons: Vec<Problem>,
    },
    /// A feature cannot be enabled.
    Feature {
        /// Its name, such as `samplerAnisotropy`.
        name: &'static str,
        /// Its own requirements that are not met. Empty if the device reports it as false.
        reasons: Vec<Problem>,
    },
    /// These bindings have no feature of that name.
    UnknownFeature(String),
    /// A limit is not good enough, or the device does not have it.
    Limit {
        /// The member's name, such as `maxImageDimension2D`.
        name: &'static str,
        /// How the device's value must relate to the wanted one.
        comparison: Comparison,
        /// The program's value.
        wanted: Value,
        /// The device's value, if it has one.
        offered: Option<Value>,
        /// Why the device has no value.
        reasons: Vec<Problem>,
    },
    /// The device does not support something that a shader uses.
    Spirv {
        /// What it uses, such as `version 1.4`, `capability Float64` or
        /// `execution mode LocalSizeId`.
        name: String,
        /// Its own requirements that are not met.
        reasons: Vec<Problem>,
    },
    /// Each of several alternatives fails, for these reasons.
    AnyOf(Vec<Vec<Problem>>),
    /// Vulkan does not allow two things on one device.
    Excluded {
        /// The one that was asked for, such as `feature fragmentDensityMap`.
        item: String,
        /// The one that was enabled first.
        by: String,
        /// The limit that would allow both if it were true.
        unless: Option<&'static str>,
    },
    /// The instance lacks this extension, or it is an instance extension that was required as a
    /// device extension.
    InstanceExtension(&'static CStr),
    /// The named limit cannot be compared: it is a pointer, or the registry does not say how.
    Incomparable(&'static str),
    /// A SPIR-V module cannot be read.
    Shader(ShaderError),
    /// As a reason for [`Self::Spirv`]: these bindings have nothing that allows it.
    Unknown,
    /// As a reason for [`Self::Spirv`]: these bindings come from a registry that is too old to say
    /// what shaders need.
    NoSpirvTables,
    /// `vkEnumerateDeviceExtensionProperties` failed.
    ExtensionList(vk::Result),
}

fn to_causes(outcome: Outcome, asked_by: &str) -> Vec<Cause> {
    let problems = outcome.err().into_iter().flatten();
    problems.map(|problem| Cause { problem, asked_by: asked_by.into() }).collect()
}

/// Combines the problems of alternatives that have all failed, without nesting or repeating any.
fn any_of(failures: Vec<Problems>) -> Problems {
    let mut alternatives = Vec::new();
    for failure in failures {
        let flat = match &failure[..] {
            [Problem::AnyOf(inner)] => inner.clone(),
            _ => vec![failure],
        };
        for alternative in flat {
            if !alternatives.contains(&alternative) {
                alternatives.push(alternative);
            }
        }
    }
    match alternatives.len() {
        1 => alternatives.remove(0),
        _ => vec![Problem::AnyOf(alternatives)],
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let because = |reasons: &[Self]| match reasons {
            [] => String::new(),
            _ => format!(" ({})", join(reasons, "; ")),
        };
        match self {
            &Self::Version { wanted, offered } => {
                let [wanted, offered] = [wanted, offered].map(Value::Version);
                write!(f, "Vulkan version: wanted {wanted}, offered {offered}")
            }
            Self::Extension { name, reasons } => {
                let state = if reasons.is_empty() { "is not offered" } else { "cannot be enabled" };
                write!(f, "{} {state}{}", Item::Extension(name), because(reasons))
            }
            Self::Feature { name, reasons } if reasons.is_empty() => {
                write!(f, "feature {name}: wanted true, offered false")
            }
            Self::Feature { name, reasons } => {
                write!(f, "feature {name} cannot be enabled{}", because(reasons))
            }
            Self::UnknownFeature(name) => write!(f, "these bindings have no feature {name}"),
            Self::Limit { name, comparison, wanted, offered, reasons } => {
                let offered = offered.as_ref().map_or("none".into(), |value| format!("{value}"));
                write!(f, "limit {name}: wanted {comparison} {wanted}, offered {offered}")?;
                f.write_str(&because(reasons))
            }
            Self::Spirv { name, reasons } => {
                write!(f, "SPIR-V {name} cannot be used{}", because(reasons))
            }
            Self::AnyOf(alternatives) => {
                let each: Vec<_> = alternatives.iter().map(|all| join(all, " and ")).collect();
                write!(f, "no alternative works: [{}]", each.join("] ["))
            }
            Self::Excluded { item, by, unless } => {
                write!(f, "{item} is not allowed together with {by}")?;
                unless.map_or(Ok(()), |limit| write!(f, ", since {limit} is false"))
            }
            Self::InstanceExtension(name) => {
                write!(f, "{} must be enabled on the instance", Item::Extension(name))
            }
            Self::Incomparable(name) => {
                write!(f, "limit {name}: the registry does not say how it compares")
            }
            Self::Shader(error) => write!(f, "{error}"),
            Self::Unknown => f.write_str(
                "Vulkan does not allow it, or these bindings were generated without what does",
            ),
            Self::NoSpirvTables => f.write_str(
                "these bindings come from a registry that is too old to say what shaders need",
            ),
            Self::ExtensionList(code) => {
                write!(f, "vkEnumerateDeviceExtensionProperties failed: {code}")
            }
        }
    }
}

impl fmt::Display for Cause {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}; asked for by {}", self.problem, self.asked_by)
    }
}

impl fmt::Display for Unmet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} does not meet the requirements:", self.device_name)?;
        self.causes.iter().try_for_each(|cause| write!(f, "\n- {cause}"))
    }
}

impl core::error::Error for Unmet {}
