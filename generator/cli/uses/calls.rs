//! Tells which command a call means, where the core and extensions share a method's name.

use super::catalogue::{Call, Catalogue};
use super::doubt::Doubt;
use super::receivers::{Receiver, Receivers};
use super::scopes::File;
use crate::registry::ProviderId;
use std::collections::HashSet;

pub(super) struct Calls<'a> {
    pub receivers: Receivers<'a>,
    /// The extensions whose modules the sources name.
    pub modules: HashSet<ProviderId>,
    /// The numbers of the files that mention Vulkan in a path or a string.
    pub files: HashSet<usize>,
}

pub(super) type Found = Vec<(Call, Option<Doubt>)>;

impl<'a> Calls<'a> {
    /// `ash::Device::cmd_draw`.
    pub fn by_core_path(&self, catalogue: &Catalogue, path: &[&'a str]) -> Found {
        let is_core = self.receivers.dispatcher(path) == Some(None);
        let calls = path.last().filter(|_| is_core).map_or(&[][..], |name| catalogue.methods(name));
        calls.iter().filter(|call| call.extension.is_none()).map(|&call| (call, None)).collect()
    }

    /// `device.cmd_draw(…)`, or a function pointer: `(table.cmd_draw)(…)`, `device.fp_v1_0().cmd_draw`.
    pub fn after_dot(
        &self,
        catalogue: &Catalogue,
        file: &'a File<'a>,
        number: usize,
        at: usize,
    ) -> Found {
        let (tokens, name) = (&file.tokens, file.tokens.text(at));
        let is_method = matches!(tokens.text(at + 1), "(" | "::");
        let is_pointer = (tokens.text(at + 1), tokens.text(at + 2)) == (")", "(")
            || tokens.before(at, 2) == ")" && tokens.before(at, 4).starts_with("fp");
        let offered = match (is_method, is_pointer) {
            (true, _) => catalogue.methods(name),
            (_, true) => catalogue.pointers(name),
            _ => &[],
        };
        if offered.is_empty() {
            return Vec::new();
        }
        let receivers = self.receivers.of_expression(file, at - 1);
        let fits = |call: &Call| receivers.contains(&Receiver::Dispatcher(call.extension));
        let fitting: Vec<Call> = offered.iter().copied().filter(fits).collect();
        let arguments = tokens.entries(tokens.until(at, &["("]).end).count();
        let is_own = is_method && self.receivers.is_own_method(name, arguments);
        if !fitting.is_empty() {
            let may_be_own = is_own && receivers.contains(&Receiver::Own);
            return self.choose(&fitting, may_be_own.then_some(Doubt::OwnMethod));
        }
        let is_chained = tokens.before(at, 2) == ")";
        if is_method && arguments == 1 && means_setter(catalogue, name, offered[0], is_chained) {
            return Vec::new();
        }
        // Other interfaces have a `destroy_surface` too, but only Vulkan has a `cmd_…`.
        let is_common = !name.starts_with("cmd_");
        let is_unrelated = !self.files.is_empty() && !self.files.contains(&number);
        let doubt = match receivers.len() {
            1.. if is_own => return Vec::new(),
            0 if is_own => Some(Doubt::OwnMethod),
            1 if is_common && receivers.contains(&Receiver::Foreign) => {
                Some(Doubt::ForeignReceiver)
            }
            _ => (is_common && is_unrelated).then_some(Doubt::UnrelatedFile),
        };
        self.choose(offered, doubt)
    }

    /// A function pointer that a pattern takes out of its table: `let DeviceFnV1_2 { name, .. } = …`.
    pub fn in_pattern(&self, catalogue: &Catalogue, table: &str, name: &str) -> Found {
        let is_in_table = |call: &Call| call.extension.is_some() == table.ends_with("Fn");
        let possible: Vec<Call> =
            catalogue.pointers(name).iter().copied().filter(is_in_table).collect();
        self.choose(&possible, None)
    }

    /// An extension's method wins if the sources name its module, and else the core's.
    fn choose(&self, possible: &[Call], doubt: Option<Doubt>) -> Found {
        let core = possible.iter().find(|call| call.extension.is_none());
        let is_named = |call: &&Call| call.extension.is_some_and(|id| self.modules.contains(&id));
        let mut found: Found =
            possible.iter().filter(is_named).map(|&call| (call, doubt)).collect();
        match core {
            Some(&core) if found.is_empty() => found.push((core, doubt)),
            Some(&core) => found.push((core, doubt.or(Some(Doubt::UnknownReceiver)))),
            None if found.is_empty() && doubt.is_none() => {
                found.extend(possible.first().map(|&call| (call, Some(Doubt::UnnamedModule))))
            }
            None => {}
        }
        found
    }
}

/// Whether a call with one argument is a structure's setter that shares a command's name, as in
/// `SubmitInfo::default().wait_semaphores(&list)`. If the command's wrapper takes one argument too,
/// only a call in a method chain counts as the setter.
fn means_setter(catalogue: &Catalogue, name: &str, call: Call, is_chained: bool) -> bool {
    let takes_more =
        catalogue.registry.command(call.command).is_some_and(|command| command.params.len() > 2);
    catalogue.is_setter(name) && (takes_more || is_chained)
}
