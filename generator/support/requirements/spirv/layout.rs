// Determines which of Vulkan's layout rules a block follows, from its offsets and strides. The
// specification has the rules under "Offset and Stride Assignment".

/// A set of layout rules. Scalar layout is not among them: it is the fallback if a block breaks
/// them.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum LayoutRules {
    /// Base alignment, as in std430.
    Base,
    /// Base alignment, but a vector needs only that of its components.
    Relaxed,
    /// As `Relaxed`, but arrays, matrices and structures are aligned to 16, as in std140.
    Extended,
}

/// The layout of a type under one set of rules.
#[derive(Clone, Copy)]
struct Layout {
    alignment: u64,
    size: u64,
    /// Bit `n` is set if the type follows the rules when it starts `n` bytes after a multiple of
    /// 16. That matters because a vector must not straddle such a multiple.
    valid_starts: u16,
}

/// The layout of every structure that has an explicit one, under each set of rules.
struct Layouts<'a> {
    module: &'a Module<'a>,
    structures: BTreeMap<(u32, LayoutRules), Layout>,
}

impl LayoutRules {
    /// Returns the alignment of an array, matrix or structure whose contents have `alignment`.
    fn aggregate_alignment(self, alignment: u64) -> u64 {
        if self == Self::Extended {
            alignment.max(16)
        } else {
            alignment
        }
    }
}

impl Layout {
    /// Returns the layout of a vector, or with a `count` of 1 that of a scalar.
    fn vector(component_size: u64, count: u32) -> Self {
        let alignment = component_size * u64::from(count.min(4).next_power_of_two());
        Self { alignment, size: component_size * u64::from(count), valid_starts: u16::MAX }
    }

    /// Returns the layout of `count` of these, `stride` bytes apart.
    fn repeated(self, count: u32, stride: u32, rules: LayoutRules) -> Self {
        let (alignment, stride) = (rules.aggregate_alignment(self.alignment), u64::from(stride));
        let all_starts = if stride % alignment == 0 { u16::MAX } else { 0 };
        // The offsets modulo 16 repeat after 16 elements.
        let offsets = (0..u64::from(count.min(16))).map(|index| index * stride);
        Self {
            alignment,
            size: self.size.saturating_add(u64::from(count.saturating_sub(1)) * stride),
            valid_starts: offsets
                .fold(all_starts, |starts, offset| starts & self.starts_at(offset)),
        }
    }

    /// Returns `valid_starts` for an aggregate that contains this type at `offset`.
    fn starts_at(self, offset: u64) -> u16 {
        self.valid_starts.rotate_right((offset % 16) as u32)
    }

    /// Lets a vector start at any multiple of its component's size at which it does not straddle a
    /// 16-byte boundary.
    fn relaxed(self, component_size: u64) -> Self {
        let fits =
            |&start: &u64| start % component_size == 0 && (start == 0 || start + self.size <= 16);
        Self { valid_starts: (0..16).filter(fits).map(|start| 1 << start).sum(), ..self }
    }
}

impl<'a> Layouts<'a> {
    fn new(module: &'a Module<'a>) -> Self {
        let mut layouts = Self { module, structures: BTreeMap::new() };
        // A structure is declared after its members, so one pass is enough.
        for id in module.with_opcode(op::TYPE_STRUCT).filter_map(|structure| structure.operand(0)) {
            for rules in [LayoutRules::Base, LayoutRules::Relaxed, LayoutRules::Extended] {
                let layout = layouts.of_structure(id, rules);
                layouts.structures.extend(layout.map(|layout| ((id, rules), layout)));
            }
        }
        layouts
    }

    /// Returns whether `ty` is a structure with an explicit layout that breaks `rules`.
    fn breaks(&self, ty: u32, rules: LayoutRules) -> bool {
        self.structures.get(&(ty, rules)).is_some_and(|layout| layout.valid_starts & 1 == 0)
    }

    fn of_structure(&self, id: u32, rules: LayoutRules) -> Option<Layout> {
        let module = self.module;
        let with_offset = |(index, ty)| {
            Some((u64::from(module.decoration(id, Some(index), decoration::OFFSET)?), index, ty))
        };
        let mut members: Vec<_> = module.members(id).map(with_offset).collect::<Option<_>>()?;
        members.sort_unstable();

        let alignment = rules.aggregate_alignment(1);
        let (mut whole, mut next_free) = (Layout { alignment, size: 0, valid_starts: u16::MAX }, 0);
        for (offset, index, ty) in members {
            let mut member = self.of_member(id, index, ty, rules)?;
            let opcode = module.types.get(&ty)?.opcode;
            let mut offset_alignment = member.alignment;
            if opcode == op::TYPE_VECTOR && rules != LayoutRules::Base {
                offset_alignment = self.scalar_size(ty)?;
                member = member.relaxed(offset_alignment);
            }
            let is_valid = offset % offset_alignment == 0 && offset >= next_free;
            whole.valid_starts &= if is_valid { member.starts_at(offset) } else { 0 };
            whole.alignment = whole.alignment.max(member.alignment);
            whole.size = offset.saturating_add(member.size);
            // The padding after a matrix, an array or a structure must stay empty.
            next_free = match opcode {
                op::TYPE_MATRIX | op::TYPE_ARRAY | op::TYPE_RUNTIME_ARRAY | op::TYPE_STRUCT => {
                    whole.size.checked_next_multiple_of(member.alignment)?
                }
                _ => whole.size,
            };
        }
        Some(whole)
    }

    /// Returns the layout of a member. A matrix's stride and order are decorations of the member,
    /// not of its type.
    fn of_member(&self, structure: u32, index: u32, ty: u32, rules: LayoutRules) -> Option<Layout> {
        let module = self.module;
        let mut arrays: Vec<u32> = module.array_levels(ty).collect();
        let ty = arrays.pop()?;
        let declaration = module.types.get(&ty)?;
        let mut layout = match declaration.opcode {
            op::TYPE_STRUCT => *self.structures.get(&(ty, rules))?,
            op::TYPE_POINTER | op::TYPE_UNTYPED_POINTER => Layout::vector(8, 1),
            op::TYPE_INT | op::TYPE_FLOAT => Layout::vector(self.scalar_size(ty)?, 1),
            op::TYPE_VECTOR => Layout::vector(self.scalar_size(ty)?, declaration.operand(2)?),
            op::TYPE_MATRIX => {
                let rows = module.types.get(&declaration.operand(1)?)?.operand(2)?;
                let columns = declaration.operand(2)?;
                let is_row_major =
                    module.is_decorated(structure, Some(index), decoration::ROW_MAJOR);
                let (vectors, length) =
                    if is_row_major { (rows, columns) } else { (columns, rows) };
                let stride =
                    module.decoration(structure, Some(index), decoration::MATRIX_STRIDE)?;
                Layout::vector(self.scalar_size(ty)?, length).repeated(vectors, stride, rules)
            }
            _ => return None,
        };
        for &array in arrays.iter().rev() {
            let count = match module.types.get(&array)?.operand(2) {
                Some(length) => module.constant(length).unwrap_or(1),
                None => u32::MAX,
            };
            let stride = module.decoration(array, None, decoration::ARRAY_STRIDE)?;
            layout = layout.repeated(count, stride, rules);
        }
        Some(layout)
    }

    fn scalar_size(&self, ty: u32) -> Option<u64> {
        let bits = self.module.scalar(ty)?.bits;
        matches!(bits, 8 | 16 | 32 | 64).then_some(u64::from(bits / 8))
    }
}

impl UsageFinder<'_> {
    /// Checks the layout of a type in a storage class. `UNIFORM` means only uniform buffers here.
    fn check_layout(&mut self, layouts: &Layouts<'_>, class: u32, ty: u32) {
        let scalar = Prerequisite::Feature(match class {
            storage_class::WORKGROUP => "workgroupMemoryExplicitLayoutScalarBlockLayout",
            storage_class::UNIFORM
            | storage_class::STORAGE_BUFFER
            | storage_class::PHYSICAL_STORAGE_BUFFER
            | storage_class::SHADER_RECORD_BUFFER
            | storage_class::PUSH_CONSTANT => "scalarBlockLayout",
            _ => return,
        });
        if layouts.breaks(ty, LayoutRules::Relaxed) {
            return self.need("scalar block layout", &[scalar]);
        }
        if layouts.breaks(ty, LayoutRules::Base) {
            self.need("relaxed block layout", &[Prerequisite::RelaxedBlockLayout, scalar]);
        }
        if class == storage_class::UNIFORM && layouts.breaks(ty, LayoutRules::Extended) {
            let standard = Prerequisite::Feature("uniformBufferStandardLayout");
            self.need("std430 layout of a uniform buffer", &[standard, scalar]);
        }
    }
}
