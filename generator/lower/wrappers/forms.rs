//! The additional wrappers of a command, such as `_len` and `_into`.

use super::Rules;
use crate::lower::exceptions::{self, Exception};
use crate::lower::{Absence, Check, Form, Length, Role, Wrapper};

const LEN: &str = "len";
const INTO: &str = "into";
const STRIDED: &str = "strided";
const WITH_COUNT: &str = "with_count";

/// Returns every suffix that an additional wrapper of the command may have.
pub(in crate::lower) fn suffixes(c_name: &str) -> Vec<&'static str> {
    let mut suffixes = vec![LEN, INTO, STRIDED];
    match exceptions::of_command(c_name) {
        Some(Exception::Variants(_, variants)) => {
            suffixes.extend(variants.iter().map(|variant| variant.0));
        }
        Some(Exception::Omitted { suffix, .. }) => suffixes.push(suffix),
        Some(Exception::QueryResults { .. }) => suffixes.push(WITH_COUNT),
        _ => {}
    }
    suffixes
}

impl Rules<'_> {
    /// Returns all of the command's wrappers, the main one first.
    pub(super) fn forms(&self, main: Wrapper) -> Vec<Wrapper> {
        let mut forms = self.output_forms(main);
        let main = &forms[0];
        let input_forms =
            [self.with_omitted(main), self.with_query_count(main), self.strided(main)];
        forms.extend(input_forms.into_iter().flatten());
        forms
    }

    /// Returns the wrapper that takes the string which `main` omits.
    fn with_omitted(&self, main: &Wrapper) -> Option<Wrapper> {
        let Exception::Omitted { param, suffix } = self.exception? else { return None };
        let mut wrapper = main.clone();
        wrapper.params[self.index_of(param)?].role = Role::Text { is_optional: false };
        Some(named(wrapper, suffix, Form::WithOmitted))
    }

    /// Returns the wrapper that takes the number of queries, and divides its slice among them.
    fn with_query_count(&self, main: &Wrapper) -> Option<Wrapper> {
        let Exception::QueryResults { count, stride, .. } = self.exception? else { return None };
        let (count, stride) = (self.index_of(count)?, self.index_of(stride)?);
        let mut wrapper = main.clone();
        let Role::LengthOf(slice) = main.params[count].role.clone() else { return None };
        let count_name = &main.params[count].name;
        wrapper.params[count].role = Role::Value;
        wrapper.params[stride].role = Role::BytesPerItem { slice, count: count_name.clone() };
        for check in &mut wrapper.checks {
            if let Check::QueryElements { count, .. } = check {
                *count = Some(count_name.clone());
            }
        }
        Some(named(wrapper, WITH_COUNT, Form::WithCount))
    }

    /// Returns the wrapper that reads an array with a `stride` out of the caller's own records.
    fn strided(&self, main: &Wrapper) -> Option<Wrapper> {
        let (array, stride) =
            self.function.params.iter().enumerate().find_map(|(index, param)| {
                Some((index, self.index_of(param.rare().stride.as_ref()?)?))
            })?;
        let (slice, element) = (main.params[array].name.clone(), main.params[array].ty.element());
        let offset = format!("{slice}_offset");
        let is_plain_slice =
            main.params[array].role == Role::Slice { is_mutable: false, absence: Absence::Never };
        // The new wrapper needs the names `T` and `offset` for itself.
        let is_name_taken = main.params.iter().any(|param| {
            param.name == offset || matches!(param.role, Role::Handle | Role::TypedSlice)
        });
        if !is_plain_slice || is_name_taken || array == stride {
            return None;
        }
        let mut wrapper = main.clone();
        wrapper.params[array].role = Role::Records { offset: offset.clone() };
        wrapper.params[stride].role = Role::SizeOf(None);
        wrapper.checks.push(Check::Records { slice, offset, element });
        Some(named(wrapper, STRIDED, Form::Strided))
    }

    /// Returns the main wrapper, followed by those that differ from it in their outputs.
    ///
    /// These are `_len` and `_into`, which let a caller give outputs a `pNext` chain, or the
    /// wrappers of `Exception::Variants`.
    fn output_forms(&self, mut main: Wrapper) -> Vec<Wrapper> {
        let sources = &self.function.params;
        let lists: Vec<usize> =
            (0..sources.len()).filter(|&index| main.params[index].role == Role::List).collect();
        if lists.len() > 1 || lists.iter().any(|&index| self.is_prepared_by_caller(&sources[index]))
        {
            let first = main.params[lists[0]].name.clone();
            let len =
                with_list_roles(&main, Role::Counter { of: None, is_returned: true }, Role::Null);
            let mut checked = main.clone();
            let check = |&index: &usize| Check::Length {
                slice: main.params[index].name.clone(),
                absence: Absence::Never,
                expected: Length::OfSlice(first.clone()),
            };
            checked.checks.extend(lists[1..].iter().map(check));
            let filling = |is_returned| {
                let counter = Role::Counter { of: Some(first.clone()), is_returned };
                with_list_roles(
                    &checked,
                    counter,
                    Role::Slice { is_mutable: true, absence: Absence::Never },
                )
            };
            let main = if matches!(self.exception, Some(Exception::Returns)) && lists.len() == 1 {
                main
            } else {
                filling(false)
            };
            return vec![main, named(len, LEN, Form::Len), named(filling(true), INTO, Form::Into)];
        }
        match self.exception {
            Some(Exception::Returns) if lists.is_empty() => {
                let into = named(main.clone(), INTO, Form::Into);
                for (index, param) in main.params.iter_mut().enumerate() {
                    if self.could_be_returned(index) {
                        param.role = Role::Output(param.ty.element());
                    }
                }
                vec![main, into]
            }
            Some(Exception::Variants(selector, variants)) => {
                let variants = (0..).zip(variants).filter_map(|(value, &(suffix, structure))| {
                    let mut variant = match structure {
                        None => main.clone(),
                        Some(name) => {
                            let ty = self
                                .lowering
                                .named(self.lowering.selection.find(self.lowering.registry, name)?);
                            with_list_roles(&main, Role::SizeOf(Some(ty.clone())), Role::Output(ty))
                        }
                    };
                    variant.params[self.index_of(selector)?].role = Role::Fixed(value);
                    Some(named(variant, suffix, Form::Variant))
                });
                [main.clone()].into_iter().chain(variants).collect()
            }
            _ => vec![main],
        }
    }
}

fn named(wrapper: Wrapper, suffix: &str, form: Form) -> Wrapper {
    Wrapper { name: format!("{}_{suffix}", wrapper.name), form, ..wrapper }
}

/// Returns a copy of the wrapper with other roles for the count and the elements of its
/// enumeration.
fn with_list_roles(wrapper: &Wrapper, count: Role, elements: Role) -> Wrapper {
    let mut wrapper = wrapper.clone();
    for param in &mut wrapper.params {
        match param.role {
            Role::ListCount => param.role = count.clone(),
            Role::List => param.role = elements.clone(),
            _ => {}
        }
    }
    wrapper
}
