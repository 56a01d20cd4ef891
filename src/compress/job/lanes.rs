//! Taking a job through its rounds, with the observer's help where it offers any.

use crate::compress::job::state::{Job, LaneOutcome};
use crate::compress::observer::{Lane, Observer};
use crate::compress::options::CompressOptions;
use crate::compress::report::Compressed;
use crate::compress::select::Input;
use crate::support::error::Result;

/// Shortens, orders and writes a proof.
pub fn compress(
    input: Input,
    options: &CompressOptions,
    observer: &mut dyn Observer,
) -> Result<Compressed> {
    let mut job = Job::open(input, options, observer)?;
    while job.lanes() > 0 {
        let outcomes = run_round(&job, input, observer)?;
        job.end_round(input, outcomes, observer);
    }
    job.finish(input, observer)
}

fn run_round(job: &Job, input: Input, observer: &mut dyn Observer) -> Result<Vec<LaneOutcome>> {
    let count = job.lanes();
    let mut slots: Vec<Option<Result<LaneOutcome>>> = (0..count).map(|_| None).collect();
    let mut lanes = Vec::new();
    for (lane, slot) in slots.iter_mut().enumerate() {
        lanes.push(Lane::new(move |observer| {
            *slot = Some(job.run_lane(input, lane, 1, observer))
        }));
    }
    observer.run_lanes(&mut lanes);
    drop(lanes);

    let mut outcomes = Vec::new();
    for (lane, slot) in slots.into_iter().enumerate() {
        outcomes.push(match slot {
            Some(outcome) => outcome?,
            None => job.run_lane(input, lane, count, observer)?,
        });
    }
    Ok(outcomes)
}
