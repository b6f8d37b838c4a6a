pub type VkResult<T> = Result<T, vk::Result>;

// Written as numbers, since the bindings may have been generated without these names.
const SUCCESS: vk::Result = vk::Result::from_raw(0);
const INCOMPLETE: vk::Result = vk::Result::from_raw(5);

/// How many times a list that keeps growing is fetched before giving up.
const MAX_ATTEMPTS: usize = 16;

/// Converts an optional argument to a pointer that is null for `None`, as do the functions below.
#[inline]
pub fn optional<T>(value: Option<&T>) -> *const T {
    value.map_or(core::ptr::null(), |value| value)
}

#[inline]
pub fn optional_mut<T>(value: Option<&mut T>) -> *mut T {
    value.map_or(core::ptr::null_mut(), |value| value)
}

#[inline]
pub fn optional_text(text: Option<&CStr>) -> *const c_char {
    text.map_or(core::ptr::null(), CStr::as_ptr)
}

#[inline]
pub fn optional_slice<T>(items: Option<&[T]>) -> *const T {
    items.map_or(core::ptr::null(), <[T]>::as_ptr)
}

#[inline]
pub fn optional_slice_mut<T>(items: Option<&mut [T]>) -> *mut T {
    items.map_or(core::ptr::null_mut(), <[T]>::as_mut_ptr)
}

/// Converts slices to the array of plain pointers that C takes. An empty slice becomes null.
#[inline]
pub fn to_pointer_array<T>(slices: &[&[T]]) -> Vec<*const T> {
    slices.iter().map(|slice| null_if_empty(slice)).collect()
}

/// Leaks `pointers` if the command was deferred, because the driver then reads them after it returns.
#[inline]
pub fn keep_if_deferred<T>(result: vk::Result, pointers: Vec<T>) -> vk::Result {
    const OPERATION_DEFERRED: vk::Result = vk::Result::from_raw(1_000_268_002);
    if result == OPERATION_DEFERRED {
        core::mem::forget(pointers);
    }
    result
}

/// Allocates `count` elements for a command to fill.
#[inline]
pub fn defaults<T: Default + Clone>(count: usize) -> Vec<T> {
    self::alloc::vec![T::default(); count]
}

/// Panics unless the slice called `name` has the expected length.
#[inline]
#[track_caller]
pub fn check_length(name: &str, length: usize, expected: usize) {
    assert!(length == expected, "`{name}` has {length} elements where {expected} are needed");
}

/// Panics unless every record contains an aligned `element` at `offset`.
#[inline]
#[track_caller]
pub fn check_records<T>(records: &[T], offset: usize, element: core::alloc::Layout) {
    let (stride, size, align) = (core::mem::size_of::<T>(), element.size(), element.align());
    assert!(
        offset.saturating_add(size) <= stride,
        "a record of {stride} bytes has no room for {size} bytes at offset {offset}"
    );
    // An alignment is a power of two.
    let misaligned_bits = (stride | (records.as_ptr().addr() + offset)) & (align - 1);
    assert!(
        records.is_empty() || misaligned_bits == 0,
        "the structure at offset {offset} is not aligned to {align} bytes in every record"
    );
}

/// Returns the size of one query value, and the fewest bytes that a query writes with these flags.
///
/// A query writes at least one value, and then its availability if the flags ask for that. A status
/// is not counted, since some queries write it in place of a value.
#[inline]
fn query_sizes(flags: u32) -> (usize, usize) {
    const TYPE_64: u32 = 1;
    const WITH_AVAILABILITY: u32 = 4;
    let value = if flags & TYPE_64 == 0 { 4 } else { 8 };
    (value, if flags & WITH_AVAILABILITY == 0 { value } else { 2 * value })
}

/// Returns the stride that divides `buffer` among `count` items, or 0 if there are none.
#[inline]
pub fn bytes_per_item<T>(buffer: &[T], count: usize) -> usize {
    core::mem::size_of_val(buffer).checked_div(count).unwrap_or(0)
}

/// Panics unless `results` divides into `count` equal parts, each large enough for a query.
#[inline]
#[track_caller]
pub fn check_query_results<T>(results: &[T], count: usize, flags: u32) {
    let (value, needed) = query_sizes(flags);
    let (size, stride) = (core::mem::size_of_val(results), bytes_per_item(results, count));
    assert!(
        stride / value * value * count == size,
        "{size} bytes do not divide into {count} queries with values of {value} bytes"
    );
    assert!(
        stride >= needed || count == 0,
        "each query has {stride} bytes where the flags need at least {needed}"
    );
}

/// Panics if one element of `results` is too small for a query.
#[inline]
#[track_caller]
pub fn check_query_elements<T>(results: &[T], flags: u32) {
    let (_, needed) = query_sizes(flags);
    let size = core::mem::size_of::<T>();
    assert!(
        size >= needed || results.is_empty(),
        "an element has {size} bytes where the flags need at least {needed} for each query"
    );
}

/// Converts `result` to a `Result` that has `handles` in both cases, since a command that fails may
/// still have created some.
#[inline]
pub fn result_with_handles<T>(result: vk::Result, handles: T) -> Result<T, (T, vk::Result)> {
    if result == SUCCESS {
        Ok(handles)
    } else {
        Err((handles, result))
    }
}

/// Fetches a list in two calls: the count, then the elements. Retries if the list has grown.
pub fn list<N: Copy + Default + TryInto<usize>, T: Default + Clone>(
    mut call: impl FnMut(&mut N, *mut T) -> vk::Result,
) -> VkResult<Vec<T>> {
    two_calls(1, &mut call)
}

/// Like [`list`], for a command that cannot fail.
pub fn infallible_list<N: Copy + Default + TryInto<usize>, T: Default + Clone>(
    mut call: impl FnMut(&mut N, *mut T),
) -> Vec<T> {
    let succeed = |count: &mut N, items| {
        call(count, items);
        SUCCESS
    };
    list(succeed).unwrap_or_default()
}

/// Like [`list`], but never retries. The command returns each element once, so a retry would lose
/// some.
pub fn queued_list<N: Copy + Default + TryInto<usize>, T: Default + Clone>(
    mut call: impl FnMut(&mut N, *mut T) -> vk::Result,
) -> VkResult<Vec<T>> {
    list(|count, items| match call(count, items) {
        INCOMPLETE => SUCCESS,
        other => other,
    })
}

/// Sixteen bytes aligned to 16, from which aligned byte buffers are built.
#[derive(Clone, Copy, Default)]
#[repr(C, align(16))]
pub struct Block([u8; 16]);

/// Like [`list`], for bytes. The driver gets a buffer aligned to 16, which shader binaries need.
pub fn byte_list<N: Copy + Default + TryInto<usize>>(
    mut call: impl FnMut(&mut N, *mut c_void) -> vk::Result,
) -> VkResult<Vec<u8>> {
    let mut written = 0;
    let blocks = two_calls(16, &mut |size: &mut N, blocks: *mut Block| {
        let result = call(size, blocks.cast());
        written = (*size).try_into().unwrap_or(0);
        result
    })?;
    let mut bytes = Vec::with_capacity(blocks.len() * 16);
    blocks.iter().for_each(|block| bytes.extend_from_slice(&block.0));
    bytes.truncate(written);
    Ok(bytes)
}

/// Queries the count and then the elements, and retries on `INCOMPLETE`. One element covers `units`
/// of the count, such as 16 bytes for a [`Block`].
fn two_calls<N: Copy + Default + TryInto<usize>, T: Default + Clone>(
    units: usize,
    call: &mut dyn FnMut(&mut N, *mut T) -> vk::Result,
) -> VkResult<Vec<T>> {
    let elements = |count: N| {
        count.try_into().map(|count: usize| count.div_ceil(units)).map_err(|_| INCOMPLETE)
    };
    for _ in 0..MAX_ATTEMPTS {
        let mut count = N::default();
        let result = call(&mut count, core::ptr::null_mut());
        if result != INCOMPLETE {
            result.result()?;
        }
        let mut items = defaults(elements(count)?);
        let result = if items.is_empty() { result } else { call(&mut count, items.as_mut_ptr()) };
        if result != INCOMPLETE {
            items.truncate(elements(count)?);
            return result.result_with_success(items);
        }
    }
    Err(INCOMPLETE)
}
