//! One structure's explanation of a goal, with the proof that it gives.

use pebbler::unstable::{Axiom, EqualityRule, Goal, Graph, Term, Terms, produce};
use serde::{Deserialize, Serialize};

/// About how many characters of a term are shown.
pub(super) const TERM_ROOM: usize = 30;

/// Why the goal holds, by the equation graph or by the proof forest.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Explained {
    /// How many input equations the explanation has.
    pub equation_count: usize,
    /// What it makes of each edge that is shown.
    pub edges: Vec<EdgeUse>,
    /// The axioms that prove the goal, each after those that it rests on. There are none if the
    /// goal is an input equation, or if these rules cannot prove it.
    pub proof: Vec<EqualityStep>,
}

/// What an explanation makes of an edge.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum EdgeUse {
    /// The structure does not have it: it is a forest, and the ends were connected already.
    LeftOut,
    /// The structure has it, but the explanation does not need it.
    Unused,
    /// It is on the path between the goal's terms, or on one that explains a deduced edge of that.
    Used,
}

/// An equality axiom, as text.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct EqualityStep {
    /// Its rule, such as "transitivity".
    pub rule: String,
    /// The equations that it assumes.
    pub assumes: Vec<String>,
    /// The equation that follows from them.
    pub gives: String,
}

impl Explained {
    /// `None` if the two terms are not equal.
    pub(super) fn new(terms: &Terms, mut graph: Graph, from: Term, to: Term) -> Option<Self> {
        let explanation = graph.explain(from, to)?;
        let is_used = graph.edges_of(&explanation);
        let edge_use = |edge: usize| match (is_used[edge], graph.has_edge(edge)) {
            (true, _) => EdgeUse::Used,
            (false, true) => EdgeUse::Unused,
            (false, false) => EdgeUse::LeftOut,
        };
        let axioms = produce(&graph, Goal::Equal(from, to), &explanation).unwrap_or_default();
        Some(Self {
            equation_count: graph.equation_count(&explanation),
            edges: graph
                .equalities()
                .map(|(edge, ..)| edge_use(edge))
                .collect(),
            proof: axioms
                .iter()
                .rev()
                .map(|axiom| step(terms, axiom))
                .collect(),
        })
    }
}

fn step(terms: &Terms, axiom: &Axiom) -> EqualityStep {
    let equation = |(left, right): (Term, Term)| {
        let [left, right] = [left, right].map(|term| terms.show(term, TERM_ROOM));
        format!("{left} = {right}")
    };
    let rule = match axiom.rule {
        EqualityRule::Reflexivity => "reflexivity",
        EqualityRule::Transitivity => "transitivity",
        EqualityRule::Congruence | EqualityRule::PredicateCongruence => "congruence",
    };
    let assumed = axiom.assumes.iter();
    EqualityStep {
        rule: rule.into(),
        assumes: assumed.map(|it| equation((it.left, it.right))).collect(),
        gives: equation(axiom.gives.terms()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::equalities::explain_typed;

    #[test]
    fn the_forest_leaves_out_the_shortcut_that_the_graph_takes() {
        use EdgeUse::{LeftOut, Unused, Used};
        let text = "a = b\nb = c\na = c\ngoal f(a) = f(c)";
        let equalities = explain_typed(text).unwrap();
        let inputs: Vec<_> = equalities.edges.iter().map(|edge| edge.input).collect();
        assert_eq!(inputs, [Some(0), Some(1), Some(2), None]);

        let [by_graph, by_forest] = equalities.explanations.unwrap();
        assert_eq!(by_graph.edges, [Unused, Unused, Used, Used]);
        assert_eq!(by_forest.edges, [Used, Used, LeftOut, Used]);
        let rules: Vec<&str> = by_forest.proof.iter().map(|step| &*step.rule).collect();
        assert_eq!(rules, ["transitivity", "congruence"]);
        assert_eq!(by_graph.proof.len(), 1);
        assert_eq!(by_graph.proof[0].assumes, ["a = c"]);
    }
}
