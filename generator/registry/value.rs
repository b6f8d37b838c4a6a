//! Evaluates the C constant expressions of `value` attributes and `#define`s.

const MAX_DEPTH: usize = 32;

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

/// A parsed expression.
#[derive(Debug, PartialEq)]
pub(crate) enum Expression<'a> {
    Value(Value),
    /// Another constant.
    Name(&'a str),
    /// A macro and its arguments, which are numbers or names.
    Call(&'a str, Vec<&'a str>),
}

/// Looks up the value of a constant that is already defined.
pub(crate) type Constants<'a> = &'a dyn Fn(&str) -> Option<Value>;

/// Parses an expression whose arithmetic uses no other constant.
pub(crate) fn parse(text: &str) -> Result<Expression<'_>, String> {
    evaluate(text, &|_| None)
}

/// Parses a string, a float, a name, a macro call, or C's arithmetic on integers and `constants`.
pub(crate) fn evaluate<'a>(text: &'a str, constants: Constants) -> Result<Expression<'a>, String> {
    let text = text.trim();
    if let Some(quoted) = text.strip_prefix('"') {
        let is_plain =
            |inner: &&str| !inner.contains(|c: char| c.is_control() || c == '"' || c == '\\');
        let inner = quoted.strip_suffix('"').filter(is_plain).ok_or("is not a plain string")?;
        return Ok(Expression::Value(Value::Text(inner.to_owned())));
    }
    if let Some(expression) = name_or_call(text) {
        return Ok(expression);
    }
    if text.contains('.') {
        let number = text.trim_matches(['(', ')']).trim_end_matches(['f', 'F']).parse::<f32>();
        let number = number.ok().filter(|number| number.is_finite()).ok_or("is not a number")?;
        return Ok(Expression::Value(Value::Float(number)));
    }
    let mut parser = Parser { rest: text, constants, bits: 32, unsigned: false };
    let value = parser.binary(0, 0)?;
    if !parser.rest.trim().is_empty() {
        return Err("is not a number".into());
    }
    let value = parser.wrapped(value);
    let bits = if fits(value, 32, value < 0) { parser.bits } else { 64 };
    if !fits(value, bits, value < 0 && !parser.unsigned) {
        return Err("overflows 64 bits".into());
    }
    Ok(Expression::Value(Value::Integer { value, bits, signed: value < 0 }))
}

/// Returns whether `value` fits an integer type of that width and signedness.
pub(crate) fn fits(value: i128, bits: u32, signed: bool) -> bool {
    if signed {
        (-(1 << (bits - 1))..1 << (bits - 1)).contains(&value)
    } else {
        (0..1 << bits).contains(&value)
    }
}

fn starts_with_name(text: &str) -> bool {
    text.starts_with(|first: char| first.is_ascii_alphabetic() || first == '_')
}

fn is_in_word(character: char) -> bool {
    character.is_ascii_alphanumeric() || character == '_'
}

fn name_or_call(text: &str) -> Option<Expression<'_>> {
    let is_word = |word: &str| !word.is_empty() && word.chars().all(is_in_word);
    if !starts_with_name(text) {
        return None;
    }
    if is_word(text) {
        return Some(Expression::Name(text));
    }
    let (name, arguments) = text.strip_suffix(')')?.split_once('(')?;
    let arguments: Vec<&str> = arguments.split(',').map(str::trim).collect();
    (is_word(name.trim()) && arguments.iter().all(|argument| is_word(argument)))
        .then(|| Expression::Call(name.trim(), arguments))
}

/// C's binary operators, from the loosest to the tightest.
const PRECEDENCE: [&[&str]; 6] =
    [&["|"], &["^"], &["&"], &["<<", ">>"], &["+", "-"], &["*", "/", "%"]];

struct Parser<'a> {
    rest: &'a str,
    constants: Constants<'a>,
    /// The type of the expression, as inferred from the operands so far.
    bits: u32,
    unsigned: bool,
}

impl Parser<'_> {
    fn eat(&mut self, symbol: &str) -> bool {
        let Some(rest) = self.rest.trim_start().strip_prefix(symbol) else { return false };
        self.rest = rest;
        true
    }

    /// Wraps `value` to the expression's type, so that `~0U` is positive.
    fn wrapped(&self, value: i128) -> i128 {
        if self.unsigned && value < 0 {
            value + (1 << self.bits)
        } else {
            value
        }
    }

    fn binary(&mut self, level: usize, depth: usize) -> Result<i128, String> {
        let Some(operators) = PRECEDENCE.get(level) else { return self.operand(depth) };
        let mut value = self.binary(level + 1, depth)?;
        while let Some(operator) = operators.iter().find(|operator| self.eat(operator)) {
            let right = self.binary(level + 1, depth)?;
            value = self.apply(value, operator, right)?;
        }
        Ok(value)
    }

    fn apply(&self, left: i128, operator: &str, right: i128) -> Result<i128, String> {
        bounded(match operator {
            "|" => Some(left | right),
            "^" => Some(left ^ right),
            "&" => Some(left & right),
            "<<" | ">>" if !(0..64).contains(&right) => None,
            "<<" => left.checked_mul(1 << right),
            ">>" => Some(self.wrapped(left) >> right),
            "+" => left.checked_add(right),
            "-" => left.checked_sub(right),
            "*" => left.checked_mul(right),
            _ if right == 0 => return Err("divides by zero".into()),
            "/" => self.wrapped(left).checked_div(self.wrapped(right)),
            _ => self.wrapped(left).checked_rem(self.wrapped(right)),
        })
    }

    fn operand(&mut self, depth: usize) -> Result<i128, String> {
        if depth > MAX_DEPTH {
            return Err(format!("nests deeper than the limit of {MAX_DEPTH}"));
        }
        if self.eat("~") {
            Ok(!self.operand(depth + 1)?)
        } else if self.eat("-") {
            Ok(-self.operand(depth + 1)?)
        } else if self.eat("(") {
            let value = self.binary(0, depth + 1)?;
            self.eat(")").then_some(value).ok_or_else(|| "lacks a `)`".into())
        } else {
            let text = self.rest.trim_start();
            let (word, rest) = text.split_at(text.find(|c| !is_in_word(c)).unwrap_or(text.len()));
            self.rest = rest;
            if starts_with_name(word) {
                self.constant(word)
            } else {
                self.literal(word)
            }
        }
    }

    fn constant(&mut self, name: &str) -> Result<i128, String> {
        let Some(Value::Integer { value, bits, signed }) = (self.constants)(name) else {
            return Err(format!("uses `{name:.80}`, which is not an integer defined before it"));
        };
        self.bits = self.bits.max(bits);
        self.unsigned |= !signed;
        Ok(value)
    }

    fn literal(&mut self, word: &str) -> Result<i128, String> {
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
    fn operators_bind_as_in_c() {
        assert_eq!(integer("2 + 3 * 4 - 7 / 2 % 2").0, 13);
        assert_eq!(integer("1 | 6 ^ 7 & 12 >> 1 + 1").0, 5);
        assert_eq!(integer("(~0U / 2)").0, 0x7FFF_FFFF);
        assert_eq!(integer("~0ULL >> 63").0, 1);
    }

    #[test]
    fn a_constant_gives_its_value_and_its_type() {
        let wide = |value| Value::Integer { value, bits: 64, signed: false };
        let constants = |name: &str| (name == "N").then(|| wide(16));
        for (text, value) in [("(N*2)", 32), ("N * (N)", 256), ("~N", u64::MAX - 16)] {
            assert_eq!(evaluate(text, &constants), Ok(Expression::Value(wide(value.into()))));
        }
        assert!(evaluate("M + 1", &constants).unwrap_err().contains("`M`"));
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
            "1/0",
            "1%0",
            "99999999999999999999",
            "1.0e99",
            &deep,
        ] {
            assert!(parse(text).is_err(), "{text}");
        }
    }
}
