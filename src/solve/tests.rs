//! The solver against brute force, and its chains against resolution.

use std::collections::BTreeSet;

use crate::proof::{Lit, Var};
use crate::solve::{Answer, Refutation, Strategy, Style, solve};
use crate::support::random::Random;
use crate::support::rows::Rows;
use crate::support::work::Work;

fn answer(clauses: &Rows<Lit>, variables: usize, style: Style) -> Answer {
    let strategy = Strategy {
        style,
        ..Strategy::strongest(vec![0.0; variables])
    };
    let work = &mut Work::new((), 0);
    solve(clauses, &strategy, work.after(u64::MAX), work)
}

/// Asserts that the answer is right, which either kind shows by itself. Tells whether it is a model.
fn is_satisfiable(clauses: &Rows<Lit>, variables: usize, style: Style) -> bool {
    match answer(clauses, variables, style) {
        Answer::Satisfiable(values) => {
            let is_true = |lit: &Lit| values[lit.var()] != lit.is_negative();
            assert!(clauses.iter().all(|clause| clause.iter().any(is_true)));
            true
        }
        Answer::Unsatisfiable(refutation) => {
            assert_exact(&refutation, clauses);
            false
        }
        Answer::Unknown => panic!("there is no deadline"),
    }
}

/// Every recorded chain, needed or not, gives exactly its clause.
fn assert_exact(Refutation { derivations, root }: &Refutation, given: &Rows<Lit>) {
    let clause = |node| BTreeSet::from_iter(derivations.literals.row(node).iter().copied());
    assert!(
        derivations
            .literals
            .iter()
            .take(given.len())
            .eq(given.iter())
    );
    for (node, chain) in derivations.chains.iter().enumerate().skip(given.len()) {
        let mut resolvent = clause(chain[0].node.index());
        for link in &chain[1..] {
            let mut premise = clause(link.node.index());
            assert!(
                link.node.index() < node
                    && resolvent.remove(&!link.pivot)
                    && premise.remove(&link.pivot)
            );
            resolvent.append(&mut premise);
        }
        assert_eq!(resolvent, clause(node));
    }
    assert!(derivations.literals[*root].is_empty());
}

/// Literals of so many different variables.
fn literals(count: usize, variables: usize, random: &mut Random) -> Vec<Lit> {
    let mut chosen = BTreeSet::new();
    while chosen.len() < count.min(variables) {
        chosen.insert(Var::new(random.below(variables)));
    }
    chosen
        .into_iter()
        .map(|var| var.lit(random.below(2) == 0))
        .collect()
}

/// Gates over a few inputs, and some random clauses about them all.
fn circuit(inputs: usize, gates: usize, constraints: usize, random: &mut Random) -> Rows<Lit> {
    let mut clauses = Rows::default();
    for gate in inputs..inputs + gates {
        let out = Var::new(gate).lit(false);
        let [a, b, c] = literals(3, gate, random)[..] else {
            panic!("there are three inputs");
        };
        let definition: &[&[Lit]] = match random.below(4) {
            0 => &[&[!out, a], &[out, !a]],
            1 => &[&[!out, a], &[!out, b], &[out, !a, !b]],
            2 => &[&[!out, a, b], &[!out, !a, !b], &[out, !a, b], &[out, a, !b]],
            _ => &[&[!out, !a, b], &[!out, a, c], &[out, !a, !b], &[out, a, !c]],
        };
        definition
            .iter()
            .for_each(|clause| clauses.push_slice(clause));
    }
    for _ in 0..constraints {
        let width = [1, 2, 2, 2, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 4][random.below(16)];
        clauses.push(literals(width, inputs + gates, random));
    }
    clauses
}

#[test]
fn small_circuits_get_a_model_or_an_exact_refutation_in_either_style() {
    let random = &mut Random::new(1);
    let mut satisfiable = 0;
    for _ in 0..1500 {
        let (inputs, gates) = (3 + random.below(12), random.below(25));
        let clauses = circuit(inputs, gates, random.below(6 * inputs), random);
        let plain = Style::Plain {
            restart_interval: Some(3),
        };
        let answers = [plain, Style::Simplifying]
            .map(|style| is_satisfiable(&clauses, inputs + gates, style));
        assert_eq!(answers[0], answers[1]);
        satisfiable += usize::from(answers[0]);
    }
    assert!((400..1100).contains(&satisfiable), "{satisfiable}");
}

/// These take thousands of conflicts, and so several pauses with learnt clauses in them.
#[test]
fn hard_formulas_do_too() {
    let random = &mut Random::new(2);
    let mut answers = BTreeSet::new();
    for _ in 0..8 {
        let mut clauses = circuit(170, 60, 0, random);
        for _ in 0..735 {
            clauses.push(literals(3, 230, random));
        }
        answers.insert(is_satisfiable(&clauses, 230, Style::Simplifying));
    }
    assert_eq!(answers.len(), 2);
}

#[test]
fn the_empty_clause_and_opposite_units_are_refutations() {
    let lit = Var(0).lit(false);
    let formulas: [&[&[Lit]]; 2] = [&[&[]], &[&[lit], &[lit], &[!lit]]];
    for formula in formulas {
        let mut clauses = Rows::default();
        formula.iter().for_each(|clause| clauses.push_slice(clause));
        assert!(!is_satisfiable(&clauses, 1, Style::Simplifying));
    }
}

#[test]
fn a_search_ends_at_its_deadline() {
    let random = &mut Random::new(3);
    let mut clauses = Rows::default();
    for _ in 0..2200 {
        clauses.push(literals(3, 500, random));
    }
    let work = &mut Work::new((), 0);
    let answer = solve(
        &clauses,
        &Strategy::strongest(vec![0.0; 500]),
        work.after(3_000_000),
        work,
    );
    assert!(matches!(answer, Answer::Unknown));
    assert!(
        (3_000_000..3_300_000).contains(&work.done()),
        "{}",
        work.done()
    );
}
