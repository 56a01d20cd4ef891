//! When to take back the decisions, and start again with what has been learnt.
//!
//! A search that simplifies restarts once its latest clauses have more glue than usual, as in
//! Glucose: it has then wandered into a part where it learns little. See Biere and Fröhlich,
//! "Evaluating CDCL Restart Schemes", 2015.

use crate::solve::state::Solver;
use crate::solve::strategy::Style;
use crate::solve::tuning;

pub struct Restarts {
    style: Style,
    conflicts: u32,
    conflicts_at_last: u32,
    /// Moving averages of the glue of learnt clauses.
    recent_glue: f64,
    usual_glue: f64,
}

impl Restarts {
    pub fn new(style: Style) -> Self {
        Self {
            style,
            conflicts: 0,
            conflicts_at_last: 0,
            recent_glue: 0.0,
            usual_glue: 0.0,
        }
    }

    pub fn note_conflict(&mut self, glue: u32) {
        self.conflicts += 1;
        // Until its window is full, each is the plain mean.
        for (mean, window) in [
            (&mut self.recent_glue, tuning::RECENT_CONFLICTS),
            (&mut self.usual_glue, tuning::USUAL_CONFLICTS),
        ] {
            *mean += (f64::from(glue) - *mean) / f64::from(self.conflicts.min(window));
        }
    }

    pub fn is_due(&self) -> bool {
        let since = self.conflicts - self.conflicts_at_last;
        match self.style {
            Style::Plain { restart_interval } => {
                restart_interval.is_some_and(|interval| since >= interval)
            }
            Style::Simplifying => {
                since >= tuning::LEAST_RESTART_INTERVAL
                    && self.recent_glue > tuning::RESTART_MARGIN * self.usual_glue
            }
        }
    }

    /// A search that simplifies restarts often, so it keeps the decisions that it would make again.
    pub fn restart(&mut self, solver: &mut Solver) {
        self.conflicts_at_last = self.conflicts;
        let level = match self.style {
            Style::Plain { .. } => 0,
            Style::Simplifying => solver.brancher.levels_to_keep(&solver.assignment),
        };
        solver.backtrack(level);
    }
}
