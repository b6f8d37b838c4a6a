/// Prints a structure from a description, which compiles far quicker than code for each field.
///
/// `fields` is the structure's name and then its fields', with spaces between. A field with a type,
/// as in `size:u64`, is read from where `#[repr(C)]` puts it. Each other is the next of `values`.
///
/// # Safety
///
/// `start` must point to the structure. A field with a type must have that type, and every field
/// before it must be listed, either with a type or as a reference into the structure.
#[inline]
pub unsafe fn print_struct(
    f: &mut fmt::Formatter<'_>,
    start: *const c_void,
    fields: &str,
    values: &mut dyn Iterator<Item = &dyn fmt::Debug>,
) -> fmt::Result {
    /// The `T` that comes next after the address `end`.
    unsafe fn after<'a, T>(start: *const c_void, end: usize) -> &'a T {
        // SAFETY: the promise to `print_struct`.
        unsafe { &*start.with_addr(end.next_multiple_of(core::mem::align_of::<T>())).cast() }
    }

    let mut words = fields.split_whitespace();
    let mut printed = f.debug_struct(words.next().unwrap_or_default());
    let mut end = start.addr();
    for word in words {
        let (name, ty) = word.split_once(':').unwrap_or((word, ""));
        // SAFETY: the caller's promise.
        let value: &dyn fmt::Debug = unsafe {
            match ty {
                "u8" => after::<u8>(start, end),
                "u32" => after::<u32>(start, end),
                "i32" => after::<i32>(start, end),
                "u64" => after::<u64>(start, end),
                "f32" => after::<f32>(start, end),
                "ptr" => after::<*const c_void>(start, end),
                _ => values.next().ok_or(fmt::Error)?,
            }
        };
        end = core::ptr::from_ref(value).addr() + core::mem::size_of_val(value);
        printed.field(name, value);
    }
    // A union lists no field.
    if end == start.addr() {
        printed.finish_non_exhaustive()
    } else {
        printed.finish()
    }
}

/// # Safety
///
/// As for [`print_struct`].
#[inline]
pub unsafe fn print_plain<T, const N: usize>(
    f: &mut fmt::Formatter<'_>,
    structure: &T,
    fields: &str,
    values: [&dyn fmt::Debug; N],
) -> fmt::Result {
    // SAFETY: the caller's promise.
    unsafe {
        print_struct(f, core::ptr::from_ref(structure).cast(), fields, &mut values.into_iter())
    }
}

macro_rules! vk_debug {
    ($ty:ty, $print:ident, $fields:literal $(, $field:ident $(.$view:ident($($count:ident)?))?)*) => {
        impl fmt::Debug for $ty {
            #[inline]
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                // SAFETY: the description is generated from the same fields as the structure.
                unsafe {
                    vk_support::$print(
                        f,
                        self,
                        $fields,
                        [$(&self.$field $(.$view($(self.$count as usize)?))?),*],
                    )
                }
            }
        }
    };
}
pub(super) use vk_debug;
