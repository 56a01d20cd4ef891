//! What a picture of a graph shows, and where.
//!
//! - `selection`: which nodes and edges are shown.
//! - `layout`: their places, and the routes of the edges.
//! - `drawing`: all three together, and the texts for a proof.
//! - `first_literals`: the part of a wide clause that its text shows.

mod drawing;
mod first_literals;
mod layout;
mod selection;

pub use crate::draw::graph::drawing::Drawing;
pub use crate::draw::graph::layout::{Layout, NODE_HEIGHT, Point};
pub use crate::draw::graph::selection::Selection;
