/// Why a SPIR-V module cannot be read. Places count words from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ShaderError {
    /// It does not start with SPIR-V's magic number.
    NotSpirv,
    /// The bytes of its words are in another order than this machine's.
    ByteOrder,
    /// It is cut short: it ends inside the header, an instruction or a function.
    Cut,
    /// It lacks the named part, as it does when it is cut between two instructions.
    Incomplete(&'static str),
    /// The version or the instruction at this place is malformed.
    Damaged(usize),
}

/// What a module says that it needs, sorted and without repetitions.
#[derive(Debug, Default)]
struct Declarations {
    version: (u8, u8),
    capabilities: Vec<u32>,
    extensions: Vec<String>,
}

/// What is seen on the way through a module that tells whether all of it is there.
#[derive(Default)]
struct Outline {
    has_memory_model: bool,
    has_entry_point: bool,
    is_in_function: bool,
    /// The ids of the functions that are entry points or are called.
    used: Vec<u32>,
    defined: Vec<u32>,
}

impl Declarations {
    const MAGIC: u32 = 0x0723_0203;
    const HEADER_WORDS: usize = 5;
    const OP_EXTENSION: u32 = 10;
    const OP_CAPABILITY: u32 = 17;

    fn read(code: &[u32]) -> Result<Self, ShaderError> {
        let mut declarations = Self { version: Self::read_header(code)?, ..Self::default() };
        let mut outline = Outline::default();
        let mut place = Self::HEADER_WORDS;
        while let Some(&first) = code.get(place) {
            let (length, opcode) = ((first >> 16) as usize, first & 0xFFFF);
            let instruction = code.get(place..place + length).ok_or(ShaderError::Cut)?;
            let noted = instruction.split_first().and_then(|(_, operands)| {
                declarations.note(opcode, operands)?;
                outline.note(opcode, operands)
            });
            noted.ok_or(ShaderError::Damaged(place))?;
            place += length;
        }
        outline.finish()?;
        declarations.capabilities.sort_unstable();
        declarations.capabilities.dedup();
        declarations.extensions.sort_unstable();
        declarations.extensions.dedup();
        Ok(declarations)
    }

    /// Gives the version.
    fn read_header(code: &[u32]) -> Result<(u8, u8), ShaderError> {
        match *code {
            [magic, ..] if magic == Self::MAGIC.swap_bytes() => Err(ShaderError::ByteOrder),
            [magic, ..] if magic != Self::MAGIC => Err(ShaderError::NotSpirv),
            [_, version, _, _, _, ..] => match version.to_be_bytes() {
                [0, major, minor, 0] => Ok((major, minor)),
                _ => Err(ShaderError::Damaged(1)),
            },
            _ => Err(ShaderError::Cut),
        }
    }

    /// `None` if the instruction is malformed.
    fn note(&mut self, opcode: u32, operands: &[u32]) -> Option<()> {
        match (opcode, operands) {
            (Self::OP_CAPABILITY, &[capability]) => self.capabilities.push(capability),
            (Self::OP_CAPABILITY, _) => return None,
            (Self::OP_EXTENSION, _) => self.extensions.push(Self::read_string(operands)?),
            _ => {}
        }
        Some(())
    }

    /// The string must end in the last word, or the instruction has swallowed those after it.
    fn read_string(words: &[u32]) -> Option<String> {
        let mut bytes: Vec<u8> = words.iter().flat_map(|word| word.to_le_bytes()).collect();
        let end = bytes.iter().position(|&byte| byte == 0)?;
        bytes.truncate(end);
        String::from_utf8(bytes).ok().filter(|_| end / 4 + 1 == words.len())
    }
}

impl Outline {
    const OP_MEMORY_MODEL: u32 = 14;
    const OP_ENTRY_POINT: u32 = 15;
    const OP_FUNCTION: u32 = 54;
    const OP_FUNCTION_END: u32 = 56;
    const OP_FUNCTION_CALL: u32 = 57;
    // A module for a data graph has graphs where others have functions.
    const OP_GRAPH_ENTRY_POINT: u32 = 4182;
    const OP_GRAPH: u32 = 4183;
    const OP_GRAPH_END: u32 = 4186;

    /// `None` if the instruction is malformed or out of place.
    fn note(&mut self, opcode: u32, operands: &[u32]) -> Option<()> {
        match opcode {
            Self::OP_MEMORY_MODEL => self.has_memory_model = true,
            Self::OP_ENTRY_POINT | Self::OP_GRAPH_ENTRY_POINT => {
                self.has_entry_point = true;
                self.used.push(*operands.get(usize::from(opcode == Self::OP_ENTRY_POINT))?);
            }
            Self::OP_FUNCTION_CALL => self.used.push(*operands.get(2)?),
            Self::OP_FUNCTION | Self::OP_GRAPH if !self.is_in_function => {
                self.is_in_function = true;
                self.defined.push(*operands.get(1)?);
            }
            Self::OP_FUNCTION_END | Self::OP_GRAPH_END if self.is_in_function => {
                self.is_in_function = false;
            }
            Self::OP_FUNCTION | Self::OP_GRAPH | Self::OP_FUNCTION_END | Self::OP_GRAPH_END => {
                return None
            }
            _ => {}
        }
        Some(())
    }

    fn finish(mut self) -> Result<(), ShaderError> {
        self.defined.sort_unstable();
        if self.is_in_function {
            Err(ShaderError::Cut)
        } else if !self.has_memory_model {
            Err(ShaderError::Incomplete("OpMemoryModel"))
        } else if !self.has_entry_point {
            Err(ShaderError::Incomplete("OpEntryPoint"))
        } else if self.used.iter().any(|id| self.defined.binary_search(id).is_err()) {
            Err(ShaderError::Incomplete("a function that it uses"))
        } else {
            Ok(())
        }
    }
}

impl fmt::Display for ShaderError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotSpirv => f.write_str("the module does not start with SPIR-V's magic number"),
            Self::ByteOrder => f.write_str("the SPIR-V module's words have their bytes swapped"),
            Self::Cut => f.write_str("the SPIR-V module is cut short"),
            Self::Incomplete(part) => {
                write!(f, "the SPIR-V module is cut short or damaged: it lacks {part}")
            }
            Self::Damaged(place) => write!(f, "the SPIR-V module is damaged at word {place}"),
        }
    }
}

impl core::error::Error for ShaderError {}
