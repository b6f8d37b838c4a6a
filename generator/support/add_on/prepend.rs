/// Puts the chain that starts at `next` at the front of the chain of `root`.
///
/// # Safety
///
/// Both types must start with `s_type` and `p_next`, and the chain of `next` must be alive and
/// writable.
#[inline]
pub unsafe fn prepend<Root, Next: ?Sized>(root: &mut Root, next: &mut Next) {
    let root = core::ptr::from_mut(root).cast::<vk::BaseOutStructure<'_>>();
    let first = core::ptr::from_mut(next).cast::<vk::BaseOutStructure<'_>>();
    let mut last = first;
    // SAFETY: `last` is always in the chain of `next`, which the caller guarantees to be alive and
    // writable. `root` is borrowed mutably, and starts with `s_type` and `p_next`.
    unsafe {
        while !(*last).p_next.is_null() {
            last = (*last).p_next;
        }
        (*last).p_next = core::mem::replace(&mut (*root).p_next, first);
    }
}
