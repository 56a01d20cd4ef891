//! What the user asks of `compress`.

use crate::compress::objective::Objective;
use crate::compress::table::pass::Pass;
use crate::format::Format;
use crate::pebble::Order;
use crate::support::effort::Effort;
use crate::support::error::{Error, Result};

/// Options of [`Document::compress`](crate::Document::compress).
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct CompressOptions {
    /// What to minimise.
    pub objective: Objective,
    /// How hard to try.
    pub effort: Effort,
    /// For the searches' random choices.
    pub seed: u64,
    /// Exactly the passes to run. With `None` they are picked and repeated as the objective asks.
    pub passes: Option<Vec<Pass>>,
    /// The order to write. `None` is `auto`.
    pub order: Option<Order>,
    /// The format to write. `None` is the input's, or LRAT for DRAT.
    pub to: Option<Format>,
    /// Whether to write one binary resolution a line.
    pub steps: bool,
    /// Recompute clauses to hold fewer, and let the result be this many percent longer than it would
    /// be without. The objective must be space, which the default then stands for.
    pub slack: Option<f64>,
    /// Find the shortest proof whose held, or space with `steps`, is at most this. It recomputes
    /// clauses if it must. If there is none, the error names the least that was reached.
    pub pebbles: Option<usize>,
    /// Whether the result must have no RAT step and no new variable. If the input needs such steps,
    /// its conclusion is proved afresh, and the job fails if no proof is found.
    pub no_rat: bool,
}

impl CompressOptions {
    /// Whether clauses may be recomputed.
    pub(crate) fn recomputes(&self) -> bool {
        self.slack.is_some() || self.pebbles.is_some()
    }

    /// The options with the objective that recomputing implies. Fails if they contradict each other.
    pub(crate) fn settled(&self) -> Result<Self> {
        if !self.recomputes() {
            return Ok(self.clone());
        }
        let fault = if self.slack.is_some() && self.pebbles.is_some() {
            "give either a slack or a number of pebbles, not both."
        } else if self
            .slack
            .is_some_and(|slack| !slack.is_finite() || slack < 0.0)
        {
            "the slack must be a percentage, 0 or more."
        } else if !matches!(self.objective, Objective::Balanced | Objective::Space) {
            "recomputing trades length for space, so it goes only with the objective `space`."
        } else {
            return Ok(Self {
                objective: Objective::Space,
                ..self.clone()
            });
        };
        Err(Error::usage(fault))
    }
}
