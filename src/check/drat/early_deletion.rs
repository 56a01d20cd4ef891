//! Finding the deletion that makes a lemma wrong, if one does.
//!
//! A solver that deletes a clause too early writes a proof that fails somewhere else, often much
//! later. So a wrong lemma is tried again with the deletions before it left out: first all of them,
//! and then, by bisection, as few of the latest as will do. The earliest of those is to blame.
//!
//! This only words a message. The lemma stays wrong whatever is found.

use std::ops::Range;

use crate::check::drat::clausal::{Change, Written};
use crate::check::drat::forward;
use crate::check::drat::lemma::LemmaChecker;
use crate::check::drat::watched::Watched;
use crate::support::error::Result;
use crate::support::index::Node;
use crate::support::work::Work;

/// A deletion without which a wrong lemma would follow.
#[derive(Clone, Copy)]
pub struct EarlyDeletion {
    pub offset: u32,
    /// Whether it is enough to leave out this one. If not, later deletions must go too.
    pub is_alone: bool,
}

/// `changes` are those of the whole proof. Fails only if the observer stops the work.
pub fn find(
    set: &Watched,
    changes: &[Change],
    written: &Written,
    lemma: Node,
    work: &mut Work,
) -> Result<Option<EarlyDeletion>> {
    let added_at = changes
        .iter()
        .position(|&change| change == Change::Add(lemma));
    let earlier = &changes[..added_at.expect("a lemma is added")];
    let trial = Trial {
        set,
        earlier,
        written,
        lemma,
    };
    let end = earlier.len();
    let has_deletion = earlier
        .iter()
        .any(|change| matches!(change, Change::Delete(..)));
    if !has_deletion || !trial.follows_without_deletions_in(0..end, work)? {
        return Ok(None);
    }

    // The lemma follows without the deletions from `enough` on, but not from `too_late` on.
    let (mut enough, mut too_late) = (0, end);
    while enough + 1 < too_late {
        let middle = enough.midpoint(too_late);
        if trial.follows_without_deletions_in(middle..end, work)? {
            enough = middle;
        } else {
            too_late = middle;
        }
    }
    let Change::Delete(_, offset) = earlier[enough] else {
        // No deletion made the difference: the lemma is a RAT step on fewer partners.
        return Ok(None);
    };
    let is_alone = trial.follows_without_deletions_in(enough..too_late, work)?;
    Ok(Some(EarlyDeletion { offset, is_alone }))
}

/// A wrong lemma, and what came before it.
struct Trial<'a> {
    set: &'a Watched,
    earlier: &'a [Change],
    written: &'a Written,
    lemma: Node,
}

impl Trial<'_> {
    /// Whether the lemma is accepted once the deletions among these changes are left out.
    fn follows_without_deletions_in(&self, span: Range<usize>, work: &mut Work) -> Result<bool> {
        let mut changes = Vec::new();
        let mut is_spared = vec![false; self.set.clause_count()];
        for (at, &change) in self.earlier.iter().enumerate() {
            match change {
                Change::Delete(clause, _) if span.contains(&at) => is_spared[clause] = true,
                _ => changes.push(change),
            }
        }

        let mut set = self.set.with_nothing_held();
        let history = forward::sweep(&mut set, &changes, self.written, work)?;
        if history.reached_a_conflict() {
            return Ok(true);
        }

        // A spared clause stays out of the core, so it is a RAT partner only if it is used.
        let mut checker = LemmaChecker::new(&mut set, history.unit_of);
        for &change in &changes {
            if let Change::Add(clause) = change
                && !is_spared[clause]
            {
                checker.add_to_core(clause);
            }
        }
        Ok(checker.check(self.lemma, self.written))
    }
}
