//! The full pebbling game, in which a pebble may be lifted early and placed again.
//!
//! The papers pebble each node once. Pebbling one again makes the game longer, and can let it do
//! with far fewer pebbles: an axiom that is next needed much later is cheaper to load again than to
//! hold. Nordström's survey *Pebble Games, Proof Complexity, and Time-Space Trade-offs* has the theory.
//!
//! A game is a list of moves in which a node may come more than once. It is also an ordinary order
//! of a larger graph, with a node for each move, and that is how it is measured and written.
//!
//! - [`plan`] is such a game, with what each move costs.
//! - [`evict`] plays one order with a given number of pebbles. Start here.
//! - [`planner`] picks the orders and the numbers, for a budget or for the whole trade-off.
//! - [`exact`] finds the fewest moves on a small graph.
//!
//! The lower bounds of [`optimal`](super::optimal) do not hold for this game.

mod evict;
mod exact;
mod plan;
mod planner;
#[cfg(test)]
mod tests;

pub use crate::pebble::recompute::plan::{Costs, Plan};
pub use crate::pebble::recompute::planner::{Planner, longest_allowed};
pub use crate::pebble::recompute::{
    exact::{Fewest, MAX_NODES, fewest_moves},
    plan::unrolled,
};
