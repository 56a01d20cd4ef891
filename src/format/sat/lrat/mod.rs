//! LRAT: DRAT with the premises of each lemma, which it calls hints.
//!
//! ```text
//! proof    = (lemma | deletion)*
//! lemma    = id literal* "0" hint* group* "0"
//! group    = "-" id hint*
//! deletion = number "d" id* "0"
//! ```
//!
//! In binary, a lemma begins with `a`, and a deletion with its `d`. The formula's clauses have the
//! ids 1, 2, 3 and so on. With a lemma's literals assumed false, each hint must in its turn be
//! unit, and the last one false. Only a RAT step has groups. This refutes the clauses `1 2`,
//! `-1 2`, `1 -2` and `-1 -2`:
//!
//! ```text
//! 5 2 0 1 2 0
//! 5 d 1 2 0
//! 6 0 5 3 4 0
//! ```
//!
//! # Real files
//!
//! - Hints can be needless or already satisfied, and a lemma can have a single one. None of that
//!   makes the lemma wrong, so it is accepted.
//! - A deletion can be empty, or follow the empty clause. Reading stops at that clause.
//! - A RAT step can use new variables, and then has no hints at all.
//!
//! Other checkers are less forgiving, so what is written is strict.
//!
//! `read` is the syntax of a record. `write` writes a proof, with the strict hints that `hints`
//! finds. `graph` reads a file without its formula, and checks nothing.

mod graph;
mod hints;
mod read;
mod write;

pub use crate::format::sat::lrat::graph::HintGraph;
pub use crate::format::sat::lrat::read::read;
pub use crate::format::sat::lrat::write::write;
