/// A word of bit-fields, the first in the lowest bits. The structure has accessors for each.
#[repr(transparent)]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct BitWord(pub u32);
