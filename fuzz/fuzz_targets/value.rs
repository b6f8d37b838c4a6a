//! A value is refused, or fits the type that it claims and cannot leave a string literal.
#![no_main]

#[allow(dead_code)]
#[path = "../../generator/registry/value.rs"]
mod value;

use value::{Expression, Value};

libfuzzer_sys::fuzz_target!(|text: &str| {
    match value::parse(text) {
        Ok(Expression::Value(Value::Integer { value, bits, signed })) => {
            assert!(value::fits(value, bits, signed), "{value} in {bits} bits");
        }
        Ok(Expression::Value(Value::Float(number))) => assert!(number.is_finite()),
        Ok(Expression::Value(Value::Text(text))) => {
            assert!(!text.contains(['"', '\\', '\0', '\n']));
        }
        Ok(Expression::Name(name) | Expression::Call(name, _)) => {
            assert!(name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_'));
        }
        Ok(Expression::Value(Value::Version(_))) | Err(_) => {}
    }
});
