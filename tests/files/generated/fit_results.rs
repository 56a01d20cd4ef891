//! Results that any checker takes, from inputs that only a forgiving one does.

use pebbler::{ErrorKind, Format, Verdict};

use crate::judges::strict_lrat::{Demands, check};
use crate::support::opening::{open, refusal, valid};
use crate::support::samples::SQUARE;
use crate::support::text::{list, text};
use crate::support::writing::{compress, fast, written};

#[test]
fn an_input_that_a_checker_refuses_is_not_returned_even_if_it_is_the_smallest() {
    let two_units = "p cnf 1 2\n1 0\n-1 0\n";
    for (formula, proof) in [
        (two_units, "4 0 1 2 0"),
        (SQUARE, "5 2 0 1 2 0\n7 0 5 3 4 0"),
        (two_units, "3 2 0 0\n4 0 1 2 0"),
    ] {
        let document = open(&[&formula, &proof]);
        let result = text(compress(&document, &fast()).bytes);
        assert_eq!(check(formula, &result, Demands::Lean), Ok(()), "{result}");
    }
}

#[test]
fn a_rat_step_goes_once_a_stronger_lemma_has_made_it_idle() {
    // Lemma 6 has the literal -3 for no reason, and step 7 only takes that away again.
    let formula = "p cnf 3 5\n-3 -1 0\n1 2 0\n-1 2 0\n1 -2 0\n-1 -2 0\n";
    let proof = "5 d 1 0\n6 -3 2 0 2 3 0\n7 3 0 -6 2 3 0\n8 0 7 6 4 5 0\n";
    assert_eq!(valid(&[&formula, &proof]).rat_steps, 1);
    let lrat = written(&[&formula, &proof], Format::Lrat);
    assert_eq!(check(formula, &lrat, Demands::Lean), Ok(()), "{lrat}");
    let drat = written(&[&formula, &proof], Format::Drat);
    assert!(!drat.lines().any(|line| line == "3 0"), "{drat}");
}

#[test]
fn a_conclusion_that_needs_a_rat_step_cannot_be_had_without() {
    let mut options = fast();
    options.no_rat = true;
    let document = open(&[&"p cnf 2 1\n1 2 0\n", &"2 1 0 0\n"]);
    let outcome = document.compress(&options, &mut ());
    refusal(
        outcome,
        ErrorKind::Unsupported,
        "no proof without RAT steps",
    );
}

#[test]
fn live_lemmas_that_are_left_out_are_named_and_are_no_gain() {
    let formula = "p cnf 9 6\n1 2 3 0\n1 2 -3 0\n4 5 6 0\n4 5 -6 0\n7 8 9 0\n7 8 -9 0\n";
    for (proof, named) in [
        ("7 1 2 0 1 2 0\n8 4 5 0 3 4 0\n9 7 8 0 5 6 0\n", "7, 8"),
        (
            "7 1 2 0 1 2 0\n8 4 5 0 3 4 0\n8 d 7 0\n9 7 8 0 5 6 0\n",
            "8",
        ),
        ("1 2 0\n4 5 0\nd 5 4 0\n7 8 0\n", "7"),
    ] {
        let report = compress(&open(&[&formula, &proof]), &fast()).report;
        assert_eq!(report.verdict, Verdict::Incomplete);
        assert_eq!(report.left_out, named.split(',').count());
        assert!(
            report.notes[0].ends_with(&format!("left out: {named}.")),
            "{:?}",
            report.notes
        );
        assert!(report.summary().starts_with("Nothing was gained."));
    }
}

#[test]
fn one_wide_chain_is_beyond_the_limit_on_binary_steps() {
    // Its resolvents have 450 million literals.
    let wide = Vec::from_iter(1..=30_000);
    let units = wide.iter().map(|variable| format!("-{variable} 0\n"));
    let formula = format!(
        "p cnf 30000 30001\n{}{}\n",
        String::from_iter(units),
        list(&wide)
    );
    let proof = format!("30002 0 {}\n", list(&Vec::from_iter(1..=30_001)));
    let mut options = fast();
    options.steps = true;
    let outcome = open(&[&formula, &proof]).compress(&options, &mut ());
    refusal(outcome, ErrorKind::TooLarge, "limit");
}
