//! Checking that a clause follows from the premises that its step names.
//!
//! A clause is accepted if it is a tautology, or if unit propagation over its premises reaches a
//! conflict once the clause is assumed false. Either way the premises imply it. The conflict also
//! gives a chain of resolution steps whose resolvent is a subset of the clause, and that chain is
//! what the proof stores. Premises that play no part in the conflict are left out of it.
//!
//! - [`unordered`] propagates premises that come in any order, as in TraceCheck and SMT proofs.
//! - [`one_sided`] works out the clause of a step that does not state it.

mod one_sided;
mod unordered;

pub use crate::check::resolution::one_sided::one_sided_literals;

use crate::check::chain::ChainFinder;
use crate::check::resolution::unordered::UnorderedPropagator;
use crate::check::trail::Trail;
use crate::proof::{Link, Lit, Proof};
use crate::support::index::Node;

/// The flaw of a step whose premises do not resolve to its clause.
pub const DOES_NOT_FOLLOW: &str = "the clause does not follow from its premises by resolution";

/// How a clause follows from its premises.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Follows {
    /// By the chain in [`StepChecker::links`].
    ByChain,
    /// It holds a literal and its negation.
    Trivially,
    No,
}

/// Checks one step after another. Its tables are kept between steps, so a step allocates nothing.
#[derive(Default)]
pub struct StepChecker {
    /// The chain of the latest step.
    pub links: Vec<Link>,
    /// Whether some clause so far was weaker than its chain's resolvent, or needed no resolution.
    pub saw_weakening: bool,
    trail: Trail,
    chains: ChainFinder,
    unordered: UnorderedPropagator,
}

impl StepChecker {
    /// The work that the steps since the last call took.
    pub fn take_work(&mut self) -> usize {
        std::mem::take(&mut self.unordered.looks)
    }

    /// Checks `clause` against premises in any order. A chain that is in order keeps its order.
    pub fn derive(&mut self, proof: &Proof, clause: &[Lit], premises: &[Node]) -> Follows {
        self.trail.undo_to(0);
        self.trail.allow_variables(proof.variables());
        self.chains.allow_variables(proof.variables());
        self.links.clear();
        if self.trail.assume_false(clause.iter().copied()).is_some() {
            return Follows::Trivially;
        }
        let Some(conflict) = self.unordered.propagate(&mut self.trail, proof, premises) else {
            return Follows::No;
        };
        let clause_of = |node| proof.clause(node);
        self.chains
            .append(conflict, self.trail.forced(), clause_of, &mut self.links);
        self.saw_weakening |= self.chains.resolvent.len() < clause.len() || self.links.len() == 1;
        Follows::ByChain
    }
}

/// Nodes of `proof` from which `clause` follows, in the order in which they propagate, if unit
/// propagation over all its nodes finds any. This only serves the message about a wrong step.
pub fn other_premises(proof: &Proof, clause: &[Lit]) -> Option<Vec<Node>> {
    let mut checker = StepChecker::default();
    let follows = checker.derive(proof, clause, &Vec::from_iter(proof.nodes()));
    let in_turn = checker.links.iter().rev().map(|link| link.node);
    (follows == Follows::ByChain).then(|| in_turn.collect())
}
