use vk_support::{Filled as _, FixedText as _};
