//! Applies a command's entry in the table of exceptions.
//!
//! A command's parameters may differ between releases, so each exception first checks that they are
//! what it expects. If they are not, the exception is ignored and the general rules apply.

use super::Rules;
use crate::lower::exceptions::{Exception, Exemption};
use crate::lower::{Absence, Check, Length, Role, Ty};
use crate::registry::{Kind, Level};

impl Rules<'_> {
    /// Applies the exception. Returns `None`, and changes nothing, if the parameters do not fit it.
    pub(super) fn apply_exception(&mut self, exception: Exception, level: Level) -> Option<()> {
        let shared = |is_optional| Role::Reference { is_mutable: false, is_optional };
        match exception {
            Exception::Raw(name) => {
                self.replace(name, |role| matches!(role, Role::Text { .. }), Role::Value)
            }
            Exception::Omitted { param: name, .. } => {
                self.replace(name, |role| *role == Role::Text { is_optional: true }, Role::Null)
            }
            Exception::ByValue(name) => {
                self.replace(name, |role| *role == shared(false), Role::Copied)
            }
            Exception::Optional(name) => {
                self.replace(name, |role| *role == shared(false), shared(true))
            }
            Exception::Borrowed(name) => {
                require(self.function.params[self.index_of(name)?].ty.is_mut_pointer())?;
                let borrowed = Role::Reference { is_mutable: true, is_optional: false };
                self.replace(name, |role| matches!(role, Role::Value | Role::Output(_)), borrowed)
            }
            Exception::Triples => self.group_in_triples(),
            Exception::OwnedBytes => {
                let (buffer, size) = self.byte_buffer()?;
                self.params[buffer].role =
                    Role::OutputVec(Length::Param(self.params[size].name.clone()));
                self.params[size].role = Role::Value;
                Some(())
            }
            Exception::ReturnsU64 => {
                let (buffer, size) = self.byte_buffer()?;
                self.params[buffer].role = Role::Output(Ty::Builtin("u64"));
                self.params[size].role = Role::SizeOf(Some(Ty::Builtin("u64")));
                Some(())
            }
            Exception::QueryResults { count, stride, flags } => {
                self.type_query_results([count, stride, flags])
            }
            Exception::InnerLengths { sibling, member, exemption } => {
                self.check_inner_lengths(sibling, member, exemption)
            }
            Exception::RequiredUnless(name, exemption) => self.require_unless(name, exemption),
            Exception::Loads => {
                let made = match level {
                    Level::Global => "Instance",
                    Level::Instance => "Device",
                    Level::Device => return None,
                };
                let mut outputs = self.params.iter().filter(|param| param.role.is_returned());
                require(
                    outputs.next()?.role == Role::Output(Ty::named(made))
                        && outputs.next().is_none(),
                )
            }
            Exception::Queued => {
                require(self.list().is_some_and(|list| self.params[list].ty.element() != Ty::BYTE))
            }
            Exception::Variants(selector, _) => {
                let (selector, list) = (self.index_of(selector)?, self.list()?);
                let count = self.params.iter().find(|param| param.role == Role::ListCount)?;
                let ty = &self.function.params[selector].ty;
                require(
                    ty.is_plain()
                        && matches!(self.lowering.registry.kind(ty.base), Kind::Enum(_))
                        && self.params[list].ty.element() == Ty::BYTE
                        && count.ty.element() == Ty::Builtin("usize"),
                )
            }
            Exception::Returns => require(
                self.list().is_some()
                    || self.can_return()
                        && (0..self.params.len()).any(|index| self.could_be_returned(index)),
            ),
            // These need no particular shape.
            Exception::PlainSlice(_)
            | Exception::PlainResult
            | Exception::AllOrNothing
            | Exception::DropsVendor => Some(()),
        }
    }

    /// Returns whether the parameter is a structure that the caller prepares and the command fills.
    pub(super) fn could_be_returned(&self, index: usize) -> bool {
        self.params[index].role == Role::Reference { is_mutable: true, is_optional: false }
            && self.function.params[index].ty.is_mut_pointer()
            && self.is_prepared_by_caller(&self.function.params[index])
    }

    /// Gives the parameter a new role, if its present role `fits`.
    fn replace(&mut self, c_name: &str, fits: impl Fn(&Role) -> bool, role: Role) -> Option<()> {
        let index = self.index_of(c_name).filter(|&index| fits(&self.params[index].role))?;
        self.params[index].role = role;
        Some(())
    }

    /// Returns the index of the only parameter with such a role.
    fn only(&self, has_role: impl Fn(&Role) -> bool) -> Option<usize> {
        let mut indices =
            (0..self.params.len()).filter(|&index| has_role(&self.params[index].role));
        indices.next().filter(|_| indices.next().is_none())
    }

    fn list(&self) -> Option<usize> {
        self.only(|role| *role == Role::List)
    }

    /// Returns the indices of the one buffer of bytes that the command fills, and of its size.
    fn byte_buffer(&self) -> Option<(usize, usize)> {
        let buffer = self.only(|role| matches!(role, Role::Slice { .. } | Role::Slices { .. }))?;
        let size = self.only(|role| *role == Role::LengthOf(self.params[buffer].name.clone()))?;
        let source = &self.function.params[buffer].ty;
        let is_bytes = source.is_mut_pointer() && self.lowering.registry.is_named(source, "void");
        (is_bytes && self.can_return() && self.checks.is_empty()).then_some((buffer, size))
    }

    fn group_in_triples(&mut self) -> Option<()> {
        let numbers = self.params.get_mut(1..)?;
        let ty = numbers.first()?.ty.clone();
        require(numbers.len() % 3 == 0)?;
        require(numbers.iter().all(|param| param.role == Role::Value && param.ty == ty))?;
        for triple in numbers.chunks_mut(3) {
            let tuple = triple[0].name.trim_end_matches("_x").to_owned();
            for (index, param) in triple.iter_mut().enumerate() {
                param.role = Role::InTuple(tuple.clone(), index);
            }
        }
        Some(())
    }

    fn type_query_results(&mut self, c_names: [&str; 3]) -> Option<()> {
        let (buffer, size) = self.byte_buffer()?;
        let [count, stride, flags] = c_names
            .map(|name| self.index_of(name).filter(|&at| self.params[at].role == Role::Value));
        let (count, stride, flags, sources) = (count?, stride?, flags?, &self.function.params);
        require([count, stride].iter().all(|&at| self.lowering.is_integer(&sources[at].ty)))?;
        require(self.params[flags].ty == Ty::named("QueryResultFlags"))?;
        let slice = self.params[buffer].name.clone();
        self.params[buffer].role = Role::TypedSlice;
        self.params[size].role = Role::BytesOf(slice.clone());
        self.params[count].role = Role::LengthOf(slice.clone());
        self.params[stride].role = Role::SizeOf(None);
        self.checks.push(Check::QueryElements {
            slice,
            count: None,
            flags: self.params[flags].name.clone(),
        });
        Some(())
    }

    fn check_inner_lengths(
        &mut self,
        sibling: &str,
        member: &str,
        exemption: Option<&'static Exemption>,
    ) -> Option<()> {
        let slices = self.only(|role| matches!(role, Role::Slices { .. }))?;
        let owner = self.index_of(sibling)?;
        require(matches!(self.params[owner].role, Role::Slice { absence: Absence::Never, .. }))?;
        require(self.function.params[owner].ty.is_single_pointer())?;
        let (sibling, member) = self.member_path(sibling, member)?;
        let exemption = exemption.filter(|exemption| self.can_test(exemption, owner));
        self.checks.push(Check::InnerLengths {
            slices: self.params[slices].name.clone(),
            sibling,
            member,
            exemption,
        });
        Some(())
    }

    fn require_unless(&mut self, c_name: &str, exemption: &'static Exemption) -> Option<()> {
        let name = &self.params[self.index_of(c_name)?].name;
        let (index, owner) =
            self.checks.iter().enumerate().find_map(|(index, check)| match check {
                Check::Length {
                    slice,
                    absence: Absence::Empty,
                    expected: Length::Member(owner, _),
                } if slice == name => Some((index, owner)),
                _ => None,
            })?;
        require(
            self.can_test(exemption, self.params.iter().position(|param| param.name == *owner)?),
        )?;
        if let Check::Length { slice, expected: Length::Member(sibling, member), .. } =
            self.checks[index].clone()
        {
            self.checks[index] = Check::LengthUnless { slice, sibling, member, exemption };
        }
        Some(())
    }

    /// Returns whether the exemption's method can be called on the parameter: the type matches, and the
    /// selection has all that the method uses.
    fn can_test(&self, exemption: &Exemption, param: usize) -> bool {
        let is_owner =
            |name| self.lowering.registry.is_named(&self.function.params[param].ty, name);
        exemption.file.gated_like().is_some_and(is_owner)
            && self.lowering.has_items_of(exemption.file)
    }
}

fn require(condition: bool) -> Option<()> {
    condition.then_some(())
}
