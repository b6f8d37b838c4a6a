// Reads and builds Vulkan structures from their tables, without naming their Rust types.

/// The first two members of a structure with an `sType`.
#[repr(C)]
struct Header {
    structure_type: i32,
    next: *mut c_void,
}

const FEATURES_2: i32 = 1_000_059_000;
const PROPERTIES_2: i32 = 1_000_059_001;

fn header_size(structure_type: Option<i32>) -> usize {
    structure_type.map_or(0, |_| size_of::<Header>())
}

/// The memory of one structure, zeroed at first. It stays in place when this value moves.
struct RawStructure(Vec<u64>);

impl RawStructure {
    /// Allocates a structure of `size` bytes, which include the header.
    fn new(structure_type: Option<i32>, size: usize) -> Self {
        let mut memory = Self(vec![0; size.max(size_of::<Header>()).div_ceil(8)]);
        // SAFETY: the memory is aligned to 8 and has room for a header, which starts with `sType`.
        unsafe { memory.start().cast::<i32>().write(structure_type.unwrap_or(0)) };
        memory
    }

    fn start(&mut self) -> *mut u8 {
        self.0.as_mut_ptr().cast()
    }

    /// Chains `structures` in their order, followed by `rest`, and returns the first.
    fn chain(structures: &mut [Self], rest: *mut c_void) -> *mut c_void {
        structures.iter_mut().rev().fold(rest, |next, structure| {
            // SAFETY: `new` made the memory large enough and aligned for a header.
            unsafe { (*structure.start().cast::<Header>()).next = next };
            structure.start().cast()
        })
    }
}

impl FeatureTable {
    fn offset(&self, index: usize) -> usize {
        header_size(self.structure_type) + index * size_of::<u32>()
    }

    /// Returns the features that are set.
    ///
    /// # Safety
    ///
    /// `start` must point to the structure that this table describes.
    unsafe fn read(&self, start: *const u8) -> Vec<&'static str> {
        // SAFETY: `start` points to this table's structure, which has a `VkBool32` at each offset.
        let is_set = |index| unsafe { start.add(self.offset(index)).cast::<u32>().read() } != 0;
        (0..self.features.len()).filter(|&at| is_set(at)).map(|at| self.features[at]).collect()
    }

    fn build(&self, is_set: &dyn Fn(&str) -> bool) -> RawStructure {
        let mut memory = RawStructure::new(self.structure_type, self.offset(self.features.len()));
        for (index, name) in self.features.iter().enumerate() {
            let value = u32::from(is_set(name));
            // SAFETY: the memory has room for every member, and each offset is aligned to 4.
            unsafe { memory.start().add(self.offset(index)).cast::<u32>().write(value) };
        }
        memory
    }
}

/// A limit, with its offset in the structure whose `members` returned it.
#[derive(Clone, Copy, PartialEq)]
struct Member {
    /// The innermost structure that has it.
    table: &'static LimitTable,
    name: &'static str,
    element: Element,
    count: usize,
    comparison: Option<Comparison>,
    offset: usize,
}

impl LimitTable {
    /// Returns every limit, including those of nested structures, and the structure's size.
    ///
    /// They are laid out here by C's rules, because sizes and alignments depend on the target.
    fn members(&'static self) -> (Vec<Member>, usize) {
        let (mut members, mut end) = (Vec::new(), header_size(self.structure_type));
        for &Limit(name, element, count, comparison) in self.limits {
            let (size, alignment) = element.size_and_alignment();
            let offset = end.next_multiple_of(alignment);
            if let Element::Structure(inner) = element {
                let moved = |member: Member| Member { offset: offset + member.offset, ..member };
                members.extend(Self::named(inner).members().0.into_iter().map(moved));
            } else {
                members.push(Member { table: self, name, element, count, comparison, offset });
            }
            end = offset + size * count;
        }
        (members, end.next_multiple_of(self.alignment()))
    }

    fn alignment(&self) -> usize {
        let of_header = self.structure_type.map_or(1, |_| align_of::<Header>());
        self.limits.iter().map(|limit| limit.1.size_and_alignment().1).fold(of_header, usize::max)
    }

    fn member(&'static self, name: &str) -> Option<Member> {
        self.members().0.into_iter().find(|member| member.name == name)
    }
}

impl Element {
    fn size_and_alignment(self) -> (usize, usize) {
        match self {
            Self::Char | Self::U8 => (1, 1),
            Self::U16 => (2, 2),
            Self::Bool | Self::I32 | Self::U32 | Self::F32 | Self::Version => (4, 4),
            Self::I64 | Self::U64 => (8, align_of::<u64>()),
            Self::Usize | Self::Pointer => (size_of::<usize>(), align_of::<usize>()),
            Self::Structure(name) => {
                let table = LimitTable::named(name);
                (table.members().1, table.alignment())
            }
        }
    }

    /// Reads one value.
    ///
    /// # Safety
    ///
    /// `at` must point to a value of this type.
    unsafe fn read(self, at: *const u8) -> Value {
        // SAFETY: `at` points to a value of this type, and each arm reads that type.
        unsafe {
            match self {
                Self::Bool => Value::Bool(at.cast::<u32>().read() != 0),
                Self::Char | Self::U8 => Value::Integer(at.read().into()),
                Self::U16 => Value::Integer(at.cast::<u16>().read().into()),
                Self::I32 => Value::Integer(at.cast::<i32>().read().into()),
                Self::U32 => Value::Integer(at.cast::<u32>().read().into()),
                Self::I64 => Value::Integer(at.cast::<i64>().read().into()),
                Self::U64 => Value::Integer(at.cast::<u64>().read().into()),
                Self::Usize => Value::Integer(at.cast::<usize>().read() as i128),
                Self::F32 => Value::Float(at.cast::<f32>().read()),
                Self::Version => Value::Version(at.cast::<u32>().read()),
                Self::Pointer => Value::Bool(!at.cast::<*const c_void>().read().is_null()),
                Self::Structure(_) => unreachable!("a nested structure is read member by member"),
            }
        }
    }
}

impl Member {
    /// Reads this member of a structure.
    ///
    /// # Safety
    ///
    /// `start` must point to the structure whose `members` gave this one.
    unsafe fn read(&self, start: *const u8) -> Value {
        // SAFETY: `start` points to the member's structure, so the offset is inside it.
        let first = unsafe { start.add(self.offset) };
        if self.element == Element::Char {
            // SAFETY: the member is an array of `count` characters.
            let bytes = unsafe { core::slice::from_raw_parts(first, self.count) };
            return Value::Text(String::from_utf8_lossy(before_nul(bytes)).into());
        }
        let size = self.element.size_and_alignment().0;
        // SAFETY: the member has `count` elements of this type, and `index` is below `count`.
        let element = |index: usize| match unsafe { self.element.read(first.add(index * size)) } {
            Value::Integer(bits) if self.comparison == Some(Comparison::AllBits) => {
                Value::Bits(bits as u64)
            }
            value => value,
        };
        if self.count == 1 {
            element(0)
        } else {
            Value::List((0..self.count).map(element).collect())
        }
    }
}

impl fmt::Debug for Member {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}::{}", self.table.name, self.name)
    }
}

fn before_nul(bytes: &[u8]) -> &[u8] {
    bytes.split(|&byte| byte == 0).next().unwrap_or(bytes)
}

fn to_c_string(array: &[c_char]) -> CString {
    let bytes: Vec<u8> = array.iter().map(|character| character.to_ne_bytes()[0]).collect();
    CString::new(before_nul(&bytes)).unwrap_or_default()
}
