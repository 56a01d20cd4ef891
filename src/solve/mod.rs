//! The SAT solver, by conflict-driven clause learning.
//!
//! It aims at short proofs as much as at speed. It records the chain of each clause as it derives it,
//! so its answer needs no elaboration. And its caller says how to branch, since that decides the length
//! of the proof more than all else. It makes no random choice, and counts its work.
//!
//! - [`search`] is the main loop, and [`strategy`] how the caller steers it. Start here.
//! - [`state`] is the solver itself, with the moves that all its parts make.
//! - [`assignment`] is the trail of decisions and what they force.
//! - [`clauses`] holds the clauses in use, and [`watches`] propagates them.
//! - [`derivations`] is the record of all chains.
//! - [`learn`] turns a conflict into a clause and its chain.
//! - [`branching`] picks the next decision, and [`restarts`] when to take all back.
//! - [`forget`] drops learnt clauses, and [`simplify`] rewrites the others.
//! - [`model`] gives values to the variables that simplifying took out.
//! - [`tuning`] has the numbers that steer all that.
//! - [`varisat`] is another solver, for the proofs that links depend on.
//!
//! The solver is not trusted. A model is tried on every clause, and chains are resolved again.

mod assignment;
mod branching;
mod clauses;
mod derivations;
mod forget;
mod learn;
mod model;
mod restarts;
mod search;
mod simplify;
mod state;
mod strategy;
#[cfg(test)]
mod tests;
mod tuning;
pub mod varisat;
mod watches;

pub use crate::solve::branching::{Branching, Phase};
pub use crate::solve::search::{Answer, Refutation, solve};
pub use crate::solve::strategy::{Strategy, Style};
