extern crate std;

use super::{vk_support, Entry, MissingEntryPoint, StaticFn};
use core::ffi::c_void;

/// Tried in this order.
const LIBRARIES: &[&str] = if cfg!(windows) {
    &["vulkan-1.dll"]
} else if cfg!(target_vendor = "apple") {
    // Recent systems no longer search /usr/local/lib, where the SDK installs the loader.
    &[
        "libvulkan.dylib",
        "libvulkan.1.dylib",
        "/usr/local/lib/libvulkan.1.dylib",
        "/opt/homebrew/lib/libvulkan.1.dylib",
        "vulkan.framework/vulkan",
        "libMoltenVK.dylib",
        "MoltenVK.framework/MoltenVK",
    ]
} else if cfg!(any(target_os = "android", target_os = "fuchsia", target_env = "ohos")) {
    &["libvulkan.so"]
} else {
    &["libvulkan.so.1", "libvulkan.so"]
};

/// Why Vulkan could not be loaded.
#[derive(Debug)]
pub enum LoadingError {
    /// The library could not be opened.
    LibraryLoadFailure(::libloading::Error),
    /// The library is no Vulkan loader.
    MissingEntryPoint(MissingEntryPoint),
}

impl core::fmt::Display for LoadingError {
    #[inline]
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        match self {
            Self::LibraryLoadFailure(cause) => write!(f, "cannot open the Vulkan loader: {cause}"),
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
    /// Opens the system's Vulkan loader, or MoltenVK on Apple's systems when there is none.
    ///
    /// # Safety
    ///
    /// Opening a library runs its code. It is closed with the last clone of the `Entry`, after
    /// which nothing loaded through it may be called.
    #[inline]
    pub unsafe fn load() -> Result<Self, LoadingError> {
        // SAFETY: the caller's promise.
        let open = |name: &&str| unsafe { Self::load_from(name) };
        open(&LIBRARIES[0])
            .or_else(|first| LIBRARIES[1..].iter().find_map(|name| open(name).ok()).ok_or(first))
    }

    /// Opens the Vulkan loader or driver at `path`.
    ///
    /// # Safety
    ///
    /// As for [`Self::load`].
    pub unsafe fn load_from(path: impl AsRef<std::ffi::OsStr>) -> Result<Self, LoadingError> {
        // SAFETY: the caller's promise; the symbol is read as a bare address.
        unsafe {
            let library = ::libloading::Library::new(path.as_ref())
                .map_err(LoadingError::LibraryLoadFailure)?;
            let static_fn = StaticFn::load_checked(|name| {
                library
                    .get::<*const c_void>(name.to_bytes_with_nul())
                    .map_or(core::ptr::null(), |symbol| *symbol)
            })?;
            Ok(Self {
                library: Some(vk_support::Arc::new(library)),
                ..Self::from_static_fn(static_fn)
            })
        }
    }
}
