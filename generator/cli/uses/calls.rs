//! Decides which command a call means, where the core and extensions share a method's name.

use super::receivers::{Receiver, Receivers};
use super::scopes::File;
use super::symbols::{Call, SymbolTable};
use super::uncertainty::Uncertainty;
use crate::registry::ProviderId;
use std::collections::HashSet;

pub(super) struct Calls<'a> {
    pub receivers: Receivers<'a>,
    /// The extensions whose modules the sources name.
    pub modules: HashSet<ProviderId>,
    /// Each `Instance` and `Device` of an extension that the sources name.
    pub dispatchers: HashSet<(ProviderId, &'a str)>,
    /// The indices of the files that use Vulkan in a path or a string.
    pub files: HashSet<usize>,
}

pub(super) type Found = Vec<(Call, Option<Uncertainty>)>;

impl<'a> Calls<'a> {
    /// Resolves a path such as `ash::Device::cmd_draw`.
    pub fn by_core_path(&self, symbols: &SymbolTable, path: &[&'a str]) -> Found {
        let is_core = self.receivers.dispatcher(path) == Some(None);
        let calls = path.last().filter(|_| is_core).map_or(&[][..], |name| symbols.methods(name));
        calls.iter().filter(|call| call.extension.is_none()).map(|&call| (call, None)).collect()
    }

    /// Resolves `device.cmd_draw(…)`, or a function pointer: `(table.cmd_draw)(…)`, `device.fp_v1_0().cmd_draw`.
    pub fn after_dot(
        &self,
        symbols: &SymbolTable,
        file: &'a File<'a>,
        file_index: usize,
        at: usize,
    ) -> Found {
        let (tokens, name) = (&file.tokens, file.tokens.text(at));
        let is_method = matches!(tokens.text(at + 1), "(" | "::");
        let is_pointer = (tokens.text(at + 1), tokens.text(at + 2)) == (")", "(")
            || tokens.before(at, 2) == ")" && tokens.before(at, 4).starts_with("fp");
        let candidates = match (is_method, is_pointer) {
            (true, _) => symbols.methods(name),
            (_, true) => symbols.pointers(name),
            _ => &[],
        };
        if candidates.is_empty() {
            return Vec::new();
        }
        let receivers = self.receivers.of_expression(file, at - 1);
        let matches_receiver =
            |call: &Call| receivers.contains(&Receiver::Dispatcher(call.extension));
        let matching: Vec<Call> = candidates.iter().copied().filter(matches_receiver).collect();
        let arguments = tokens.argument_count(tokens.until(at, &["("]).end);
        let is_own = is_method && self.receivers.is_own_method(name, arguments);
        if !matching.is_empty() {
            let may_be_own = is_own && receivers.contains(&Receiver::Own);
            return self.choose(symbols, &matching, may_be_own.then_some(Uncertainty::OwnMethod));
        }
        let is_chained = tokens.before(at, 2) == ")";
        if is_method && arguments == 1 && means_setter(symbols, name, candidates[0], is_chained) {
            return Vec::new();
        }
        // Other interfaces have a `destroy_surface` too, but only Vulkan has a `cmd_…`.
        let is_common = !name.starts_with("cmd_");
        let is_unrelated = !self.files.is_empty() && !self.files.contains(&file_index);
        let uncertainty = match receivers.len() {
            1.. if is_own => return Vec::new(),
            0 if is_own => Some(Uncertainty::OwnMethod),
            1 if is_common && receivers.contains(&Receiver::Foreign) => {
                Some(Uncertainty::ForeignReceiver)
            }
            _ => (is_common && is_unrelated).then_some(Uncertainty::UnrelatedFile),
        };
        self.choose(symbols, candidates, uncertainty)
    }

    /// Resolves a function pointer that a pattern takes out of its table: `let DeviceFnV1_2 { name, .. } = …`.
    pub fn in_pattern(&self, symbols: &SymbolTable, table: &str, name: &str) -> Found {
        let is_in_table = |call: &Call| call.extension.is_some() == table.ends_with("Fn");
        let possible: Vec<Call> =
            symbols.pointers(name).iter().copied().filter(is_in_table).collect();
        self.choose(symbols, &possible, None)
    }

    /// Picks the commands that a call may mean.
    ///
    /// An extension's method wins over the core's only if the sources name the type that has it.
    /// Naming the module is not enough, since `khr::synchronization2::NAME` loads no command.
    fn choose(
        &self,
        symbols: &SymbolTable,
        possible: &[Call],
        uncertainty: Option<Uncertainty>,
    ) -> Found {
        let core = possible.iter().find(|call| call.extension.is_none());
        let is_named = |call: &&Call| match (call.extension, core) {
            (Some(id), Some(_)) => self.dispatchers.contains(&(id, symbols.dispatcher_of(**call))),
            (Some(id), None) => self.modules.contains(&id),
            (None, _) => false,
        };
        let mut found: Found =
            possible.iter().filter(is_named).map(|&call| (call, uncertainty)).collect();
        match core {
            Some(&core) if found.is_empty() => found.push((core, uncertainty)),
            Some(&core) => found.push((core, uncertainty.or(Some(Uncertainty::UnknownReceiver)))),
            None if found.is_empty() && uncertainty.is_none() => {
                found.extend(possible.first().map(|&call| (call, Some(Uncertainty::UnnamedModule))))
            }
            None => {}
        }
        found
    }
}

/// Whether a call with one argument is a structure's setter that shares a command's name, as in
/// `SubmitInfo::default().wait_semaphores(&list)`. If the command's wrapper takes one argument too,
/// only a call in a method chain counts as the setter.
fn means_setter(symbols: &SymbolTable, name: &str, call: Call, is_chained: bool) -> bool {
    let takes_more =
        symbols.registry.command(call.command).is_some_and(|command| command.params.len() > 2);
    symbols.is_setter(name) && (takes_more || is_chained)
}
