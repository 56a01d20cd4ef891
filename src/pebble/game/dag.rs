//! The graph that the game is played on.

use std::sync::OnceLock;

use serde::{Deserialize, Serialize};

use crate::support::index::{Node, nodes};
use crate::support::rows::Rows;

/// A directed acyclic graph, with an edge from each premise to each of its children.
///
/// A node's premises are distinct and have lower numbers than it. So a loop over [`Self::nodes`]
/// meets premises before their children, and needs no recursion.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Dag {
    premises: Rows<Node>,
    /// Made at its first use, as the fastest orders never ask for a node's children.
    #[serde(skip)]
    children: OnceLock<Rows<Node>>,
}

impl Dag {
    /// The graph with a node for each row of premises.
    pub fn new(premises: Rows<Node>) -> Self {
        Self {
            premises,
            children: OnceLock::new(),
        }
    }

    /// The number of nodes.
    pub fn len(&self) -> usize {
        self.premises.len()
    }

    /// Whether there is no node.
    pub fn is_empty(&self) -> bool {
        self.premises.is_empty()
    }

    /// The number of edges.
    pub fn edge_count(&self) -> usize {
        self.premises.items().len()
    }

    /// All nodes, by rising number.
    pub fn nodes(
        &self,
    ) -> impl DoubleEndedIterator<Item = Node> + ExactSizeIterator + Clone + use<> {
        nodes(self.len())
    }

    /// Each edge as a premise and its child, by rising child.
    pub fn edges(&self) -> impl Iterator<Item = (Node, Node)> + Clone {
        self.nodes().flat_map(|child| {
            let premises = self.premises(child).iter();
            premises.map(move |&premise| (premise, child))
        })
    }

    /// The nodes that a node depends on.
    pub fn premises(&self, node: Node) -> &[Node] {
        &self.premises[node]
    }

    /// The nodes that have `node` as a premise, by rising number.
    pub fn children(&self, node: Node) -> &[Node] {
        &self.children.get_or_init(|| self.table_of_children())[node]
    }

    fn table_of_children(&self) -> Rows<Node> {
        let edges = self
            .edges()
            .map(|(premise, child)| (premise.index(), child));
        Rows::grouped(self.len(), edges)
    }

    /// The number of children of each node. This does not need the table of children.
    pub fn child_counts(&self) -> Vec<u32> {
        let mut counts = vec![0; self.len()];
        for &premise in self.premises.items() {
            counts[premise] += 1;
        }
        counts
    }

    /// Whether the node has no premises.
    pub fn is_axiom(&self, node: Node) -> bool {
        self.premises(node).is_empty()
    }

    /// The nodes without premises.
    pub fn axioms(&self) -> impl Iterator<Item = Node> {
        self.nodes().filter(|&node| self.is_axiom(node))
    }

    /// The nodes without children. A proof has one.
    pub fn roots(&self) -> Vec<Node> {
        let counts = self.child_counts();
        self.nodes().filter(|&node| counts[node] == 0).collect()
    }

    /// Marks what `node` depends on, and `node` itself.
    pub fn ancestors(&self, node: Node) -> Vec<bool> {
        let mut marked = vec![false; self.len()];
        marked[node] = true;
        for earlier in nodes(node.index() + 1).rev() {
            if marked[earlier] {
                for &premise in self.premises(earlier) {
                    marked[premise] = true;
                }
            }
        }
        marked
    }

    /// Marks what depends on `node`, and `node` itself.
    pub fn descendants(&self, node: Node) -> Vec<bool> {
        let mut marked = vec![false; self.len()];
        marked[node] = true;
        for later in self.nodes().skip(node.index() + 1) {
            marked[later] = self.premises(later).iter().any(|&premise| marked[premise]);
        }
        marked
    }

    /// A graph whose orders all begin with this graph's first `count` nodes, which must be axioms.
    /// This models a checker that loads the whole formula before it reads the proof.
    ///
    /// It has one more node, the gate, which is numbered `count` and has those axioms as premises.
    /// Every later node depends on the gate. The last one has it as a premise, so that the gate
    /// costs exactly one pebble to the end.
    pub fn with_gate(&self, count: usize) -> Dag {
        let gate = Node::new(count);
        let renumbered = |&node: &Node| if node < gate { node } else { Node(node.0 + 1) };

        let mut rows = Rows::with_capacity(self.len() + 1, self.edge_count() + self.len());
        for _ in 0..count {
            rows.push([]);
        }
        rows.push(nodes(count));
        for node in self.nodes().skip(count) {
            let premises = self.premises(node);
            let is_last = node.index() + 1 == self.len();
            let could_precede_gate = premises.iter().all(|&premise| premise < gate);
            let extra_premise = (is_last || could_precede_gate).then_some(gate);
            rows.push(premises.iter().map(renumbered).chain(extra_premise));
        }
        Dag::new(rows)
    }
}
