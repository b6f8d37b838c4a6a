/// Storage for 32 bits of C bit-fields, with the first field in the lowest bits.
///
/// Use the getters and setters of the containing structure to access each field.
#[repr(transparent)]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct BitWord(pub u32);
