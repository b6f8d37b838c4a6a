const PORTABILITY_SUBSET: &CStr = c"VK_KHR_portability_subset";

impl Solver<'_> {
    /// A device that lists this extension cannot be created without it.
    fn enable_portability_subset(&mut self) -> Vec<Cause> {
        if !self.offer.has_extension(PORTABILITY_SUBSET) {
            return Vec::new();
        }
        causes_of(self.enable_extension(PORTABILITY_SUBSET), "the device")
    }

    /// Meets the need for an extension that the program names.
    fn meet_extension(&mut self, name: &CStr) -> Outcome {
        match KnownExtension::find(name) {
            _ if self.offer.has_extension(name) => self.enable_extension(name),
            Some(known) if known.is_of_instance => {
                Err(vec![Problem::InstanceExtension(known.name)])
            }
            Some(known) if self.is_core(known) => {
                // Where the version made the extension optional, a feature says whether it is there.
                let own = features_of_extensions().filter(|&(extension, _)| extension == name);
                self.all(own, |solver, (_, feature)| solver.enable_feature(feature))
                    .map_err(|reasons| vec![Problem::Extension { name: name.into(), reasons }])
            }
            _ => self.enable_extension(name),
        }
    }

    fn is_core(&self, extension: &KnownExtension) -> bool {
        extension.core_since.is_some_and(|version| self.offer.has_version(version))
    }

    /// Enables this very extension, and what it depends on.
    fn enable_extension(&mut self, name: &CStr) -> Outcome {
        let failure = |reasons| vec![Problem::Extension { name: name.into(), reasons }];
        if self.enabled.has_extension(name) {
            return Ok(());
        }
        if !self.offer.has_extension(name) {
            return Err(failure(Vec::new()));
        }
        self.admit(Item::Extension(name))?;
        let depends = KnownExtension::find(name).map_or(ALWAYS, |known| known.depends);
        self.attempt(|solver| {
            // Before its dependencies, which may lead back to it.
            solver.enabled.extensions.push(name.into());
            solver.satisfy(&depends, Self::meet_dependency).map_err(failure)
        })
    }

    /// If the device does not list a dependency, what that was promoted to will do.
    fn meet_dependency(&mut self, name: &'static CStr) -> Outcome {
        let Some(known) = KnownExtension::find(name).filter(|_| !self.offer.has_extension(name))
        else {
            return self.enable_extension(name);
        };
        if known.is_of_instance {
            return self.rely_on_instance(known);
        }
        if self.is_core(known) {
            return Ok(());
        }
        let successor = known.successor.filter(|&successor| self.offer.has_extension(successor));
        self.enable_extension(successor.unwrap_or(name))
    }

    /// An instance does not tell which extensions it has, so most are taken on trust.
    fn rely_on_instance(&mut self, extension: &KnownExtension) -> Outcome {
        if extension.core_since.is_some_and(|version| self.offer.instance_version >= version) {
            return Ok(());
        }
        if self.offer.instance_lacks(extension.name) {
            return Err(vec![Problem::InstanceExtension(extension.name)]);
        }
        if !self.enabled.instance_extensions.contains(&extension.name) {
            self.enabled.instance_extensions.push(extension.name);
        }
        Ok(())
    }
}
