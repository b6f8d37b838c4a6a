//! Writes the LaTeX of formulas as plain Unicode text.

/// Deeper groups are flattened, which bounds the recursion.
const MAX_DEPTH: usize = 24;

/// Commands that stand for a symbol. Spaces are part of it.
#[rustfmt::skip]
const SYMBOLS: &[(&str, &str)] = &[
    ("times", " × "), ("cdot", " ⋅ "), ("div", " ÷ "), ("oplus", " ⊕ "), ("pm", " ±"),
    ("leq", " ≤ "), ("le", " ≤ "), ("geq", " ≥ "), ("ge", " ≥ "), ("lt", " < "), ("gt", " > "),
    ("neq", " ≠ "), ("ne", " ≠ "), ("approx", " ≈ "), ("equiv", " ≡ "), ("in", " ∈ "),
    ("land", " ∧ "), ("lor", " ∨ "), ("lnot", "¬"), ("bmod", " mod "), ("mod", " mod "),
    ("to", " → "), ("rightarrow", " → "), ("leftarrow", " ← "), ("forall", "∀"),
    ("lfloor", "⌊"), ("rfloor", "⌋"), ("lceil", "⌈"), ("rceil", "⌉"),
    ("vert", "|"), ("lvert", "|"), ("rvert", "|"), ("mid", " | "),
    ("sum", " ∑"), ("prod", " ∏"), ("partial", "∂"), ("infty", "∞"), ("prime", "′"),
    ("ldots", "…"), ("cdots", "…"), ("dots", "…"), ("quad", " "), ("qquad", " "), ("atop", ", "),
    ("alpha", "α"), ("beta", "β"), ("gamma", "γ"), ("delta", "δ"), ("Delta", "Δ"),
    ("epsilon", "ε"), ("eta", "η"), ("theta", "θ"), ("lambda", "λ"), ("mu", "μ"), ("pi", "π"),
    ("rho", "ρ"), ("sigma", "σ"), ("tau", "τ"), ("upsilon", "υ"), ("phi", "ϕ"), ("psi", "ψ"),
    ("omega", "ω"),
];

/// Converts a formula to text, with one line for each of its rows.
pub(crate) fn unicode(latex: &str) -> String {
    let text = Reader { rest: latex, depth: 0 }.sequence();
    let lines = text.lines().map(tidy).filter(|line| !line.is_empty());
    lines.collect::<Vec<_>>().join("\n")
}

/// Writes a superscript or subscript; `next` is the character after it. Unicode lacks many raised and
/// most lowered letters, so those are written after `^` and `_`.
pub(super) fn script(raised: bool, content: &str, next: Option<char>) -> String {
    let (mark, from, to) = if raised {
        (
            '^',
            "0123456789+-−()abcdefghijklmnoprstuvwxyzT",
            "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᵀ",
        )
    } else {
        ('_', "0123456789", "₀₁₂₃₄₅₆₇₈₉")
    };
    let shift = |character| to.chars().nth(from.chars().position(|known| known == character)?);
    let content = content.trim();
    if let Some(shifted) = content.chars().filter(|&c| c != ' ').map(shift).collect() {
        return shifted;
    }
    if !content.chars().all(char::is_alphanumeric) {
        return format!("{mark}{}", grouped(content, true));
    }
    let gap = if next.is_some_and(char::is_alphanumeric) { " " } else { "" };
    format!("{mark}{content}{gap}")
}

fn tidy(line: &str) -> String {
    let mut line = line.split_whitespace().collect::<Vec<_>>().join(" ");
    for (loose, tight) in
        [("( ", "("), (" )", ")"), ("⌊ ", "⌊"), (" ⌋", "⌋"), ("⌈ ", "⌈"), (" ⌉", "⌉"), (" ,", ",")]
    {
        line = line.replace(loose, tight);
    }
    line
}

/// Puts the term in parentheses if it has operators outside brackets, or if `always` is set.
fn grouped(term: &str, always: bool) -> String {
    let term = term.trim();
    let mut depth = 0;
    let needs_parentheses = term.chars().any(|character| {
        depth += i32::from("([⌊⌈".contains(character)) - i32::from(")]⌋⌉".contains(character));
        depth == 0 && !")]⌋⌉".contains(character) && (always || " +-/×⋅".contains(character))
    });
    if needs_parentheses {
        format!("({term})")
    } else {
        term.to_owned()
    }
}

fn fraction(numerator: &str, denominator: &str) -> String {
    format!("{} / {}", grouped(numerator, false), grouped(denominator, false))
}

fn starts_with_factor(latex: &str) -> bool {
    let latex = latex.trim_start();
    latex.starts_with(|c: char| c.is_alphanumeric() || "(^".contains(c))
        || latex.starts_with("\\sum")
}

struct Reader<'t> {
    rest: &'t str,
    depth: usize,
}

impl<'t> Reader<'t> {
    fn next(&mut self) -> Option<char> {
        let mut characters = self.rest.chars();
        let character = characters.next()?;
        self.rest = characters.as_str();
        Some(character)
    }

    fn eat(&mut self, prefix: &str) -> bool {
        self.rest.strip_prefix(prefix).map(|rest| self.rest = rest).is_some()
    }

    /// Reads everything up to the end of the group or environment.
    fn sequence(&mut self) -> String {
        let mut text = String::new();
        let mut numerator = None;
        while !self.rest.is_empty() && !self.eat("}") {
            if self.eat("\\end") {
                self.name();
                break;
            } else if !self.rest.starts_with("\\overl") && self.eat("\\over") {
                numerator = Some(std::mem::take(&mut text));
            } else {
                let is_fraction = self.rest.starts_with("\\frac") || self.rest.starts_with('{');
                let atom = self.atom();
                // "1 / 2 x" would read as if x were in the denominator.
                if is_fraction && atom.contains(" / ") && starts_with_factor(self.rest) {
                    text.push_str(&grouped(&atom, false));
                } else {
                    text.push_str(&atom);
                }
            }
        }
        match numerator {
            Some(numerator) => fraction(&numerator, &text),
            None => text,
        }
    }

    fn atom(&mut self) -> String {
        let Some(character) = self.next() else { return String::new() };
        if self.depth >= MAX_DEPTH {
            return character.into();
        }
        self.depth += 1;
        let text = match character {
            '{' => self.sequence(),
            '\\' => self.command(),
            '^' | '_' => {
                let content = tidy(&self.argument());
                script(character == '^', &content, self.rest.chars().next())
            }
            // Marks a column for `environment`; `tidy` turns what is left into spaces.
            '&' => "\t".into(),
            '\n' | '\t' | '~' => " ".into(),
            '\'' => "′".into(),
            '+' | '=' => format!(" {character} "),
            _ => character.into(),
        };
        self.depth -= 1;
        text
    }

    fn argument(&mut self) -> String {
        self.rest = self.rest.trim_start();
        self.atom()
    }

    /// Reads an argument literally.
    fn name(&mut self) -> &'t str {
        if !self.eat("{") {
            return "";
        }
        let (name, rest) = self.rest.split_once('}').unwrap_or((self.rest, ""));
        self.rest = rest;
        name
    }

    fn command(&mut self) -> String {
        let length = self.rest.bytes().take_while(u8::is_ascii_alphabetic).count();
        let (name, rest) = self.rest.split_at(length);
        self.rest = rest;
        match name {
            "" => match self.next() {
                Some('\\') => "\n".into(),
                Some(',' | ';' | ':' | '!' | '\n') | None => " ".into(),
                Some(escaped) => escaped.into(),
            },
            "frac" | "dfrac" | "tfrac" => fraction(&self.argument(), &self.argument()),
            "sqrt" => format!("√{}", grouped(&self.argument(), false)),
            "begin" => self.environment(),
            "left" | "right" => {
                self.eat(".");
                String::new()
            }
            "phantom" => {
                self.argument();
                String::new()
            }
            _ if name.starts_with("math") || name.starts_with("text") || name == "operatorname" => {
                self.argument()
            }
            // Any other is a function, such as `\max`.
            _ => SYMBOLS.iter().find(|(known, _)| *known == name).map_or(name, |s| s.1).into(),
        }
    }

    fn environment(&mut self) -> String {
        let name = self.name();
        if name == "array" {
            self.name();
        }
        let body = self.sequence();
        let rows = body.lines().filter(|row| !row.trim().is_empty());
        let cells = |row: &str| row.split('\t').map(tidy).collect::<Vec<_>>().join(", ");
        if name.ends_with("matrix") || name == "array" {
            format!("[{}]", rows.map(cells).collect::<Vec<_>>().join("; "))
        } else if name == "cases" {
            format!("{{ {} }}", rows.map(cells).collect::<Vec<_>>().join("; "))
        } else {
            body
        }
    }
}
