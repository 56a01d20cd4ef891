//! Why a greedy pebbler chose a node.
//!
//! A score is a list of numbers, its criteria, which are compared from left to right. So a choice
//! is explained by the first criterion in which the chosen node and the runner-up differ.

use pebbler::unstable::{Choice, Fixed, Heuristic, Node};
use serde::{Deserialize, Serialize};

/// Why a node was chosen. Nodes are positions in a drawing, or [`Node::NONE`] where not drawn.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Reason {
    /// For bottom-up, the child among whose premises the choice was made.
    pub child: Node,
    /// How many nodes there were to choose from.
    pub candidate_count: u32,
    /// The criterion that put the node ahead of the runner-up, by its place among the order's
    /// criteria. `None` if the two tied, or there was no runner-up.
    pub decided_by: Option<u8>,
    /// The best candidates, the chosen one first, each with its score under that criterion, or
    /// else under the first.
    pub candidates: Vec<(Node, f32)>,
}

impl Reason {
    /// `drawn` lists the drawing's nodes, rising.
    pub(super) fn new(choice: &Choice, drawn: &[Node]) -> Self {
        let position = |node: Node| drawn.binary_search(&node).map_or(Node::NONE, Node::new);
        let decided_by = deciding_criterion(choice);
        let shown = decided_by.unwrap_or(0);
        let candidates = choice
            .candidates
            .iter()
            .map(|(node, score)| (position(*node), score[shown] as f32))
            .collect();
        Self {
            child: choice.child.map_or(Node::NONE, position),
            candidate_count: choice.candidate_count as u32,
            decided_by: decided_by.map(|criterion| criterion as u8),
            candidates,
        }
    }
}

fn deciding_criterion(choice: &Choice) -> Option<usize> {
    let [(_, best), (_, runner_up), ..] = &choice.candidates[..] else {
        return None;
    };
    best.iter()
        .zip(runner_up)
        .position(|(one, other)| one != other)
}

/// The names of the numbers that a heuristic adds to a score.
pub(super) fn criteria_of(heuristic: &Heuristic) -> &'static [&'static str] {
    match heuristic {
        Heuristic::Fixed(Fixed::Children) => &["children"],
        Heuristic::Fixed(Fixed::LastChild) => &["last-child"],
        Heuristic::Fixed(Fixed::Decay { .. }) => &["decay"],
        Heuristic::Distance(_) => &["distance", "sphere-size", "recency"],
    }
}
