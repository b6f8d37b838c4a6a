//! The rules that give each parameter of a command its role.

mod arrays;
mod forms;
mod irregular;
mod outcome;
mod safety;

pub(super) use forms::suffixes;

use super::exceptions::{self, Exception};
use super::{names, Absence, Check, Form, Lowering, Param, Role, Ty, Wrapper};
use crate::registry::{self, Field, Function, ItemId, Level};

/// Returns the wrappers of the command `id`, called `name`, as methods of a dispatcher of that level.
pub(super) fn lower(
    lowering: &Lowering,
    id: ItemId,
    function: &Function,
    name: &str,
    level: Level,
) -> Vec<Wrapper> {
    let c_name = &lowering.registry[id].name;
    let mut rules = Rules {
        lowering,
        function,
        c_name,
        exception: exceptions::of_command(c_name),
        params: params(lowering, function),
        checks: Vec::new(),
    };
    rules.assign_roles(level);
    let outcome = rules.outcome(level);
    let main = Wrapper {
        name: name.to_owned(),
        form: Form::Main,
        params: rules.params.clone(),
        checks: rules.checks.clone(),
        cautions: Vec::new(),
        deprecation: lowering
            .profile
            .deprecated_commands
            .iter()
            .find(|entry| entry.0 == c_name)
            .map(|entry| entry.1),
        passes_floats: false,
        outcome,
    };
    rules.forms(main).into_iter().map(|wrapper| rules.add_checks(wrapper)).collect()
}

/// Returns the parameters, all with `Role::Value`. Each loses the `p_` of its name, unless two
/// would then share a name.
fn params(lowering: &Lowering, function: &Function) -> Vec<Param> {
    let full: Vec<String> =
        function.params.iter().map(|param| names::of_field(&param.name)).collect();
    let short: Vec<String> = full.iter().map(|name| names::without_pointer_prefix(name)).collect();
    let name = |index: usize| {
        if short.iter().filter(|&other| *other == short[index]).count() > 1 {
            &full[index]
        } else {
            &short[index]
        }
    };
    let param = |(index, param): (usize, &Field)| Param {
        name: name(index).clone(),
        ty: lowering.param_ty(&param.ty),
        role: Role::Value,
    };
    function.params.iter().enumerate().map(param).collect()
}

/// One command, with the roles and checks that have been decided for it so far.
struct Rules<'a> {
    lowering: &'a Lowering<'a>,
    function: &'a Function,
    c_name: &'a str,
    exception: Option<Exception>,
    params: Vec<Param>,
    checks: Vec<Check>,
}

impl Rules<'_> {
    fn index_of(&self, c_name: &str) -> Option<usize> {
        self.function.params.iter().position(|param| param.name == c_name)
    }

    fn set(&mut self, c_name: &str, role: Role) {
        if let Some(index) = self.index_of(c_name) {
            self.params[index].role = role;
        }
    }

    fn returns(&self, type_name: &str) -> bool {
        self.function.result.is_plain()
            && self.lowering.registry.is_named(&self.function.result, type_name)
    }

    /// Returns whether the caller must initialise the pointee, because it has an `sType` or a
    /// `pNext`.
    fn is_prepared_by_caller(&self, param: &Field) -> bool {
        let is_chainable = self
            .lowering
            .registry
            .structure(param.ty.base)
            .is_some_and(registry::Struct::is_chainable);
        is_chainable || self.lowering.contains_structure_type(param.ty.base)
    }

    fn assign_roles(&mut self, level: Level) {
        let function = self.function;
        let own_handle = match level {
            Level::Global => "",
            Level::Instance => "VkInstance",
            Level::Device => "VkDevice",
        };
        for (index, param) in function.params.iter().enumerate() {
            let is_owner = index == 0
                && param.ty.is_plain()
                && self.lowering.registry.is_named(&param.ty, own_handle);
            self.params[index].role =
                if is_owner { Role::Owner } else { self.role_of_single(param) };
        }
        for (index, param) in function.params.iter().enumerate() {
            self.assign_arrays_of(index);
            self.assign_computed_length(index);
            let type_param =
                param.rare().object_type.as_ref().and_then(|sibling| self.index_of(sibling));
            if let Some(type_param) = type_param.filter(|&at| {
                self.lowering.registry.is_named(&function.params[at].ty, "VkObjectType")
            }) {
                self.params[type_param].role = Role::ObjectType;
                self.params[index].role = Role::Handle;
            }
        }
        for (index, param) in function.params.iter().enumerate() {
            if let (Some(stride), Role::Slice { .. }) =
                (&param.rare().stride, &self.params[index].role)
            {
                self.set(stride, Role::SizeOf(Some(self.params[index].ty.element())));
            }
        }
        if let Some(exception) = self.exception {
            if self.apply_exception(exception, level).is_none() {
                self.exception = None;
            }
        }
    }

    /// Returns the role of a parameter that neither has nor is a length.
    fn role_of_single(&self, param: &Field) -> Role {
        let (lowering, ty, is_optional) = (self.lowering, &param.ty, param.is_optional());
        if !ty.is_pointer() {
            return match ty.bounds.is_empty() {
                true if lowering.is_bool(ty) => Role::Bool,
                true => Role::Value,
                false => Role::Reference { is_mutable: !ty.is_const, is_optional },
            };
        }
        if ty.is_const_pointer()
            && lowering.registry.is_named(ty, "char")
            && param.counted_by().is_none()
        {
            return Role::Text { is_optional };
        }
        if !matches!(param.length(), None | Some(registry::Length::One)) || !ty.bounds.is_empty() {
            return Role::Value;
        }
        if ty.is_single_pointer() && lowering.is_opaque(ty) {
            return if ty.is_writable() && param.name == exceptions::UNSIZED_BUFFER {
                Role::Slice { is_mutable: true, absence: Absence::Never }
            } else {
                Role::Value
            };
        }
        if ty.is_writable() {
            self.role_of_writable(param)
        } else if ty.is_pointer_to_pointers() {
            Role::Value
        } else {
            Role::Reference { is_mutable: false, is_optional }
        }
    }

    /// Returns the role of a pointer to one value that the command writes.
    fn role_of_writable(&self, param: &Field) -> Role {
        let (lowering, ty, is_optional) = (self.lowering, &param.ty, param.is_optional());
        if !param.rare().valid_structs.is_empty() && self.is_of_extensions() {
            return Role::AnyStructure(names::of_param_trait(self.c_name, &param.name));
        }
        // The driver writes whichever structure the `sType` names, and that is larger than the base.
        let is_base =
            |body: &registry::Struct| body.is_chainable() && body.structure_type.is_none();
        if ty.is_single_pointer() && lowering.registry.structure(ty.base).is_some_and(is_base) {
            return Role::AnyStructure("vk::TaggedStructure".to_owned());
        }
        let is_prepared = ty.is_single_pointer() && self.is_prepared_by_caller(param);
        if is_optional || is_prepared || !self.can_return() {
            return Role::Reference { is_mutable: true, is_optional };
        }
        if ty.is_single_pointer() && lowering.is_bool(ty) {
            return Role::OutputBool;
        }
        match lowering.ty(ty) {
            Ty::Pointer { to, .. } => Role::Output(*to),
            other => Role::Output(other),
        }
    }

    /// Returns whether only extensions provide the command. A parameter's trait needs an
    /// extension's module to be defined in.
    fn is_of_extensions(&self) -> bool {
        let registry = self.lowering.registry;
        registry.find(self.c_name).is_some_and(|id| {
            registry[id].providers.iter().all(|&provider| registry[provider].extension().is_some())
        })
    }

    /// Returns whether the wrapper can return output parameters, which it can if the command
    /// returns `void` or `VkResult`.
    fn can_return(&self) -> bool {
        self.returns("void") || self.returns("VkResult")
    }
}
