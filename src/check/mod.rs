//! The checker: the code that has to be right for a verdict of "valid" to be right.
//!
//! Readers call it on the steps of a file as they build a [`Proof`](crate::proof::Proof). It shares
//! no logic with the passes, whose results are checked by writing them and reading them back.
//!
//! Most steps are checked in one way, by reverse unit propagation. Assume that every literal of the
//! clause is false. A premise with all but one of its literals false then forces that last one to
//! be true. If some premise ends up with all its literals false, which is a conflict, then no
//! assignment satisfies the premises and falsifies the clause. So the premises imply it.
//!
//! Each module says what it accepts, and why that is sound. They are best read in this order:
//!
//! - [`trail`] is the partial assignment, and turns a conflict into a chain of resolution steps.
//! - [`resolution`] checks a step that names its premises, as in LRAT, TraceCheck and SMT proofs.
//! - [`rat`] checks an LRAT step whose clause is not implied, but keeps the formula satisfiable.
//! - [`drat`] checks a proof that names no premises, and finds them.
//! - [`smt`] checks the steps of veriT and Alethe proofs.
//! - [`checked`] is the outcome of checking a whole file.

mod checked;
pub mod drat;
pub mod rat;
pub mod resolution;
pub mod smt;
mod trail;
mod verdict;

pub use crate::check::checked::Checked;
pub use crate::check::resolution::DOES_NOT_FOLLOW;
pub use crate::check::verdict::Verdict;
