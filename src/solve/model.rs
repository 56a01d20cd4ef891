//! Completing a model with the variables that simplifying has taken out.
//!
//! The clauses of such a variable are set aside, each with its literal of that variable first. What
//! took their place guarantees that those with one sign or those with the other are satisfied by
//! their other literals. So going back through them, a clause that is false is mended by making its
//! first literal true, and that spoils none that has been gone through.

use crate::proof::Lit;
use crate::support::rows::Rows;

#[derive(Default)]
pub struct SetAside(Rows<Lit>);

impl SetAside {
    pub fn push(&mut self, pivot: Lit, clause: &[Lit]) {
        let others = clause.iter().copied().filter(|&lit| lit != pivot);
        self.0.push([pivot].into_iter().chain(others));
    }

    /// Turns a model of the clauses that are left into one of the given clauses.
    pub fn complete(&self, values: &mut [bool]) {
        for clause in self.0.iter().rev() {
            if !clause
                .iter()
                .any(|lit| values[lit.var()] != lit.is_negative())
            {
                values[clause[0].var()] = !clause[0].is_negative();
            }
        }
    }
}
