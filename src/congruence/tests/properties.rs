//! Random equations, on which the closure is compared with the definition of congruence.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use crate::congruence::tests::problem::{Problem, STRUCTURES};
use crate::congruence::tests::refutation::assert_proves;
use crate::congruence::{Goal, produce};
use crate::smt::terms::Term;

/// The text of a random problem.
#[derive(Clone, Debug)]
struct Input {
    equations: String,
    /// Further terms to ask about.
    terms: Vec<String>,
}

impl Input {
    fn parse(&self) -> Problem {
        let mut problem = Problem::parse(&self.equations);
        for term in &self.terms {
            problem.add_term(term);
        }
        problem
    }
}

fn any_of(symbols: &'static [&'static str]) -> impl Strategy<Value = String> {
    select(symbols).prop_map(String::from)
}

/// Few symbols and shallow terms, so that congruence often applies.
fn any_term() -> impl Strategy<Value = String> {
    any_of(&["a", "b", "c", "d", "e"]).prop_recursive(2, 6, 3, |argument| {
        (any_of(&["f", "f", "g"]), vec(argument, 1..=3))
            .prop_map(|(function, arguments)| format!("({function} {})", arguments.join(" ")))
    })
}

fn any_input() -> impl Strategy<Value = Input> {
    let side = || prop_oneof![any_term(), any_of(&["a", "b", "c", "d"])];
    let equation = (side(), side()).prop_map(|(left, right)| format!("{left} = {right}"));
    (vec(equation, 0..9), vec(any_term(), 0..4)).prop_map(|(equations, terms)| Input {
        equations: equations.join(","),
        terms,
    })
}

/// Every ordered pair of the closure's terms.
fn all_pairs(problem: &Problem) -> Vec<(Term, Term)> {
    let mut pairs = Vec::new();
    for left in problem.closure.terms() {
        for right in problem.closure.terms() {
            pairs.push((left, right));
        }
    }
    pairs
}

/// Per term, a number for its class under the equations with these numbers. Classes are merged by
/// the definition alone, until no equation and no congruent pair joins two of them.
fn naive_classes(problem: &Problem, equations: &[usize]) -> Vec<usize> {
    let pairs = all_pairs(problem);
    let mut class: Vec<usize> = (0..problem.terms.count()).collect();
    loop {
        let given = equations.iter().map(|&number| &problem.equations[number]);
        let congruent = pairs
            .iter()
            .filter(|&&(left, right)| are_congruent(problem, &class, left, right));
        let mut equal = given.chain(congruent);
        let Some(&(left, right)) = equal.find(|&&(left, right)| class[left] != class[right]) else {
            return class;
        };
        let kept = class[left];
        let dropped = class[right];
        for number in &mut class {
            if *number == dropped {
                *number = kept;
            }
        }
    }
}

/// Whether two terms are lists whose parts are pairwise in one class.
fn are_congruent(problem: &Problem, class: &[usize], left: Term, right: Term) -> bool {
    let classes_of_parts = |term| problem.terms.parts(term).iter().map(|&part| class[part]);
    let is_list = !problem.terms.parts(left).is_empty();
    is_list && classes_of_parts(left).eq(classes_of_parts(right))
}

/// A goal for every pair of equal terms, and for a few pairs an implication between atoms, which
/// are added to the problem.
fn add_goals(problem: &mut Problem) -> Vec<Goal> {
    let mut pairs = all_pairs(problem);
    pairs.retain(|&(low, high)| low <= high && problem.closure.are_equal(low, high));
    let mut goals = Vec::new();
    for &(low, high) in &pairs {
        goals.push(Goal::Equal(high, low));
    }
    let predicate = problem.term("p");
    for &(low, high) in pairs.iter().filter(|(low, high)| low != high).take(4) {
        let cause = problem.terms.list(&[predicate, low, low]);
        let effect = problem.terms.list(&[predicate, high, low]);
        problem.closure.add_term(&problem.terms, cause);
        problem.closure.add_term(&problem.terms, effect);
        goals.push(Goal::Implies(cause, effect));
    }
    goals
}

fn is_input_equation(problem: &Problem, left: Term, right: Term) -> bool {
    problem.equations.contains(&(left, right)) || problem.equations.contains(&(right, left))
}

proptest! {
    #![proptest_config(crate::testing::seeded(96))]

    #[test]
    fn the_closure_is_the_naive_fixpoint(input in any_input()) {
        let problem = input.parse();
        let all_equations: Vec<usize> = (0..problem.equations.len()).collect();
        let class = naive_classes(&problem, &all_equations);
        for (left, right) in all_pairs(&problem) {
            prop_assert_eq!(problem.closure.are_equal(left, right), class[left] == class[right]);
        }
    }

    #[test]
    fn an_explanation_is_a_subset_that_implies_its_goal(input in any_input()) {
        let problem = input.parse();
        for structure in STRUCTURES {
            let mut graph = problem.graph(structure);
            for (from, to) in all_pairs(&problem) {
                let explanation = graph.explain(from, to);
                prop_assert_eq!(explanation.is_some(), problem.closure.are_equal(from, to));
                let Some(explanation) = explanation else {
                    continue;
                };
                prop_assert!(explanation.equations.is_sorted_by(|earlier, later| earlier < later));
                let class = naive_classes(&problem, &explanation.equations);
                prop_assert_eq!(class[from], class[to]);
            }
        }
    }

    #[test]
    fn a_produced_proof_checks(input in any_input(), axiom_weight in 0..3u32) {
        let mut problem = input.parse();
        let goals = add_goals(&mut problem);
        for structure in STRUCTURES {
            let mut graph = problem.graph(structure).weighing_axioms(axiom_weight);
            for &goal in &goals {
                let (from, to) = goal.terms();
                let explanation = graph.explain(from, to).unwrap();
                match produce(&graph, goal, &explanation) {
                    Some(axioms) => assert_proves(&problem, &explanation, &axioms),
                    None => prop_assert!(
                        is_input_equation(&problem, from, to),
                        "no proof of {} = {}",
                        problem.text(from),
                        problem.text(to)
                    ),
                }
            }
        }
    }
}
