//! A length that is understood holds only identifiers, and reads the same when it is printed.
#![no_main]

#[path = "../../generator/registry/length.rs"]
mod length;

use length::Length;

libfuzzer_sys::fuzz_target!(|text: &str| {
    for parsed in length::parse_list(text) {
        let names = match &parsed {
            Length::Count(name)
            | Length::Quotient { sibling: name, .. }
            | Length::Multiple { constant: name, .. } => vec![name],
            Length::Member { sibling, member } => vec![sibling, member],
            Length::NullTerminated | Length::One | Length::Other(_) => Vec::new(),
        };
        assert!(names.iter().all(|name| length::is_identifier(name)));
        assert_eq!(length::parse_list(&parsed.to_string()), [parsed]);
    }
});
