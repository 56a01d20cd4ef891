//! Proofs of satisfiable problems, by terms that only look the same.
//!
//! A row of the tables has two formulas. The problem asserts the first and denies the second, and
//! each of several proofs takes the two for one.

use pebbler::Verdict;

use crate::support::opening::{incomplete, open, valid, wrong};

const DECLARATIONS: &str = "
    (declare-sort U 0) (declare-const a U) (declare-const b U) (declare-const n Int)
    (declare-const p Bool) (declare-const q Bool) (declare-const z (Seq Int))
    (declare-fun P (U) Bool) (declare-fun R (U U) Bool) (declare-fun N (Bool) Bool)
    (declare-fun to_real (U) U) (declare-fun bv2nat (U) U) (declare-fun ubv_to_int (U) U)
    (declare-fun + (U) U) (declare-fun + (U U) U) (declare-fun + (U U U) U)
    (declare-fun abs (Real) Real)
    (declare-fun f (Int) Bool) (declare-fun f (Real) Bool)
    (declare-fun g (Int RoundingMode) Bool) (declare-fun g (Real RoundingMode) Bool)
    (declare-fun h (Int (Seq Int)) Bool) (declare-fun h (Real (Seq Int)) Bool)
    (declare-const k Int) (declare-const k Real) (declare-fun Q (Real) Bool)
    (define-fun same ((x Real)) Real x) (define-const one Real 1)
    (declare-datatype Either (par (T) ((left (this T)) (right (that T)))))
    (declare-datatype Maybe (par (T) ((none) (some (it T)))))";

const REBOUND_NAMES: &str = "
    (let ((= R)) (= a b))         ; (let ((= R)) (= b a))
    (let ((= =>)) (= p q))        ; (let ((= =>)) (= q p))
    (let ((not N)) (not (not p))) ; p
    (let ((and N)) (and p))       ; p
    true                          ; (forall ((true Bool)) true)
    (P (to_real a))               ; (P a)
    (P (bv2nat a))                ; (P (ubv_to_int a))
    (P (+ a))                     ; (P a)
    (P (+ a b a))                 ; (P (+ (+ a b) a))
    (Q (abs 1))                   ; (Q (abs 1.0))";

const OVERLOADS: &str = "
    (f 1)           ; (f 1.0)
    (f n)           ; (f (to_real n))
    (f 1)           ; (f one)
    (f n)           ; (f (same n))
    (f 2)           ; (f (/ 4 2))
    (g 1 RNE)       ; (g 1.0 RNE)
    (h 1 z)         ; (h 1.0 z)
    (h 1 (seq.rev z)) ; (h 1.0 (seq.rev z))
    (Q (as k Int))  ; (Q (as k Real))";

const SORT_PARAMETERS: &str = "
    (Q (this (right 1)))            ; (Q (this (right 1.0)))
    (Q (this (right 1)))            ; (Q (this ((as right (Either Real)) 1)))
    (Q (it (as none (Maybe Int))))  ; (Q (it (as none (Maybe Real))))
    (Q (seq.nth (seq.unit 1) 5))    ; (Q (seq.nth (seq.unit 1.0) 5))
    (exists ((x Real)) (< 0 x 1))   ; (exists ((x Int)) (< 0 x 1))";

/// These do mean the same, which shows that the proofs are right but for the look.
const SAME_MEANING: &str = "
    (let ((= R)) (= a b))  ; (R a b)
    (Q 1)                  ; (Q 1.0)
    (Q n)                  ; (Q (same (to_real n)))
    (f one)                ; (f (/ 3 3))
    (g 1 RNE)              ; (g 1 roundNearestTiesToEven)
    (Q (this (right 1.0))) ; (Q (this ((as right (Either Real)) 1)))";

/// Proofs that `one` and the negation of `other` clash, as they would if the two were the same.
fn proofs(one: &str, other: &str) -> Vec<String> {
    let assumptions = format!("(assume h1 {one}) (assume h2 (not {other}))");
    let end = "(step end (cl) :rule resolution :premises (h1 h2))";
    let mut proofs = vec![
        format!("{assumptions} {end}"),
        format!("(assume h1 {one}) (assume h2 (not {one})) {end}"),
        format!(
            "{assumptions} (anchor :step s) (assume s.1 {one})
            (step s (cl (not {one}) {other}) :rule subproof)
            (step end (cl) :rule resolution :premises (s h1 h2))"
        ),
    ];
    for rule in ["refl", "cong"] {
        proofs.push(format!(
            "{assumptions} (step e (cl (= {one} {other})) :rule {rule})
            (step s (cl (not {one}) {other}) :rule equiv1 :premises (e))
            (step end (cl) :rule resolution :premises (s h1 h2))"
        ));
    }
    proofs
}

#[track_caller]
fn assert_table(table: &str, is_refuted: bool) {
    for row in table.trim().lines() {
        let (one, other) = row.split_once(';').unwrap();
        let problem = format!("{DECLARATIONS} (assert {one}) (assert (not {other}))");
        for proof in proofs(one, other) {
            let document = open(&[&problem, &proof]);
            assert_eq!(document.report().fully_checked, is_refuted, "{proof}");
        }
    }
}

#[test]
fn a_rebound_name_is_not_the_operator() {
    assert_table(REBOUND_NAMES, false);
}

#[test]
fn two_overloads_are_two_functions() {
    assert_table(OVERLOADS, false);
}

#[test]
fn so_are_two_instances_of_a_sort_parameter() {
    assert_table(SORT_PARAMETERS, false);
}

#[test]
fn the_same_proofs_hold_for_terms_that_mean_the_same() {
    assert_table(SAME_MEANING, true);
}

#[test]
fn a_rebound_equals_sign_is_not_symmetric_without_a_problem_either() {
    let proof = |value: &str| {
        let side = |sides: &str| format!("(let ((= {value})) (= {sides}))");
        let (one, other) = (side("p q"), side("q p"));
        format!("(step t (cl (= {one} {other})) :rule eq_reflexive)")
    };
    wrong(&[&proof("R")], "t", "eq_reflexive");
    assert_eq!(incomplete(&[&proof("=>")]).trusted, 1);
}

#[test]
fn a_term_of_unknown_sort_is_no_bridge_between_two_functions() {
    let problem = format!("{DECLARATIONS} (assert (f 2)) (assert (not (f 2.0)))");
    for bridge in ["((or to_real) 2)", "(let ((r to_real)) (r 2))", "(+ 2)"] {
        let proof = format!(
            "(assume h1 (f 2)) (assume h2 (not (f 2.0)))
            (step i (cl (= 2 {bridge})) :rule refl) (step r (cl (= 2.0 {bridge})) :rule refl)
            (step fi (cl (= (f 2) (f {bridge}))) :rule cong :premises (i))
            (step fr (cl (= (f 2.0) (f {bridge}))) :rule cong :premises (r))
            (step e (cl (= (f 2) (f 2.0))) :rule trans :premises (fi fr))
            (step s (cl (not (f 2)) (f 2.0)) :rule equiv1 :premises (e))
            (step end (cl) :rule resolution :premises (s h1 h2))"
        );
        let report = open(&[&problem, &proof]).report().clone();
        assert!(report.verdict == Verdict::Invalid || report.trusted > 0);
    }
}

#[test]
fn without_a_problem_a_name_may_be_another_function_on_a_real() {
    let proof = "(assume h1 (f 1)) (assume h2 (not (f 1.0))) (step e (cl (= 1 1.0)) :rule refl)
        (step s (cl (not (f 1)) (f 1.0)) :rule eq_congruent_pred :premises (e))
        (step end (cl) :rule resolution :premises (s h1 h2))";
    assert_eq!(valid(&[&proof]).trusted_rules["eq_congruent_pred"], 1);
}
