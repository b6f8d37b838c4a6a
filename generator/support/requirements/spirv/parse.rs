/// Why a SPIR-V module cannot be read. Positions count words from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ShaderError {
    /// It does not start with SPIR-V's magic number.
    NotSpirv,
    /// Its words are not in this machine's byte order.
    ByteOrder,
    /// It is cut short: it ends inside the header, an instruction or a function.
    Cut,
    /// It lacks the named part, as it does when it is cut between two instructions.
    Incomplete(&'static str),
    /// The version or the instruction at this position is malformed.
    Damaged(usize),
}

/// What a module needs.
#[derive(Debug, Default)]
struct ShaderInfo {
    version: (u8, u8),
    capabilities: BTreeSet<u32>,
    extensions: BTreeSet<String>,
    usages: BTreeSet<Usage>,
}

#[derive(Clone, Copy)]
struct Instruction<'a> {
    opcode: u32,
    /// The words after the first, which include the result's type and id if there are any.
    operands: &'a [u32],
}

/// Checks that a module is complete, from its instructions in order.
#[derive(Default)]
struct CompletenessCheck {
    has_memory_model: bool,
    has_entry_point: bool,
    is_in_function: bool,
    /// The ids of the functions that are entry points or are called.
    used: BTreeSet<u32>,
    defined: BTreeSet<u32>,
}

impl ShaderInfo {
    const MAGIC: u32 = 0x0723_0203;
    const HEADER_WORDS: usize = 5;

    fn read(code: &[u32]) -> Result<Self, ShaderError> {
        let mut info = Self { version: Self::read_version(code)?, ..Self::default() };
        let (mut completeness, mut module) = (CompletenessCheck::default(), Module::default());
        let mut position = Self::HEADER_WORDS;
        while let Some(&first) = code.get(position) {
            let (length, opcode) = ((first >> 16) as usize, first & 0xFFFF);
            let words = code.get(position..position + length).ok_or(ShaderError::Cut)?;
            let damaged = ShaderError::Damaged(position);
            let instruction = Instruction { opcode, operands: words.get(1..).ok_or(damaged)? };
            info.add(instruction).and_then(|()| completeness.add(instruction)).ok_or(damaged)?;
            module.add(instruction);
            position += length;
        }
        completeness.finish()?;
        info.usages = UsageFinder::run(&module, &info);
        Ok(info)
    }

    fn read_version(code: &[u32]) -> Result<(u8, u8), ShaderError> {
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

    /// Records a capability or an extension. Returns `None` if the instruction is malformed.
    fn add(&mut self, Instruction { opcode, operands }: Instruction<'_>) -> Option<()> {
        match (opcode, operands) {
            (op::CAPABILITY, &[capability]) => self.capabilities.extend([capability]),
            (op::CAPABILITY, _) => return None,
            (op::EXTENSION, _) => self.extensions.extend([Self::read_string(operands)?]),
            _ => {}
        }
        Some(())
    }

    /// Reads a string. It must end in the last word, or the instruction has swallowed later ones.
    fn read_string(words: &[u32]) -> Option<String> {
        let mut bytes: Vec<u8> = words.iter().flat_map(|word| word.to_le_bytes()).collect();
        let end = bytes.iter().position(|&byte| byte == 0)?;
        bytes.truncate(end);
        String::from_utf8(bytes).ok().filter(|_| end / 4 + 1 == words.len())
    }
}

impl Instruction<'_> {
    fn operand(&self, index: usize) -> Option<u32> {
        self.operands.get(index).copied()
    }
}

impl CompletenessCheck {
    /// Records an instruction. Returns `None` if it is malformed, or not allowed where it stands.
    fn add(&mut self, instruction: Instruction<'_>) -> Option<()> {
        // A module for a data graph has graphs where others have functions.
        match instruction.opcode {
            op::MEMORY_MODEL => self.has_memory_model = true,
            opcode @ (op::ENTRY_POINT | op::GRAPH_ENTRY_POINT) => {
                self.has_entry_point = true;
                self.used.insert(instruction.operand(usize::from(opcode == op::ENTRY_POINT))?);
            }
            op::FUNCTION_CALL => self.used.extend([instruction.operand(2)?]),
            op::FUNCTION | op::GRAPH if !self.is_in_function => {
                self.is_in_function = true;
                self.defined.insert(instruction.operand(1)?);
            }
            op::FUNCTION_END | op::GRAPH_END if self.is_in_function => self.is_in_function = false,
            op::FUNCTION | op::GRAPH | op::FUNCTION_END | op::GRAPH_END => return None,
            _ => {}
        }
        Some(())
    }

    fn finish(self) -> Result<(), ShaderError> {
        if self.is_in_function {
            Err(ShaderError::Cut)
        } else if !self.has_memory_model {
            Err(ShaderError::Incomplete("OpMemoryModel"))
        } else if !self.has_entry_point {
            Err(ShaderError::Incomplete("OpEntryPoint"))
        } else if !self.used.is_subset(&self.defined) {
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
            Self::Damaged(position) => write!(f, "the SPIR-V module is damaged at word {position}"),
        }
    }
}

impl core::error::Error for ShaderError {}
