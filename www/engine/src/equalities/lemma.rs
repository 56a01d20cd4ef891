//! Reading a clause as an implication between equations.
//!
//! The clause `a≠b ∨ b≠c ∨ a=c` says that `a=b` and `b=c` imply `a=c`: its negated equations are
//! the inputs, and a positive one is a goal. In `a≠b ∨ ¬p(a) ∨ p(b)`, the goal is that the two
//! applications of the predicate are equal.

use pebbler::unstable::{Lit, Script, Term, Terms};

use crate::equalities::graph::{Equalities, Equation, MAX_EQUATIONS};

/// Each goal takes a congruence closure, so only this many are tried.
const MAX_GOALS: usize = 60;

/// The graph for the clause's first goal that follows from its inputs, if any does.
pub fn explain_lemma(script: &Script, clause: &[Lit]) -> Option<Equalities> {
    let terms = &script.terms;
    let mut negative = Vec::new();
    let mut positive = Vec::new();
    for lit in clause {
        let atom = script.atom(lit.var());
        if lit.is_negative() {
            negative.push(atom);
        } else {
            positive.push(atom);
        }
    }

    let inputs: Vec<Equation> = equations(terms, &negative).collect();
    if inputs.is_empty() || inputs.len() > MAX_EQUATIONS {
        return None;
    }
    let predicate_goals = positive.iter().flat_map(|&concluded| {
        negative
            .iter()
            .filter(move |&&assumed| have_same_predicate(terms, assumed, concluded))
            .map(move |&assumed| (assumed, concluded))
    });
    let goals = equations(terms, &positive).chain(predicate_goals);
    for goal in goals.take(MAX_GOALS) {
        let graph = Equalities::new(terms, &inputs, goal);
        if graph.explanations.is_some() {
            return Some(graph);
        }
    }
    None
}

/// Those of the atoms that are equations.
fn equations(terms: &Terms, atoms: &[Term]) -> impl Iterator<Item = Equation> {
    atoms.iter().filter_map(|&atom| terms.equation(atom))
}

/// Whether both atoms apply one predicate, other than equality.
fn have_same_predicate(terms: &Terms, one: Term, other: Term) -> bool {
    match (terms.application(one), terms.application(other)) {
        (Some((head, _)), Some((other_head, _))) => head == other_head && head != Term::EQUALS,
        _ => false,
    }
}
