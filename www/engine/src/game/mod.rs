//! The pebbling game as the site's boards show it.
//!
//! - `replay` runs an order, and says what state each node is in at each step.
//! - `reason` says why a greedy pebbler chose a node.
//! - `hint` finds the best way on from a player's moves.
//! - `tradeoff` finds the games that do with fewer pebbles by recomputing.

mod hint;
mod reason;
mod replay;
mod tradeoff;

pub use crate::game::hint::{Hint, Tip, best_way_on, fewest_moves_on};
pub use crate::game::reason::Reason;
pub use crate::game::replay::{Life, OrderKind, Replay};
pub use crate::game::tradeoff::Tradeoff;
