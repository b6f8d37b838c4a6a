// Emits the function unchanged, without the deprecation that the default bindings add. These
// functions are safe in ash, and programs written for it must not get new warnings.
macro_rules! vk_unchecked {
    ($note:literal, $function:item $(,)?) => {
        $function
    };
}
pub(super) use vk_unchecked;
