//! The input of a `compress` job, and what the user asked to have done with it.

use crate::compress::options::CompressOptions;
use crate::compress::rat::Hidden;
use crate::format::open::Opened;
use crate::format::report::{CheckReport, Measures};
use crate::format::{self, Format, Origin};
use crate::proof::Proof;
use crate::support::error::Result;

/// A proof without a wrong step, and what checking it found.
#[derive(Clone, Copy)]
pub struct Input<'a> {
    pub opened: &'a Opened,
    pub report: &'a CheckReport,
}

/// All that stays the same throughout a job.
#[derive(Clone, Copy)]
pub struct Request<'a> {
    pub input: &'a Opened,
    /// What checking the input found.
    pub before: &'a CheckReport,
    pub options: &'a CompressOptions,
    /// The format to write.
    pub to: Format,
    /// The input's RAT steps, if it has any. They are put back into each proof that is written.
    pub rat_steps: Option<&'a Hidden>,
}

/// What is ordered, and what a checker holds.
#[derive(Clone, Copy, PartialEq)]
pub enum Granularity {
    /// Binary steps, each on a line of its own.
    Steps,
    /// Lines, each held from where it stands.
    Lines,
    /// Lines, with the input clauses held from the start.
    LinesAfterInputs,
}

impl<'a> Request<'a> {
    pub fn new(
        input: Input<'a>,
        options: &'a CompressOptions,
        rat_steps: Option<&'a Hidden>,
    ) -> Self {
        let from = input.opened.format;
        let default_format = if from.may_lack_premises() {
            Format::Lrat
        } else {
            from
        };
        Self {
            input: input.opened,
            before: input.report,
            options,
            to: options.to.unwrap_or(default_format),
            rat_steps,
        }
    }

    /// Refuses a request whose result could not be written.
    pub fn ensure_writable(&self) -> Result<()> {
        let input = self.input;
        format::ensure_writable(self.proof(), &input.reading.origin, input.format, self.to)
    }

    /// The input's proof.
    pub fn proof(&self) -> &'a Proof {
        &self.input.reading.checked.proof
    }

    /// What the objective `space` minimises.
    pub fn memory(&self, measures: &Measures) -> usize {
        if self.options.steps {
            measures.space
        } else {
            measures.held
        }
    }

    /// Roughly the work of writing and checking a proof, apart from the search for its order.
    pub fn work_to_check(&self, proof: &Proof) -> u64 {
        let for_chains =
            4 * proof.replay_cost() + 36 * proof.link_count() + 4 * proof.literal_count();
        let for_problem = match &self.input.reading.origin {
            Origin::Sat(numbered) => 2 * numbered.formula.clauses.items().len(),
            Origin::Smt(script) => 10 * script.terms.count() + 2 * self.before.measures.bytes,
        };
        let mut work = (for_chains + for_problem) as u64;
        if self.to.is_drat() {
            // The checker has to find every chain again.
            work += 60 * proof.link_count() as u64;
        }
        if self.options.steps {
            work += 12 * proof.expanded_literals();
        }
        work
    }

    /// What the lines of the result are, and how its checker holds them.
    pub fn granularity(&self) -> Granularity {
        if self.options.steps {
            Granularity::Steps
        } else if self.to == Format::TraceCheck {
            Granularity::Lines
        } else {
            Granularity::LinesAfterInputs
        }
    }

    /// The input's own file, if it is in the form that was asked for and so could be the result.
    pub fn input_as_result(&self) -> Option<&'a [u8]> {
        if self.to != self.input.format || self.options.steps || self.options.order.is_some() {
            return None;
        }
        if self.input.reading.needs_rewriting {
            return None;
        }
        let bytes = format::without_banner(&self.input.text, self.to);
        // A formula that needs no lemma may come with an empty file, which other checkers refuse.
        (!bytes.is_empty()).then_some(bytes)
    }
}
