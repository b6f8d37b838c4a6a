//! Adds run-time checks and safety notes for mistakes that the types cannot rule out.

use super::Rules;
use crate::lower::{exceptions, Absence, Caution, Check, Role, Ty, Wrapper};
use crate::registry::Kind;

/// How many 32-bit ARM registers of each kind the support code's `VfpCall` can fill.
const INTEGER_REGISTERS: usize = 4;
const FLOAT_REGISTERS: usize = 8;

impl Rules<'_> {
    /// Adds the chain checks, cautions and float handling to a wrapper whose roles are final.
    pub(super) fn add_checks(&self, mut wrapper: Wrapper) -> Wrapper {
        let registry = self.lowering.registry;
        for (param, source) in wrapper.params.iter().zip(&self.function.params) {
            let Some(body) =
                registry.structure(source.ty.base).filter(|_| source.ty.is_single_pointer())
            else {
                continue;
            };
            let (is_slice, is_optional) = match param.role {
                Role::Reference { is_optional, .. } => (false, is_optional),
                Role::Slice { absence, .. } => (true, absence == Absence::Optional),
                _ => continue,
            };
            let name = param.name.clone();
            if body
                .members
                .iter()
                .any(|member| matches!(registry.kind(member.ty.base), Kind::Callback(_)))
            {
                wrapper.cautions.push(Caution::Callbacks(name.clone()));
            }
            let is_plain_pointer = source.ty.bounds.is_empty();
            if is_plain_pointer
                && body.is_chainable()
                && body.structure_type.is_some()
                && !body.extended_by.is_empty()
            {
                wrapper.checks.push(Check::Chain { param: name, is_slice, is_optional });
            }
        }
        if self.can_be_deferred() {
            wrapper.cautions.push(Caution::Deferred);
        }
        wrapper.cautions.extend(exceptions::caution(self.c_name).map(Caution::Other));
        if self.lowering.has_floats(self.function) {
            wrapper.passes_floats = self.fits_registers(&wrapper);
            if !wrapper.passes_floats {
                wrapper.cautions.push(Caution::WrongFloats);
            }
        }
        wrapper
    }

    pub(super) fn can_be_deferred(&self) -> bool {
        let mut codes = self.function.success_codes.iter();
        codes.any(|&code| self.lowering.registry[code].name == "VK_OPERATION_DEFERRED_KHR")
    }

    /// Returns whether the call has no result, and each argument goes in a register on 32-bit ARM.
    fn fits_registers(&self, wrapper: &Wrapper) -> bool {
        let (mut words, mut floats) = (0usize, 0);
        for (param, source) in wrapper.params.iter().zip(&self.function.params) {
            if !matches!(param.role, Role::Value | Role::Bool | Role::Owner) {
                return false;
            }
            match self.lowering.abi_ty(&source.ty) {
                Ty::Builtin("f32") if param.ty == Ty::Builtin("f32") => floats += 1,
                Ty::Builtin("u64" | "i64") => words = words.next_multiple_of(2) + 2,
                Ty::Builtin("u32" | "i32" | "c_int" | "usize" | "Ptr") => words += 1,
                _ => return false,
            }
        }
        self.returns("void") && words <= INTEGER_REGISTERS && floats <= FLOAT_REGISTERS
    }
}
