//! What a file can turn out to be.

use crate::format::kind::Format;

/// What a file holds, as far as the file alone can tell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Content {
    /// Nothing but comments and solver chatter, if that.
    Empty,
    /// A DIMACS formula.
    Formula,
    /// An SMT-LIB problem.
    Problem,
    Proof(Format),
    /// Lines of `id literals 0 premises 0`. Whether they are TraceCheck, LRAT or two clauses of
    /// DRAT each depends on the formula.
    Numbered,
}
