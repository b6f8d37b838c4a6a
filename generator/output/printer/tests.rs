//! In this build `format` checks each of its results, so any test that prints tests the printer.

use super::{format, prose, WIDTH};
use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};
use quote::quote;

const COMPOUND_OPERATORS: &str =
    "&& || == != <= >= << >> <<= >>= += -= *= /= %= ^= &= |= -> <- => :: .. ... ..=";
const KEYWORDS_BEFORE_TUPLES: &str =
    "as break const dyn else for if impl in let match mut pub ref return where while";

/// The tokens as rustc reads them, less doc comments' text and commas that mean nothing.
fn syntax(stream: TokenStream, is_in_macro: bool) -> Vec<String> {
    let (mut tokens, mut is_joined) = (Vec::<String>::new(), false);
    for tree in stream {
        let joined = std::mem::take(&mut is_joined).then(|| tokens.last().unwrap().clone());
        match tree {
            TokenTree::Punct(punct) => {
                let longer = joined.map(|start| format!("{start}{}", punct.as_char()));
                match longer.filter(|longer| COMPOUND_OPERATORS.split(' ').any(|it| it == longer)) {
                    Some(longer) => *tokens.last_mut().unwrap() = longer,
                    None => tokens.push(punct.as_char().to_string()),
                }
                is_joined = punct.spacing() == Spacing::Joint;
            }
            TokenTree::Ident(name) if joined.is_some_and(|last| last == "'") => {
                *tokens.last_mut().unwrap() = format!("'{name}");
            }
            TokenTree::Ident(name) => tokens.push(name.to_string()),
            TokenTree::Literal(literal) => tokens.push(match syn::Lit::new(literal.clone()) {
                syn::Lit::Str(text) => format!("{:?}", text.value()),
                syn::Lit::CStr(text) => format!("c{:?}", text.value()),
                _ => literal.to_string(),
            }),
            TokenTree::Group(group) => {
                let inner = group_syntax(&group, &tokens, is_in_macro);
                tokens.push(format!("<{:?}: {}>", group.delimiter(), inner.join(" ")));
                // One doc attribute is printed as a `///` for each of its lines.
                if matches!(&tokens[..], [.., last, _, this] if last == this && inner == ["doc", "="])
                {
                    tokens.truncate(tokens.len() - 2);
                }
            }
        }
    }
    // The parser splits `>>` where it closes generics.
    let split = |token: String| if token == ">>" { vec![">".into(); 2] } else { vec![token] };
    tokens.into_iter().flat_map(split).collect()
}

fn group_syntax(group: &proc_macro2::Group, before: &[String], is_in_macro: bool) -> Vec<String> {
    let is_name = |token: &String| {
        token.starts_with(|first: char| first.is_alphabetic() || first == '_')
            && !KEYWORDS_BEFORE_TUPLES.split(' ').any(|keyword| keyword == token)
    };
    let is_in_macro =
        is_in_macro || matches!(before, [.., name, bang] if bang == "!" && is_name(name));
    let mut inner = syntax(group.stream(), is_in_macro);
    let is_list = group.delimiter() != Delimiter::Parenthesis || before.last().is_some_and(is_name);
    while is_list && !is_in_macro && inner.last().is_some_and(|last| last == ",") {
        inner.pop();
    }
    if inner.starts_with(&["doc".into(), "=".into()]) {
        inner.truncate(2);
    }
    inner
}

pub(super) fn assert_same_syntax(original: TokenStream, printed: &str) {
    let read: TokenStream = printed.parse().unwrap_or_else(|_| panic!("does not lex:\n{printed}"));
    assert_eq!(syntax(read, false), syntax(original, false), "printed as:\n{printed}");
}

fn print(source: &str) -> String {
    format(source.parse().unwrap(), &[])
}

#[test]
fn code_that_is_already_tidy_stays_as_it_is() {
    for source in [
        "type One = (u32,);",
        "const LESS: bool = a < -1 && b > -2 || c & &d == e << 2;",
        "const RANGE: A = (0..n, 1. ..2., x.0 .1, x.0.y, &'a mut [u8], <A as B<C<D>>>::E);",
        "let call = |a: Vec<u8>, b| !f::<A, B>(a)? - *b;",
        "keep!(a, [b,],);",
        "use a::{b, c};",
        "fn f<T: A + ?Sized, U: ?Sized>() {}",
        "const fn f<T>(a: T) -> bool where T: A, T: B {\n    #[cfg(a)]\n    let b = match a { A => 1 };\n    while a < b {\n        a += 1;\n    }\n    *a = 1;\n    if a {\n        b\n    } else {\n        c\n    }\n}",
    ] {
        assert_eq!(print(source).trim_end(), source);
    }
}

#[test]
fn long_expressions_are_wrapped() {
    let names: Vec<_> = (0..40).map(|index| quote::format_ident!("member_{index}")).collect();
    let code = format(
        quote! {
            fn f() {
                let same = #(self.#names == other.#names)&&*;
                let built = start() #(.#names(1))*;
                let filled = Big { #(#names: 0,)* ..base };
            }
        },
        &[],
    );
    syn::parse_file(&code).unwrap();
    assert!(code.lines().all(|line| line.len() <= WIDTH), "{code}");
}

#[test]
fn all_output_reads_back_as_it_was_emitted_and_has_no_long_line() {
    for options in
        [crate::builder().loader("dynamic"), crate::builder().compat("ash-0.38").no_docs()]
    {
        let text = options.generate().unwrap().to_string();
        // One link, or a table's row, cannot be broken.
        let can_break = |line: &&str| line.split_whitespace().count() > 8 && !line.contains("| ");
        let long: Vec<_> = text.lines().filter(|line| line.len() > 160).filter(can_break).collect();
        assert_eq!(long, [""; 0]);
    }
}

#[test]
fn prose_is_wrapped_only_where_it_renders_the_same() {
    let words = "word ".repeat(19);
    let wrapped = prose::wrapped(&format!("> - {words}- `a b` {words}end")).into_owned();
    let lines: Vec<&str> = wrapped.lines().collect();
    assert!(lines.len() == 3 && lines[1].starts_with(">   `a b` word"), "{wrapped}");
    for whole in ["| {} |", "# {}", "```c\n{}\n```", "`{}`", "[label]: {}"] {
        let whole = whole.replace("{}", &words.repeat(2));
        assert_eq!(prose::wrapped(&whole), whole);
    }
}

fn any_tokens() -> impl Strategy<Value = String> {
    let others = "+ - * / % ^ ! & | = < > @ . , , , ; : # $ ? _ a B a_name_that_is_long_enough_to_fill_a_line \
                  'a 'b' 1 1. 2.5 \"c\" c\"d\" r#\"e\"# as else fn for if impl match mut pub where";
    let atoms: Vec<String> =
        COMPOUND_OPERATORS.split(' ').chain(others.split(' ')).map(str::to_owned).collect();
    let strings =
        ["\"", "r\"", "c\""].map(|start| format!("{start}{}\"", "long  text\\t ".repeat(12)));
    select([atoms, strings.into()].concat()).prop_recursive(4, 120, 12, |inner| {
        let brackets = select(&[("(", ")"), ("[", "]"), ("{", "}"), ("", "")][..]);
        (brackets, prop::collection::vec(inner, 0..12))
            .prop_map(|((open, close), parts)| format!("{open} {} {close}", parts.join(" ")))
    })
}

fn any_expression() -> impl Strategy<Value = String> {
    let atoms = &["a", "-1", "2.", "B::<C, D<E>>::F", "a_name_that_is_long_enough_to_fill_a_line"];
    let forms = &[
        "(X,)",
        "(X, Y)",
        "(X < Y)",
        "(X > -Y)",
        "(X & &Y)",
        "(X << Y >> 1)",
        "(X..Y)",
        "[X, Y]",
        "[X; Y]",
        "f(X, Y)",
        "f(X < Y, a > b)",
        "(X).g(Y)?.0",
        "(|a, b: C<D, E>| X)",
        "(X as A<B, C>)",
        "(S { a: X, ..Y })",
        "(S { a: X })",
        "m!(X, Y)",
        "(if X { Y } else { a })",
        "(match X { A => { Y } B { c, .. } => a, _ => b })",
        "({ let a: A<B, C> = X; Y })",
        "({ fn f<A, B>() where A: C, B: D { X } Y })",
        "(unsafe { X; #[cfg(a)] f(Y); })",
    ];
    select(&atoms[..]).prop_map(str::to_owned).prop_recursive(5, 60, 2, |inner| {
        (select(&forms[..]), inner.clone(), inner).prop_map(|(form, x, y)| {
            form.replace('X', &format!(" {x} ")).replace('Y', &format!(" {y} "))
        })
    })
}

proptest! {
    #![proptest_config(Config {
        cases: 1000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn any_tokens_read_back_the_same(source in any_tokens()) {
        assert_same_syntax(source.parse().unwrap(), &print(&source));
    }

    #[test]
    fn any_expression_still_parses(expression in any_expression()) {
        let source = format!("const A: B = {expression};");
        syn::parse_file(&source).unwrap();
        let printed = print(&source);
        prop_assert!(syn::parse_file(&printed).is_ok(), "{printed}");
    }
}
