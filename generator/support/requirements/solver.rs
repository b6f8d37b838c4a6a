/// Everything that stands in the way of one need.
type Problems = Vec<Problem>;
type Outcome = Result<(), Problems>;

#[derive(Clone, Debug, Default)]
struct Enabled {
    extensions: Vec<CString>,
    instance_extensions: Vec<&'static CStr>,
    /// Each with the structure to set it in, or none if an extension or the version gives it.
    features: Vec<(&'static str, Option<&'static FeatureTable>)>,
}

impl Enabled {
    fn has_extension(&self, name: &CStr) -> bool {
        self.extensions.iter().any(|enabled| **enabled == *name)
    }

    fn has_feature(&self, name: &str) -> bool {
        self.features.iter().any(|&(enabled, _)| enabled == name)
    }

    /// The structures that hold the features, each after its parent.
    fn structures(&self) -> Vec<&'static FeatureTable> {
        let mut structures = Vec::new();
        for table in self.features.iter().filter_map(|&(_, table)| table) {
            for table in table.parent.map(FeatureTable::named).into_iter().chain([table]) {
                if !structures.contains(&table) {
                    structures.push(table);
                }
            }
        }
        structures
    }
}

/// Grows what is enabled, need by need. A step that fails leaves nothing behind.
#[derive(Clone)]
struct Solver<'a> {
    offer: &'a Offer,
    enabled: Enabled,
    /// The extensions that the current group names. As a dependency, they add nothing.
    named: Vec<CString>,
}

impl<'a> Solver<'a> {
    fn new(offer: &'a Offer) -> Self {
        Self { offer, enabled: Enabled::default(), named: Vec::new() }
    }

    /// Keeps what `step` enables only if it succeeds.
    fn attempt<E>(&mut self, step: impl FnOnce(&mut Self) -> Result<(), E>) -> Result<(), E> {
        let mut trial = self.clone();
        step(&mut trial)?;
        *self = trial;
        Ok(())
    }

    /// Meets a group's own needs, those that leave the least choice first.
    fn meet_group(&mut self, group: &Requirements) -> Vec<Cause> {
        let mut needs: Vec<_> = group.needs.iter().collect();
        needs.sort_by_key(|(need, _)| match need {
            Need::Extension(_) => 0,
            Need::ReadableShader(_) | Need::SpirvVersion(..) | Need::SpirvExtension(_) => 1,
            Need::Feature(_) | Need::UnknownFeature(_) | Need::Limit(..) => 2,
            Need::Capability(_) => 3,
        });
        for (need, _) in &needs {
            if let Need::Extension(name) = need {
                self.named.push(name.clone());
            }
        }
        let mut causes = Vec::new();
        for (need, asked_by) in &needs {
            causes.extend(causes_of(self.meet(need), asked_by));
        }
        for (need, _) in &needs {
            if let Need::Capability(number) = need {
                self.enable_further_features(*number);
            }
        }
        self.named.clear();
        self.enable_features_of_extensions();
        causes.extend(self.enable_demanded_features());
        causes
    }

    fn meet(&mut self, need: &Need) -> Outcome {
        match need {
            Need::Extension(name) => self.meet_extension(name),
            Need::Feature(name) => self.enable_feature(name),
            Need::UnknownFeature(name) => Err(vec![Problem::UnknownFeature(name.clone())]),
            Need::Limit(member, wanted) => self.compare(*member, wanted),
            Need::SpirvVersion(major, minor) => self.meet_spirv_version(*major, *minor),
            Need::SpirvExtension(name) => self.meet_spirv_extension(name),
            Need::Capability(number) => self.meet_capability(*number),
            Need::ReadableShader(error) => Err(vec![Problem::Shader(*error)]),
        }
    }

    /// Runs `step` on every item, so as to find every problem.
    fn all<T>(
        &mut self,
        items: impl IntoIterator<Item = T>,
        step: impl Fn(&mut Self, T) -> Outcome,
    ) -> Outcome {
        self.attempt(|solver| {
            let failures: Vec<_> =
                items.into_iter().filter_map(|item| step(solver, item).err()).collect();
            if failures.is_empty() {
                Ok(())
            } else {
                Err(failures.concat())
            }
        })
    }

    /// Runs `step` on the first of the items for which it succeeds with the fewest extensions.
    fn cheapest<T>(
        &mut self,
        items: impl IntoIterator<Item = T>,
        step: impl Fn(&mut Self, T) -> Outcome,
    ) -> Outcome {
        let (mut successes, mut failures) = (Vec::new(), Vec::new());
        for item in items {
            let mut trial = self.clone();
            match step(&mut trial, item) {
                Ok(()) => successes.push(trial),
                Err(problems) => failures.push(problems),
            }
        }
        let cost = |trial: &Self| {
            let unnamed =
                trial.enabled.extensions.iter().filter(|&name| !self.named.contains(name));
            unnamed.count() + trial.enabled.instance_extensions.len()
        };
        *self = successes.into_iter().min_by_key(cost).ok_or_else(|| any_of(failures))?;
        Ok(())
    }

    /// Makes `depends` hold. `enable` is what to do about an extension in it.
    fn satisfy(
        &mut self,
        depends: &Depends,
        enable: fn(&mut Self, &'static CStr) -> Outcome,
    ) -> Outcome {
        match *depends {
            Depends::Version(wanted) if self.offer.has_version(wanted) => Ok(()),
            Depends::Version(wanted) => {
                Err(vec![Problem::Version { wanted, offered: self.offer.api_version }])
            }
            Depends::Extension(name) => enable(self, name),
            Depends::All(parts) => self.all(parts, |solver, part| solver.satisfy(part, enable)),
            Depends::Any(parts) => {
                self.cheapest(parts, |solver, part| solver.satisfy(part, enable))
            }
        }
    }

    /// Makes `depends` hold with the very extensions that it names.
    fn provide(&mut self, depends: &Depends) -> Outcome {
        self.satisfy(depends, Self::enable_extension)
    }

    /// Fails if something that is enabled rules `item` out.
    fn admit(&self, item: Item<'_>) -> Outcome {
        let is_present = |other: Item<'_>| match other {
            Item::Feature(name) => self.enabled.has_feature(name),
            Item::Extension(name) => self.enabled.has_extension(name),
            Item::DeviceVersion(version) => self.offer.properties.api_version >= version,
        };
        let is_waived = |(structure, name)| {
            let member = LimitTable::named(structure).member(name);
            member.is_some_and(|member| self.offered_limit(member) == Ok(Value::Bool(true)))
        };
        for &Exclusion(first, second, unless) in EXCLUSIONS {
            for (own, other) in [(first, second), (second, first)] {
                if own == item && is_present(other) && !unless.is_some_and(is_waived) {
                    let (item, other) = (format!("{item}"), format!("{other}"));
                    return Err(vec![Problem::Excluded {
                        item,
                        by: other,
                        unless: unless.map(|limit| limit.1),
                    }]);
                }
            }
        }
        Ok(())
    }

    fn compare(&self, member: Member, wanted: &Value) -> Outcome {
        let name = member.name;
        let comparison = member.comparison.ok_or_else(|| vec![Problem::Incomparable(name)])?;
        let (offered, reasons) = match self.offered_limit(member) {
            Ok(offered) if comparison.holds(wanted, &offered) => return Ok(()),
            Ok(offered) => (Some(offered), Vec::new()),
            Err(reasons) => (None, reasons),
        };
        Err(vec![Problem::Limit { name, comparison, wanted: wanted.clone(), offered, reasons }])
    }

    /// Reads a limit from whichever of its structures the device knows.
    fn offered_limit(&self, member: Member) -> Result<Value, Problems> {
        let is_same = |other: &Member| {
            let is_renamed = |names| RENAMED_LIMITS.contains(&names);
            other.name == member.name
                || is_renamed((member.name, other.name))
                || is_renamed((other.name, member.name))
        };
        let in_twin = |name: &&str| LimitTable::named(name).members().0.into_iter().find(is_same);
        let mut failures = Vec::new();
        for place in core::iter::once(member).chain(member.table.twins.iter().filter_map(in_twin)) {
            // A query needs the extension to be there, but not to be enabled.
            match Self::new(self.offer).provide(&place.table.provided_by) {
                Ok(()) => {
                    return self.offer.limit(Member { comparison: member.comparison, ..place })
                }
                Err(problems) => failures.push(problems),
            }
        }
        Err(any_of(failures))
    }
}
