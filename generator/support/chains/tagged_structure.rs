/// A structure with a fixed `s_type`.
///
/// # Safety
///
/// The type must be `#[repr(C)]`, start with `s_type` and `p_next`, and be the structure whose
/// `sType` is [`Self::STRUCTURE_TYPE`].
pub unsafe trait TaggedStructure {
    /// The value that `s_type` must have; `Default` sets it.
    const STRUCTURE_TYPE: StructureType;
}
