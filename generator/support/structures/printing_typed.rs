/// Like [`print_plain`], but `values` lacks the first one, the structure's `s_type`.
///
/// # Safety
///
/// As for [`print_struct`], and the structure must start with an `s_type`.
#[inline]
pub unsafe fn print_typed<T, const N: usize>(
    f: &mut fmt::Formatter<'_>,
    structure: &T,
    fields: &str,
    values: [&dyn fmt::Debug; N],
) -> fmt::Result {
    let start = core::ptr::from_ref(structure);
    // SAFETY: the caller's promise.
    unsafe {
        let s_type: &dyn fmt::Debug = &*start.cast::<vk::StructureType>();
        print_struct(f, start.cast(), fields, &mut [s_type].into_iter().chain(values))
    }
}
