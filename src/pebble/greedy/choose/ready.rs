//! The ready nodes of top-down pebbling, kept by score.
//!
//! All the axioms are ready at once, so scanning the set for each choice would take quadratic time.
//! The paper suggests an ordered set with remembered scores instead (section 7), and these are two.

use std::cmp::Reverse;
use std::collections::{BTreeSet, BinaryHeap};

use crate::pebble::game::{Dag, Game, State};
use crate::pebble::greedy::heuristic::{ScoreKey, Scorer, Spheres};
use crate::pebble::greedy::top_down::ReadyNodes;
use crate::support::error::{Error, Result};
use crate::support::index::Node;
use crate::support::work::Work;

/// The work of one move, apart from scoring.
const WORK_PER_MOVE: usize = 8;

/// A node with its score. The greatest entry is the best: the highest score, then the lowest node.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Entry<Key> {
    key: Key,
    node: Reverse<Node>,
}

impl<Key> Entry<Key> {
    fn new(key: Key, node: Node) -> Self {
        Self {
            key,
            node: Reverse(node),
        }
    }

    pub(super) fn node(&self) -> Node {
        self.node.0
    }
}

/// The ready nodes under scores that never change.
pub struct RankedReady {
    ranks: Vec<u32>,
    pub(super) heap: BinaryHeap<Entry<u32>>,
}

impl RankedReady {
    pub fn new(ranks: Vec<u32>) -> Self {
        Self {
            ranks,
            heap: BinaryHeap::new(),
        }
    }
}

impl ReadyNodes for RankedReady {
    #[inline]
    fn insert(&mut self, node: Node, _game: &Game) {
        self.heap.push(Entry::new(self.ranks[node], node));
    }

    #[inline]
    fn take_best(&mut self, _game: &Game) -> Option<Node> {
        self.heap.pop().map(|entry| entry.node())
    }

    /// The whole game takes near-linear time, so it is finished even if the job is told to stop.
    #[inline]
    fn count_move(&mut self, work: &mut Work) -> Result<()> {
        work.spend(WORK_PER_MOVE);
        Ok(())
    }
}

/// The ready nodes under scores that change as pebbles land and lift.
///
/// After each move, every entry again has its node's current score.
pub struct RescoredReady {
    scorer: Scorer,
    pub(super) entries: BTreeSet<Entry<ScoreKey>>,
    /// Per ready node, the score under which its entry is found.
    keys: Vec<Option<ScoreKey>>,
    /// Finds the nodes whose scores a move can change.
    nearby: Spheres,
}

impl RescoredReady {
    pub fn new(dag: &Dag, scorer: Scorer) -> Self {
        Self {
            entries: BTreeSet::new(),
            keys: vec![None; dag.len()],
            nearby: Spheres::new(dag, scorer.radius()),
            scorer,
        }
    }

    /// Gives a node an entry with its current score, in place of any that it has.
    fn rescore(&mut self, node: Node, game: &Game) {
        let key = ScoreKey::new(&self.scorer.score(game, node));
        if self.keys[node].as_ref() == Some(&key) {
            return;
        }
        if let Some(old_key) = self.keys[node].take() {
            self.entries.remove(&Entry::new(old_key, node));
        }
        self.keys[node] = Some(key.clone());
        self.entries.insert(Entry::new(key, node));
    }
}

impl ReadyNodes for RescoredReady {
    fn insert(&mut self, node: Node, game: &Game) {
        self.rescore(node, game);
    }

    fn take_best(&mut self, _game: &Game) -> Option<Node> {
        let node = self.entries.pop_last()?.node();
        self.keys[node] = None;
        Some(node)
    }

    /// Only the scores near the pebbles that have just landed or lifted can have changed.
    fn pebbled(&mut self, node: Node, game: &Game) {
        let premises = game.dag.premises(node).iter().copied();
        let lifted = premises.filter(|&premise| game.state(premise) == State::Released);
        let sphere = self.nearby.around(game.dag, lifted.chain([node]));

        let is_ready = |&near: &Node| self.keys[near].is_some();
        let stale: Vec<Node> = sphere.iter().copied().filter(is_ready).collect();
        for near in stale {
            self.rescore(near, game);
        }
    }

    fn count_move(&mut self, work: &mut Work) -> Result<()> {
        work.spend(WORK_PER_MOVE + self.scorer.take_visits() + self.nearby.take_visits());
        if work.stopped() {
            return Err(Error::stopped());
        }
        Ok(())
    }
}
