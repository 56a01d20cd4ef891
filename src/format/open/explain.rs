//! Better words for the error about a file that could not be read as a proof.

use crate::format::input::answers::solver_error;
use crate::format::input::detect::foreign::named_otherwise;
use crate::format::input::text::Text;
use crate::support::error::{Error, ErrorKind};

/// The solver may have said why it wrote no proof, or the file's name may say what it is instead.
pub fn error(proof: &Text, error: Error) -> Error {
    match error.kind {
        ErrorKind::Unreadable => named_otherwise(proof)
            .or_else(|| solver_error(proof))
            .unwrap_or(error),
        ErrorKind::MissingFormula => named_otherwise(proof).unwrap_or(error),
        _ => error,
    }
}
