/// The extensions that became a feature when they were promoted, each with that feature.
fn features_of_extensions() -> impl Iterator<Item = (&'static CStr, &'static str)> {
    FEATURE_SUBSTITUTES.iter().filter_map(|&(feature, substitute)| match substitute {
        Depends::Extension(extension) => Some((extension, feature)),
        _ => None,
    })
}

impl Solver<'_> {
    /// Enables a feature, its extension if there is need, and the features that must go with it.
    fn enable_feature(&mut self, name: &'static str) -> Outcome {
        if self.enabled.has_feature(name) {
            return Ok(());
        }
        let failure = |reasons| vec![Problem::Feature { name, reasons }];
        self.attempt(|solver| {
            let structure = solver.find_support(name).map_err(failure)?;
            solver.admit(Item::Feature(name))?;
            solver.enabled.features.push((name, structure));
            let implied = IMPLIED_FEATURES.iter().filter(|&&(feature, _)| feature == name);
            solver.all(implied, |solver, &(_, other)| solver.enable_feature(other)).map_err(failure)
        })
    }

    /// The structure to set a feature in, or none if a version or an extension gives it outright.
    ///
    /// The first structure that the device knows decides. So `VkPhysicalDeviceVulkan12Features`
    /// is used for all its features or for none, and never meets a structure that it absorbed.
    fn find_support(&mut self, name: &str) -> Result<Option<&'static FeatureTable>, Problems> {
        let mut failures = Vec::new();
        for table in FeatureTable::holding(name) {
            match self.provide(&table.provided_by) {
                Ok(()) if self.offer.features(table)?.contains(&name) => return Ok(Some(table)),
                Ok(()) => return Err(Vec::new()),
                Err(problems) => failures.push(problems),
            }
        }
        for (_, substitute) in FEATURE_SUBSTITUTES.iter().filter(|&&(feature, _)| feature == name) {
            match self.provide(substitute) {
                Ok(()) => return Ok(None),
                Err(problems) => failures.push(problems),
            }
        }
        Err(any_of(failures))
    }

    /// Enables the feature that each enabled extension became, if the device has it.
    fn enable_features_of_extensions(&mut self) {
        for (extension, feature) in features_of_extensions() {
            if self.enabled.has_extension(extension) {
                // The extension works without it, except where `enable_demanded_features` says.
                drop(self.enable_feature(feature));
            }
        }
    }

    /// Such a feature must be set if its structure is chained.
    fn enable_demanded_features(&mut self) -> Vec<Cause> {
        let (mut causes, structures) = (Vec::new(), self.enabled.structures());
        for (extension, feature) in features_of_extensions() {
            let is_chained = structures.iter().any(|table| table.features.contains(&feature));
            if is_chained && self.enabled.has_extension(extension) {
                causes
                    .extend(causes_of(self.enable_feature(feature), &extension.to_string_lossy()));
            }
        }
        causes
    }
}
