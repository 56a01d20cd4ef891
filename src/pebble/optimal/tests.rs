//! The searches and the bound, against brute force.

use proptest::prelude::*;

use crate::pebble::game::{Dag, Ordered};
use crate::pebble::optimal::encoding::Encoding;
use crate::pebble::optimal::{bound, exact};
use crate::pebble::testing::{GREEDY_ORDERS, brute_force, order, perfect_tree, replay, try_order};
use crate::solve::Answer;
use crate::support::error::ErrorKind;
use crate::support::work::{SECOND, Work};
use crate::testing::{dags, seeded};

fn solve_encoding(dag: &Dag, pebbles: usize) -> Answer {
    let encoding = Encoding::new(dag, pebbles).unwrap();
    let mut work = Work::new((), 0);
    encoding.solve(work.after(SECOND), &mut work)
}

#[test]
fn an_encoding_that_is_too_large_is_refused_with_its_size() {
    let error = try_order(&perfect_tree(7), "sat", None).unwrap_err();
    assert_eq!(error.kind, ErrorKind::TooLarge, "{error}");
    assert!(error.message.contains("clauses"), "{error}");
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn exact_search_finds_the_optimum_and_no_heuristic_beats_it(dag in dags(1..13)) {
        let optimum = brute_force(&dag);
        let exact = order(&dag, "exact");
        prop_assert_eq!(replay(&dag, &exact.nodes), optimum);
        prop_assert!(exact.is_optimal());
        for name in GREEDY_ORDERS {
            prop_assert!(order(&dag, name).space >= optimum, "{}", name);
        }
    }

    #[test]
    fn neither_the_bound_nor_exact_search_needs_a_good_start(dag in dags(1..13)) {
        let optimum = brute_force(&dag);
        let mut work = Work::new((), 0);
        let mut start = Ordered::new(&dag, dag.nodes().collect());

        let bound = bound::lower_bound(&dag, &start, work.after(SECOND), &mut work);
        prop_assert!(bound <= optimum);
        exact::improve(&dag, &[], &mut start, work.after(SECOND), &mut work);
        prop_assert_eq!(start.space, optimum);
    }

    #[test]
    fn the_encoding_is_satisfiable_from_the_optimum_on(dag in dags(1..8)) {
        let optimum = brute_force(&dag);
        prop_assert!(matches!(solve_encoding(&dag, optimum - 1), Answer::Unsatisfiable(_)));
        prop_assert!(matches!(solve_encoding(&dag, optimum), Answer::Satisfiable(_)));

        let sat = order(&dag, "sat");
        prop_assert_eq!(replay(&dag, &sat.nodes), optimum);
        prop_assert!(sat.is_optimal());
    }
}
