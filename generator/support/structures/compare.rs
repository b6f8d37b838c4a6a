/// Converts floats to their bit patterns, so that NaN equals itself and `Hash` agrees with `Eq`.
pub trait Bits {
    type Bits: Eq + core::hash::Hash;

    fn bits(&self) -> Self::Bits;
}

impl Bits for f32 {
    type Bits = u32;

    #[inline]
    fn bits(&self) -> u32 {
        self.to_bits()
    }
}

impl Bits for f64 {
    type Bits = u64;

    #[inline]
    fn bits(&self) -> u64 {
        self.to_bits()
    }
}

impl<T: Bits, const N: usize> Bits for [T; N] {
    type Bits = [T::Bits; N];

    #[inline]
    fn bits(&self) -> Self::Bits {
        self.each_ref().map(T::bits)
    }
}

// Implements `PartialEq`, `Eq` and `Hash`. Each argument is a field, a method of a field such as
// `name.until_nul()`, or a getter such as `mask()`.
macro_rules! vk_compare {
    ($ty:ty $(, $field:ident $(($($no_argument:ident)?))? $(.$view:ident($($count:ident)?))?)*) => {
        impl PartialEq for $ty {
            #[inline]
            fn eq(&self, other: &Self) -> bool {
                $(self.$field $(($($no_argument)?))? $(.$view($(self.$count as usize)?))?
                    == other.$field $(($($no_argument)?))? $(.$view($(other.$count as usize)?))?)&&*
            }
        }

        impl Eq for $ty {}

        impl core::hash::Hash for $ty {
            #[inline]
            fn hash<H: core::hash::Hasher>(&self, state: &mut H) {
                $(core::hash::Hash::hash(
                    &self.$field $(($($no_argument)?))? $(.$view($(self.$count as usize)?))?,
                    state,
                );)*
            }
        }
    };
}
pub(super) use vk_compare;
