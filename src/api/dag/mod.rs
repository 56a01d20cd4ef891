//! Plain graphs for callers: building one in memory or from LRAT, and pebbling and drawing it.

mod builder;
mod graph;
mod lrat;
mod node_id;
mod picture;

pub use builder::DagBuilder;
pub use graph::{Dag, Pebbling, pebbling_formula};
pub use node_id::{NodeId, Owner};
