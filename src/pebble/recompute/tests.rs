use std::collections::{BTreeMap, VecDeque};

use proptest::prelude::*;

use crate::pebble::game::Dag;
use crate::pebble::recompute::evict::{Agenda, Limits, play};
use crate::pebble::recompute::exact::{Fewest, fewest_moves};
use crate::pebble::recompute::{Costs, Plan, Planner};
use crate::pebble::testing::numbered;
use crate::support::work::{SECOND, Work};
use crate::testing::{dags, graph, seeded};

/// The fewest placements by the rules alone: any pebble may be lifted at any time, for free.
fn brute_force(dag: &Dag, pebbles: u32) -> Option<usize> {
    let roots: u32 = dag.roots().iter().map(|root| 1 << root.0).sum();
    let mut fewest = BTreeMap::new();
    let mut queue = VecDeque::from([((0u32, 0u32), 0)]);
    while let Some(((pebbled, roots_done), moves)) = queue.pop_front() {
        if roots_done == roots {
            return Some(moves);
        }
        if fewest.insert((pebbled, roots_done), moves).is_some() {
            continue;
        }
        for node in dag.nodes() {
            let bit = 1 << node.0;
            let is_ready = dag
                .premises(node)
                .iter()
                .all(|premise| pebbled >> premise.0 & 1 == 1);
            if pebbled & bit != 0 {
                queue.push_front(((pebbled ^ bit, roots_done), moves));
            } else if is_ready && pebbled.count_ones() < pebbles {
                queue.push_back(((pebbled | bit, roots_done | (roots & bit)), moves + 1));
            }
        }
    }
    None
}

/// Asserts that every move is legal and every node is pebbled, once-only ones just once.
fn assert_legal(dag: &Dag, costs: &Costs, plan: &Plan) {
    let mut times = vec![0; dag.len()];
    for &node in &plan.moves {
        assert!(dag.premises(node).iter().all(|&premise| times[premise] > 0));
        times[node] += 1;
    }
    for node in dag.nodes() {
        assert!(times[node] == 1 || (times[node] > 1 && !costs.is_once_only[node]));
    }
}

fn play_file_order(
    dag: &Dag,
    costs: &Costs,
    pebbles: usize,
    keeps_once_only: bool,
) -> Option<Plan> {
    let limits = Limits {
        pebbles,
        length: 10_000,
        reach: 100,
    };
    let agenda = Agenda::new(dag, &dag.file_order(), keeps_once_only);
    play(dag, costs, &agenda, limits, &mut Work::new(&mut (), 0))
}

#[test]
fn the_axiom_that_is_needed_last_is_evicted() {
    // Axioms 0 and 1 are both needed again, 1 sooner. Loading axiom 3 takes one of their pebbles.
    let dag = graph(&[&[], &[], &[0, 1], &[], &[2, 3], &[4, 1], &[5, 0]]);
    let plan = play_file_order(&dag, &Costs::uniform(&dag), 4, false).unwrap();
    assert_eq!(plan.moves, numbered(&[0, 1, 2, 3, 4, 5, 0, 6]));
}

#[test]
fn a_lemma_is_derived_again_where_no_axiom_is_left_to_evict() {
    let dag = graph(&[&[], &[0], &[1], &[], &[2, 3], &[4, 1]]);
    let plan = play_file_order(&dag, &Costs::uniform(&dag), 3, false).unwrap();
    assert_eq!(plan.moves, numbered(&[0, 1, 2, 3, 4, 0, 1, 5]));
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn the_exact_search_agrees_with_brute_force(dag in dags(1..11), pebbles in 1..7u32) {
        let work = &mut Work::new((), 0);
        let found = match fewest_moves(&dag, &[], pebbles as usize, work.after(SECOND), work) {
            Fewest::Moves(moves) => Some(Plan::new(&dag, &Costs::uniform(&dag), moves)),
            Fewest::Impossible => None,
            Fewest::Unknown => panic!("a small graph is decided"),
        };
        prop_assert_eq!(found.as_ref().map(|plan| plan.length), brute_force(&dag, pebbles));
        prop_assert!(found.is_none_or(|plan| plan.space <= pebbles as usize));
    }

    #[test]
    fn evicting_keeps_to_the_rules_and_the_budget(dag in dags(1..120), every in 2..9usize, keeps: bool) {
        let mut costs = Costs::uniform(&dag);
        for node in dag.nodes().step_by(every) {
            costs.is_once_only[node] = true;
        }
        for pebbles in 1..=dag.len() {
            let plan = play_file_order(&dag, &costs, pebbles, keeps);
            prop_assert!(plan.is_some() || pebbles < dag.len());
            if let Some(plan) = plan {
                assert_legal(&dag, &costs, &plan);
                prop_assert!(plan.space <= pebbles);
            }
        }
    }

    #[test]
    fn the_tradeoff_falls_in_space_and_rises_in_length(dag in dags(65..120)) {
        let work = &mut Work::new((), 0);
        let costs = Costs::uniform(&dag);
        let curve = Planner::new(&dag, &costs, work.after(0), work).tradeoff(work);
        prop_assert_eq!(curve[0].length, dag.len());
        prop_assert!(curve.is_sorted_by(|one, next| one.space > next.space && one.length < next.length));
        assert_legal(&dag, &costs, &curve[curve.len() - 1]);
    }
}
