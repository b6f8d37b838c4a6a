//! The rules that give each parameter of a command its role.

use super::exceptions::{self, Odd};
use super::structs::{field_name, holds_tag};
use super::{
    names, Absence, Form, Length, LengthCheck, Lowering, Outcome, Param, Role, Ty, Wrapper,
};
use crate::registry::{self, Field, Function, ItemId, Kind, Level};
use heck::ToUpperCamelCase;

/// The wrappers of the command `id`, called `name`, as methods of a dispatcher of that level.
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
        odd: exceptions::of_command(c_name),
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
        outcome,
    };
    rules.forms(main)
}

/// The trait of what may be passed for a parameter with `validstructs`.
pub(super) fn stand_in_trait(command: &str, param: &str) -> String {
    let param = names::without_pointer_prefix(&names::of_field(param)).to_upper_camel_case();
    names::escape(format!("{}Param{param}", command.strip_prefix("vk").unwrap_or(command)))
}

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

struct Rules<'a> {
    lowering: &'a Lowering<'a>,
    function: &'a Function,
    c_name: &'a str,
    odd: Option<Odd>,
    params: Vec<Param>,
    checks: Vec<LengthCheck>,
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

    /// Whether the caller may chain onto the pointee, or must fill in its pointers.
    fn is_prepared_by_caller(&self, param: &Field) -> bool {
        let is_base = self
            .lowering
            .registry
            .structure(param.ty.base)
            .is_some_and(registry::Struct::is_chainable);
        is_base || holds_tag(self.lowering, param.ty.base)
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
            self.params[index].role = if is_owner { Role::Owner } else { self.role_alone(param) };
        }
        for (index, param) in function.params.iter().enumerate() {
            self.assign_arrays_of(index);
            self.assign_computed_length(index);
            let type_param =
                param.rare().object_type.as_ref().and_then(|sibling| self.index_of(sibling));
            if let Some(type_param) = type_param.filter(|&at| {
                self.lowering.registry.is_named(&function.params[at].ty, "VkObjectType")
            }) {
                (self.params[type_param].role, self.params[index].role) =
                    (Role::ObjectType, Role::Handle);
            }
        }
        for (index, param) in function.params.iter().enumerate() {
            if let (Some(stride), Role::Slice { .. }) =
                (&param.rare().stride, &self.params[index].role)
            {
                self.set(stride, Role::SizeOf(Some(self.params[index].ty.element())));
            }
        }
        self.apply_exception();
    }

    /// The role of a parameter that neither has nor is a length.
    fn role_alone(&self, param: &Field) -> Role {
        let (lowering, ty, is_optional) = (self.lowering, &param.ty, param.is_optional());
        let can_return = self.returns("void") || self.returns("VkResult");
        if !ty.is_pointer() {
            return match ty.bounds.is_empty() {
                true if lowering.is_bool(ty) => Role::Bool,
                true => Role::Value,
                false => Role::Reference { is_mutable: !ty.is_const, is_optional },
            };
        }
        if ty.pointers == [true]
            && lowering.registry.is_named(ty, "char")
            && param.counted_by().is_none()
        {
            return Role::Text { is_optional };
        }
        if !matches!(param.length(), None | Some(registry::Length::One)) || !ty.bounds.is_empty() {
            return Role::Value;
        }
        let pointee = match lowering.ty(ty) {
            Ty::Pointer { to, .. } => *to,
            other => other,
        };
        let is_opaque = ty.pointers.len() == 1 && lowering.is_opaque(ty);
        match ty.is_writable() {
            // Its size is a property of the device.
            true if is_opaque && param.name == "pData" => {
                Role::Slice { is_mutable: true, absence: Absence::Never }
            }
            _ if is_opaque => Role::Value,
            false if ty.pointers.len() > 1 => Role::Value,
            false => Role::Reference { is_mutable: false, is_optional },
            true if !param.rare().valid_structs.is_empty() && self.is_of_extensions() => {
                Role::StandIn(stand_in_trait(self.c_name, &param.name))
            }
            // The driver writes whichever structure the `sType` names, and that is larger than the base.
            true if self
                .lowering
                .registry
                .structure(ty.base)
                .is_some_and(|body| body.is_chainable() && body.tag.is_none())
                && ty.pointers.len() == 1 =>
            {
                Role::StandIn("vk::TaggedStructure".to_owned())
            }
            true if is_optional
                || !can_return
                || self.is_prepared_by_caller(param) && ty.pointers.len() == 1 =>
            {
                Role::Reference { is_mutable: true, is_optional }
            }
            true if lowering.is_bool(ty) && ty.pointers.len() == 1 => Role::OutputBool,
            true => Role::Output(pointee),
        }
    }

    /// The trait for stand-ins lives in an extension's module.
    fn is_of_extensions(&self) -> bool {
        let registry = self.lowering.registry;
        registry.find(self.c_name).is_some_and(|id| {
            registry[id].providers.iter().all(|&provider| registry[provider].extension().is_some())
        })
    }

    fn is_array(&self, param: &Field) -> bool {
        let is_bytes = self.lowering.registry.is_named(&param.ty, "void");
        param.ty.is_pointer()
            && param.ty.bounds.is_empty()
            && (is_bytes || param.ty.pointers.len() > 1 || !self.lowering.is_opaque(&param.ty))
    }

    /// Whether the wrapper can make the array's elements itself.
    fn can_allocate(&self, param: &Field) -> bool {
        let has_default = !matches!(
            self.lowering.registry.kind(param.ty.base),
            Kind::Foreign | Kind::Callback(_) | Kind::Typedef(_)
        );
        param.ty.pointers == [false]
            && (has_default || self.lowering.has_integer_base(&param.ty))
            && (self.returns("void") || self.returns("VkResult"))
    }

    /// Gives roles to parameter `count` and the arrays whose length it is.
    fn assign_arrays_of(&mut self, count: usize) {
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
        let is_list = params[count].ty.pointers == [false]
            && arrays.iter().all(|&index| self.can_allocate(&params[index]));
        if !is_list || self.params.iter().any(|param| param.role == Role::ListCount) {
            self.params[count].role = Role::Value;
            return;
        }
        // A list is asked for twice, so its other outputs go to the caller's variables.
        for param in self
            .params
            .iter_mut()
            .filter(|param| matches!(param.role, Role::Output(_) | Role::OutputBool))
        {
            param.role = Role::Reference { is_mutable: true, is_optional: false };
        }
        self.params[count].role = Role::ListCount;
        arrays.iter().for_each(|&index| self.params[index].role = Role::List);
    }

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
                && !matches!(self.odd, Some(Odd::PlainSlice(name)) if name == params[index].name)
        };

        // When every array may be absent, the count means something without them and stays a parameter.
        let owner = passed.iter().copied().find(|&index| !is_optional(index));
        let length = owner.map_or(Length::Param(self.params[count].name.clone()), |owner| {
            Length::OfSlice(self.params[owner].name.clone())
        });
        let roles: Vec<(usize, Role)> = passed
            .iter()
            .map(|&index| (index, self.slice_role(&params[index], is_optional(index))))
            .collect();
        for (index, role) in roles {
            if Some(index) != owner {
                let absence =
                    if let Role::Slice { absence, .. } = role { absence } else { Absence::Never };
                self.checks.push(LengthCheck {
                    slice: self.params[index].name.clone(),
                    absence,
                    expected: length.clone(),
                });
            }
            self.params[index].role = role;
        }
        returned
            .iter()
            .for_each(|&index| self.params[index].role = Role::OutputVec(length.clone()));
        if let Length::OfSlice(owner) = length {
            self.params[count].role = Role::LengthOf(owner);
        }
    }

    fn slice_role(&self, param: &Field, is_optional: bool) -> Role {
        if param.ty.pointers == [true, true]
            && param.lengths.len() == 1
            && !self.lowering.is_opaque(&param.ty)
        {
            let lengths = match self.odd {
                Some(Odd::InnerLengths { sibling, member }) => self.member_path(sibling, member),
                _ => None,
            };
            return Role::Slices {
                lengths,
                outlives_call: self.has_code("VK_OPERATION_DEFERRED_KHR"),
            };
        }
        Role::Slice {
            is_mutable: param.ty.is_writable(),
            absence: if is_optional { Absence::Optional } else { Absence::Never },
        }
    }

    /// The Rust names of a parameter and of an integer member of the structure that it points to.
    fn member_path(&self, sibling: &str, member: &str) -> Option<(String, String)> {
        let index = self.index_of(sibling)?;
        let structure = self.lowering.registry.resolve(self.function.params[index].ty.base);
        super::structs::count_of(
            self.lowering,
            self.lowering.registry.structure(structure)?,
            Some(member),
        )?;
        Some((self.params[index].name.clone(), field_name(self.lowering, structure, member)))
    }

    fn assign_computed_length(&mut self, index: usize) {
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
                .map(|at| {
                    Length::Quotient(
                        self.params[at].name.clone(),
                        !self.lowering.is_integer(&self.function.params[at].ty),
                        *divisor,
                    )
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
        self.checks.push(LengthCheck {
            slice: self.params[index].name.clone(),
            absence,
            expected: length,
        });
    }

    fn apply_exception(&mut self) {
        // The exceptions about bytes concern the one buffer that the command fills, and its size.
        let buffer = self
            .params
            .iter()
            .position(|param| matches!(param.role, Role::Slice { is_mutable: true, .. }));
        let size = self.params.iter().position(|param| matches!(param.role, Role::LengthOf(_)));
        match (self.odd, buffer.zip(size)) {
            (Some(Odd::Raw(name)), _) => self.set(name, Role::Value),
            (Some(Odd::Omitted(name)), _) => self.set(name, Role::Null),
            (Some(Odd::ByValue(name)), _) => self.set(name, Role::Copied),
            (Some(Odd::Optional(name)), _) => {
                self.set(name, Role::Reference { is_mutable: false, is_optional: true })
            }
            (Some(Odd::Borrowed(name)), _) => {
                self.set(name, Role::Reference { is_mutable: true, is_optional: false })
            }
            (Some(Odd::Triples), _) => {
                for triple in self.params.rchunks_exact_mut(3) {
                    let tuple = triple[0].name.trim_end_matches("_x").to_owned();
                    triple.iter_mut().enumerate().for_each(|(place, param)| {
                        param.role = Role::InTuple(tuple.clone(), place)
                    });
                }
            }
            (Some(Odd::OwnedBytes), Some((buffer, size))) => {
                self.params[buffer].role =
                    Role::OutputVec(Length::Param(self.params[size].name.clone()));
                self.params[size].role = Role::Value;
            }
            (Some(Odd::Word), Some((buffer, size))) => {
                self.params[buffer].role = Role::Output(Ty::Builtin("u64"));
                self.params[size].role = Role::SizeOf(Some(Ty::Builtin("u64")));
            }
            (Some(Odd::TypedBytes { count, stride }), Some((buffer, size))) => {
                let name = self.params[buffer].name.clone();
                (self.params[buffer].role, self.params[size].role) =
                    (Role::TypedSlice, Role::BytesOf(name.clone()));
                self.set(count, Role::LengthOf(name));
                self.set(stride, Role::SizeOf(None));
            }
            _ => {}
        }
    }

    fn has_code(&self, name: &str) -> bool {
        self.function.success_codes.iter().any(|&code| {
            self.lowering.registry[code].name == name && self.lowering.selection.items[code]
        })
    }

    fn outcome(&self, level: Level) -> Outcome {
        let (lowering, function) = (self.lowering, self.function);
        if !self.returns("VkResult") {
            let is_bool = function.result.is_plain() && lowering.is_bool(&function.result);
            return lowering.result_ty(&function.result).map_or(Outcome::Nothing, |ty| {
                if is_bool {
                    Outcome::Bool
                } else {
                    Outcome::Value(ty)
                }
            });
        }
        let is_list = self.params.iter().any(|param| param.role == Role::ListCount);
        let code = |name: &str| name.trim_start_matches("VK_").to_owned();
        let flagged = |yes: &str, no: &str| {
            (self.has_code(yes) && self.has_code(no) && !is_list)
                .then(|| Outcome::Flagged { yes: code(yes), no: code(no) })
        };
        let is_status =
            names::of_untagged_wrapper(lowering.registry, self.c_name).ends_with("_status");
        let makes_handles = |(param, source): (&Param, &Field)| {
            matches!(param.role, Role::OutputVec(Length::OfSlice(_)))
                && matches!(lowering.registry.kind(source.ty.base), Kind::Handle(_))
        };
        match self.odd {
            Some(Odd::Loads) if level == Level::Global => Outcome::Loaded(Level::Instance),
            Some(Odd::Loads) => Outcome::Loaded(Level::Device),
            Some(Odd::PlainResult | Odd::AllOrNothing) => Outcome::Checked,
            _ if self.params.iter().zip(&function.params).any(makes_handles) => Outcome::Partial,
            _ => flagged("VK_SUBOPTIMAL_KHR", "VK_SUCCESS")
                .or_else(|| flagged("VK_EVENT_SET", "VK_EVENT_RESET"))
                .or_else(|| flagged("VK_SUCCESS", "VK_NOT_READY").filter(|_| is_status))
                .unwrap_or(Outcome::Checked),
        }
    }

    /// Adds the forms that let a caller chain onto outputs, and the variants of an exception.
    fn forms(&self, mut main: Wrapper) -> Vec<Wrapper> {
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
            let check = |&index: &usize| LengthCheck {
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
            let main = if self.odd == Some(Odd::Returns) && lists.len() == 1 {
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
            Some(Odd::Returns) => {
                let into = named(main.clone(), "into", Form::Into);
                for param in main
                    .params
                    .iter_mut()
                    .filter(|param| matches!(param.role, Role::Reference { is_mutable: true, .. }))
                {
                    param.role = Role::Output(param.ty.element());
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
