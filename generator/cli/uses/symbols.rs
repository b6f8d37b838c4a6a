//! The symbol table: everything in the bindings, by its Rust name.

use crate::lower::{Dispatcher, RustApi};
use crate::registry::{Enum, ItemId, Kind, Level, ProviderId, Registry};
use std::collections::{HashMap, HashSet};

/// The types that have commands as methods, in the crate's root and in an extension's module.
const DISPATCHERS: [&str; 3] = ["Entry", "Instance", "Device"];

/// Something in the bindings that a program can refer to.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Symbol {
    Item(ItemId),
    /// An extension's module, such as `khr::swapchain`.
    Module(ProviderId),
    /// An extension's name in a string.
    Name(ProviderId),
    Call(Call),
}

/// A command, called through one table.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Call {
    pub command: ItemId,
    /// The extension whose `Instance` or `Device` it is; `None` for the core's.
    pub extension: Option<ProviderId>,
}

pub(super) struct SymbolTable<'a> {
    pub registry: &'a Registry,
    /// The items of `vk` and `vk::native`.
    items: HashMap<&'a str, ItemId>,
    /// Each enumerant, by its enum's [`Self::canonical`] id and its Rust name.
    values: HashMap<(ItemId, &'a str), ItemId>,
    modules: HashMap<(&'a str, &'a str), ProviderId>,
    vendors: HashSet<&'a str>,
    methods: HashMap<&'a str, Vec<Call>>,
    /// The fields of the tables of function pointers.
    pointers: HashMap<&'a str, Vec<Call>>,
    /// The names of the structures' setters.
    setters: HashSet<&'a str>,
    /// The usual Rust path of each symbol.
    paths: HashMap<Symbol, String>,
}

impl<'a> SymbolTable<'a> {
    pub fn new(registry: &'a Registry, api: &'a RustApi) -> Self {
        let mut symbols = Self {
            registry,
            items: HashMap::new(),
            values: HashMap::new(),
            modules: HashMap::new(),
            vendors: api.modules.iter().map(|module| &*module.vendor).collect(),
            methods: HashMap::new(),
            pointers: HashMap::new(),
            setters: api
                .structs
                .iter()
                .flat_map(|item| &item.methods)
                .map(|method| &*method.name)
                .collect(),
            paths: HashMap::new(),
        };
        for head in api.heads() {
            let module = if head.is_native { "vk::native" } else { "vk" };
            symbols.items.insert(&head.name, head.source);
            symbols.add_path(Symbol::Item(head.source), format!("{module}::{}", head.name));
        }
        for item in &api.enums {
            let owner = symbols.canonical(item.head.source);
            for value in &item.values {
                symbols.values.insert((owner, &value.name), value.source);
                let path = format!("vk::{}::{}", item.head.name, value.name);
                symbols.add_path(Symbol::Item(value.source), path);
            }
        }
        api.core.iter().for_each(|dispatcher| symbols.add_commands("", None, dispatcher));
        for module in &api.modules {
            let path = format!("{}::{}", module.vendor, module.name);
            symbols.modules.insert((&module.vendor, &module.name), module.source);
            for dispatcher in &module.dispatchers {
                symbols.add_commands(&format!("{path}::"), Some(module.source), dispatcher);
            }
            symbols.add_path(Symbol::Module(module.source), path);
        }
        symbols
    }

    fn add_path(&mut self, symbol: Symbol, path: String) {
        self.paths.entry(symbol).or_insert(path);
    }

    fn add_commands(
        &mut self,
        module: &str,
        extension: Option<ProviderId>,
        dispatcher: &'a Dispatcher,
    ) {
        for slot in dispatcher.tables.iter().flat_map(|table| &table.slots) {
            let call = Call { command: slot.source, extension };
            self.pointers.entry(&slot.field).or_default().push(call);
            for wrapper in &slot.wrappers {
                self.methods.entry(&wrapper.name).or_default().push(call);
                let path = format!("{module}{}::{}", dispatcher.level.dispatcher(), wrapper.name);
                self.add_path(Symbol::Call(call), path);
            }
        }
    }

    /// Returns one id for a type and its aliases, and for flags and their bits.
    pub fn canonical(&self, id: ItemId) -> ItemId {
        match self.registry.kind(id) {
            Kind::Enum(Enum { mask: Some(mask), .. }) => *mask,
            _ => self.registry.resolve(id),
        }
    }

    pub fn path_of(&self, symbol: Symbol) -> Option<&str> {
        self.paths.get(&symbol).map(String::as_str)
    }

    /// Returns the commands that a method of that name calls, the core's first.
    pub fn methods(&self, name: &str) -> &[Call] {
        self.methods.get(name).map_or(&[], Vec::as_slice)
    }

    /// Returns the name of the type that has the call's method in an extension's module.
    pub fn dispatcher_of(&self, call: Call) -> &'static str {
        match self.registry.command(call.command).map(|command| self.registry.level(command)) {
            Some(Level::Device) => "Device",
            _ => "Instance",
        }
    }

    /// Returns the extension and the type's name, if the path leads to or through an extension's
    /// `Instance` or `Device`.
    pub fn extension_dispatcher<'s>(&self, path: &[&'s str]) -> Option<(ProviderId, &'s str)> {
        let [vendor, module, name, ..] = *self.below_root(path) else { return None };
        Some((*self.modules.get(&(vendor, module))?, name)).filter(|_| DISPATCHERS.contains(&name))
    }

    pub fn is_setter(&self, name: &str) -> bool {
        self.setters.contains(name)
    }

    /// Whether it is the name of a table of function pointers, such as `DeviceFnV1_2`.
    pub fn is_table(name: &str) -> bool {
        let rest = DISPATCHERS.iter().find_map(|dispatcher| name.strip_prefix(dispatcher));
        rest.is_some_and(|rest| rest == "Fn" || rest.starts_with("FnV"))
    }

    pub fn pointers(&self, name: &str) -> &[Call] {
        self.pointers.get(name).map_or(&[], Vec::as_slice)
    }

    /// Returns what comes before `vk` or a vendor's module in a path into the bindings: `["ash"]`, say.
    /// The bindings may be any crate or module, so they are recognised by what follows.
    pub fn root<'p, 's>(&self, path: &'p [&'s str]) -> Option<&'p [&'s str]> {
        let is_top = |at: usize| match path[at..] {
            // A program may call its module of bindings `vk` too.
            ["vk", next, ..] => next != "vk" && !self.vendors.contains(next),
            ["vk"] => true,
            [vendor] => self.vendors.contains(vendor),
            [vendor, name, ..] => self.modules.contains_key(&(vendor, name)),
            [] => false,
        };
        (0..path.len()).find(|&at| is_top(at)).map(|at| &path[..at])
    }

    /// Returns the path without its [`Self::root`]. Empty if it does not lead into the bindings.
    fn below_root<'p, 's>(&self, path: &'p [&'s str]) -> &'p [&'s str] {
        self.root(path).map_or(&[], |root| &path[root.len()..])
    }

    /// Whether the bindings have something at exactly this path, so that a glob import brings it in.
    pub fn has(&self, path: &[&str]) -> bool {
        match *self.below_root(path) {
            ["vk", name] | ["vk", "native", name] => self.items.contains_key(name),
            [_, _] => true,
            [vendor, _, name] => vendor != "vk" && DISPATCHERS.contains(&name),
            _ => false,
        }
    }

    /// Returns what a full path refers to: a type and one of its values, or a module and one of its commands.
    pub fn resolve(&self, path: &[&str]) -> Vec<Symbol> {
        match *self.below_root(path) {
            ["vk", "native", name, ..] | ["vk", name] => {
                self.items.get(name).map(|&id| Symbol::Item(id)).into_iter().collect()
            }
            ["vk", name, value, ..] => {
                let Some(&owner) = self.items.get(name) else { return Vec::new() };
                let value = self.values.get(&(self.canonical(owner), value)).copied();
                [owner].into_iter().chain(value).map(Symbol::Item).collect()
            }
            [vendor, name, ref rest @ ..] => {
                let Some(&id) = self.modules.get(&(vendor, name)) else { return Vec::new() };
                let calls = rest.get(1).map_or(&[][..], |method| self.methods(method)).iter();
                let calls = calls.filter(|call| call.extension == Some(id));
                [Symbol::Module(id)].into_iter().chain(calls.copied().map(Symbol::Call)).collect()
            }
            _ => Vec::new(),
        }
    }

    /// Returns what comes before `Entry`, `Instance` or `Device` in a path.
    pub fn dispatcher_module<'p, 's>(path: &'p [&'s str]) -> Option<&'p [&'s str]> {
        let at = path.iter().position(|segment| DISPATCHERS.contains(segment))?;
        Some(&path[..at])
    }
}
