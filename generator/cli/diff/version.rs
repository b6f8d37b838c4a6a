//! The version that a crate gets after a bump, by cargo's rules of compatibility.

use super::bump::Bump;
use crate::error::{Error, Result};
use crate::output::CrateVersion;

/// Returns the next version. It has no build metadata, since `generate` adds the new registry's.
pub(super) fn next(current: &CrateVersion, bump: Bump) -> Result<String> {
    let [major, minor, patch] = current.numbers;
    let raised = |number: u64| {
        number
            .checked_add(1)
            .ok_or_else(|| Error::new(format!("no version follows one with the number {number}")))
    };
    // Cargo takes the first number that is not zero for the major one.
    let [major, minor, patch] = match (current.pre_release, bump) {
        (Some(_), _) | (_, Bump::None) => current.numbers,
        (None, Bump::Major) if major > 0 => [raised(major)?, 0, 0],
        (None, Bump::Minor) if major > 0 => [major, raised(minor)?, 0],
        (None, Bump::Major) if minor > 0 => [0, raised(minor)?, 0],
        (None, Bump::Major | Bump::Minor) => [0, minor, raised(patch)?],
    };
    // A pre-release promises nothing, so it is followed by the next pre-release.
    let pre_release = match current.pre_release {
        None => String::new(),
        Some(label) if bump == Bump::None => format!("-{label}"),
        Some(label) => {
            let last = label.rsplit('.').next().unwrap_or(label);
            match last.parse() {
                Ok(number) => format!("-{}{}", &label[..label.len() - last.len()], raised(number)?),
                Err(_) => format!("-{label}.1"),
            }
        }
    };
    Ok(format!("{major}.{minor}.{patch}{pre_release}"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_bump_raises_the_number_that_cargo_reads_it_from() {
        for (current, expected) in [
            ("1.2.3+1.4.300", ["1.2.3", "1.3.0", "2.0.0"]),
            ("0.2.3", ["0.2.3", "0.2.4", "0.3.0"]),
            ("0.0.3", ["0.0.3", "0.0.4", "0.0.4"]),
            ("1.0.0-rc.9", ["1.0.0-rc.9", "1.0.0-rc.10", "1.0.0-rc.10"]),
            ("1.0.0-beta", ["1.0.0-beta", "1.0.0-beta.1", "1.0.0-beta.1"]),
        ] {
            let version = CrateVersion::parse(current).unwrap();
            let found =
                [Bump::None, Bump::Minor, Bump::Major].map(|bump| next(&version, bump).unwrap());
            assert_eq!(found, expected);
        }
    }

    #[test]
    fn the_largest_number_has_no_successor() {
        let largest = format!("{}.0.0", u64::MAX);
        assert!(next(&CrateVersion::parse(&largest).unwrap(), Bump::Major).is_err());
    }
}
