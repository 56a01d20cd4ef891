//! What every layout must be like, on random graphs.

use proptest::prelude::*;

use crate::draw::graph::layout::{Layout, NODE_HEIGHT};
use crate::pebble::Dag;
use crate::support::index::{Node, nodes};
use crate::support::labels::Labels;
use crate::testing::{dags, seeded, trees};

/// A layout with nodes of four widths.
fn layout_of(dag: &Dag) -> Layout {
    let mut labels = Labels::default();
    for node in dag.nodes() {
        labels.push(&"wide".repeat(node.index() % 4));
    }
    Layout::new(dag, &labels)
}

fn x(layout: &Layout, node: Node) -> f32 {
    let [x, _] = layout.centres[node];
    x
}

fn y(layout: &Layout, node: Node) -> f32 {
    let [_, y] = layout.centres[node];
    y
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn premises_are_above_their_children(dag in dags(1..60)) {
        let layout = layout_of(&dag);
        for (premise, child) in dag.edges() {
            prop_assert!(y(&layout, premise) + NODE_HEIGHT < y(&layout, child));
        }
    }

    #[test]
    fn nodes_are_inside_the_picture_and_do_not_overlap(dag in dags(1..60)) {
        let layout = layout_of(&dag);
        let [width, height] = layout.size;
        let half_width = |node: Node| layout.widths[node] / 2.0;
        for node in dag.nodes() {
            prop_assert!(x(&layout, node) >= half_width(node));
            prop_assert!(x(&layout, node) + half_width(node) <= width);
            prop_assert!(y(&layout, node) + NODE_HEIGHT / 2.0 <= height);

            for other in nodes(node.index()) {
                if y(&layout, other) == y(&layout, node) {
                    let distance = (x(&layout, other) - x(&layout, node)).abs();
                    prop_assert!(distance > half_width(node) + half_width(other));
                }
            }
        }
    }

    #[test]
    fn the_edges_of_a_tree_do_not_cross(tree in trees(1..60)) {
        let layout = layout_of(&tree);
        let are_level = |one: Node, other: Node| y(&layout, one) == y(&layout, other);
        for (premise, child) in tree.edges() {
            for (other_premise, other_child) in tree.edges() {
                if are_level(premise, other_premise) && are_level(child, other_child) {
                    // The other edge must begin and end on the same side of this one.
                    let side_above = x(&layout, other_premise) - x(&layout, premise);
                    let side_below = x(&layout, other_child) - x(&layout, child);
                    prop_assert!(side_above * side_below >= 0.0);
                }
            }
        }
    }
}
