//! A graph as callers see it, and what pebbling it gives them.

use std::sync::Arc;

use crate::api::dag::node_id::{NodeId, Owner};
use crate::compress::observer::Observer;
use crate::format::sat::dimacs;
use crate::format::sat::lrat::HintGraph;
use crate::pebble::compare::{PebbleOptions, compare};
use crate::pebble::optimal::encoding::Encoding;
use crate::pebble::report::PebbleReport;
use crate::pebble::{self, Order};
use crate::support::effort::Effort;
use crate::support::error::Result;
use crate::support::labels::Labels;
use crate::support::work::Work;

/// A directed acyclic graph to pebble, with at least one node.
///
/// It comes from a [`DagBuilder`](crate::DagBuilder), from a proof by
/// [`Document::dag`](crate::Document::dag), from text in the editor's
/// [`Notation`](crate::Notation), or from unchecked LRAT by [`Dag::from_lrat`].
#[derive(Clone, Debug)]
pub struct Dag {
    pub(crate) owner: Owner,
    pub(crate) graph: pebble::Dag,
    /// Empty for a node without a name.
    pub(crate) names: Labels,
    /// What the file says of the nodes, if the graph is that of unchecked LRAT.
    pub(crate) hints: Option<Arc<HintGraph>>,
}

/// An order of a graph's nodes, and when each of them can be forgotten.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Pebbling {
    /// Every node once, each after its premises.
    pub sequence: Vec<NodeId>,
    /// Each node's release time, by its [index](NodeId::index): the position in `sequence` of its
    /// last child, after which nothing needs it. A node without children has its own position.
    pub released_after: Vec<usize>,
    /// The most nodes that are held at once. A new node and its premises count together.
    pub space: usize,
    /// Whether the search proved that no order needs less space. The greedy orders prove nothing.
    pub optimal: bool,
}

#[expect(clippy::len_without_is_empty, reason = "a graph is never empty")]
impl Dag {
    pub(crate) fn new(graph: pebble::Dag, names: Labels) -> Self {
        Self {
            owner: Owner::unique(),
            graph,
            names,
            hints: None,
        }
    }

    /// The number of nodes.
    pub fn len(&self) -> usize {
        self.graph.len()
    }

    /// All nodes, by rising [index](NodeId::index). Premises come before their children.
    pub fn nodes(&self) -> impl Iterator<Item = NodeId> {
        self.graph.nodes().map(|node| self.owner.id(node))
    }

    /// What a node depends on. Fails for a node of another graph.
    pub fn premises(&self, node: NodeId) -> Result<Vec<NodeId>> {
        let premises = self.graph.premises(self.owner.node(node)?);
        Ok(premises.iter().map(|&node| self.owner.id(node)).collect())
    }

    /// What a node was called, if it is one of this graph's and has a name.
    pub fn name(&self, node: NodeId) -> Option<&str> {
        let name = self.names.get(self.owner.node(node).ok()?);
        (!name.is_empty()).then_some(name)
    }

    /// Finds one order. An order that searches does so with the default effort and seed.
    pub fn pebble(&self, order: &Order, observer: &mut dyn Observer) -> Result<Pebbling> {
        let work = &mut Work::new(observer, 0);
        work.begin(&order.to_string());
        let deadline = work.after(Effort::Default.budget(self.len()));
        let ordered = pebble::run(&self.graph, &order.method, None, deadline, work)?;

        // Time only goes forward, so the last child to overwrite an entry is the one that counts.
        let mut released_after = vec![0; self.len()];
        let mut sequence = Vec::with_capacity(self.len());
        for (time, &node) in ordered.nodes.iter().enumerate() {
            sequence.push(self.owner.id(node));
            released_after[node] = time;
            for &premise in self.graph.premises(node) {
                released_after[premise] = time;
            }
        }
        Ok(Pebbling {
            sequence,
            released_after,
            space: ordered.space,
            optimal: ordered.is_optimal(),
        })
    }

    /// Compares the space of several orders, and finds a lower bound.
    pub fn compare(
        &self,
        options: &PebbleOptions,
        observer: &mut dyn Observer,
    ) -> Result<PebbleReport> {
        compare(&self.graph, options, observer)
    }

    /// A DIMACS formula that is satisfiable exactly if that many pebbles are enough for the graph.
    pub fn pebbling_formula(&self, pebbles: usize) -> Result<Vec<u8>> {
        pebbling_formula(&self.graph, pebbles)
    }
}

/// [`Dag::pebbling_formula`], for a graph without names.
pub fn pebbling_formula(graph: &pebble::Dag, pebbles: usize) -> Result<Vec<u8>> {
    let clauses = Encoding::new(graph, pebbles)?.clauses();
    let literals = clauses
        .iter()
        .map(|clause| clause.iter().map(|lit| lit.dense_number()));
    Ok(dimacs::write(literals))
}
