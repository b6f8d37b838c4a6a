/// A list of extension or layer names, stored as the array of pointers that Vulkan expects.
///
/// The list borrows its strings, so it cannot outlive them. It dereferences to a slice of pointers,
/// so you can pass `&names` to a setter such as `enabled_extension_names`. Create one with
/// `collect` or `Names::from([a, b])`.
#[derive(Clone, Default)]
pub struct Names<'a> {
    pointers: vk_support::Vec<*const c_char>,
    strings: PhantomData<&'a CStr>,
}

// SAFETY: every pointer comes from a `&CStr`, which is `Send`, and is only read through.
unsafe impl Send for Names<'_> {}
// SAFETY: every pointer comes from a `&CStr`, which is `Sync`, and is only read through.
unsafe impl Sync for Names<'_> {}

impl<'a> Names<'a> {
    /// Creates an empty list.
    #[inline]
    pub const fn new() -> Self {
        Self { pointers: vk_support::Vec::new(), strings: PhantomData }
    }

    /// Appends a name to the list.
    #[inline]
    pub fn push(&mut self, name: &'a CStr) {
        self.pointers.push(name.as_ptr());
    }

    /// Returns an iterator over the names.
    #[inline]
    pub fn c_strs(&self) -> impl ExactSizeIterator<Item = &'a CStr> + '_ {
        // SAFETY: `push` took each pointer from a `&'a CStr`, and nothing else writes the list.
        self.pointers.iter().map(|&name| unsafe { CStr::from_ptr(name) })
    }
}

impl core::ops::Deref for Names<'_> {
    type Target = [*const c_char];

    #[inline]
    fn deref(&self) -> &[*const c_char] {
        &self.pointers
    }
}

impl<'a, S: AsRef<CStr> + ?Sized> Extend<&'a S> for Names<'a> {
    fn extend<I: IntoIterator<Item = &'a S>>(&mut self, names: I) {
        names.into_iter().for_each(|name| self.push(name.as_ref()));
    }
}

impl<'a, S: AsRef<CStr> + ?Sized> FromIterator<&'a S> for Names<'a> {
    fn from_iter<I: IntoIterator<Item = &'a S>>(names: I) -> Self {
        let mut list = Self::new();
        list.extend(names);
        list
    }
}

impl<'a, const N: usize> From<[&'a CStr; N]> for Names<'a> {
    fn from(names: [&'a CStr; N]) -> Self {
        names.into_iter().collect()
    }
}

impl<'a> From<&[&'a CStr]> for Names<'a> {
    #[inline]
    fn from(names: &[&'a CStr]) -> Self {
        names.iter().copied().collect()
    }
}

impl fmt::Debug for Names<'_> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.c_strs()).finish()
    }
}
