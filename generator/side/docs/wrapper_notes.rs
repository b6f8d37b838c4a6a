//! Documents a wrapper: its parameters, its checks, its hazards and its other forms.

use super::markdown::{bullets, code, series, Page};
use super::Rule;
use crate::lower::{
    Absence, Caution, Check, Form, Length, Outcome, Param, Role, Slot, Ty, Wrapper,
};

/// Says in one sentence what the wrapper does differently from the main one, called `main`.
fn summary(wrapper: &Wrapper, main: &str) -> String {
    let has_counter = wrapper.params.iter().any(|param| matches!(param.role, Role::Counter { .. }));
    match wrapper.form {
        Form::Main => String::new(),
        Form::Len => format!("Returns the number of elements that {main} can write."),
        Form::Into if has_counter => format!(
            "Like {main}, but fills your structures, which may have chains, and returns how many it wrote."
        ),
        Form::Into => format!("Like {main}, but fills your structure, which may have a chain."),
        Form::Variant => format!("Like {main}, for the one kind of information in this method's name."),
        Form::WithOmitted => {
            let strings = wrapper.params.iter().filter(|param| matches!(param.role, Role::Text { .. }));
            let names: Vec<String> = strings.map(|param| format!("your {}", param.name.replace('_', " "))).collect();
            format!("Like {main}, but passes {} instead of null.", series(&names, "and"))
        }
        Form::WithCount => format!(
            "Like {main}, but takes the number of queries, so that each can have several elements of \
             the slice, as pipeline statistics need."
        ),
        Form::Strided => format!("Like {main}, but reads the array out of your own records, with their stride."),
    }
}

/// Returns the documentation of a wrapper other than the command's main one.
pub(super) fn page_of_other_form(slot: &Slot, wrapper: &Wrapper) -> String {
    let main = &slot.wrappers[0];
    let link = format!("[`Self::{}`]", main.name);
    let notes = wrapper.params.iter().filter_map(|param| match param.role {
        Role::TypedSlice | Role::Records { .. } => {
            Some(format!("{}: {}", code(&param.name), of_param(param, wrapper)?))
        }
        _ => None,
    });
    let mut page = Page::default();
    page.block(&summary(wrapper, &link));
    page.section("Parameters", &bullets(notes));
    page.section("Panics", &panics(wrapper));
    page.section("Safety", &format!("The caller must follow the same rules as for {link}."));
    page.finish()
}

/// Lists the command's other wrappers, for the documentation of the main one.
pub(super) fn other_forms(wrappers: &[Wrapper]) -> String {
    let entry =
        |other: &Wrapper| format!("[`Self::{}`]. {}", other.name, summary(other, "this method"));
    bullets(wrappers.iter().skip(1).map(entry))
}

/// Describes what a wrapper passes for a C parameter that it does not take, or `None` for one that it takes.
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
        | Role::Records { .. }
        | Role::Handle
        | Role::AnyStructure(_) => return None,
        Role::InTuple(tuple, index) => format!("`{tuple}.{index}`"),
        Role::Owner => "the handle of `self`".to_owned(),
        Role::LengthOf(slice) | Role::Counter { of: Some(slice), .. } => format!("`{slice}.len()`"),
        Role::BytesOf(slice) => format!("`size_of_val({slice})`"),
        Role::SizeOf(None) => "`size_of::<T>()`".to_owned(),
        Role::SizeOf(Some(_)) => "the size of one element".to_owned(),
        Role::BytesPerItem { slice, count } => format!("`size_of_val({slice}) / {count}`"),
        Role::ObjectType => "`T::TYPE`".to_owned(),
        Role::Fixed(_) => "the kind that this wrapper asks for".to_owned(),
        Role::Null => "the null pointer that the wrapper passes".to_owned(),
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
    for param in &wrapper.params {
        if let Some(instead) = passed_instead(param) {
            text = text.replace(&code(&param.name), &instead);
        }
    }
    text
}

/// Replaces the implicit rule for each pointer that the wrapper supplies with a note that the
/// wrapper ensures it.
pub(super) fn mark_ensured_rules(rules: &mut [Rule], wrapper: &Wrapper, c_names: &[&str]) {
    for (param, c_name) in wrapper.params.iter().zip(c_names) {
        if !is_taken(param) && matches!(param.ty, Ty::Pointer { .. }) {
            let suffix = format!("-{c_name}-parameter");
            for rule in rules.iter_mut().filter(|rule| rule.vuid.ends_with(&suffix)) {
                "The wrapper ensures this.".clone_into(&mut rule.text);
            }
        }
    }
}

/// Describes a parameter's Rust form, if that differs from C's.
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
        Role::TypedSlice if wrapper.form == Form::Main => Some(
            "One element for each query. `T` holds all of one query's values, each a `u32`, or a `u64` \
             with `TYPE_64`: `[u64; 2]` is a timestamp with its availability.",
        ),
        Role::TypedSlice => Some(
            "Divided equally among the queries. Each value is a `u32`, or a `u64` with `TYPE_64`: two \
             queries of three pipeline statistics take six values, or eight with their availability.",
        ),
        Role::Records { offset } => {
            return Some(format!(
                "Your own records. Each must contain the structure that Vulkan reads, `{offset}` \
                 bytes from its start; `core::mem::offset_of!` gives that number. The stride is `size_of::<T>()`."
            ))
        }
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

/// Returns the section "Panics", with one entry for each check.
pub(super) fn panics(wrapper: &Wrapper) -> String {
    let unless = |exemption: Option<&crate::lower::Exemption>| {
        exemption
            .map(|exemption| format!(" It may be empty for {}.", exemption.case))
            .unwrap_or_default()
    };
    bullets(wrapper.checks.iter().map(|check| match check {
        Check::Length { slice, absence, expected } => {
            let subject = match absence {
                Absence::Never => format!("the length of `{slice}`"),
                Absence::Optional => format!("`{slice}` is given and its length"),
                Absence::Empty => format!("`{slice}` is not empty and its length"),
            };
            format!("If {subject} is not {}.", length(expected))
        }
        Check::LengthUnless { slice, sibling, member, exemption } => {
            format!("If the length of `{slice}` is not `{sibling}.{member}`.{}", unless(Some(exemption)))
        }
        Check::InnerLengths { slices, sibling, member, exemption } => {
            format!("If the length of `{slices}[i]` is not `{sibling}[i].{member}`.{}", unless(*exemption))
        }
        Check::Records { slice, offset, .. } => format!(
            "If an element of `{slice}` has no room for the structure at `{offset}`, or the structure is not aligned."
        ),
        Check::QueryElements { slice, count: Some(count), flags } => format!(
            "If `{slice}` does not divide into `{count}` equal parts of whole values, each with room for \
             one value and the availability that `{flags}` asks for. The wrapper cannot check for further \
             values, such as pipeline statistics."
        ),
        Check::QueryElements { slice, count: None, flags } => format!(
            "If an element of `{slice}` is too small for one value and the availability that `{flags}` \
             asks for. The wrapper cannot check for further values, such as pipeline statistics or a \
             status that follows a value."
        ),
        Check::Chain { param, .. } => format!("With debug assertions, if a `p_next` chain of `{param}` forms a loop."),
    }))
}

/// Returns the warnings for the section "Safety" that are easy to miss in the valid usage.
pub(super) fn cautions(wrapper: &Wrapper) -> String {
    let paragraph = |caution: &Caution| match caution {
        Caution::Callbacks(param) => format!(
            "Everything that the callbacks of `{param}` use must stay alive for as long as Vulkan \
             may call them."
        ),
        Caution::Deferred => deferred(wrapper),
        Caution::WrongFloats => {
            "On 32-bit ARM Android the floats do not reach the driver.".to_owned()
        }
        Caution::Other(text) => (*text).to_owned(),
    };
    wrapper.cautions.iter().map(paragraph).collect::<Vec<_>>().join("\n\n")
}

fn deferred(wrapper: &Wrapper) -> String {
    let is_borrowed = |param: &&Param| is_taken(param) && matches!(param.ty, Ty::Pointer { .. });
    let borrowed: Vec<String> =
        wrapper.params.iter().filter(is_borrowed).map(|param| code(&param.name)).collect();
    let mut text = format!(
        "After `OPERATION_DEFERRED_KHR` the driver keeps working. Until the deferred operation is \
         complete, keep {} alive and unchanged, along with everything reachable through pointers.",
        series(&borrowed, "and")
    );
    if wrapper.outcome == Outcome::Partial {
        text += " The driver also writes the handles into the `Vec` of the `Err` later, so keep that \
                 too, and do not resize it. Dropping it, as `.map_err(|(_, error)| error)` does, is a use after free.";
    }
    text
}
