/// With debug assertions, panics if the chain of `root` never ends, which would hang the driver.
///
/// # Safety
///
/// `T` must start with `s_type` and `p_next`, and every structure of its chain must be alive.
#[inline(always)]
pub unsafe fn check_chain<T>(root: &T) {
    if cfg!(debug_assertions) {
        // SAFETY: `root` starts with `s_type` and `p_next`, and its chain is alive.
        unsafe { assert_no_loop(core::ptr::from_ref(root).cast()) }
    }
}

/// Calls [`check_chain`] on each root.
///
/// # Safety
///
/// As for [`check_chain`].
#[inline(always)]
pub unsafe fn check_chains<T>(roots: &[T]) {
    if cfg!(debug_assertions) {
        // SAFETY: each root starts with `s_type` and `p_next`, and its chain is alive.
        roots.iter().for_each(|root| unsafe { check_chain(root) });
    }
}

/// Panics if the chain has a loop, which it finds with Floyd's cycle detection.
///
/// # Safety
///
/// As for [`check_chain`].
#[inline]
unsafe fn assert_no_loop(root: *const Link) {
    // SAFETY: `link` is null, or one of the chain's structures, which are alive.
    let step = |link: *const Link| unsafe { link.as_ref() }.map_or(link, |link| link.next);
    let (mut slow, mut fast) = (step(root), step(step(root)));
    while !fast.is_null() {
        if slow == fast {
            let mut path = Vec::from([root]);
            while !path[..path.len() - 1].contains(&path[path.len() - 1]) {
                path.push(step(path[path.len() - 1]));
            }
            // SAFETY: `path` holds only structures of the chain, since a loop has no null link.
            let name = |&link: &*const Link| vk::StructureType::from_raw(unsafe { (*link).s_type });
            panic!(
                "a `p_next` chain forms a loop: {:?}. A structure keeps its `p_next` from an earlier \
                 `push_next`; set that to null before you push it again, or use `vk::Chain`",
                path.iter().map(name).collect::<Vec<_>>()
            );
        }
        (slow, fast) = (step(slow), step(step(fast)));
    }
}
