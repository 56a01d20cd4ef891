//! A proof: clauses, and for each one the rule and the premises that justify it.
//!
//! Resolution is stored in *chains*, as solvers write it: a first premise, and then one premise
//! and one pivot for each binary step.
//!
//! ```text
//! links:  (a ∨ b)   (¬a ∨ c, pivot ¬a)   (¬b, pivot ¬b)        clause:  c
//! steps:            gives b ∨ c          gives c
//! ```
//!
//! Only the clause at the end of a chain is kept. The resolvents on the way are many and wide, and
//! a [`Builder`](crate::proof::Builder) can work them out again in time linear in the premises.
//!
//! The invariant: nodes are numbered so that premises come before their children, and the last
//! node is the root. A loop over `nodes()` therefore goes from the axioms down, one over
//! `nodes().rev()` goes from the root up, and nothing needs to recurse.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use crate::proof::lit::Lit;
use crate::support::index::{Node, index_type, nodes};
use crate::support::rows::Rows;

index_type! {
    /// The line of the file that a node stands for. Nodes that a pass made have none.
    Line
}

/// How a node's clause is justified.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Rule {
    /// An assumed clause.
    Input,
    /// Resolution, from left to right.
    Chain,
    /// An SMT rule other than resolution, such as an equality axiom. Its line says which.
    Smt,
    /// A resolution asymmetric tautology on its first literal. A link with a pivot is a clause
    /// that holds the pivot, and the links without one that follow it are its hints.
    Rat,
    /// The step at which an invalid proof goes wrong.
    Wrong,
}

/// An edge to a premise.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Link {
    /// The premise.
    pub node: Node,
    /// In a chain, the literal of this premise that is resolved away. The first link has none.
    pub pivot: Lit,
}

impl Link {
    /// A link without a pivot.
    pub fn plain(node: Node) -> Self {
        Self {
            node,
            pivot: Lit::NONE,
        }
    }

    /// The same link, leading to what its premise has become in a new proof.
    pub fn renamed(self, new_of: &[Node]) -> Self {
        Self {
            node: new_of[self.node],
            pivot: self.pivot,
        }
    }
}

/// The nodes of a proof, in flat tables with an entry for each.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Proof {
    rules: Vec<Rule>,
    lines: Vec<Line>,
    /// No clause repeats a literal.
    clauses: Rows<Lit>,
    links: Rows<Link>,
    variables: usize,
}

/// Adding and dropping nodes.
impl Proof {
    /// A proof of nothing but input clauses, each on the line with its number.
    pub fn of_inputs(clauses: Rows<Lit>, variables: usize) -> Self {
        let count = clauses.len();
        Self {
            rules: vec![Rule::Input; count],
            lines: (0..count).map(Line::new).collect(),
            clauses,
            links: Rows::of_empty(count),
            variables,
        }
    }

    /// A proof with no nodes yet, over the same variables as `self`.
    pub fn blank(&self) -> Self {
        Self {
            variables: self.variables,
            ..Self::default()
        }
    }

    /// Adds a node as it is given, and checks nothing. The new node is the root.
    pub fn push(
        &mut self,
        rule: Rule,
        line: Line,
        clause: &[Lit],
        links: impl IntoIterator<Item = Link>,
    ) -> Node {
        self.rules.push(rule);
        self.lines.push(line);
        self.clauses.push_slice(clause);
        self.links.push(links);
        self.root()
    }

    /// Keeps only the marked nodes, among which must be all their premises. It works in place, as
    /// a large proof takes longer to get new memory for than to move.
    pub(super) fn retain(&mut self, is_kept: &[bool]) {
        let mut new_of = vec![Node::NONE; self.node_count()];
        let mut count = 0;
        for node in self.nodes().filter(|&node| is_kept[node]) {
            new_of[node] = Node::new(count);
            self.rules[count] = self.rules[node];
            self.lines[count] = self.lines[node];
            count += 1;
        }
        self.rules.truncate(count);
        self.lines.truncate(count);
        let whole_if_kept = |row: usize, length| is_kept[row].then_some(length);
        self.clauses.retain(whole_if_kept);
        self.links.retain(whole_if_kept);
        for link in self.links.items_mut() {
            *link = link.renamed(&new_of);
        }
    }

    /// Writes over the front of a node's clause and links. [`Self::shorten`] must drop the rest.
    pub(super) fn overwrite(&mut self, node: Node, clause: &[Lit], links: &[Link]) {
        self.clauses.row_mut(node.index())[..clause.len()].copy_from_slice(clause);
        self.links.row_mut(node.index())[..links.len()].copy_from_slice(links);
    }

    /// Keeps only so many literals and links of each node.
    pub(super) fn shorten(&mut self, widths: &[u32], link_counts: &[u32]) {
        self.clauses.retain(|row, _| Some(widths[row] as usize));
        self.links.retain(|row, _| Some(link_counts[row] as usize));
    }

    /// Makes room for literals over the first `count` variables.
    pub fn allow_variables(&mut self, count: usize) {
        self.variables = self.variables.max(count);
    }
}

/// Looking at one node.
impl Proof {
    pub fn rule(&self, node: Node) -> Rule {
        self.rules[node]
    }

    pub fn is_chain(&self, node: Node) -> bool {
        self.rules[node] == Rule::Chain
    }

    /// Whether the node has no premises: an input clause, or an axiom of a theory.
    pub fn is_axiom(&self, node: Node) -> bool {
        self.links(node).is_empty()
    }

    pub fn line(&self, node: Node) -> Line {
        self.lines[node]
    }

    pub fn clause(&self, node: Node) -> &[Lit] {
        &self.clauses[node]
    }

    pub fn links(&self, node: Node) -> &[Link] {
        &self.links[node]
    }

    /// The positions of a node's links among those of all nodes, for tables with an entry a link.
    pub fn link_span(&self, node: Node) -> Range<usize> {
        self.links.span(node.index())
    }

    /// The nodes that the links lead to. A chain may use one premise twice.
    pub fn premises(
        &self,
        node: Node,
    ) -> impl DoubleEndedIterator<Item = Node> + ExactSizeIterator + Clone {
        self.links(node).iter().map(|link| link.node)
    }
}

/// Looking at the whole.
impl Proof {
    /// All nodes, from the axioms down.
    pub fn nodes(
        &self,
    ) -> impl DoubleEndedIterator<Item = Node> + ExactSizeIterator + Clone + use<> {
        nodes(self.node_count())
    }

    pub fn root(&self) -> Node {
        Node::new(self.node_count() - 1)
    }

    /// The root's clause, which in a refutation is empty.
    pub fn conclusion(&self) -> &[Lit] {
        self.clause(self.root())
    }

    /// How many variables the literals may range over.
    pub fn variables(&self) -> usize {
        self.variables
    }

    /// A table with one entry for each literal.
    pub fn per_literal<T: Clone>(&self, value: T) -> Vec<T> {
        vec![value; 2 * self.variables]
    }

    /// The number of stored nodes, in which a chain counts once. See also [`Self::length`].
    pub fn node_count(&self) -> usize {
        self.rules.len()
    }

    pub fn link_count(&self) -> usize {
        self.links.items().len()
    }

    pub fn literal_count(&self) -> usize {
        self.clauses.items().len()
    }

    /// The number of nodes with that rule.
    pub fn count(&self, rule: Rule) -> usize {
        self.rules.iter().filter(|&&other| other == rule).count()
    }

    /// The papers' length: the number of nodes with chains expanded to binary steps.
    pub fn length(&self) -> usize {
        let mut length = 0;
        for node in self.nodes() {
            length += if self.is_chain(node) {
                self.links(node).len() - 1
            } else {
                1
            };
        }
        length
    }

    /// What resolving every chain once more costs, in units of counted work.
    /// Passes state their own cost as a multiple of this.
    pub fn replay_cost(&self) -> usize {
        let mut literals_read = 0;
        for link in self.links.items() {
            literals_read += self.clause(link.node).len();
        }
        literals_read / 2 + 3 * self.link_count() + 8 * self.node_count() + self.variables / 8
    }

    /// How many links lead to each node.
    pub fn uses(&self) -> Vec<u32> {
        let mut uses = vec![0; self.node_count()];
        for link in self.links.items() {
            uses[link.node] += 1;
        }
        uses
    }

    /// Marks the RAT steps and the steps by SMT rules, and all that they depend on.
    ///
    /// Such a rule asks for the very clauses that it had as premises. So a pass may strengthen a
    /// pinned node's clause, but must not add a literal to it.
    pub fn pinned(&self) -> Vec<bool> {
        self.cone(|node| matches!(self.rule(node), Rule::Smt | Rule::Rat))
    }

    /// Marks the nodes that `is_start` picks, and all that they depend on.
    pub fn cone(&self, is_start: impl Fn(Node) -> bool) -> Vec<bool> {
        let mut inside = vec![false; self.node_count()];
        for node in self.nodes().rev() {
            if inside[node] || is_start(node) {
                inside[node] = true;
                for premise in self.premises(node) {
                    inside[premise] = true;
                }
            }
        }
        inside
    }
}
