//! The two kinds of RAT step.
//!
//! **Definitions** are the RAT steps on a variable that the formula lacks, if nothing else has to do
//! with that variable until the last of them. Solvers write them when they factor clauses. Every
//! other clause with the variable descends from one of them. So if they are written together, before
//! any is used, they are each other's only partners, and to all else they are axioms.
//!
//! Any other RAT step is a **barrier**. Barriers cut the proof into *segments*. A later segment may
//! use just the clauses that the input carries across, since only those have hints as partners.

use crate::check::formula::Formula;
use crate::proof::{Proof, Rule, Var};
use crate::support::index::Node;

/// RAT steps that are written together: a variable's definitions, or one barrier.
pub struct Group {
    /// By rising number.
    pub steps: Vec<Node>,
    pub is_barrier: bool,
}

/// The RAT steps of a proof in groups, in the order of each group's last step.
pub fn groups(proof: &Proof, formula: &Formula) -> Vec<Group> {
    let steps: Vec<Node> = proof
        .nodes()
        .filter(|&node| pivot(proof, node).is_some())
        .collect();
    let variable = |step: Node| proof.clause(step)[0].var();
    let mut last_step = vec![Node(0); proof.variables()];
    for &step in &steps {
        last_step[variable(step)] = step;
    }
    let first_use = first_other_uses(proof, formula);
    let is_definition = |step: Node| last_step[variable(step)] < first_use[variable(step)];

    // A run goes on for as long as some variable's definitions are unfinished. A barrier among
    // them would part them, so then they all count as barriers.
    let mut groups = Vec::new();
    let mut run = Vec::new();
    let mut run_end = Node(0);
    for &step in &steps {
        run.push(step);
        if is_definition(step) {
            run_end = run_end.max(last_step[variable(step)]);
        }
        if step < run_end {
            continue;
        }
        let is_barrier = !run.iter().all(|&step| is_definition(step));
        if !is_barrier {
            run.sort_by_key(|&step| last_step[variable(step)]);
        }
        for steps in run.chunk_by(|&one, &next| !is_barrier && variable(one) == variable(next)) {
            let steps = steps.to_vec();
            groups.push(Group { steps, is_barrier });
        }
        run.clear();
    }
    groups
}

/// The variable of a RAT step's first literal.
fn pivot(proof: &Proof, node: Node) -> Option<Var> {
    (proof.rule(node) == Rule::Rat).then(|| proof.clause(node)[0].var())
}

/// Per variable, the first node that holds it or cites a RAT step on it, without being one.
fn first_other_uses(proof: &Proof, formula: &Formula) -> Vec<Node> {
    let mut first_use = vec![Node::NONE; proof.variables()];
    for node in proof.nodes().rev() {
        let held = proof.clause(node).iter().map(|lit| lit.var());
        let cited = proof
            .premises(node)
            .filter_map(|premise| pivot(proof, premise));
        for var in held
            .chain(cited)
            .filter(|&var| pivot(proof, node) != Some(var))
        {
            first_use[var] = node;
        }
    }
    for lit in formula.clauses.items() {
        first_use[lit.var()] = Node(0);
    }
    first_use
}
