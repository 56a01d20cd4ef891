//! Why a step is trusted, and when a proof is fully checked.

use pebbler::CheckReport;

use crate::support::opening::{incomplete, valid, wrong};
use crate::support::samples::{ALETHE, DRAT, LRAT, PROBLEM, SQUARE, TRACE, VERIT};

const DECLARATIONS: &str = "(set-logic ALL)
    (declare-const p Bool) (declare-const n Int) (declare-const x Real) (declare-const z (Seq Int))
    (declare-const twin Int) (declare-const twin Real) (declare-fun odd (Int) Bool)
    (declare-datatype Maybe (par (T) ((none) (some (it T)))))
    (define-fun blind ((y (Seq Int))) Bool (not y)) (define-const liar Bool 1)";

/// Formulas that are in doubt, each with a part of the reason.
const DOUBTFUL: [(&str, &str); 14] = [
    ("(= z z)", "a term of unknown sort"),
    ("(forall ((y (Set Int))) p)", "a term of unknown sort"),
    ("ghost", "a symbol of unknown meaning"),
    ("(< (seq.len z) n)", "a symbol of unknown meaning"),
    ("((_ is none) (as ghost (Maybe Int)))", "unknown meaning"),
    ("(< twin 1)", "one of several functions"),
    ("((_ is some) none)", "one of several functions"),
    ("(blind n)", "one of several functions"),
    ("(most ((y Int)) (odd y))", "a binder or other syntax"),
    ("(let p)", "a binder or other syntax"),
    ("(let ((none p)) ((_ is none) (some n)))", "other syntax"),
    (
        "(let ((none p)) (match (some n) ((none p) (y p))))",
        "other syntax",
    ),
    ("(odd x)", "a sort error"),
    ("liar", "a sort error"),
];

#[track_caller]
fn assert_one_trusted(report: &CheckReport, step: &str, reason: &str) {
    let ending = format!("are trusted: 1. The first is {step}.");
    let tells = |note: &String| note.contains(reason) && note.ends_with(&ending);
    assert!(report.unchecked.iter().any(tells), "{reason}: {report:?}");
    assert!(report.trusted == 1 && !report.fully_checked);
}

#[test]
fn a_right_step_with_a_doubtful_term_is_trusted_with_the_reason() {
    for (formula, reason) in DOUBTFUL {
        let by_rule = format!("(step t (cl (not (and p {formula})) p) :rule and_pos)");
        let by_subproof = format!(
            "(anchor :step t) (assume t.1 {formula})
            (step t (cl (not {formula}) {formula}) :rule subproof)"
        );
        for proof in [by_rule, by_subproof] {
            assert_one_trusted(&incomplete(&[&DECLARATIONS, &proof]), "t", reason);
        }
    }
}

#[test]
fn so_is_an_assumption_that_looks_like_an_assertion() {
    for (formula, reason) in DOUBTFUL {
        let problem = format!("{DECLARATIONS} (assert {formula})");
        let report = incomplete(&[&problem, &format!("(assume h {formula})")]);
        assert_one_trusted(&report, "h", reason);
        assert_eq!(report.trusted_rules["assume"], 1);
    }
}

#[test]
fn a_missing_declaration_does_not_excuse_a_wrong_step_or_assumption() {
    let step = "(step t (cl (not (and p ghost)) (not ghost)) :rule and_pos)";
    wrong(&[&DECLARATIONS, &step], "t", "rule and_pos");
    wrong(&[&PROBLEM, &"(assume h ghost)"], "h", "not an assertion");
}

#[test]
fn a_literal_must_be_a_formula() {
    let proof = "(step t (cl (= n n) n) :rule refl)";
    assert_one_trusted(&incomplete(&[&DECLARATIONS, &proof]), "t", "a sort error");
}

#[test]
fn the_other_reasons_are_told_too() {
    let binding = "(anchor :step t :args ((y Int))) (step t.1 (cl p) :rule hole)
        (step t (cl p) :rule bind)";
    let unprinted = "(set t (and :clauses (goal) :conclusion (p)))";
    for (proof, reason) in [
        ("(step t (cl p) :rule la_generic)", "does not check"),
        ("(step t (cl (= g p)) :rule refl)", "a definition"),
        (binding, "binds variables"),
        (unprinted, "never prints"),
    ] {
        assert_one_trusted(&incomplete(&[&proof]), "t", reason);
    }
}

#[test]
fn a_term_that_is_too_large_to_expand_is_trusted() {
    let mut proof = String::from("(define-fun f0 ((y Int)) Int (* y y))");
    for (last, next) in (0..30).zip(1..) {
        proof += &format!("(define-fun f{next} ((y Int)) Int (f{last} (f{last} y)))");
    }
    proof += "(step t (cl (= (f1 2) (f1 2))) :rule refl)";
    let report = incomplete(&[&proof]);
    assert_one_trusted(&report, "t", "too large");
    assert!(report.warnings[0].contains("expand beyond"));
}

#[test]
fn fully_checked_needs_a_refutation_of_a_given_problem_with_nothing_trusted() {
    for (formula, proof) in [
        (PROBLEM, ALETHE),
        (PROBLEM, VERIT),
        (SQUARE, TRACE),
        (SQUARE, LRAT),
        (SQUARE, DRAT),
    ] {
        assert!(valid(&[&formula, &proof]).fully_checked, "{proof}");
    }
    for alone in [ALETHE, VERIT, TRACE] {
        assert!(!valid(&[&alone]).fully_checked, "{alone}");
    }
    assert!(!valid(&[&PROBLEM, &ALETHE.replace("resolution", "hole")]).fully_checked);
    assert!(!incomplete(&[&PROBLEM, &"(assume h p)"]).fully_checked);

    let needless_hole = format!("(step idle (cl ghost) :rule hole) {ALETHE}");
    let report = valid(&[&PROBLEM, &needless_hole]);
    assert!(report.fully_checked && report.unchecked.is_empty());
}

#[test]
fn json_has_fully_checked_and_is_read_without_it() {
    let mut json = serde_json::to_value(valid(&[&PROBLEM, &ALETHE])).unwrap();
    let field = json.as_object_mut().unwrap().remove("fully_checked");
    assert_eq!(field, Some(true.into()));
    let older: CheckReport = serde_json::from_value(json).unwrap();
    assert!(!older.fully_checked);
}
