//! What a module needs beyond the capabilities that it declares.

#[path = "../../generator/lower/requirements/shader_rules.rs"]
mod shader_rules;

use crate::assembler::{instruction, module, string, Module};
use crate::corpus::{self, Shader};
use crate::fake::{self, program, Fake, Program};
use crate::support::{assert_contains, read, root, specification};
use crate::xml;
use shader_rules::{SHADER_FEATURES, SHADER_PORTABILITY_FEATURES, SHADER_PROPERTIES};
use std::collections::BTreeSet;
use std::mem::offset_of;
use vk_bindings::requirements::CreateError;
use vk_bindings::vk;

const PORTABILITY: &str = "VK_KHR_portability_subset";
const SHADER: u32 = 1;
/// The ids that `Module` gives to its function, and the first that it leaves free.
const MAIN: u32 = 3;
const UINT: u32 = 10;

type Subgroup<'a> = vk::PhysicalDeviceVulkan11Properties<'a>;
type Floats<'a> = vk::PhysicalDeviceFloatControlsProperties<'a>;

/// Returns a device with every feature, and with the properties that the shaders ask for.
fn capable(minor: u32) -> Fake {
    type OwnSubgroup<'a> = vk::PhysicalDeviceSubgroupProperties<'a>;
    type Matrix<'a> = vk::PhysicalDeviceCooperativeMatrixPropertiesKHR<'a>;
    type Vulkan12<'a> = vk::PhysicalDeviceVulkan12Properties<'a>;
    Fake::full(minor)
        .limit::<Subgroup>(offset_of!(Subgroup, subgroup_supported_operations), u32::MAX)
        .limit::<OwnSubgroup>(offset_of!(OwnSubgroup, supported_stages), u32::MAX)
        .limit::<OwnSubgroup>(offset_of!(OwnSubgroup, quad_operations_in_all_stages), 1)
        .limit::<Matrix>(offset_of!(Matrix, cooperative_matrix_supported_stages), u32::MAX)
        .limit::<Vulkan12>(offset_of!(Vulkan12, shader_denorm_preserve_float32), 1)
        .limit::<Floats>(offset_of!(Floats, shader_denorm_preserve_float32), 1)
}

fn with_mode(mode: u32, parameters: &[u32]) -> Module {
    Module { modes: instruction(16, &[&[MAIN, mode], parameters].concat()), ..Module::default() }
}

/// Returns a module whose function has one instruction, after some types and constants.
fn with_instruction(globals: &[Vec<u32>], opcode: u32, operands: &[u32]) -> Module {
    let globals = [instruction(21, &[UINT, 32, 0]), globals.concat()].concat();
    Module { globals, body: instruction(opcode, operands), ..Module::default() }
}

fn constant(id: u32, value: u32) -> Vec<u32> {
    instruction(43, &[UINT, id, value])
}

fn barrier_of_device_scope() -> Vec<u32> {
    with_instruction(&[constant(11, 1)], 225, &[11, 11]).words()
}

/// Checks that the module enables `feature` alone, and is refused on a device without it.
#[track_caller]
fn assert_needs(module: &Module, feature: &str) {
    let wanted = program(4).shader(&module.words());
    assert_eq!(Vec::from_iter(capable(4).create(&wanted).features), [feature]);
    let causes = capable(4).without(&[feature]).causes(&wanted);
    assert_contains(&causes[0], &[&format!("feature {feature}: wanted true"), "shader 1"]);
}

#[test]
#[ignore = "needs glslang"]
fn each_glsl_shader_enables_exactly_the_features_that_it_needs() {
    let mut wrong = Vec::new();
    for shader in corpus::all() {
        let wanted = program(4).shader(&shader.compile(shader.first_minor()));
        let mut enabled = capable(4).create(&wanted).features;
        // It comes with the extension for `gl_Layer`.
        enabled.remove("shaderOutputViewportIndex");
        if enabled != shader.features() {
            wrong.push(format!("{}: {enabled:?}", shader.name));
        }
    }
    assert_eq!(wrong, [""; 0]);
}

#[test]
#[ignore = "needs glslang"]
fn a_glsl_shader_is_refused_with_what_it_does_and_what_the_device_lacks() {
    for (name, lacking, usage) in [
        ("subgroup_int64.comp", "shaderSubgroupExtendedTypes", "group operation on a 64-bit type"),
        ("atomic_int64_shared.comp", "shaderSharedInt64Atomics", "operation on shared memory"),
        ("atomic_float_add.comp", "shaderBufferFloat32AtomicAdd", "operation on a buffer"),
        ("writes_storage.vert", "vertexPipelineStoresAndAtomics", "storage in the vertex stage"),
        ("layout_scalar_stride.comp", "scalarBlockLayout", "scalar block layout"),
        ("plain.task", "taskShader", "task stage"),
    ] {
        let shader = Shader::named(name);
        let wanted = program(4).shader(&shader.compile(shader.first_minor()));
        assert_contains(&capable(4).without(&[lacking]).causes(&wanted)[0], &[usage, lacking]);
    }

    let quad = program(4).shader(&Shader::named("quad.vert").compile(1));
    let operations = offset_of!(Subgroup, subgroup_supported_operations);
    let causes = Fake::full(4).limit::<Subgroup>(operations, u32::MAX).causes(&quad).concat();
    assert_contains(
        &causes,
        &["supportedStages: wanted all bits of 0x1", "quadOperationsInAllStages"],
    );
}

#[test]
#[ignore = "needs glslang"]
fn a_block_layout_takes_the_least_that_allows_it() {
    let wanted = |minor, name| program(minor).shader(&Shader::named(name).compile(0));
    let relaxed = |minor| wanted(minor, "layout_relaxed.comp");
    Fake::full(1).create(&relaxed(0)).assert_is(&["VK_KHR_relaxed_block_layout"], &[]);
    Fake::full(1).create(&relaxed(1)).assert_is(&[], &[]);
    for name in ["layout_std140.comp", "layout_std430.comp"] {
        Fake::bare(0).create(&wanted(0, name)).assert_is(&[], &[]);
    }
    let fake = Fake::full(2).without(&["uniformBufferStandardLayout"]);
    fake.create(&wanted(2, "layout_std430_uniform.comp")).assert_is(&[], &["scalarBlockLayout"]);
}

#[test]
fn an_execution_mode_or_a_stage_enables_its_feature() {
    assert_needs(&with_mode(38, &[]), "maintenance4");
    assert_needs(&with_mode(4421, &[]), "shaderSubgroupUniformControlFlow");
    assert_needs(&with_mode(6023, &[]), "shaderMaximalReconvergence");
    for mode in [5017, 5079, 5084] {
        assert_needs(&with_mode(mode, &[]), "shaderEarlyAndLateFragmentTests");
    }
    for (model, feature) in [
        (2, "tessellationShader"),
        (3, "geometryShader"),
        (5267, "taskShaderNV"),
        (5268, "meshShaderNV"),
        (5364, "taskShader"),
        (5365, "meshShader"),
    ] {
        assert_needs(&Module { model, ..Module::default() }, feature);
    }
}

#[test]
fn an_instruction_enables_its_feature() {
    let [ty, value, result] = [11, 12, 13];
    let of_type = |declaration| [declaration, instruction(46, &[ty, value])];
    let (half, long) =
        (of_type(instruction(22, &[ty, 16])), of_type(instruction(21, &[ty, 64, 0])));
    let word = of_type(instruction(21, &[ty, 32, 1]));
    for (globals, opcode, operands, feature) in [
        (&half, 4427, &[value; 3][..], "shaderFmaFloat16"),
        (&long, 205, &[value], "maintenance9"),
        (&long, 349, &[value, 0, value], "shaderSubgroupExtendedTypes"),
        (&word, 4431, &[value; 4], "shaderSubgroupRotateClustered"),
        (&word, 4433, &[value, 1], "shaderRelaxedExtendedInstruction"),
        (&word, 88, &[value, value, 0x12, value, value], "maintenance8"),
        (&word, 308, &[value, value, value, 0x12, value, value], "maintenance8"),
    ] {
        let operands = [&[ty, result], operands].concat();
        assert_needs(&with_instruction(globals, opcode, &operands), feature);
    }
    let matrix = [constant(value, 2), instruction(4456, &[ty, UINT, value, value, value, value])];
    assert_needs(&with_instruction(&matrix, 0, &[]), "cooperativeMatrixWorkgroupScope");

    // A gather may have a dynamic offset, and the reference for depth is no mask of operands.
    for (opcode, operands) in
        [(96, [value, value, value, 0x10, value]), (89, [value, value, 0x10, 1, value])]
    {
        let module = with_instruction(&word, opcode, &[&[ty, result], &operands[..]].concat());
        capable(4).create(&program(4).shader(&module.words())).assert_is(&[], &[]);
    }
}

#[test]
fn a_variable_enables_its_feature() {
    let [image, pointer, variable, result] = [11, 12, 13, 14];
    let declared = |dimension, class| {
        [
            instruction(25, &[image, UINT, dimension, 0, 0, 0, 2, 33]),
            instruction(32, &[pointer, class, image]),
            instruction(59, &[pointer, variable, class]),
        ]
    };
    let load = with_instruction(&declared(6, 0), 61, &[image, result, variable]);
    assert_needs(&load, "dynamicRenderingLocalRead");
    let tile = declared(1, 4491);
    assert_needs(
        &with_instruction(&tile, 60, &[pointer, result, variable]),
        "tileShadingAtomicOps",
    );
    let filter = with_instruction(&tile, 4481, &[UINT, result, variable]);
    assert_needs(&filter, "tileShadingImageProcessing");

    // With `Int16`, SPIR-V does not make a module declare how it stores such integers.
    let short = [
        instruction(21, &[image, 16, 0]),
        instruction(32, &[pointer, 1, image]),
        instruction(59, &[pointer, variable, 1]),
    ];
    assert_needs(&with_instruction(&short, 0, &[]), "storageInputOutput16");
}

#[test]
fn a_spirv_extension_enables_its_feature() {
    let wanted = program(2).shader(&module(0, &[SHADER], &["SPV_KHR_terminate_invocation"]));
    Fake::full(2)
        .create(&wanted)
        .assert_is(&["VK_KHR_shader_terminate_invocation"], &["shaderTerminateInvocation"]);
}

#[test]
fn a_data_graph_enables_its_features() {
    let header = &module(6, &[], &[])[..5];
    let entry_point = instruction(4182, &[&[3], &string("main")[..]].concat());
    let graph =
        [instruction(48, &[1, 4]), instruction(4183, &[2, 3]), instruction(4186, &[])].concat();
    let code = [header, &instruction(14, &[0, 3]), &entry_point, &graph].concat();
    let features = capable(4).create(&program(4).shader(&code)).features;
    assert_eq!(features, ["dataGraphShaderModule", "dataGraphSpecializationConstants"].into());
}

#[test]
fn a_capability_enables_what_it_declares_implicitly() {
    let int64_atomics = 12;
    let created = capable(4).create(&program(4).shader(&module(0, &[int64_atomics], &[])));
    assert!(created.features.contains("shaderInt64"));
}

#[test]
fn device_scope_needs_its_feature_once_anything_enables_the_memory_model() {
    const BOTH: [&str; 2] = ["vulkanMemoryModel", "vulkanMemoryModelDeviceScope"];
    let (plain, model) = (barrier_of_device_scope(), module(3, &[SHADER, 5345], &[]));
    let alone = program(2).shader(&plain);
    Fake::full(2).create(&alone).assert_is(&[], &[]);
    Fake::full(2).create(&program(2).shader(&model)).assert_is(&[], &BOTH[..1]);

    let group = program(2).features(&BOTH[..1]);
    for wanted in [
        alone.clone().shader(&model),
        program(2).shader(&model).shader(&plain),
        alone.clone().features(&BOTH[..1]),
        alone.clone().optional(&group),
        group.clone().optional(&alone),
    ] {
        Fake::full(2).create(&wanted).assert_is(&[], &BOTH);
    }

    let fake = Fake::full(2).without(&BOTH[1..]);
    assert_contains(&fake.causes(&alone.clone().shader(&model))[0], &[BOTH[1], "by shader 1"]);
    fake.create(&alone.clone().optional(&group)).assert_is(&[], &[]);

    let mut own = vk::PhysicalDeviceVulkanMemoryModelFeatures::default().vulkan_memory_model(true);
    let info = vk::DeviceCreateInfo::default().push_next(&mut own);
    let error = fake::create(&Fake::full(2).check(&alone).unwrap(), &info).err();
    assert!(matches!(error, Some(CreateError::Conflict { .. })), "{error:?}");
}

#[test]
fn the_create_info_may_set_a_feature_that_the_plan_only_inferred() {
    let plan = Fake::full(3).check(&program(3).shader(&with_mode(38, &[]).words())).unwrap();
    let create = |mut own: vk::PhysicalDeviceVulkan13Features| {
        fake::create(&plan, &vk::DeviceCreateInfo::default().push_next(&mut own)).map(|made| made.1)
    };
    let rendering = vk::PhysicalDeviceVulkan13Features::default().dynamic_rendering(true);
    create(rendering.maintenance4(true))
        .unwrap()
        .assert_is(&[], &["dynamicRendering", "maintenance4"]);
    assert!(matches!(create(rendering), Err(CreateError::Conflict { .. })));
}

#[test]
fn only_a_portability_device_needs_the_portability_features() {
    let interpolation = module(0, &[SHADER, 52], &[]);
    for (code, feature) in [
        (interpolation, "shaderSampleRateInterpolationFunctions"),
        (with_mode(25, &[]).words(), "tessellationIsolines"),
        (with_mode(10, &[]).words(), "tessellationPointMode"),
    ] {
        let wanted = program(2).shader(&code);
        assert!(!Fake::full(2).create(&wanted).features.contains(feature));
        let portable = Fake::full(2).extensions(&[PORTABILITY]);
        assert!(portable.create(&wanted).features.contains(feature));
        assert_contains(&portable.without(&[feature]).causes(&wanted)[0], &[feature, "shader 1"]);
    }
}

#[test]
fn a_mode_for_floats_needs_the_property_for_its_size() {
    let [preserve, flush] = [4459, 4460];
    let asking = |modes: &[[u32; 2]]| -> Program {
        let modes = modes.iter().flat_map(|&[mode, bits]| instruction(16, &[MAIN, mode, bits]));
        program(2).shader(&Module { modes: modes.collect(), ..Module::default() }.words())
    };
    capable(2).create(&asking(&[[preserve, 32]])).assert_is(&[], &[]);
    assert_contains(
        &capable(2).causes(&asking(&[[preserve, 64]]))[0],
        &["shaderDenormPreserveFloat64"],
    );

    let with = |independence: vk::ShaderFloatControlsIndependence| {
        capable(2)
            .limit::<Floats>(offset_of!(Floats, shader_denorm_preserve_float16), 1)
            .limit::<Floats>(offset_of!(Floats, shader_denorm_flush_to_zero_float64), 1)
            .limit::<Floats>(
                offset_of!(Floats, denorm_behavior_independence),
                independence.as_raw() as u32,
            )
    };
    for (independence, expected) in [
        (vk::ShaderFloatControlsIndependence::ALL, [true, true]),
        (vk::ShaderFloatControlsIndependence::TYPE_32_BIT_ONLY, [false, true]),
        (vk::ShaderFloatControlsIndependence::NONE, [false, false]),
    ] {
        let is_met =
            |bits| with(independence).check(&asking(&[[preserve, bits], [flush, 64]])).is_ok();
        assert_eq!([16, 32].map(is_met), expected, "{independence:?}");
    }
}

/// Returns the source of the rules.
fn rules() -> String {
    let files = std::fs::read_dir(root().join("generator/support/requirements/spirv")).unwrap();
    files.map(|file| read(file.unwrap().path())).collect()
}

#[test]
fn the_generator_lists_what_the_rules_name() {
    let (rules, features) = (rules(), xml::features());
    let is_listed = |name: &&str| features.contains(name) || name.starts_with("VkPhysicalDevice");
    let named: BTreeSet<_> = rules.split('"').filter(is_listed).collect();
    let listed = [SHADER_FEATURES, SHADER_PORTABILITY_FEATURES, SHADER_PROPERTIES].concat();
    assert_eq!(named, listed.into_iter().collect());
}

#[test]
#[ignore = "needs ../shared or VULKAN_DOCS"]
fn every_feature_in_the_runtime_rules_is_enabled_or_documented() {
    let appendix = read(specification().join("appendices/spirvenv.adoc"));
    let runtime_rules = &appendix[appendix.find("[[VUID-RuntimeSpirv-").unwrap()..];
    let runtime_rules = &runtime_rules[..runtime_rules.find("\n****").unwrap()];
    let links =
        runtime_rules.split("<<features-").skip(1).filter_map(|link| link.split(',').next());
    let of_capabilities: Vec<_> = xml::section("spirvcapabilities")
        .flat_map(|capability| xml::children(capability, "enable"))
        .filter_map(|enable| enable.attribute("feature"))
        .collect();
    let (rules, page, features) =
        (rules(), read(root().join("docs/requirements.md")), xml::features());
    let mut links: BTreeSet<_> = links.filter(|name| features.contains(name)).collect();
    assert!(links.len() > 60);
    links.retain(|name| {
        !of_capabilities.contains(name)
            && !rules.contains(&format!("\"{name}\""))
            && !page.contains(&format!("`{name}`"))
    });
    assert_eq!(links, BTreeSet::new());
}

#[test]
#[ignore = "needs Debian's spirv-headers"]
fn the_readers_numbers_are_those_of_the_spirv_headers() {
    let grammar = read("/usr/include/spirv/unified1/spirv.core.grammar.json");
    let grammar: serde_json::Value = serde_json::from_str(&grammar).unwrap();
    let plain =
        |name: &str| name.replace("GroupNonUniform", "Group").replace('_', "").to_lowercase();
    let mut theirs = Vec::new();
    for own in grammar["instructions"].as_array().unwrap() {
        theirs.push((plain(own["opname"].as_str().unwrap()), own["opcode"].as_u64()));
    }
    for kind in grammar["operand_kinds"].as_array().unwrap() {
        for own in kind["enumerants"].as_array().into_iter().flatten() {
            let name =
                [&kind["kind"], &own["enumerant"]].map(|name| name.as_str().unwrap()).concat();
            theirs.push((plain(&name), own["value"].as_u64()));
        }
    }
    let (source, mut compared) =
        (read(root().join("generator/support/requirements/spirv/numbers.rs")), 0);
    for module in source.split("\nmod ").skip(1) {
        let kind = module.split(' ').next().unwrap();
        for (name, value) in module.split("const ").filter_map(|line| line.split_once(": u32 = ")) {
            let (name, value) = (plain(&[kind, name].concat()), value.split(';').next().unwrap());
            let spellings = ["", "khr", "ext", "amd"].map(|vendor| format!("{name}{vendor}"));
            let known = theirs.iter().filter(|row| spellings.contains(&row.0));
            let numbers: Vec<_> = known.filter_map(|row| row.1).collect();
            assert!(numbers.is_empty() || numbers.contains(&value.parse().unwrap()), "{name}");
            compared += usize::from(!numbers.is_empty());
        }
    }
    assert!(compared > 120, "{compared}");
}
