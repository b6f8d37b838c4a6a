/// Prints a structure. `names` has the structure's name, and then a word for each of `values`.
pub fn print_struct(
    f: &mut fmt::Formatter<'_>,
    names: &str,
    values: &[&dyn fmt::Debug],
) -> fmt::Result {
    let mut names = names.split_ascii_whitespace();
    let mut structure = f.debug_struct(names.next().unwrap_or_default());
    for (name, value) in names.zip(values) {
        structure.field(name, value);
    }
    structure.finish()
}

// Implements `Debug`. Each argument is a field, or the used part of an array: `name.text()`.
macro_rules! vk_debug {
    ($name:ident $(<$lifetime:lifetime>)? $(, $field:ident $(.$view:ident($($count:ident)?))?)*) => {
        impl fmt::Debug for $name $(<$lifetime>)? {
            #[inline]
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                let names = stringify!($name $($field)*);
                vk_support::print_struct(f, names, &[$(&self.$field $(.$view($(self.$count as usize)?))?),*])
            }
        }
    };
}
pub(super) use vk_debug;
