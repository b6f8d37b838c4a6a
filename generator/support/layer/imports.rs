extern crate std;

use self::std::boxed::Box;
use self::std::string::String;
use self::std::sync::{Arc, PoisonError, RwLock};
use self::std::vec::Vec;
use self::std::{eprintln, format, panic as panicking, process};
use super::vk_support::{self, Ptr, VkResult};
use super::{promoted_command, Device, Entry, EntryFnV1_0, Instance, StaticFn};
use core::ffi::{c_char, c_void, CStr};
use core::marker::PhantomData;
use core::mem::transmute;
use core::ops::Deref;
use core::sync::atomic::{AtomicPtr, AtomicUsize, Ordering};
use core::{ptr, slice};

// The macros name Vulkan's types through this module.
#[doc(hidden)]
pub use super::vk;
