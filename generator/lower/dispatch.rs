//! Sorts commands into tables, and tables into `Entry`, `Instance` and `Device`.

use super::collisions::check_commands;
use super::{
    exceptions, names, wrappers, Constructors, Dispatcher, Lowering, RustApi, Slot, Table,
};
use crate::error::Result;
use crate::registry::{CType, ItemId, Level, ProviderId, Version};
use crate::select::Selection;
use std::collections::HashMap;

const GET_INSTANCE_PROC_ADDR: &str = "vkGetInstanceProcAddr";
const GET_DEVICE_PROC_ADDR: &str = "vkGetDeviceProcAddr";
/// The items that the code of `Entry`, `Instance` and `Device` itself needs.
const FOUNDATION: [&str; 5] =
    [GET_INSTANCE_PROC_ADDR, GET_DEVICE_PROC_ADDR, "VkInstance", "VkDevice", "VkResult"];

impl Level {
    /// Returns the name of the dispatcher.
    pub(crate) fn dispatcher(self) -> &'static str {
        match self {
            Self::Global => "Entry",
            Self::Instance => "Instance",
            Self::Device => "Device",
        }
    }
}

/// Adds `Entry`, `Instance` and `Device` to `api`, if any command is selected.
pub(super) fn lower_core(lowering: &Lowering, api: &mut RustApi) -> Result<()> {
    let registry = lowering.registry;
    if api.function_types.iter().all(|function| function.is_callback) {
        return Ok(());
    }
    if let Some(missing) = FOUNDATION.iter().find(|name| !lowering.is_selected(name)) {
        api.warnings.push(format!(
            "the registry lacks {missing}, so commands get their `PFN_*` types but no wrappers"
        ));
        return Ok(());
    }
    let loaders = [GET_INSTANCE_PROC_ADDR, GET_DEVICE_PROC_ADDR];
    if let Some(name) = loaders.iter().find(|name| !has_loader_signature(lowering, name)) {
        api.warnings.push(format!(
            "{name} has an unknown signature, so commands get their `PFN_*` types but no wrappers"
        ));
        return Ok(());
    }
    let command_named = |name| registry.find(name).into_iter().collect::<Vec<_>>();
    for level in [Level::Global, Level::Instance, Level::Device] {
        let mut tables = Vec::new();
        if level == Level::Global {
            let slots = slots(lowering, &command_named(GET_INSTANCE_PROC_ADDR), level, None);
            let (name, field) = ("StaticFn".to_owned(), "static_fn".to_owned());
            tables.push(Table {
                name,
                getter: field.clone(),
                field,
                is_stored: true,
                is_of_extension: false,
                constructors: None,
                provider: "the Vulkan loader".into(),
                slots,
            });
        }
        // The 1.0 tables exist even if no version is selected, since `vkGetDeviceProcAddr` is in one.
        for (id, version) in registry.versions().filter(|(id, _)| {
            *id == ProviderId::FIRST_VERSION || lowering.selection.versions.contains(id)
        }) {
            let is_first = id == ProviderId::FIRST_VERSION;
            let is_new = |command: &ItemId| registry[*command].providers.first() == Some(&id);
            let mut commands: Vec<ItemId> =
                listed_commands(lowering, lowering.selection.listed.get(&id), level)
                    .filter(is_new)
                    .collect();
            if is_first && level == Level::Instance {
                commands.extend(command_named(GET_DEVICE_PROC_ADDR));
            }
            let is_stored = is_first
                || listed_commands(lowering, lowering.selection.allowed().listed.get(&id), level)
                    .any(|command| is_new(&command));
            tables.push(core_table(
                level,
                version,
                is_stored,
                slots(lowering, &commands, level, None),
            ));
        }
        api.core.push(checked(lowering, Dispatcher { level, tables })?);
    }
    api.promotions = super::promotions::lower_all(lowering);
    Ok(())
}

/// Returns whether `vkGetInstanceProcAddr` or `vkGetDeviceProcAddr` has the signature that the
/// support code expects.
fn has_loader_signature(lowering: &Lowering, name: &str) -> bool {
    let registry = lowering.registry;
    let handle = if name == GET_INSTANCE_PROC_ADDR { "VkInstance" } else { "VkDevice" };
    let Some(function) = registry.find(name).and_then(|id| registry.command(id)) else {
        return false;
    };
    let [first, text] = &function.params[..] else { return false };
    let is = |ty: &CType, name| ty.is_plain() && registry.is_named(ty, name);
    is(&function.result, "PFN_vkVoidFunction")
        && is(&first.ty, handle)
        && text.ty.is_const_pointer()
        && registry.is_named(&text.ty, "char")
}

fn core_table(level: Level, version: Version, is_stored: bool, slots: Vec<Slot>) -> Table {
    let number = format!("{}_{}", version.major, version.minor);
    let variant = if version.is_sc { "Sc" } else { "" };
    let field = names::of_version(version);
    let name = format!("{}Fn{variant}V{number}", level.dispatcher());
    Table {
        name,
        getter: format!("fp_{field}"),
        field,
        is_stored,
        is_of_extension: false,
        constructors: (!version.is_sc).then(|| Constructors {
            version,
            name: format!("from_tables_{number}"),
            safe_name: format!("from_parts_{number}"),
        }),
        provider: version.to_string(),
        slots,
    }
}

/// Returns the listed commands of one level, except `vkGetInstanceProcAddr` and `vkGetDeviceProcAddr`.
fn listed_commands<'a>(
    lowering: &'a Lowering,
    listed: Option<&'a Vec<ItemId>>,
    level: Level,
) -> impl Iterator<Item = ItemId> + 'a {
    let registry = lowering.registry;
    listed.into_iter().flatten().copied().filter(move |&id| {
        registry.command(id).is_some_and(|function| registry.level(function) == level)
            && !FOUNDATION.contains(&registry[id].name.as_str())
    })
}

/// Returns an extension's `Instance` and `Device`, for the levels at which it has commands.
pub(super) fn of_extension(lowering: &Lowering, id: ProviderId) -> Result<Vec<Dispatcher>> {
    let provider = &lowering.registry[id];
    let vendor = provider.extension().map(|extension| extension.vendor.as_str());
    let mut dispatchers = Vec::new();
    // An extension has no `Entry`; `vkGetInstanceProcAddr` finds a global command for an instance too.
    for (level, sources) in [
        (Level::Instance, &[Level::Global, Level::Instance][..]),
        (Level::Device, &[Level::Device]),
    ] {
        let commands_in = |selection: &Selection| -> Vec<ItemId> {
            let mut listed = selection.listed.get(&id).cloned().unwrap_or_default();
            let moved =
                lowering.profile.moved_commands.iter().filter(|entry| entry.0 == provider.name);
            let moved: Vec<ItemId> = moved
                .filter_map(|entry| selection.find(lowering.registry, entry.1))
                .filter(|id| !listed.contains(id))
                .collect();
            listed.extend(moved);
            sources
                .iter()
                .flat_map(|&source| listed_commands(lowering, Some(&listed), source))
                .collect()
        };
        if commands_in(lowering.selection.allowed()).is_empty() {
            continue;
        }
        let slots = slots(lowering, &commands_in(lowering.selection), level, vendor);
        let name = format!("{}Fn", level.dispatcher());
        let table = Table {
            name,
            field: "fp".into(),
            getter: "fp".into(),
            is_stored: true,
            is_of_extension: true,
            constructors: None,
            provider: provider.name.clone(),
            slots,
        };
        dispatchers.push(checked(lowering, Dispatcher { level, tables: vec![table] })?);
    }
    Ok(dispatchers)
}

/// Lowers each command to a table's slot and its wrappers.
///
/// A wrapper drops the suffix of its own extension's `vendor`, unless two would then share a name.
fn slots(
    lowering: &Lowering,
    commands: &[ItemId],
    level: Level,
    vendor: Option<&str>,
) -> Vec<Slot> {
    let registry = lowering.registry;
    let short_name = |&id: &ItemId| {
        let c_name = &registry[id].name;
        let drops_vendor =
            Some(names::vendor_of(registry, c_name)) == vendor || exceptions::drops_vendor(c_name);
        if drops_vendor {
            names::of_wrapper_without_suffix(registry, c_name)
        } else {
            names::of_slot(c_name)
        }
    };
    let short_names: Vec<String> = commands.iter().map(short_name).collect();
    let mut uses: HashMap<&str, usize> = HashMap::new();
    short_names.iter().for_each(|name| *uses.entry(name).or_default() += 1);
    let slot = |(&id, short_name): (&ItemId, &String)| {
        let (function, c_name) = (registry.command(id)?, registry[id].name.clone());
        let field = names::of_slot(&c_name);
        let name = if uses[short_name.as_str()] > 1 { &field } else { short_name };
        let result =
            lowering.result_ty(&function.result).map(|_| lowering.abi_ty(&function.result));
        Some(Slot {
            source: id,
            wrappers: wrappers::lower(lowering, id, function, name, level),
            abi: (function.params.iter().map(|param| lowering.abi_ty(&param.ty)).collect(), result),
            function_type: lowering.names[id].clone(),
            c_name,
            field,
        })
    };
    commands.iter().zip(&short_names).filter_map(slot).collect()
}

/// Returns the dispatcher, or an error if the names of its commands collide.
fn checked(lowering: &Lowering, dispatcher: Dispatcher) -> Result<Dispatcher> {
    check_commands(lowering.registry, &dispatcher).map(|()| dispatcher)
}
