//! The handles that builders give out.
//!
//! A handle remembers which graph it is from. Without that, a node of one builder would pass for
//! the node with the same number in another, and the mistake would give a wrong graph in silence.

use std::fmt;
use std::sync::atomic::{AtomicU64, Ordering};

use crate::support::error::{Error, Result};
use crate::support::index::Node;

/// A node of a [`Dag`](crate::Dag), or a clause of a [`ProofBuilder`](crate::ProofBuilder).
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct NodeId {
    owner: Owner,
    node: Node,
}

impl NodeId {
    /// Its number, counted from 0 in the order in which the nodes were added. Use it to index
    /// tables of your own.
    pub fn index(self) -> usize {
        self.node.index()
    }
}

/// The owner is left out, as its number depends on what else the program has built.
impl fmt::Debug for NodeId {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "NodeId({})", self.index())
    }
}

/// Tells one builder, and the graph that it becomes, from all others.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Owner(u64);

impl Owner {
    pub fn unique() -> Self {
        static NEXT: AtomicU64 = AtomicU64::new(0);
        Self(NEXT.fetch_add(1, Ordering::Relaxed))
    }

    /// The handle for one of this owner's nodes.
    pub fn id(self, node: Node) -> NodeId {
        NodeId { owner: self, node }
    }

    /// The node behind a handle, which must be this owner's.
    pub fn node(self, id: NodeId) -> Result<Node> {
        if id.owner != self {
            let message = format!("node {} comes from another builder or graph", id.index());
            return Err(Error::usage(message));
        }
        Ok(id.node)
    }
}
