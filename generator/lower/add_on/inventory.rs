//! The names that a published crate has, read from its inventory file.
//!
//! Each line of that file is a public path, followed by what belongs to it:
//!
//! ```text
//! vk::PresentModeKHR FIFO IMMEDIATE                  an enum or flags, with its values
//! vk::PresentIdKHR =np4p ExtendsPresentInfoKHR       a structure, with its shape and its chain traits
//! vk::ClearValue =nn !Debug                          a structure or union without `Debug`
//! vk::PFN_vkCmdSetEvent =nnn                         a function type, with its shape
//! khr::surface::Instance destroy_surface fp new      a dispatcher, with its methods
//! ```
//!
//! A shape has one letter for each field or parameter, bit-fields apart: `p` for a pointer, `a` for
//! an array, `z` for `usize`, the size in bytes of another number, and `n` for a named type.

use std::collections::HashMap;

pub(super) struct Inventory(HashMap<&'static str, Vec<&'static str>>);

impl Inventory {
    pub fn parse(text: &'static str) -> Self {
        let lines = text.lines().filter(|line| !line.starts_with('#'));
        let entry = |line: &'static str| {
            let mut words = line.split(' ');
            Some((words.next()?, words.collect()))
        };
        Self(lines.filter_map(entry).collect())
    }

    pub fn has(&self, path: &str) -> bool {
        self.0.contains_key(path)
    }

    /// Returns whether the item at `path` has that value, chain trait or method.
    pub fn has_member(&self, path: &str, member: &str) -> bool {
        self.0.get(path).is_some_and(|members| members.contains(&member))
    }

    /// Returns the shape of a structure or a function type. An alias of a structure has none.
    pub fn shape(&self, path: &str) -> Option<&'static str> {
        self.0.get(path)?.first()?.strip_prefix('=')
    }

    /// Returns the paths of the extensions' modules, such as `khr::surface`, in no order.
    pub fn extension_modules(&self) -> impl Iterator<Item = (&'static str, &'static str)> + '_ {
        let is_module = |(vendor, name): &(&str, &str)| {
            !["prelude", "util", "vk"].contains(vendor) && !name.contains("::")
        };
        self.0.keys().filter_map(|path| path.split_once("::")).filter(is_module)
    }
}
