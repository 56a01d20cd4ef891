//! What a report says beyond its verdict: what other checkers will say, and how to mend a step.

use pebbler::{Format, InputFile, Verdict};

use crate::support::opening::{incomplete, open, valid, wrong};
use crate::support::samples::{DRAT, LRAT, SQUARE, TRACE, TRACE_INPUTS};
use crate::support::writing::{compress, fast};

/// The clauses of [`SQUARE`], each with `-3`, and the unit that takes it away again.
const GUARDED: &str = "p cnf 4 6\n1 2 -3 0\n-1 2 -3 0\n1 -2 -3 0\n-1 -2 -3 0\n4 0\n-4 3 0\n";

#[track_caller]
fn the_warning(formula: &str, proof: &str) -> String {
    let [warning] = valid(&[&formula, &proof]).warnings.try_into().unwrap();
    warning
}

#[test]
fn hints_that_fail_on_a_blocked_clause_get_a_warning() {
    let proof = format!("c\n7 3 1 0 1 0\n8 4 0 0\n9 5 1 0 1 0\n{LRAT}");
    let warning = the_warning(SQUARE, &proof);
    assert!(
        warning.contains("no conflict: 2. The first is at file2, line 2"),
        "{warning}"
    );
}

#[test]
fn frat_hints_that_name_no_clause_get_a_warning() {
    let originals = "o 1 1 2 0\no 2 -1 2 0\n";
    let warning = the_warning(
        SQUARE,
        &format!("{originals}a 5 2 0 l 1 77 0\na 6 0 l 78 0\n"),
    );
    assert!(
        warning.contains("no held clause: 2. The first is at file2, line 3"),
        "{warning}"
    );
    // Hints may be incomplete.
    let incomplete_hints = format!("{originals}a 5 2 0 l 1 0\na 6 0\n");
    assert_eq!(valid(&[&SQUARE, &incomplete_hints]).warnings, [""; 0]);
}

#[test]
fn a_deletion_that_must_be_ignored_gets_a_warning() {
    for deletion in ["d 4 0", "d 3 -4 0"] {
        let warning = the_warning(GUARDED, &format!("c\n{deletion}\n2 0\n0\n"));
        assert!(
            warning.contains("reason: 1. The first is at file2, line 2"),
            "{warning}"
        );
    }
    // The result must not be this file, although nothing is smaller.
    let mut options = fast();
    options.to = Some(Format::Drat);
    let result = compress(&open(&[&GUARDED, &"d 4 0\n2 0\n0\n"]), &options);
    assert_eq!(valid(&[&GUARDED, &result.bytes]).warnings, [""; 0]);
}

#[test]
fn a_deletion_that_could_be_honoured_gets_none() {
    let with_other_reason = GUARDED.replace("4 6", "5 8") + "5 0\n-5 3 0\n";
    for (formula, proof) in [
        (GUARDED, "3 0\nd -4 3 0\nd 4 0\n2 0\n0\n"),
        (GUARDED, "2 0\nd 4 0\n0\n"),
        (&with_other_reason, "d -4 3 0\n2 0\n0\n"),
    ] {
        assert_eq!(valid(&[&formula, &proof]).warnings, [""; 0], "{proof}");
    }
}

#[test]
fn frat_may_rely_on_a_unit_being_gone() {
    let formula = SQUARE.replace("2 4", "3 5") + "-3 0\n";
    let proof = "o 5 -3 0\nd 5 -3 0\na 6 3 0\na 7 2 0\na 8 0\n";
    assert_eq!(valid(&[&formula, &proof]).warnings, [""; 0]);
    // The deleted unit and the one that replaces it must never meet.
    wrong(
        &[
            &"p cnf 3 1\n-3 0\n",
            &"o 5 -3 0\nd 5 -3 0\na 6 3 0\na 8 0\n",
        ],
        "6",
        "follows neither",
    );
}

#[test]
fn a_wrong_step_says_which_premises_would_do() {
    wrong(
        &[&SQUARE, &"5 2 0 1 0\n"],
        "5",
        "does follow if it cites 2 1",
    );
    let trace = format!("{TRACE_INPUTS}5 2 0 1 3 0\n");
    wrong(&[&trace], "5", "does follow if it cites 1 2");
    let hopeless = wrong(&[&SQUARE, &"4 d 2 0\n5 2 0 1 0\n"], "5", "no conflict");
    assert!(!hopeless.reason.contains("does follow"));
}

#[test]
fn lines_in_reverse_order_are_recognised() {
    let reversed =
        |proof: &str| String::from_iter(proof.lines().rev().map(|line| format!("{line}\n")));
    let step = wrong(&[&SQUARE, &reversed(LRAT)], "6", "reverse order");
    assert!(
        step.reason.contains("only later, at file2, line 3"),
        "{step:?}"
    );
    wrong(&[&SQUARE, &reversed(DRAT)], "5", "reverse order");
    let misplaced = wrong(&[&SQUARE, &"5 0 6 3 4 0\n6 2 0 1 2 0\n"], "5", "only later");
    assert!(!misplaced.reason.contains("reverse"));
}

#[test]
fn a_proof_that_just_stops_may_have_been_cut_short() {
    let wider = GUARDED.replace("-4 3 0", "-4 3 5 0").replace("4 6", "5 6");
    let trace = TRACE.replace("7 0 5 6 0\n", "");
    for (formula, proof) in [
        (SQUARE, "5 2 0 1 2 0\n"),
        (SQUARE, &trace),
        (&wider, "2 -3 0\n"),
    ] {
        let warnings = incomplete(&[&formula, &proof]).warnings;
        assert!(
            warnings[0].contains("file2 ends without the empty clause. It may have been cut short")
        );
    }
}

#[test]
fn a_formulas_warnings_do_not_depend_on_the_verdict() {
    let cut = SQUARE.replace("-1 -2 0\n", "");
    let expected = "file1: the header declares 4 clauses, but there are 3. Was the file cut short?";
    let report = open(&[&cut, &LRAT]).report().clone();
    assert_eq!(
        (report.verdict, &*report.warnings[0]),
        (Verdict::Invalid, expected)
    );
    assert_eq!(
        InputFile::new("file1", cut).formula_warnings().unwrap(),
        [expected]
    );
}
