//! What an SMT-LIB problem lets a proof assume.

use crate::smt::exprs::Expr;

/// The question that a problem asks. What its names mean is in
/// [`Meanings`](crate::smt::meaning::Meanings).
#[derive(Clone, Debug, Default)]
pub struct Problem {
    /// The formulas that are asserted at its check.
    pub assertions: Vec<Expr>,
    /// Whether the file has other checks, of other assertions, that a proof might answer instead.
    pub has_other_checks: bool,
}
