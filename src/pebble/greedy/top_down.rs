//! Top-down pebbling (*Greedy pebbling for proof space compression*, section 5.1, Algorithm 1).
//!
//! This plays as a person would: look at all the nodes that can be pebbled, and take the one that
//! looks best. With the paper's line numbers:
//!
//! ```text
//!  1    the sequence S is empty
//!  2    the set N holds the axioms
//!  3    while N has a node:
//!  4        let the heuristic choose a node v of N
//!  5-6      move v from N to the end of S
//!  7        for each child c of v:
//!  8-9          if all premises of c are in S, put c in N
//! 10    S is the order
//! ```
//!
//! Between moves, N holds exactly the nodes that are ready. They may lie anywhere in the graph, so
//! this pebbler tends to begin many subproofs before it finishes one, and usually needs more space
//! than the bottom-up one (section 5.4).

use crate::pebble::game::{Dag, Game, State};
use crate::support::error::Result;
use crate::support::index::Node;
use crate::support::work::Work;

/// The set N, which knows the heuristic's choice among its nodes. Those are in `choose/ready.rs`.
pub trait ReadyNodes {
    fn insert(&mut self, node: Node, game: &Game);

    /// Removes the node that the heuristic chooses. `None` if the set is empty.
    fn take_best(&mut self, game: &Game) -> Option<Node>;

    /// Hears that `node` has been pebbled, which may change what the heuristic prefers.
    fn pebbled(&mut self, _node: Node, _game: &Game) {}

    /// Counts the work of one move, which lies in choosing, and so depends on the heuristic. It may
    /// fail if the job has been told to stop.
    fn count_move(&mut self, work: &mut Work) -> Result<()>;
}

/// Algorithm 1. The set `ready` must be empty.
pub fn top_down(dag: &Dag, mut ready: impl ReadyNodes, work: &mut Work) -> Result<Vec<Node>> {
    // Lines 1 and 2. The game's moves are the sequence S.
    let mut game = Game::new(dag);
    for axiom in dag.axioms() {
        ready.insert(axiom, &game);
    }

    // Lines 3 to 6.
    while let Some(node) = ready.take_best(&game) {
        game.pebble(node);
        ready.pebbled(node, &game);

        // Lines 7 to 9.
        for &child in dag.children(node) {
            if game.state(child) == State::Ready {
                ready.insert(child, &game);
            }
        }
        ready.count_move(work)?;
    }
    Ok(game.into_order())
}
