fn find_capability(number: u32) -> Option<(&'static str, &'static [Way])> {
    CAPABILITIES.iter().find(|row| row.0 == number).map(|&(_, name, ways)| (name, ways))
}

/// The problem with something that a module declares.
fn spirv_problem(name: String, reasons: Problems) -> Problems {
    vec![Problem::Spirv { name, reasons }]
}

/// The problem with something that a module declares and the tables lack.
fn unknown_spirv(name: String) -> Problems {
    let is_release_too_old = CAPABILITIES.is_empty();
    spirv_problem(
        name,
        vec![if is_release_too_old { Problem::NoSpirvTables } else { Problem::Unknown }],
    )
}

impl Way {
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

    /// Meets a capability in one way: by a feature if the device has one, else by what adds least.
    fn meet_capability(&mut self, number: u32) -> Outcome {
        let Some((name, ways)) = find_capability(number) else {
            return Err(unknown_spirv(format!("capability {number}")));
        };
        let mut features = ways.iter().filter(|way| way.is_feature());
        if features.any(|way| self.take(way).is_ok()) {
            return Ok(());
        }
        self.cheapest(ways, Self::take).map_err(|reasons| {
            let reasons = if ways.is_empty() { vec![Problem::Unknown] } else { reasons };
            spirv_problem(format!("capability {name}"), reasons)
        })
    }

    /// Enables every other feature that allows a capability, since the module does not say which
    /// it relies on. This comes last, so that no such feature rules out one that is needed.
    fn enable_further_features(&mut self, number: u32) {
        let ways = find_capability(number).map_or(&[][..], |(_, ways)| ways);
        for way in ways.iter().filter(|way| way.is_feature()) {
            drop(self.take(way));
        }
    }

    fn take(&mut self, way: &Way) -> Outcome {
        self.attempt(|solver| match *way {
            Way::Provider(needs) => solver.provide(&needs),
            Way::Feature(needs, name) => {
                solver.provide(&needs)?;
                solver.enable_feature(name)
            }
            Way::Property(needs, structure, name, value) => {
                solver.provide(&needs)?;
                let member = LimitTable::named(structure).member(name).expect("it is a member");
                let (comparison, wanted) = match member.element {
                    Element::Bool => (Comparison::Exactly, Value::Bool(value != 0)),
                    Element::I32 => (Comparison::Exactly, Value::Integer(value.into())),
                    _ => (Comparison::AllBits, Value::Bits(value)),
                };
                solver.compare(Member { comparison: Some(comparison), ..member }, &wanted)
            }
        })
    }
}
