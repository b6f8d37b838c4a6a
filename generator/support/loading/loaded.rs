extern crate std;

use super::{vk, vk_support::LIBRARIES, Entry, MissingEntryPoint, StaticFn};
use core::error::Error as _;
use core::ffi::{c_void, CStr};
use std::string::ToString as _;

/// The error returned by [`Entry::load`].
#[derive(Debug)]
pub enum LoadingError {
    /// The library could not be opened.
    LibraryLoadFailure(::libloading::Error),
    /// The library is not a Vulkan loader or driver.
    MissingEntryPoint(MissingEntryPoint),
}

impl core::fmt::Display for LoadingError {
    #[inline]
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        match self {
            Self::LibraryLoadFailure(cause) => {
                // Some versions of libloading name the file and the reason only in the source.
                let summary = cause.to_string();
                write!(f, "cannot open the Vulkan loader: {summary}")?;
                let reason = cause.source().map(|source| source.to_string());
                let reason = reason.filter(|reason| !summary.contains(reason));
                reason.map_or(Ok(()), |reason| write!(f, ": {reason}"))
            }
            Self::MissingEntryPoint(cause) => core::fmt::Display::fmt(cause, f),
        }
    }
}

impl core::error::Error for LoadingError {
    #[inline]
    fn source(&self) -> Option<&(dyn core::error::Error + 'static)> {
        match self {
            Self::LibraryLoadFailure(cause) => Some(cause),
            Self::MissingEntryPoint(cause) => Some(cause),
        }
    }
}

impl From<MissingEntryPoint> for LoadingError {
    #[inline]
    fn from(cause: MissingEntryPoint) -> Self {
        Self::MissingEntryPoint(cause)
    }
}

impl Entry {
    /// Opens the system's loader. On Apple's systems, MoltenVK is tried if there is none.
    ///
    /// The library stays open until the program ends, so whatever is made from the `Entry` keeps
    /// working after the `Entry` is dropped.
    ///
    /// # Safety
    ///
    /// Opening a library runs its code, so the one that the system finds must be a trustworthy
    /// loader.
    #[inline]
    pub unsafe fn load() -> Result<Self, LoadingError> {
        // SAFETY: the caller accepts that the system's loader runs its initialisation code.
        let open = |name: &&str| unsafe { Self::load_from(name) };
        open(&LIBRARIES[0])
            .or_else(|first| LIBRARIES[1..].iter().find_map(|name| open(name).ok()).ok_or(first))
    }

    /// Opens the loader or the driver at `path`. A driver that is opened directly has no layers.
    ///
    /// # Safety
    ///
    /// Opening a library runs its code, so `path` must be one that you trust.
    pub unsafe fn load_from(path: impl AsRef<std::ffi::OsStr>) -> Result<Self, LoadingError> {
        // SAFETY: the caller trusts the library's initialisation code, and a symbol is only read as
        // an address. The library is never closed, so its commands stay valid.
        unsafe {
            let library = ::libloading::Library::new(path.as_ref())
                .map_err(LoadingError::LibraryLoadFailure)?;
            let find = |name: &CStr| {
                let symbol = library.get::<*const c_void>(name.to_bytes_with_nul());
                symbol.map_or(core::ptr::null(), |symbol| *symbol)
            };
            let static_fn = StaticFn::try_load_with(find).or_else(|_| load_from_driver(find))?;
            // Function pointers are copied freely, so it is never safe to close the library.
            core::mem::forget(library);
            Ok(Self::from_static_fn(static_fn))
        }
    }
}

/// Finds a driver's entry point. Most drivers export it under another name, and expect the version
/// negotiation that a loader would do.
///
/// # Safety
///
/// `find` must return the named symbol of a library, or null.
unsafe fn load_from_driver(
    find: impl Fn(&CStr) -> *const c_void,
) -> Result<StaticFn, MissingEntryPoint> {
    type Negotiate = Option<unsafe extern "system" fn(*mut u32) -> vk::Result>;
    // From this version of the interface on, a driver accepts any `api_version`.
    let mut version = 5;
    // SAFETY: `find` returns a real symbol or null, and the loader's interface fixes these
    // signatures.
    unsafe {
        let negotiate = find(c"vk_icdNegotiateLoaderICDInterfaceVersion");
        if let Some(negotiate) = core::mem::transmute::<*const c_void, Negotiate>(negotiate) {
            negotiate(&mut version).result().map_err(|_| MissingEntryPoint)?;
        }
        StaticFn::try_load_with(|_| find(c"vk_icdGetInstanceProcAddr"))
    }
}
