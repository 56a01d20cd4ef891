//! Building a graph node by node.

use rustc_hash::FxHashSet;

use crate::api::dag::graph::Dag;
use crate::api::dag::node_id::{NodeId, Owner};
use crate::pebble;
use crate::support::error::{Error, Result};
use crate::support::index::{Node, nodes};
use crate::support::labels::Labels;
use crate::support::rows::Rows;

/// Builds a [`Dag`]. A node can only depend on earlier ones, so no cycle can arise.
///
/// ```
/// let mut dag = pebbler::DagBuilder::new();
/// let (a, b) = (dag.node(&[]), dag.node(&[]));
/// let root = dag.node(&[a, b]);
/// let pebbling = dag.finish()?.pebble(&"bottom-up:last-child".parse()?, &mut ())?;
/// assert_eq!((pebbling.space, pebbling.sequence.last()), (3, Some(&root)));
/// # Ok::<(), pebbler::Error>(())
/// ```
#[derive(Debug)]
pub struct DagBuilder {
    owner: Owner,
    premises: Rows<Node>,
    /// The first mistake, which `finish` reports.
    mistake: Option<Error>,
}

impl DagBuilder {
    /// A builder with no nodes yet.
    pub fn new() -> Self {
        Self {
            owner: Owner::unique(),
            premises: Rows::default(),
            mistake: None,
        }
    }

    /// Adds a node that depends on `premises`. One that is given twice counts once.
    ///
    /// A premise from another builder makes [`Self::finish`] fail.
    pub fn node(&mut self, premises: &[NodeId]) -> NodeId {
        let node = Node::new(self.premises.len());
        let mut seen = FxHashSet::default();
        let mut distinct = Vec::with_capacity(premises.len());
        for &premise in premises {
            let Ok(premise) = self.owner.node(premise) else {
                let message = format!("a premise of node {} comes from another builder", node.0);
                self.mistake.get_or_insert(Error::usage(message));
                continue;
            };
            if seen.insert(premise) {
                distinct.push(premise);
            }
        }
        self.premises.push_slice(&distinct);
        self.owner.id(node)
    }

    /// The graph, in which the builder's [`NodeId`]s stay valid. Each node is named by its index.
    ///
    /// Fails if there is no node, or if a premise came from another builder.
    pub fn finish(self) -> Result<Dag> {
        if let Some(mistake) = self.mistake {
            return Err(mistake);
        }
        if self.premises.is_empty() {
            return Err(Error::usage("the graph has no node"));
        }
        let mut names = Labels::default();
        for node in nodes(self.premises.len()) {
            names.push(&node.index().to_string());
        }
        Ok(Dag {
            owner: self.owner,
            graph: pebble::Dag::new(self.premises),
            names,
            hints: None,
        })
    }
}

impl Default for DagBuilder {
    fn default() -> Self {
        Self::new()
    }
}
