//! Reading modules: their versions, and what is wrong with them.

use crate::assembler::{instruction, module, string, words};
use crate::fake::{program, Fake};
use crate::support::assert_contains;
use proptest::prelude::*;
use vk_bindings::requirements::{Problem, ShaderError};

const SHADER: u32 = 1;

fn compiled() -> Vec<u32> {
    words(include_bytes!("../../examples/shaders/square.comp.spv"))
}

fn error_of(code: &[u32]) -> Option<ShaderError> {
    match Fake::bare(3).check(&program(3).shader(code)).err()?.causes[0].problem {
        Problem::Shader(error) => Some(error),
        _ => None,
    }
}

/// A module with `inserted` after its header.
fn with_first(inserted: &[u32]) -> Vec<u32> {
    let mut code = module(0, &[SHADER], &[]);
    code.splice(5..5, inserted.iter().copied());
    code
}

#[test]
fn a_plain_shader_needs_nothing() {
    Fake::full(0).create(&program(0).shader(&compiled())).assert_is(&[], &[]);
}

#[test]
fn each_version_of_spirv_needs_its_vulkan() {
    for (spirv, first_vulkan) in [0, 1, 1, 1, 2, 2, 3].into_iter().enumerate() {
        for vulkan in 0..=4 {
            let wanted = program(vulkan).shader(&module(spirv as u32, &[SHADER], &[]));
            assert_eq!(
                Fake::bare(4).check(&wanted).is_ok(),
                vulkan >= first_vulkan,
                "{spirv} on {vulkan}"
            );
        }
    }
    let created = Fake::full(1).create(&program(1).shader(&module(4, &[SHADER], &[])));
    created.assert_is(&["VK_KHR_spirv_1_4", "VK_KHR_shader_float_controls"], &[]);
}

#[test]
fn what_is_unknown_is_reported_with_the_shader_that_has_it() {
    let kernel = 6;
    let unknown = module(9, &[SHADER, kernel, kernel], &["SPV_ACME_\nmagic"]);
    let causes = Fake::full(4).causes(&program(4).shader(&compiled()).shader(&unknown));
    let names = ["version 1.9", "extension SPV_ACME_\\nmagic", "capability 6"];
    assert_eq!(causes.len(), names.len());
    for (cause, name) in causes.iter().zip(names) {
        assert_contains(
            cause,
            &[&format!("SPIR-V {name} cannot be used"), "asked for by shader 2"],
        );
    }
}

#[test]
fn a_module_that_is_cut_anywhere_is_refused() {
    let code = compiled();
    for length in 0..code.len() {
        let error = error_of(&code[..length]);
        assert!(matches!(error, Some(ShaderError::Cut | ShaderError::Incomplete(_))), "{length}");
    }
}

#[test]
fn a_module_that_is_cut_before_a_function_that_it_calls_is_refused() {
    let mut code = module(0, &[SHADER], &[]);
    let before_return = code.len() - 2;
    code.splice(before_return..before_return, instruction(57, &[1, 8, 9]));
    assert_eq!(error_of(&code), Some(ShaderError::Incomplete("a function that it uses")));
    code.extend([instruction(54, &[1, 9, 0, 2]), instruction(56, &[])].concat());
    assert_eq!(error_of(&code), None);
}

#[test]
fn a_data_graph_is_a_whole_module() {
    let header = &module(6, &[], &[])[..5];
    let entry_point = instruction(4182, &[&[3], &string("main")[..]].concat());
    let graph = [instruction(4183, &[2, 3]), instruction(4186, &[])].concat();
    assert_eq!(error_of(&[header, &instruction(14, &[0, 3]), &entry_point, &graph].concat()), None);
}

#[test]
fn damage_is_reported_with_its_position() {
    let swapped: Vec<_> = compiled().iter().map(|word| word.swap_bytes()).collect();
    assert_eq!(error_of(&swapped), Some(ShaderError::ByteOrder));
    assert_eq!(error_of(&string("#version 450\nvoid main() {}")), Some(ShaderError::NotSpirv));
    let mut damaged_version = compiled();
    damaged_version[1] |= 1;
    assert_eq!(error_of(&damaged_version), Some(ShaderError::Damaged(1)));

    let damaged = [
        vec![0],
        instruction(17, &[]),
        instruction(17, &[SHADER, SHADER]),
        instruction(10, &[]),
        instruction(10, &[0x4141_4141]),
        instruction(10, &[0xFF]),
        instruction(10, &[0x41, 0x41]),
        instruction(15, &[5]),
        instruction(56, &[]),
    ];
    for inserted in damaged {
        assert_eq!(
            error_of(&with_first(&inserted)),
            Some(ShaderError::Damaged(5)),
            "{inserted:x?}"
        );
    }
}

proptest! {
    #![proptest_config(crate::random::config(512))]

    #[test]
    fn no_change_to_a_module_makes_a_panic_or_an_invalid_device(
        changes in prop::collection::vec((any::<prop::sample::Index>(), prop_oneof![0..80u32, any::<u32>()]), 1..4),
    ) {
        let mut code = module(0, &[SHADER, 10, 39], &["SPV_KHR_8bit_storage"]);
        for (index, word) in changes {
            *index.get_mut(&mut code) = word;
        }
        let fake = Fake::bare(2).features(&["shaderFloat64", "shaderInt8", "shaderInt16"]);
        match fake.check(&program(2).shader(&code)) {
            Ok(plan) => drop(crate::fake::create(&plan, &Default::default()).unwrap()),
            Err(unmet) => assert_contains(&unmet.to_string(), &["SPIR-V", "shader 1"]),
        }
    }
}
