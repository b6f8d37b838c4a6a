//! The further wrappers of a command: `_len`, `_into` and variants.

use super::Rules;
use crate::lower::exceptions::Odd;
use crate::lower::{Absence, Check, Form, Length, Role, Wrapper};

impl Rules<'_> {
    /// Adds `_len` and `_into`, which let a caller give outputs a `pNext` chain, and an exception's variants.
    pub(super) fn forms(&self, mut main: Wrapper) -> Vec<Wrapper> {
        let sources = &self.function.params;
        let lists: Vec<usize> =
            (0..sources.len()).filter(|&index| main.params[index].role == Role::List).collect();
        let named = |wrapper: Wrapper, suffix: &str, form| Wrapper {
            name: format!("{}_{suffix}", wrapper.name),
            form,
            ..wrapper
        };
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
            let main = if matches!(self.odd, Some(Odd::Returns)) && lists.len() == 1 {
                main
            } else {
                filling(false)
            };
            return vec![
                main,
                named(len, "len", Form::Len),
                named(filling(true), "into", Form::Into),
            ];
        }
        match self.odd {
            Some(Odd::Returns) if lists.is_empty() => {
                let into = named(main.clone(), "into", Form::Into);
                for (index, param) in main.params.iter_mut().enumerate() {
                    if self.could_be_returned(index) {
                        param.role = Role::Output(param.ty.element());
                    }
                }
                vec![main, into]
            }
            Some(Odd::Variants(selector, variants)) => {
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
