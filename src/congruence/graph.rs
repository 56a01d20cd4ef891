//! Congruence graphs, which explain why two terms are equal (thesis, Algorithms 3.6 and 3.7).
//!
//! An equality is explained by a path between its sides, and the explanation is the set of input
//! equations that the path rests on. An input edge gives its own equation. A deduced edge gives
//! those of its *reason*: a path between the functions of its ends, and one between the arguments.
//!
//! ```text
//! c ─── f a ┄┄┄ f b ─── d      The path from c to d has two input edges and a deduced one.
//!         a ─── b              The reason for that adds a = b to the explanation.
//! ```
//!
//! A reason is found only when a path needs its edge, and is then kept. It uses input equations
//! and edges that were deduced earlier, and nothing else, so no explanation is circular.

use serde::{Deserialize, Serialize};

use crate::congruence::closure::{Closure, Edge};
use crate::congruence::currying::Curried;
use crate::congruence::equation_graph::EquationGraph;
use crate::congruence::path::{Hop, Reason, segments};
use crate::congruence::proof_forest::ProofForest;
use crate::smt::terms::Term;

/// Where the count of a reason's axioms stops. A shared subterm is counted at each of its uses, so
/// the count could otherwise overflow.
const MAX_COUNTED_AXIOMS: u32 = 1000;

/// The thesis's two kinds of congruence graph.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Structure {
    /// Every equality is an edge, and a path is found by a modified Dijkstra search.
    EquationGraph,
    /// Only the equalities that joined two classes are edges, so each path is the only one.
    ProofForest,
}

/// Why two terms are equal.
#[derive(Clone, Debug)]
pub struct Explanation {
    /// From the first term to the second. The graph knows a reason for each of its deduced edges.
    pub(super) path: Vec<Hop>,
    /// The numbers of the input equations that it rests on, rising.
    #[cfg(test)]
    pub equations: Vec<usize>,
}

/// A congruence graph over the terms and equalities of a closure.
pub struct Graph<'a> {
    closure: &'a Closure,
    paths: Paths<'a>,
    /// Per edge, its reason, if it is deduced and a path has needed it.
    reasons: Vec<Option<Reason>>,
}

/// Where a graph gets its paths from.
enum Paths<'a> {
    EquationGraph(EquationGraph<'a>),
    ProofForest(ProofForest<'a>),
}

impl<'a> Graph<'a> {
    /// Takes in the edges that the closure has listed (Algorithm 3.6). `weights` says what each
    /// input equation costs, which only the equation graph heeds.
    pub fn new(closure: &'a Closure, structure: Structure, weights: Vec<u32>) -> Self {
        let paths = match structure {
            Structure::EquationGraph => Paths::EquationGraph(EquationGraph::new(closure, weights)),
            Structure::ProofForest => Paths::ProofForest(ProofForest::new(closure)),
        };
        Self {
            closure,
            paths,
            reasons: vec![None; closure.edges().len()],
        }
    }

    /// Makes the equation graph count this much for each axiom that a deduced edge needs, since a
    /// short explanation can have a long proof (Example 3.5.3).
    pub fn weighing_axioms(mut self, weight: u32) -> Self {
        if let Paths::EquationGraph(graph) = &mut self.paths {
            graph.set_axiom_weight(weight);
        }
        self
    }

    /// Explains `from = to` by a search that starts at `from`. `None` if the terms are not equal.
    pub fn explain(&mut self, from: Term, to: Term) -> Option<Explanation> {
        if !self.closure.are_equal(from, to) {
            return None;
        }
        let from = self.closure.curried().find(from)?;
        let to = self.closure.curried().find(to)?;
        loop {
            let path = self.path(from, to, self.closure.edges().len())?;
            let unexplained: Vec<usize> = self.edges_without_reason(&path).collect();
            if unexplained.is_empty() {
                return Some(Explanation {
                    #[cfg(test)]
                    equations: self.input_equations(&[&path]),
                    path,
                });
            }
            // The search guessed the weights of those edges, so it is repeated once they are known.
            self.find_reasons(unexplained)?;
        }
    }

    /// How many input equations an explanation rests on.
    pub fn equation_count(&self, explanation: &Explanation) -> usize {
        self.input_equations(&[&explanation.path]).len()
    }

    /// Per edge, whether an explanation's path has it, or the reason for one that it rests on.
    pub fn edges_of(&self, explanation: &Explanation) -> Vec<bool> {
        let mut is_used = vec![false; self.closure.edges().len()];
        let mut pending = explanation.path.clone();
        while let Some(hop) = pending.pop() {
            let is_new = !std::mem::replace(&mut is_used[hop.edge], true);
            if is_new && let Some(reason) = self.reason(hop.edge) {
                pending.extend(reason.function_path.iter().chain(&reason.argument_path));
            }
        }
        is_used
    }

    /// Whether paths may use an edge of the closure.
    pub fn has_edge(&self, edge: usize) -> bool {
        match &self.paths {
            Paths::EquationGraph(_) => true,
            Paths::ProofForest(forest) => forest.has_edge(edge),
        }
    }

    /// Each edge between two terms of the input: its number, its ends, and its equation's number
    /// unless it is deduced.
    pub fn equalities(&self) -> impl Iterator<Item = (usize, [Term; 2], Option<usize>)> {
        let curried = self.closure.curried();
        self.closure
            .edges()
            .iter()
            .enumerate()
            .filter_map(|(number, edge)| {
                let left = curried.original(edge.left).present()?;
                let right = curried.original(edge.right);
                (left != right).then_some((number, [left, right], edge.input))
            })
    }

    /// About how many edges have been looked at so far, as a measure of work.
    pub fn visits(&self) -> usize {
        match &self.paths {
            Paths::EquationGraph(graph) => graph.visits(),
            Paths::ProofForest(forest) => forest.visits(),
        }
    }

    pub(super) fn closure(&self) -> &'a Closure {
        self.closure
    }

    /// The reason for a deduced edge that an explanation rests on.
    pub(super) fn reason(&self, edge: usize) -> Option<&Reason> {
        self.reasons[edge].as_ref()
    }

    /// A path whose deduced edges all have numbers below `edge_limit`.
    fn path(&mut self, from: Curried, to: Curried, edge_limit: usize) -> Option<Vec<Hop>> {
        match &mut self.paths {
            Paths::EquationGraph(graph) => graph.path(from, to, edge_limit, &self.reasons),
            Paths::ProofForest(forest) => Some(forest.path(from, to)),
        }
    }

    /// Finds reasons for a stack of deduced edges, and first for the edges on those reasons' paths.
    /// The stack takes the place of the recursion in Algorithm 3.7.
    fn find_reasons(&mut self, mut pending: Vec<usize>) -> Option<()> {
        while let Some(&edge) = pending.last() {
            if self.reasons[edge].is_some() {
                pending.pop();
                continue;
            }
            let Edge { left, right, .. } = self.closure.edges()[edge];
            let left = self.closure.curried().parts(left)?;
            let right = self.closure.curried().parts(right)?;
            let function_path = self.path(left.function, right.function, edge)?;
            let argument_path = self.path(left.argument, right.argument, edge)?;

            let height = pending.len();
            pending.extend(self.edges_without_reason(&function_path));
            pending.extend(self.edges_without_reason(&argument_path));
            let knows_all_weights = pending.len() == height;
            if knows_all_weights {
                self.reasons[edge] = Some(Reason {
                    equations: self.input_equations(&[&function_path, &argument_path]),
                    axiom_count: self.count_axioms(edge, &function_path, &argument_path),
                    function_path,
                    argument_path,
                });
            }
        }
        Some(())
    }

    fn edges_without_reason(&self, path: &[Hop]) -> impl Iterator<Item = usize> {
        path.iter()
            .filter(|hop| hop.is_deduced(self.closure) && self.reasons[hop.edge].is_none())
            .map(|hop| hop.edge)
    }

    /// Algorithm 3.7: the input equations that some paths rest on, rising.
    fn input_equations(&self, paths: &[&[Hop]]) -> Vec<usize> {
        let mut equations = Vec::new();
        for hop in paths.iter().copied().flatten() {
            if let Some(equation) = hop.input(self.closure) {
                equations.push(equation);
            } else if let Some(reason) = self.reason(hop.edge) {
                equations.extend(&reason.equations);
            }
        }
        equations.sort_unstable();
        equations.dedup();
        equations
    }

    /// Estimates the number of axioms in a proof of a deduced edge from these two paths.
    fn count_axioms(&self, edge: usize, function_path: &[Hop], argument_path: &[Hop]) -> u32 {
        let mut count = 0;
        // One congruence axiom covers all arguments, so it is counted with the last of them.
        let left = self.closure.edges()[edge].left;
        if self.closure.curried().original(left) != Term::NONE {
            count += 1;
        }
        let needs_transitivity = segments(self.closure, argument_path).count() > 1;
        if needs_transitivity {
            count += 1;
        }
        for path in [function_path, argument_path] {
            for segment in segments(self.closure, path) {
                // The edges of a segment share their axioms, so only the dearest edge counts.
                let reasons = segment.iter().filter_map(|hop| self.reason(hop.edge));
                let dearest = reasons.map(|reason| reason.axiom_count).max();
                count = (count + dearest.unwrap_or(0)).min(MAX_COUNTED_AXIOMS);
            }
        }
        count
    }
}
