//! The clauses that a propositional proof may assume.

use rustc_hash::FxHashSet;

use crate::check::variables::Variables;
use crate::proof::Lit;
use crate::support::rows::Rows;

#[derive(Clone, Debug, Default)]
pub struct Formula {
    pub variables: Variables,
    /// Each has its literals once.
    pub clauses: Rows<Lit>,
    /// The literals that the file has twice in a clause, each with that clause's position.
    pub repeats: FxHashSet<(usize, Lit)>,
}

/// The id by which LRAT cites the formula's clause at `position`. Ids count from 1.
pub fn input_id(position: usize) -> u64 {
    position as u64 + 1
}
