//! What a command's page says of its wrapper: its parameters, its checks and its hazards.

use super::markdown::{bullets, code, series};
use super::Rule;
use crate::lower::{Absence, Caution, Check, Length, Outcome, Param, Role, Ty, Wrapper};

/// What a wrapper passes for a C parameter that it does not take, or `None` for one that it takes.
fn passed_instead(param: &Param) -> Option<String> {
    Some(match &param.role {
        Role::Value
        | Role::Bool
        | Role::Copied
        | Role::Reference { .. }
        | Role::Text { .. }
        | Role::Slice { .. }
        | Role::Slices { .. }
        | Role::TypedSlice
        | Role::Handle
        | Role::AnyStructure(_) => return None,
        Role::InTuple(tuple, place) => format!("`{tuple}.{place}`"),
        Role::Owner => "the handle of `self`".to_owned(),
        Role::LengthOf(slice) | Role::Counter { of: Some(slice), .. } => format!("`{slice}.len()`"),
        Role::BytesOf(slice) => format!("`size_of_val({slice})`"),
        Role::SizeOf(None) => "`size_of::<T>()`".to_owned(),
        Role::SizeOf(Some(_)) => "the size of one element".to_owned(),
        Role::ObjectType => "`T::TYPE`".to_owned(),
        Role::Fixed(_) => "the kind that this wrapper asks for".to_owned(),
        Role::Null => "the null that the wrapper passes".to_owned(),
        Role::Output(_) | Role::OutputBool | Role::OutputVec(_) | Role::List => {
            "the result".to_owned()
        }
        Role::ListCount | Role::Counter { of: None, .. } => "the length of the result".to_owned(),
    })
}

/// Whether the caller passes the parameter under its own name.
pub(super) fn is_taken(param: &Param) -> bool {
    passed_instead(param).is_none()
}

/// Rewrites text about the C command, so that it names no parameter that the wrapper lacks.
pub(super) fn reword(text: &str, wrapper: &Wrapper) -> String {
    let mut text = text.to_owned();
    for (param, instead) in
        wrapper.params.iter().filter_map(|param| Some((param, passed_instead(param)?)))
    {
        text = text.replace(&code(&param.name), &instead);
    }
    text
}

/// For each pointer that the wrapper supplies itself, replaces its implicit rule by a note that says so.
pub(super) fn mark_kept_rules(rules: &mut [Rule], wrapper: &Wrapper, c_names: &[&str]) {
    for (param, c_name) in wrapper.params.iter().zip(c_names) {
        if !is_taken(param) && matches!(param.ty, Ty::Pointer { .. }) {
            let suffix = format!("-{c_name}-parameter");
            for rule in rules.iter_mut().filter(|rule| rule.vuid.ends_with(&suffix)) {
                "The wrapper keeps this rule.".clone_into(&mut rule.text);
            }
        }
    }
}

/// What the caller must know of a parameter's Rust form, if that differs from C's.
pub(super) fn of_param(param: &Param, wrapper: &Wrapper) -> Option<String> {
    let length = wrapper.checks.iter().find_map(|check| match check {
        Check::Length { slice, expected, .. } if *slice == param.name => Some(length(expected)),
        Check::LengthUnless { slice, sibling, member, .. } if *slice == param.name => {
            Some(format!("`{sibling}.{member}`"))
        }
        _ => None,
    });
    let length = length.map(|length| format!("Its length is {length}."));
    let absence = match &param.role {
        Role::Slice { absence: Absence::Optional, .. } => Some("It may be `None`."),
        Role::Reference { is_optional, .. } | Role::Text { is_optional } => is_optional.then_some("It may be `None`."),
        Role::Slice { absence: Absence::Empty, .. } => Some("An empty slice is passed as null."),
        Role::Slice { absence: Absence::Never, .. } | Role::Slices { .. } => None,
        Role::TypedSlice => Some(
            "One element a query. `T` holds all of one query's values, each a `u32` or with `TYPE_64` \
             a `u64`: `[u64; 2]` is a timestamp with its availability.",
        ),
        _ => return None,
    };
    Some(length.as_deref().into_iter().chain(absence).collect::<Vec<_>>().join(" "))
}

fn length(length: &Length) -> String {
    match length {
        Length::OfSlice(slice) => format!("`{slice}.len()`"),
        Length::Param(param) => code(param),
        Length::Member(param, member) => format!("`{param}.{member}`"),
        Length::Quotient { param, divisor, .. } => {
            format!("`{param}` divided by {divisor} and rounded up")
        }
    }
}

/// The section "Panics": one entry for each check.
pub(super) fn panics(wrapper: &Wrapper) -> String {
    let unless = |excuse: Option<&crate::lower::Excuse>| {
        excuse.map(|excuse| format!(" It may be empty for {}.", excuse.case)).unwrap_or_default()
    };
    bullets(wrapper.checks.iter().map(|check| match check {
        Check::Length { slice, absence, expected } => {
            let given = match absence {
                Absence::Never => "",
                Absence::Optional => " is given and its length",
                Absence::Empty => " is not empty and its length",
            };
            let subject = if given.is_empty() { "the length of " } else { "" };
            format!("If {subject}`{slice}`{given} is not {}.", length(expected))
        }
        Check::LengthUnless { slice, sibling, member, excuse } => {
            format!("If the length of `{slice}` is not `{sibling}.{member}`.{}", unless(Some(excuse)))
        }
        Check::InnerLengths { slices, sibling, member, excuse } => {
            format!("If the length of `{slices}[i]` is not `{sibling}[i].{member}`.{}", unless(*excuse))
        }
        Check::QueryElements { slice, flags } => format!(
            "If an element of `{slice}` is too small for one value and the availability that `{flags}` \
             asks for. The wrapper cannot know of further values, such as pipeline statistics or a \
             status that follows a value."
        ),
        Check::Chain { param, .. } => format!("With debug assertions, if a `p_next` chain of `{param}` forms a loop."),
    }))
}

/// The paragraphs of the section "Safety" that the specification's valid usage does not make plain.
pub(super) fn cautions(wrapper: &Wrapper) -> String {
    let paragraph = |caution: &Caution| {
        match caution {
        Caution::Callbacks(param) => format!("What the callbacks of `{param}` use must stay alive for as long as Vulkan may call them."),
        Caution::Deferred => deferred(wrapper),
        Caution::WrongFloats => "On 32-bit ARM Android the floats do not reach the driver.".to_owned(),
        Caution::Other(text) => (*text).to_owned(),
    }
    };
    wrapper.cautions.iter().map(paragraph).collect::<Vec<_>>().join("\n\n")
}

fn deferred(wrapper: &Wrapper) -> String {
    let is_borrowed = |param: &&Param| is_taken(param) && matches!(param.ty, Ty::Pointer { .. });
    let borrowed: Vec<String> =
        wrapper.params.iter().filter(is_borrowed).map(|param| code(&param.name)).collect();
    let mut text = format!(
        "After `OPERATION_DEFERRED_KHR` the driver goes on working. Until the deferred operation is \
         complete, keep {} alive and unchanged, with all that is reached through pointers.",
        series(&borrowed, "and")
    );
    if wrapper.outcome == Outcome::Partial {
        text += " The driver also writes the handles into the `Vec` of the `Err` later, so keep that \
                 too, and do not resize it. Dropping it, as `.map_err(|(_, error)| error)` does, is a use after free.";
    }
    text
}
