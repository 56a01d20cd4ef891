//! Matching an SMT proof's assumptions against its problem.

use pebbler::{ErrorKind, Format, Verdict};

use crate::support::opening::{Files, incomplete, open, refused, valid, wrong};
use crate::support::samples::{ALETHE, PROBLEM, VERIT};
use crate::support::writing::written;

/// Whether a proof of the problem may assume this formula.
fn matches(problem: &str, assumption: &str) -> bool {
    let document = open(&[&problem, &format!("(assume h {assumption})")]);
    document.report().verdict != Verdict::Invalid
}

#[test]
fn the_report_says_whether_assumptions_were_matched() {
    let unchecked = |files: Files| valid(files).unchecked.join("\n");
    assert!(unchecked(&[&ALETHE]).contains("No .smt2 problem"));
    assert!(!unchecked(&[&PROBLEM, &ALETHE]).contains("No .smt2 problem"));
    wrong(&[&"(assert p)", &ALETHE], "h2", "not an assertion");
    wrong(&[&"(assert p)", &VERIT], ".c2", "not an assertion");
}

#[test]
fn other_spellings_of_an_assertion_match() {
    for (problem, assumption) in [
        ("(assert (= a b))", "(= b a)"),
        ("(assert (! (P |a|) :named first))", "(P a)"),
        ("(assert (let ((x a) (a b)) (P x a)))", "(P a b)"),
        ("(assert (let ((x a)) (P x)))", "(let ((y a)) (P y))"),
        (
            "(define-fun g ((x U)) U (f x x)) (assert (P (g a)))",
            "(P (f a a))",
        ),
        ("(define-const c U (f a)) (assert (P c))", "(= c (f a))"),
        ("(assert (< (- 0.5) (/ 4 2)))", "(< -1/2 2.0)"),
        (
            "(assert (forall ((x U)) (! (P x) :pattern ((f x)))))",
            "(forall ((x U)) (P x))",
        ),
        ("(assert p) (check-sat-assuming (q))", "q"),
        ("(push 1) (assert p) (check-sat) (pop 1) (assert q)", "p"),
    ] {
        assert!(matches(problem, assumption), "{problem}");
    }
}

#[test]
fn other_formulas_do_not_match() {
    for (problem, assumption) in [
        ("(assert (< a b))", "(< b a)"),
        ("(assert (< x 0.5))", "(< x 5)"),
        ("(assert p) ; (assert q)", "q"),
        ("(set-info :source |(assert q)|) (assert p)", "q"),
        ("(assert p) (check-sat) (assert q)", "q"),
        ("(assert p) (exit) (assert q)", "q"),
        (
            "(assert (let ((y x)) (forall ((x U)) (P x y))))",
            "(forall ((x U)) (P x x))",
        ),
        (
            "(define-fun c () U x) (assert (forall ((x U)) (P x c)))",
            "(forall ((x U)) (P x x))",
        ),
        (
            "(assert (forall ((x U)) (exists ((x U)) (P x))))",
            "(let ((x a)) (forall ((x U)) (let ((y x)) (exists ((x U)) (P y)))))",
        ),
    ] {
        assert!(!matches(problem, assumption), "{problem}");
    }
}

#[test]
fn withdrawn_assertions_are_refused() {
    let problem = "(push 1) (assert p) (pop 1) (assert (not p))";
    refused(&[&problem, &ALETHE], ErrorKind::Unsupported, "withdrawn");
}

#[test]
fn a_command_that_is_not_understood_is_refused_by_name() {
    for (command, name) in [
        ("(declare-sort-parameter T)", "`declare-sort-parameter`"),
        ("(include \"more.smt2\")", "`include`"),
        ("(|pop| 1)", "`|pop|`"),
        (
            "(declare-datatypes (T) ((Box (box (in T)))))",
            "`declare-datatypes`",
        ),
    ] {
        for problem in [
            format!("{PROBLEM}{command}"),
            format!("{PROBLEM}(check-sat) {command} (check-sat)"),
        ] {
            let error = refused(&[&problem, &ALETHE], ErrorKind::Unsupported, name);
            assert_eq!(error.place.unwrap().line, Some(5));
        }
        let too_late_to_matter = format!("{PROBLEM}(check-sat) {command}");
        assert!(valid(&[&too_late_to_matter, &ALETHE]).fully_checked);
    }
}

#[test]
fn commands_that_only_ask_or_tell_are_passed_over() {
    let problem = format!(
        "(set-option :produce-proofs true) (set-info :status unsat) (echo \"go\") {PROBLEM}
        (get-assertions) (push 1) (check-sat) (get-proof)"
    );
    assert!(valid(&[&problem, &ALETHE]).fully_checked);
}

#[test]
fn datatypes_may_be_declared_as_before_version_2_6() {
    let problem = "(declare-datatypes () ((Chain end (link (next Chain)))))
        (assert (is-link (next end)))";
    let proof = "(assume h ((_ is link) (next end)))";
    assert_eq!(incomplete(&[&problem, &proof]).trusted, 0);
}

#[test]
fn a_proof_that_may_answer_another_check_is_not_called_wrong() {
    for problem in [
        "(push 1) (assert q) (check-sat) (pop 1) (assert p) (assert (not p)) (check-sat)",
        "(assert p) (check-sat-assuming ((not p))) (check-sat)",
    ] {
        refused(
            &[&problem, &ALETHE],
            ErrorKind::Unsupported,
            "several `check-sat`",
        );
    }
}

#[test]
fn a_name_cannot_be_given_a_second_meaning() {
    for commands in [
        "(declare-const p Bool) (assert p) (define-fun p () Bool false)",
        "(declare-const p Bool) (assert (! false :named p))",
        "(declare-const |true| Bool)",
        "(declare-fun and (Bool Bool) Bool)",
        "(define-sort Bool () Int)",
    ] {
        let problem = format!("(set-logic ALL)\n{commands}");
        let error = refused(
            &[&problem, &ALETHE],
            ErrorKind::Unreadable,
            "already has a meaning",
        );
        assert_eq!(error.place.unwrap().line, Some(2));
    }
}

#[test]
fn a_proof_cannot_redefine_the_problems_functions() {
    let problem = "(declare-fun f (Int) Bool) (assert (f 1))";
    let proof = "(define-fun f ((x Int)) Bool false) (assume h (f 1))
        (step t (cl (= (f 1) false)) :rule refl)";
    wrong(&[&problem, &proof], "t", "rule refl");
    let own = incomplete(&[&"(assert true)", &proof.replace("(assume h (f 1))", "")]);
    assert_eq!(own.trusted, 0);
}

#[test]
fn steps_may_rely_on_the_problems_names_and_definitions() {
    let problem = "(declare-const p Bool) (declare-const q Bool)
        (define-fun both () Bool (and p q)) (assert both) (assert (! (not q) :named goal))";
    let proof = "(assume a both) (assume b goal)
        (step s (cl q) :rule and :premises (a))
        (step t (cl) :rule resolution :premises (s b))";
    assert_eq!(valid(&[&problem, &proof]).trusted, 0);
    // The result is read back and checked, so it needs the names too.
    assert!(written(&[&problem, &proof], Format::Alethe).contains("goal"));
    wrong(
        &[&problem, &proof.replace("(cl q)", "(cl p)")],
        "t",
        "does not follow",
    );
}

#[test]
fn a_name_that_the_problem_never_declares_gets_a_warning() {
    let proof = format!("(step s (cl (or ghost p @made_up)) :rule hole) {ALETHE}");
    let warnings = valid(&[&PROBLEM, &proof]).warnings;
    assert_eq!(
        warnings,
        ["The proof uses names that are not declared in the problem: ghost."]
    );
    assert!(valid(&[&proof]).warnings.is_empty());
}

#[test]
fn terms_that_blow_up_are_refused() {
    let mut doubling = String::from("(set-logic ALL) (declare-fun f0 (Int) Int)");
    let mut squaring = String::from("(set-logic ALL) (define-const x0 Real 1000.5)");
    for (last, next) in (0..40).zip(1..) {
        doubling += &format!("(define-fun f{next} ((x Int)) Int (f{last} (f{last} x)))");
        squaring += &format!("(define-const x{next} Real (/ x{last} (/ 1 x{last})))");
    }
    for problem in [doubling, squaring] {
        refused(&[&problem, &ALETHE], ErrorKind::TooLarge, "expand beyond");
    }
}
