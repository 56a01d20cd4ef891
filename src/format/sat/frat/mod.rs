//! FRAT: DRAT with ids, and with hints where the solver has them at hand.
//!
//! ```text
//! proof = record*
//! record = "o" id literal* "0"                  an original clause, one of the formula's
//!        | "a" id literal* "0" ["l" id* "0"]    a lemma, and its hints
//!        | "d" id literal* "0"                  a deletion
//!        | "r" (id id)* "0"                     pairs of an old id and a new one
//!        | "f" id literal* "0"                  a clause that is still held at the end
//!        | "t" number "0"                       a mark for the solver's statistics
//! ```
//!
//! In binary, ids are stored without a sign bit, except among the hints. This refutes the four
//! clauses over x1 and x2, of which the first two are shown:
//!
//! ```text
//! o 1 1 2 0
//! o 2 -1 2 0
//! a 5 2 0 l 2 1 0
//! a 6 0
//! ```
//!
//! Hints may be missing, incomplete, wrong or in any order. So the proof is checked like DRAT, and
//! the hints only say which clauses to try first. The format is that of Baek, Carneiro and Heule,
//! "A Flexible Proof Format for SAT Solver-Elaborator Communication", 2021.
//!
//! # Real files
//!
//! - Originals come in any order, with ids of the solver's choosing, and between lemmas. The whole
//!   formula is held from the start all the same, so no RAT step can overlook a later original.
//! - The `f` records serve a checker that reads the file backward, and are not needed here.
//!
//! FRAT is not written: LRAT says all that it could.

mod read;

pub use crate::format::sat::frat::read::read;
