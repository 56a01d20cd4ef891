//! The congruence graph of some equations, and the explanations of a goal in it.
//!
//! An explanation is a set of input equations from which the goal follows. Fellner's thesis finds
//! one in either of two structures (Algorithms 3.8 to 3.11). The equation graph keeps every
//! equality and searches for a short path. The proof forest keeps only the equalities that joined
//! two classes, and so has one path to offer. The site shows the two side by side.

use pebbler::unstable::{Closure, Graph, Structure, Term, Terms};
use serde::{Deserialize, Serialize};

use crate::equalities::explained::{Explained, TERM_ROOM};

/// The graph of more equations would not be readable.
pub(super) const MAX_EQUATIONS: usize = 60;

/// A graph whose nodes are terms, and whose edges say that two are equal.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Equalities {
    /// The terms, as they are shown.
    pub terms: Vec<String>,
    /// The input equations, and those that congruence adds.
    pub edges: Vec<Equality>,
    /// The two terms whose equality is to be explained, as positions in `terms`.
    pub goal: [usize; 2],
    /// How many input equations there are. They are numbered from 0.
    pub equation_count: usize,
    /// The equation graph's explanation, and then the proof forest's. `None` if the goal does not
    /// follow.
    pub explanations: Option<[Explained; 2]>,
}

/// An edge of [`Equalities`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Equality {
    /// Positions in [`Equalities::terms`].
    pub ends: [usize; 2],
    /// The number of the input equation, or `None` if congruence gave the edge.
    pub input: Option<usize>,
}

/// The left and the right side of an equation.
pub(super) type Equation = (Term, Term);

impl Equalities {
    pub(super) fn new(terms: &Terms, equations: &[Equation], goal: Equation) -> Self {
        let (from, to) = goal;
        let mut closure = Closure::default();
        for &(left, right) in equations {
            closure.add_equation(terms, left, right);
        }
        closure.add_term(terms, from);
        closure.add_term(terms, to);

        // Every equation has the weight 1, so a short explanation is one with few equations.
        let graph = |structure| Graph::new(&closure, structure, vec![1; equations.len()]);
        let by_graph = Explained::new(terms, graph(Structure::EquationGraph), from, to);
        let by_forest = Explained::new(terms, graph(Structure::ProofForest), from, to);
        let explanations = by_graph.zip(by_forest).map(<[Explained; 2]>::from);

        let mut shown = Vec::new();
        let start = position(&mut shown, from);
        let mut edges = Vec::new();
        for (_, [one, other], input) in graph(Structure::EquationGraph).equalities() {
            let ends = [position(&mut shown, one), position(&mut shown, other)];
            edges.push(Equality { ends, input });
        }
        let end = position(&mut shown, to);

        let names = shown.iter().map(|&term| terms.show(term, TERM_ROOM));
        Self {
            terms: names.collect(),
            edges,
            goal: [start, end],
            equation_count: equations.len(),
            explanations,
        }
    }
}

/// Where a term is among the shown ones. It is added if it is not there yet.
fn position(shown: &mut Vec<Term>, term: Term) -> usize {
    if let Some(position) = shown.iter().position(|&other| other == term) {
        return position;
    }
    shown.push(term);
    shown.len() - 1
}
