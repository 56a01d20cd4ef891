//! What each objective promises, and which of two results it prefers.
//!
//! A *promise* is a measure in which the result is no worse than the input. Every objective makes
//! one about length. What else it promises depends on whether binary steps are written:
//!
//! | Objective | In chains | In binary steps |
//! | --- | --- | --- |
//! | `length` | | |
//! | `bytes` | bytes | |
//! | `space` | held | space |
//! | `balanced` | bytes and held | space |
//!
//! Bytes and held are compared in the input's format, whichever is written, and for FRAT in DRAT.
//! Passes that the user named make no promise.

use serde::{Deserialize, Serialize};

use crate::compress::objective::Objective;
use crate::compress::select::arrange::arrange;
use crate::compress::select::request::{Granularity, Request};
use crate::format::report::Measures;
use crate::format::sat::deletions::Deleting;
use crate::format::{self, Origin};
use crate::pebble::Ordered;
use crate::proof::Proof;

/// How well a result keeps the objective's promises, from best to worst.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Promises {
    Kept,
    KeptByLeavingUnusedClauses,
    Broken,
}

/// Where a result stands among others. The fields count in this order, and lower is better.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Rank {
    pub promises: Promises,
    /// The objective's own measure, and then those that break ties.
    measures: [usize; 4],
}

/// How a file stands to the input, in each measure that some objective makes a promise about.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct Standing {
    pub is_no_longer: bool,
    /// Always true in binary steps.
    pub is_no_larger: bool,
    /// In binary steps, this is about space.
    pub holds_no_more: bool,
    /// Its held, or its space in binary steps.
    pub memory: usize,
}

impl Standing {
    /// Whether it keeps the promises of `balanced`, and so those of every objective.
    pub fn is_balanced(self) -> bool {
        self.keeps_promises_of(Objective::Balanced)
    }

    /// The table at the top of this file.
    fn keeps_promises_of(self, objective: Objective) -> bool {
        self.is_no_longer
            && match objective {
                Objective::Length => true,
                Objective::Bytes => self.is_no_larger,
                Objective::Space => self.holds_no_more,
                Objective::Balanced => self.holds_no_more && self.is_no_larger,
            }
    }
}

/// A proof that has been written in the requested format, and measured.
pub struct Measured<'a> {
    pub request: Request<'a>,
    /// In the order in which it was written.
    pub proof: &'a Proof,
    pub origin: &'a Origin,
    pub deleting: Deleting,
    /// The measures of the file.
    pub after: Measures,
}

impl Measured<'_> {
    /// Its rank under the requested objective.
    pub fn rank(&self, standing: Standing) -> Rank {
        let options = self.request.options;
        let Measures {
            length,
            bytes,
            space,
            ..
        } = self.after;
        let memory = self.request.memory(&self.after);
        let measures = match options.objective {
            Objective::Balanced | Objective::Length => [length, memory, bytes, space],
            Objective::Space => [memory, space, length, bytes],
            Objective::Bytes => [bytes, length, memory, space],
        };
        let promises = if options.passes.is_none() && !standing.keeps_promises_of(options.objective)
        {
            Promises::Broken
        } else if self.deleting != Deleting::All && options.objective != Objective::Bytes {
            Promises::KeptByLeavingUnusedClauses
        } else {
            Promises::Kept
        };
        Rank { promises, measures }
    }

    pub fn standing(&self) -> Standing {
        let before = self.request.before.measures;
        let steps = self.request.options.steps;
        Standing {
            memory: self.request.memory(&self.after),
            is_no_longer: self.after.length <= before.length,
            is_no_larger: steps || self.bytes_in_input_format() <= before.bytes,
            holds_no_more: if steps {
                self.after.space <= before.space
            } else {
                self.held_in_input_format() <= before.held
            },
        }
    }

    fn bytes_in_input_format(&self) -> usize {
        let from = self.request.input.format.for_comparing_sizes();
        if from == self.request.to {
            return self.after.bytes;
        }
        format::write(self.proof, self.origin, from, self.deleting).len()
    }

    /// Formats differ in this only by whether a checker loads the formula before the proof.
    fn held_in_input_format(&self) -> usize {
        let input_needs_formula = self.request.input.format.needs_formula();
        if input_needs_formula == self.request.to.needs_formula() {
            return self.after.held;
        }
        if !input_needs_formula {
            let dag = self.proof.line_dag();
            return dag.space(&dag.file_order());
        }
        let arranged = arrange(self.proof, Granularity::LinesAfterInputs, |dag| {
            Ok(Ordered::new(dag, dag.file_order()))
        });
        arranged.map_or(usize::MAX, |arranged| arranged.order.space)
    }
}
