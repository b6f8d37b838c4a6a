//! Runs independent work on several threads.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::Mutex;

/// The number of items that a thread takes at a time.
const BATCH: usize = 32;
const MAX_THREADS: usize = 8;

/// Applies `work` to every item in parallel, and returns the results in the order of `items`.
pub(crate) fn map<T: Sync, R: Send>(items: &[T], work: impl Fn(&T) -> R + Sync) -> Vec<R> {
    let slots: Vec<Mutex<Option<R>>> = items.iter().map(|_| None.into()).collect();
    for_each_index(items.len(), &|index| {
        let result = work(&items[index]);
        *slots[index].lock().unwrap_or_else(std::sync::PoisonError::into_inner) = Some(result);
    });
    slots.into_iter().filter_map(|slot| slot.into_inner().ok()?).collect()
}

/// Not generic, so that the threading code is compiled once.
fn for_each_index(count: usize, work: &(dyn Fn(usize) + Sync)) {
    let next = AtomicUsize::new(0);
    let drain = || loop {
        let start = next.fetch_add(BATCH, Ordering::Relaxed);
        if start >= count {
            break;
        }
        (start..count.min(start + BATCH)).for_each(work);
    };
    let cores = || std::thread::available_parallelism().map_or(1, usize::from);
    let threads = if count < 2 * BATCH { 1 } else { cores().min(MAX_THREADS) };
    std::thread::scope(|scope| {
        for _ in 1..threads {
            // Where no thread can be started, this one does all the work.
            drop(std::thread::Builder::new().spawn_scoped(scope, drain));
        }
        drain();
    });
}
