//! How the solver is to search.

use crate::solve::branching::{Branching, Phase};
use crate::solve::tuning;

/// No strategy gives the shortest proof of every formula, so the caller may try several.
#[derive(Clone)]
pub struct Strategy {
    pub branching: Branching,
    pub style: Style,
    /// How many reasons deep it looks for the literals that a learnt clause can do without.
    pub minimising_depth: usize,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Style {
    /// Only decide, propagate and learn, with so many conflicts between restarts if there are any.
    /// On a small or regular formula, every step that simplifies would lengthen the proof.
    Plain { restart_interval: Option<u32> },
    /// Restart and forget by glue, and simplify the clauses now and then. On a formula from a
    /// circuit, that is both faster and gives a far shorter proof.
    Simplifying,
}

impl Strategy {
    /// The strategy that is likeliest to finish. It first branches by these weights, from 0 to 1.
    pub fn strongest(weights: Vec<f64>) -> Self {
        Self {
            branching: Branching {
                weights,
                head_start: tuning::HEAD_START,
                decay: Some(tuning::DECAY),
                phase: Phase::Saved,
            },
            style: Style::Simplifying,
            minimising_depth: tuning::MINIMISING_DEPTH,
        }
    }
}
