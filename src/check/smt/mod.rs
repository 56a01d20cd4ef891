//! Checking veriT and Alethe proofs.
//!
//! The checker fails closed. A step is accepted in one of two ways, and is otherwise wrong, or is
//! kept as trusted with a [reason](crate::smt::trust::Trust):
//!
//! - It is resolution on the proof's atoms, each of which counts as a variable. That holds whatever
//!   the atoms mean, as one spelling has one meaning throughout a proof.
//! - Every symbol in it has one known meaning and every term one known sort, and it holds for the
//!   terms so [resolved](crate::smt::exprs). This is the only way for an assumption, and for any
//!   step that looks into a formula. So a refutation that needs an atom of doubtful meaning has a
//!   trusted step where that atom comes in.
//!
//! Without a problem nothing is declared, and each name is taken for one function of unknown sort.
//!
//! - [`script`] goes through the steps and subproofs, and builds the proof.
//! - [`assumptions`] matches the proof's assumptions with the problem's assertions.
//! - [`judge`] resolves a step's terms, and decides what their doubts make of it.
//! - [`rules`] checks a step on those terms. It is never given a spelling.
//! - [`warnings`] looks for sort errors and undeclared names.

mod assumptions;
mod judge;
mod rules;
pub mod script;
mod warnings;

pub use judge::is_checked_axiom;
