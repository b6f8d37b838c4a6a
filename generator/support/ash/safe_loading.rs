// ash has these functions as safe ones, and its users' programs must not get new warnings.
macro_rules! vk_unchecked {
    ($note:literal, $function:item $(,)?) => {
        $function
    };
}
pub(super) use vk_unchecked;
