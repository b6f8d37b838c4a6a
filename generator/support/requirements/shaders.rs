fn find_capability(number: u32) -> Option<(&'static str, &'static [Enable])> {
    CAPABILITIES.iter().find(|row| row.0 == number).map(|&(_, name, enables)| (name, enables))
}

/// Returns the problem for something that a module declares or does and the device cannot support.
fn spirv_problem(name: String, reasons: Problems) -> Problems {
    vec![Problem::Spirv { name, reasons }]
}

/// Returns the problem for a SPIR-V capability or extension that the tables lack.
fn unknown_spirv(name: String) -> Problems {
    let is_release_too_old = CAPABILITIES.is_empty();
    spirv_problem(
        name,
        vec![if is_release_too_old { Problem::NoSpirvTables } else { Problem::Unknown }],
    )
}

impl Enable {
    fn is_feature(&self) -> bool {
        matches!(self, Self::Feature(..))
    }
}

impl Solver<'_> {
    fn meet_spirv_version(&mut self, major: u8, minor: u8) -> Outcome {
        let name = format!("version {major}.{minor}");
        match SPIRV_VERSIONS.iter().find(|row| (row.0, row.1) == (major, minor)) {
            Some((_, _, needs)) => self.provide(needs).map_err(|why| spirv_problem(name, why)),
            None => Err(spirv_problem(name, vec![Problem::Unknown])),
        }
    }

    fn meet_spirv_extension(&mut self, extension: &str) -> Outcome {
        let name = format!("extension {}", extension.escape_debug());
        match SPIRV_EXTENSIONS.iter().find(|row| row.0 == extension) {
            Some((_, needs)) => self.provide(needs).map_err(|why| spirv_problem(name, why)),
            None => Err(unknown_spirv(name)),
        }
    }

    /// Enables a capability through a feature if the device has one, or else through the
    /// alternative that adds the fewest extensions.
    fn meet_capability(&mut self, number: u32) -> Outcome {
        let Some((name, enables)) = find_capability(number) else {
            return Err(unknown_spirv(format!("capability {number}")));
        };
        let mut features = enables.iter().filter(|enable| enable.is_feature());
        if features.any(|enable| self.apply(enable).is_ok()) {
            return Ok(());
        }
        self.cheapest(enables, Self::apply).map_err(|reasons| {
            let reasons = if enables.is_empty() { vec![Problem::Unknown] } else { reasons };
            spirv_problem(format!("capability {name}"), reasons)
        })
    }

    /// Enables the supported features that allow a capability, or one that it declares implicitly.
    ///
    /// This comes last, so that no such feature excludes one that is needed.
    fn enable_related_features(&mut self, number: u32) {
        let implied = IMPLIED_CAPABILITIES.iter().filter(|row| row.0 == number).map(|row| row.1);
        for (_, enables) in core::iter::once(number).chain(implied).filter_map(find_capability) {
            for enable in enables.iter().filter(|enable| enable.is_feature()) {
                drop(self.apply(enable));
            }
        }
    }

    fn apply(&mut self, enable: &Enable) -> Outcome {
        self.attempt(|solver| match *enable {
            Enable::Provider(needs) => solver.provide(&needs),
            Enable::Feature(needs, name) => {
                solver.provide(&needs)?;
                solver.enable_feature(name)
            }
            Enable::Property(needs, structure, name, value) => {
                solver.provide(&needs)?;
                solver.require_property(structure, name, value)
            }
        })
    }

    /// Fails unless a property equals `value`, or has its bits if it is a set of flags.
    fn require_property(&self, structure: &str, name: &str, value: u64) -> Outcome {
        let member = LimitTable::find(structure).and_then(|table| table.member(name));
        let member = member.ok_or_else(|| vec![Problem::Unknown])?;
        let (comparison, wanted) = match member.element {
            Element::Bool => (Comparison::Exactly, Value::Bool(value != 0)),
            Element::I32 => (Comparison::Exactly, Value::Integer(value.into())),
            _ => (Comparison::AllBits, Value::Bits(value)),
        };
        self.compare(Member { comparison: Some(comparison), ..member }, &wanted)
    }

    /// Enables one of a usage's prerequisites, or defers it until its `only_with` feature is
    /// enabled.
    fn meet_usage(&mut self, usage: &Usage, asked_by: &str) -> Outcome {
        if usage.only_with.is_some_and(|feature| !self.enabled.has_feature(feature)) {
            self.enabled.waiting_usages.push((usage.clone(), asked_by.into()));
            return Ok(());
        }
        let known = self.enabled.features.len();
        self.cheapest(&usage.any_of, Self::meet_prerequisite)
            .map_err(|reasons| spirv_problem(usage.description.clone(), reasons))?;
        let Enabled { features, inferred_features, .. } = &mut self.enabled;
        inferred_features.extend(features[known..].iter().map(|&(name, _)| name));
        Ok(())
    }

    /// Meets the waiting usages whose feature has been enabled since.
    fn meet_waiting_usages(&mut self) -> Vec<Cause> {
        let waiting = core::mem::take(&mut self.enabled.waiting_usages);
        let meet =
            |(usage, shader): &(Usage, String)| to_causes(self.meet_usage(usage, shader), shader);
        waiting.iter().flat_map(meet).collect()
    }

    fn meet_prerequisite(&mut self, prerequisite: &Prerequisite) -> Outcome {
        const RELAXED_BLOCK_LAYOUT: Depends = Depends::Any(&[
            Depends::Version(make_api_version(0, 1, 1, 0)),
            Depends::Extension(c"VK_KHR_relaxed_block_layout"),
        ]);
        match *prerequisite {
            // The tables may lack these features, if the registry has no portability subset.
            Prerequisite::PortabilityFeature(_)
                if !self.device.has_extension(PORTABILITY_SUBSET) =>
            {
                Ok(())
            }
            Prerequisite::Feature(name) | Prerequisite::PortabilityFeature(name) => {
                let unknown = || vec![Problem::UnknownFeature(name.into())];
                self.enable_feature(find_feature(name).ok_or_else(unknown)?)
            }
            Prerequisite::Property(structure, name, value) => {
                self.require_property(structure, name, value.into())
            }
            Prerequisite::Capability(number) => self.meet_capability(number),
            Prerequisite::RelaxedBlockLayout => self.provide(&RELAXED_BLOCK_LAYOUT),
        }
    }
}
