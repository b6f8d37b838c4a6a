/// Every reason why one need is not met.
type Problems = Vec<Problem>;
type Outcome = Result<(), Problems>;

/// What a plan enables.
#[derive(Clone, Debug, Default)]
struct Enabled {
    extensions: Vec<CString>,
    instance_extensions: Vec<&'static CStr>,
    /// Each feature with the structure to set it in, or `None` if the plan has nothing to set.
    features: Vec<(&'static str, Option<&'static FeatureTable>)>,
    /// The features that are enabled only because of a shader's `Usage`.
    inferred_features: Vec<&'static str>,
    /// The usages that need nothing until some feature is enabled, each with its shader.
    waiting_usages: Vec<(Usage, String)>,
}

impl Enabled {
    fn has_extension(&self, name: &CStr) -> bool {
        self.extensions.iter().any(|enabled| **enabled == *name)
    }

    fn has_feature(&self, name: &str) -> bool {
        self.features.iter().any(|&(enabled, _)| enabled == name)
    }

    /// Returns the structures that hold the features, each after its parent.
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

/// Enables what each need asks for. A step that fails changes nothing.
#[derive(Clone)]
struct Solver<'a> {
    device: &'a DeviceInfo,
    enabled: Enabled,
    /// The extensions that the current group names. As dependencies they cost nothing.
    named: Vec<CString>,
}

impl Resolver for Solver<'_> {
    type Error = Problems;

    fn successor(name: &CStr) -> Option<&'static CStr> {
        KnownExtension::find(name)?.successor
    }

    fn api_version(&self) -> u32 {
        self.device.api_version
    }

    fn is_available(&self, name: &CStr) -> bool {
        self.device.has_extension(name)
    }

    fn is_chosen(&self, name: &CStr) -> bool {
        self.enabled.has_extension(name) || self.named.iter().any(|named| **named == *name)
    }

    fn cost(&self) -> usize {
        let unnamed = self.enabled.extensions.iter().filter(|&name| !self.named.contains(name));
        unnamed.count() + self.enabled.instance_extensions.len()
    }

    fn version_error(&self, wanted: u32) -> Problems {
        vec![Problem::Version { wanted, offered: self.device.api_version }]
    }

    fn all_error(errors: Vec<Problems>) -> Problems {
        errors.concat()
    }

    fn any_error(errors: Vec<Problems>) -> Problems {
        any_of(errors)
    }
}

impl<'a> Solver<'a> {
    fn new(device: &'a DeviceInfo) -> Self {
        Self { device, enabled: Enabled::default(), named: Vec::new() }
    }

    /// Meets a group's needs, but not those of its optional groups. Needs with the fewest
    /// alternatives come first.
    fn meet_group(&mut self, group: &Requirements) -> Vec<Cause> {
        let mut needs: Vec<_> = group.needs.iter().collect();
        needs.sort_by_key(|(need, _)| match need {
            Need::Extension(_) => 0,
            Need::ReadableShader(_) | Need::SpirvVersion(..) | Need::SpirvExtension(_) => 1,
            Need::Feature(_) | Need::UnknownFeature(_) | Need::Limit(..) => 2,
            Need::Capability(_) => 3,
            Need::Usage(_) => 4,
        });
        for (need, _) in &needs {
            if let Need::Extension(name) = need {
                self.named.push(name.clone());
            }
        }
        let mut causes = Vec::new();
        for (need, asked_by) in &needs {
            causes.extend(to_causes(self.meet(need, asked_by), asked_by));
        }
        for (need, _) in &needs {
            if let Need::Capability(number) = need {
                self.enable_related_features(*number);
            }
        }
        causes.extend(self.meet_waiting_usages());
        self.named.clear();
        self.enable_features_of_extensions();
        causes.extend(self.enable_mandatory_features(&[]));
        causes
    }

    fn meet(&mut self, need: &Need, asked_by: &str) -> Outcome {
        match need {
            Need::Extension(name) => self.meet_extension(name),
            Need::Feature(name) => self.enable_feature(name),
            Need::UnknownFeature(name) => Err(vec![Problem::UnknownFeature(name.clone())]),
            Need::Limit(member, wanted) => self.compare(*member, wanted),
            Need::SpirvVersion(major, minor) => self.meet_spirv_version(*major, *minor),
            Need::SpirvExtension(name) => self.meet_spirv_extension(name),
            Need::Capability(number) => self.meet_capability(*number),
            Need::Usage(usage) => self.meet_usage(usage, asked_by),
            Need::ReadableShader(error) => Err(vec![Problem::Shader(*error)]),
        }
    }

    /// Enables what `depends` needs, without replacing an extension by its successor.
    fn provide(&mut self, depends: &Depends) -> Outcome {
        self.satisfy(depends, Self::enable_extension)
    }

    /// Fails if `item` is not allowed together with something that is enabled.
    fn check_exclusions(&self, item: Item<'_>) -> Outcome {
        let is_present = |other: Item<'_>| match other {
            Item::Feature(name) => self.enabled.has_feature(name),
            Item::Extension(name) => self.enabled.has_extension(name),
            Item::DeviceVersion(version) => self.device.properties.api_version >= version,
        };
        let is_allowed_by_limit = |(structure, name)| {
            let member = LimitTable::named(structure).member(name);
            member.is_some_and(|member| self.read_limit(member) == Ok(Value::Bool(true)))
        };
        for &Exclusion(first, second, unless) in EXCLUSIONS {
            for (own, other) in [(first, second), (second, first)] {
                if own == item && is_present(other) && !unless.is_some_and(is_allowed_by_limit) {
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

    /// Fails if the device's limit is not as good as `wanted`.
    fn compare(&self, member: Member, wanted: &Value) -> Outcome {
        let name = member.name;
        let comparison = member.comparison.ok_or_else(|| vec![Problem::Incomparable(name)])?;
        let (offered, reasons) = match self.read_limit(member) {
            Ok(offered) if comparison.is_met(wanted, &offered) => return Ok(()),
            Ok(offered) => (Some(offered), Vec::new()),
            Err(reasons) => (None, reasons),
        };
        Err(vec![Problem::Limit { name, comparison, wanted: wanted.clone(), offered, reasons }])
    }

    /// Reads a limit from whichever of its structures the device knows.
    fn read_limit(&self, member: Member) -> Result<Value, Problems> {
        let is_same = |other: &Member| {
            let is_renamed = |names| RENAMED_LIMITS.contains(&names);
            other.name == member.name
                || is_renamed((member.name, other.name))
                || is_renamed((other.name, member.name))
        };
        if member.name == PORTABILITY_LIMIT && !self.device.has_extension(PORTABILITY_SUBSET) {
            return Ok(Value::Integer(1));
        }
        let find_in = |name: &&str| LimitTable::named(name).members().0.into_iter().find(is_same);
        let equivalents = member.table.equivalents.iter().filter_map(find_in);
        let mut failures = Vec::new();
        for source in core::iter::once(member).chain(equivalents) {
            // A query needs the extension to be supported but not enabled, so use a scratch solver.
            match Self::new(self.device).provide(&source.table.provided_by) {
                Ok(()) => {
                    return self.device.limit(Member { comparison: member.comparison, ..source })
                }
                Err(problems) => failures.push(problems),
            }
        }
        Err(any_of(failures))
    }
}
