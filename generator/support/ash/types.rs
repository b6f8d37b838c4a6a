/// A type of the Mir display server, whose extension has been withdrawn.
pub type MirConnection = *const c_void;

/// A type of the Mir display server, whose extension has been withdrawn.
pub type MirSurface = *const c_void;
