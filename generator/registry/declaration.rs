//! Tokenizes and parses the C declarations that the registry embeds.

/// The maximum number of pointer levels or array dimensions. The registry needs 2.
const MAX_LEVELS: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Token<'a> {
    /// An identifier, a keyword or a number.
    Word(&'a str),
    Symbol(char),
}

/// A declaration such as `const struct T* const* name[2][N]` or `T name:3`.
#[derive(Debug, Default, PartialEq)]
pub(crate) struct Declaration<'a> {
    pub base: &'a str,
    pub is_const: bool,
    pub has_struct_keyword: bool,
    /// For each `*` from the base outwards, whether what it points to is `const`.
    pub pointers: Vec<bool>,
    pub name: &'a str,
    /// Numbers or names of constants, outermost first.
    pub bounds: Vec<&'a str>,
    pub bits: Option<&'a str>,
}

/// Parses a member, a parameter, or a function's result and name.
pub(crate) fn parse(text: &str) -> Result<Declaration<'_>, String> {
    let mut parser = Parser::new(text);
    let declaration = parser.declaration()?;
    parser.end()?;
    Ok(declaration)
}

/// Parses `typedef R (VKAPI_PTR *name)(params);`. Returns `R name`, and the parameters.
pub(crate) fn parse_function_pointer(
    text: &str,
) -> Result<(Declaration<'_>, Vec<Declaration<'_>>), String> {
    let mut parser = Parser::new(text);
    parser.expect(Token::Word("typedef"))?;
    let mut result = parser.type_name()?;
    parser.expect(Token::Symbol('('))?;
    parser.eat(Token::Word("VKAPI_PTR"));
    parser.expect(Token::Symbol('*'))?;
    result.name = parser.identifier()?;
    parser.expect(Token::Symbol(')'))?;
    parser.expect(Token::Symbol('('))?;

    let mut params = Vec::new();
    let mut ahead = parser;
    ahead.eat(Token::Word("void"));
    if ahead.next == Some(Token::Symbol(')')) {
        parser = ahead;
    } else {
        params.push(parser.declaration()?);
        while parser.eat(Token::Symbol(',')) {
            params.push(parser.declaration()?);
        }
    }
    parser.expect(Token::Symbol(')'))?;
    parser.end()?;
    Ok((result, params))
}

#[derive(Clone, Copy)]
struct Parser<'a> {
    next: Option<Token<'a>>,
    rest: &'a str,
}

impl<'a> Parser<'a> {
    fn new(text: &'a str) -> Self {
        let mut parser = Self { next: None, rest: text };
        parser.advance();
        parser
    }

    fn advance(&mut self) {
        let mut text = self.rest.trim_ascii_start();
        while let Some(end) = comment_end(text) {
            text = text[end..].trim_ascii_start();
        }
        let word_end = text.bytes().position(|byte| !byte.is_ascii_alphanumeric() && byte != b'_');
        let (token, length) = match (text.chars().next(), word_end.unwrap_or(text.len())) {
            (None, _) => (None, 0),
            (Some(symbol), 0) => (Some(Token::Symbol(symbol)), symbol.len_utf8()),
            (Some(_), length) => (Some(Token::Word(&text[..length])), length),
        };
        *self = Self { next: token, rest: &text[length..] };
    }

    fn eat(&mut self, token: Token) -> bool {
        let is_next = self.next == Some(token);
        if is_next {
            self.advance();
        }
        is_next
    }

    fn expect(&mut self, token: Token) -> Result<(), String> {
        if self.eat(token) {
            return Ok(());
        }
        Err(self.unexpected(&describe(Some(token))))
    }

    fn unexpected(&self, wanted: &str) -> String {
        format!("expected {wanted}, found {}", describe(self.next))
    }

    fn end(&mut self) -> Result<(), String> {
        self.eat(Token::Symbol(';'));
        self.next.map_or(Ok(()), |_| Err(self.unexpected("the end")))
    }

    fn word(&mut self, wanted: &str) -> Result<&'a str, String> {
        let Some(Token::Word(word)) = self.next else {
            return Err(self.unexpected(wanted));
        };
        self.advance();
        Ok(word)
    }

    fn identifier(&mut self) -> Result<&'a str, String> {
        match self.next {
            Some(Token::Word(word))
                if word.as_bytes()[0].is_ascii_digit()
                    || matches!(word, "const" | "struct" | "union" | "typedef") =>
            {
                Err(self.unexpected("an identifier"))
            }
            _ => self.word("an identifier"),
        }
    }

    fn type_name(&mut self) -> Result<Declaration<'a>, String> {
        let mut is_const = self.eat(Token::Word("const"));
        let has_struct_keyword = self.eat(Token::Word("struct")) || self.eat(Token::Word("union"));
        let base = self.identifier()?;
        is_const |= self.eat(Token::Word("const"));
        let mut declaration =
            Declaration { base, is_const, has_struct_keyword, ..Declaration::default() };
        while self.eat(Token::Symbol('*')) {
            declaration.pointers.push(is_const);
            is_const = self.eat(Token::Word("const"));
            check_levels(declaration.pointers.len())?;
        }
        Ok(declaration)
    }

    fn declaration(&mut self) -> Result<Declaration<'a>, String> {
        let mut declaration = self.type_name()?;
        declaration.name = self.identifier()?;
        while self.eat(Token::Symbol('[')) {
            declaration.bounds.push(self.word("an array bound")?);
            self.expect(Token::Symbol(']'))?;
            check_levels(declaration.bounds.len())?;
        }
        if declaration.bounds.is_empty()
            && declaration.pointers.is_empty()
            && self.eat(Token::Symbol(':'))
        {
            declaration.bits = Some(self.word("a width in bits")?);
        }
        Ok(declaration)
    }
}

fn comment_end(text: &str) -> Option<usize> {
    match text.as_bytes() {
        [b'/', b'/', ..] => Some(text.find('\n').unwrap_or(text.len())),
        [b'/', b'*', ..] => text[2..].find("*/").map(|end| end + 4),
        _ => None,
    }
}

fn check_levels(levels: usize) -> Result<(), String> {
    if levels > MAX_LEVELS {
        return Err(format!("more pointers or array bounds than the limit of {MAX_LEVELS}"));
    }
    Ok(())
}

fn describe(token: Option<Token>) -> String {
    match token {
        Some(Token::Word(word)) => format!("`{word:.80}`"),
        Some(Token::Symbol(symbol)) => format!("`{}`", symbol.escape_debug()),
        None => "the end".to_owned(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn constness_is_kept_for_each_level() {
        assert_eq!(parse("const char* const* names").unwrap().pointers, [true, true]);
        assert_eq!(parse("const void * * x").unwrap().pointers, [true, false]);
        assert_eq!(parse("struct T const*x /* note */").unwrap().pointers, [true]);
    }

    #[test]
    fn bounds_and_widths() {
        assert_eq!(parse("float matrix[3][ N ]").unwrap().bounds, ["3", "N"]);
        assert_eq!(parse("uint32_t mask : 8").unwrap().bits, Some("8"));
    }

    #[test]
    fn function_pointers() {
        let (result, params) =
            parse_function_pointer("typedef void* (VKAPI_PTR *PFN_a)(void* x, size_t y);").unwrap();
        assert_eq!((result.name, result.pointers.len(), params.len()), ("PFN_a", 1, 2));
        assert!(parse_function_pointer("typedef void (VKAPI_PTR *PFN_b)(void);")
            .unwrap()
            .1
            .is_empty());
    }

    #[test]
    fn a_keyword_is_no_name() {
        for text in ["T* const const", "const const x", "struct struct x", "int union"] {
            assert!(parse(text).is_err(), "{text}");
        }
    }

    #[test]
    fn nonsense_is_refused() {
        for text in [
            "",
            "int",
            "int 3x",
            "int x y",
            "int x[",
            "int* x:3",
            "int é",
            "int x /*",
            "int ********* x",
        ] {
            assert!(parse(text).is_err(), "{text}");
        }
    }
}
