/// Prints a structure. `names` has the structure's name, and then that of each of the `values`.
pub fn show(f: &mut fmt::Formatter<'_>, names: &[&str], values: &[&dyn fmt::Debug]) -> fmt::Result {
    let mut structure = f.debug_struct(names[0]);
    let fields = names[1..].iter().zip(values);
    fields.fold(&mut structure, |structure, (name, value)| structure.field(name, value)).finish()
}

// Implements `Debug`. Each argument is a field, or the used part of an array: `name.text()`.
macro_rules! vk_debug {
    ($name:ident $(<$lifetime:lifetime>)? $(, $field:ident $(.$view:ident($($count:ident)?))?)*) => {
        impl fmt::Debug for $name $(<$lifetime>)? {
            #[inline]
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                let names = &[stringify!($name) $(, stringify!($field))*];
                vk_support::show(f, names, &[$(&self.$field $(.$view($(self.$count as usize)?))?),*])
            }
        }
    };
}
pub(super) use vk_debug;
