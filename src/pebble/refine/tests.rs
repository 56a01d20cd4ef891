//! What `auto` promises.

use proptest::prelude::*;

use crate::pebble::game::Dag;
use crate::pebble::order::Order;
use crate::pebble::testing::{order, replay};
use crate::support::index::Node;
use crate::testing::{dags, seeded, trees};

/// The least space of the subtree at `node`, by Sethi and Ullman's recursion.
fn sethi_ullman(tree: &Dag, node: Node) -> usize {
    let premises = tree.premises(node).iter();
    let mut needs: Vec<usize> = premises.map(|&above| sethi_ullman(tree, above)).collect();
    needs.sort_unstable();

    let mut space = needs.len() + 1;
    for (held, need) in needs.into_iter().rev().enumerate() {
        space = space.max(held + need);
    }
    space
}

proptest! {
    #![proptest_config(seeded(200))]

    // These graphs are too large for `auto` to try exact search, so they are annealed.
    #[test]
    fn auto_is_no_worse_than_its_starts(dag in dags(130..200)) {
        let auto = order(&dag, "auto");
        prop_assert_eq!(replay(&dag, &auto.nodes), auto.space);
        for start in Order::cheap() {
            prop_assert!(auto.space <= order(&dag, &start.to_string()).space);
        }
    }

    #[test]
    fn auto_is_optimal_on_trees(tree in trees(1..300)) {
        let root = Node::new(tree.len() - 1);
        let auto = order(&tree, "auto");
        prop_assert_eq!(auto.space, sethi_ullman(&tree, root));
        prop_assert!(auto.is_optimal());
    }
}
