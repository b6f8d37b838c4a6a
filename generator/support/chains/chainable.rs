/// A structure that a [`Chain`] can own, with `'a` for what it points to.
///
/// # Safety
///
/// The structure must be `Copy`, `Send` and `Sync`, and `'a` must be its only lifetime.
pub unsafe trait Chainable<'a>: TaggedStructure + Sized {
    /// Whether a chain may have several structures of this type.
    const ALLOWS_DUPLICATES: bool = false;
}

/// Says that a `Next` may go in the `p_next` chain of this structure.
#[diagnostic::on_unimplemented(message = "`{Next}` does not extend `{Self}`")]
pub trait ExtendedBy<Next> {}

/// The first `T` of a chain that somebody else made, as in a callback.
///
/// # Safety
///
/// `p_next` must be null or point to a chain that ends. Its structures must stay alive and
/// unchanged for `'a`.
#[inline]
pub unsafe fn find_in_chain<'a, T: TaggedStructure>(p_next: *const c_void) -> Option<&'a T> {
    let mut link = p_next.cast::<vk_support::Link>();
    // SAFETY: the caller's promise; a structure with `T`'s `s_type` is a `T`.
    unsafe {
        while !link.is_null() && (*link).s_type != T::STRUCTURE_TYPE.as_raw() {
            link = (*link).next;
        }
        link.cast::<T>().as_ref()
    }
}

/// A structure together with those that extend it.
///
/// Unlike `push_next`, it owns them all, so it can be returned, stored, cloned and used again.
/// Make one with `Chain::new(root).with(next)`, and pass [`Self::root`] or [`Self::root_mut`] to a
/// command.
///
/// The chain alone decides every `p_next` and `s_type`. It replaces those that a structure comes
/// with, and undoes changes to them.
pub struct Chain<Root> {
    owned: vk_support::OwnedChain,
    root: PhantomData<Root>,
}

impl<'a, Root: Chainable<'a>> Chain<Root> {
    /// A chain of `root` alone.
    pub fn new(root: Root) -> Self {
        let mut owned = vk_support::OwnedChain::default();
        // SAFETY: `Chainable` promises all that `push` asks for.
        unsafe { owned.push(root, Root::STRUCTURE_TYPE.as_raw()) };
        Self { owned, root: PhantomData }
    }

    /// The chain with `next` in it, as by [`Self::insert`].
    #[must_use]
    pub fn with<T: Chainable<'a>>(mut self, next: T) -> Self
    where
        Root: ExtendedBy<T>,
    {
        self.insert(next);
        self
    }

    /// Adds `next` at the end.
    ///
    /// If the chain has a `T` already, `next` takes its place and the old one is returned. The
    /// exceptions are the few types of which Vulkan allows several.
    pub fn insert<T: Chainable<'a>>(&mut self, next: T) -> Option<T>
    where
        Root: ExtendedBy<T>,
    {
        match self.get_mut::<T>().filter(|_| !T::ALLOWS_DUPLICATES) {
            // SAFETY: `TaggedStructure` promises the layout.
            Some(old) => Some(unsafe { vk_support::unlinked(core::mem::replace(old, next)) }),
            None => {
                // SAFETY: as in `new`.
                unsafe { self.owned.push(next, T::STRUCTURE_TYPE.as_raw()) };
                None
            }
        }
    }

    /// Takes the first `T` out. Its `p_next` is null.
    pub fn remove<T: Chainable<'a>>(&mut self) -> Option<T>
    where
        Root: ExtendedBy<T>,
    {
        let place = self.owned.place_of(T::STRUCTURE_TYPE.as_raw())?;
        // SAFETY: the structure with `T`'s type is a `T`.
        let removed = unsafe { vk_support::unlinked(self.owned.get(place).cast::<T>().read()) };
        self.owned.remove(place);
        Some(removed)
    }

    /// The first `T`.
    ///
    /// A copy of it points into the chain, and so cannot outlive it. [`Self::remove`] gives one that can.
    pub fn get<T: Chainable<'a>>(&'a self) -> Option<&'a T>
    where
        Root: ExtendedBy<T>,
    {
        let place = self.owned.place_of(T::STRUCTURE_TYPE.as_raw())?;
        // SAFETY: the structure with `T`'s type is a `T`, and nothing writes it while `self` is shared.
        Some(unsafe { &*self.owned.get(place).cast() })
    }

    /// The first `T`, to change it.
    ///
    /// Do not keep a copy of it: its `p_next` may point into the chain.
    pub fn get_mut<T: Chainable<'a>>(&mut self) -> Option<&mut T>
    where
        Root: ExtendedBy<T>,
    {
        let place = self.owned.place_of(T::STRUCTURE_TYPE.as_raw())?;
        // SAFETY: the structure with `T`'s type is a `T`, and `self` is borrowed for as long.
        Some(unsafe { &mut *self.owned.get_mut(place).cast() })
    }

    /// The root with its links, for a command that reads the chain.
    pub fn root(&'a self) -> &'a Root {
        // SAFETY: the first structure is the root, and nothing writes it while `self` is shared.
        unsafe { &*self.owned.get(0).cast() }
    }

    /// The root with its links, to change it, or for a command that fills the chain.
    ///
    /// Do not keep a copy of it: its `p_next` points into the chain.
    pub fn root_mut(&mut self) -> &mut Root {
        // SAFETY: the first structure is the root, and `self` is borrowed for as long.
        unsafe { &mut *self.owned.get_mut(0).cast() }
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
    /// The structure types, the root's first.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Chain ")?;
        f.debug_list().entries(self.owned.types().map(StructureType::from_raw)).finish()
    }
}
