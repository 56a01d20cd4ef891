//! The bounded pebbling game (the paper's section 3).
//!
//! A node can take a pebble when all its premises hold one, and no node is pebbled twice
//! (Definition 5). The best moment to lift a pebble is as soon as all the node's children have been
//! pebbled (Theorem 1). So a player only chooses the order of the nodes, and the space of that
//! order is the most pebbles in use at once (Definition 10).
//!
//! Here is the paper's Figure 2, numbered from 0, and the order 0, 1, 2, 3, 4, 5, of space 4:
//!
//! ```text
//!   0   1   3      pebble   in use    then lift
//!    \ / \ /         0      0
//!     2   4          1      0 1
//!      \ /           2      0 1 2     0
//!       5            3      1 2 3
//!                    4      1 2 3 4   1 3
//!                    5      2 4 5     2 4 5
//! ```
//!
//! - `dag`: the graph.
//! - `space`: measuring a whole order.
//! - `ordered`: an order with its space, as the searches hand it on.
//! - `play`: a game in progress, for a pebbler, a search or a person on the site.
//! - `late_axioms`: orders and moves that load an axiom only when it is needed.
//! - `steps`: a proof as a plain graph to pebble.
//! - `file_space`: the space of a proof in the order in which it stands.

mod dag;
mod file_space;
mod late_axioms;
mod ordered;
mod play;
mod space;
mod steps;
#[cfg(test)]
mod tests;

pub use crate::pebble::game::dag::Dag;
pub use crate::pebble::game::ordered::Ordered;
pub use crate::pebble::game::play::{Game, State};
pub use crate::pebble::game::steps::{Resolvent, Steps};
