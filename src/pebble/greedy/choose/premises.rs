//! Choosing which premise bottom-up pebbling finishes next.

use std::cmp::Reverse;

use crate::pebble::game::{Dag, Game};
use crate::pebble::greedy::bottom_up::PremiseChooser;
use crate::pebble::greedy::calls::Calls;
use crate::pebble::greedy::heuristic::{Score, ScoreKey, Scorer};
use crate::support::error::{Error, Result};
use crate::support::index::Node;
use crate::support::work::Work;

/// The work of one choice by [`RescoredPremises`], apart from the edges that scoring visits.
const WORK_PER_CHOICE: usize = 30;

/// Chooses by scores that never change. It sorts a call's candidates once, with the best last, and
/// needs no game.
pub struct RankedPremises {
    ranks: Vec<u32>,
}

impl RankedPremises {
    pub fn new(ranks: Vec<u32>) -> Self {
        Self { ranks }
    }
}

impl PremiseChooser for RankedPremises {
    #[inline]
    fn prepare(&self, candidates: &mut [Node]) {
        candidates.sort_unstable_by_key(|&node| (self.ranks[node], Reverse(node)));
    }

    #[inline]
    fn choose(
        &mut self,
        calls: &mut Calls,
        visited: &[bool],
        _work: &mut Work,
    ) -> Result<Option<Node>> {
        while let Some(premise) = calls.pop_candidate() {
            if !visited[premise] {
                return Ok(Some(premise));
            }
        }
        Ok(None)
    }
}

/// Chooses by scores that change. It plays the game along, and scores afresh for each choice.
pub struct RescoredPremises<'a> {
    scorer: Scorer,
    game: Game<'a>,
}

impl<'a> RescoredPremises<'a> {
    pub fn new(dag: &'a Dag, scorer: Scorer) -> Self {
        Self {
            scorer,
            game: Game::new(dag),
        }
    }

    /// The current call's candidates that are not visited, with their scores, the best first.
    pub(super) fn ranking(
        &mut self,
        calls: &Calls,
        visited: &[bool],
        work: &mut Work,
    ) -> Result<Vec<(Node, Score)>> {
        let mut ranking = Vec::new();
        for &premise in calls.candidates() {
            if !visited[premise] {
                ranking.push((premise, self.scorer.score(&self.game, premise)));
            }
        }
        ranking.sort_by_cached_key(|(premise, score)| (Reverse(ScoreKey::new(score)), *premise));

        work.spend(WORK_PER_CHOICE + self.scorer.take_visits());
        if work.stopped() {
            return Err(Error::stopped());
        }
        Ok(ranking)
    }
}

impl PremiseChooser for RescoredPremises<'_> {
    /// The chosen premise can stay among the candidates, as it is visited by the next choice.
    fn choose(
        &mut self,
        calls: &mut Calls,
        visited: &[bool],
        work: &mut Work,
    ) -> Result<Option<Node>> {
        let ranking = self.ranking(calls, visited, work)?;
        Ok(ranking.first().map(|&(premise, _)| premise))
    }

    fn pebbled(&mut self, node: Node) {
        self.game.pebble(node);
    }
}
