//! The checker against brute force: it never accepts a refutation of a satisfiable formula.

use pebbler::{Format, InputFile, Solution, Verdict, solve};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::Index;

use crate::generated::damage::{any_damages, damaged};
use crate::support::formulas::{
    Clause, VARIABLES, any_clause, clauses_of, dimacs, is_satisfiable, literal, refutation, seeded,
    trace_of, unsatisfiable,
};
use crate::support::opening::{Files, open_as};
use crate::support::samples::{CUBE, RAT_DRAT, RAT_LRAT};
use crate::support::text::{Step, list, numbers, text, trace_as_alethe};
use crate::support::writing::convert;

/// Whether the files open, and are a refutation with no trusted step.
fn refutes(files: Files, format: Format) -> bool {
    open_as(files, Some(format)).is_ok_and(|document| {
        document.report().verdict == Verdict::Valid && document.report().trusted == 0
    })
}

/// Drops clauses until each one that is left is needed, so that almost any damage gives a model.
fn minimal(mut clauses: Vec<Clause>) -> Vec<Clause> {
    for at in (0..clauses.len()).rev() {
        let clause = clauses.remove(at);
        if is_satisfiable(&clauses) {
            clauses.insert(at, clause);
        }
    }
    clauses
}

/// The formula with one literal added to one clause.
fn weakened(clauses: &[Clause], at: Index, literal: i64) -> Vec<Clause> {
    let mut clauses = clauses.to_vec();
    let at = at.index(clauses.len());
    clauses[at].push(literal);
    clauses
}

fn propagates_to_a_conflict(mut clauses: Vec<Clause>) -> bool {
    while let Some(unit) = clauses.iter().find_map(|clause| only_literal(clause)) {
        clauses.retain(|clause| !clause.contains(&unit));
        for clause in &mut clauses {
            clause.retain(|&literal| literal != -unit);
        }
    }
    clauses.iter().any(Vec::is_empty)
}

/// The literal of a unit, which may repeat it.
fn only_literal(clause: &[i64]) -> Option<i64> {
    let &first = clause.first()?;
    clause.iter().all(|&other| other == first).then_some(first)
}

/// What still reads as a trace after damage: the numbers of the lines that have any. `None` if one
/// of those is not a step.
fn tidied(trace: &str) -> Option<String> {
    let mut tidy = String::new();
    for line in trace.lines().map(numbers).filter(|line| !line.is_empty()) {
        let zeros = line.iter().filter(|&&number| number == 0).count();
        let is_step = line[0] > 0 && zeros == 2 && line.ends_with(&[0]);
        if !is_step || line.iter().any(|number| number.abs() >= 1000) {
            return None;
        }
        tidy += &list(&line[..line.len() - 1]);
        tidy += "\n";
    }
    Some(tidy)
}

fn inputs_of(trace: &str) -> Vec<Clause> {
    let steps = trace.lines().map(Step::parse);
    let inputs = steps.filter(|step| step.premises.is_empty());
    inputs.map(|step| step.clause).collect()
}

/// Grows a proof from the lines that the checker takes. If it takes a wrong one, later lines build
/// on that. The formula is satisfiable, so the proof must never become valid.
fn assert_never_refuted(formula: &[Clause], format: Format, lines: &[String]) {
    let formula = dimacs(formula);
    let mut proof = String::new();
    for line in lines {
        let longer = format!("{proof}{line}\n");
        let document = open_as(&[&formula, &longer], Some(format)).unwrap();
        match document.report().verdict {
            Verdict::Valid => panic!("accepted\n{longer}as a refutation of\n{formula}"),
            Verdict::Incomplete => proof = longer,
            Verdict::Invalid => {}
        }
    }
}

fn satisfiable() -> impl Strategy<Value = Vec<Clause>> {
    vec(any_clause(3, 1..=3), 1..6).prop_filter("unsatisfiable", |clauses| is_satisfiable(clauses))
}

/// Variable 4 is not in the formula, which makes RAT steps likely.
fn any_lemma() -> impl Strategy<Value = Clause> {
    any_clause(4, 0..=2)
}

/// Its ids are so few that hints often name a clause. One line in twelve is a deletion.
fn any_lrat_line() -> impl Strategy<Value = String> {
    let hints = vec(literal(9), 0..4);
    (6..10i64, any_lemma(), hints, 0..12).prop_map(|(id, lemma, hints, kind)| match kind {
        0 => format!("{id} d {}", list(&hints)),
        _ => format!("{id} {} {}", list(&lemma), list(&hints)),
    })
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_damaged_proof_of_a_weakened_formula_is_valid_only_if_that_has_no_model(
        clauses in unsatisfiable().prop_map(minimal),
        (at, literal) in (any::<Index>(), literal(VARIABLES)),
        damages in any_damages(),
    ) {
        let document = refutation(&dimacs(&clauses));
        let weak = weakened(&clauses, at, literal);
        for format in [Format::TraceCheck, Format::Lrat, Format::Drat] {
            let proof = damaged(&text(convert(&document, format).bytes), &damages);
            if refutes(&[&dimacs(&weak), &proof], format) {
                prop_assert!(!is_satisfiable(&weak), "{format}");
            }
        }
    }

    #[test]
    fn a_damaged_trace_is_valid_only_if_its_inputs_have_no_model(
        clauses in unsatisfiable().prop_map(minimal),
        damages in any_damages(),
    ) {
        let Some(trace) = tidied(&damaged(&trace_of(&dimacs(&clauses)), &damages)) else {
            return Ok(());
        };
        let accepted_as_trace = refutes(&[&trace], Format::TraceCheck);
        let accepted_as_alethe = refutes(&[&trace_as_alethe(&trace)], Format::Alethe);
        if accepted_as_trace || accepted_as_alethe {
            prop_assert!(!is_satisfiable(&inputs_of(&trace)), "{trace}");
        }
        if damages.is_empty() {
            prop_assert!(accepted_as_trace && accepted_as_alethe, "{trace}");
        }
    }

    #[test]
    fn a_traces_step_is_right_exactly_if_unit_propagation_says_so(
        premises in vec(any_clause(VARIABLES, 1..=3), 1..10),
    ) {
        let ids: Vec<i64> = (1..).take(premises.len()).collect();
        let mut trace = String::new();
        for (id, clause) in ids.iter().zip(&premises) {
            trace += &format!("{id} {} 0\n", list(clause));
        }
        trace += &format!("10 0 {}\n", list(&ids));
        let accepted = refutes(&[&trace], Format::TraceCheck);
        prop_assert_eq!(accepted, propagates_to_a_conflict(premises));
    }

    #[test]
    fn damaged_rat_steps_do_not_refute_a_weakened_formula(at: Index, damages in any_damages()) {
        let formula = dimacs(&weakened(&clauses_of(CUBE), at, 5));
        prop_assert!(!refutes(&[&formula, &damaged(RAT_LRAT, &damages)], Format::Lrat));
        prop_assert!(!refutes(&[&formula, &damaged(RAT_DRAT, &damages)], Format::Drat));
    }

    #[test]
    fn no_drat_lines_refute_a_satisfiable_formula(
        formula in satisfiable(),
        draws in vec((any_lemma(), prop::option::weighted(0.3, any::<Index>())), 60),
    ) {
        let lemmas: Vec<&Clause> = draws.iter().map(|(lemma, _)| lemma).collect();
        let mut lines = Vec::new();
        for (lemma, deletion) in &draws {
            // A deletion has no use for its lemma, whose width picks the kind of clause to delete.
            lines.push(match deletion {
                Some(at) if lemma.len() < 2 => format!("d {}", list(at.get::<Clause>(&formula))),
                Some(at) => format!("d {}", list(at.get::<&Clause>(&lemmas))),
                None => list(lemma),
            });
        }
        assert_never_refuted(&formula, Format::Drat, &lines);
    }

    /// FRAT may have a unit be gone once it is deleted, so most clauses here are units.
    #[test]
    fn no_frat_lines_refute_a_satisfiable_formula(
        formula in satisfiable(),
        draws in vec((any_clause(4, 1..=2), literal(4), 1..12usize, 0..4), 40),
    ) {
        let originals = (1..).zip(&formula).map(|(id, clause)| format!("o {id} {}", list(clause)));
        let mut lines = Vec::from_iter(originals);
        for (lemma, unit, id, kind) in draws {
            lines.push(match kind {
                0 => format!("d {id} 0"),
                1 => format!("a {id} {}", list(&lemma)),
                2 => format!("a {id} {unit} 0"),
                _ => format!("d {id} 0\na {id} {unit} 0\na 99 0"),
            });
        }
        assert_never_refuted(&formula, Format::Frat, &lines);
    }

    #[test]
    fn no_lrat_lines_refute_a_satisfiable_formula(
        formula in satisfiable(),
        lines in vec(any_lrat_line(), 200),
    ) {
        assert_never_refuted(&formula, Format::Lrat, &lines);
    }

    #[test]
    fn the_solver_agrees_with_brute_force(clauses in vec(any_clause(VARIABLES, 1..=3), 0..25)) {
        let solution = solve(InputFile::new("formula", dimacs(&clauses)), &mut ()).unwrap();
        prop_assert_eq!(matches!(solution, Solution::Satisfiable(_)), is_satisfiable(&clauses));
    }
}
