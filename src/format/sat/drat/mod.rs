//! DRAT, and DRUP, which is DRAT without RAT steps.
//!
//! ```text
//! proof    = (lemma | deletion)*
//! lemma    = literal* "0"
//! deletion = "d" literal* "0"
//! ```
//!
//! In binary, a lemma begins with `a`. A lemma names no premises: it must follow by unit
//! propagation from the clauses that are held, or be a RAT step on its first literal. This refutes
//! the four clauses over x1 and x2:
//!
//! ```text
//! 2 0
//! d 1 2 0
//! 0
//! ```
//!
//! # Real files
//!
//! - Solvers delete unit clauses and go on relying on them. As in drat-trim, such a deletion takes
//!   nothing away.
//! - A deletion may list the literals in another order than the clause had, so it is matched as a
//!   set. One that matches no held clause cannot make a wrong proof pass, and is only a warning.
//! - The last empty clause may be left out, and the whole proof may be `0` or nothing.
//! - PicoSAT begins with a line `%RUPD32`, which is skipped as a comment.
//!
//! `read` is the syntax of a record, and `write` writes a proof.

mod read;
mod write;

pub use crate::format::sat::drat::read::read;
pub use crate::format::sat::drat::write::{recoded, write};
