//! Which terms are the same, by scopes, definitions and the values of constants.
//!
//! A row of the tables has three columns: what the problem asserts, another spelling that a proof
//! may assume, and a formula that looks much the same but that it may not.

use pebbler::Verdict;

use crate::support::opening::{incomplete, open};

const DECLARATIONS: &str = "
    (declare-sort U 0) (define-sort T () U) (define-sort Set (X) (Array X Bool))
    (declare-const p Bool) (declare-const q Bool) (declare-const r Bool)
    (declare-const a U) (declare-const b U) (declare-const c U)
    (declare-fun P (U) Bool) (declare-fun R (U U) Bool)
    (declare-const n Int) (declare-const m Int) (declare-const x Real)
    (declare-const v (_ BitVec 8)) (declare-const w (_ BitVec 8))
    (declare-const s String) (declare-const mode RoundingMode)
    (declare-const |-7| Int) (declare-const |_u| Bool) (declare-const |two words| Bool)
    (declare-datatypes ((Colour 0) (List 1))
        (((red) (green)) (par (X) ((nil) (cons (head X) (tail (List X)))))))
    (declare-const hue Colour) (declare-const xs (List Bool))
    (define-fun near ((y U)) Bool (exists ((z U)) (R y z)))
    (define-fun of_a () Bool (P a))
    (define-fun either ((t Bool)) Bool (forall ((y U)) (or t (P y))))
    (assert (or (! p :named first) true))";

const SCOPES: &str = "
    (let ((p q) (q p)) (=> p q))        ; (=> q p)                ; (=> q q)
    (let ((p q)) (let ((p r)) p))       ; r                       ; q
    (and (let ((p q)) p) p)             ; (and q p)               ; (and q q)
    (let ((p q)) first)                 ; p                       ; q
    (let ((first q)) (and p first))     ; (and p q)               ; (and q q)
    (let ((a b)) of_a)                  ; (P a)                   ; (P b)
    (let ((|_u| q)) _u)                 ; q                       ; _u
    (let ((true p)) true)               ; p                       ; (not true)
    (let ((p q)) (! (not p) :named k))  ; k                       ; (not p)
    (forall ((a U)) (R a b))            ; (forall ((y T)) (R y b)); (forall ((b U)) (R b b))
    (forall ((y U) (z U)) (R y z))      ; (forall ((z U) (y U)) (R z y)) ; (forall ((y U) (z U)) (R z y))
    (forall ((z U)) (near z))           ; (forall ((z U)) (exists ((y U)) (R z y))) ; (forall ((z U)) (exists ((z U)) (R z z)))
    (either (near a))                   ; (forall ((z U)) (or (near a) (P z))) ; (forall ((a U)) (or (near a) (P a)))
    (exists ((y (Set T))) (= y y))      ; (exists ((y (Array U Bool))) (= y y)) ; (exists ((y (Set Int))) (= y y))
    (exists ((y Int)) (< 0 y 1))        ; (exists ((z Int)) (< 0 z 1)) ; (exists ((y Real)) (< 0 y 1))
    (let ((t p)) (member (all ((p Bool)) t))) ; (member (all ((q Bool)) p)) ; (member (all ((p Bool)) p))";

const DATATYPES: &str = "
    (let ((t p)) (match xs ((nil q) ((cons p ys) t)))) ; (match xs ((nil q) ((cons h zs) p))) ; (match xs ((nil q) ((cons p ys) p)))
    (match hue ((red p) (other q)))     ; (match hue ((red p) (rest q))) ; (match hue ((green p) (other q)))
    (match hue ((other (= other hue)))) ; (match hue ((y (= y hue)))) ; (match hue ((red (= red hue))))
    (match unknown ((up p) (down q)))   ; (match unknown ((up p) (down (and q)))) ; (match unknown ((down p) (up q)))
    (is-cons xs)                        ; ((_ is cons) xs)        ; ((_ is nil) xs)
    (= xs (cons p xs))                  ; (= xs ((as cons (List Bool)) p xs)) ; (= xs (cons q xs))
    (P (as a T))                        ; (P a)                   ; (P (as a Int))";

const OPERATORS: &str = "
    (= a b c)          ; (and (= b a) (= b c))     ; (and (= a b) (= a b))
    (< n m 3)          ; (and (< n m) (< m 3))     ; (and (< m n) (< m 3))
    (=> p q r)         ; (=> p (=> q r))           ; (=> (=> p q) r)
    (xor p q r)        ; (xor (xor p q) r)         ; (xor p q)
    (> (- n m 1) 0)    ; (> (- (- n m) 1) 0)       ; (> (- n (- m 1)) 0)
    (> (- n) 0)        ; (> (- (! n :x y)) 0)      ; (> n 0)
    (= v (bvmul v w v)) ; (= v (bvmul v (bvmul w v))) ; (= v (bvmul v (bvmul v w)))
    (= v (bvmul v w v)) ; (= v (bvmul (bvmul v w) v)) ; (= v (bvmul v w))
    (= v (bvsub v w v)) ; (= v (bvsub (bvsub v w) v)) ; (= v (bvsub v (bvsub w v)))
    (= n (bv2nat v))   ; (= n (ubv_to_int v))      ; (= n (sbv_to_int v))
    (= v ((_ int2bv 8) n)) ; (= v ((_ int_to_bv 8) n)) ; (= v ((_ int_to_bv 8) m))
    (= mode RTZ)       ; (= mode roundTowardZero)  ; (= mode roundTowardPositive)
    (or (and p))       ; p                         ; (not p)
    (distinct a b c)   ; (! (distinct a b c) :x y) ; (and (distinct a b) (distinct b c))";

const CONSTANTS: &str = r##"
    (= n x)                    ; (= (to_real n) x)      ; (= n (to_int x))
    (< x (- 0.250))            ; (< x -1/4)             ; (< x 1/4)
    (< x (/ 1 0))              ; (< x (/ 1.0 0.0))      ; (< x (/ 2 0))
    (= n |-7|)                 ; (= n -7)               ; (= n (- 7))
    (= n (- 8))                ; (= n -8)               ; (= n |-8|)
    |two words|                ; (and |two words|)      ; |two  words|
    (< x 0.0000000000000000000000000000000000000000125) ; (< x 1/80000000000000000000000000000000000000000) ; (< x 1/80000000000000000000000000000000000000001)
    (= v #x2A)                 ; (= v #b00101010)       ; (= v #b101010)
    (= v (_ bv298 8))          ; (= v #x2a)             ; (= v (_ bv43 8))
    (= s "\u{41}""\u0042")     ; (= s "A\u{22}B")       ; (= s "AB")
    (= s "\u{5c}u{41}")        ; (= s "\u005cu{41}")    ; (= s "A")
    (= s (_ char #x41))        ; (= s "A")              ; (= s "a")
    (set.is_empty (set.singleton 1.0)) ; (set.is_empty (set.singleton 1/1)) ; (set.is_empty (set.singleton 1))"##;

fn may_assume(assertion: &str, assumption: &str) -> bool {
    let problem = format!("{DECLARATIONS} (assert {assertion})");
    let document = open(&[&problem, &format!("(assume h {assumption})")]);
    document.report().verdict != Verdict::Invalid
}

#[track_caller]
fn assert_table(table: &str) {
    for row in table.trim().lines() {
        let cells: Vec<&str> = row.split(';').map(str::trim).collect();
        let [assertion, same, other] = cells[..] else {
            panic!("a row needs three columns: {row}");
        };
        assert!(may_assume(assertion, assertion), "{assertion}");
        assert!(may_assume(assertion, same), "{assertion} is {same}");
        assert!(!may_assume(assertion, other), "{assertion} is not {other}");
    }
}

#[test]
fn a_name_means_what_its_scope_says() {
    assert_table(SCOPES);
}

#[test]
fn a_pattern_binds_its_variables_but_not_its_constructors() {
    assert_table(DATATYPES);
}

#[test]
fn operators_group_as_the_standard_says() {
    assert_table(OPERATORS);
}

#[test]
fn constants_are_compared_by_value() {
    assert_table(CONSTANTS);
}

#[test]
fn a_step_may_use_either_name_of_an_operator_and_either_nesting() {
    let problem = format!("{DECLARATIONS} (assert (= n (bv2nat (bvor v w v))))");
    let proof = "(assume h (= n (ubv_to_int (bvor v (bvor w v)))))
        (step t (cl (= (bv2nat (bvor v w v)) n)) :rule symm :premises (h))";
    assert_eq!(incomplete(&[&problem, &proof]).trusted, 0);
}

#[test]
fn a_recursive_definition_is_an_assertion() {
    let problem = "(set-logic ALL) (define-funs-rec ((even ((n Int)) Bool) (odd ((n Int)) Bool))
        ((or (= n 0) (odd (- n 1))) (not (even n))))";
    let verdict = |body: &str| {
        let proof = format!("(assume h (forall ((k Int)) (= (odd k) {body})))");
        open(&[&problem, &proof]).report().verdict
    };
    assert_eq!(verdict("(not (even k))"), Verdict::Incomplete);
    assert_eq!(verdict("(even k)"), Verdict::Invalid);
}

#[test]
fn a_binder_in_a_proof_hides_the_name_of_a_shared_term() {
    let problem = format!("{DECLARATIONS} (assert p) (assert (and (=> q p) p))");
    let proof = "(assume a (! p :named t)) (assume b (and (let ((t q) (u t)) (=> t u)) |t|))";
    incomplete(&[&problem, &proof]);
}
