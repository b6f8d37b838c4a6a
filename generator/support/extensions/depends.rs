/// What an extension or a command needs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Depends {
    /// At least this packed version.
    Version(u32),
    /// This extension.
    Extension(&'static CStr),
    /// All of these dependencies.
    All(&'static [Depends]),
    /// At least one of these dependencies.
    Any(&'static [Depends]),
}
