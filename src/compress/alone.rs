//! Running one pass alone: with no search around it, and with nothing ordered, written or checked.

use std::borrow::Cow;

use crate::compress::context::Context;
use crate::compress::rat::{Hidden, hide, restore};
use crate::compress::table::pass::Pass;
use crate::format::Origin;
use crate::proof::{Proof, Rule};
use crate::support::work::Work;

/// The result of a pass with so much work.
pub fn run_alone(input: &Proof, origin: &Origin, pass: &Pass, budget: u64) -> Proof {
    let plain = Plain::of(input, origin);
    let work = &mut Work::new((), 0);
    let deadline = work.after(budget);
    let result = plain.after(pass, &mut Context::new(work, origin, deadline));
    plain.restored(result)
}

/// A proof as a pass may see it, which is with its RAT steps hidden.
pub struct Plain<'a> {
    input: &'a Proof,
    pub proof: Cow<'a, Proof>,
    pub rat_steps: Option<Hidden>,
}

impl<'a> Plain<'a> {
    pub fn of(input: &'a Proof, origin: &Origin) -> Self {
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

    /// The result of a pass, in which the RAT steps are still hidden.
    pub fn after(&self, pass: &Pass, context: &mut Context) -> Proof {
        pass.run(&self.proof, context)
    }

    /// The result of a pass, with the RAT steps put back.
    pub fn restored(&self, result: Proof) -> Proof {
        match &self.rat_steps {
            Some(hidden) => restore(&result, hidden, self.input),
            None => result,
        }
    }
}
