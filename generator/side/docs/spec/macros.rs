//! The specification's own inline macros: API names such as `slink:VkFoo`, and normative words.

use super::spans::Span;
use super::Context;

/// Expands the macro `name:` that `rest` follows. Returns the span, and how much of `rest` it consumed.
pub(super) fn expand<'t>(
    name: &'t str,
    rest: &'t str,
    context: Context<'t>,
) -> Option<(Span<'t>, usize)> {
    match name {
        "must" | "should" | "may" | "can" | "cannot" | "optional" | "optionally" | "required"
        | "undefined" | "poison" | "Must" | "Should" | "May" | "Can" | "Cannot" => {
            Some(normative(name, rest))
        }
        "slink" | "sname" | "flink" | "fname" | "elink" | "ename" | "tlink" | "tname" | "dlink"
        | "dname" | "basetype" | "apiext" | "reflink" | "enum" => item(rest, context),
        "pname" => member(rest, context.owner, context),
        "code" | "stext" | "ftext" | "etext" | "ptext" | "ttext" | "dtext" | "apitext" => {
            code(rest)
        }
        _ => None,
    }
}

/// Returns a link if the text is exactly the name of a known item.
pub(super) fn bare_name<'t>(text: &'t str, context: Context<'t>) -> Option<Span<'t>> {
    let is_api_name = ["VK_", "Vk", "vk"].iter().any(|prefix| text.starts_with(prefix));
    if !is_api_name {
        return None;
    }
    Some(Span::Name { c_name: text, markdown: context.links.item(text)? })
}

/// Returns the identifier at the start of the text, which may be empty.
pub(super) fn identifier(text: &str) -> &str {
    &text[..text.bytes().take_while(|&b| b.is_ascii_alphanumeric() || b == b'_').count()]
}

fn normative<'t>(word: &'t str, rest: &'t str) -> (Span<'t>, usize) {
    let mut words = vec![Span::Text(word.into())];
    // A bold "must" before a plain "not" would stress the opposite of what is meant.
    let negation = rest.strip_prefix([' ', '\n']).map(identifier) == Some("not");
    if negation && matches!(word, "must" | "should") {
        words.push(Span::Text(" not".into()));
        return (Span::Strong(words), " not".len());
    }
    (Span::Strong(words), 0)
}

fn resolved(c_name: &str, markdown: Option<String>) -> Span<'_> {
    markdown.map_or(Span::Code(c_name.into()), |markdown| Span::Name { c_name, markdown })
}

fn item<'t>(rest: &'t str, context: Context<'t>) -> Option<(Span<'t>, usize)> {
    let name = identifier(rest);
    let after = &rest[name.len()..];
    if name.is_empty() || name.contains("__") || name.ends_with('_') {
        return code(rest);
    }
    let span = resolved(name, context.links.item(name));
    let qualified = ["::pname:", ".pname:", ":pname:", "::"].iter().find_map(|separator| {
        let path = after.strip_prefix(separator)?;
        let is_other_macro = path[identifier(path).len()..].starts_with(':') && *separator == "::";
        if is_other_macro {
            return None;
        }
        let (member, length) = member(path, name, context)?;
        Some((member, name.len() + separator.len() + length))
    });
    Some(match qualified {
        Some((member, length)) => {
            (Span::Group(vec![span, Span::Text("::".into()), member]), length)
        }
        None => (span, name.len()),
    })
}

fn member<'t>(rest: &'t str, owner: &str, context: Context<'t>) -> Option<(Span<'t>, usize)> {
    let name = identifier(rest);
    let (path, length) = code(rest)?;
    // A path such as `a->b` keeps its C spelling, since the text does not say which type has `b`.
    if length > name.len() {
        return Some((path, length));
    }
    let owner = stated_owner(&rest[length..]).unwrap_or(owner);
    Some((resolved(name, context.links.member(owner, name)), length))
}

/// Finds the structure's name in "… member of the slink:VkFoo".
fn stated_owner(after: &str) -> Option<&str> {
    let mut words = after.strip_prefix([' ', '\n'])?.split([' ', '\n']);
    if words.next()? != "member" || words.next()? != "of" {
        return None;
    }
    let named = |word| str::strip_prefix(word, "slink:").or(word.strip_prefix("sname:"));
    words.take(2).find_map(named).map(identifier)
}

/// Parses a name with wildcards, or a path such as `a->b.c`, into a code span.
fn code(rest: &str) -> Option<(Span<'_>, usize)> {
    let mut text = String::new();
    let mut after = rest;
    loop {
        let word = identifier(after);
        text.push_str(word);
        after = &after[word.len()..];
        // `*` is a wildcard beside an underscore or capital, and a product before another macro.
        let starred = after.strip_prefix('*').filter(|next| !next.starts_with(char::is_lowercase));
        if let Some(next) = starred {
            text.push('*');
            after = next;
            continue;
        }
        let step =
            [(".", "."), ("->", "->"), ("\\->", "->")].iter().find_map(|(written, shown)| {
                let next = after.strip_prefix(written)?;
                let next =
                    next.strip_prefix("pname:").or(next.strip_prefix("code:")).unwrap_or(next);
                let is_macro = next[identifier(next).len()..].starts_with(':');
                (next.starts_with(|c: char| c.is_ascii_alphanumeric()) && !is_macro)
                    .then_some((shown, next))
            });
        let Some((shown, next)) = step else { break };
        text.push_str(shown);
        after = next;
    }
    // An italic variable inside a name, as in `PLANE___i___BIT`.
    if text.contains("___") {
        text = text.replace("___", "_");
    }
    (!text.is_empty()).then(|| (Span::Code(text.into()), rest.len() - after.len()))
}
