//! The trail: the decisions, each followed by the literals that it forces.
//!
//! The *level* of a literal is the number of decisions up to it. Those of level 0 are *fixed*.

use crate::proof::{Link, Lit, Var};
use crate::solve::clauses::Clause;
use crate::support::index::Node;

/// Why and when a variable got its value.
#[derive(Clone, Copy, Default)]
pub struct Cause {
    /// The clause that forced it, or none for a decision and for a literal that has its unit clause.
    pub reason: Clause,
    pub level: u32,
    /// Its place on the trail.
    pub position: u32,
}

pub struct Assignment {
    /// Per literal.
    is_true: Vec<bool>,
    /// Per assigned variable.
    causes: Vec<Cause>,
    /// Per fixed variable, its recorded unit clause.
    units: Vec<Node>,
    /// The true literals in order.
    pub trail: Vec<Lit>,
    /// How many of them have been propagated.
    pub propagated: usize,
    /// Per decision, its place on the trail.
    decisions: Vec<usize>,
}

impl Assignment {
    pub fn new(variables: usize) -> Self {
        Self {
            is_true: vec![false; 2 * variables],
            causes: vec![Cause::default(); variables],
            units: vec![Node::NONE; variables],
            trail: Vec::new(),
            propagated: 0,
            decisions: Vec::new(),
        }
    }

    pub fn is_true(&self, lit: Lit) -> bool {
        self.is_true[lit]
    }

    pub fn is_false(&self, lit: Lit) -> bool {
        self.is_true[!lit]
    }

    pub fn is_assigned(&self, var: Var) -> bool {
        self.is_true[var.lit(false)] || self.is_true[var.lit(true)]
    }

    pub fn cause(&self, lit: Lit) -> Cause {
        self.causes[lit.var()]
    }

    pub fn level(&self) -> u32 {
        self.decisions.len() as u32
    }

    pub fn variables(&self) -> usize {
        self.causes.len()
    }

    /// The literals that were decided, oldest first.
    pub fn decisions(&self) -> impl Iterator<Item = Lit> {
        self.decisions.iter().map(|&position| self.trail[position])
    }

    pub fn decide(&mut self, lit: Lit) {
        self.decisions.push(self.trail.len());
        self.force(lit, Clause::NONE);
    }

    #[inline]
    pub fn force(&mut self, lit: Lit, reason: Clause) {
        self.is_true[lit] = true;
        self.causes[lit.var()] = Cause {
            reason,
            level: self.level(),
            position: self.trail.len() as u32,
        };
        self.trail.push(lit);
    }

    /// Makes a literal true for good, by its unit clause. There must be no decision.
    pub fn fix(&mut self, lit: Lit, unit: Node) {
        self.force(lit, Clause::NONE);
        self.give_unit(lit, unit);
    }

    /// Gives a fixed literal its unit clause in place of its reason.
    pub fn give_unit(&mut self, lit: Lit, unit: Node) {
        self.causes[lit.var()].reason = Clause::NONE;
        self.units[lit.var()] = unit;
    }

    /// The step that resolves away the negation of a fixed literal.
    pub fn link_to_unit(&self, lit: Lit) -> Link {
        Link {
            node: self.units[lit.var()],
            pivot: lit,
        }
    }

    /// Takes back all literals above `level`, and calls `undone` with each.
    pub fn backtrack(&mut self, level: u32, mut undone: impl FnMut(Lit)) {
        let Some(&start) = self.decisions.get(level as usize) else {
            return;
        };
        for lit in self.trail.drain(start..) {
            self.is_true[lit] = false;
            undone(lit);
        }
        self.decisions.truncate(level as usize);
        self.propagated = start;
    }
}
