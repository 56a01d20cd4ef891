//! What a written or compressed proof keeps of its input.

use pebbler::{CompressOptions, Format, Pass};

use crate::support::opening::{open, valid, wrong};
use crate::support::writing::{compress, fast, written};

#[test]
fn a_result_stands_on_its_own_definitions_and_keeps_trusted_arguments() {
    let problem = "(declare-const n Int) (assert (< n 3)) (assert (> n 9))";
    let definition = "(define-fun below ((x Int) (y Int)) Bool (< x y))";
    let proof = format!(
        "{definition} (define-fun far () Bool (> n 9))
        (assume h1 (! (below n 3) :named @near)) (assume h2 far)
        (step idle (cl @near) :rule hole :args (0))
        (step t1 (cl (not @near) (not far)) :rule la_generic :args (1 (/ 2 2) far))
        (step t2 (cl) :rule resolution :premises (t1 h1 h2))"
    );
    let result = compress(&open(&[&problem, &proof]), &fast()).bytes;
    let result = String::from_utf8(result).unwrap();
    assert!(!result.contains("hole"), "{result}");
    assert!(result.contains("(assume h2 (! (> n 9) :named @p2))"));
    assert!(result.contains(":args (1 (/ 2 2) @p2)"), "{result}");
    assert_eq!(valid(&[&problem, &result]).trusted, 1);
    let without_it = result.replace(definition, "");
    wrong(&[&problem, &without_it], "h1", "not an assertion");
}

#[test]
fn a_result_with_pivots_trusts_only_what_its_input_did() {
    let problem = "(assert (or ghost (not (not spook)))) (assert (not ghost)) (assert (not spook))";
    let proof = "(assume a (or ghost (not (not spook))))
        (assume b (not ghost)) (assume c (not spook))
        (step s (cl ghost (not (not spook))) :rule or :premises (a))
        (step r (cl spook) :rule resolution :premises (s b) :args (ghost true))
        (step t (cl) :rule resolution :premises (r c) :args (spook true))";
    let rules = valid(&[&problem, &proof]).trusted_rules;
    assert_eq!((rules["assume"], rules["or"]), (3, 1));
    let result = written(&[&problem, &proof], Format::Alethe);
    assert_eq!(valid(&[&problem, &result]).trusted_rules, rules);
}

/// Compresses a proof that goes from `(f a)` to `(f c)` the long way, though congruence on `a = c`
/// seems to do it in one step. Gives the lengths before and after, and the result's trusted steps.
fn compress_detour(declarations: &str) -> (usize, usize, usize) {
    let hops = ["(f a)", "u", "v", "w", "(f c)"].windows(2);
    let mut formulas: Vec<String> = hops
        .map(|hop| format!("(= {} {})", hop[0], hop[1]))
        .collect();
    formulas.push("(= a c)".into());
    let negated: String = formulas.iter().map(|it| format!("(not {it}) ")).collect();
    formulas.push("(not (= (f a) (f c)))".into());

    let mut problem = String::from(declarations);
    problem += "(declare-const u Real) (declare-const v Real) (declare-const w Real)";
    let mut proof = String::new();
    for (at, formula) in formulas.iter().enumerate() {
        problem += &format!("(assert {formula})");
        proof += &format!("(assume h{at} {formula})");
    }
    proof += &format!(
        "(step t (cl {negated} (= (f a) (f c))) :rule eq_transitive)
        (step end (cl) :rule resolution :premises (t h0 h1 h2 h3 h4 h5))"
    );
    let mut options = CompressOptions::default();
    options.passes = Some(Pass::list("congruence").unwrap());
    let result = compress(&open(&[&problem, &proof]), &options);
    let trusted = valid(&[&problem, &result.bytes]).trusted;
    let report = result.report;
    (report.before.length, report.after.length, trusted)
}

#[test]
fn the_congruence_pass_adds_only_steps_that_are_checked() {
    let numbers = "(declare-const a Int) (declare-const c Real)";
    let one_function = format!("{numbers} (declare-fun f (Real) Real)");
    assert_eq!(compress_detour(&one_function), (13, 5, 0));
    let overloaded = format!("{one_function} (declare-fun f (Int) Real)");
    assert_eq!(compress_detour(&overloaded), (13, 13, 0));
    let undeclared = numbers;
    assert_eq!(compress_detour(undeclared), (13, 13, 4));
}
