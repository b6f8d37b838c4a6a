// The rules for variables, and for the descriptors behind them.

/// The kind of descriptor that a variable, or each element of it, is bound to.
#[derive(Clone, Copy, PartialEq)]
enum Descriptor {
    UniformBuffer,
    StorageBuffer,
    /// Also a sampler, or a combined image and sampler.
    SampledImage,
    StorageImage,
    UniformTexelBuffer,
    StorageTexelBuffer,
    InputAttachment,
    Tensor,
    AccelerationStructure,
}

impl Module<'_> {
    fn descriptor(&self, variable: Variable) -> Option<Descriptor> {
        let ty = self.innermost(variable.ty);
        match variable.storage_class {
            storage_class::STORAGE_BUFFER => Some(Descriptor::StorageBuffer),
            storage_class::UNIFORM if self.is_decorated(ty, None, decoration::BUFFER_BLOCK) => {
                Some(Descriptor::StorageBuffer)
            }
            storage_class::UNIFORM => Some(Descriptor::UniformBuffer),
            storage_class::UNIFORM_CONSTANT => self.descriptor_of_opaque_type(ty),
            _ => None,
        }
    }

    fn descriptor_of_opaque_type(&self, ty: u32) -> Option<Descriptor> {
        /// The operand `Sampled` of an image that is used without a sampler.
        const STORAGE: u32 = 2;
        let image = self.type_operands(ty, op::TYPE_SAMPLED_IMAGE).and_then(<[u32]>::first);
        let ty = self.types.get(image.unwrap_or(&ty))?;
        Some(match (ty.opcode, ty.operands) {
            (op::TYPE_IMAGE, &[_, _, dimension, _, _, _, sampled, ..]) => {
                match (dimension, sampled) {
                    (dim::SUBPASS_DATA, _) => Descriptor::InputAttachment,
                    (dim::BUFFER, STORAGE) => Descriptor::StorageTexelBuffer,
                    (dim::BUFFER, _) => Descriptor::UniformTexelBuffer,
                    (_, STORAGE) => Descriptor::StorageImage,
                    _ => Descriptor::SampledImage,
                }
            }
            (op::TYPE_SAMPLER, _) => Descriptor::SampledImage,
            (op::TYPE_TENSOR, _) => Descriptor::Tensor,
            (op::TYPE_ACCELERATION_STRUCTURE, _) => Descriptor::AccelerationStructure,
            _ => return None,
        })
    }

    /// Returns whether a variable, or else every member of its block, has a decoration.
    fn is_wholly_decorated(&self, variable: Variable, kind: u32) -> bool {
        let block = self.innermost(variable.ty);
        let mut members = self.members(block).peekable();
        self.is_decorated(variable.id, None, kind)
            || (members.peek().is_some()
                && members.all(|(index, _)| self.is_decorated(block, Some(index), kind)))
    }
}

impl UsageFinder<'_> {
    /// Checks a variable that an entry point of `stage` uses.
    fn check_resource(&mut self, variable: Variable, stage: &Stage) -> Option<()> {
        let module = self.module;
        match module.descriptor(variable)? {
            Descriptor::StorageBuffer | Descriptor::Tensor => self.check_stores(variable, stage),
            Descriptor::StorageImage | Descriptor::StorageTexelBuffer => {
                self.check_stores(variable, stage);
                self.check_unknown_format(variable)?;
            }
            // 09558
            Descriptor::InputAttachment
                if !module.is_decorated(variable.id, None, decoration::INPUT_ATTACHMENT_INDEX) =>
            {
                self.need_feature("input attachment without an index", "dynamicRenderingLocalRead");
            }
            // Without the feature there is nothing to bind. `VK_NV_ray_tracing` has no such
            // feature.
            Descriptor::AccelerationStructure if !self.declares(capability::RAY_TRACING_NV) => {
                self.need_feature("acceleration structure", "accelerationStructure");
            }
            _ => {}
        }
        Some(())
    }

    // 06340, 06341
    fn check_stores(&mut self, variable: Variable, stage: &Stage) {
        let feature = match stage.model {
            execution_model::VERTEX..=execution_model::GEOMETRY => "vertexPipelineStoresAndAtomics",
            execution_model::FRAGMENT => "fragmentStoresAndAtomics",
            _ => return,
        };
        if !self.module.is_wholly_decorated(variable, decoration::NON_WRITABLE) {
            self.need_feature(format!("writable storage in the {} stage", stage.name), feature);
        }
    }

    // 06269, 06270, 07952 to 07957
    fn check_unknown_format(&mut self, variable: Variable) -> Option<()> {
        const UNKNOWN: u32 = 0;
        let module = self.module;
        let format =
            *module.type_operands(module.innermost(variable.ty), op::TYPE_IMAGE)?.get(6)?;
        for (access, decoration, capability) in [
            ("readable", decoration::NON_READABLE, capability::STORAGE_IMAGE_READ_WITHOUT_FORMAT),
            ("writable", decoration::NON_WRITABLE, capability::STORAGE_IMAGE_WRITE_WITHOUT_FORMAT),
        ] {
            if format == UNKNOWN
                && !module.is_decorated(variable.id, None, decoration)
                && !self.declares(capability)
            {
                let description = format!("{access} storage image without a format");
                self.need(description, &[Prerequisite::Capability(capability)]);
            }
        }
        Some(())
    }

    /// Checks for a dynamic index into an array of descriptors, for which compilers do not declare
    /// the capability.
    fn check_indexing(&mut self, access_chain: Instruction<'_>) -> Option<()> {
        let module = self.module;
        let variable = module.variable(access_chain.operand(2)?)?;
        if module.innermost(variable.ty) == variable.ty
            || !module.is_dynamic(access_chain.operand(3)?)
        {
            return None;
        }
        let feature = match module.descriptor(variable)? {
            Descriptor::UniformBuffer => "shaderUniformBufferArrayDynamicIndexing",
            Descriptor::StorageBuffer => "shaderStorageBufferArrayDynamicIndexing",
            Descriptor::SampledImage => "shaderSampledImageArrayDynamicIndexing",
            Descriptor::StorageImage => "shaderStorageImageArrayDynamicIndexing",
            Descriptor::UniformTexelBuffer => "shaderUniformTexelBufferArrayDynamicIndexing",
            Descriptor::StorageTexelBuffer => "shaderStorageTexelBufferArrayDynamicIndexing",
            Descriptor::InputAttachment => "shaderInputAttachmentArrayDynamicIndexing",
            Descriptor::Tensor => "shaderStorageTensorArrayDynamicIndexing",
            Descriptor::AccelerationStructure => return None,
        };
        self.need_feature("dynamic index into an array of descriptors", feature);
        Some(())
    }

    /// Checks what each variable and each buffer address holds, whether or not it is used.
    fn check_memory(&mut self) {
        let module = self.module;
        let (layouts, small_scalars) = (Layouts::new(module), SmallScalars::new(module));
        let mut contents = BTreeSet::new();
        for variable in module.values.keys().filter_map(|&id| module.variable(id)) {
            let class = match module.descriptor(variable) {
                Some(Descriptor::StorageBuffer) => storage_class::STORAGE_BUFFER,
                _ => variable.storage_class,
            };
            contents.insert((class, module.innermost(variable.ty)));
            // 06372
            let declaration = module.values[&variable.id];
            let initializer =
                declaration.operand(if declaration.opcode == op::VARIABLE { 3 } else { 4 });
            if class == storage_class::WORKGROUP && initializer.is_some() {
                let feature = "shaderZeroInitializeWorkgroupMemory";
                self.need_feature("initializer of shared memory", feature);
            }
        }
        for pointer in module.with_opcode(op::TYPE_POINTER) {
            if let [_, class @ storage_class::PHYSICAL_STORAGE_BUFFER, ty] = *pointer.operands {
                contents.insert((class, module.innermost(ty)));
            }
        }
        for (class, ty) in contents {
            let is_block = module.is_decorated(ty, None, decoration::BLOCK);
            if class == storage_class::WORKGROUP && !is_block {
                continue;
            }
            self.check_layout(&layouts, class, ty);
            // With untyped pointers, what matters is how the memory is accessed.
            if !self.declares(capability::UNTYPED_POINTERS) {
                self.check_small_scalars(&small_scalars, class, ty);
            }
            // 11806
            let is_unsized =
                |(_, member)| module.type_operands(member, op::TYPE_RUNTIME_ARRAY).is_some();
            if class == storage_class::UNIFORM && module.members(ty).any(is_unsized) {
                let feature = "shaderUniformBufferUnsizedArray";
                self.need_feature("unsized array in a uniform buffer", feature);
            }
        }
    }

    // 06328 to 06333, 10756, 10757, 11161, 11162
    fn check_small_scalars(&mut self, small: &SmallScalars, class: u32, ty: u32) {
        let (memory, for_8_bits, for_16_bits) = match class {
            storage_class::STORAGE_BUFFER
            | storage_class::SHADER_RECORD_BUFFER
            | storage_class::PHYSICAL_STORAGE_BUFFER => {
                ("a storage buffer", Some("storageBuffer8BitAccess"), "storageBuffer16BitAccess")
            }
            storage_class::UNIFORM => (
                "a uniform buffer",
                Some("uniformAndStorageBuffer8BitAccess"),
                "uniformAndStorageBuffer16BitAccess",
            ),
            storage_class::PUSH_CONSTANT => {
                ("push constants", Some("storagePushConstant8"), "storagePushConstant16")
            }
            storage_class::WORKGROUP => (
                "a block of shared memory",
                Some("workgroupMemoryExplicitLayout8BitAccess"),
                "workgroupMemoryExplicitLayout16BitAccess",
            ),
            storage_class::INPUT | storage_class::OUTPUT => {
                ("an input or output", None, "storageInputOutput16")
            }
            _ => return,
        };
        if let Some(feature) = for_8_bits.filter(|_| small.0.contains(&(ty, 8))) {
            self.need_feature(format!("8-bit type in {memory}"), feature);
        }
        if small.0.contains(&(ty, 16)) {
            let features = [for_16_bits].into_iter().chain(for_8_bits);
            let any_of: Vec<_> = features.map(Prerequisite::Feature).collect();
            self.need(format!("16-bit type in {memory}"), &any_of);
        }
    }
}

/// Each type, other than an array, that contains scalars of 8 or of 16 bits, with that size.
struct SmallScalars(BTreeSet<(u32, u32)>);

impl SmallScalars {
    fn new(module: &Module<'_>) -> Self {
        let scalars = module.types.keys().filter_map(|&ty| Some((ty, module.scalar(ty)?.bits)));
        let mut found: BTreeSet<_> = scalars.filter(|&(_, bits)| bits < 32).collect();
        // A structure is declared after its members, so one pass is enough.
        for id in module.with_opcode(op::TYPE_STRUCT).filter_map(|structure| structure.operand(0)) {
            for bits in [8, 16] {
                if module.members(id).any(|(_, ty)| found.contains(&(module.innermost(ty), bits))) {
                    found.insert((id, bits));
                }
            }
        }
        Self(found)
    }
}
