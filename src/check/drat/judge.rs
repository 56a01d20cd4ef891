//! Judging a DRAT or FRAT proof: collecting it, sweeping over it, and gathering what was found.

use crate::check::checked::Checked;
use crate::check::drat::backward::{self, Outcome};
use crate::check::drat::clausal::{Change, Written};
use crate::check::drat::collector::Collector;
use crate::check::drat::early_deletion::{self, EarlyDeletion};
use crate::check::drat::ignored_deletions::Suspects;
use crate::check::drat::watched::Watched;
use crate::check::drat::{assemble, by_id, by_literals, forward, strict};
use crate::check::event::{Event, Kind, Reader};
use crate::check::flaw::{Flaw, Lead};
use crate::check::formula::Formula;
use crate::check::judged::{Judged, no_clause};
use crate::check::remark::Oddity;
use crate::proof::Proof;
use crate::support::error::Result;
use crate::support::index::Node;
use crate::support::work::Work;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Dialect {
    Drat,
    /// Clauses have ids, and a unit that is deleted may be taken to be gone.
    Frat,
}

/// Checks the lemmas that the refutation needs, or all if there is no refutation.
///
/// With `tries_strictly`, up to as much work again goes into finding out whether a checker that
/// honours all deletions rejects the proof.
pub fn check(
    formula: &Formula,
    reader: &mut dyn Reader,
    dialect: Dialect,
    tries_strictly: bool,
    work: &mut Work,
) -> Result<Judged> {
    let Collector {
        mut clausal,
        held,
        numbered,
        mut remarks,
        clause,
        wrong,
    } = match dialect {
        Dialect::Drat => by_literals::collect(formula, reader, work)?,
        Dialect::Frat => by_id::collect(formula, reader, work)?,
    };
    let mut proof = Proof::default();
    proof.allow_variables(clausal.variables);
    if let Some((line, flaw)) = wrong {
        let checked = Checked::wrong(proof, line, &clause, &[], flaw.to_string());
        return Ok(Judged::new(checked, numbered, held.peak()));
    }
    if clausal.clauses.is_empty() {
        return Err(no_clause(reader));
    }

    let written = &Written::of(&mut clausal);
    let changes = &clausal.changes;
    let start = work.done();
    let mut set = Watched::new(clausal.clauses, clausal.variables);
    let history = forward::sweep(&mut set, changes, written, work)?;
    let mut is_refuted = history.reached_a_conflict();
    let suspects = Suspects::find(&set, &history, changes);
    let mut outcome = backward::sweep(&mut set, history, written, work)?;

    let is_sound = matches!(outcome, Outcome::Sound { .. });
    if is_sound && is_refuted {
        if tries_strictly
            && suspects.are_to_blame(&set, changes, written, work.done() - start, work)?
        {
            for offset in suspects.offsets {
                remarks.note(Oddity::IgnoredDeletion, reader, offset.into());
            }
        }
    } else if dialect == Dialect::Frat && !suspects.offsets.is_empty() {
        let mut strict_set = set.with_nothing_held();
        let never = work.after(u64::MAX);
        let strict_outcome = strict::sweep(&mut strict_set, changes, written, never, work)?;
        if let Some(sound @ Outcome::Sound { .. }) = strict_outcome {
            (set, outcome, is_refuted) = (strict_set, sound, true);
        }
    }

    let mut unneeded_lemmas = 0;
    let checked = match outcome {
        Outcome::Wrong { lemma } => {
            let leads = leads(&set, changes, written, lemma, reader, work)?;
            let reason = Flaw::NeitherImpliedNorRat.with(&leads);
            Checked::wrong(proof, written.line(lemma), set.clause(lemma), &[], reason)
        }
        Outcome::Sound { root, derivations } => {
            if is_refuted {
                unneeded_lemmas = lemmas_outside_core(&set, written);
            }
            let root = assemble::push_core(&mut proof, &set, written, &derivations, root);
            // A lemma often has more literals than its chain gives.
            let weakened = true;
            Checked::sound(proof, root, weakened)
        }
    };
    Ok(Judged {
        remarks,
        unneeded_lemmas,
        ..Judged::new(checked, numbered, held.peak())
    })
}

/// What may have made a lemma wrong.
fn leads(
    set: &Watched,
    changes: &[Change],
    written: &Written,
    lemma: Node,
    reader: &mut dyn Reader,
    work: &mut Work,
) -> Result<Vec<Lead>> {
    let mut leads = Vec::new();
    if let Some(EarlyDeletion { offset, is_alone }) =
        early_deletion::find(set, changes, written, lemma, work)?
    {
        let place = reader.place(offset.into());
        leads.push(Lead::EarlyDeletion { place, is_alone });
    }
    // Collecting ended at the empty clause, so the reader stands right after that.
    let mut next = Event::default();
    let begins_with_end = set.clause(lemma).is_empty() && written.lemmas().count() == 1;
    if begins_with_end && reader.read(&mut next) == Ok(true) && next.kind != Kind::Nothing {
        leads.push(Lead::Reversed);
    }
    Ok(leads)
}

/// The file's own empty clause does not count, as the conflict stands for it.
fn lemmas_outside_core(set: &Watched, written: &Written) -> usize {
    written
        .lemmas()
        .filter(|&lemma| !set.in_core(lemma) && !set.clause(lemma).is_empty())
        .count()
}
