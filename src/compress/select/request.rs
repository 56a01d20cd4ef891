//! The input of a `compress` job, and what the user asked to have done with it.

use crate::compress::options::CompressOptions;
use crate::compress::rat::{Hidden, has_idle_rat_step};
use crate::format::open::Opened;
use crate::format::report::{CheckReport, Measures};
use crate::format::{self, Format, Origin};
use crate::pebble::Order;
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
    /// The ids of the input's live lemmas that no result has.
    pub left_out: &'a [u64],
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
        left_out: &'a [u64],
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
            left_out,
        }
    }

    /// Refuses a request whose result could not be written.
    pub fn ensure_writable(&self) -> Result<()> {
        let input = self.input;
        // Only its RAT steps can keep a proof from being written.
        let blank = self.proof().blank();
        let proof = if self.options.no_rat {
            &blank
        } else {
            self.proof()
        };
        format::ensure_writable(proof, &input.reading.origin, input.format, self.to)
    }

    /// The input's proof.
    pub fn proof(&self) -> &'a Proof {
        &self.input.reading.checked.proof
    }

    /// The order to write.
    pub fn order(&self) -> Order {
        self.options.order.clone().unwrap_or_else(Order::auto)
    }

    /// The measures of a result, as its report has them.
    pub fn as_reported(&self, mut measures: Measures) -> Measures {
        // An order may load an input before its first use, and a trace in steps says so.
        if self.options.steps && self.to == Format::TraceCheck {
            measures.space = measures.held;
        }
        measures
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

    /// Whether the input's own steps, in their own order, are in the form that was asked for.
    pub fn takes_input_steps(&self) -> bool {
        let options = self.options;
        let has_unwanted_steps = options.no_rat && self.rat_steps.is_some();
        !options.steps && options.order.is_none() && !has_unwanted_steps
    }

    /// Whether the input's own file could be the result. DRAT can be, as text and in binary.
    pub fn may_return_input(&self) -> bool {
        let (from, reading) = (self.input.format, &self.input.reading);
        // Lemmas that the conclusion does not need may be RAT steps, or have new variables.
        let may_have_unwanted_steps = self.options.no_rat && from.needs_formula();
        // A formula that needs no lemma may come with an empty file, which other checkers refuse.
        let is_empty = format::without_banner(&self.input.text, from).is_empty();
        (self.to == from || self.to.is_drat() && from.is_drat())
            && self.takes_input_steps()
            && !(may_have_unwanted_steps || is_empty)
            && !(reading.needs_rewriting || has_idle_rat_step(reading))
    }
}
