//! Running a greedy pebbler with the fastest way of choosing that its heuristics allow.
//!
//! Each pairing of an algorithm with a way of choosing is compiled on its own, so scores that never
//! change pay nothing for those that do, and neither pays for recording.

use crate::pebble::game::Dag;
use crate::pebble::greedy::bottom_up::bottom_up;
use crate::pebble::greedy::choose::premises::{RankedPremises, RescoredPremises};
use crate::pebble::greedy::choose::ready::{RankedReady, RescoredReady};
use crate::pebble::greedy::choose::recording::{RecordedPremises, RecordedReady};
use crate::pebble::greedy::heuristic::{Choices, Scorer};
use crate::pebble::greedy::top_down::top_down;
use crate::support::error::Result;
use crate::support::index::Node;
use crate::support::work::Work;

/// One of the paper's two algorithms.
#[derive(Clone, Copy)]
pub enum Pebbler {
    TopDown,
    BottomUp,
}

impl Pebbler {
    /// Orders the graph. With scores that change this can take long, and so it fails if the job is
    /// told to stop.
    pub fn run(self, dag: &Dag, scorer: Scorer, work: &mut Work) -> Result<Vec<Node>> {
        match (self, scorer.ranks()) {
            (Self::TopDown, Some(ranks)) => top_down(dag, RankedReady::new(ranks), work),
            (Self::TopDown, None) => top_down(dag, RescoredReady::new(dag, scorer), work),
            (Self::BottomUp, Some(ranks)) => bottom_up(dag, RankedPremises::new(ranks), work),
            (Self::BottomUp, None) => bottom_up(dag, RescoredPremises::new(dag, scorer), work),
        }
    }

    /// Gives the same order as [`Self::run`], and records in `choices` why each node was taken.
    pub fn run_and_record(
        self,
        dag: &Dag,
        scorer: Scorer,
        choices: &mut Choices,
        work: &mut Work,
    ) -> Result<Vec<Node>> {
        match self {
            Self::TopDown => match scorer.ranks() {
                Some(ranks) => {
                    let ready = RankedReady::new(ranks);
                    top_down(dag, RecordedReady::new(ready, scorer, choices), work)
                }
                None => {
                    let ready = RescoredReady::new(dag, scorer.clone());
                    top_down(dag, RecordedReady::new(ready, scorer, choices), work)
                }
            },
            Self::BottomUp => {
                let premises = RescoredPremises::new(dag, scorer);
                bottom_up(dag, RecordedPremises::new(premises, choices), work)
            }
        }
    }
}
