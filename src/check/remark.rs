//! What is odd about a propositional proof, but leaves its verdict as it is.
//!
//! Checkers differ in what they forgive. A proof that passes here may fail elsewhere, and its
//! author should hear of that before a referee does.

use std::fmt;

use crate::check::event::Reader;
use crate::support::error::Place;

/// A kind of oddity.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Oddity {
    /// A deletion matches no held clause.
    StrayDeletion,
    /// A deletion of FRAT states other literals than its id has.
    MisquotedDeletion,
    /// A lemma of FRAT has a hint that names no held clause.
    HintNotHeld,
    /// The hints of an LRAT step reach no conflict, but it is a RAT step that needs none.
    FailingHints,
    /// The proof fails unless deletions of units and their reasons are ignored. This is one.
    IgnoredDeletion,
}

/// How often an oddity occurs, and where it first does. It displays as a warning.
#[derive(Clone, Debug)]
pub struct Remark {
    pub oddity: Oddity,
    count: u64,
    first: Place,
}

/// The remarks on one file, in the order in which they came up.
#[derive(Debug, Default)]
pub struct Remarks(pub Vec<Remark>);

impl Remarks {
    /// Counts an oddity of the record at `offset`.
    #[cold]
    pub fn note(&mut self, oddity: Oddity, reader: &dyn Reader, offset: u64) {
        match self.0.iter_mut().find(|remark| remark.oddity == oddity) {
            Some(remark) => remark.count += 1,
            None => self.0.push(Remark {
                oddity,
                count: 1,
                first: reader.place(offset),
            }),
        }
    }
}

impl fmt::Display for Remark {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let (what, consequence) = match self.oddity {
            Oddity::StrayDeletion => ("Ignored deletions of clauses that were not held", ""),
            Oddity::MisquotedDeletion => (
                "Deletions that went by their id, as their literals are not that clause's",
                "",
            ),
            Oddity::HintNotHeld => (
                "Lemmas with a hint that names no held clause",
                " Such hints were passed over, but a checker that follows them rejects the file.",
            ),
            Oddity::FailingHints => (
                "Steps whose hints reach no conflict",
                " They hold anyway, as RAT steps that need no hints, but other checkers reject them.",
            ),
            Oddity::IgnoredDeletion => (
                "Ignored deletions of a unit clause or its reason",
                " The proof fails without those clauses, so a checker that does delete them, such \
                 as rate or frat-rs, rejects it.",
            ),
        };
        let (count, first) = (self.count, &self.first);
        write!(f, "{what}: {count}. The first is at {first}.{consequence}")
    }
}
