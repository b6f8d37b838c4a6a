//! Any words are refused or read as a SPIR-V module. An accepted module contains all that was read
//! from it, and is refused when it is cut inside its first function.
#![no_main]

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

include!("../../generator/support/requirements/spirv/parse.rs");
include!("../../generator/support/requirements/spirv/numbers.rs");
include!("../../generator/support/requirements/spirv/module.rs");
include!("../../generator/support/requirements/spirv/usage.rs");
include!("../../generator/support/requirements/spirv/stages.rs");
include!("../../generator/support/requirements/spirv/instructions.rs");
include!("../../generator/support/requirements/spirv/resources.rs");
include!("../../generator/support/requirements/spirv/layout.rs");

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let word = |bytes: &[u8]| u32::from_le_bytes(bytes.try_into().unwrap());
    let code: Vec<u32> = bytes.chunks_exact(4).map(word).collect();
    match ShaderInfo::read(&code) {
        Ok(found) => {
            assert_eq!(found.version, (bytes[6], bytes[5]));
            let is_declared = |&number| code.windows(2).any(|pair| pair == [2 << 16 | 17, number]);
            assert!(found.capabilities.iter().all(is_declared));
            let is_spelled = |name: &String| {
                name.is_empty() || bytes.windows(name.len()).any(|own| own == name.as_bytes())
            };
            assert!(found.extensions.iter().all(is_spelled));
            assert!(found.usages.iter().all(|usage| !usage.any_of.is_empty()));
            assert!(ShaderInfo::read(&code[..end_of_first_function(&code)]).is_err());
        }
        Err(ShaderError::Damaged(position)) => assert!(position < code.len()),
        Err(error) => assert!(!error.to_string().is_empty()),
    }
});

/// Returns the position of the instruction that ends it, in a module that was accepted.
fn end_of_first_function(code: &[u32]) -> usize {
    let mut position = ShaderInfo::HEADER_WORDS;
    while !matches!(code[position] & 0xFFFF, op::FUNCTION_END | op::GRAPH_END) {
        position += (code[position] >> 16) as usize;
    }
    position
}
