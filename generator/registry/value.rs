//! Evaluates the C constant expressions of `value` attributes and `#define`s.

const MOST_DEPTH: usize = 32;

/// The value of a constant.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Value {
    Integer {
        value: i128,
        bits: u32,
        signed: bool,
    },
    Float(f32),
    Text(String),
    /// Variant, major, minor and patch.
    Version([u32; 4]),
}

/// What an expression stands for.
#[derive(Debug, PartialEq)]
pub(crate) enum Expression<'a> {
    Value(Value),
    /// Another constant.
    Name(&'a str),
    /// A macro and its arguments, which are numbers or names.
    Call(&'a str, Vec<&'a str>),
}

/// Parses a string, a float, a name, a macro call, or integers joined by `~`, `-`, `+`, `<<` and `|`.
pub(crate) fn parse(text: &str) -> Result<Expression<'_>, String> {
    let text = text.trim();
    if let Some(quoted) = text.strip_prefix('"') {
        let is_plain =
            |inner: &&str| !inner.contains(|c: char| c.is_control() || c == '"' || c == '\\');
        let inner = quoted.strip_suffix('"').filter(is_plain).ok_or("is not a plain string")?;
        return Ok(Expression::Value(Value::Text(inner.to_owned())));
    }
    if text.starts_with(|first: char| first.is_ascii_alphabetic() || first == '_') {
        return name_or_call(text);
    }
    if text.contains('.') {
        let number = text.trim_matches(['(', ')']).trim_end_matches(['f', 'F']).parse::<f32>();
        let number = number.ok().filter(|number| number.is_finite()).ok_or("is not a number")?;
        return Ok(Expression::Value(Value::Float(number)));
    }
    let mut parser = Parser { rest: text, bits: 32, unsigned: false };
    let mut value = parser.expression(0)?;
    if !parser.rest.trim().is_empty() {
        return Err("is not a number".into());
    }
    if parser.unsigned && value < 0 {
        value += 1 << parser.bits;
    }
    let bits = if fits(value, 32, value < 0) { parser.bits } else { 64 };
    if !fits(value, bits, value < 0 && !parser.unsigned) {
        return Err("overflows 64 bits".into());
    }
    Ok(Expression::Value(Value::Integer { value, bits, signed: value < 0 }))
}

/// Whether an integer type of that width holds `value`.
pub(crate) fn fits(value: i128, bits: u32, signed: bool) -> bool {
    if signed {
        (-(1 << (bits - 1))..1 << (bits - 1)).contains(&value)
    } else {
        (0..1 << bits).contains(&value)
    }
}

fn name_or_call(text: &str) -> Result<Expression<'_>, String> {
    let is_word = |word: &str| {
        !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
    };
    if is_word(text) {
        return Ok(Expression::Name(text));
    }
    let (name, arguments) =
        text.strip_suffix(')').and_then(|call| call.split_once('(')).ok_or("is not a number")?;
    let arguments: Vec<&str> = arguments.split(',').map(str::trim).collect();
    if !is_word(name.trim()) || !arguments.iter().all(|argument| is_word(argument)) {
        return Err("is not a number".into());
    }
    Ok(Expression::Call(name.trim(), arguments))
}

struct Parser<'a> {
    rest: &'a str,
    /// What the suffixes seen so far say of the type.
    bits: u32,
    unsigned: bool,
}

impl Parser<'_> {
    fn eat(&mut self, symbol: &str) -> bool {
        self.rest.trim_start().strip_prefix(symbol).map(|rest| self.rest = rest).is_some()
    }

    fn expression(&mut self, depth: usize) -> Result<i128, String> {
        let mut value = self.shift(depth)?;
        while self.eat("|") {
            value |= self.shift(depth)?;
        }
        Ok(value)
    }

    fn shift(&mut self, depth: usize) -> Result<i128, String> {
        let mut value = self.sum(depth)?;
        while self.eat("<<") {
            let places = self.sum(depth)?;
            let shifted = (0..64).contains(&places).then(|| value.checked_mul(1 << places));
            value = bounded(shifted.flatten())?;
        }
        Ok(value)
    }

    fn sum(&mut self, depth: usize) -> Result<i128, String> {
        let mut value = self.operand(depth)?;
        loop {
            if self.eat("+") {
                value = bounded(value.checked_add(self.operand(depth)?))?;
            } else if self.eat("-") {
                value = bounded(value.checked_sub(self.operand(depth)?))?;
            } else {
                return Ok(value);
            }
        }
    }

    fn operand(&mut self, depth: usize) -> Result<i128, String> {
        if depth > MOST_DEPTH {
            return Err(format!("nests deeper than the limit of {MOST_DEPTH}"));
        }
        if self.eat("~") {
            Ok(!self.operand(depth + 1)?)
        } else if self.eat("-") {
            Ok(-self.operand(depth + 1)?)
        } else if self.eat("(") {
            let value = self.expression(depth + 1)?;
            self.eat(")").then_some(value).ok_or_else(|| "lacks a `)`".into())
        } else {
            self.literal()
        }
    }

    fn literal(&mut self) -> Result<i128, String> {
        let text = self.rest.trim_start();
        let (word, rest) =
            text.split_at(text.find(|c: char| !c.is_ascii_alphanumeric()).unwrap_or(text.len()));
        self.rest = rest;
        let digits = word.trim_end_matches(['u', 'U', 'l', 'L']);
        let suffix = &word[digits.len()..];
        self.unsigned |= suffix.contains(['u', 'U']);
        if suffix.contains(['l', 'L']) {
            self.bits = 64;
        }
        let (digits, radix) = match digits.as_bytes() {
            [b'0', b'x' | b'X', ..] => (&digits[2..], 16),
            [b'0', _, ..] => (&digits[1..], 8),
            _ => (digits, 10),
        };
        if digits.is_empty() || !digits.chars().all(|digit| digit.is_digit(radix)) {
            return Err("is not a number".into());
        }
        bounded(i128::from_str_radix(digits, radix).ok())
    }
}

fn bounded(value: Option<i128>) -> Result<i128, String> {
    value
        .filter(|value| value.unsigned_abs() <= u128::from(u64::MAX))
        .ok_or_else(|| "overflows 64 bits".into())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn integer(text: &str) -> (i128, u32) {
        match parse(text) {
            Ok(Expression::Value(Value::Integer { value, bits, .. })) => (value, bits),
            other => panic!("{text}: {other:?}"),
        }
    }

    #[test]
    fn the_suffix_gives_the_width() {
        assert_eq!(integer("(~0U)"), (0xFFFF_FFFF, 32));
        assert_eq!(integer("(~0U-1)"), (0xFFFF_FFFE, 32));
        assert_eq!(integer("(~0ULL)"), (u64::MAX.into(), 64));
        assert_eq!(integer("0x100000000"), (1 << 32, 64));
        assert_eq!(integer("-3"), (-3, 32));
        assert_eq!(integer("1 << 4 | 010"), (24, 32));
    }

    #[test]
    fn other_kinds() {
        assert_eq!(parse("1000.0F"), Ok(Expression::Value(Value::Float(1000.0))));
        assert_eq!(parse("\"VK_x\""), Ok(Expression::Value(Value::Text("VK_x".into()))));
        assert_eq!(parse("VK_A"), Ok(Expression::Name("VK_A")));
        assert_eq!(parse("M (1, B)"), Ok(Expression::Call("M", vec!["1", "B"])));
    }

    #[test]
    fn nonsense_is_refused() {
        let deep = "(".repeat(1000);
        for text in [
            "",
            "12x",
            "0x",
            "09",
            "1.2.3",
            "\"",
            "\"a\"b\"",
            "(1",
            "1<<64",
            "99999999999999999999",
            "1.0e99",
            &deep,
        ] {
            assert!(parse(text).is_err(), "{text}");
        }
    }
}
