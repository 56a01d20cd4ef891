//! Clauses whose literals are resolved terms.

use rustc_hash::FxHashSet;

use crate::smt::exprs::{Expr, Literal};

/// A disjunction of literals. It is valid if it is true whatever its symbols mean.
pub struct Clause {
    literals: Vec<Literal>,
    /// The same literals, for looking one up in a wide clause.
    set: FxHashSet<Literal>,
}

impl Clause {
    pub fn new(literals: Vec<Literal>) -> Self {
        let set = literals.iter().copied().collect();
        Self { literals, set }
    }

    pub fn contains(&self, literal: Literal) -> bool {
        self.set.contains(&literal)
    }

    pub fn literals(&self) -> impl Iterator<Item = Literal> {
        self.literals.iter().copied()
    }

    pub fn positive_atoms(&self) -> impl Iterator<Item = Expr> {
        let positive = self.literals().filter(|literal| !literal.is_negative);
        positive.map(|literal| literal.atom)
    }

    pub fn negated_atoms(&self) -> impl Iterator<Item = Expr> {
        let negative = self.literals().filter(|literal| literal.is_negative);
        negative.map(|literal| literal.atom)
    }

    /// Whether it is valid without a look inside its atoms: it holds a true constant, or both a
    /// literal and its negation.
    pub fn is_tautology(&self) -> bool {
        self.literals()
            .any(|literal| literal.is_always_true() || self.contains(!literal))
    }
}
