//! The sizes of the generated types on a 64-bit Unix target.

use crate::lower::{ConstantValue, RustApi, Size, Struct, Ty};
use crate::registry::{ItemId, Value};
use std::collections::HashMap;

/// A size and an alignment.
type Layout = (u64, u64);

pub(super) struct Layouts<'a> {
    structs: HashMap<ItemId, &'a Struct>,
    types: HashMap<&'a str, Definition<'a>>,
    constants: HashMap<&'a str, &'a ConstantValue>,
    known: std::cell::RefCell<HashMap<ItemId, Option<Layout>>>,
}

enum Definition<'a> {
    Same(&'a Ty),
    Scalar(&'a str),
    Struct(&'a Struct),
}

impl<'a> Layouts<'a> {
    pub fn new(api: &'a RustApi) -> Self {
        let mut types = HashMap::from([
            ("Packed24_8", Definition::Scalar("u32")),
            ("BitWord", Definition::Scalar("u32")),
            ("AccelerationStructureReferenceKHR", Definition::Scalar("u64")),
        ]);
        types.extend(
            api.aliases.iter().map(|item| (&*item.head.name, Definition::Same(&item.target))),
        );
        types
            .extend(api.enums.iter().map(|item| (&*item.head.name, Definition::Scalar(item.repr))));
        types.extend(api.structs.iter().map(|item| (&*item.head.name, Definition::Struct(item))));
        let pointer_sized = api
            .handles
            .iter()
            .map(|item| &item.head)
            .chain(api.function_types.iter().map(|item| &item.head));
        types.extend(pointer_sized.map(|head| (&*head.name, Definition::Scalar("u64"))));
        let constants = api.constants.iter().map(|item| (&*item.head.name, &item.value)).collect();
        Self {
            structs: api.structs.iter().map(|item| (item.head.source, item)).collect(),
            types,
            constants,
            known: Default::default(),
        }
    }

    /// Returns a structure's size in bytes. Returns `None` for any other item, and for a structure
    /// that holds one of the user's foreign types.
    pub fn size_of(&self, id: ItemId) -> Option<u64> {
        Some(self.of_struct(self.structs.get(&id)?)?.0)
    }

    fn of_struct(&self, item: &Struct) -> Option<Layout> {
        if let Some(&known) = self.known.borrow().get(&item.head.source) {
            return known;
        }
        let least_align = if item.bit_words.is_empty() { 1 } else { 4 };
        let layout =
            item.fields.iter().try_fold((0, least_align), |(size, align): Layout, field| {
                let (field_size, field_align) = self.of(&field.ty)?;
                let end = if item.is_union {
                    size.max(field_size)
                } else {
                    size.next_multiple_of(field_align) + field_size
                };
                Some((end, align.max(field_align)))
            });
        let layout = layout.map(|(size, align)| (size.next_multiple_of(align), align));
        self.known.borrow_mut().insert(item.head.source, layout);
        layout
    }

    fn of(&self, ty: &Ty) -> Option<Layout> {
        match ty {
            Ty::Builtin(name) => scalar(name),
            Ty::Source(text) => match text.strip_prefix("__BindgenBitfieldUnit<[u8; ") {
                Some(bytes) => Some((bytes.trim_end_matches("]>").parse().ok()?, 1)),
                None if text.starts_with('*') => scalar("usize"),
                None => scalar(text.rsplit("::").next()?),
            },
            Ty::Pointer { .. } => scalar("usize"),
            Ty::Array { of, size } => self
                .of(of)
                .zip(self.count(size))
                .map(|((size, align), count)| (size * count, align)),
            Ty::Named { name, .. } => match self.types.get(&**name)? {
                Definition::Same(target) => self.of(target),
                Definition::Scalar(name) => scalar(name),
                Definition::Struct(item) => self.of_struct(item),
            },
        }
    }

    fn count(&self, size: &Size) -> Option<u64> {
        match size {
            Size::Literal(count) => Some(u64::from(*count)),
            Size::Constant(factor, name) => match self.constants.get(&**name)? {
                ConstantValue::Same(other) => self.count(&Size::Constant(*factor, other.clone())),
                ConstantValue::Literal(Value::Integer { value, .. }) => {
                    Some(u64::from(*factor) * u64::try_from(*value).ok()?)
                }
                ConstantValue::Literal(_) => None,
            },
        }
    }
}

fn scalar(name: &str) -> Option<Layout> {
    let size = match name {
        "u8" | "i8" | "c_char" => 1,
        "u16" | "i16" => 2,
        "u32" | "i32" | "f32" | "c_int" | "c_uint" => 4,
        "u64" | "i64" | "f64" | "usize" | "isize" | "c_ulong" => 8,
        _ => return None,
    };
    Some((size, size))
}
