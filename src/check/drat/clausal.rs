//! A DRAT or FRAT proof as it is written.
//!
//! Clauses are numbered from 0: first the formula's, then the file's lemmas, and last those that
//! the checker derives on its own.

use crate::proof::{Line, Lit};
use crate::support::index::{Node, nodes};
use crate::support::rows::Rows;

/// What a record does to the clauses that are held.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Change {
    Add(Node),
    /// With the offset of the record.
    Delete(Node, u32),
}

/// All that the events of a proof have said.
#[derive(Default)]
pub struct Clausal {
    /// The formula, then the lemmas. No clause repeats a literal.
    pub clauses: Rows<Lit>,
    /// How many of the clauses are the formula's.
    pub inputs: usize,
    /// How many of the variables are the formula's, which come first, and how many there are.
    pub input_variables: usize,
    pub variables: usize,
    /// In the file's order.
    pub changes: Vec<Change>,
    /// Per lemma of FRAT, the clauses to try first. They are advice, and need not be right.
    pub hints: Rows<Node>,
}

/// What must be remembered of a [`Clausal`] once propagation reorders and extends its clauses.
pub struct Written {
    inputs: usize,
    input_variables: usize,
    /// Per written clause, its first literal if it has one.
    first_literals: Vec<Lit>,
    hints: Rows<Node>,
}

impl Written {
    /// Takes the hints out of `clausal`.
    pub fn of(clausal: &mut Clausal) -> Self {
        let first_literal = |clause: &[Lit]| clause.first().copied().unwrap_or(Lit::NONE);
        Self {
            inputs: clausal.inputs,
            input_variables: clausal.input_variables,
            first_literals: clausal.clauses.iter().map(first_literal).collect(),
            hints: std::mem::take(&mut clausal.hints),
        }
    }

    pub fn inputs(&self) -> impl Iterator<Item = Node> {
        nodes(self.inputs)
    }

    pub fn lemmas(&self) -> impl Iterator<Item = Node> {
        nodes(self.first_literals.len()).skip(self.inputs)
    }

    pub fn is_input(&self, clause: Node) -> bool {
        clause.index() < self.inputs
    }

    /// A written clause's number is also its line. The checker's own clauses have none.
    pub fn line(&self, clause: Node) -> Line {
        if clause.index() < self.first_literals.len() {
            Line(clause.0)
        } else {
            Line::NONE
        }
    }

    pub fn hints(&self, lemma: Node) -> &[Node] {
        match lemma.index() - self.inputs {
            row if row < self.hints.len() => self.hints.row(row),
            _ => &[],
        }
    }

    /// The pivot, if its variable is one that the formula does not have.
    pub fn defined_literal(&self, lemma: Node) -> Option<Lit> {
        self.pivot(lemma)
            .filter(|pivot| pivot.var().index() >= self.input_variables)
    }

    /// The literal on which a lemma may be a RAT step: the one that the file writes first.
    pub fn pivot(&self, lemma: Node) -> Option<Lit> {
        self.first_literals.get(lemma.index())?.present()
    }
}
