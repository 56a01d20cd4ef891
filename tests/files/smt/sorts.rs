//! Which terms are formulas, and what becomes of a step that needs to know.

use pebbler::{Format, Verdict};

use crate::support::opening::{Files, incomplete, open};
use crate::support::writing::written;

const PROBLEM: &str = "(set-logic ALL)
    (declare-sort U 0) (define-sort Flag () Bool) (define-sort Count () Int)
    (define-sort Same (Bool) Bool)
    (declare-const p Flag) (declare-const n Count) (declare-const u (Same U))
    (declare-const v (_ BitVec 4)) (declare-const s String) (declare-const z (Seq Int))
    (declare-const set (Array Int Bool)) (declare-const grid (Array Int (Array Int Int)))
    (declare-datatype Box (par (X) ((box (inside X)))))
    (declare-const flags (Box Bool)) (declare-const counts (Box Int))
    (declare-fun abs (U) Bool)
    (declare-fun twice (Int) Int) (declare-fun twice (U) Bool)
    (define-fun itself ((t Bool)) Bool t)";

/// What the checker makes of a step.
#[derive(Debug, PartialEq)]
enum Finding {
    Checked,
    Trusted,
    Wrong,
}

fn finding(files: Files) -> Finding {
    let document = open(files);
    match (document.report().verdict, document.report().trusted) {
        (Verdict::Invalid, _) => Finding::Wrong,
        (_, 0) => Finding::Checked,
        _ => Finding::Trusted,
    }
}

/// A step which says that two different values cannot both be false.
fn two_values(left: &str, right: &str) -> String {
    format!("(step t (cl (= {left} {right}) {left} {right}) :rule equiv_neg2)")
}

#[track_caller]
fn assert_findings(terms: &[&str], expected: &Finding) {
    for term in terms {
        let step = two_values(term, &format!("(ite p {term} {term})"));
        assert_eq!(&finding(&[&PROBLEM, &step]), expected, "{term}");
    }
}

#[test]
fn formulas_have_two_values() {
    let formulas = [
        "p",
        "(select (store set 1 p) n)",
        "(select ((as const (Array U Flag)) p) u)",
        "(inside flags)",
        "(inside (box p))",
        "((_ is box) counts)",
        "(match flags (((box t) t)))",
        "(let ((t p)) t)",
        "(choice ((t Bool)) t)",
        "(bvult v (concat ((_ extract 2 0) v) #b1))",
        "(str.in_re s re.all)",
        "(fp.lt (fp.add RNE (_ NaN 3 5) (fp #b0 #b011 #x1)) ((_ to_fp 3 5) RTZ 0.5))",
        "((_ @bit_of 1) (@bbterm p ((_ @bit_of 3) v)))",
        "(abs u)",
        "(twice u)",
        "(itself p)",
    ];
    assert_findings(&formulas, &Finding::Checked);
}

#[test]
fn other_terms_have_more() {
    let others = [
        "n",
        "u",
        "(select grid 0)",
        "(select (select grid 0) 1)",
        "(inside counts)",
        "(match counts (((box p) p)))",
        "(let ((p n)) p)",
        "(choice ((t Int)) p)",
        "(bvcomp v v)",
        "((_ zero_extend 1) v)",
        "(str.len s)",
        "((_ fp.to_ubv 4) RNA (_ +oo 8 24))",
        "(abs n)",
        "(twice n)",
    ];
    assert_findings(&others, &Finding::Wrong);
}

#[test]
fn a_term_of_unknown_sort_makes_the_step_trusted_however_it_is_dressed() {
    let unknown = [
        "(seq.nth z 0)",
        "(itself (seq.nth z 0))",
        "(and (seq.nth z 0))",
        "(ite p p (seq.nth z 0))",
        "(inside (box (seq.nth z 0)))",
        "(as n Bool)",
        "(itself n)",
        "@skolem",
    ];
    assert_findings(&unknown, &Finding::Trusted);
}

#[test]
fn without_a_problem_the_assumptions_tell() {
    for (assumption, expected) in [
        ("(or x y)", Finding::Checked),
        ("(and (= x y) (= y (< 1 2)))", Finding::Checked),
        ("(= (ite x y true) w)", Finding::Checked),
        ("(not (= x y))", Finding::Trusted),
        ("(and x (P y))", Finding::Trusted),
        ("(and x y (< x 1))", Finding::Trusted),
        ("(forall ((x Bool) (y Bool)) (or x y))", Finding::Trusted),
        ("(and (= x y) (< y 1))", Finding::Wrong),
    ] {
        let proof = format!("(assume h {assumption}) {}", two_values("x", "y"));
        assert_eq!(finding(&[&proof]), expected, "{assumption}");
    }
}

#[test]
fn a_result_may_drop_the_assumption_that_told_a_sort() {
    let proof = format!("(assume h (or x y)) {}", two_values("x", "y"));
    assert!(!written(&[&proof], Format::Alethe).contains("assume"));
}

#[test]
fn a_sort_error_gets_a_warning_and_its_step_is_trusted() {
    let proof = "(step t (cl (not (and p n)) p) :rule and_pos)";
    let report = incomplete(&[&PROBLEM, &proof]);
    assert_eq!(report.trusted, 1);
    assert!(
        report.warnings[0].starts_with("In step t, the sorts in"),
        "{report:?}"
    );
}

#[test]
fn congruence_needs_one_function_on_both_sides() {
    let by_congruence = |problem: &str, left: &str, right: &str| {
        let proof = format!("(step t (cl (not (= n x)) (= {left} {right})) :rule eq_congruent)");
        finding(&[
            &format!("(set-logic ALL) (declare-const n Int) (declare-const x Real) {problem}"),
            &proof,
        ])
    };
    let on_reals = "(declare-fun f (Real) Bool)";
    let on_both = "(declare-fun f (Real) Bool) (declare-fun f (Int) Bool)";
    assert_eq!(by_congruence(on_reals, "(f n)", "(f x)"), Finding::Checked);
    assert_eq!(by_congruence(on_both, "(f n)", "(f x)"), Finding::Wrong);
    let binder = |body: &str| format!("(set.comprehension ((n Int)) {body})");
    assert_eq!(
        by_congruence("", &binder("n"), &binder("x")),
        Finding::Trusted
    );
}

#[test]
fn congruence_over_the_cases_of_a_match_is_trusted() {
    let proof = "(step s (cl (= (b (not (not p))) (b false))) :rule hole)
        (step t (cl (= (match flags ((b (not (not p))))) (match flags ((b false)))))
            :rule cong :premises (s))";
    assert_eq!(incomplete(&[&PROBLEM, &proof]).trusted_rules["cong"], 1);
}
