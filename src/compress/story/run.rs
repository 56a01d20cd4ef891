//! Running one pass alone, with or without gathering its changes.

use std::borrow::Cow;

use crate::compress::context::Context;
use crate::compress::observer::Observer;
use crate::compress::rat::{Hidden, hide, restore};
use crate::compress::story::record::{Change, Record};
use crate::compress::story::tellers::tell_afterwards;
use crate::compress::table::pass::Pass;
use crate::format::Origin;
use crate::proof::{Proof, Rule, Var};
use crate::support::work::{SECOND, Work};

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
    let result = pass.run(&plain.proof, &mut context);
    let own_origin = context.into_own_origin();

    let mut length = plain.restored(result.clone()).length();
    if result.length() < plain.proof.length() && length < input.length() {
        tell_afterwards(pass.kind(), &plain.proof, &result, &mut record);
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

/// The result of a pass with so much work.
pub fn run_alone(input: &Proof, origin: &Origin, pass: &Pass, budget: u64) -> Proof {
    let plain = Plain::of(input, origin);
    let work = &mut Work::new((), 0);
    let deadline = work.after(budget);
    let result = pass.run(&plain.proof, &mut Context::new(work, origin, deadline));
    plain.restored(result)
}

/// A proof as a pass may see it, which is with its RAT steps hidden.
struct Plain<'a> {
    input: &'a Proof,
    proof: Cow<'a, Proof>,
    rat_steps: Option<Hidden>,
}

impl<'a> Plain<'a> {
    fn of(input: &'a Proof, origin: &Origin) -> Self {
        let (proof, rat_steps) = match origin {
            Origin::Sat(numbered) if input.count(Rule::Rat) > 0 => {
                let (plain, hidden) = hide(input, &numbered.formula);
                (Cow::Owned(plain), Some(hidden))
            }
            _ => (Cow::Borrowed(input), None),
        };
        Self {
            input,
            proof,
            rat_steps,
        }
    }

    /// The result of a pass, with the RAT steps put back.
    fn restored(&self, result: Proof) -> Proof {
        match &self.rat_steps {
            Some(hidden) => restore(&result, hidden, self.input),
            None => result,
        }
    }
}
