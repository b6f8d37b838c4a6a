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

/// A compute shader of SPIR-V 1.`minor` that does nothing.
pub fn module(minor: u32, capabilities: &[u32], extensions: &[&str]) -> Vec<u32> {
    let [void, function_type, main, label] = [1, 2, 3, 4];
    let mut code = vec![MAGIC, 1 << 16 | minor << 8, 0, 5, 0];
    code.extend(capabilities.iter().flat_map(|&capability| instruction(17, &[capability])));
    code.extend(extensions.iter().flat_map(|extension| instruction(10, &string(extension))));
    let rest = [
        instruction(14, &[0, 1]), // OpMemoryModel
        instruction(15, &[&[5, main], &string("main")[..]].concat()), // OpEntryPoint
        instruction(16, &[main, 17, 1, 1, 1]), // OpExecutionMode LocalSize
        instruction(19, &[void]), // OpTypeVoid
        instruction(33, &[function_type, void]), // OpTypeFunction
        instruction(54, &[void, main, 0, function_type]), // OpFunction
        instruction(248, &[label]), // OpLabel
        instruction(253, &[]),    // OpReturn
        instruction(56, &[]),     // OpFunctionEnd
    ];
    code.extend(rest.concat());
    code
}
