/// The instructions of a module, indexed for the rules that look at them.
///
/// The module is not validated. So every lookup may fail, and a rule then finds nothing.
#[derive(Default)]
struct Module<'a> {
    /// Every instruction, in order.
    instructions: Vec<Instruction<'a>>,
    /// The instruction that declares each type, by id. Its first operand is that id.
    types: BTreeMap<u32, Instruction<'a>>,
    /// The instruction that defines each value, by id. Its first operands are the type and that id.
    values: BTreeMap<u32, Instruction<'a>>,
    /// The parameters of each decoration, by target, member and kind.
    decorations: BTreeMap<(u32, Option<u32>, u32), &'a [u32]>,
    /// The instructions of each function, by id.
    functions: BTreeMap<u32, Vec<Instruction<'a>>>,
    current_function: Option<u32>,
}

/// The type of a number, or of each component of a vector.
#[derive(Clone, Copy)]
struct Scalar {
    is_float: bool,
    bits: u32,
}

/// A variable, with the type that it holds.
#[derive(Clone, Copy)]
struct Variable {
    id: u32,
    storage_class: u32,
    ty: u32,
}

/// The most nested arrays or access chains to follow, so that a cycle in a malformed module ends.
const MAX_NESTING: usize = 64;

impl<'a> Module<'a> {
    fn add(&mut self, instruction: Instruction<'a>) {
        self.instructions.push(instruction);
        match (instruction.opcode, instruction.operands) {
            (op::DECORATE, &[target, kind, ref parameters @ ..]) => {
                self.decorations.insert((target, None, kind), parameters);
            }
            (op::MEMBER_DECORATE, &[target, member, kind, ref parameters @ ..]) => {
                self.decorations.insert((target, Some(member), kind), parameters);
            }
            (op::FUNCTION, &[_, id, ..]) => self.current_function = Some(id),
            (op::FUNCTION_END, _) => self.current_function = None,
            (
                op::TYPE_VOID..=op::TYPE_FUNCTION
                | op::TYPE_UNTYPED_POINTER
                | op::TYPE_TENSOR
                | op::TYPE_COOPERATIVE_MATRIX
                | op::TYPE_COOPERATIVE_MATRIX_NV
                | op::TYPE_VECTOR_ID
                | op::TYPE_ACCELERATION_STRUCTURE,
                &[id, ..],
            ) => {
                self.types.insert(id, instruction);
            }
            // Names and decorations come before all types. After that, an instruction starts with a
            // type only if it has a result. This avoids a list of opcodes, which would go out of
            // date.
            (_, &[ty, id, ..]) if self.types.contains_key(&ty) => {
                self.values.insert(id, instruction);
            }
            _ => {}
        }
        if let Some(function) = self.current_function {
            self.functions.entry(function).or_default().push(instruction);
        }
    }

    fn with_opcode(&self, opcode: u32) -> impl Iterator<Item = Instruction<'a>> + '_ {
        self.instructions.iter().copied().filter(move |instruction| instruction.opcode == opcode)
    }

    /// Returns the instructions of a function, and of all that it calls.
    fn reachable_from(&self, function: u32) -> Vec<Instruction<'a>> {
        let (mut pending, mut seen, mut found) = (vec![function], BTreeSet::new(), Vec::new());
        while let Some(function) = pending.pop() {
            if let Some(body) = self.functions.get(&function).filter(|_| seen.insert(function)) {
                let calls = body.iter().filter(|call| call.opcode == op::FUNCTION_CALL);
                pending.extend(calls.filter_map(|call| call.operand(2)));
                found.extend(body);
            }
        }
        found
    }

    fn is_decorated(&self, target: u32, member: Option<u32>, kind: u32) -> bool {
        self.decorations.contains_key(&(target, member, kind))
    }

    /// Returns the first parameter of a decoration.
    fn decoration(&self, target: u32, member: Option<u32>, kind: u32) -> Option<u32> {
        self.decorations.get(&(target, member, kind))?.first().copied()
    }

    /// Returns the operands after the id of a type, if the type has that opcode.
    fn type_operands(&self, ty: u32, opcode: u32) -> Option<&'a [u32]> {
        self.types.get(&ty).filter(|ty| ty.opcode == opcode)?.operands.get(1..)
    }

    /// Returns the index and the type of each member, or nothing if `ty` is not a structure.
    fn members(&self, ty: u32) -> impl Iterator<Item = (u32, u32)> + use<'a> {
        (0..).zip(self.type_operands(ty, op::TYPE_STRUCT).unwrap_or(&[]).iter().copied())
    }

    /// Returns `ty`, then its element type if it is an array, and so on.
    fn array_levels(&self, ty: u32) -> impl Iterator<Item = u32> + use<'_, 'a> {
        let element = |ty: &u32| {
            let array = self.types.get(ty)?;
            array
                .operand(1)
                .filter(|_| matches!(array.opcode, op::TYPE_ARRAY | op::TYPE_RUNTIME_ARRAY))
        };
        core::iter::successors(Some(ty), element).take(MAX_NESTING)
    }

    /// Returns `ty` without the arrays around it.
    fn innermost(&self, ty: u32) -> u32 {
        self.array_levels(ty).last().unwrap_or(ty)
    }

    /// Returns the scalar that a number, a vector or a matrix is made of.
    fn scalar(&self, ty: u32) -> Option<Scalar> {
        let inside = |ty, opcode| self.type_operands(ty, opcode)?.first().copied();
        let ty = inside(ty, op::TYPE_MATRIX).unwrap_or(ty);
        let ty = inside(ty, op::TYPE_VECTOR).or(inside(ty, op::TYPE_VECTOR_ID)).unwrap_or(ty);
        let float = inside(ty, op::TYPE_FLOAT);
        Some(Scalar { is_float: float.is_some(), bits: float.or(inside(ty, op::TYPE_INT))? })
    }

    fn type_of(&self, value: u32) -> Option<u32> {
        self.values.get(&value)?.operand(0)
    }

    /// Returns the storage class that a pointer value points into.
    fn storage_class_of(&self, pointer: u32) -> Option<u32> {
        self.types.get(&self.type_of(pointer)?)?.operand(1)
    }

    /// Returns the low word of an integer constant, or the default of a specialization constant.
    fn constant(&self, id: u32) -> Option<u32> {
        let value = self.values.get(&id)?;
        value.operand(2).filter(|_| matches!(value.opcode, op::CONSTANT | op::SPEC_CONSTANT))
    }

    /// Returns whether a value is computed when the shader runs.
    fn is_dynamic(&self, id: u32) -> bool {
        let constants = op::CONSTANT_TRUE..=op::SPEC_CONSTANT_OP;
        self.values.get(&id).is_some_and(|value| !constants.contains(&value.opcode))
    }

    fn variable(&self, id: u32) -> Option<Variable> {
        let value = self.values.get(&id)?;
        let ty = match value.opcode {
            op::VARIABLE => *self.type_operands(value.operand(0)?, op::TYPE_POINTER)?.get(1)?,
            op::UNTYPED_VARIABLE => value.operand(3)?,
            _ => return None,
        };
        Some(Variable { id, storage_class: value.operand(2)?, ty })
    }

    /// Returns the variable that a pointer or an image comes from.
    fn source_variable(&self, id: u32) -> Option<Variable> {
        let source = |id: &u32| {
            let value = self.values.get(id)?;
            match value.opcode {
                op::LOAD | op::COPY_OBJECT | op::SAMPLED_IMAGE => value.operand(2),
                op::ACCESS_CHAIN..=op::PTR_ACCESS_CHAIN => value.operand(2),
                _ => None,
            }
        };
        core::iter::successors(Some(id), source).take(MAX_NESTING).find_map(|id| self.variable(id))
    }

    /// Returns the variables that an instruction names.
    fn variables_in(
        &self,
        instruction: Instruction<'a>,
    ) -> impl Iterator<Item = Variable> + use<'_, 'a> {
        // Other operands may be literals, which can equal a variable's id by chance.
        let pointers = match instruction.opcode {
            op::STORE | op::COPY_MEMORY | op::COPY_MEMORY_SIZED => instruction.operands.get(..2),
            op::ATOMIC_STORE => instruction.operands.get(..1),
            op::IMAGE_TEXEL_POINTER
            | op::LOAD
            | op::ACCESS_CHAIN..=op::ARRAY_LENGTH
            | op::COPY_OBJECT
            | op::ATOMIC_LOAD..=op::ATOMIC_XOR => instruction.operands.get(2..3),
            op::UNTYPED_ACCESS_CHAIN | op::UNTYPED_IN_BOUNDS_ACCESS_CHAIN => {
                instruction.operands.get(3..4)
            }
            op::FUNCTION_CALL | op::SELECT | op::PHI => instruction.operands.get(2..),
            _ => None,
        };
        pointers.into_iter().flatten().filter_map(|&id| self.variable(id))
    }
}
