//! Finding out more about a wrong step of LRAT. This only words a message.

use crate::check::event::{Event, Kind, Reader};
use crate::check::flaw::{Flaw, Lead};
use crate::check::lrat::judge::Judge;
use crate::check::resolution::other_premises;
use crate::proof::{Line, Proof, Rule};
use crate::support::error::{ErrorKind, Result};
use crate::support::work::Work;

/// The reason why the judge's latest lemma is wrong, in words. The reader is used up by this.
pub fn reason(
    judge: &Judge,
    flaw: Flaw,
    reader: &mut dyn Reader,
    work: &mut Work,
) -> Result<String> {
    let mut leads = Vec::new();
    let flaw = match flaw {
        Flaw::DefinedTwice(_) => return Ok(flaw.to_string()),
        Flaw::HintNotHeld(hint) => trace_hint(hint, judge, reader, &mut leads, work)?,
        _ => flaw,
    };
    leads.extend(hints_that_would_do(judge).map(Lead::FollowsFrom));
    Ok(flaw.with(&leads))
}

/// Looks for what became of a hint that the wrong step lacks.
fn trace_hint(
    hint: u64,
    judge: &Judge,
    reader: &mut dyn Reader,
    leads: &mut Vec<Lead>,
    work: &mut Work,
) -> Result<Flaw> {
    let wrong = &judge.event;
    let sees_all = reader.rewind();
    let mut event = wrong.clone();
    let mut deleted_at = None;
    let mut is_held = hint <= judge.inputs;
    while sees_all && reader.advance(&mut event, work)? && event.offset < wrong.offset {
        if event.kind == Kind::Lemma && event.id == hint {
            is_held = true;
        } else if event.kind == Kind::Deletion && is_held && event.ids.contains(&(hint as i64)) {
            (is_held, deleted_at) = (false, Some(event.offset));
        }
    }
    if let Some(offset) = deleted_at {
        return Ok(Flaw::DeletedHint(hint, reader.place(offset)));
    }

    if next_lemma(reader, &mut event, work)? && event.id < wrong.id {
        leads.push(Lead::Reversed);
    }
    if !sees_all {
        return Ok(Flaw::HintNotHeld(hint));
    }
    loop {
        if event.kind == Kind::Lemma && event.id == hint && event.offset > wrong.offset {
            leads.insert(0, Lead::DefinedLater(reader.place(event.offset)));
            break;
        }
        if !next_lemma(reader, &mut event, work)? {
            break;
        }
    }
    Ok(Flaw::UndefinedHint(hint))
}

/// Reads on to the next lemma, if there is one. What follows a wrong step need not be readable.
fn next_lemma(reader: &mut dyn Reader, event: &mut Event, work: &mut Work) -> Result<bool> {
    loop {
        match reader.advance(event, work) {
            Ok(true) if event.kind == Kind::Lemma => return Ok(true),
            Ok(true) => {}
            Err(error) if error.kind == ErrorKind::Stopped => return Err(error),
            Ok(false) | Err(_) => {
                event.kind = Kind::Nothing;
                return Ok(false);
            }
        }
    }
}

fn hints_that_would_do(judge: &Judge) -> Option<Vec<u64>> {
    let mut clauses = Proof::default();
    clauses.allow_variables(judge.variables.count());
    let mut ids = Vec::new();
    for slot in judge.held.slots() {
        clauses.push(Rule::Input, Line::NONE, judge.held.get(slot).1, []);
        ids.push(judge.held.id(slot));
    }
    let hints = other_premises(&clauses, &judge.clause)?;
    Some(hints.into_iter().map(|hint| ids[hint]).collect())
}
