extern crate alloc;

use self::alloc::collections::{BTreeMap, BTreeSet};
use self::alloc::ffi::CString;
use self::alloc::string::String;
use self::alloc::vec::Vec;
use self::alloc::{format, vec};
use super::vk::{self, make_api_version, Depends};
use super::vk_support::{self, Resolver};
use super::{Device, Instance};
use core::ffi::{c_char, c_void, CStr};
use core::fmt;
