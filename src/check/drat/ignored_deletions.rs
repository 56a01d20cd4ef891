//! Finding out whether a refutation holds only because deletions of units and reasons are ignored.
//!
//! Most proofs with such deletions hold without those clauses too, as the literal has some other
//! reason or is not needed again. So they are only suspects, until the [strict sweep](strict) fails.
//! This only words a warning.

use rustc_hash::FxHashMap;

use crate::check::drat::backward::Outcome;
use crate::check::drat::clausal::{Change, Written};
use crate::check::drat::forward::{History, Step};
use crate::check::drat::strict;
use crate::check::drat::watched::Watched;
use crate::proof::Lit;
use crate::support::error::Result;
use crate::support::index::Node;
use crate::support::work::{SECOND, Work};

/// The strict sweep may take as much work as the check did, and this much more.
const EXTRA_WORK: u64 = SECOND / 10;

/// The deletions that the forward sweep passed over, although each left a fixed literal with
/// neither its reason nor a unit clause.
pub struct Suspects {
    pub offsets: Vec<u32>,
    /// How many changes the sweep took.
    swept: usize,
}

impl Suspects {
    /// `set` and `history` must be as the forward sweep left them.
    pub fn find(set: &Watched, history: &History, changes: &[Change]) -> Self {
        let mut fixed_by: FxHashMap<Node, Lit> = FxHashMap::default();
        let mut last_added = Node::NONE;
        for &step in &history.steps {
            match step {
                Step::Fix { unit, reason } => _ = fixed_by.insert(reason, set.clause(unit)[0]),
                Step::Add(clause) => last_added = clause,
                Step::Delete(_) => {}
            }
        }
        let last = changes
            .iter()
            .rposition(|&change| change == Change::Add(last_added));
        let swept = last.map_or(0, |last| last + 1);

        // Per literal, how many of its unit clauses are held, with its reason counted as one.
        let mut supports = vec![0u32; 2 * set.variables()];
        let mut offsets = Vec::new();
        for &change in &changes[..swept] {
            let (Change::Add(clause) | Change::Delete(clause, _)) = change;
            let ((&[lit], _) | (_, Some(&lit))) = (set.clause(clause), fixed_by.get(&clause))
            else {
                continue;
            };
            let Change::Delete(_, offset) = change else {
                supports[lit] += 1;
                continue;
            };
            supports[lit] -= 1;
            if supports[lit] == 0 {
                offsets.push(offset);
            }
        }
        Self { offsets, swept }
    }

    /// Whether the proof was seen to fail once they are honoured. Its check took `spent` work.
    pub fn are_to_blame(
        &self,
        set: &Watched,
        changes: &[Change],
        written: &Written,
        spent: u64,
        work: &mut Work,
    ) -> Result<bool> {
        if self.offsets.is_empty() {
            return Ok(false);
        }
        // A strict checker may need lemmas from after the conflict, and stops at its own.
        let (before, after) = changes.split_at(self.swept);
        let later_lemmas = after
            .iter()
            .filter(|change| matches!(change, Change::Add(_)));
        let changes = Vec::from_iter(before.iter().chain(later_lemmas).copied());
        let deadline = work.after(spent + EXTRA_WORK);
        let outcome = strict::sweep(
            &mut set.with_nothing_held(),
            &changes,
            written,
            deadline,
            work,
        )?;
        Ok(matches!(outcome, Some(Outcome::Wrong { .. })))
    }
}
