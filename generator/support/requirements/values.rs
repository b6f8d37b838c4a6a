/// The value of a limit that a program requires, or that a device reports.
#[derive(Clone, Debug, PartialEq, PartialOrd)]
#[non_exhaustive]
pub enum Value {
    /// A `VkBool32`.
    Bool(bool),
    /// An integer of any size, or the number of an enumerant.
    Integer(i128),
    /// A `float`.
    Float(f32),
    /// A set of flags.
    Bits(u64),
    /// A packed version.
    Version(u32),
    /// A string.
    Text(String),
    /// An array, or the members of a small structure such as `VkExtent2D`.
    List(Vec<Value>),
}

/// How a device's limit must relate to the required value. Lists compare element by element.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Comparison {
    /// At least the required value, as for `maxImageDimension2D`.
    AtLeast,
    /// At most the required value, as for `minUniformBufferOffsetAlignment`.
    AtMost,
    /// A divisor of the required value, as for `bufferImageGranularity`.
    DivisorOf,
    /// A set with all the required bits, as for `framebufferColorSampleCounts`.
    AllBits,
    /// A range that includes the required one, as for `lineWidthRange`.
    Covering,
    /// Equal to the required value, as for `deviceType`.
    Exactly,
}

impl Value {
    fn is_zero(&self) -> bool {
        match self {
            Self::Bool(value) => !value,
            Self::Integer(value) => *value == 0,
            Self::Float(value) => *value == 0.0,
            Self::Bits(value) => *value == 0,
            Self::Version(value) => *value == 0,
            Self::Text(text) => text.is_empty(),
            Self::List(elements) => elements.iter().all(Self::is_zero),
        }
    }
}

impl Comparison {
    fn is_met(self, wanted: &Value, offered: &Value) -> bool {
        // A zero in a list requires nothing.
        let element_is_met = |comparison: Self, wanted: &Value, offered| {
            wanted.is_zero() || comparison.is_met(wanted, offered)
        };
        match (self, wanted, offered) {
            (Self::Exactly, ..) => offered == wanted,
            (Self::Covering, Value::List(wanted), Value::List(offered)) => {
                let mut ends = wanted.iter().zip(offered).zip([Self::AtMost, Self::AtLeast]);
                ends.all(|((wanted, offered), comparison)| {
                    element_is_met(comparison, wanted, offered)
                })
            }
            (_, Value::List(wanted), Value::List(offered)) => wanted
                .iter()
                .zip(offered)
                .all(|(wanted, offered)| element_is_met(self, wanted, offered)),
            (Self::AtLeast, ..) => offered >= wanted,
            (Self::AtMost, ..) => offered <= wanted,
            (Self::DivisorOf, Value::Integer(wanted), Value::Integer(offered)) => {
                *offered == 0 || wanted % offered == 0
            }
            (Self::AllBits, Value::Bits(wanted), Value::Bits(offered)) => wanted & !offered == 0,
            (Self::DivisorOf | Self::AllBits | Self::Covering, ..) => false,
        }
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bool(value) => write!(f, "{value}"),
            Self::Integer(value) => write!(f, "{value}"),
            Self::Float(value) => write!(f, "{value}"),
            Self::Bits(value) => write!(f, "{value:#x}"),
            Self::Text(text) => write!(f, "{text:?}"),
            Self::List(elements) => write!(f, "[{}]", join(elements, ", ")),
            &Self::Version(packed) => {
                write!(f, "{}.{}", vk::api_version_major(packed), vk::api_version_minor(packed))?;
                match vk::api_version_patch(packed) {
                    0 => Ok(()),
                    patch => write!(f, ".{patch}"),
                }
            }
        }
    }
}

impl fmt::Display for Comparison {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::AtLeast => "at least",
            Self::AtMost => "at most",
            Self::DivisorOf => "a divisor of",
            Self::AllBits => "all bits of",
            Self::Covering => "a range that covers",
            Self::Exactly => "exactly",
        })
    }
}

fn join(items: &[impl fmt::Display], separator: &str) -> String {
    items.iter().map(|item| format!("{item}")).collect::<Vec<_>>().join(separator)
}
