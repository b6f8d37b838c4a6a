// The rules for entry points: their stage, their execution modes, and what they do in that stage.

struct Stage {
    /// SPIR-V's execution model.
    model: u32,
    name: &'static str,
    /// Its `VkShaderStageFlagBits`.
    flag: u32,
    feature: Option<&'static str>,
}

const fn stage(model: u32, name: &'static str, flag: u32, feature: Option<&'static str>) -> Stage {
    Stage { model, name, flag, feature }
}

/// The shader stages. Those for ray tracing list no feature, since their capability enables it.
#[rustfmt::skip]
const STAGES: [Stage; 16] = [
    stage(execution_model::VERTEX, "vertex", 0x1, None),
    stage(execution_model::TESSELLATION_CONTROL, "tessellation control", 0x2, Some("tessellationShader")),
    stage(execution_model::TESSELLATION_EVALUATION, "tessellation evaluation", 0x4, Some("tessellationShader")),
    stage(execution_model::GEOMETRY, "geometry", 0x8, Some("geometryShader")),
    stage(execution_model::FRAGMENT, "fragment", 0x10, None),
    stage(execution_model::GL_COMPUTE, "compute", 0x20, None),
    stage(execution_model::TASK, "task", 0x40, Some("taskShader")),
    stage(execution_model::MESH, "mesh", 0x80, Some("meshShader")),
    stage(execution_model::TASK_NV, "task", 0x40, Some("taskShaderNV")),
    stage(execution_model::MESH_NV, "mesh", 0x80, Some("meshShaderNV")),
    stage(execution_model::RAY_GENERATION, "ray generation", 0x100, None),
    stage(execution_model::ANY_HIT, "any-hit", 0x200, None),
    stage(execution_model::CLOSEST_HIT, "closest-hit", 0x400, None),
    stage(execution_model::MISS, "miss", 0x800, None),
    stage(execution_model::INTERSECTION, "intersection", 0x1000, None),
    stage(execution_model::CALLABLE, "callable", 0x2000, None),
];

const SUBGROUP_PROPERTIES: &str = "VkPhysicalDeviceSubgroupProperties";
const FLOAT_PROPERTIES: &str = "VkPhysicalDeviceFloatControlsProperties";

/// Each execution mode for floats, and the properties that allow it for 16, 32 and 64 bits.
#[rustfmt::skip]
const FLOAT_MODES: [(u32, &str, [&str; 3]); 5] = [
    (execution_mode::DENORM_PRESERVE, "DenormPreserve", ["shaderDenormPreserveFloat16", "shaderDenormPreserveFloat32", "shaderDenormPreserveFloat64"]),
    (execution_mode::DENORM_FLUSH_TO_ZERO, "DenormFlushToZero", ["shaderDenormFlushToZeroFloat16", "shaderDenormFlushToZeroFloat32", "shaderDenormFlushToZeroFloat64"]),
    (execution_mode::SIGNED_ZERO_INF_NAN_PRESERVE, "SignedZeroInfNanPreserve", ["shaderSignedZeroInfNanPreserveFloat16", "shaderSignedZeroInfNanPreserveFloat32", "shaderSignedZeroInfNanPreserveFloat64"]),
    (execution_mode::ROUNDING_MODE_RTE, "RoundingModeRTE", ["shaderRoundingModeRTEFloat16", "shaderRoundingModeRTEFloat32", "shaderRoundingModeRTEFloat64"]),
    (execution_mode::ROUNDING_MODE_RTZ, "RoundingModeRTZ", ["shaderRoundingModeRTZFloat16", "shaderRoundingModeRTZFloat32", "shaderRoundingModeRTZFloat64"]),
];

/// A capability, its type's opcode and description, and the structure and member that list the
/// stages which may use it.
#[rustfmt::skip]
const STAGE_LIMITED_TYPES: [(u32, u32, &str, &str, &str); 4] = [
    (capability::COOPERATIVE_MATRIX, op::TYPE_COOPERATIVE_MATRIX, "cooperative matrix", "VkPhysicalDeviceCooperativeMatrixPropertiesKHR", "cooperativeMatrixSupportedStages"),
    (capability::COOPERATIVE_MATRIX_NV, op::TYPE_COOPERATIVE_MATRIX_NV, "cooperative matrix", "VkPhysicalDeviceCooperativeMatrixPropertiesNV", "cooperativeMatrixSupportedStages"),
    (capability::COOPERATIVE_VECTOR, op::TYPE_VECTOR_ID, "cooperative vector", "VkPhysicalDeviceCooperativeVectorPropertiesNV", "cooperativeVectorSupportedStages"),
    (capability::TENSORS, op::TYPE_TENSOR, "tensor", "VkPhysicalDeviceTensorPropertiesARM", "shaderTensorSupportedStages"),
];

/// An execution mode and its first parameter, or 0.
type Mode = (u32, u32);

impl UsageFinder<'_> {
    fn check_entry_point(&mut self, entry_point: Instruction<'_>) -> Option<()> {
        let (module, function) = (self.module, entry_point.operand(1)?);
        let stage = STAGES.iter().find(|stage| Some(stage.model) == entry_point.operand(0))?;
        if let Some(feature) = stage.feature {
            self.need_feature(format!("{} stage", stage.name), feature);
        }
        // 10699
        if stage.model == execution_model::FRAGMENT && self.declares(capability::TILE_SHADING) {
            self.need_feature("tile shading in the fragment stage", "tileShadingFragmentStage");
        }

        let modes =
            module.with_opcode(op::EXECUTION_MODE).chain(module.with_opcode(op::EXECUTION_MODE_ID));
        let modes: Vec<Mode> = modes
            .filter(|mode| mode.operand(0) == Some(function))
            .filter_map(|mode| Some((mode.operand(1)?, mode.operand(2).unwrap_or(0))))
            .collect();
        for &mode in &modes {
            self.check_mode(mode, stage);
        }
        self.check_float_independence(&modes);

        let body = module.reachable_from(function);
        for &instruction in &body {
            self.check_in_stage(instruction, stage);
        }
        if modes.iter().any(|&(mode, _)| mode == execution_mode::OUTPUT_POINTS) {
            self.check_point_size(&body, stage);
        }
        // VUID-PrimitiveShadingRateKHR-PrimitiveShadingRateKHR-12275
        if stage.model == execution_model::MESH
            && module.writes_built_in(&body, built_in::PRIMITIVE_SHADING_RATE)
        {
            let feature = "primitiveFragmentShadingRateMeshShader";
            self.need_feature("shading rate in the mesh stage", feature);
        }
        Some(())
    }

    fn check_mode(&mut self, (mode, parameter): Mode, stage: &Stage) -> Option<()> {
        use Prerequisite::{Feature, PortabilityFeature, Property};
        let (name, prerequisite) = match mode {
            // 06434
            execution_mode::LOCAL_SIZE_ID => ("LocalSizeId", Feature("maintenance4")),
            // 06326, 06327
            execution_mode::ISOLINES => ("Isolines", PortabilityFeature("tessellationIsolines")),
            execution_mode::POINT_MODE => {
                ("PointMode", PortabilityFeature("tessellationPointMode"))
            }
            execution_mode::MAXIMALLY_RECONVERGES => {
                ("MaximallyReconvergesKHR", Feature("shaderMaximalReconvergence"))
            }
            // 06379
            execution_mode::SUBGROUP_UNIFORM_CONTROL_FLOW => {
                self.need_subgroups_in("SubgroupUniformControlFlowKHR", stage);
                ("SubgroupUniformControlFlowKHR", Feature("shaderSubgroupUniformControlFlow"))
            }
            // 06767 to 06773
            execution_mode::EARLY_AND_LATE_FRAGMENT_TESTS
            | execution_mode::STENCIL_REF_UNCHANGED_FRONT..=execution_mode::STENCIL_REF_LESS_BACK => {
                ("for early and late fragment tests", Feature("shaderEarlyAndLateFragmentTests"))
            }
            // 10153
            execution_mode::DERIVATIVE_GROUP_QUADS | execution_mode::DERIVATIVE_GROUP_LINEAR
                if matches!(stage.model, execution_model::TASK | execution_model::MESH) =>
            {
                let structure = "VkPhysicalDeviceComputeShaderDerivativesPropertiesKHR";
                let property = Property(structure, "meshAndTaskShaderDerivatives", 1);
                ("for derivatives in a mesh or task stage", property)
            }
            // 06293 to 06307
            _ => {
                let &(_, name, properties) = FLOAT_MODES.iter().find(|row| row.0 == mode)?;
                (name, Property(FLOAT_PROPERTIES, by_float_size(parameter, properties)?, 1))
            }
        };
        self.need(format!("execution mode {name}"), &[prerequisite]);
        Some(())
    }

    // 06289 to 06292
    fn check_float_independence(&mut self, modes: &[Mode]) {
        use execution_mode::{
            DENORM_FLUSH_TO_ZERO, DENORM_PRESERVE, ROUNDING_MODE_RTE, ROUNDING_MODE_RTZ,
        };
        for (kind, member, first, second) in [
            ("denormal", "denormBehaviorIndependence", DENORM_PRESERVE, DENORM_FLUSH_TO_ZERO),
            ("rounding", "roundingModeIndependence", ROUNDING_MODE_RTE, ROUNDING_MODE_RTZ),
        ] {
            let differ = |a, b| {
                let has_both = |x, y| modes.contains(&(x, a)) && modes.contains(&(y, b));
                has_both(first, second) || has_both(second, first)
            };
            // The first two values of `VkShaderFloatControlsIndependence`.
            let [only_32_bits, all] =
                [0, 1].map(|value| Prerequisite::Property(FLOAT_PROPERTIES, member, value));
            let description = || format!("{kind} mode that differs between sizes of float");
            if differ(16, 64) {
                self.need(description(), &[all]);
            } else if differ(32, 16) || differ(32, 64) {
                self.need(description(), &[all, only_32_bits]);
            }
        }
    }

    /// Checks an instruction that an entry point of `stage` can reach.
    fn check_in_stage(&mut self, instruction: Instruction<'_>, stage: &Stage) -> Option<()> {
        let module = self.module;
        for variable in module.variables_in(instruction) {
            self.check_resource(variable, stage);
        }
        if instruction.is_group_operation() {
            self.need_subgroups_in("group operation", stage);
        }
        // 06342
        if matches!(instruction.opcode, op::GROUP_QUAD_BROADCAST | op::GROUP_QUAD_SWAP)
            && !matches!(stage.model, execution_model::FRAGMENT | execution_model::GL_COMPUTE)
        {
            let property =
                Prerequisite::Property(SUBGROUP_PROPERTIES, "quadOperationsInAllStages", 1);
            self.need(format!("quad operation in the {} stage", stage.name), &[property]);
        }
        // 06322, 08985, 09901, 10091
        let result_type = module.types.get(&instruction.operand(0)?)?.opcode;
        let &(_, _, name, structure, member) =
            STAGE_LIMITED_TYPES.iter().find(|row| row.1 == result_type && self.declares(row.0))?;
        let property = Prerequisite::Property(structure, member, stage.flag);
        self.need(format!("{name} in the {} stage", stage.name), &[property]);
        Some(())
    }

    // 06343
    fn need_subgroups_in(&mut self, what: &str, stage: &Stage) {
        let property = Prerequisite::Property(SUBGROUP_PROPERTIES, "supportedStages", stage.flag);
        self.need(format!("{what} in the {} stage", stage.name), &[property]);
    }

    /// Checks a stage that emits points, which have a default size only with `maintenance5`.
    fn check_point_size(&mut self, body: &[Instruction<'_>], stage: &Stage) {
        const WHAT: &str = "output of points without a PointSize";
        match stage.model {
            _ if self.module.writes_built_in(body, built_in::POINT_SIZE) => {}
            // VUID-VkGraphicsPipelineCreateInfo-shaderTessellationAndGeometryPointSize-08776
            execution_model::GEOMETRY => {
                self.need_feature_with(
                    WHAT,
                    "maintenance5",
                    "shaderTessellationAndGeometryPointSize",
                );
            }
            // 09218
            _ => self.need_feature(WHAT, "maintenance5"),
        }
    }
}

impl Module<'_> {
    /// Returns whether any of the instructions accesses an output that is that built-in.
    fn writes_built_in(&self, instructions: &[Instruction<'_>], built_in: u32) -> bool {
        let is_it = |target, member| {
            self.decoration(target, member, decoration::BUILT_IN) == Some(built_in)
        };
        let is_accessed = |instruction: &Instruction<'_>, variable: Variable| {
            let (block, arrays) =
                (self.innermost(variable.ty), self.array_levels(variable.ty).count() - 1);
            // An access chain has an index for each array, and then the member's.
            let member = match instruction.opcode {
                op::ACCESS_CHAIN | op::IN_BOUNDS_ACCESS_CHAIN => instruction.operand(3 + arrays),
                _ => None,
            };
            is_it(variable.id, None)
                || match member {
                    Some(member) => {
                        self.constant(member).is_some_and(|index| is_it(block, Some(index)))
                    }
                    None => self.members(block).any(|(index, _)| is_it(block, Some(index))),
                }
        };
        instructions.iter().any(|instruction| {
            let mut variables = self.variables_in(*instruction);
            variables.any(|own| {
                own.storage_class == storage_class::OUTPUT && is_accessed(instruction, own)
            })
        })
    }
}
