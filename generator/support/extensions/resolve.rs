use vk_support::Resolver as _;

/// The extensions to enable, each after those that it needs.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ExtensionLists {
    /// The instance extensions, to pass to `vkCreateInstance`.
    pub instance: vk_support::Vec<&'static CStr>,
    /// The device extensions, to pass to `vkCreateDevice`.
    pub device: vk_support::Vec<&'static CStr>,
}

/// The error of [`Extension::resolve`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Unresolved {
    /// One reason for each wanted extension that cannot be enabled.
    pub missing: vk_support::Vec<MissingRequirement>,
}

/// Why one wanted extension cannot be enabled.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum MissingRequirement {
    /// These bindings have no extension of that name.
    Unknown(vk_support::CString),
    /// None of the alternatives is available. Holds one reason for each.
    AnyOf(vk_support::Vec<MissingRequirement>),
    /// An extension is not available.
    Extension {
        /// Its name.
        name: &'static CStr,
        /// The chain of extensions that depend on it, starting with the wanted one.
        needed_by: vk_support::Vec<&'static CStr>,
    },
    /// The API version is too old.
    Version {
        /// The packed version that is needed.
        version: u32,
        /// The chain of extensions that depend on it, starting with the wanted one.
        needed_by: vk_support::Vec<&'static CStr>,
    },
}

impl Extension {
    /// Returns the extensions to enable for `wanted`, out of the instance and device extensions
    /// that are `available`.
    ///
    /// An extension that is core in `api_version` is listed only if it is wanted and available.
    /// Its features may be optional in that version, so they must still be queried.
    ///
    /// An extension that another depends on may be replaced by the one that it was promoted to.
    /// `VK_KHR_portability_subset` is added whenever it is available, as Vulkan demands.
    #[inline]
    pub fn resolve(
        api_version: u32,
        wanted: &[&CStr],
        available: &[&CStr],
    ) -> core::result::Result<ExtensionLists, Unresolved> {
        // Written out, since the bindings may lack the provisional extension's record.
        const PORTABILITY_SUBSET: &CStr = c"VK_KHR_portability_subset";
        const PORTABILITY_DEPENDS: Depends = Depends::Any(&[
            Depends::Version(make_api_version(0, 1, 1, 0)),
            Depends::Extension(c"VK_KHR_get_physical_device_properties2"),
        ]);
        let mut resolver = ExtensionResolver {
            api_version,
            wanted,
            available,
            enabled: vk_support::Vec::new(),
            path: vk_support::Vec::new(),
        };
        let failure = |name: &&CStr| match Self::find(name) {
            Some(extension) => resolver.enable(extension.name).err(),
            None => Some(MissingRequirement::Unknown((*name).into())),
        };
        let missing: vk_support::Vec<_> = wanted.iter().filter_map(failure).collect();
        if !missing.is_empty() {
            return Err(Unresolved { missing });
        }
        let is_portability = available.contains(&PORTABILITY_SUBSET);
        if is_portability {
            // Ignore a failure: the subset must be enabled even if its dependencies are not met.
            drop(resolver.enable_dependencies(&PORTABILITY_DEPENDS));
        }
        let of_kind = |kind| {
            resolver
                .enabled
                .iter()
                .filter(|enabled| enabled.kind == kind)
                .map(|enabled| enabled.name)
                .collect()
        };
        let mut lists = ExtensionLists {
            instance: of_kind(ExtensionKind::Instance),
            device: of_kind(ExtensionKind::Device),
        };
        if is_portability && !lists.device.contains(&PORTABILITY_SUBSET) {
            lists.device.push(PORTABILITY_SUBSET);
        }
        Ok(lists)
    }
}

#[derive(Clone)]
struct ExtensionResolver<'a> {
    api_version: u32,
    wanted: &'a [&'a CStr],
    available: &'a [&'a CStr],
    enabled: vk_support::Vec<&'static Extension>,
    /// The extensions whose dependencies are being enabled, the wanted one first.
    path: vk_support::Vec<&'static CStr>,
}

impl vk_support::Resolver for ExtensionResolver<'_> {
    type Error = MissingRequirement;

    #[inline]
    fn successor(name: &CStr) -> Option<&'static CStr> {
        let promoted_to = Extension::find(name)?.promoted_to?.as_bytes();
        EXTENSIONS.iter().map(|other| other.name).find(|other| other.to_bytes() == promoted_to)
    }

    #[inline]
    fn api_version(&self) -> u32 {
        self.api_version
    }

    #[inline]
    fn is_available(&self, name: &CStr) -> bool {
        self.available.contains(&name)
    }

    #[inline]
    fn is_chosen(&self, name: &CStr) -> bool {
        self.wanted.contains(&name) || self.enabled.iter().any(|enabled| enabled.name == name)
    }

    #[inline]
    fn cost(&self) -> usize {
        self.enabled.iter().filter(|enabled| !self.wanted.contains(&enabled.name)).count()
    }

    #[inline]
    fn version_error(&self, version: u32) -> MissingRequirement {
        MissingRequirement::Version { version, needed_by: self.path.clone() }
    }

    #[inline]
    fn all_error(mut errors: vk_support::Vec<MissingRequirement>) -> MissingRequirement {
        errors.swap_remove(0)
    }

    #[inline]
    fn any_error(errors: vk_support::Vec<MissingRequirement>) -> MissingRequirement {
        MissingRequirement::AnyOf(errors)
    }
}

impl ExtensionResolver<'_> {
    #[inline]
    fn enable_dependencies(
        &mut self,
        depends: &Depends,
    ) -> core::result::Result<(), MissingRequirement> {
        self.satisfy(depends, |resolver, name| resolver.enable(resolver.provider_of(name)))
    }

    #[inline]
    fn enable(&mut self, name: &'static CStr) -> core::result::Result<(), MissingRequirement> {
        if self.path.contains(&name) || self.enabled.iter().any(|enabled| enabled.name == name) {
            return Ok(());
        }
        let (known, is_available) = (Extension::find(name), self.available.contains(&name));
        let is_core = known
            .and_then(|known| known.core_since)
            .is_some_and(|since| vk_support::includes_version(self.api_version, since));
        if is_core && !(is_available && self.wanted.contains(&name)) {
            return Ok(());
        }
        let extension = match known {
            _ if !is_available => {
                return Err(MissingRequirement::Extension { name, needed_by: self.path.clone() })
            }
            None => return Err(MissingRequirement::Unknown(name.into())),
            Some(extension) => extension,
        };
        self.path.push(name);
        let outcome =
            extension.depends.map_or(Ok(()), |depends| self.enable_dependencies(&depends));
        self.path.pop();
        outcome.map(|()| self.enabled.push(extension))
    }
}

impl fmt::Display for MissingRequirement {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let needed_by = match self {
            Self::Unknown(name) => {
                return write!(f, "{} is not known to these bindings", name.to_string_lossy())
            }
            Self::AnyOf(reasons) => {
                let mut separator = "every alternative fails: ";
                return reasons.iter().try_for_each(|reason| {
                    write!(f, "{}({reason})", core::mem::replace(&mut separator, " and "))
                });
            }
            Self::Extension { name, needed_by } => {
                write!(f, "{} is not available", name.to_string_lossy())?;
                needed_by
            }
            Self::Version { version, needed_by } => {
                write!(
                    f,
                    "Vulkan {}.{} is not available",
                    api_version_major(*version),
                    api_version_minor(*version)
                )?;
                needed_by
            }
        };
        needed_by
            .iter()
            .rev()
            .try_for_each(|name| write!(f, ", needed by {}", name.to_string_lossy()))
    }
}

impl fmt::Display for Unresolved {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut separator = "";
        self.missing.iter().try_for_each(|missing| {
            write!(f, "{}{missing}", core::mem::replace(&mut separator, "; "))
        })
    }
}

impl core::error::Error for Unresolved {}
