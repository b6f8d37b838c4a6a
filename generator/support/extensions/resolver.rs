/// Works out dependencies and promotions, for `Extension::resolve` and for `requirements`.
///
/// An implementation holds the extensions that are enabled so far, and has its own errors.
pub trait Resolver: Clone {
    /// Why something cannot be enabled.
    type Error;

    /// Returns the extension that `name` was promoted to.
    fn successor(name: &CStr) -> Option<&'static CStr>;
    /// Returns the packed version in use.
    fn api_version(&self) -> u32;
    /// Returns whether the instance or device offers the extension.
    fn is_available(&self, name: &CStr) -> bool;
    /// Returns whether the extension is enabled, or will be because the program names it.
    fn is_chosen(&self, name: &CStr) -> bool;
    /// Counts the enabled extensions that the program did not name.
    fn cost(&self) -> usize;
    /// Returns the error for a version that is newer than the one in use.
    fn version_error(&self, needed: u32) -> Self::Error;
    /// Combines the errors of steps that must all succeed. There is at least one.
    fn all_error(errors: Vec<Self::Error>) -> Self::Error;
    /// Combines the errors of alternatives that have all failed.
    fn any_error(errors: Vec<Self::Error>) -> Self::Error;

    /// Returns `name`, then the extension that it was promoted to, and so on.
    fn promotions(name: &CStr) -> impl Iterator<Item = &CStr> + Clone {
        // Ends a cycle, which only a faulty registry has.
        const MAX_PROMOTIONS: usize = 16;
        core::iter::successors(Some(name), |name| Self::successor(name)).take(MAX_PROMOTIONS)
    }

    /// Returns the extension to enable for a dependency on `name`: itself, or a successor.
    ///
    /// One that is chosen already is preferred. If none is available, this returns `name`.
    fn provider_of(&self, name: &'static CStr) -> &'static CStr {
        let mut available = Self::promotions(name).filter(|name| self.is_available(name));
        let chosen = available.clone().find(|name| self.is_chosen(name));
        chosen.or_else(|| available.next()).unwrap_or(name)
    }

    /// Enables what `depends` needs, by calling `enable` for extensions in it.
    fn satisfy(
        &mut self,
        depends: &vk::Depends,
        enable: fn(&mut Self, &'static CStr) -> Result<(), Self::Error>,
    ) -> Result<(), Self::Error> {
        let step = |resolver: &mut Self, part| resolver.satisfy(part, enable);
        match *depends {
            vk::Depends::Version(needed) if includes_version(self.api_version(), needed) => Ok(()),
            vk::Depends::Version(needed) => Err(self.version_error(needed)),
            vk::Depends::Extension(name) => enable(self, name),
            vk::Depends::All(parts) => self.all(parts, step),
            vk::Depends::Any(parts) => self.cheapest(parts, step),
        }
    }

    /// Runs `step`, and undoes its changes if it fails.
    fn attempt<E>(&mut self, step: impl FnOnce(&mut Self) -> Result<(), E>) -> Result<(), E> {
        let mut trial = self.clone();
        step(&mut trial)?;
        *self = trial;
        Ok(())
    }

    /// Runs `step` on every item, even after a failure, so that every error is found.
    fn all<T>(
        &mut self,
        items: impl IntoIterator<Item = T>,
        step: impl Fn(&mut Self, T) -> Result<(), Self::Error>,
    ) -> Result<(), Self::Error> {
        self.attempt(|resolver| {
            let errors: Vec<_> =
                items.into_iter().filter_map(|item| step(resolver, item).err()).collect();
            if errors.is_empty() {
                Ok(())
            } else {
                Err(Self::all_error(errors))
            }
        })
    }

    /// Tries `step` on each item, and keeps the first success that has the lowest cost.
    fn cheapest<T>(
        &mut self,
        items: impl IntoIterator<Item = T>,
        step: impl Fn(&mut Self, T) -> Result<(), Self::Error>,
    ) -> Result<(), Self::Error> {
        let (mut successes, mut errors) = (Vec::new(), Vec::new());
        for item in items {
            let mut trial = self.clone();
            let outcome = step(&mut trial, item);
            match outcome {
                Ok(()) => successes.push(trial),
                Err(error) => errors.push(error),
            }
        }
        let best = successes.into_iter().min_by_key(Self::cost);
        *self = best.ok_or_else(|| Self::any_error(errors))?;
        Ok(())
    }
}
