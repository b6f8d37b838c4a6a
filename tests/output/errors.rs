//! The library's errors have kinds, and each audience reads its own names for the options.

use crate::cli;
use crate::support::{assert_contains, assert_lacks, fixture, scratch, write};
use std::error::Error as _;
use vk_bindgen::{builder, Builder, ErrorKind, Loader};

fn small() -> Builder {
    builder().registry(fixture("registries/small.xml"))
}

#[test]
fn an_error_has_a_kind_and_only_a_failed_system_call_has_a_source() {
    let (folder, empty) = (scratch(), scratch());
    let damaged = write(folder.path().join("Cargo.toml"), "<registry");
    for (options, kind) in [
        (small().loader("static"), ErrorKind::Options),
        (small().foreign_type("Door", "not a type"), ErrorKind::Options),
        (builder().registry(folder.path().join("absent.xml")), ErrorKind::Io),
        (builder().registry(&damaged), ErrorKind::Registry),
        (small().extension("VK_KHR_absent"), ErrorKind::Selection),
        (small().spec(empty.path()), ErrorKind::Specification),
        (small().scan(empty.path()), ErrorKind::Scan),
        (small().crate_dir(folder.path()), ErrorKind::Output),
    ] {
        let error = options.generate().unwrap_err();
        assert_eq!(error.kind(), kind, "{error}");
        let cause =
            error.source().map(|cause| cause.downcast_ref::<std::io::Error>().unwrap().kind());
        assert_eq!(cause, (kind == ErrorKind::Io).then_some(std::io::ErrorKind::NotFound));
    }
}

#[test]
fn the_library_names_methods_and_the_command_flags() {
    let error = small().check().generate().unwrap_err();
    assert_contains(
        error.message(),
        &["`Builder::check` needs `Builder::out` or `Builder::crate_dir`"],
    );
    cli!("generate", "--check").refusal(&["--check needs --out or --crate,"]);
}

#[test]
fn a_loader_without_commands_is_given_its_real_cause() {
    let folder = scratch();
    let source = write(folder.path().join("main.rs"), "fn main() {}");
    let warning =
        |options: Builder| options.loader(Loader::Dynamic).generate().unwrap().warnings().concat();
    let scanned = warning(small().scan(source));
    assert_contains(&scanned, &["the scanned sources name neither `Entry`"]);
    assert_lacks(&scanned, &["api_version", "--"]);
    assert_contains(
        &warning(builder().extension("VK_AMD_rasterization_order")),
        &["`Builder::api_version`"],
    );
}

#[test]
fn a_crate_version_is_held_to_cargos_rules() {
    let folder = scratch();
    let generate =
        |version| small().crate_dir(folder.path()).crate_version(version).check().generate();
    for bad in [
        "1.0.0-01",
        "1.0.0-a.00",
        "01.0.0",
        "1.0",
        "1.0.0.0",
        "1.0.0-",
        "1.0.0+",
        "1.0.0-a..b",
        "1.0.0+a+b",
        "1.+0.0",
        " 1.0.0",
        "v1.0.0",
        "1.0.0-é",
        "18446744073709551616.0.0",
    ] {
        assert_contains(generate(bad).unwrap_err().message(), &["is not a crate version"]);
    }
    for good in ["0.0.0", "1.0.0-0", "1.0.0-01a", "1.0.0-a-b.1+01.-", "10.20.30"] {
        generate(good).unwrap();
    }
}
