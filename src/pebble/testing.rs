//! What the tests of this folder share: example graphs, and slow but evident ways to find space.

use std::collections::BTreeSet;

use crate::pebble::game::{Dag, Ordered};
use crate::pebble::greedy::heuristic::Choices;
use crate::pebble::order::{Order, run};
use crate::support::error::Result;
use crate::support::index::Node;
use crate::support::rows::Rows;
use crate::support::work::{SECOND, Work};
use crate::testing::graph;

/// Orders that make no search, with every kind of heuristic for both pebblers.
pub const GREEDY_ORDERS: [&str; 12] = [
    "file",
    "top-down:children",
    "top-down:last-child",
    "top-down:distance(1)",
    "top-down:distance(3)+children",
    "top-down:decay(children,3,1,max)",
    "bottom-up:children",
    "bottom-up:last-child",
    "bottom-up:last-child+children",
    "bottom-up:distance(3)",
    "bottom-up:decay(last-child,0.5,7,mean)",
    "bottom-up:decay(decay(children,1,2,max),0.5,2,mean)+distance(2)",
];

/// The paper's Figure 2, numbered from 0.
pub fn figure_2() -> Dag {
    graph(&[&[], &[], &[0, 1], &[], &[1, 3], &[2, 4]])
}

/// The perfect binary tree with 2 to the power of `depth` axioms, numbered level by level.
pub fn perfect_tree(depth: u32) -> Dag {
    let axioms = 1 << depth;
    let mut premises = Rows::default();
    for _ in 0..axioms {
        premises.push([]);
    }
    for step in 0..axioms - 1 {
        premises.push([Node(2 * step), Node(2 * step + 1)]);
    }
    Dag::new(premises)
}

/// The nodes with these numbers.
pub fn numbered(numbers: &[u32]) -> Vec<Node> {
    numbers.iter().copied().map(Node).collect()
}

/// Runs the order with this name, on a budget so small that hundreds of cases stay quick.
pub fn try_order(dag: &Dag, name: &str, choices: Option<&mut Choices>) -> Result<Ordered> {
    let order: Order = name.parse()?;
    let mut work = Work::new((), 0);
    let deadline = work.after(SECOND / 2000);
    run(dag, &order.method, choices, deadline, &mut work)
}

pub fn order(dag: &Dag, name: &str) -> Ordered {
    try_order(dag, name, None).unwrap()
}

/// Plays an order by the rules alone, and gives its space. Panics on an illegal or missing move.
pub fn replay(dag: &Dag, order: &[Node]) -> usize {
    let mut done = BTreeSet::new();
    let mut pebbled = BTreeSet::new();
    let mut space = 0;
    for &node in order {
        for premise in dag.premises(node) {
            assert!(pebbled.contains(premise), "{node:?} is not ready");
        }
        assert!(!done.contains(&node), "{node:?} is pebbled twice");
        done.insert(node);
        pebbled.insert(node);
        space = space.max(pebbled.len());

        let is_needed = |held: Node| {
            let mut edges = dag.edges();
            edges.any(|(premise, child)| premise == held && !done.contains(&child))
        };
        pebbled.retain(|&held| is_needed(held));
    }
    assert_eq!(done.len(), dag.len());
    space
}

/// The least space over all orders, from the best way to reach each set of done nodes.
pub fn brute_force(dag: &Dag) -> usize {
    // A set is a number with a bit for each node, so it comes after all its subsets.
    let bit = |node: Node| 1usize << node.0;
    let set_count = 1 << dag.len();
    let mut least_space = vec![usize::MAX; set_count];
    least_space[0] = 0;
    for set in 0..set_count {
        let is_done = |node: Node| set & bit(node) != 0;
        let are_done = |nodes: &[Node]| nodes.iter().all(|&node| is_done(node));
        let is_held = |&node: &Node| is_done(node) && !are_done(dag.children(node));
        let held = dag.nodes().filter(is_held).count();

        let space = least_space[set].max(held + 1);
        for next in dag.nodes() {
            if !is_done(next) && are_done(dag.premises(next)) {
                let larger_set = set | bit(next);
                least_space[larger_set] = least_space[larger_set].min(space);
            }
        }
    }
    least_space[set_count - 1]
}
