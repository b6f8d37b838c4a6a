//! Lists all that a program can name in the generated crate, each with what it may rely on.

use super::Side;
use crate::lower::{
    self, ConstantValue, Dispatcher, Head, MethodKind, Outcome, Role, RustApi, Size, Ty, Wrapper,
};
use crate::select::Gate;
use crate::support::Home;
use std::collections::{BTreeMap, HashMap};

#[derive(Default)]
pub(super) struct Entry {
    /// What a program may rely on, such as a type or a value. A change is major.
    pub contract: String,
    /// The cargo features that it needs: at least one from each list.
    pub gates: Vec<Gate>,
    /// A function's parameters. They may be renamed, but a swap breaks callers even if it compiles.
    pub parameters: Vec<String>,
}

pub(super) type Surface = BTreeMap<String, Entry>;

/// Builds a [`Surface`]. It writes types with their aliases resolved, so that `FooKHR` in the old
/// release equals `Foo` in a new one that has promoted it.
struct SurfaceBuilder<'a> {
    /// The side's own aliases, then the newer side's.
    aliases: [HashMap<&'a str, &'a Ty>; 2],
    constants: HashMap<&'a str, &'a ConstantValue>,
    functions: HashMap<&'a str, &'a lower::FunctionType>,
    structure_types: HashMap<&'a str, i128>,
    surface: Surface,
}

pub(super) fn list(side: &Side, newer: &RustApi) -> Surface {
    let api = &side.api;
    let aliases = [api, newer]
        .map(|api| api.aliases.iter().map(|alias| (&*alias.head.name, &alias.target)).collect());
    let constants =
        api.constants.iter().map(|constant| (&*constant.head.name, &constant.value)).collect();
    let functions =
        api.function_types.iter().map(|function| (&*function.head.name, function)).collect();
    let enums = api.enums.iter().filter(|item| item.head.name == "StructureType");
    let structure_types =
        enums.flat_map(|item| &item.values).map(|value| (&*value.name, value.value)).collect();
    let mut builder =
        SurfaceBuilder { aliases, constants, functions, structure_types, surface: Surface::new() };
    builder.types(api);
    api.structs.iter().for_each(|item| builder.structure(item));
    api.core.iter().for_each(|dispatcher| builder.dispatcher("", dispatcher, &Gate::new()));
    api.modules.iter().for_each(|module| builder.module(module));
    builder.support(side);
    for feature in &side.features.all {
        builder.add(format!("the cargo feature {feature}"), String::new(), &Gate::new());
    }
    builder.surface
}

fn path(head: &Head) -> String {
    format!("vk::{}{}", if head.is_native { "native::" } else { "" }, head.name)
}

impl SurfaceBuilder<'_> {
    fn add(&mut self, path: String, contract: String, gate: &Gate) -> &mut Entry {
        let entry = self.surface.entry(path).or_default();
        *entry = Entry { contract, gates: vec![gate.clone()], parameters: Vec::new() };
        entry
    }

    fn module(&mut self, module: &lower::Module) {
        let (path, gate) = (format!("{}::{}", module.vendor, module.name), &module.gate);
        self.add(path.clone(), String::new(), gate);
        for dispatcher in &module.dispatchers {
            self.dispatcher(&format!("{path}::"), dispatcher, gate);
        }
        for bound in &module.param_traits {
            self.add(format!("{path}::{}", bound.name), String::new(), gate);
            for ty in &bound.types {
                self.add(
                    format!("impl {} for vk::{}", bound.name, self.ty(ty)),
                    String::new(),
                    gate,
                );
            }
        }
    }

    /// Adds the names that the support files export. A release that lacks what a file needs loses
    /// them.
    fn support(&mut self, side: &Side) {
        let is_used =
            |name: &&&str| side.selected.words.as_ref().is_none_or(|words| words.has(name));
        for support in &side.api.support {
            let module = match support.file.home {
                Home::Hidden => continue,
                Home::Vk => "vk::".to_owned(),
                Home::Native => "vk::native::".to_owned(),
                Home::Util => "util::".to_owned(),
                Home::Part(part) => format!("{}::", part.name()),
                Home::Dispatch | Home::CrateRoot => String::new(),
            };
            for name in support.file.exports.iter().filter(is_used) {
                self.add(format!("{module}{name}"), String::new(), &support.gate);
            }
        }
    }

    /// Spells a named type, with aliases resolved through `self.aliases[stage]` and the later
    /// stages.
    fn name(&self, name: &str, stage: usize) -> String {
        if let Some(function) = self.functions.get(name).filter(|_| stage == 0) {
            let params: Vec<String> = function.params.iter().map(|(_, ty)| self.ty(ty)).collect();
            let result = function
                .result
                .as_ref()
                .map(|ty| format!(" -> {}", self.ty(ty)))
                .unwrap_or_default();
            return format!("fn({}){result}", params.join(", "));
        }
        match self.aliases.get(stage).map(|aliases| aliases.get(name)) {
            None => name.to_owned(),
            Some(None) => self.name(name, stage + 1),
            Some(Some(target)) => self.spell(target, stage),
        }
    }

    fn spell(&self, ty: &Ty, stage: usize) -> String {
        match ty {
            Ty::Builtin(name) => (*name).to_owned(),
            Ty::Source(text) => text.clone(),
            Ty::Named { name, .. } => self.name(name, stage),
            Ty::Pointer { is_mutable, to } => {
                format!("*{} {}", if *is_mutable { "mut" } else { "const" }, self.spell(to, stage))
            }
            Ty::Array { of, size: Size::Literal(size) } => {
                format!("[{}; {size}]", self.spell(of, stage))
            }
            Ty::Array { of, size: Size::Constant(1, name) } => {
                format!("[{}; {}]", self.spell(of, stage), self.value(name))
            }
            Ty::Array { of, size: Size::Constant(factor, name) } => {
                format!("[{}; {factor} * {}]", self.spell(of, stage), self.value(name))
            }
        }
    }

    fn ty(&self, ty: &Ty) -> String {
        self.spell(ty, 0)
    }

    fn value(&self, constant: &str) -> String {
        match self.constants.get(constant) {
            Some(ConstantValue::Same(other)) => self.value(other),
            Some(ConstantValue::Literal(value)) => {
                crate::side::docs::c_declaration::constant(value)
            }
            None => constant.to_owned(),
        }
    }

    /// Adds the type under its own name. Returns the path, with aliases resolved, for adding its members.
    fn named_type(&mut self, head: &Head, borrows: bool, shape: Option<String>) -> String {
        let defined = self.name(&head.name, 0);
        self.add(path(head), format!("{defined}{}", if borrows { "<'a>" } else { "" }), &head.gate);
        let owner = path(&Head { name: defined, ..head.clone() });
        if let Some(shape) = shape {
            self.add(format!("the definition of {owner}"), shape, &head.gate);
        }
        owner
    }

    fn types(&mut self, api: &RustApi) {
        for constant in api
            .constants
            .iter()
            .filter(|constant| !constant.head.name.starts_with("HEADER_VERSION"))
        {
            let (ty, value) = (self.ty(&constant.ty), self.value(&constant.head.name));
            // A program must expect an extension's revision to change.
            let is_revision = constant.head.name.ends_with("_SPEC_VERSION");
            let contract = if is_revision { ty } else { format!("{ty} = {value}") };
            self.add(path(&constant.head), contract, &constant.head.gate);
        }
        for alias in &api.aliases {
            self.named_type(&alias.head, alias.borrows, None);
        }
        for handle in &api.handles {
            let owner = self.named_type(
                &handle.head,
                false,
                Some(format!(
                    "a {} handle",
                    if handle.is_dispatchable { "pointer-sized" } else { "64-bit" }
                )),
            );
            if let Some(object_type) = handle.object_type {
                self.add(format!("{owner}::TYPE"), object_type.to_string(), &handle.head.gate);
            }
        }
        for item in &api.enums {
            let owner = self.named_type(
                &item.head,
                false,
                Some(format!(
                    "{} of {}",
                    if item.is_flags { "flags" } else { "an enum" },
                    item.repr
                )),
            );
            for value in &item.values {
                let path = format!("{owner}::{}", value.name);
                self.add(path, value.value.to_string(), &item.head.gate);
            }
        }
        for function in &api.function_types {
            let (head, names) = (&function.head, function.params.iter().map(|(name, _)| name));
            self.add(path(head), self.name(&head.name, 0), &head.gate).parameters =
                names.cloned().collect();
        }
    }

    fn structure(&mut self, item: &lower::Struct) {
        let gate = &item.head.gate;
        // A new field breaks a struct literal, which must name them all, but not a union's.
        let names: Vec<&str> = item.fields.iter().map(|field| field.name.as_str()).collect();
        let shape = if item.is_union {
            "a union".to_owned()
        } else {
            format!("{{ {} }}", names.join(", "))
        };
        let owner = self.named_type(&item.head, item.borrows, Some(shape));
        for field in &item.fields {
            self.add(format!("{owner}.{}", field.name), self.ty(&field.ty), gate);
        }
        for method in &item.methods {
            let path = format!("{owner}::{}()", method.name);
            self.add(path, self.method(&method.kind), gate);
        }
        for word in &item.bit_words {
            for part in &word.parts {
                let bits = part.offset..part.offset + part.width;
                let contract = format!("{} in bits {bits:?}", self.ty(&part.ty));
                self.add(format!("{owner}::{}()", part.name), contract, gate);
            }
            if let Some((name, _)) = &word.constructor {
                let contract = format!("{} parameters", word.parts.len());
                self.add(format!("{owner}::{name}()"), contract, gate);
            }
        }
        if let Some(lower::ChainTrait { name, aliases }) = &item.chain {
            self.add(format!("{owner}::push_next()"), String::new(), gate);
            self.add(format!("vk::{name}"), String::new(), gate);
            for lower::GatedName { name, gate } in aliases {
                self.add(format!("vk::{name}"), String::new(), gate);
            }
        }
        if let Some(enumerant) = &item.structure_type {
            // By value, since a promotion renames the enumerant.
            let value = self.structure_types.get(enumerant.as_str()).map(i128::to_string);
            self.add(format!("{owner}::STRUCTURE_TYPE"), value.unwrap_or_default(), gate);
        }
        if item.features.is_some() {
            self.add(format!("impl FeatureStructure for {owner}"), String::new(), gate);
        }
        for lower::GatedName { name: chain, gate: base_gate } in &item.extends {
            let base = self.name(chain.strip_prefix("Extends").unwrap_or(chain), 0);
            let entry = self.add(format!("impl Extends{base} for {owner}"), String::new(), gate);
            entry.gates.push(base_gate.clone());
        }
    }

    fn method(&self, kind: &MethodKind) -> String {
        let reference = |is_mutable: bool| if is_mutable { "&mut " } else { "&" };
        match kind {
            MethodKind::Value(ty) => self.ty(ty),
            MethodKind::Bool => "bool".to_owned(),
            MethodKind::Reference { to, is_mutable } => {
                format!("{}{}", reference(*is_mutable), self.ty(to))
            }
            MethodKind::Slice(slice) => format!(
                "{}[{}{}]",
                reference(slice.is_mutable),
                if slice.of_references { "&" } else { "" },
                self.ty(&slice.element)
            ),
            MethodKind::FixedSlice { element, .. } | MethodKind::ReadFixedSlice { element, .. } => {
                format!("&[{}]", self.ty(element))
            }
            MethodKind::Text | MethodKind::ReadText => "&CStr".to_owned(),
            MethodKind::FixedText | MethodKind::ReadFixedText => "&CStr, which may fail".to_owned(),
            MethodKind::Handle { .. } => "any handle".to_owned(),
        }
    }

    fn dispatcher(&mut self, module: &str, dispatcher: &Dispatcher, gate: &Gate) {
        for table in &dispatcher.tables {
            let mut fields: Vec<&str> =
                table.slots.iter().map(|slot| slot.field.as_str()).collect();
            fields.sort_unstable();
            self.add(
                format!("{module}{}", table.name),
                format!("{{ {} }}", fields.join(", ")),
                gate,
            );
            for wrapper in table.slots.iter().flat_map(|slot| &slot.wrappers) {
                self.add(
                    format!("{module}{}::{}()", dispatcher.level.dispatcher(), wrapper.name),
                    self.wrapper(wrapper),
                    gate,
                );
            }
        }
    }

    fn wrapper(&self, wrapper: &Wrapper) -> String {
        let params = wrapper.params.iter().filter_map(|param| {
            let (ty, element) = (self.ty(&param.ty), self.ty(&param.ty.element()));
            let access = if ty.starts_with("*mut") { "&mut " } else { "&" };
            Some(match &param.role {
                Role::Value | Role::InTuple(..) => ty,
                Role::Bool => "bool".to_owned(),
                Role::Copied => element,
                Role::Records { .. } => "&[T], usize".to_owned(),
                Role::Handle | Role::TypedSlice | Role::AnyStructure(_) => "T".to_owned(),
                Role::Reference { is_optional: true, .. } | Role::Text { is_optional: true } => {
                    format!("Option<{access}{element}>")
                }
                Role::Reference { .. } | Role::Text { .. } => format!("{access}{element}"),
                Role::Slice { absence: lower::Absence::Optional, .. } => {
                    format!("Option<{access}[{element}]>")
                }
                Role::Slice { .. } | Role::Slices { .. } => format!("{access}[{element}]"),
                Role::Output(_) | Role::OutputBool | Role::Counter { is_returned: true, .. } => {
                    format!("out {element}")
                }
                Role::OutputVec(_) | Role::List => format!("out Vec<{element}>"),
                // The caller neither passes these nor gets them back.
                Role::Owner
                | Role::LengthOf(_)
                | Role::BytesOf(_)
                | Role::SizeOf(_)
                | Role::BytesPerItem { .. }
                | Role::ObjectType
                | Role::Fixed(_)
                | Role::Null
                | Role::Counter { is_returned: false, .. }
                | Role::ListCount => return None,
            })
        });
        let result = match &wrapper.outcome {
            Outcome::Nothing => "()".to_owned(),
            Outcome::Value(ty) => self.ty(ty),
            Outcome::Bool => "bool".to_owned(),
            Outcome::Checked | Outcome::Queued | Outcome::Loaded(_) => "VkResult".to_owned(),
            Outcome::Flagged { .. } => "VkResult with a flag".to_owned(),
            Outcome::Partial => "Result with handles".to_owned(),
        };
        format!("({}) -> {result}", params.collect::<Vec<_>>().join(", "))
    }
}
