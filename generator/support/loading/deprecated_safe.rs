// Marks a safe function whose result makes other safe code call whatever address it was given.
macro_rules! vk_unchecked {
    ($note:literal, $function:item $(,)?) => {
        #[deprecated = $note]
        $function
    };
}
pub(super) use vk_unchecked;
