//! The record of every clause that the solver has had, and of how it came about.
//!
//! Clauses are numbered as the nodes of a proof are: first the given ones, and then those that were
//! derived. None is ever dropped from here, since a later chain may cite it.

use crate::proof::{Link, Lit};
use crate::support::index::Node;
use crate::support::rows::Rows;

#[derive(Default)]
pub struct Derivations {
    /// Per clause, its literals.
    pub literals: Rows<Lit>,
    /// Per clause, the chain that derives it. A given clause has none.
    pub chains: Rows<Link>,
}

impl Derivations {
    /// Records a clause. If its chain is a single link, that is the clause already.
    pub fn add(&mut self, literals: &[Lit], chain: &[Link]) -> Node {
        if let [only] = chain {
            return only.node;
        }
        self.literals.push_slice(literals);
        self.chains.push_slice(chain);
        Node::new(self.literals.len() - 1)
    }

    /// The literals and links that are stored.
    pub fn size(&self) -> usize {
        self.literals.items().len() + self.chains.items().len()
    }
}
