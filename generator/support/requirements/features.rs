/// Returns the extensions that became a feature when they were promoted, each with that feature.
fn features_of_extensions() -> impl Iterator<Item = (&'static CStr, &'static str)> {
    FEATURE_SUBSTITUTES.iter().filter_map(|&(feature, substitute)| match substitute {
        Depends::Extension(extension) => Some((extension, feature)),
        _ => None,
    })
}

impl Solver<'_> {
    /// Returns the features that an extension became, through any number of promotions.
    fn features_replacing(name: &CStr) -> impl Iterator<Item = &'static str> + use<'_> {
        features_of_extensions()
            .filter(move |&(extension, _)| Self::promotions(name).any(|step| step == extension))
            .map(|(_, feature)| feature)
    }

    /// Enables a feature, its extension if necessary, and the features that must go with it.
    fn enable_feature(&mut self, name: &'static str) -> Outcome {
        if self.enabled.has_feature(name) {
            return Ok(());
        }
        self.attempt(|solver| {
            let structure = solver.find_support(name).map_err(feature_problem(name))?;
            solver.check_exclusions(Item::Feature(name))?;
            solver.enabled.features.push((name, structure));
            solver.enable_implied_features(name)
        })
    }

    /// Enables the features that Vulkan demands together with `name`.
    fn enable_implied_features(&mut self, name: &'static str) -> Outcome {
        let implied = IMPLIED_FEATURES.iter().filter(|&&(feature, _)| feature == name);
        self.all(implied, |solver, &(_, other)| solver.enable_feature(other))
            .map_err(feature_problem(name))
    }

    /// Returns the structure to set a feature in, or `None` if the device has it without one.
    ///
    /// The first structure that the device knows decides. So `VkPhysicalDeviceVulkan12Features`
    /// is used for all its features or for none, and is never chained with a structure it repeats.
    fn find_support(&mut self, name: &str) -> Result<Option<&'static FeatureTable>, Problems> {
        let mut failures = Vec::new();
        for table in FeatureTable::containing(name) {
            if self.has_all_features_of(table) {
                return Ok(None);
            }
            match self.provide(&table.provided_by) {
                Ok(()) => return self.device.require_feature(table, name).map(|()| Some(table)),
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

    /// Returns whether the device has every feature of `table` without enabling it. That is so for
    /// the portability subset's features on a device that does not list the subset.
    fn has_all_features_of(&self, table: &FeatureTable) -> bool {
        table.name == PORTABILITY_FEATURES && !self.device.has_extension(PORTABILITY_SUBSET)
    }

    /// Enables the features that each enabled extension became, if the device has them.
    fn enable_features_of_extensions(&mut self) {
        for extension in self.enabled.extensions.clone() {
            for feature in Self::features_replacing(&extension) {
                // Failing is harmless here. `enable_mandatory_features` reports the cases in which
                // Vulkan requires the feature.
                drop(self.enable_feature(feature));
            }
        }
    }

    /// Enables the feature that each enabled extension became, if the plan or `also_chained` has
    /// that feature's structure. Vulkan then requires the feature to be set.
    fn enable_mandatory_features(&mut self, also_chained: &[&'static FeatureTable]) -> Vec<Cause> {
        let structures = [&self.enabled.structures(), also_chained].concat();
        let mut causes = Vec::new();
        for (extension, feature) in features_of_extensions() {
            let is_chained = structures.iter().any(|table| table.features.contains(&feature));
            if is_chained && self.enabled.has_extension(extension) {
                causes
                    .extend(to_causes(self.enable_feature(feature), &extension.to_string_lossy()));
            }
        }
        causes
    }
}

/// Returns a function that wraps the reasons why the feature `name` cannot be enabled.
fn feature_problem(name: &'static str) -> impl Fn(Problems) -> Problems {
    move |reasons| vec![Problem::Feature { name, reasons }]
}
