//! Alethe, as veriT and cvc5 write it.
//!
//! ```text
//! proof     = command* | "(" command* ")"
//! command   = "(assume" name term attribute* ")"
//!           | "(step" name "(cl" term* ")" ":rule" rule attribute* ")"
//!           | "(anchor :step" name (":args" term)? ")"
//!           | "(define-fun" name parameters sort term ")"
//! attribute = ":premises (" name* ")" | ":args" term | ":discharge (" name* ")"
//!           | keyword term?
//! ```
//!
//! An anchor opens a subproof, and the step that it names closes it. This refutes p ∧ ¬p:
//!
//! ```text
//! (assume h1 p)
//! (assume h2 (not p))
//! (step t3 (cl) :rule resolution :premises (h1 h2))
//! ```
//!
//! # Real files
//!
//! - A banner and `unsat` come before the proof, and cvc5 puts the whole of it in parentheses.
//! - `:named` can stand in any term, and `define-fun` without parameters shares terms too. Both are
//!   expanded, so that equal terms are equal however the file wrote them.
//! - Any other attribute is skipped.
//! - veriT discharges the assumption `t5.h1` of the subproof `t5` by the name `h1`.
//! - Without some options, cvc5 1.0 writes conclusions that are no clauses. The error lists them.
//!
//! `read` collects the steps without checking them, and `write` writes a proof.

mod read;
mod write;

pub use crate::format::smt::alethe::read::read;
pub use crate::format::smt::alethe::write::write;
