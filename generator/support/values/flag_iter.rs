/// An iterator over the individual bits that are set in a flags value, from lowest to highest.
///
/// It is returned by the `iter` method of every flags type.
#[derive(Clone, Debug)]
pub struct FlagIter<Flags, Raw = u32> {
    rest: Raw,
    wrap: fn(Raw) -> Flags,
}

impl<Flags, Raw: Copy + Into<u64> + TryFrom<u64>> Iterator for FlagIter<Flags, Raw> {
    type Item = Flags;

    fn next(&mut self) -> Option<Flags> {
        let rest: u64 = self.rest.into();
        let lowest = 1_u64.checked_shl(rest.trailing_zeros())?;
        self.rest = Raw::try_from(rest ^ lowest).ok()?;
        Raw::try_from(lowest).ok().map(self.wrap)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let count = self.rest.into().count_ones() as usize;
        (count, Some(count))
    }
}

impl<Flags, Raw: Copy + Into<u64> + TryFrom<u64>> ExactSizeIterator for FlagIter<Flags, Raw> {}
