//! Builds the smallest SPIR-V modules that declare something.
#![allow(dead_code, reason = "the driver tests use only some of it")]

pub const MAGIC: u32 = 0x0723_0203;

pub fn instruction(opcode: u32, operands: &[u32]) -> Vec<u32> {
    [&[(operands.len() as u32 + 1) << 16 | opcode], operands].concat()
}

pub fn string(text: &str) -> Vec<u32> {
    let mut bytes = text.as_bytes().to_vec();
    bytes.resize(text.len() / 4 * 4 + 4, 0);
    words(&bytes)
}

pub fn words(bytes: &[u8]) -> Vec<u32> {
    bytes.chunks_exact(4).map(|word| u32::from_le_bytes(word.try_into().unwrap())).collect()
}

/// Returns a compute shader of SPIR-V 1.`minor` that does nothing.
pub fn module(minor: u32, capabilities: &[u32], extensions: &[&str]) -> Vec<u32> {
    let capabilities = capabilities.iter().flat_map(|&capability| instruction(17, &[capability]));
    let extensions = extensions.iter().flat_map(|extension| instruction(10, &string(extension)));
    Module { minor, declarations: capabilities.chain(extensions).collect(), ..Module::default() }
        .words()
}

/// A module with one entry point, by its sections. It takes the ids 1 to 4; the function is 3.
pub struct Module {
    pub minor: u32,
    /// The execution model.
    pub model: u32,
    pub declarations: Vec<u32>,
    pub modes: Vec<u32>,
    pub globals: Vec<u32>,
    pub body: Vec<u32>,
}

impl Default for Module {
    fn default() -> Self {
        Self {
            minor: 0,
            model: 5, // GLCompute
            declarations: Vec::new(),
            modes: instruction(16, &[3, 17, 1, 1, 1]), // OpExecutionMode LocalSize
            globals: Vec::new(),
            body: Vec::new(),
        }
    }
}

impl Module {
    pub fn words(&self) -> Vec<u32> {
        let [void, function_type, main, label] = [1, 2, 3, 4];
        let entry_point = [&[self.model, main], &string("main")[..]].concat();
        [
            vec![MAGIC, 1 << 16 | self.minor << 8, 0, 100, 0],
            self.declarations.clone(),
            instruction(14, &[0, 1]),      // OpMemoryModel
            instruction(15, &entry_point), // OpEntryPoint
            self.modes.clone(),
            instruction(19, &[void]),                // OpTypeVoid
            instruction(33, &[function_type, void]), // OpTypeFunction
            self.globals.clone(),
            instruction(54, &[void, main, 0, function_type]), // OpFunction
            instruction(248, &[label]),                       // OpLabel
            self.body.clone(),
            instruction(253, &[]), // OpReturn
            instruction(56, &[]),  // OpFunctionEnd
        ]
        .concat()
    }
}
