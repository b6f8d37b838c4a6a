// Deprecates a safe function that trusts an address from its caller.
macro_rules! vk_unchecked {
    ($note:literal, $function:item $(,)?) => {
        #[deprecated = $note]
        $function
    };
}
pub(super) use vk_unchecked;
