//! Noting each choice that a pebbler makes, so that the site can say why a node was next.
//!
//! Each type here wraps a way of choosing, and chooses exactly as that does.

use crate::pebble::game::Game;
use crate::pebble::greedy::bottom_up::PremiseChooser;
use crate::pebble::greedy::calls::Calls;
use crate::pebble::greedy::choose::premises::RescoredPremises;
use crate::pebble::greedy::choose::ready::{Entry, RankedReady, RescoredReady};
use crate::pebble::greedy::heuristic::{Choice, Choices, Scorer};
use crate::pebble::greedy::top_down::ReadyNodes;
use crate::support::error::Result;
use crate::support::index::Node;
use crate::support::work::Work;

/// A set of ready nodes that can also show the runners-up.
pub trait Peek: ReadyNodes {
    fn count(&self) -> usize;

    /// Up to `count` nodes, the best first. They stay in the set.
    fn best(&mut self, count: usize) -> Vec<Node>;
}

impl Peek for RankedReady {
    fn count(&self) -> usize {
        self.heap.len()
    }

    fn best(&mut self, count: usize) -> Vec<Node> {
        // A heap shows only its top, so the best entries are taken out and put back.
        let mut taken = Vec::new();
        while taken.len() < count
            && let Some(entry) = self.heap.pop()
        {
            taken.push(entry);
        }
        let best = taken.iter().map(Entry::node).collect();
        for entry in taken {
            self.heap.push(entry);
        }
        best
    }
}

impl Peek for RescoredReady {
    fn count(&self) -> usize {
        self.entries.len()
    }

    fn best(&mut self, count: usize) -> Vec<Node> {
        let best_first = self.entries.iter().rev();
        best_first.take(count).map(Entry::node).collect()
    }
}

/// Records the choices of top-down pebbling.
pub struct RecordedReady<'a, Ready> {
    ready: Ready,
    /// Gives the scores to show, of which the set keeps only the order.
    scorer: Scorer,
    choices: &'a mut Choices,
}

impl<'a, Ready: Peek> RecordedReady<'a, Ready> {
    pub fn new(ready: Ready, scorer: Scorer, choices: &'a mut Choices) -> Self {
        Self {
            ready,
            scorer,
            choices,
        }
    }

    fn record_next_choice(&mut self, game: &Game) {
        let best = self.ready.best(self.choices.listed);
        let Some(&chosen) = best.first() else { return };

        let mut candidates = Vec::with_capacity(best.len());
        for node in best {
            candidates.push((node, self.scorer.score(game, node)));
        }
        // Showing scores is not part of the pebbler's work, so these visits are dropped.
        self.scorer.take_visits();
        self.choices.of[chosen] = Choice {
            child: None,
            candidates,
            candidate_count: self.ready.count(),
        };
    }
}

impl<Ready: Peek> ReadyNodes for RecordedReady<'_, Ready> {
    fn insert(&mut self, node: Node, game: &Game) {
        self.ready.insert(node, game);
    }

    fn take_best(&mut self, game: &Game) -> Option<Node> {
        self.record_next_choice(game);
        self.ready.take_best(game)
    }

    fn pebbled(&mut self, node: Node, game: &Game) {
        self.ready.pebbled(node, game);
    }

    fn count_move(&mut self, work: &mut Work) -> Result<()> {
        self.ready.count_move(work)
    }
}

/// Records the choices of bottom-up pebbling.
pub struct RecordedPremises<'a> {
    premises: RescoredPremises<'a>,
    choices: &'a mut Choices,
}

impl<'a> RecordedPremises<'a> {
    pub fn new(premises: RescoredPremises<'a>, choices: &'a mut Choices) -> Self {
        Self { premises, choices }
    }
}

impl PremiseChooser for RecordedPremises<'_> {
    fn choose(
        &mut self,
        calls: &mut Calls,
        visited: &[bool],
        work: &mut Work,
    ) -> Result<Option<Node>> {
        let mut candidates = self.premises.ranking(calls, visited, work)?;
        let Some(&(chosen, _)) = candidates.first() else {
            return Ok(None);
        };
        let candidate_count = candidates.len();
        candidates.truncate(self.choices.listed);
        self.choices.of[chosen] = Choice {
            child: calls.node(),
            candidates,
            candidate_count,
        };
        Ok(Some(chosen))
    }

    fn pebbled(&mut self, node: Node) {
        self.premises.pebbled(node);
    }
}
