//! The proof graph, which every reader builds, every pass rewrites and every writer prints.
//!
//! - `lit`: variables, literals and hashes of clauses.
//! - `graph`: the [`Proof`] itself. Start here.
//! - `builder`: making a new proof from an old one, and repairing its steps on the way.
//! - `reshape`: the same steps in another order, or cut into chains differently.

mod builder;
mod graph;
mod lit;
mod reshape;

pub use builder::Builder;
pub use graph::{Line, Link, Proof, Rule};
pub use lit::{Lit, Var, clause_hash, sorted};
