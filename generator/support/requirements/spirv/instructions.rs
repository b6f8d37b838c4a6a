// The rules for single instructions, in whichever stage they run.

/// The kinds of memory that have their own features for atomic operations.
#[derive(Clone, Copy, Debug, PartialEq)]
enum AtomicMemory {
    Buffer,
    Shared,
    Image,
}

/// For a kind of memory and a size of float, the features to load, store and exchange; to add;
/// and to take the minimum or maximum.
#[rustfmt::skip]
const FLOAT_ATOMICS: [(AtomicMemory, u32, [&str; 3]); 7] = [
    (AtomicMemory::Buffer, 16, ["shaderBufferFloat16Atomics", "shaderBufferFloat16AtomicAdd", "shaderBufferFloat16AtomicMinMax"]),
    (AtomicMemory::Buffer, 32, ["shaderBufferFloat32Atomics", "shaderBufferFloat32AtomicAdd", "shaderBufferFloat32AtomicMinMax"]),
    (AtomicMemory::Buffer, 64, ["shaderBufferFloat64Atomics", "shaderBufferFloat64AtomicAdd", "shaderBufferFloat64AtomicMinMax"]),
    (AtomicMemory::Shared, 16, ["shaderSharedFloat16Atomics", "shaderSharedFloat16AtomicAdd", "shaderSharedFloat16AtomicMinMax"]),
    (AtomicMemory::Shared, 32, ["shaderSharedFloat32Atomics", "shaderSharedFloat32AtomicAdd", "shaderSharedFloat32AtomicMinMax"]),
    (AtomicMemory::Shared, 64, ["shaderSharedFloat64Atomics", "shaderSharedFloat64AtomicAdd", "shaderSharedFloat64AtomicMinMax"]),
    (AtomicMemory::Image, 32, ["shaderImageFloat32Atomics", "shaderImageFloat32AtomicAdd", "shaderImageFloat32AtomicMinMax"]),
];

impl Instruction<'_> {
    fn is_group_operation(&self) -> bool {
        matches!(
            self.opcode,
            op::GROUP_ELECT
                ..=op::GROUP_QUAD_SWAP
                    | op::GROUP_ROTATE
                    | op::GROUP_QUAD_ALL
                    | op::GROUP_QUAD_ANY
                    | op::GROUP_PARTITION
        )
    }

    /// Returns the mask of image operands, for an image instruction other than a gather.
    fn image_operands(&self) -> Option<u32> {
        // The sparse instructions repeat the others in the same order.
        let opcode = match self.opcode {
            sparse @ op::IMAGE_SPARSE_SAMPLE_IMPLICIT_LOD..=op::IMAGE_SPARSE_FETCH => {
                sparse - op::IMAGE_SPARSE_SAMPLE_IMPLICIT_LOD + op::IMAGE_SAMPLE_IMPLICIT_LOD
            }
            other => other,
        };
        self.operand(match opcode {
            op::IMAGE_WRITE => 3,
            op::IMAGE_SAMPLE_DREF_IMPLICIT_LOD
            | op::IMAGE_SAMPLE_DREF_EXPLICIT_LOD
            | op::IMAGE_SAMPLE_PROJ_DREF_IMPLICIT_LOD
            | op::IMAGE_SAMPLE_PROJ_DREF_EXPLICIT_LOD => 5,
            op::IMAGE_SAMPLE_IMPLICIT_LOD..=op::IMAGE_FETCH
            | op::IMAGE_READ
            | op::IMAGE_SPARSE_READ => 4,
            _ => return None,
        })
    }
}

impl UsageFinder<'_> {
    fn check_instruction(&mut self, instruction: Instruction<'_>) -> Option<()> {
        let module = self.module;
        let constant = |index| module.constant(instruction.operand(index)?);
        match instruction.opcode {
            op::ATOMIC_LOAD..=op::ATOMIC_XOR
            | op::ATOMIC_F_MIN
            | op::ATOMIC_F_MAX
            | op::ATOMIC_F_ADD => self.check_atomic(instruction)?,
            op::CONTROL_BARRIER => self.check_memory_scope(constant(1)?),
            op::MEMORY_BARRIER => self.check_memory_scope(constant(0)?),
            // 06267, 06268
            op::READ_CLOCK if constant(2)? == scope::DEVICE => {
                self.need_feature("clock of Device scope", "shaderDeviceClock");
            }
            op::READ_CLOCK => self.need_feature("clock of Subgroup scope", "shaderSubgroupClock"),
            // 10773
            op::EXT_INST_WITH_FORWARD_REFS => self.need_feature(
                "instruction OpExtInstWithForwardRefsKHR",
                "shaderRelaxedExtendedInstruction",
            ),
            // 10977, 10978, 10979
            op::FMA => {
                let bits = module.scalar(instruction.operand(0)?)?.bits;
                let features = ["shaderFmaFloat16", "shaderFmaFloat32", "shaderFmaFloat64"];
                self.need_feature(format!("{bits}-bit OpFmaKHR"), by_float_size(bits, features)?);
            }
            // 10824
            op::BIT_FIELD_INSERT..=op::BIT_COUNT => {
                let bits = module.scalar(module.type_of(instruction.operand(2)?)?)?.bits;
                if bits != 32 {
                    self.need_feature(
                        format!("bit operation on {bits}-bit integers"),
                        "maintenance9",
                    );
                }
            }
            // 10164
            op::TYPE_COOPERATIVE_MATRIX if constant(2)? == scope::WORKGROUP => self.need_feature(
                "cooperative matrix of Workgroup scope",
                "cooperativeMatrixWorkgroupScope",
            ),
            op::ACCESS_CHAIN | op::IN_BOUNDS_ACCESS_CHAIN => self.check_indexing(instruction)?,
            // 10706
            op::IMAGE_TEXEL_POINTER if self.is_tile_attachment(instruction.operand(2)?) => {
                self.need_feature("atomic operation on a tile attachment", "tileShadingAtomicOps");
            }
            // 10712
            op::IMAGE_SAMPLE_WEIGHTED..=op::IMAGE_BLOCK_MATCH_SAD
            | op::IMAGE_BLOCK_MATCH_WINDOW_SSD..=op::IMAGE_BLOCK_MATCH_GATHER_SAD
                if instruction.operands.iter().any(|&id| self.is_tile_attachment(id)) =>
            {
                let description = "image processing of a tile attachment";
                self.need_feature(description, "tileShadingImageProcessing");
            }
            _ if instruction.is_group_operation() => self.check_group_operation(instruction)?,
            // 10213
            _ if instruction.image_operands()? & image_operands::OFFSET != 0 => {
                self.need_feature("image operand Offset outside a gather", "maintenance8");
            }
            _ => {}
        }
        Some(())
    }

    fn is_tile_attachment(&self, id: u32) -> bool {
        let variable = self.module.source_variable(id);
        variable.is_some_and(|variable| variable.storage_class == storage_class::TILE_ATTACHMENT)
    }

    // 06265, 06266
    fn check_memory_scope(&mut self, scope: u32) {
        match scope {
            scope::DEVICE => self.need_feature_with(
                "memory scope Device",
                "vulkanMemoryModelDeviceScope",
                "vulkanMemoryModel",
            ),
            scope::QUEUE_FAMILY => {
                self.need_feature("memory scope QueueFamily", "vulkanMemoryModel")
            }
            _ => {}
        }
    }

    // 06278, 06279, 06284 to 06288, 06335 to 06339, 09581
    fn check_atomic(&mut self, instruction: Instruction<'_>) -> Option<()> {
        let module = self.module;
        let (ty, pointer, scope) = match (instruction.opcode, instruction.operands) {
            (op::ATOMIC_STORE, &[pointer, scope, _, value]) => {
                (module.type_of(value)?, pointer, scope)
            }
            (_, &[ty, _, pointer, scope, ..]) => (ty, pointer, scope),
            _ => return None,
        };
        self.check_memory_scope(module.constant(scope)?);

        let (memory, memory_name) = match module.storage_class_of(pointer)? {
            storage_class::WORKGROUP | storage_class::TASK_PAYLOAD_WORKGROUP => {
                (AtomicMemory::Shared, "shared memory")
            }
            storage_class::IMAGE => (AtomicMemory::Image, "an image"),
            _ => (AtomicMemory::Buffer, "a buffer"),
        };
        let Scalar { is_float, bits } = module.scalar(ty)?;
        let feature = match (is_float, bits, memory) {
            (false, 64, AtomicMemory::Buffer) => "shaderBufferInt64Atomics",
            (false, 64, AtomicMemory::Shared) => "shaderSharedInt64Atomics",
            (false, 64, AtomicMemory::Image) => "shaderImageInt64Atomics",
            (false, ..) => return None,
            _ if module.type_operands(ty, op::TYPE_VECTOR).is_some() => {
                "shaderFloat16VectorAtomics"
            }
            _ => {
                let row = FLOAT_ATOMICS.iter().find(|row| (row.0, row.1) == (memory, bits));
                let [plain, add, min_max] = row?.2;
                match instruction.opcode {
                    op::ATOMIC_F_ADD => add,
                    op::ATOMIC_F_MIN | op::ATOMIC_F_MAX => min_max,
                    _ => plain,
                }
            }
        };
        let kind = if is_float { "float" } else { "integer" };
        self.need_feature(format!("{bits}-bit {kind} atomic operation on {memory_name}"), feature);
        Some(())
    }

    fn check_group_operation(&mut self, instruction: Instruction<'_>) -> Option<()> {
        let module = self.module;
        match instruction.opcode {
            // 06276, 06277
            op::GROUP_BROADCAST | op::GROUP_QUAD_BROADCAST
                if module.is_dynamic(instruction.operand(4)?) =>
            {
                self.need_feature("broadcast from a dynamic id", "subgroupBroadcastDynamicId");
            }
            // 09566
            op::GROUP_ROTATE if instruction.operand(5).is_some() => {
                self.need_feature("clustered rotation", "shaderSubgroupRotateClustered");
            }
            _ => {}
        }
        // 06275
        let ty = match instruction.opcode {
            op::GROUP_ALL_EQUAL => module.type_of(instruction.operand(3)?)?,
            op::GROUP_PARTITION => module.type_of(instruction.operand(2)?)?,
            _ => instruction.operand(0)?,
        };
        let Scalar { is_float, bits } = module.scalar(ty)?;
        if bits < 32 || (bits == 64 && !is_float) {
            let description = format!("group operation on a {bits}-bit type");
            self.need_feature(description, "shaderSubgroupExtendedTypes");
        }
        Some(())
    }
}

/// Picks the name for floats of 16, 32 or 64 bits.
fn by_float_size(bits: u32, names: [&'static str; 3]) -> Option<&'static str> {
    [16, 32, 64].into_iter().zip(names).find(|&(size, _)| size == bits).map(|(_, name)| name)
}
