//! What a reader tells the checker: the records of a propositional proof, one at a time.
//!
//! A reader knows how its format is spelled, and nothing else. It passes on the numbers as the file
//! has them, and neither looks up an id nor passes over a clause. So whatever a faulty reader
//! makes of a file, a verdict of "valid" is true of the formula.

use crate::support::error::{Place, Result};
use crate::support::work::Work;

/// What a record does. Each format has only some of these.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Kind {
    /// Says that the clause `literals`, which it calls `id`, is one of the formula's.
    Input,
    /// Adds the clause `literals` as `id`. Its reason is the clauses `ids`, if it gives one.
    Lemma,
    /// Adds as `id` whatever the clauses `ids` resolve to.
    Resolvent,
    /// Deletes the clauses `ids` in LRAT, `literals` in DRAT, and `id` in FRAT.
    Deletion,
    /// Gives clauses other names. `ids` are pairs of an old one and a new one.
    Renaming,
    /// Nothing that bears on the proof. A reader also says this between the pieces of a stream.
    #[default]
    Nothing,
}

/// One record. The same `Event` is filled again and again, so reading allocates nothing.
#[derive(Clone, Debug, Default)]
pub struct Event {
    pub kind: Kind,
    /// Where it begins, in bytes from the start of the file.
    pub offset: u64,
    pub id: u64,
    /// Signed variable numbers, none of them 0.
    pub literals: Vec<i64>,
    /// Among the hints of a RAT step, the id of a partner is negative.
    pub ids: Vec<i64>,
}

/// A source of events.
pub trait Reader {
    /// Fills `event` with the next record, or returns false at the end of the file.
    fn read(&mut self, event: &mut Event) -> Result<bool>;

    /// An offset as a person would look for it. A stream can tell that only for its latest event.
    fn place(&self, offset: u64) -> Place;

    /// Goes back to the first record, and tells whether that could be done. A stream cannot.
    fn rewind(&mut self) -> bool;

    /// [`Self::read`], with the bytes counted as work. It fails if the observer says stop.
    fn advance(&mut self, event: &mut Event, work: &mut Work) -> Result<bool> {
        let before = event.offset;
        let has_event = self.read(event)?;
        work.spend(event.offset.saturating_sub(before) as usize);
        work.ensure_not_stopped()?;
        Ok(has_event)
    }
}
