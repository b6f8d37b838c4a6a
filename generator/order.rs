//! Sorting and grouping that are quick to compile.
//!
//! The standard sort and `BTreeMap` are compiled again for each type that they are used with, in every
//! clean build of a `build.rs` user. Collecting into a `BTreeMap` or a `BTreeSet` sorts, too.

use std::cmp::Ordering;

pub(crate) fn sort<T: Ord>(items: &mut [T]) {
    sort_by(items, &T::cmp);
}

/// Sorts, and keeps one of each value.
pub(crate) fn sort_unique<T: Ord>(items: &mut Vec<T>) {
    sort(items);
    items.dedup();
}

/// Keeps the order of items that have equal keys.
pub(crate) fn sort_by_key<T, K: Ord>(items: &mut [T], key: impl Fn(&T) -> K) {
    sort_by(items, &|a, b| key(a).cmp(&key(b)));
}

/// The values of each key, in the order of the keys: `[(2, a), (1, b), (2, c)]` gives `[(1, [b]), (2, [a, c])]`.
pub(crate) fn groups<K: Ord, V>(mut pairs: Vec<(K, V)>) -> Vec<(K, Vec<V>)> {
    sort_by(&mut pairs, &|a, b| a.0.cmp(&b.0));
    let mut groups: Vec<(K, Vec<V>)> = Vec::new();
    for (key, value) in pairs {
        match groups.last_mut() {
            Some((last, values)) if *last == key => values.push(value),
            _ => groups.push((key, vec![value])),
        }
    }
    groups
}

/// For keys that borrow from the item.
pub(crate) fn sort_by<T>(items: &mut [T], compare: &dyn Fn(&T, &T) -> Ordering) {
    for (a, b) in sorting_swaps(items.len(), &|a, b| compare(&items[a], &items[b])) {
        items.swap(a, b);
    }
}

/// Not generic, so that the sort is compiled once.
fn sorting_swaps(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<(usize, usize)> {
    let mut sources: Vec<usize> = (0..count).collect();
    sources.sort_by(|&a, &b| compare(a, b));
    let mut swaps = Vec::with_capacity(count);
    // Each cycle of the permutation is followed once, and its places are marked as done.
    for start in 0..count {
        let mut place = start;
        while sources[place] != start {
            let source = std::mem::replace(&mut sources[place], place);
            swaps.push((place, source));
            place = source;
        }
        sources[place] = place;
    }
    swaps
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_short_list_is_sorted_as_the_standard_sort_does() {
        for digits in 0..5_usize.pow(6) {
            let items = (0..6).map(|place| (digits / 5_usize.pow(place) % 5, place));
            let (mut ours, mut expected): (Vec<_>, Vec<_>) = items.map(|item| (item, item)).unzip();
            sort_by_key(&mut ours, |item| item.0);
            expected.sort_by_key(|item| item.0);
            assert_eq!(ours, expected);
        }
    }

    #[test]
    fn a_group_keeps_the_order_of_its_values() {
        let grouped = groups(vec![(2, 'c'), (1, 'b'), (2, 'a')]);
        assert_eq!(grouped, [(1, vec!['b']), (2, vec!['c', 'a'])]);
    }
}
