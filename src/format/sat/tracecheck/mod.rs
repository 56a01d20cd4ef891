//! TraceCheck: a resolution proof with all of its clauses, the input clauses included.
//!
//! ```text
//! trace  = line*
//! line   = id clause premise* "0"
//! clause = literal* "0" | "*"
//! ```
//!
//! A premise is the id of another line, and a line without premises is an input clause. `*` stands
//! for the literals that the premises have in one polarity only. This refutes x1 ∧ ¬x1:
//!
//! ```text
//! 1 1 0 0
//! 2 -1 0 0
//! 3 0 1 2 0
//! ```
//!
//! # Real files
//!
//! - Premises come in any order: most of PicoSAT's chains fail from left to right. So a line is
//!   checked by unit propagation, which finds an order.
//! - drat-trim cites lines that come later, and does not end with the empty clause. So the whole
//!   file is read before any line is checked, and the root is searched for.
//! - drat-trim also has single premises, needless premises, and clauses that are weaker than their
//!   resolvent. All of those are sound, and are accepted.
//! - An input clause's id need not be its position in the formula.
//!
//! A cycle, an undefined id or an id that is defined twice makes the proof invalid.
//!
//! `read` is the syntax of a line, and `write` writes a trace.

mod read;
mod write;

pub use crate::format::sat::tracecheck::read::read;
pub use crate::format::sat::tracecheck::write::write;
