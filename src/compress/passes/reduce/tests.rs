//! Each local rule, and the examples of Rollini, Bruttomesso and Sharygina.

use crate::compress::local_rules::LocalRule::{self, A1, A1Inverse, A2, B1, B2, B2Prime, B3};
use crate::compress::local_rules::find_rewrites;
use crate::compress::testing::{assert_gives, assert_shortens, derivation, trace};

/// Every rule that applies to the last step, with the derivation that it gives.
fn rewrites(lines: &str) -> Vec<(LocalRule, String)> {
    let document = trace(lines);
    let proof = document.proof().expanded();
    let &[first, second] = proof.links(proof.root()) else {
        panic!("the last step of an expanded proof is binary");
    };
    let left = (first.node, !second.pivot);
    let right = (second.node, second.pivot);
    let mut found = Vec::new();
    find_rewrites(&proof, left, right, &mut found);

    let mut outcomes = Vec::new();
    for rewrite in found {
        let result = proof.rebuild(|builder, node, new_of| {
            if node == proof.root() {
                rewrite.apply(builder)
            } else {
                builder.copy(&proof, node, new_of)
            }
        });
        for lit in result.conclusion() {
            assert!(proof.conclusion().contains(lit), "{rewrite:?}");
        }
        outcomes.push((rewrite.rule, derivation(&document, &result, result.root())));
    }
    outcomes.sort();
    outcomes
}

/// Asserts that just these rules apply to the last step.
#[track_caller]
fn assert_rewrites(lines: &str, expected: &[(LocalRule, &str)]) {
    let expected: Vec<(LocalRule, String)> = expected
        .iter()
        .map(|&(rule, result)| (rule, result.into()))
        .collect();
    assert_eq!(rewrites(lines), expected);
}

/// Asserts that this rule is among those that apply to the last step.
#[track_caller]
fn assert_can_rewrite(lines: &str, rule: LocalRule, result: &str) {
    let found = rewrites(lines);
    assert!(found.contains(&(rule, result.into())), "{found:?}");
}

#[test]
fn each_local_rule_rewrites_its_context() {
    assert_rewrites("cst dSt cdt:1,2 eT cde:3,4", &[(A1, "((cst eT) (dSt eT))")]);
    assert_rewrites("cst dS cdt:1,2 eT cde:3,4", &[(A2, "((cst eT) dS)")]);
    assert_rewrites("cst dSt cdt:1,2 esT cdes:3,4", &[(B1, "(cst esT)")]);
    assert_rewrites(
        "cst dS cdt:1,2 esT cdes:3,4",
        &[(B2Prime, "(cst esT)"), (B2, "((cst esT) dS)")],
    );
    assert_rewrites("cst dS cdt:1,2 eST cdeS:3,4", &[(B3, "dS")]);

    let after_a1 = "cst dSt eT ces:1,3 deS:2,3 cde:4,5";
    assert_can_rewrite(after_a1, A1Inverse, "((cst dSt) eT)");
}

#[test]
fn examples_1_and_2_give_figure_1b() {
    // The pivot p comes twice on one path.
    let figure_1a = "pq oP oq:1,2 pQ op:3,4 o:5,2";
    for pass in ["rp", "rpi", "lunivrpi", "rr(1)", "combined(1)"] {
        assert_gives(figure_1a, pass, "((pQ pq) oP)");
    }
}

#[test]
fn the_running_example_needs_a_swap_to_get_past_proof_3() {
    let proof_1 = "pq oP oq:1,2 pQ op:3,4 qr PQ Pr:6,7 or:5,8 Os rs:9,10";
    assert_gives(proof_1, "rr(1)", "(((pQ pq) PQ) qr)");

    let proof_3 = "pq pQ p:1,2 qr PQ Pr:4,5 r:3,6";
    assert_shortens(proof_3, "rpi", 7, 7);
    assert_can_rewrite(proof_3, A2, "(((pQ pq) PQ) qr)");

    // The paper calls this step B2′. Its context is that of B1, which gives the same.
    let proof_4 = "pq pQ p:1,2 PQ Q:3,4";
    assert_can_rewrite(proof_4, B1, "(PQ pQ)");

    for pass in ["rr", "combined"] {
        assert_gives(proof_1, pass, "((PQ pQ) qr)");
    }
}

#[test]
fn only_combined_reaches_a_distant_pivot_in_one_loop() {
    // Both premises of the steps between those on p hold the next pivot, so none can be swapped.
    let distant = "abp abP ab:1,2 Abc bc:3,4 Bp cp:5,6 P c:7,8";
    assert_shortens(distant, "rr(1)", 9, 9);
    assert_shortens(distant, "combined(1)", 9, 7);
}
