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
use crate::compress::select::request::Request;
use crate::format::report::Measures;

/// Where a result stands among others. The fields count in this order, and lower is better.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Rank {
    breaks_a_promise: bool,
    /// The objective's own measure, and then those that break ties.
    measures: [u64; 4],
}

impl Rank {
    /// No result is better.
    pub const BEST: Self = Self {
        breaks_a_promise: false,
        measures: [0; 4],
    };

    /// The rank of a file under the requested objective.
    pub fn new(request: Request, file: Measures, standing: Standing) -> Self {
        let options = request.options;
        let [length, bytes, space, memory] =
            [file.length, file.bytes, file.space, standing.memory].map(|measure| measure as u64);
        Self {
            breaks_a_promise: options.passes.is_none()
                && !standing.keeps_promises_of(options.objective),
            measures: match options.objective {
                // By the product, a tenth fewer steps are worth as much as a tenth fewer bytes.
                Objective::Balanced => [length * bytes, length, memory, space],
                Objective::Length => [length, memory, bytes, space],
                Objective::Space => [memory, space, length, bytes],
                Objective::Bytes => [bytes, length, memory, space],
            },
        }
    }

    /// Whether it is no worse than the input in any measure that the objective looks after.
    pub fn keeps_promises(self) -> bool {
        !self.breaks_a_promise
    }
}

/// What a proof would measure in the input's format, where that differs from the written one.
#[derive(Clone, Copy)]
pub struct InInputFormat {
    pub bytes: Option<usize>,
    pub held: Option<usize>,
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
    pub fn new(request: Request, file: Measures, in_input_format: InInputFormat) -> Self {
        let (before, steps) = (request.before.measures, request.options.steps);
        Self {
            memory: request.memory(&file),
            is_no_longer: file.length <= before.length,
            is_no_larger: steps || in_input_format.bytes.unwrap_or(file.bytes) <= before.bytes,
            holds_no_more: if steps {
                file.space <= before.space
            } else {
                in_input_format.held.unwrap_or(file.held) <= before.held
            },
        }
    }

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
