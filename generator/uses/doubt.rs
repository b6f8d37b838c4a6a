//! Why a mention may ask nothing of the driver.

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Doubt {
    Allowed,
    ResultCode,
    Pattern,
    UnknownGlob,
    MacroArgument,
    CommandName,
    OwnMethod,
    ForeignReceiver,
    UnknownReceiver,
    UnrelatedFile,
    UnnamedModule,
}

impl Doubt {
    pub fn explanation(self) -> &'static str {
        match self {
            Self::Allowed => "a comment allows it",
            Self::ResultCode => "a program can test for a result code that it never gets",
            Self::Pattern => "it is only a pattern of a `match`",
            Self::UnrelatedFile => "nothing else in the file is Vulkan's",
            Self::UnknownGlob => "the name may come from another crate's glob import",
            Self::MacroArgument => "a macro may make this name of its argument",
            Self::CommandName => "the string may only name the command",
            Self::OwnMethod => "the sources have a method of that name too",
            Self::ForeignReceiver => "it is called on a type of another crate",
            Self::UnknownReceiver => "the call seems to go to the extension's method of that name",
            Self::UnnamedModule => "the sources never name the extension's module",
        }
    }
}
