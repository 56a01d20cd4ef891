//! Alethe, as veriT and cvc5 write it.

use pebbler::Format;

use crate::support::opening::{incomplete, open, unreadable, valid, wrong};
use crate::support::samples::ALETHE;
use crate::support::writing::{compress, fast, written};

/// Asserts that the proof is valid, and still is when written or compressed. Returns the number of
/// its trusted steps.
#[track_caller]
fn trusted_steps(proof: &str) -> usize {
    let before = valid(&[&proof]);
    let rewritten = valid(&[&written(&[&proof], Format::Alethe)]);
    assert_eq!(rewritten.trusted_rules, before.trusted_rules);
    let compressed = valid(&[&compress(&open(&[&proof]), &fast()).bytes]);
    assert!(compressed.trusted <= before.trusted);
    before.trusted
}

const SUBPROOF: &str = "(assume h1 (and p q))
    (assume h2 (not q))
    (anchor :step t3)
    (assume t3.h1 (and p q))
    (step t3.t2 (cl q) :rule and :premises (t3.h1))
    (step t3 (cl (not (and p q)) q) :rule subproof :discharge (t3.h1))
    (step t4 (cl) :rule resolution :premises (t3 h1 h2))";

#[test]
fn a_name_can_be_given_in_any_step_and_sharing_is_kept() {
    let proof = "(assume h1 (and (P (f a)) (not (P (f a)))))
        (step unused (cl (not (! (P (f a)) :named @x)) @x) :rule hole)
        (step t1 (cl @x) :rule and :premises (h1))
        (step t2 (cl (not @x)) :rule and :premises (h1))
        (step t3 (cl) :rule resolution :premises (t1 t2))";
    assert_eq!(trusted_steps(proof), 0);
    let again = written(&[&proof], Format::Alethe);
    assert_eq!(again.matches("(P (f a))").count(), 1);
}

#[test]
fn resolution_is_as_loose_as_solvers_write_it() {
    let inputs = "(assume h1 (or p q))
        (assume h2 (not p))
        (assume h3 (not q))
        (assume h4 (or p (not q)))
        (assume h5 (not (not (not p))))
        (step pq (cl p q) :rule or :premises (h1))
        (step qp (cl p (not q)) :rule or :premises (h4))";
    for steps in [
        // The premises are out of order.
        "(step t (cl) :rule resolution :premises (h2 h3 pq))",
        // A double negation cancels.
        "(step t (cl) :rule resolution :premises (pq h5 h3))",
        // A literal is repeated.
        "(step s (cl p p) :rule resolution :premises (pq qp))
         (step t (cl) :rule resolution :premises (s h2))",
        // A literal comes back after it was resolved away.
        "(step t (cl) :rule resolution :premises (pq h2 qp h2))",
        // A step resolves nothing, and repeats a premise.
        "(step s (cl p q) :rule resolution :premises (pq h5 qp))
         (step r (cl p q) :rule resolution :premises (pq pq))
         (step t (cl) :rule resolution :premises (r h2 h3))",
    ] {
        assert_eq!(trusted_steps(&format!("{inputs}\n{steps}")), 0);
    }
}

#[test]
fn an_assumed_disjunction_is_a_unit() {
    let proof = "(assume h1 (or p q)) (assume h2 (not p))
        (step t (cl q) :rule resolution :premises (h1 h2))";
    wrong(&[&proof], "t", "does not follow");
}

#[test]
fn false_may_be_dropped_silently() {
    let proof = "(assume a0 false) (step t1 (cl) :rule resolution :premises (a0))";
    assert_eq!(trusted_steps(proof), 0);
    wrong(&[&proof.replace("false", "true")], "t1", "does not follow");
}

#[test]
fn the_empty_clause_in_a_subproof_refutes_nothing() {
    let proof = "(anchor :step t1) (assume t1.a p) (assume t1.b (not p))
        (step t1.t (cl) :rule resolution :premises (t1.a t1.b))
        (step t1 (cl (not p) (not (not p)) false) :rule subproof :discharge (t1.a t1.b))";
    incomplete(&[&proof]);
    let concludes_it = proof.replace("(cl (not p) (not (not p)) false)", "(cl)");
    wrong(&[&concludes_it], "t1", "subproof");
    let cites_it = format!("{proof} (step t2 (cl) :rule resolution :premises (t1.t))");
    wrong(&[&cites_it], "t2", "not defined");
}

#[test]
fn a_subproof_discharges_its_own_assumptions_by_either_name() {
    for discharge in [":discharge (t3.h1)", ":discharge (h1)", ""] {
        let proof = SUBPROOF.replace(":discharge (t3.h1)", discharge);
        assert_eq!(trusted_steps(&proof), 0);
    }
    for (old, new, step, reason) in [
        (":discharge (t3.h1)", ":discharge (h2)", "t3", "subproof"),
        ("(anchor :step t3)", "", "t3", "discharges"),
        ("(cl (not (and p q)) q)", "(cl q)", "t3", "subproof"),
        ("t3.t2 (cl q)", "t3.t2 (cl r)", "t3.t2", "rule and"),
    ] {
        wrong(&[&SUBPROOF.replace(old, new)], step, reason);
    }
}

#[test]
fn cvc5s_layout_is_read() {
    let proof = r#"unsat
        (
        (assume a0 (= x "a ) "" ; b"))
        (assume a1 (not (= (f -1/2 |y )|) (f -1/2 x))))
        (step t0 (cl (= |y )| "a ) "" ; b")) :rule hole :args ("untranslated rewrite" 1/3))
        (anchor :step t6)
        (assume t6.a0 (= x "a ) "" ; b"))
        (step t6.t0 (cl (= "a ) "" ; b" |x|)) :rule symm :premises (t6.a0))
        (step t6.t1 (cl (= |y )| x)) :rule trans :premises (t0 t6.t0))
        (step t6.t2 (cl (= (f -1/2 |y )|) (f -1/2 x))) :rule cong :premises (t6.t1))
        (step t6 (cl (not (= x "a ) "" ; b")) (= (f -1/2 |y )|) (f -1/2 x)))
            :rule subproof :discharge (t6.a0))
        (step t7 (cl) :rule resolution :premises (t6 a0 a1))
        )"#;
    assert_eq!(trusted_steps(proof), 1);
    unreadable(&[&proof.trim_end_matches(')')], "cut short");
}

#[test]
fn contraction_and_reordering_add_no_node() {
    let proof = "(assume a (or p q p)) (assume b (not p)) (assume c (not q))
        (step t1 (cl p q p) :rule or :premises (a))
        (step t2 (cl p q) :rule contraction :premises (t1))
        (step t3 (cl q p) :rule reordering :premises (t2))
        (step t4 (cl) :rule resolution :premises (t3 b c))";
    assert_eq!(valid(&[&proof]).measures.length, 6);
    let drops_a_literal = proof.replace("(cl q p)", "(cl q)");
    wrong(&[&drops_a_literal], "t3", "does not follow");
}

#[test]
fn trusted_steps_are_counted_by_rule_if_the_conclusion_needs_them() {
    let proof = "(step t1 (cl p q) :rule la_generic) (step t2 (cl (not p)) :rule la_generic)
        (step unused (cl r) :rule hole)
        (anchor :step t3 :args ((:= (x Int) y)))
        (step t3.t1 (cl (= x y)) :rule refl)
        (step t3 (cl (not q)) :rule bind)
        (step t4 (cl) :rule resolution :premises (t1 t2 t3))";
    assert_eq!(trusted_steps(proof), 3);
    assert_eq!(
        Vec::from_iter(valid(&[&proof]).trusted_rules),
        [("bind".into(), 1), ("la_generic".into(), 2)]
    );
    assert!(written(&[&proof], Format::Alethe).contains(":args ((:= (x Int) y))"));
}

#[test]
fn attributes_that_mean_nothing_here_are_skipped() {
    let proof = r#"(assume a q :source "a ) b" :weight 3)
        (assume b (not q) :flag)
        (anchor :step s :depth (1 (2)))
        (step s.1 (cl q) :rule reordering :flag :premises (a))
        (step s (cl q) :rule subproof)
        (step t (cl) :rule resolution :cost 1/2 :premises (s b) :seen)"#;
    assert_eq!(trusted_steps(proof), 0);
    let misspelt = proof.replace(":premises (s b)", ":premisses (s b)");
    wrong(&[&misspelt], "t", "does not follow");
}

#[test]
fn wrong_names_make_a_proof_invalid() {
    for (old, new, step, reason) in [
        ("(h1 h2)", "(h1 h2 t3)", "t3", "premise t3 is not defined"),
        ("assume h2", "assume h1", "h1", "defined twice"),
    ] {
        wrong(&[&ALETHE.replace(old, new)], step, reason);
    }
}

#[test]
fn syntax_errors_are_located() {
    for (rest, column, message) in [
        ("(stop t)", 2, "expected `assume`"),
        ("(step t (cl) :premises (h))", 14, "expected `:rule`"),
        ("(declare-const q Bool)", 2, "found `declare-const`"),
        ("(step t (cl) :rule hole red)", 25, "expected `:premises`"),
        ("(assume g p :premises (h))", 13, "cannot stand here"),
        ("(assume g))", 10, "expected a term"),
        (")", 1, "closes nothing"),
        ("(anchor :step t)", 1, "inside this subproof"),
    ] {
        let proof = format!("(assume h p)\n{rest}");
        let place = unreadable(&[&proof], message).place.unwrap();
        assert_eq!(place.line, Some(2), "{rest}");
        assert_eq!(place.column, Some(column), "{rest}");
    }
}
