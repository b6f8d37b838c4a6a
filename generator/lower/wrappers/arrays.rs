//! The roles of arrays and of the parameters that give their lengths.

use super::Rules;
use crate::lower::exceptions::Exception;
use crate::lower::{Absence, Check, Length, Role};
use crate::registry::{self, Field, Kind};

impl Rules<'_> {
    fn is_array(&self, param: &Field) -> bool {
        let is_bytes = self.lowering.registry.is_named(&param.ty, "void");
        param.ty.is_pointer()
            && param.ty.bounds.is_empty()
            && (is_bytes
                || param.ty.is_pointer_to_pointers()
                || !self.lowering.is_opaque(&param.ty))
    }

    /// Returns whether the wrapper can allocate the array and return it.
    fn can_allocate(&self, param: &Field) -> bool {
        let has_default = !matches!(
            self.lowering.registry.kind(param.ty.base),
            Kind::Foreign | Kind::Callback(_) | Kind::Typedef(_)
        );
        param.ty.is_mut_pointer()
            && (has_default || self.lowering.has_integer_base(&param.ty))
            && self.can_return()
    }

    /// Gives roles to parameter `count` and the arrays whose length it is.
    pub(super) fn assign_arrays_of(&mut self, count: usize) {
        let params = &self.function.params;
        let is_counted = |&index: &usize| {
            params[index].counted_by() == Some(&params[count].name) && self.is_array(&params[index])
        };
        let arrays: Vec<usize> = (0..params.len()).filter(is_counted).collect();
        if arrays.is_empty() || !self.lowering.has_integer_base(&params[count].ty) {
            return;
        }
        if self.lowering.is_integer(&params[count].ty) {
            return self.assign_counted(count, &arrays);
        }
        let is_list = params[count].ty.is_mut_pointer()
            && arrays.iter().all(|&index| self.can_allocate(&params[index]));
        if !is_list || self.params.iter().any(|param| param.role == Role::ListCount) {
            self.params[count].role = Role::Value;
            return;
        }
        // An enumeration calls the command twice, so its other outputs become `&mut` parameters.
        for param in self
            .params
            .iter_mut()
            .filter(|param| matches!(param.role, Role::Output(_) | Role::OutputBool))
        {
            param.role = Role::Reference { is_mutable: true, is_optional: false };
        }
        self.params[count].role = Role::ListCount;
        for index in arrays {
            self.params[index].role = Role::List;
        }
    }

    /// Gives roles to `arrays`, and to their length `count`, which is passed by value.
    fn assign_counted(&mut self, count: usize, arrays: &[usize]) {
        let params = &self.function.params;
        let is_bytes = |param: &Field| self.lowering.registry.is_named(&param.ty, "void");
        let is_returned = |param: &Field| {
            self.can_allocate(param) && !is_bytes(param) && !self.lowering.borrows[param.ty.base]
        };
        let (returned, passed): (Vec<usize>, Vec<usize>) =
            arrays.iter().partition(|&&index| is_returned(&params[index]));
        let is_optional = |index: usize| {
            params[index].is_optional()
                && !matches!(self.exception, Some(Exception::PlainSlice(name)) if name == params[index].name)
        };

        // When every array may be absent, the count means something without them and stays a parameter.
        let first_required = passed.iter().copied().find(|&index| !is_optional(index));
        let length = match first_required {
            Some(index) => Length::OfSlice(self.params[index].name.clone()),
            None => Length::Param(self.params[count].name.clone()),
        };
        let roles: Vec<(usize, Role)> = passed
            .iter()
            .map(|&index| (index, self.slice_role(&params[index], is_optional(index))))
            .collect();
        for (index, role) in roles {
            if Some(index) != first_required {
                let absence =
                    if let Role::Slice { absence, .. } = role { absence } else { Absence::Never };
                self.checks.push(Check::Length {
                    slice: self.params[index].name.clone(),
                    absence,
                    expected: length.clone(),
                });
            }
            self.params[index].role = role;
        }
        for index in returned {
            self.params[index].role = Role::OutputVec(length.clone());
        }
        if let Length::OfSlice(slice) = length {
            self.params[count].role = Role::LengthOf(slice);
        }
    }

    fn slice_role(&self, param: &Field, is_optional: bool) -> Role {
        if param.ty.is_pointer_to_const_pointers()
            && param.lengths.len() == 1
            && !self.lowering.is_opaque(&param.ty)
        {
            return Role::Slices { outlives_call: self.can_be_deferred() };
        }
        Role::Slice {
            is_mutable: param.ty.is_writable(),
            absence: if is_optional { Absence::Optional } else { Absence::Never },
        }
    }

    /// Returns the Rust names of a parameter and of an integer member of the structure that it points to.
    pub(super) fn member_path(&self, sibling: &str, member: &str) -> Option<(String, String)> {
        let index = self.index_of(sibling)?;
        let structure = self.lowering.registry.resolve(self.function.params[index].ty.base);
        self.lowering.count_of(self.lowering.registry.structure(structure)?, Some(member))?;
        Some((self.params[index].name.clone(), self.lowering.field_name(structure, member)))
    }

    /// Gives a role to an array whose length is a member of another parameter, or a quotient.
    pub(super) fn assign_computed_length(&mut self, index: usize) {
        let param = &self.function.params[index];
        let length = match param.length() {
            Some(registry::Length::Member { sibling, member }) => {
                let is_borrowed = |at: usize| {
                    matches!(self.params[at].role, Role::Reference { is_optional: false, .. })
                };
                let path = self
                    .member_path(sibling, member)
                    .filter(|_| self.index_of(sibling).is_some_and(is_borrowed));
                path.map(|(sibling, member)| Length::Member(sibling, member))
            }
            Some(registry::Length::Quotient { sibling, divisor, .. }) => self
                .index_of(sibling)
                .filter(|&at| self.function.params[at].ty.is_plain())
                .map(|at| Length::Quotient {
                    param: self.params[at].name.clone(),
                    is_newtype: !self.lowering.is_integer(&self.function.params[at].ty),
                    divisor: *divisor,
                }),
            _ => None,
        };
        let Some(length) = length.filter(|_| self.is_array(param)) else { return };
        if self.can_allocate(param) && !self.is_prepared_by_caller(param) {
            self.params[index].role = Role::OutputVec(length);
            return;
        }
        let absence = if param.is_optional() { Absence::Empty } else { Absence::Never };
        self.params[index].role = Role::Slice { is_mutable: param.ty.is_writable(), absence };
        self.checks.push(Check::Length {
            slice: self.params[index].name.clone(),
            absence,
            expected: length,
        });
    }
}
