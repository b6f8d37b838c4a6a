//! Readies glibc's heaps. Otherwise page faults take a quarter of a short run.
//!
//! Only the command does this: the library leaves its caller's process alone.

use crate::parallel::join;
use rustix::mm::{madvise, Advice};
use std::hint::black_box;

const HUGE_PAGE: usize = 2 << 20;
/// Just under the largest block that raises glibc's threshold for mapping blocks on their own.
const THRESHOLD: usize = 30 << 20;
const HEAP: usize = 28 << 20;

/// None of the blocks is touched, so they cost no memory.
pub(super) fn prepare() {
    // Once this is freed, smaller blocks come from a heap, which keeps their space when they are.
    drop(black_box(Vec::<u8>::with_capacity(THRESHOLD)));
    // A thread has a heap of its own, and leaves it to the next. A registry is read by three.
    join(|| join(grow_with_huge_pages, grow_with_huge_pages), grow_with_huge_pages);
}

fn grow_with_huge_pages() {
    let mut block = black_box(Vec::<u8>::with_capacity(HEAP));
    let start = block.as_mut_ptr();
    let start = start.wrapping_add(start.align_offset(HUGE_PAGE));
    // SAFETY: the range lies within the block, and this advice changes no content.
    let advised = unsafe { madvise(start.cast(), HEAP - HUGE_PAGE, Advice::LinuxHugepage) };
    // A kernel without huge pages refuses, and the run is merely slower.
    advised.unwrap_or_default();
}
