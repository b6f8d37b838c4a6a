/// A structure of device features, such as `PhysicalDeviceFeatures`, that can list them by name.
///
/// The names are those of the specification, such as `samplerAnisotropy`.
pub trait FeatureStructure: Sized {
    /// The features' names, in the order of their fields.
    #[doc(hidden)]
    const NAMES: &'static [&'static str];

    /// Returns whether the feature at that index of `NAMES` is set.
    #[doc(hidden)]
    fn is_set_at(&self, index: usize) -> bool;

    /// Returns the name of every feature in the structure, and whether it is set.
    fn members(&self) -> impl Iterator<Item = (&'static str, bool)> {
        Self::NAMES.iter().enumerate().map(|(index, &name)| (name, self.is_set_at(index)))
    }

    /// Returns the names of the features that are set.
    fn enabled(&self) -> impl Iterator<Item = &'static str> {
        self.members().filter_map(|(name, is_set)| is_set.then_some(name))
    }

    /// Returns the names of the features that are set in `self` but not in `supported`.
    fn missing_from(&self, supported: &Self) -> impl Iterator<Item = &'static str> {
        let pairs = self.members().zip(supported.members());
        pairs.filter_map(|((name, is_wanted), (_, is_supported))| {
            (is_wanted && !is_supported).then_some(name)
        })
    }
}
