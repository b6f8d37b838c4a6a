// Implements `Debug`. Each argument is a field, or the used part of an array: `name.text()`.
macro_rules! vk_debug {
    ($name:ident $(<$lifetime:lifetime>)? $(, $field:ident $(.$view:ident($($count:ident)?))?)*) => {
        impl fmt::Debug for $name $(<$lifetime>)? {
            #[inline]
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_struct(stringify!($name))
                    $(.field(stringify!($field), &self.$field $(.$view($(self.$count as usize)?))?))*
                    .finish()
            }
        }
    };
}
pub(super) use vk_debug;
