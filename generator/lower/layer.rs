//! Describes the commands that a layer can hook, for the part `layer`.

use super::{names, FunctionType, GatedName, Lowering, RustApi, Ty};
use crate::choices::{OutputKind, Part};
use crate::registry::{Field, Function, ItemId, Level, Registry};
use crate::select::Gate;
use crate::side::scan::Words;
use crate::support::layer::IMPORTS;
use std::collections::HashSet;

/// The commands that the support code answers itself.
const BUILT_IN: [&str; 7] = [
    "vkCreateDevice",
    "vkDestroyDevice",
    "vkDestroyInstance",
    "vkEnumerateDeviceExtensionProperties",
    "vkEnumerateDeviceLayerProperties",
    "vkGetDeviceProcAddr",
    "vkGetInstanceProcAddr",
];

/// The names that the module `commands` imports or uses.
const TAKEN_TYPES: [&str; 13] = [
    "Call",
    "Clone",
    "Copy",
    "Function",
    "L",
    "Option",
    "array_argument",
    "c_char",
    "c_int",
    "c_void",
    "layer",
    "usize",
    "vk",
];

/// The methods that every `Call` has.
const TAKEN_METHODS: [&str; 5] = ["can_forward", "forward", "forward_with", "name", "next"];

/// What the module `layer` has besides its support files.
pub(crate) struct Layer {
    /// The numbers of the registry's release: major, minor and patch.
    pub release: [u32; 3],
    pub commands: Vec<Command>,
}

/// A command that a layer can hook.
pub(crate) struct Command {
    pub name: String,
    pub args_name: String,
    /// Its own name, then every alias in the registry, since applications may use any of them.
    pub c_names: Vec<String>,
    /// The Rust names of its selected aliases.
    pub aliases: Vec<GatedName>,
    pub gate: Gate,
    /// `Instance`, `PhysicalDevice` or `Device`.
    pub level: &'static str,
    pub has_floats: bool,
    pub params: Vec<Param>,
    pub slices: Vec<Slice>,
    pub result: Option<Ty>,
}

/// A field of a command's arguments.
pub(crate) struct Param {
    pub name: String,
    pub c_name: String,
    pub ty: ParamTy,
}

/// A parameter's type. Each has the ABI of the C type.
pub(crate) enum ParamTy {
    Raw(Ty),
    Reference(Ty),
    OptionalReference(Ty),
}

/// A method that returns an input array as a slice.
pub(crate) struct Slice {
    pub name: String,
    pub element: Ty,
    pub pointer: String,
    pub count: String,
}

/// Returns whether scanned sources implement a layer. The word `layer` alone is too common to tell.
pub(super) fn is_implemented_in(words: &Words) -> bool {
    words.has("Layer") && words.has("HOOKS")
}

/// Returns whether scanned sources name the type that hooks the command.
pub(super) fn is_hooked_in(words: &Words, registry: &Registry, id: ItemId) -> bool {
    words.has(Part::Layer.name())
        && can_hook(registry, id)
        && words.has(&type_name(&registry[id].name))
}

/// Lowers the selected commands, or returns `None` if the part is not written.
pub(super) fn lower(lowering: &Lowering, api: &mut RustApi) -> Option<Layer> {
    if !api.has(&IMPORTS) {
        if lowering.kind != OutputKind::Crate && lowering.parts.contains(&Part::Layer) {
            let warning = "the registry lacks commands of Vulkan 1.0 that the part `layer` needs";
            api.warnings.push(warning.to_owned());
        }
        return None;
    }
    let mut taken: HashSet<String> = TAKEN_TYPES.map(str::to_owned).into();
    let mut commands = Vec::new();
    for command in api.function_types.iter().filter_map(|function| command(lowering, function)) {
        let mut names = vec![command.name.clone(), command.args_name.clone()];
        names.extend(command.aliases.iter().map(|alias| alias.name.clone()));
        match names.into_iter().find(|name| !taken.insert(name.clone())) {
            Some(name) => api.warnings.push(format!(
                "a layer cannot hook {}, since the name `{name}` is taken",
                command.c_names[0]
            )),
            None => commands.push(command),
        }
    }
    let mut numbers = lowering.registry.release.split('.').map(|part| part.parse().unwrap_or(0));
    Some(Layer { release: std::array::from_fn(|_| numbers.next().unwrap_or(0)), commands })
}

fn can_hook(registry: &Registry, id: ItemId) -> bool {
    registry.command(id).is_some_and(|function| registry.level(function) != Level::Global)
        && !BUILT_IN.contains(&registry[registry.resolve(id)].name.as_str())
}

fn type_name(c_name: &str) -> String {
    names::escape(c_name.strip_prefix("vk").unwrap_or(c_name).to_owned())
}

fn command(lowering: &Lowering, pointer: &FunctionType) -> Option<Command> {
    let (registry, id) = (lowering.registry, pointer.head.source);
    let function = registry.command(id).filter(|_| can_hook(registry, id))?;
    let original = registry.resolve(id);
    let others = || {
        let all = [original].into_iter().chain(registry[original].aliases.iter().copied());
        all.filter(|&other| other != id)
    };
    // Vulkan SC has some commands only under an alias, which then stands alone.
    let aliases: Vec<GatedName> = others()
        .filter(|&alias| id == original && lowering.selection.items[alias])
        .map(|alias| GatedName {
            name: type_name(&registry[alias].name),
            gate: lowering.features.of_item(alias),
        })
        .collect();
    let name = type_name(&registry[id].name);
    if !lowering.is_wanted(&name) && !aliases.iter().any(|alias| lowering.is_wanted(&alias.name)) {
        return None;
    }
    let params = params(registry, function, pointer);
    Some(Command {
        args_name: format!("{name}Args"),
        name,
        c_names: [id].into_iter().chain(others()).map(|id| registry[id].name.clone()).collect(),
        aliases,
        gate: pointer.head.gate.clone(),
        level: if registry.is_named(&function.params[0].ty, "VkPhysicalDevice") {
            "PhysicalDevice"
        } else {
            registry.level(function).dispatcher()
        },
        has_floats: pointer.has_floats,
        slices: slices(function, &params),
        params,
        result: pointer.result.clone(),
    })
}

/// Returns whether the registry promises that a pointer is null or valid for reading.
fn is_checked_input(param: &Field) -> bool {
    param.ty.is_const_pointer()
        && param.ty.bounds.is_empty()
        && !param.no_auto_validity
        && param.rare().stride.is_none()
        && param.rare().valid_structs.is_empty()
}

/// Lowers the parameters. A pointer to one input structure becomes a reference, and loses the `p_`
/// of its name.
fn params(registry: &Registry, function: &Function, pointer: &FunctionType) -> Vec<Param> {
    let param = |(field, (name, ty)): (&Field, &(String, Ty))| {
        let short_name = names::without_pointer_prefix(name);
        let is_reference = is_checked_input(field)
            && field.length().is_none()
            && registry.structure(field.ty.base).is_some()
            && pointer.params.iter().all(|(other, _)| {
                other == name || names::without_pointer_prefix(other) != short_name
            });
        let (name, ty) = match (is_reference, field.is_optional()) {
            (false, _) => (name.clone(), ParamTy::Raw(ty.clone())),
            (true, false) => (short_name, ParamTy::Reference(ty.element())),
            (true, true) => (short_name, ParamTy::OptionalReference(ty.element())),
        };
        Param { name, c_name: field.name.clone(), ty }
    };
    function.params.iter().zip(&pointer.params).map(param).collect()
}

/// Finds the input arrays whose length is another parameter.
fn slices(function: &Function, params: &[Param]) -> Vec<Slice> {
    let is_count = |count: &&Param| {
        matches!(count.ty, ParamTy::Raw(Ty::Builtin("u32" | "usize")))
            || matches!(&count.ty, ParamTy::Raw(ty) if *ty == Ty::named("DeviceSize"))
    };
    let slice = |(field, param): (&Field, &Param)| {
        let count = field.counted_by().filter(|_| is_checked_input(field))?;
        let count = params.iter().find(|other| other.c_name == count).filter(is_count)?;
        let ParamTy::Raw(ty) = &param.ty else { return None };
        let name = names::without_pointer_prefix(&param.name);
        (!TAKEN_METHODS.contains(&name.as_str())).then(|| Slice {
            name,
            element: ty.element(),
            pointer: param.name.clone(),
            count: count.name.clone(),
        })
    };
    function.params.iter().zip(params).filter_map(slice).collect()
}
