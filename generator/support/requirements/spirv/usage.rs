// What a module needs beyond the capabilities and extensions that it declares. A bare number in a
// comment is the end of a valid usage ID, `VUID-RuntimeSpirv-…`; other rules are from the chapter
// on features. The generator's `shader_rules.rs` lists every feature and structure that the rules
// name.

/// Something that a module does, and that a device must allow.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Usage {
    /// Completes "SPIR-V … cannot be used".
    description: String,
    /// Any one of these allows it.
    any_of: Vec<Prerequisite>,
    /// If set, `any_of` is needed only when this feature is enabled.
    only_with: Option<&'static str>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Prerequisite {
    Feature(&'static str),
    /// A feature that only a device with `VK_KHR_portability_subset` can lack.
    PortabilityFeature(&'static str),
    /// A structure, its member, and the value or the bits that the member must have.
    Property(&'static str, &'static str, u32),
    /// Whatever allows this capability, although the module need not declare it.
    Capability(u32),
    /// Vulkan 1.1 or `VK_KHR_relaxed_block_layout`.
    RelaxedBlockLayout,
}

/// SPIR-V extensions that need a feature which none of their capabilities names.
const FEATURES_OF_SPIRV_EXTENSIONS: [(&str, &str); 4] = [
    ("SPV_KHR_terminate_invocation", "shaderTerminateInvocation"),
    ("SPV_EXT_shader_invocation_reorder", "rayTracingInvocationReorder"),
    ("SPV_NV_shader_invocation_reorder", "rayTracingInvocationReorderNV"),
    ("SPV_HUAWEI_subpass_shading", "subpassShading"),
];

/// Applies the rules to one module.
///
/// A rule returns `None` where it does not apply, or where an operand is missing.
struct UsageFinder<'a> {
    module: &'a Module<'a>,
    info: &'a ShaderInfo,
    found: BTreeSet<Usage>,
}

impl<'a> UsageFinder<'a> {
    fn run(module: &'a Module<'a>, info: &'a ShaderInfo) -> BTreeSet<Usage> {
        let mut finder = Self { module, info, found: BTreeSet::new() };
        finder.check_declarations();
        finder.check_memory();
        for &instruction in &module.instructions {
            finder.check_instruction(instruction);
        }
        for entry_point in module.with_opcode(op::ENTRY_POINT) {
            finder.check_entry_point(entry_point);
        }
        finder.found
    }

    fn check_declarations(&mut self) {
        for (extension, feature) in FEATURES_OF_SPIRV_EXTENSIONS {
            if self.info.extensions.contains(extension) {
                self.need_feature(format!("extension {extension}"), feature);
            }
        }
        // 06325
        if self.declares(capability::INTERPOLATION_FUNCTION) {
            let feature =
                Prerequisite::PortabilityFeature("shaderSampleRateInterpolationFunctions");
            self.need("capability InterpolationFunction", &[feature]);
        }
        if self.module.with_opcode(op::GRAPH_ENTRY_POINT).next().is_some() {
            self.need_feature("data graph", "dataGraphShaderModule");
            let specialized = op::SPEC_CONSTANT_TRUE..=op::SPEC_CONSTANT_OP;
            if self.module.instructions.iter().any(|own| specialized.contains(&own.opcode)) {
                let description = "specialization constant in a data graph";
                self.need_feature(description, "dataGraphSpecializationConstants");
            }
        }
    }

    fn declares(&self, capability: u32) -> bool {
        self.info.capabilities.contains(&capability)
    }

    /// Records a usage that any one of `any_of` allows.
    fn need(&mut self, description: impl Into<String>, any_of: &[Prerequisite]) {
        let description = description.into();
        self.found.insert(Usage { description, any_of: any_of.into(), only_with: None });
    }

    fn need_feature(&mut self, description: impl Into<String>, feature: &'static str) {
        self.need(description, &[Prerequisite::Feature(feature)]);
    }

    /// Records a usage that needs `feature` only on a device that has `only_with` enabled.
    fn need_feature_with(&mut self, what: &str, feature: &'static str, only_with: &'static str) {
        self.found.insert(Usage {
            description: format!("{what} together with feature {only_with}"),
            any_of: vec![Prerequisite::Feature(feature)],
            only_with: Some(only_with),
        });
    }
}
