//! The pebblers on the paper's examples, and the record of their choices.

use proptest::prelude::*;

use crate::pebble::game::Dag;
use crate::pebble::greedy::heuristic::{Choice, Choices};
use crate::pebble::testing::{
    GREEDY_ORDERS, figure_2, numbered, order, perfect_tree, replay, try_order,
};
use crate::support::index::Node;
use crate::testing::{dags, graph, seeded};

#[test]
fn theorem_3_separates_orders_exponentially() {
    for depth in 1..=8 {
        let tree = perfect_tree(depth);
        assert_eq!(order(&tree, "bottom-up:children").space, depth as usize + 2);
        assert_eq!(order(&tree, "top-down:children").space, (1 << depth) + 1);
    }
}

/// A tree that fits the paper's Examples 4 and 5. Node 12 joins the left subtree with the middle
/// one, and the root 14 joins that with the right one.
fn tree_of_15_nodes() -> Dag {
    let mut premises: Vec<&[u32]> = vec![&[]; 8];
    premises.push(&[0, 1]); // 8, the left subtree
    premises.push(&[4, 5]); // 9
    premises.push(&[6, 7]); // 10
    premises.push(&[9, 10]); // 11, the middle subtree
    premises.push(&[8, 11]); // 12
    premises.push(&[2, 3]); // 13, the right subtree
    premises.push(&[12, 13]); // 14
    graph(&premises)
}

#[test]
fn the_15_node_tree_costs_6_then_5_and_at_best_4() {
    let tree = tree_of_15_nodes();
    let left = &[0, 1, 8];
    let middle = &[4, 5, 9, 6, 7, 10, 11];
    let right = &[2, 3, 13];
    let space_of = |parts: &[&[u32]]| replay(&tree, &numbered(&parts.concat()));
    assert_eq!(space_of(&[left, right, middle, &[12, 14]]), 6);
    assert_eq!(space_of(&[left, middle, &[12], right, &[14]]), 5);

    assert_eq!(order(&tree, "top-down:last-child").space, 6);
    assert_eq!(order(&tree, "bottom-up:last-child").space, 5);
    assert_eq!(order(&tree, "exact").space, 4);
}

fn blank_choices(dag: &Dag, listed: usize) -> Choices {
    Choices {
        of: vec![Choice::default(); dag.len()],
        listed,
    }
}

/// Why the order with this name takes a node of Figure 2, with the two best candidates.
fn choice_in_figure_2(name: &str, node: Node) -> Choice {
    let dag = figure_2();
    let mut choices = blank_choices(&dag, 2);
    try_order(&dag, name, Some(&mut choices)).unwrap();
    choices.of[node].clone()
}

#[test]
fn a_top_down_choice_lists_the_best_ready_nodes_with_their_scores() {
    let expected = Choice {
        child: None,
        candidates: vec![(Node(1), vec![2.0]), (Node(0), vec![1.0])],
        candidate_count: 3,
    };
    assert_eq!(choice_in_figure_2("top-down:children", Node(1)), expected);
}

#[test]
fn a_bottom_up_choice_lists_the_premises_with_their_scores() {
    // Node 4 is the last child of both its premises, and node 2 of only one.
    let expected = Choice {
        child: Some(Node(5)),
        candidates: vec![(Node(4), vec![2.0]), (Node(2), vec![1.0])],
        candidate_count: 2,
    };
    let choice = choice_in_figure_2("bottom-up:last-child", Node(4));
    assert_eq!(choice, expected);
}

#[test]
fn decay_adds_the_mean_or_the_maximum_of_the_premises() {
    // Node 2 has one child, and its premises have one child and two.
    for (combine, expected) in [("mean", 1.75), ("max", 2.0)] {
        let name = format!("bottom-up:decay(children,0.5,1,{combine})");
        let choice = choice_in_figure_2(&name, Node(2));
        assert_eq!(choice.candidates[0], (Node(2), vec![expected]));
    }
}

/// Two subtrees whose axioms alternate, so that the file's order works on both at once.
fn interleaved_subtrees() -> Dag {
    graph(&[&[], &[], &[], &[], &[0, 2], &[1, 3], &[4, 5]])
}

#[test]
fn distance_finishes_a_subtree_if_its_radius_reaches_a_sibling() {
    let tree = interleaved_subtrees();
    let moves = |name| order(&tree, name).nodes;
    assert_eq!(moves("top-down:children"), numbered(&[0, 1, 2, 3, 4, 5, 6]));
    // Axioms 0 and 2 are two edges apart, by way of their child.
    let near = moves("top-down:distance(1)");
    assert_eq!(near, numbered(&[0, 1, 2, 4, 3, 5, 6]));
    let far = moves("top-down:distance(2)");
    assert_eq!(far, numbered(&[0, 2, 4, 1, 3, 5, 6]));
}

#[test]
fn distance_scores_the_radius_the_size_and_the_latest_move_of_a_sphere() {
    let tree = interleaved_subtrees();
    let mut choices = blank_choices(&tree, 2);
    try_order(&tree, "top-down:distance(2)", Some(&mut choices)).unwrap();
    // After the first move, the sphere around node 2 holds it and the nodes 4, 0 and 6.
    let in_range = (Node(2), vec![-2.0, 4.0, 1.0]);
    let out_of_range = (Node(1), vec![f64::NEG_INFINITY, 0.0, 0.0]);
    assert_eq!(choices.of[2].candidates, [in_range, out_of_range]);
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn recording_choices_changes_no_order(dag in dags(1..30)) {
        for name in GREEDY_ORDERS {
            let mut choices = blank_choices(&dag, 3);
            let recorded = try_order(&dag, name, Some(&mut choices))?;
            prop_assert_eq!(recorded.nodes, order(&dag, name).nodes);
        }
    }
}
