//! Finds the names that a misspelt word may have meant.
//!
//! A scan keeps these too. The compiler then suggests the right one as it would with whole
//! bindings, and for a word that was no mistake the only cost is an unused item.

/// Shorter words are near too many names.
const MIN_LENGTH: usize = 5;
/// The length of the longest suffix, `_FUCHSIA`.
const MAX_SUFFIX_LENGTH: usize = 8;

/// The names that the bindings could have.
pub(super) struct Names<'a> {
    /// The names, indexed by their length, each with its [`letters`] mask.
    by_length: Vec<Vec<(&'a str, u64)>>,
}

impl<'a> Names<'a> {
    pub fn new(names: impl Iterator<Item = &'a str>) -> Self {
        let mut by_length = Vec::new();
        for name in names {
            if by_length.len() <= name.len() {
                by_length.resize(name.len() + 1, Vec::new());
            }
            by_length[name.len()].push((name, letters(name)));
        }
        Self { by_length }
    }

    pub fn has(&self, word: &str) -> bool {
        let same_length = self.by_length.get(word.len());
        same_length.is_some_and(|names| names.iter().any(|&(name, _)| name == word))
    }

    /// Returns the names that differ from `word` by a few typos or a suffix. Empty if `word` is itself a name.
    pub fn near(&self, word: &str) -> Vec<&'a str> {
        let mut near = Vec::new();
        if word.len() < MIN_LENGTH || self.has(word) {
            return near;
        }
        let (edits, own) = ((1 + word.len() / 8).min(3), letters(word));
        let lengths = self.by_length.iter().take(word.len() + MAX_SUFFIX_LENGTH + 1);
        for names in lengths.skip(word.len().saturating_sub(MAX_SUFFIX_LENGTH).max(MIN_LENGTH - 1))
        {
            for &(name, letters) in names {
                // One edit removes at most one letter and adds at most one, so it flips at most two bits.
                let is_misspelt = || {
                    (own ^ letters).count_ones() as usize <= 2 * edits
                        && is_within(edits, word.as_bytes(), name.as_bytes())
                        && !is_ordinary_variation(word, name)
                };
                if own & !letters == 0 && adds_suffix(name, word)
                    || letters & !own == 0 && adds_suffix(word, name)
                    || name.len().abs_diff(word.len()) <= edits && is_misspelt()
                {
                    near.push(name);
                }
            }
        }
        near
    }
}

/// Returns a bit mask of the word's characters. Comparing masks rules most names out cheaply.
fn letters(word: &str) -> u64 {
    word.bytes().fold(0, |letters, byte| letters | 1 << (byte % 64))
}

/// Returns whether `long` is `short` plus one word in capitals, such as `KHR`, `_EXT` or `_BIT`.
fn adds_suffix(long: &str, short: &str) -> bool {
    long.strip_prefix(short).is_some_and(|suffix| {
        suffix.trim_start_matches('_').bytes().all(|byte| byte.is_ascii_uppercase())
    })
}

/// Returns whether a correct program is likely to have this word, as `filter` beside the type `Filter`, or
/// `resolved` beside `resolve`.
fn is_ordinary_variation(word: &str, name: &str) -> bool {
    let is_capital = |text: &str| text.starts_with(char::is_uppercase);
    is_capital(word) != is_capital(name) || !word.contains('_') && word.starts_with(name)
}

/// Returns whether at most `edits` insertions, deletions, replacements or swaps turn `left` into `right`.
fn is_within(edits: usize, left: &[u8], right: &[u8]) -> bool {
    match (left, right) {
        ([], rest) | (rest, []) => rest.len() <= edits,
        ([a, left @ ..], [b, right @ ..]) if a == b => is_within(edits, left, right),
        _ if edits == 0 || left.len().abs_diff(right.len()) > edits => false,
        _ => {
            let is_swap = matches!((left, right), ([a, b, ..], [c, d, ..]) if (a, b) == (d, c));
            let mut skips = [(1, 1), (1, 0), (0, 1)].into_iter().chain(is_swap.then_some((2, 2)));
            skips.any(|(a, b)| is_within(edits - 1, &left[a..], &right[b..]))
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Names;

    #[test]
    fn only_a_word_that_is_no_name_has_near_ones() {
        let all = ["width", "PRESENT_SRC_KHR", "SwapchainKHR", "SAMPLED", "R8_UNORM", "R8_SNORM"];
        let names = Names::new(all.into_iter());
        for (word, near) in [
            ("widht", &["width"][..]),
            ("PRESENT_SRC", &["PRESENT_SRC_KHR"]),
            ("Swapchain", &["SwapchainKHR"]),
            ("SAMPLED_BIT", &["SAMPLED"]),
            ("R8_UNORM", &[]),
            ("Width", &[]),
            ("widths", &[]),
            ("width_in_texels", &[]),
            ("größe", &[]),
        ] {
            assert_eq!(names.near(word), near, "{word}");
        }
    }
}
