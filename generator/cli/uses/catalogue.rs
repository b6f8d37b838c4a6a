//! Everything that the bindings offer, by the Rust name under which a program reaches it.

use crate::lower::{Dispatcher, RustApi};
use crate::registry::{Enum, ItemId, Kind, ProviderId, Registry};
use std::collections::{HashMap, HashSet};

/// The types that have commands as methods, in the crate's root and in an extension's module.
const DISPATCHERS: [&str; 3] = ["Entry", "Instance", "Device"];

/// What a program can mention.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Subject {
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

pub(super) struct Catalogue<'a> {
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
    /// The usual Rust path of each subject.
    spellings: HashMap<Subject, String>,
}

impl<'a> Catalogue<'a> {
    pub fn new(registry: &'a Registry, api: &'a RustApi) -> Self {
        let mut catalogue = Self {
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
            spellings: HashMap::new(),
        };
        for head in api.heads() {
            let module = if head.is_native { "vk::native" } else { "vk" };
            catalogue.items.insert(&head.name, head.source);
            catalogue.spell(Subject::Item(head.source), format!("{module}::{}", head.name));
        }
        for item in &api.enums {
            let owner = catalogue.canonical(item.head.source);
            for value in &item.values {
                catalogue.values.insert((owner, &value.name), value.source);
                let path = format!("vk::{}::{}", item.head.name, value.name);
                catalogue.spell(Subject::Item(value.source), path);
            }
        }
        api.core.iter().for_each(|dispatcher| catalogue.add_commands("", None, dispatcher));
        for module in &api.modules {
            let path = format!("{}::{}", module.vendor, module.name);
            catalogue.modules.insert((&module.vendor, &module.name), module.source);
            for dispatcher in &module.dispatchers {
                catalogue.add_commands(&format!("{path}::"), Some(module.source), dispatcher);
            }
            catalogue.spell(Subject::Module(module.source), path);
        }
        catalogue
    }

    fn spell(&mut self, subject: Subject, path: String) {
        self.spellings.entry(subject).or_insert(path);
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
                self.spell(Subject::Call(call), path);
            }
        }
    }

    /// One item for a type and its aliases, and for flags and their bits.
    pub fn canonical(&self, id: ItemId) -> ItemId {
        match self.registry.kind(id) {
            Kind::Enum(Enum { mask: Some(mask), .. }) => *mask,
            _ => self.registry.resolve(id),
        }
    }

    pub fn spelling(&self, subject: Subject) -> Option<&str> {
        self.spellings.get(&subject).map(String::as_str)
    }

    /// The commands that a method of that name calls, the core's first.
    pub fn methods(&self, name: &str) -> &[Call] {
        self.methods.get(name).map_or(&[], Vec::as_slice)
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

    /// What stands before `vk` or a vendor's module in a path into the bindings: `["ash"]`, say.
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

    /// Whether the bindings have something at exactly this path, which a glob import then brings.
    pub fn has(&self, path: &[&str]) -> bool {
        match path[self.root(path).map_or(path.len(), <[_]>::len)..] {
            ["vk", name] | ["vk", "native", name] => self.items.contains_key(name),
            [_, _] => true,
            [vendor, _, name] => vendor != "vk" && DISPATCHERS.contains(&name),
            _ => false,
        }
    }

    /// What a full path mentions: a type and one of its values, or a module and one of its commands.
    pub fn subjects(&self, path: &[&str]) -> Vec<Subject> {
        match path[self.root(path).map_or(path.len(), <[_]>::len)..] {
            ["vk", "native", name, ..] | ["vk", name] => {
                self.items.get(name).map(|&id| Subject::Item(id)).into_iter().collect()
            }
            ["vk", name, value, ..] => {
                let Some(&owner) = self.items.get(name) else { return Vec::new() };
                let value = self.values.get(&(self.canonical(owner), value)).copied();
                [owner].into_iter().chain(value).map(Subject::Item).collect()
            }
            [vendor, name, ref rest @ ..] => {
                let Some(&id) = self.modules.get(&(vendor, name)) else { return Vec::new() };
                let calls = rest.get(1).map_or(&[][..], |method| self.methods(method)).iter();
                let calls = calls.filter(|call| call.extension == Some(id));
                [Subject::Module(id)].into_iter().chain(calls.copied().map(Subject::Call)).collect()
            }
            _ => Vec::new(),
        }
    }

    /// What stands before `Entry`, `Instance` or `Device` in a path, and what follows it.
    pub fn split_at_dispatcher<'p, 's>(
        path: &'p [&'s str],
    ) -> Option<(&'p [&'s str], &'p [&'s str])> {
        let at = path.iter().position(|segment| DISPATCHERS.contains(segment))?;
        Some((&path[..at], &path[at + 1..]))
    }
}
