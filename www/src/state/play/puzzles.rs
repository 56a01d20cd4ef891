//! The graphs to play on.

use pebbler_engine::{Scene, Source};

use crate::state::play::position::Rules;
use crate::state::route::OWN_PUZZLE;

/// Larger graphs are no game.
pub const MAX_NODES: usize = 120;

/// The size of an example that belongs to no family.
const ONE_SIZE: u32 = 0;

/// By rising difficulty, first in the papers' game and then in the full one.
pub static PUZZLES: [Puzzle; 13] = [
    puzzle("chain", "A chain", "figure-1", ONE_SIZE),
    puzzle("shared-unit", "A shared unit", "figure-2", ONE_SIZE),
    puzzle("fifteen", "Big subtree first", "fifteen", ONE_SIZE),
    puzzle("shared-lemma", "A shared lemma", "shared", ONE_SIZE),
    puzzle("pyramid", "A pyramid", "pyramid", 4),
    puzzle("tree", "A deeper tree", "tree", 4),
    puzzle("three-pigeons", "Three pigeons", "pigeonhole", 2),
    puzzle("wide-pyramid", "A wider pyramid", "pyramid", 6),
    puzzle("parity", "Parity", "parity", 3),
    puzzle("pigeons", "Four pigeons", "pigeonhole", 3),
    puzzle("in-turn", "Only three pebbles", "in-turn", 2).with_pebbles(3),
    puzzle("three-pigeons-again", "Only four pebbles", "pigeonhole", 2).with_pebbles(4),
    puzzle("there-and-back", "There and back", "there-and-back", 7).with_pebbles(4),
];

pub struct Puzzle {
    /// What links call it.
    pub id: &'static str,
    pub title: &'static str,
    /// The id of its graph in the gallery.
    example: &'static str,
    size: u32,
    pub rules: Rules,
}

const fn puzzle(id: &'static str, title: &'static str, example: &'static str, size: u32) -> Puzzle {
    Puzzle {
        id,
        title,
        example,
        size,
        rules: Rules::Once,
    }
}

impl Puzzle {
    const fn with_pebbles(mut self, pebbles: usize) -> Self {
        self.rules = Rules::Free { pebbles };
        self
    }

    pub fn source(&self) -> Source {
        Source::Example {
            id: self.example.into(),
            size: self.size,
        }
    }
}

/// Where a puzzle stands in the list. The user's own graph comes just after [`PUZZLES`], and an
/// unknown id means the first puzzle.
pub fn position(id: &str) -> usize {
    if id == OWN_PUZZLE {
        return PUZZLES.len();
    }
    PUZZLES
        .iter()
        .position(|puzzle| puzzle.id == id)
        .unwrap_or(0)
}

/// A game needs a small graph, and all of it in sight.
pub fn is_playable(scene: &Scene) -> bool {
    scene.total <= MAX_NODES && scene.focus.is_none()
}
