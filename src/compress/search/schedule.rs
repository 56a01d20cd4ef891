//! The rounds of a search, and their shares of the work.
//!
//! Two runs with other random choices can end a quarter apart. So a promise that one job is never
//! worse than another can be kept in only one way: the first must do all that the second does.
//!
//! - Every objective goes through the *common* rounds, which are all that `balanced` has. The others
//!   then have *aimed* rounds, and pick their result from all that was checked on the way.
//! - The highest effort goes through the default's rounds, and then through all of them again with
//!   more lanes and more work.
//!
//! Nothing from an aimed round, not even the work that it leaves, ever reaches a common one.

use std::collections::VecDeque;
use std::ops::Range;

use crate::compress::objective::Objective;
use crate::compress::options::CompressOptions;
use crate::compress::tuning::schedule as tuning;
use crate::support::effort::Effort;

/// What the lanes of a round do.
#[derive(Clone, Copy, PartialEq)]
pub enum Stage {
    /// Prove the conclusion afresh.
    Explore,
    /// Descend from the input and from the fresh proofs.
    Shorten,
    /// Descend from the best of those, with the other's lemmas to choose from.
    Mix,
    /// Make lemmas of shared steps, as far as the promises of `balanced` allow.
    Factor,
    /// Work on the objective's own measure.
    Aim,
    /// Go on from the best of that, and order it well.
    Refine,
}

/// Stages that share an amount of work. What one leaves or overdraws falls to those after it.
struct Phase {
    /// Each with its weight.
    stages: VecDeque<(Stage, u64)>,
    lanes: usize,
    /// For each lane.
    work_left: u64,
    /// The same in any job that has this phase.
    number: u64,
}

/// The rounds that are still to come.
pub struct Schedule {
    phases: VecDeque<Phase>,
    /// The work of one lane from the job's start to its end, as it was planned.
    total_work: u64,
}

#[derive(Clone)]
pub struct Round {
    pub stage: Stage,
    pub lanes: usize,
    /// For each lane.
    pub work: u64,
    /// The same in any job that has this round.
    number: u64,
    /// How much of the job is done when the round begins, and when it ends.
    part: Range<f64>,
}

impl Schedule {
    /// The schedule for a proof of this length, whose opening will take about `opening_work`.
    pub fn new(options: &CompressOptions, length: usize, opening_work: u64) -> Self {
        let sweeps = match options.effort {
            _ if options.passes.is_some() => &[],
            Effort::Fast => &[],
            Effort::Default => &tuning::SWEEPS[..1],
            Effort::Max => &tuning::SWEEPS[..],
        };
        let budget = Effort::Default.budget(length);
        let mut phases = VecDeque::new();
        for (sweep, number) in sweeps.iter().zip((0..).step_by(2)) {
            let mut add = |stages: &[(Stage, u64)], number| {
                let percent: u64 = stages.iter().map(|&(_, percent)| percent).sum();
                phases.push_back(Phase {
                    stages: stages.iter().copied().collect(),
                    lanes: sweep.lanes,
                    work_left: budget / 100 * percent / 100 * sweep.percent,
                    number,
                });
            };
            add(&COMMON_STAGES, number);
            if options.objective != Objective::Balanced {
                add(&AIMED_STAGES, number + 1);
            }
        }
        let planned: u64 = phases.iter().map(|phase| phase.work_left).sum();
        Self {
            phases,
            total_work: planned + opening_work,
        }
    }

    /// Takes part of the opening's work from the first rounds, so that a large proof ends in time.
    pub fn charge_opening(&mut self, work: u64) {
        if let Some(first) = self.phases.front_mut() {
            first.work_left -= work.min(first.work_left / 100 * tuning::MAX_OPENING_PERCENT);
        }
    }

    pub fn next_round(&self) -> Option<Round> {
        let phase = self.phases.front()?;
        let &(stage, weight) = phase.stages.front()?;
        let weights: u64 = phase.stages.iter().map(|&(_, weight)| weight).sum();
        let work = phase.work_left / weights * weight;
        let start = self.share_done();
        Some(Round {
            stage,
            lanes: phase.lanes,
            work,
            number: phase.number * 16 + phase.stages.len() as u64,
            part: start..start + work as f64 / self.total_work as f64,
        })
    }

    /// Ends the next round, whose slowest lane took this much work.
    pub fn end_round(&mut self, work: u64) {
        let Some(phase) = self.phases.front_mut() else {
            return;
        };
        phase.work_left = phase.work_left.saturating_sub(work);
        phase.stages.pop_front();
        if phase.stages.is_empty() {
            self.phases.pop_front();
        }
    }

    pub fn most_lanes(&self) -> usize {
        self.phases
            .iter()
            .map(|phase| phase.lanes)
            .max()
            .unwrap_or(0)
    }

    pub fn stages_left(&self) -> Vec<Stage> {
        let stages = self.phases.iter().flat_map(|phase| &phase.stages);
        stages.map(|&(stage, _)| stage).collect()
    }

    /// How much of the job is done once the opening is, from 0 to 1.
    pub fn share_done(&self) -> f64 {
        let left: u64 = self.phases.iter().map(|phase| phase.work_left).sum();
        1.0 - left as f64 / self.total_work as f64
    }
}

const COMMON_STAGES: [(Stage, u64); 4] = [
    (Stage::Explore, tuning::EXPLORE_PERCENT),
    (Stage::Shorten, tuning::SHORTEN_PERCENT),
    (Stage::Mix, tuning::MIX_PERCENT),
    (Stage::Factor, tuning::FACTOR_PERCENT),
];

const AIMED_STAGES: [(Stage, u64); 2] = [
    (Stage::Aim, tuning::AIM_PERCENT),
    (Stage::Refine, tuning::REFINE_PERCENT),
];

impl Round {
    /// A seed for one lane, which differs from those of all other lanes, rounds and jobs' seeds.
    pub fn seed(&self, job_seed: u64, lane: usize) -> u64 {
        const ODD_AND_WELL_MIXED: u64 = 0x9e37_79b9_7f4a_7c15;
        job_seed ^ (self.number * 16 + lane as u64).wrapping_mul(ODD_AND_WELL_MIXED)
    }

    /// The part of the job that a lane does, if it is number `turn` of `turns` that run in a row.
    pub fn part_of_job(&self, turn: usize, turns: usize) -> Range<f64> {
        let each = (self.part.end - self.part.start) / turns as f64;
        let start = self.part.start + each * turn as f64;
        start..start + each
    }
}
