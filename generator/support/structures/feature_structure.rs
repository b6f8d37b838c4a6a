/// A structure of device features, which can name those that are set.
///
/// The names are the specification's, such as `samplerAnisotropy`.
///
/// # Safety
///
/// From byte `OFFSET` on, the type must have one 32-bit integer for each name in `NAMES`.
pub unsafe trait FeatureStructure: Sized {
    /// By default the features follow `s_type` and `p_next`.
    #[doc(hidden)]
    const OFFSET: usize = core::mem::size_of::<vk_support::Link>();
    /// The names of the features, with a space between them.
    #[doc(hidden)]
    const NAMES: &'static str;

    /// Every feature, and whether it is set.
    fn members(&self) -> impl Iterator<Item = (&'static str, bool)> {
        Self::NAMES.split(' ').enumerate().map(move |(place, name)| {
            let start = core::ptr::from_ref(self).cast::<u32>();
            // SAFETY: the trait's promise.
            (name, unsafe { start.byte_add(Self::OFFSET).add(place).read() } != 0)
        })
    }

    /// The features that are set.
    fn enabled(&self) -> impl Iterator<Item = &'static str> {
        self.members().filter_map(|(name, is_set)| is_set.then_some(name))
    }

    /// The features that are set here and that `supported` lacks.
    fn missing_from(&self, supported: &Self) -> impl Iterator<Item = &'static str> {
        let pairs = self.members().zip(supported.members());
        pairs.filter_map(|((name, is_wanted), (_, is_supported))| {
            (is_wanted && !is_supported).then_some(name)
        })
    }
}
