//! A `depends` expression is refused, or means the same when it is printed and read again.
#![no_main]

#[allow(dead_code)]
#[path = "../../generator/registry/depends.rs"]
mod depends;

use depends::Depends;

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Ok(parsed) = Depends::parse(text) {
        assert_eq!(Depends::parse(&parsed.to_string()), Ok(parsed));
    }
});
