//! All that checking a propositional proof gives, when its graph is kept.

use crate::check::checked::Checked;
use crate::check::event::Reader;
use crate::check::numbered::Numbered;
use crate::check::remark::Remarks;
use crate::support::error::{Error, ErrorKind};

pub struct Judged {
    pub checked: Checked,
    pub numbered: Numbered,
    /// The most clauses that a line-by-line checker holds while reading the file.
    pub held: usize,
    pub remarks: Remarks,
    /// How many lemmas were not needed, and so not checked.
    pub unneeded_lemmas: usize,
    /// Whether a hint has forced a literal that the formula repeats in it. lrat-check rejects that.
    pub forced_a_repeat: bool,
    /// How many RAT steps the file has, needed or not. Only LRAT tells.
    pub stated_rat_steps: usize,
}

impl Judged {
    /// An outcome with nothing to remark on so far.
    pub fn new(checked: Checked, numbered: Numbered, held: usize) -> Self {
        Self {
            checked,
            numbered,
            held,
            remarks: Remarks::default(),
            unneeded_lemmas: 0,
            forced_a_repeat: false,
            stated_rat_steps: 0,
        }
    }
}

/// The error where there is nothing at all to judge.
pub fn no_clause(reader: &dyn Reader) -> Error {
    let message = "neither the formula nor the proof has a clause";
    Error::new(ErrorKind::Unreadable, message).at(reader.place(0))
}
