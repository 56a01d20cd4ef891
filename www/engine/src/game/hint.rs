//! The best way to finish a game that a player has begun.

use pebbler::Observer;
use pebbler::unstable::{
    Dag, Fewest, MAX_NODES, Node, Ordered, SECOND, Work, fewest_moves, improve_exactly,
};
use serde::{Deserialize, Serialize};

/// The work that the search may take while the player waits.
const HINT_BUDGET: u64 = SECOND;

/// The best way on that was found.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Hint {
    /// The node to pebble next, or [`Node::NONE`] if the game is over.
    pub node: Node,
    /// The space of the whole game if it goes on that way.
    pub space: usize,
    /// Whether no way on needs less.
    pub optimal: bool,
}

/// Searches the orders that begin with `moves`, which must be legal.
pub fn best_way_on(dag: &Dag, moves: &[Node], observer: &mut dyn Observer) -> Hint {
    // The search needs an order to improve on, and finishing in the file's order gives one.
    let mut order = moves.to_vec();
    let rest = dag.file_order().into_iter();
    order.extend(rest.filter(|node| !moves.contains(node)));
    let mut best = Ordered::new(dag, order);

    let work = &mut Work::new(observer, 0);
    improve_exactly(dag, moves, &mut best, work.after(HINT_BUDGET), work);
    Hint {
        node: best.nodes.get(moves.len()).copied().unwrap_or(Node::NONE),
        space: best.space,
        optimal: best.is_optimal(),
    }
}

/// The best way on in the game where pebbles may be lifted and placed again.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Tip {
    /// What to do next.
    Next {
        /// The node to pebble, or to lift the pebble from.
        node: Node,
        /// How many pebbles must still be placed.
        moves_left: usize,
    },
    /// There are too few pebbles.
    Impossible,
    /// The graph is too large to search.
    Unknown,
}

/// Searches for the fewest moves from a board with pebbles on the nodes of `pebbled`. That also
/// lists the roots that are done.
pub fn fewest_moves_on(
    dag: &Dag,
    pebbled: &[Node],
    pebbles: usize,
    observer: &mut dyn Observer,
) -> Tip {
    if dag.len() > MAX_NODES {
        return Tip::Unknown;
    }
    let work = &mut Work::new(observer, 0);
    let moves = match fewest_moves(dag, pebbled, pebbles, work.after(HINT_BUDGET), work) {
        Fewest::Moves(moves) if !moves.is_empty() => moves,
        Fewest::Impossible => return Tip::Impossible,
        _ => return Tip::Unknown,
    };
    // The search lists only what it places. A pebble can be spared if no move uses it before its node
    // is pebbled again.
    let is_needed = |node: &Node| {
        let mut before_return = moves.iter().take_while(|&other| other != node);
        before_return.any(|&other| dag.premises(other).contains(node))
    };
    let mut held = pebbled.to_vec();
    held.retain(|&node| !dag.children(node).is_empty());
    let spare = held.iter().find(|node| !is_needed(node));
    let node = match spare {
        Some(&spare) if held.len() >= pebbles => spare,
        _ => moves[0],
    };
    Tip::Next {
        node,
        moves_left: moves.len(),
    }
}
