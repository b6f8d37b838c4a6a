extern crate alloc;

use self::alloc::ffi::CString;
use self::alloc::string::String;
use self::alloc::vec::Vec;
use self::alloc::{format, vec};
use super::vk::{self, make_api_version, Depends};
use super::{vk_support, Device, Instance};
use core::ffi::{c_char, c_void, CStr};
use core::fmt;
