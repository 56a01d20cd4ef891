//! A game with recomputation, and what its moves cost.

use crate::pebble::game::Dag;
use crate::pebble::report::TradeoffPoint;
use crate::support::index::Node;
use crate::support::rows::Rows;

/// What pebbling each node adds to the length, and whether it may be done again.
#[derive(Clone)]
pub struct Costs {
    pub length: Vec<u32>,
    /// A format may have no way to say a clause twice, as LRAT has none for an input clause.
    pub is_once_only: Vec<bool>,
}

impl Costs {
    /// Every move costs 1, and any may be repeated.
    pub fn uniform(dag: &Dag) -> Self {
        Self {
            length: vec![1; dag.len()],
            is_once_only: vec![false; dag.len()],
        }
    }
}

#[derive(Clone, Debug)]
pub struct Plan {
    /// The nodes as they are pebbled. A move uses the latest pebble on each of its premises.
    pub moves: Vec<Node>,
    pub space: usize,
    pub length: usize,
}

impl Plan {
    /// Measures legal moves, once those whose pebbles are never used have been left out.
    pub fn new(dag: &Dag, costs: &Costs, mut moves: Vec<Node>) -> Self {
        // Going backward, a pebble is wanted if a later move uses it or it is a root's.
        let mut is_wanted: Vec<bool> = dag.child_counts().iter().map(|&count| count == 0).collect();
        moves.reverse();
        moves.retain(|&node| {
            let is_kept = std::mem::take(&mut is_wanted[node]);
            for &premise in dag.premises(node) {
                is_wanted[premise] |= is_kept;
            }
            is_kept
        });
        moves.reverse();

        let game = unrolled(dag, &moves);
        let order: Vec<Node> = game.nodes().collect();
        Self {
            space: game.space(&order),
            length: moves.iter().map(|&node| costs.length[node] as usize).sum(),
            moves,
        }
    }
}

impl From<&Plan> for TradeoffPoint {
    fn from(&Plan { space, length, .. }: &Plan) -> Self {
        Self { space, length }
    }
}

/// The graph with a node for each move.
pub fn unrolled(dag: &Dag, moves: &[Node]) -> Dag {
    let mut latest = vec![Node::NONE; dag.len()];
    let mut premises = Rows::with_capacity(moves.len(), 2 * moves.len());
    for (time, &node) in moves.iter().enumerate() {
        premises.push(dag.premises(node).iter().map(|&premise| latest[premise]));
        latest[node] = Node::new(time);
    }
    Dag::new(premises)
}
