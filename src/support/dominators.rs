//! Dominators: for each node, the nearest one through which all its paths to a root go.
//!
//! If a node went, all that it dominates would be of no more use. So the size of its subtree in the
//! dominator tree is what it costs, like the retained size of an object in a heap profiler.
//!
//! A node's dominator is the lowest common ancestor of its children in that tree. Going from the
//! root up, the children are in the tree by then. Each node also has a *jump* to a more distant
//! ancestor, as in Myers's skew-binary lists, so an ancestor is found in logarithmic time.

use crate::support::index::{Node, nodes};

/// Per node, its immediate dominator. It is the extra node `count` where there is none, as at a
/// root. Premises must have lower numbers than their children.
pub fn dominators<Premises: IntoIterator<Item = Node>>(
    count: usize,
    premises: impl Fn(Node) -> Premises,
) -> Vec<Node> {
    let top = Node::new(count);
    let mut tree = Tree {
        parent: vec![Node::NONE; count + 1],
        jump: vec![top; count + 1],
        depth: vec![0; count + 1],
    };
    for node in nodes(count).rev() {
        tree.attach(node, tree.parent[node].present().unwrap_or(top));
        for premise in premises(node) {
            tree.parent[premise] = match tree.parent[premise].present() {
                Some(so_far) => tree.common_ancestor(so_far, node),
                None => node,
            };
        }
    }
    tree.parent.truncate(count);
    tree.parent
}

/// Per node, its own weight and that of all that it dominates.
pub fn retained(dominators: &[Node], weight: impl Fn(Node) -> usize) -> Vec<usize> {
    let mut sizes = vec![0; dominators.len() + 1];
    for node in nodes(dominators.len()) {
        sizes[node] += weight(node);
        sizes[dominators[node]] += sizes[node];
    }
    sizes.pop();
    sizes
}

struct Tree {
    parent: Vec<Node>,
    jump: Vec<Node>,
    depth: Vec<u32>,
}

impl Tree {
    /// Two jumps of equal length, and the step to the parent, make the next longer jump.
    fn attach(&mut self, node: Node, parent: Node) {
        let once = self.jump[parent];
        let twice = self.jump[once];
        let are_equal =
            self.depth[parent] - self.depth[once] == self.depth[once] - self.depth[twice];
        self.parent[node] = parent;
        self.depth[node] = self.depth[parent] + 1;
        self.jump[node] = if are_equal { twice } else { parent };
    }

    fn common_ancestor(&self, one: Node, other: Node) -> Node {
        let depth = self.depth[one].min(self.depth[other]);
        let mut one = self.ancestor_at(one, depth);
        let mut other = self.ancestor_at(other, depth);
        while one != other {
            let would_meet = self.jump[one] == self.jump[other];
            let next = if would_meet { &self.parent } else { &self.jump };
            (one, other) = (next[one], next[other]);
        }
        one
    }

    fn ancestor_at(&self, mut node: Node, depth: u32) -> Node {
        while self.depth[node] > depth {
            let goes_too_far = self.depth[self.jump[node]] < depth;
            let next = if goes_too_far {
                &self.parent
            } else {
                &self.jump
            };
            node = next[node];
        }
        node
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::{dags, seeded};

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn a_node_retains_what_no_root_reaches_without_it(dag in dags(1..40)) {
            let tree = dominators(dag.len(), |node| dag.premises(node).iter().copied());
            let sizes = retained(&tree, |_| 1);
            for gone in dag.nodes() {
                let mut is_reached = vec![false; dag.len()];
                for node in dag.nodes().rev().filter(|&node| node != gone) {
                    let children = dag.children(node);
                    is_reached[node] = children.is_empty() || children.iter().any(|&child| is_reached[child]);
                }
                prop_assert_eq!(sizes[gone], is_reached.iter().filter(|&&is| !is).count());
            }
        }
    }
}
