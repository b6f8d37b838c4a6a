/// What an extension or a command needs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Depends {
    /// At least this packed version.
    Version(u32),
    /// This extension.
    Extension(&'static CStr),
    /// Each of these.
    All(&'static [Depends]),
    /// One of these.
    Any(&'static [Depends]),
}
