/// A structure that a [`Chain`] can own, where `'a` is the lifetime of the data that it points to.
///
/// # Safety
///
/// The structure must be `Copy`, `Send` and `Sync`, and `'a` must be its only lifetime.
pub unsafe trait Chainable<'a>: TaggedStructure + Sized {
    /// Whether a chain may have several structures of this type.
    const ALLOWS_DUPLICATES: bool = false;
}

/// Implemented for each `Next` that may be in the `p_next` chain of this structure.
#[diagnostic::on_unimplemented(message = "`{Next}` does not extend `{Self}`")]
pub trait ExtendedBy<Next> {}

/// Returns the first `T` of a raw chain, such as one that a callback or a layer is given.
///
/// # Safety
///
/// `p_next` must be null or point to a chain that ends. Its structures must stay alive and
/// unchanged for `'a`.
#[inline]
pub unsafe fn find_in_chain<'a, T: TaggedStructure>(p_next: *const c_void) -> Option<&'a T> {
    let mut link = p_next.cast::<vk_support::Link>();
    // SAFETY: `link` is null or a structure of the chain, and those are alive for `'a`. One with
    // `T`'s `s_type` is a `T`.
    unsafe {
        while !link.is_null() && (*link).s_type != T::STRUCTURE_TYPE.as_raw() {
            link = (*link).next;
        }
        link.cast::<T>().as_ref()
    }
}

/// An owned `p_next` chain: a root structure, and the structures that extend it.
///
/// Unlike a chain made with `push_next`, it can be returned, stored, cloned and used again.
/// Build one with `Chain::new(root).with(next)`, and pass [`Self::root`] or [`Self::root_mut`] to a
/// command.
///
/// The chain sets every `p_next` and `s_type` itself. It overwrites those that a structure comes
/// with, and undoes changes to them. To add a structure together with its own chain, such as a video
/// profile or the queried features of a device, use [`Self::with_chain`].
pub struct Chain<Root> {
    owned: vk_support::OwnedChain,
    root: PhantomData<Root>,
}

impl<'a, Root: Chainable<'a>> Chain<Root> {
    /// Creates a chain that holds only `root`.
    ///
    /// The `p_next` of `root` is overwritten, so anything that it pointed to is not part of the
    /// chain. Add those structures with [`Self::with`] or [`Self::with_chain`].
    pub fn new(root: Root) -> Self {
        let mut chain = Self { owned: vk_support::OwnedChain::default(), root: PhantomData };
        chain.push(root);
        chain
    }

    /// Adds `next` as [`Self::insert`] does, and returns the chain.
    ///
    /// The `p_next` of `next` is overwritten. To keep what follows it, use [`Self::with_chain`].
    #[must_use]
    pub fn with<T: Chainable<'a>>(mut self, next: T) -> Self
    where
        Root: ExtendedBy<T>,
    {
        self.insert(next);
        self
    }

    /// Adds the root of `inner` and all of its other structures, and returns the chain.
    ///
    /// Each is added in turn as by [`Self::insert`], so it replaces a structure of the same type.
    /// The result is one flat list, as Vulkan sees it: removing the root of `inner` later leaves the
    /// others in the chain.
    ///
    /// This is how features that were queried into a `Chain<PhysicalDeviceFeatures2>` are enabled:
    /// `Chain::new(device_create_info).with_chain(features)`.
    #[must_use]
    pub fn with_chain<T: Chainable<'a>>(mut self, inner: Chain<T>) -> Self
    where
        Root: ExtendedBy<T>,
    {
        self.owned.append(inner.owned);
        self
    }

    /// Adds `next` at the end.
    ///
    /// If the chain already has a `T`, `next` replaces it and the old one is returned, except for
    /// the few types of which Vulkan allows several.
    ///
    /// The `p_next` of `next` is overwritten. To keep what follows it, use [`Self::with_chain`].
    pub fn insert<T: Chainable<'a>>(&mut self, next: T) -> Option<T>
    where
        Root: ExtendedBy<T>,
    {
        match self.get_mut::<T>().filter(|_| !T::ALLOWS_DUPLICATES) {
            // SAFETY: `TaggedStructure` requires `T` to start with `s_type` and `p_next`.
            Some(old) => Some(unsafe { vk_support::unlinked(core::mem::replace(old, next)) }),
            None => {
                self.push(next);
                None
            }
        }
    }

    /// Removes the first `T`, and returns it with a null `p_next`.
    pub fn remove<T: Chainable<'a>>(&mut self) -> Option<T>
    where
        Root: ExtendedBy<T>,
    {
        let removed = self.copy_of::<T>()?;
        self.owned.remove(self.index_of::<T>()?);
        Some(removed)
    }

    /// Returns a reference to the first `T`.
    ///
    /// Its `p_next` points into the chain, so a copy of it cannot outlive the chain.
    /// [`Self::copy_of`] returns one that can.
    pub fn get<T: Chainable<'a>>(&'a self) -> Option<&'a T>
    where
        Root: ExtendedBy<T>,
    {
        self.get_nested()
    }

    /// Like [`Self::get`], but `T` need not extend the root.
    ///
    /// Use it for a structure that was added by [`Self::with_chain`] and extends only that chain's
    /// root.
    pub fn get_nested<T: Chainable<'a>>(&'a self) -> Option<&'a T> {
        let index = self.index_of::<T>()?;
        // SAFETY: a structure with `T`'s `s_type` is a `T`, and nothing writes it while `self` is
        // shared.
        Some(unsafe { &*self.owned.get(index).cast() })
    }

    /// Returns a mutable reference to the first `T`.
    ///
    /// Do not keep a copy of it: its `p_next` may point into the chain. To call setters, use
    /// [`Self::update`].
    pub fn get_mut<T: Chainable<'a>>(&mut self) -> Option<&mut T>
    where
        Root: ExtendedBy<T>,
    {
        let index = self.index_of::<T>()?;
        // SAFETY: a structure with `T`'s `s_type` is a `T`, and the result borrows `self` mutably.
        Some(unsafe { &mut *self.owned.get_mut(index).cast() })
    }

    /// Returns a copy of the first `T` with a null `p_next`, which may outlive the chain.
    pub fn copy_of<T: Chainable<'a>>(&self) -> Option<T>
    where
        Root: ExtendedBy<T>,
    {
        let index = self.index_of::<T>()?;
        // SAFETY: a structure with `T`'s `s_type` is a `T`.
        Some(unsafe { self.owned.copy(index) })
    }

    /// Replaces the first `T` with the result of calling `change` on it. Use it to call setters.
    ///
    /// Returns `false`, without calling `change`, if the chain has no `T`. `change` gets a copy with
    /// a null `p_next`, and the `p_next` of its result is overwritten.
    pub fn update<T: Chainable<'a>>(&mut self, change: impl FnOnce(T) -> T) -> bool
    where
        Root: ExtendedBy<T>,
    {
        let (Some(copy), Some(structure)) = (self.copy_of::<T>(), self.get_mut::<T>()) else {
            return false;
        };
        *structure = change(copy);
        true
    }

    /// Replaces the root with the result of calling `change` on it, as [`Self::update`] does.
    pub fn update_root(&mut self, change: impl FnOnce(Root) -> Root) {
        // SAFETY: the first structure is the root.
        let copy = unsafe { self.owned.copy(0) };
        *self.root_mut() = change(copy);
    }

    /// Returns the root, linked to the rest of the chain, for a command that reads the chain.
    pub fn root(&'a self) -> &'a Root {
        // SAFETY: the first structure is the root, and nothing writes it while `self` is shared.
        unsafe { &*self.owned.get(0).cast() }
    }

    /// Returns the root, linked to the rest of the chain, for a command that fills the chain.
    ///
    /// Do not keep a copy of it: its `p_next` points into the chain. To call setters, use
    /// [`Self::update_root`].
    pub fn root_mut(&mut self) -> &mut Root {
        // SAFETY: the first structure is the root, and the result borrows `self` mutably.
        unsafe { &mut *self.owned.get_mut(0).cast() }
    }

    fn push<T: Chainable<'a>>(&mut self, structure: T) {
        // SAFETY: `Chainable` requires `T` to be `Copy`, `Send` and `Sync`, and `TaggedStructure`
        // requires it to be the structure with this `s_type`.
        unsafe { self.owned.push(structure, T::STRUCTURE_TYPE.as_raw(), T::ALLOWS_DUPLICATES) };
    }

    fn index_of<T: Chainable<'a>>(&self) -> Option<usize> {
        self.owned.index_of(T::STRUCTURE_TYPE.as_raw())
    }
}

impl<'a, Root: Chainable<'a> + Default> Default for Chain<Root> {
    fn default() -> Self {
        Self::new(Root::default())
    }
}

impl<Root> Clone for Chain<Root> {
    fn clone(&self) -> Self {
        Self { owned: self.owned.clone(), root: PhantomData }
    }
}

impl<Root> fmt::Debug for Chain<Root> {
    /// Prints the `s_type` of each structure, starting with the root.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Chain ")?;
        f.debug_list().entries(self.owned.types().map(StructureType::from_raw)).finish()
    }
}
