//! Running one pass alone, and gathering its changes.

use pebbler::unstable::{Context, Hidden, Origin, Plain, Proof, SECOND, Var, Work, kind_of};
use pebbler::{Observer, Pass};

use crate::story::changes::record::{Change, Record};
use crate::story::changes::tellers::tell_afterwards;

/// Someone is waiting for the first picture, so a pass that searches gets no more work than this.
const MAX_WORK: u64 = 2 * SECOND;

/// What a pass did. The literals of its changes are those of the proof with its RAT steps hidden.
pub struct Story {
    /// The length of the result.
    pub length: usize,
    /// Whether the changes are in their own order, and not by falling gain.
    pub is_whole: bool,
    /// How many changes the pass made.
    pub total: usize,
    /// Those that are shown. There are none if the pass saves nothing.
    pub changes: Vec<Change>,
    /// The input's origin, if the pass has added terms to it.
    pub own_origin: Option<Origin>,
    rat_steps: Option<Hidden>,
}

impl Story {
    /// What a variable of the changes is in the input. That of a gate of RAT steps is nothing.
    pub fn variable_in_input(&self, variable: Var) -> Option<Var> {
        match &self.rat_steps {
            Some(hidden) => hidden.variable_in_input(variable),
            None => Some(variable),
        }
    }
}

/// Runs a pass with so much work, and gathers its changes.
pub fn tell(
    input: &Proof,
    origin: &Origin,
    pass: &Pass,
    budget: u64,
    observer: &mut dyn Observer,
) -> Story {
    let plain = Plain::of(input, origin);
    let mut record = Record::new(plain.proof.length());
    let work = &mut Work::new(observer, 0);
    work.begin(&pass.to_string());
    let deadline = work.after(budget.min(MAX_WORK));
    let mut context = Context::new(work, origin, deadline);
    context.witness = Some(&mut record);
    let result = plain.after(pass, &mut context);
    let own_origin = context.into_own_origin();

    let mut length = plain.restored(result.clone()).length();
    if result.length() < plain.proof.length() && length < input.length() {
        tell_afterwards(kind_of(pass), &plain.proof, &result, &mut record);
    } else {
        length = input.length();
        record = Record::new(length);
    }
    Story {
        length,
        is_whole: record.is_whole,
        total: record.total,
        changes: record.into_changes(),
        own_origin,
        rat_steps: plain.rat_steps,
    }
}
