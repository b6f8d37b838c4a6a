pub type VkResult<T> = Result<T, vk::Result>;

// By value, since a selection may lack the names.
const SUCCESS: vk::Result = vk::Result::from_raw(0);
const INCOMPLETE: vk::Result = vk::Result::from_raw(5);

/// How often a list is asked for while it keeps growing.
const MAX_ATTEMPTS: usize = 16;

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

/// Rust's slices are fat pointers; C takes an array of thin ones, where null stands for none.
#[inline]
pub fn thin<T>(slices: &[&[T]]) -> Vec<*const T> {
    slices.iter().map(|slice| null_if_empty(slice)).collect()
}

/// A deferred operation reads `pointers` after its command has returned, so they are then leaked.
#[inline]
pub fn keep_if_deferred<T>(result: vk::Result, pointers: Vec<T>) -> vk::Result {
    const OPERATION_DEFERRED: vk::Result = vk::Result::from_raw(1_000_268_002);
    if result == OPERATION_DEFERRED {
        core::mem::forget(pointers);
    }
    result
}

#[inline]
pub fn defaults<T: Default + Clone>(count: usize) -> Vec<T> {
    self::alloc::vec![T::default(); count]
}

#[inline]
#[track_caller]
pub fn check_length(name: &str, length: usize, expected: usize) {
    assert!(length == expected, "`{name}` has {length} elements where {expected} are needed");
}

/// Each query writes at least one value, and then its availability if the flags ask for that.
///
/// A status is not counted, since some queries write it in place of a value.
#[inline]
#[track_caller]
pub fn check_query_elements<T>(results: &[T], flags: u32) {
    const TYPE_64: u32 = 1;
    const WITH_AVAILABILITY: u32 = 4;
    let value = if flags & TYPE_64 == 0 { 4 } else { 8 };
    let needed = if flags & WITH_AVAILABILITY == 0 { value } else { 2 * value };
    let size = core::mem::size_of::<T>();
    assert!(
        size >= needed || results.is_empty(),
        "an element has {size} bytes where the flags need at least {needed} for each query"
    );
}

/// The handles go to the caller whatever the result, since some may have been created.
#[inline]
pub fn partial<T>(result: vk::Result, handles: T) -> Result<T, (T, vk::Result)> {
    if result == SUCCESS {
        Ok(handles)
    } else {
        Err((handles, result))
    }
}

/// Asks for a count and then for that many elements, again if there were more by then.
pub fn list<N: Copy + Default + TryInto<usize>, T: Default + Clone>(
    mut call: impl FnMut(&mut N, *mut T) -> vk::Result,
) -> VkResult<Vec<T>> {
    two_calls(1, &mut call)
}

/// The same for a command that cannot fail.
pub fn sure_list<N: Copy + Default + TryInto<usize>, T: Default + Clone>(
    mut call: impl FnMut(&mut N, *mut T),
) -> Vec<T> {
    let always = |count: &mut N, items| {
        call(count, items);
        SUCCESS
    };
    list(always).unwrap_or_default()
}

/// The same for a command that hands out each element once, so that asking again would lose them.
pub fn queued_list<N: Copy + Default + TryInto<usize>, T: Default + Clone>(
    mut call: impl FnMut(&mut N, *mut T) -> vk::Result,
) -> VkResult<Vec<T>> {
    list(|count, items| match call(count, items) {
        INCOMPLETE => SUCCESS,
        other => other,
    })
}

#[derive(Clone, Copy, Default)]
#[repr(C, align(16))]
pub struct Block([u8; 16]);

/// The same for bytes. They are fetched at an alignment of 16, which shader binaries need.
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

/// `units` is how much of the count one element holds.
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
