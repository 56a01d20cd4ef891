//! Showing why an equation follows from others.
//!
//! - `graph` is the congruence graph of some equations, with two explanations of a goal.
//! - `explained` is one such explanation, with the proof that it gives.
//! - `lemma` takes the equations and the goal from a clause of an SMT proof.
//! - `typed` takes them from a text that the user typed.

mod explained;
mod graph;
mod lemma;
mod typed;

pub use crate::equalities::explained::{EdgeUse, EqualityStep, Explained};
pub use crate::equalities::graph::{Equalities, Equality};
pub use crate::equalities::lemma::explain_lemma;
pub use crate::equalities::typed::explain_typed;
