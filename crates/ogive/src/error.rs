use std::fmt;

/// The result of a call that can refuse its input. A refused call changes nothing.
pub type Result<T> = std::result::Result<T, Error>;

/// The class of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ErrorKind {
    /// A value, weight or factor is outside its range.
    InvalidValue,
    /// An option is outside its range.
    InvalidOption,
    /// A merge would weaken the receiver's guarantee.
    Incompatible,
    /// Stored data breaks an invariant.
    CorruptData,
    /// A stated limit would be passed.
    LimitExceeded,
}

/// Why a call was refused.
///
/// Messages are static ASCII, which keeps the formatting machinery out of a WASM build.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Error {
    /// The class of the error.
    pub kind: ErrorKind,
    /// The field or argument at fault, and what it has to be.
    pub message: &'static str,
}

impl Error {
    /// The refusal of bytes that a later release wrote.
    pub const LATER_VERSION: Self = Self {
        kind: ErrorKind::Incompatible,
        message: "the bytes are of a later version; upgrade ogive to read them",
    };
}

impl ErrorKind {
    /// Fails with this kind and `message` unless `holds`.
    pub(crate) fn unless(self, holds: bool, message: &'static str) -> Result<()> {
        if holds { Ok(()) } else { Err(self.because(message)) }
    }

    pub(crate) fn because(self, message: &'static str) -> Error {
        Error { kind: self, message }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.message)
    }
}

impl std::error::Error for Error {}
