//! C types to Rust types, and which of them carry a lifetime.

use super::{exceptions, names, Lowering, Profile, Size, Ty};
use crate::error::{excerpt, Error, Result};
use crate::registry::{is_identifier, Bound, CType, ItemId, Kind, Mask, PerItem, Registry};
use crate::select::Selection;
use std::collections::{BTreeMap, HashMap};

/// The Rust types of foreign types: the user's, the profile's and the known ones.
pub(crate) struct ForeignTypes(HashMap<String, String>);

impl ForeignTypes {
    pub fn new(profile: &Profile, supplied: &BTreeMap<String, String>) -> Result<Self> {
        if let Some((name, rust)) =
            supplied.iter().find(|(_, rust)| rust.len() > 256 || !is_rust_type(rust))
        {
            let message = format!(
                "`{}` is not a Rust type such as `u32`, `*mut a::B` or `[u64; 6]`",
                excerpt(rust)
            );
            return Err(Error::new(message).about(name));
        }
        let known = exceptions::FOREIGN_TYPES.iter().chain(profile.foreign_types);
        let known = known.map(|&(name, rust)| (name.to_owned(), rust.to_owned()));
        Ok(Self(known.chain(supplied.clone()).collect()))
    }

    /// Returns whether it is known to be an integer.
    pub fn is_integer(&self, name: &str) -> bool {
        const INTEGERS: [&str; 14] = [
            "u8", "u16", "u32", "u64", "usize", "i8", "i16", "i32", "i64", "isize", "c_int",
            "c_uint", "c_long", "c_ulong",
        ];
        self.get(name).is_some_and(|ty| INTEGERS.contains(&ty.trim_start_matches("core::ffi::")))
    }

    pub fn get(&self, name: &str) -> Option<&str> {
        self.0.get(name).map(String::as_str)
    }
}

/// Returns whether `text` is a path, or a raw pointer to or an array of such a type.
fn is_rust_type(text: &str) -> bool {
    let text = text.trim();
    if let Some(pointee) = text.strip_prefix("*const ").or(text.strip_prefix("*mut ")) {
        return is_rust_type(pointee);
    }
    if let Some((element, size)) =
        text.strip_prefix('[').and_then(|array| array.strip_suffix(']')?.rsplit_once(';'))
    {
        return is_rust_type(element)
            && size.trim().bytes().all(|digit| digit.is_ascii_digit())
            && !size.trim().is_empty();
    }
    let is_segment = |word: &str| {
        matches!(word, "crate" | "super")
            || is_identifier(word) && names::escape(word.to_owned()) == word
    };
    text.strip_prefix("::").unwrap_or(text).split("::").all(is_segment)
}

/// Finds the types that have a lifetime.
///
/// A structure borrows if it has a pointer; any type borrows if it names one that does.
///
/// The video types are plain C, without setters, and so without lifetimes.
pub(super) fn lifetimes(registry: &Registry, selection: &Selection) -> PerItem<bool> {
    let mut borrows = PerItem::<bool>::new(registry);
    let mut named_by = PerItem::<Vec<ItemId>>::new(registry);
    let mut pending = Vec::new();
    for id in selection.iter(registry).filter(|&id| !registry[id].in_video) {
        match &registry[id].kind {
            Kind::Struct(body)
                if !body.is_union && body.members.iter().any(|member| member.ty.is_pointer()) =>
            {
                pending.push(id)
            }
            Kind::Struct(_) | Kind::Typedef(_) => {
                registry[id].types().for_each(|(ty, _)| named_by[ty.base].push(id))
            }
            Kind::Alias(target) => named_by[*target].push(id),
            _ => {}
        }
    }
    while let Some(id) = pending.pop() {
        if borrows.insert(id) {
            pending.extend(&named_by[id]);
        }
    }
    borrows
}

/// Finds the constants that are the bound of some array.
pub(super) fn bounds(registry: &Registry) -> PerItem<bool> {
    let mut is_array_bound = PerItem::<bool>::new(registry);
    for bound in
        registry.order.iter().flat_map(|&id| registry[id].types()).flat_map(|(ty, _)| &ty.bounds)
    {
        if let Bound::Constant(constant) = *bound {
            is_array_bound.insert(registry.resolve(constant));
        }
    }
    is_array_bound
}

fn primitive(name: &str) -> &'static str {
    match name {
        "char" => "c_char",
        "int" => "c_int",
        "float" => "f32",
        "double" => "f64",
        "size_t" => "usize",
        "int8_t" => "i8",
        "uint8_t" => "u8",
        "int16_t" => "i16",
        "uint16_t" => "u16",
        "int32_t" => "i32",
        "uint32_t" => "u32",
        "int64_t" => "i64",
        "uint64_t" => "u64",
        _ => "c_void",
    }
}

/// Returns the name of the Rust integer type of that width and signedness.
pub(super) fn integer(bits: u32, signed: bool) -> &'static str {
    primitive(&format!("{}int{bits}_t", if signed { "" } else { "u" }))
}

/// Returns the integer type that a `Vk*Flags` type wraps.
pub(super) fn mask_repr(mask: &Mask) -> &'static str {
    if mask.is_wide {
        "u64"
    } else {
        "u32"
    }
}

impl Lowering<'_> {
    /// Returns the Rust type that refers to the item.
    pub(super) fn named(&self, id: ItemId) -> Ty {
        if matches!(self.registry[id].kind, Kind::Primitive) {
            return Ty::Builtin(primitive(&self.registry[id].name));
        }
        // A command's own type cannot be null, but a callback of that type can.
        if self.registry.command_behind(id).is_some() {
            return Ty::Source(format!("Option<{}>", self.names[id]));
        }
        Ty::Named {
            name: self.names[id].clone(),
            is_native: names::is_native(self.registry, id),
            borrows: self.borrows[id],
        }
    }

    /// Returns the type of a member.
    pub(super) fn ty(&self, ty: &CType) -> Ty {
        let point = |to, &is_const: &bool| Ty::Pointer { is_mutable: !is_const, to: Box::new(to) };
        let element = ty.pointers.iter().fold(self.named(ty.base), point);
        ty.bounds
            .iter()
            .rev()
            .fold(element, |of, &bound| Ty::Array { of: Box::new(of), size: self.size(bound) })
    }

    /// Returns the type of a parameter: C passes an array as a pointer.
    pub(super) fn param_ty(&self, ty: &CType) -> Ty {
        match self.ty(ty) {
            array @ Ty::Array { .. } => {
                Ty::Pointer { is_mutable: !ty.is_const, to: Box::new(array) }
            }
            other => other,
        }
    }

    pub(super) fn result_ty(&self, ty: &CType) -> Option<Ty> {
        Some(self.ty(ty)).filter(|ty| *ty != Ty::Builtin("c_void"))
    }

    fn size(&self, bound: Bound) -> Size {
        match bound {
            Bound::Constant(id) if !self.registry[id].in_video => {
                Size::Constant(1, self.names[id].clone())
            }
            _ => Size::Literal(self.registry.bound(bound)),
        }
    }

    pub(super) fn is_bool(&self, ty: &CType) -> bool {
        self.registry.is_named(ty, "VkBool32")
    }

    /// Returns whether the base type is `void` or has no known layout, so that a reference to it is
    /// of no use.
    pub(super) fn is_opaque(&self, ty: &CType) -> bool {
        let base = &self.registry[self.registry.resolve(ty.base)];
        match base.kind {
            Kind::Foreign => self.foreign_types.get(&base.name).is_none(),
            Kind::Opaque => true,
            _ => base.name == "void",
        }
    }

    /// Returns whether it is an integer that can hold a length.
    pub(super) fn is_integer(&self, ty: &CType) -> bool {
        ty.is_plain() && self.has_integer_base(ty)
    }

    pub(super) fn has_integer_base(&self, ty: &CType) -> bool {
        let base = &self.registry[self.registry.resolve(ty.base)];
        match &base.kind {
            Kind::Typedef(inner) => self.is_integer(inner),
            Kind::Primitive => base.name.contains("int") || base.name == "size_t",
            _ => false,
        }
    }

    /// Returns whether the function takes or returns a float by value.
    pub(super) fn has_floats(&self, function: &crate::registry::Function) -> bool {
        let mut types = function.params.iter().map(|param| &param.ty).chain([&function.result]);
        types.any(|ty| matches!(self.abi_ty(ty), Ty::Builtin("f32" | "f64")))
    }

    /// Returns the simplest type that the calling convention treats like `ty`.
    pub(super) fn abi_ty(&self, ty: &CType) -> Ty {
        let pointer = Ty::Builtin("Ptr");
        match self.registry.kind(ty.base) {
            _ if !ty.is_plain() => pointer,
            Kind::Handle(handle) if handle.dispatchable => pointer,
            Kind::Handle(_) => Ty::Builtin("u64"),
            Kind::Typedef(inner) => self.abi_ty(inner),
            Kind::Mask(mask) => Ty::Builtin(mask_repr(mask)),
            Kind::Enum(body) => Ty::Builtin(self.repr(self.registry.resolve(ty.base), body)),
            _ => self.ty(ty),
        }
    }

    /// Like [`Self::abi_ty`], but returns the type of an array's elements.
    pub(super) fn element_abi_ty(&self, ty: &CType) -> Ty {
        self.abi_ty(&CType { bounds: Vec::new(), ..ty.clone() })
    }

    /// Returns the integer type that an enum wraps.
    pub(super) fn repr(&self, id: ItemId, body: &crate::registry::Enum) -> &'static str {
        integer(if body.is_wide { 64 } else { 32 }, !body.is_bits && !self.registry[id].in_video)
    }
}
