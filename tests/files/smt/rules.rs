//! Steps to accept and to reject, for each SMT rule that is checked.
//!
//! A row of the tables has four columns: a rule, the formulas that it gets as premises, a clause
//! that follows, and one that does not.

use pebbler::Verdict;

use crate::support::opening::{incomplete, open, wrong};

/// Rules that state what a connective means.
const TAUTOLOGIES: &str = "
    true         |  | true                            | false
    false        |  | (not false)                     | (not true)
    not_not      |  | (not (not (not p))) p           | (not (not p)) p
    and_pos      |  | (not (and p q)) q               | (not (and p q)) r
    and_neg      |  | (and p (not q)) (not p) q       | (and p q) (not p)
    or_pos       |  | (not (or p q)) p q              | (not (or p q)) p
    or_neg       |  | (or p q) (not q)                | (or p q) q
    xor_pos1     |  | (not (xor p q)) p q             | (not (xor p q)) p (not q)
    xor_pos2     |  | (not (xor p q)) (not p) (not q) | (not (xor p q r)) (not p) (not q)
    xor_neg1     |  | (xor p q) p (not q)             | (xor p q) p q
    xor_neg2     |  | (xor p q) (not p) q             | (xor p q) (not p) (not q)
    implies_pos  |  | (not (=> p q)) (not p) q        | (not (=> p q)) p (not q)
    implies_neg1 |  | (=> p q) p                      | (=> p q) q
    implies_neg2 |  | (=> p q) (not q)                | (=> p q) (not p)
    equiv_pos1   |  | (not (= p q)) p (not q)         | (not (= p q)) p q
    equiv_pos2   |  | (not (= p q)) (not p) q         | (not (= p q)) (not p) (not q)
    equiv_neg1   |  | (= p q) (not p) (not q)         | (= p q) p (not q)
    equiv_neg2   |  | (= p q) p q                     | (= 1 2) 1 2
    ite_pos1     |  | (not (ite c p q)) c q           | (not (ite c p q)) c p
    ite_pos2     |  | (not (ite c p q)) (not c) p     | (not (ite c p q)) (not c) q
    ite_neg1     |  | (ite c p q) c (not q)           | (ite c p q) c q
    ite_neg2     |  | (ite c p q) (not c) (not p)     | (ite c p q) c (not p)
";

/// Rules that take a premise apart by its connective, or put one together.
const CLAUSIFICATION: &str = "
    and          | (and p q)         | q               | (not q)
    and_intro    | p, q              | (and p q)       | (and p q r)
    not_and      | (not (and p q))   | (not p) (not q) | (not p)
    or           | (or p q)          | q p             | q
    not_or       | (not (or p q))    | (not p)         | p
    xor1         | (xor p q)         | p q             | p
    xor2         | (xor p q)         | (not p) (not q) | (not p) q
    not_xor1     | (not (xor p q))   | p (not q)       | p q
    not_xor2     | (not (xor p q))   | (not p) q       | (not p) (not q)
    implies      | (=> p q)          | (not p) q       | q
    not_implies1 | (not (=> p q))    | p               | q
    not_implies2 | (not (=> p q))    | (not q)         | (not p)
    equiv1       | (= p q)           | (not p) q       | p q
    equiv2       | (= p q)           | p (not q)       | (not q)
    not_equiv1   | (not (= p q))     | p q             | p (not q)
    not_equiv2   | (not (= p q))     | (not p) (not q) | (not p) q
    ite1         | (ite c p q)       | c q             | c p
    ite2         | (ite c p q)       | (not c) p       | p
    not_ite1     | (not (ite c p q)) | c (not q)       | c q
    not_ite2     | (not (ite c p q)) | (not c) (not p) | (not c) (not q)
";

/// The axioms and rules of equality.
const EQUALITY: &str = "
    eq_reflexive | | (= a a) | (= a b)
    refl | | (= (f a) (f a)) | (not (= a a))
    eq_symmetric | | (= (= a b) (= b a)) | (= (= a b) (= b c))
    eq_transitive | | (not (= a b)) (not (= c b)) (= c a) | (not (= a b)) (not (= c d)) (= a d)
    eq_transitive | | (not (= a b)) (= a b) | (= a b) (not (= b c)) (= a c)
    symm | (= a b) | (= b a) | (= b c)
    not_symm | (not (= a b)) | (not (= b a)) | (= b a)
    trans | (= a b), (= b c) | (= a c) | (= a d)
    eq_congruent | | (not (= a b)) (= (f a c) (f b c)) | (not (= a b)) (= (f a c) (f b d))
    eq_congruent | | (not (= a b)) (= (f b) (f a)) | (not (= a b)) (= (f a) (g b))
    eq_congruent | | (not (= a b)) (= (f a a) (f b b)) | (not (= a b)) (= (f a) (f b b))
    eq_congruent_pred | | (not (= a b)) (not (P a)) (P b) | (not (= a b)) (P a) (P b)
    eq_congruent_pred | | (not (= a b)) (not (= c a)) (= b c) | (not (= a b)) (not (< c a)) (< b c)
    cong | (= a b) | (= (= a c) (= c b)) | (= (- a c) (- c b))
    cong | (= p q) | (= (not p) (not q)) | (= (forall ((p Bool)) p) (forall ((p Bool)) q))
";

/// Resolution, and the rules that only rearrange a clause.
const RESOLUTION: &str = "
    resolution        | p, q | q   |
    th_resolution     | p    | p   | q
    strict_resolution | p    | p   | q
    contraction       | p    | p   | (not p)
    reordering        | p    | p   |
    weakening         | p    | p q | q
";

struct Row {
    rule: &'static str,
    premises: Vec<&'static str>,
    right_clause: &'static str,
    wrong_clause: &'static str,
}

fn rows() -> Vec<Row> {
    let mut rows = Vec::new();
    for table in [TAUTOLOGIES, CLAUSIFICATION, EQUALITY, RESOLUTION] {
        for line in table.trim().lines() {
            let cells: Vec<&str> = line.split('|').map(str::trim).collect();
            let [rule, premises, right_clause, wrong_clause] = cells[..] else {
                panic!("a row needs four columns: {line}");
            };
            rows.push(Row {
                rule,
                premises: premises.split_terminator(", ").collect(),
                right_clause,
                wrong_clause,
            });
        }
    }
    rows
}

/// A proof that assumes the premises, and takes the one step `t` from them.
fn one_step(rule: &str, premises: &[&str], clause: &str) -> String {
    let mut assumptions = String::new();
    let mut names = String::new();
    for (at, premise) in premises.iter().enumerate() {
        assumptions += &format!("(assume h{at} {premise})\n");
        names += &format!(" h{at}");
    }
    format!("{assumptions}(step t (cl {clause}) :rule {rule} :premises ({names}))")
}

#[test]
fn right_steps_are_accepted_without_trust() {
    for row in rows() {
        let proof = one_step(row.rule, &row.premises, row.right_clause);
        // Two of the rules need to know that `p` and `q` are formulas.
        let document = open(&[&format!("(assume formulas (or p q))\n{proof}")]);
        assert_eq!(document.report().verdict, Verdict::Incomplete, "{proof}");
        assert_eq!(document.report().trusted, 0, "{proof}");
    }
}

#[test]
fn wrong_steps_are_rejected() {
    for row in rows() {
        let proof = one_step(row.rule, &row.premises, row.wrong_clause);
        let document = open(&[&proof]);
        assert_eq!(document.report().verdict, Verdict::Invalid, "{proof}");
    }
}

#[test]
fn a_rule_does_not_take_one_literal_of_a_premise_for_all_of_it() {
    let proof = "(step s (cl (and p q) r) :rule hole) (step t (cl p) :rule and :premises (s))";
    wrong(&[&proof], "t", "rule and");
}

#[test]
fn a_premise_of_several_literals_is_their_disjunction() {
    let proof = |conclusion: &str| {
        format!(
            "(assume a (or x y z)) (assume b w) (step s (cl x y z) :rule or :premises (a))
            (step t (cl {conclusion}) :rule and_intro :premises (b s))"
        )
    };
    assert_eq!(incomplete(&[&proof("(and w (or x y z))")]).trusted, 0);
    for stronger in ["(and w (or x y))", "(and w x)", "(and w x y z)"] {
        wrong(&[&proof(stronger)], "t", "rule and_intro");
    }
}

#[test]
fn congruence_reaches_into_the_body_of_a_definition() {
    let problem = "(declare-const a Int) (declare-const b Int) (declare-const c Int)
        (define-fun g ((x Int)) Bool (not (exists ((y Int)) (= (* 2 y) (+ x b)))))
        (assert (= a c))";
    let proof = one_step("cong", &["(= a c)"], "(= (g a) (g c))");
    assert_eq!(incomplete(&[&problem, &proof]).trusted, 0);
    let other = proof.replace("(g c)", "(g b)");
    wrong(&[&problem, &other], "t", "rule cong");
}

#[test]
fn wide_connectives_are_checked_like_narrow_ones() {
    let atoms: String = (0..100).map(|at| format!(" p{at}")).collect();
    let and = |literal| one_step("and", &[&format!("(and{atoms})")], literal);
    incomplete(&[&and("p70")]);
    wrong(&[&and("(not p70)")], "t", "rule and");

    let or_neg = |literal| one_step("or_neg", &[], &format!("(or{atoms}) {literal}"));
    incomplete(&[&or_neg("(not p70)")]);
    wrong(&[&or_neg("p70")], "t", "rule or_neg");
}

#[test]
fn reflexivity_sees_through_bound_names() {
    let renaming = "(= (forall ((x U)) (P x)) (forall ((y U)) (P y)))";
    assert_eq!(incomplete(&[&one_step("refl", &[], renaming)]).trusted, 0);
}

#[test]
fn reflexivity_that_may_rest_on_a_definition_is_trusted_until_the_problem_is_given() {
    let proof = one_step("refl", &[], "(= g p)");
    assert_eq!(incomplete(&[&proof]).trusted, 1);
    let defined = "(set-logic ALL) (declare-const p Bool) (define-const g Bool p)";
    assert_eq!(incomplete(&[&defined, &proof]).trusted, 0);
    let declared = "(set-logic ALL) (declare-const p Bool) (declare-const g Bool)";
    wrong(&[&declared, &proof], "t", "rule refl");
}
