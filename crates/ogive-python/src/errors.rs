use std::fmt::Display;

use ogive::{Error, ErrorKind};
use pyo3::prelude::*;

pyo3::import_exception!(ogive._errors, OgiveError);

const MAX_SHOWN_CHARACTERS: usize = 60;

/// An `OgiveError` with one of the codes of the JavaScript package.
pub fn error(code: &'static str, message: impl Display) -> PyErr {
    OgiveError::new_err((code, format!("{message}.")))
}

pub fn invalid(name: impl Display, rule: &str, given: impl Display) -> PyErr {
    error("INVALID_VALUE", format_args!("{name} must be {rule}, but is {given}"))
}

pub fn from_crate(cause: Error) -> PyErr {
    within("", cause)
}

/// The crate's error, after a `context` such as `sources[3]: `.
pub fn within(context: impl Display, cause: Error) -> PyErr {
    let code = match cause.kind {
        _ if cause == Error::LATER_VERSION => "UNSUPPORTED_VERSION",
        ErrorKind::InvalidValue => "INVALID_VALUE",
        ErrorKind::InvalidOption => "INVALID_OPTION",
        ErrorKind::Incompatible => "INCOMPATIBLE",
        ErrorKind::CorruptData => "CORRUPT_DATA",
        ErrorKind::LimitExceeded => "LIMIT_EXCEEDED",
    };
    error(code, format_args!("{context}{cause}"))
}

/// The start of an object's `repr`.
pub fn shown(object: &Bound<'_, PyAny>) -> String {
    let text = object.repr().map_or_else(|_| "an object with no repr".into(), |repr| repr.to_string());
    match text.char_indices().nth(MAX_SHOWN_CHARACTERS) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text,
    }
}
