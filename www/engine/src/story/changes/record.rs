//! The changes that a story keeps.
//!
//! A pass may make a million changes, so only those that save most are kept. A small proof is shown
//! whole, with its changes in the order in which they are made. Of a large one, each picture is a
//! neighbourhood, and the largest gain comes first.

use std::cmp::Reverse;

use pebbler::unstable::{Lit, Rewrite, Var};

use crate::story::changes::picture::Picture;

/// The most changes that are kept.
const MAX_CHANGES: usize = 60;
/// The length of the longest proof that is shown whole.
const MAX_WHOLE_LENGTH: usize = 40;

type Clause = Vec<Lit>;

/// What a pass did at one place, with the clauses as they were at that moment.
#[derive(Debug)]
pub enum Deed {
    /// The step that gave `resolvent` is replaced by its premise `kept`, which holds `safe`.
    Cut {
        safe: Lit,
        resolvent: Clause,
        kept: Clause,
    },
    /// So many steps that had `literal` from a premise are dropped, and `clause` moves to the root.
    Lowered {
        clause: Clause,
        literal: Lit,
        steps: usize,
        /// Whether the root still needs it.
        is_rejoined: bool,
    },
    /// A node is replaced by an earlier one with the same clause.
    Merged { clause: Clause },
    /// A node is replaced by an earlier one with a subset of its literals.
    Subsumed { clause: Clause, by: Clause },
    /// A unit takes the place of a premise, in the node that gave `before`.
    UnitUsed {
        unit: Lit,
        before: Clause,
        after: Clause,
    },
    /// A local rule rewrites the step that gave `before`.
    Rewritten {
        rewrite: Rewrite,
        before: Clause,
        after: Clause,
    },
    /// So many steps on a variable are taken apart.
    Split {
        variable: Var,
        steps: usize,
        /// Whether a last step joins the halves. If not, one of them was enough.
        is_joined: bool,
    },
    /// So many chains use the resolvent of a pair of their premises.
    Factored {
        pair: [Clause; 2],
        lemma: Clause,
        chains: usize,
    },
    /// A clause is in the result too, but some nodes of its derivation are gone and some are new.
    DerivedAnew {
        clause: Clause,
        is_conclusion: bool,
        gone: usize,
        new: usize,
    },
}

pub struct Change {
    pub deed: Deed,
    /// The nodes that it saves. A node that several changes free counts for one of them.
    pub gain: isize,
    /// Before and after.
    pub pictures: [Picture; 2],
}

pub struct Record {
    /// Whether the proof is small enough to be shown whole.
    pub is_whole: bool,
    /// How many changes there were, kept or not.
    pub total: usize,
    /// Each with its place among all changes, by falling gain.
    kept: Vec<(usize, Change)>,
}

impl Record {
    /// An empty record for a proof of this length.
    pub fn new(length: usize) -> Self {
        Self {
            is_whole: length <= MAX_WHOLE_LENGTH,
            total: 0,
            kept: Vec::new(),
        }
    }

    /// Notes changes with these gains. `make` is asked for those that may be kept, by their index.
    /// It gives `None` for one that turns out to change nothing.
    pub fn add(&mut self, gains: &[isize], mut make: impl FnMut(usize) -> Option<Change>) {
        let mut wanted: Vec<usize> = (0..gains.len()).collect();
        if !self.is_whole {
            let least_kept = self.kept.get(MAX_CHANGES - 1);
            let to_beat = least_kept.map_or(0, |(_, change)| change.gain);
            wanted.retain(|&index| gains[index] > to_beat);
            wanted.sort_by_key(|&index| Reverse(gains[index]));
            wanted.truncate(MAX_CHANGES);
        }

        let first_place = self.kept.iter().map(|(place, _)| place + 1).max();
        self.total += gains.len();
        for index in wanted {
            match make(index) {
                Some(change) => self.kept.push((first_place.unwrap_or(0) + index, change)),
                None => self.total -= 1,
            }
        }
        self.kept.sort_by_key(|(_, change)| Reverse(change.gain));
        self.kept.truncate(MAX_CHANGES);
    }

    /// Whether any change so far saves a node.
    pub fn has_a_gain(&self) -> bool {
        self.kept.first().is_some_and(|(_, best)| best.gain > 0)
    }

    /// The changes in the order in which they are to be shown.
    pub fn into_changes(mut self) -> Vec<Change> {
        if self.is_whole {
            self.kept.sort_by_key(|&(place, _)| place);
            // The local rules go on swapping steps after their last gain.
            while self.kept.last().is_some_and(|(_, last)| last.gain <= 0) {
                self.kept.pop();
            }
        }
        self.kept.into_iter().map(|(_, change)| change).collect()
    }
}
