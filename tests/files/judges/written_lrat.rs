//! Written LRAT before the strict checker, and the written core read back.

use std::collections::BTreeSet;

use pebbler::Format;

use crate::judges::results::results;
use crate::judges::strict_lrat::{Demands, check};
use crate::support::formulas::{Clause, clauses_of, refutation};
use crate::support::opening::valid;
use crate::support::samples::{CUBE, LRAT, RAT_LRAT, SQUARE};
use crate::support::text::{Step, text};

#[test]
fn the_strict_checker_rejects_what_pebbler_only_forgives() {
    assert_eq!(check(SQUARE, LRAT, Demands::Lean), Ok(()));
    assert_eq!(check(CUBE, RAT_LRAT, Demands::WithDefinitions), Ok(()));
    for (formula, proof, demand) in [
        (SQUARE, "5 2 0 1 2 0\n7 0 5 3 4 0\n", "ids have no gaps"),
        (SQUARE, "5 2 0 1 1 2 0\n6 0 5 3 4 0\n", "a hint forces"),
        (SQUARE, "5 2 0 1 2 3 0\n6 0 5 3 4 0\n", "no hint follows"),
        (
            SQUARE,
            "4 d 9 0\n5 2 0 1 2 0\n6 0 5 3 4 0\n",
            "a deleted clause",
        ),
        (CUBE, RAT_LRAT, "no variable is new"),
        (
            "p cnf 2 3\n1 0\n-1 0\n1 2 0\n",
            "4 2 0 0\n5 0 1 2 0\n",
            "a RAT step has a partner",
        ),
    ] {
        valid(&[&formula, &proof]);
        let refusal = check(formula, proof, Demands::Lean).unwrap_err();
        assert!(refusal.starts_with(demand), "{refusal}");
    }
    assert!(check(SQUARE, "5 2 0 1 0\n", Demands::WithDefinitions).is_err());
}

#[test]
fn the_strict_checker_accepts_every_result() {
    let mut with_rat_steps = 0;
    for (formula, result) in results(Format::Lrat) {
        let has_rat_steps = valid(&[&formula, &result.bytes]).rat_steps > 0;
        with_rat_steps += usize::from(has_rat_steps);
        let demands = if has_rat_steps {
            Demands::WithDefinitions
        } else {
            Demands::Lean
        };
        assert_eq!(check(&formula, &text(result.bytes), demands), Ok(()));
    }
    assert!(with_rat_steps > 10, "{with_rat_steps}");
}

#[test]
fn the_written_core_has_the_cited_inputs_and_no_model() {
    let as_set = |clause: &Clause| BTreeSet::from_iter(clause.iter().copied());
    for (formula, result) in results(Format::Lrat) {
        let inputs = clauses_of(&formula);
        let proof = text(result.bytes);
        let lemmas = proof.lines().filter(|line| !line.contains('d'));
        let hints = lemmas.flat_map(|line| Step::parse(line).premises);
        let cited = hints.filter_map(|hint| inputs.get(hint.unsigned_abs() as usize - 1));

        let core = text(result.core.unwrap());
        let written = BTreeSet::from_iter(clauses_of(&core).iter().map(as_set));
        assert_eq!(written, cited.map(as_set).collect());
        assert_eq!(refutation(&core).report().warnings, [""; 0]);
    }
}
