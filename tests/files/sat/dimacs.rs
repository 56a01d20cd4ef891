//! Formulas as they are found, and solving them.

use pebbler::{ErrorKind, Format, InputFile, Solution, solve};

use crate::support::formulas::refutation;
use crate::support::opening::{open, refusal, unreadable, valid, wrong};
use crate::support::samples::{LRAT, PROBLEM, PROPOSITIONAL, SQUARE, TRACE};
use crate::support::writing::{convert, written};

#[track_caller]
fn model(formula: &str) -> Vec<i64> {
    match solve(InputFile::new("formula", formula), &mut ()).unwrap() {
        Solution::Satisfiable(model) => model,
        Solution::Unsatisfiable(_) => panic!("refuted:\n{formula}"),
    }
}

#[test]
fn a_stray_zero_at_the_end_is_no_empty_clause() {
    for end in ["%\n0\n", "0\n", "0\n0\n"] {
        let formula = format!("p cnf 2 2\n1 2 0\n-1 0\n{end}");
        assert_eq!(model(&formula), [-1, 2]);
        wrong(&[&formula, &"0\n"], "3", "follows neither");
        wrong(&[&formula, &"4 0 3 0\n"], "4", "hint 3 is not defined");
        let report = valid(&[&format!("{SQUARE}{end}"), &LRAT]);
        assert!(report.warnings.is_empty());
    }
}

#[test]
fn a_stray_zero_between_clauses_refutes_nothing() {
    let formula = "p cnf 2 2\n1 2 0\n0\n-1 0\n";
    let error = unreadable(&[&formula, &"0\n"], "empty clause");
    assert_eq!(error.place.unwrap().line, Some(3));
}

#[test]
fn lines_without_their_zero_are_clauses_if_the_header_says_so() {
    let report = valid(&[&"p cnf 2 4\n1 2\n-1 2 0\n1 -2\n-1 -2\n", &LRAT]);
    assert_eq!(report.warnings.len(), 1);
    assert!(report.warnings[0].contains("lack their closing 0"));
}

#[test]
fn a_miscounting_header_gives_both_numbers() {
    for (header, warning) in [
        (
            "p cnf 2 9",
            "the header declares 9 clauses, but there are 4. Was the file cut short?",
        ),
        (
            "p cnf 2 3",
            "the header declares 3 clauses, but there are 4.",
        ),
        (
            "p cnf 1 4",
            "the header declares 1 variables, but variable 2 occurs.",
        ),
        ("", "there is no `p cnf` header."),
    ] {
        let report = valid(&[&SQUARE.replace("p cnf 2 4", header), &LRAT]);
        assert_eq!(report.warnings, [format!("file1: {warning}")]);
    }
}

#[test]
fn odd_clauses_keep_their_ids() {
    let formula =
        "p cnf 2 6\nc a comment\n1 -1 0 1\nc another\n2 2 0\n1 2 0 -1 2 0\n1\n-2\n0\n-1 -2 0\n";
    let proof = "7 2 0 3 4 0\n8 0 7 5 6 0\n";
    assert!(valid(&[&formula, &proof]).warnings.is_empty());
    valid(&[&formula, &proof.replace("3 4", "2 4")]);
    wrong(&[&formula, &proof.replace("3 4", "1 4")], "7", "hint 1");
}

#[test]
fn a_trivial_formula_has_a_tiny_proof_in_every_format() {
    for (formula, length) in [("p cnf 1 2\n1 0\n0\n", 1), ("p cnf 1 2\n1 0\n-1 0\n", 3)] {
        assert_eq!(valid(&[&formula, &""]).measures.length, length);
        for format in PROPOSITIONAL {
            for document in [open(&[&formula, &""]), refutation(formula)] {
                let report = valid(&[&formula, &convert(&document, format).bytes]);
                assert_eq!((report.format, report.measures.length), (format, length));
            }
        }
    }
    let proof = written(&[&"p cnf 0 1\n0\n", &""], Format::Lrat);
    assert_eq!(proof, "2 0 1 0\n");
}

#[test]
fn damage_is_located() {
    for (formula, line, message) in [
        ("c\np cnf two 4\n", 2, "header must read"),
        ("p cnf 2 4\n1 2 0\n-1 b 0\n", 3, "`b`"),
        ("p cnf 2 4\n1 2 0\n-1", 3, "cut short"),
    ] {
        let error = unreadable(&[&formula, &LRAT], message);
        assert_eq!(error.place.unwrap().line, Some(line));
    }
}

#[test]
fn the_solver_takes_sparse_variables_and_no_other_file() {
    let sparse = "p cnf 9000000000 2\n9000000000 7 0\n-7 0\n";
    assert_eq!(model(sparse), [-7, 9_000_000_000]);
    assert!(model("p cnf 0 0\n").is_empty());
    for (file, kind, message) in [
        (PROBLEM, ErrorKind::Unsupported, "SMT problem"),
        (TRACE, ErrorKind::Usage, "is a proof"),
    ] {
        refusal(solve(InputFile::new("file", file), &mut ()), kind, message);
    }
}
