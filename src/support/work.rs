//! Counting work, so that results depend on effort and seed but never on a clock.
//!
//! A search that ran for ten seconds would give another result on every machine. So each algorithm
//! says how much it has done, with [`Work::spend`], and ends at a [`Deadline`] that is a reading of
//! that count. One unit is about one look at a literal or an edge. The counts need only be rough,
//! but changing one moves the deadlines, and with them the results.

use std::ops::Range;

use crate::support::error::{Error, Result};
use crate::support::progress::{Progress, Watcher};
use crate::support::random::Random;

/// Units of work that take about a second on a current desktop core.
pub const SECOND: u64 = 100_000_000;

/// The observer hears from a job about a hundred times a second.
const POLL_EVERY: u64 = SECOND / 100;

/// One job's count of work and its random choices. Only it talks to the observer.
pub struct Work<'a> {
    pub observer: Box<dyn Watcher + 'a>,
    pub random: Random,
    done: u64,
    next_poll: u64,
    /// The reading of `done` at which the job expects to end, if it can tell.
    expected: Option<u64>,
    /// How much of the whole job is done when this work begins, and when it ends.
    part: Range<f64>,
    /// Whether the observer has said stop.
    stopped: bool,
    stage: String,
    /// The length of the proof being worked on.
    length: Option<usize>,
}

/// A reading of the count at which a search should end.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Deadline(u64);

impl<'a> Work<'a> {
    pub fn new(observer: impl Watcher + 'a, seed: u64) -> Self {
        Self {
            observer: Box::new(observer),
            done: 0,
            next_poll: POLL_EVERY,
            expected: None,
            part: 0.0..1.0,
            stopped: false,
            stage: String::new(),
            length: None,
            random: Random::new(seed),
        }
    }

    /// Counts work that has been done.
    #[inline]
    pub fn spend(&mut self, units: usize) {
        self.done += units as u64;
        if self.done >= self.next_poll {
            self.poll();
        }
    }

    fn poll(&mut self) {
        self.next_poll = self.done + POLL_EVERY;
        let fraction = self.expected.map(|end| {
            let of_part = (self.done as f64 / end.max(1) as f64).min(1.0);
            self.part.start + of_part * (self.part.end - self.part.start)
        });
        self.observer.progress(&Progress {
            stage: &self.stage,
            fraction,
            length: self.length,
        });
        self.stopped |= self.observer.should_stop();
    }

    /// Names what the job is doing from now on.
    pub fn begin(&mut self, stage: &str) {
        stage.clone_into(&mut self.stage);
        self.poll();
    }

    /// Notes the length of the proof so far, for the observer.
    pub fn reached_length(&mut self, length: usize) {
        self.length = Some(length);
    }

    /// Notes how much work is to come, and which part of the whole job that is, so that the
    /// observer can be told a fraction.
    pub fn expect(&mut self, units: u64, part: Range<f64>) {
        self.expected = Some(self.done + units);
        self.part = part;
    }

    /// The units that have been spent.
    pub fn done(&self) -> u64 {
        self.done
    }

    /// Whether the observer has said stop.
    pub fn stopped(&self) -> bool {
        self.stopped
    }

    /// Fails once the observer has said stop. This is for work that has no result before its end.
    pub fn ensure_not_stopped(&self) -> Result<()> {
        if self.stopped {
            return Err(Error::stopped());
        }
        Ok(())
    }

    /// The deadline that is so many units from now.
    pub fn after(&self, units: u64) -> Deadline {
        Deadline(self.done.saturating_add(units))
    }

    /// Units until the deadline; none once the observer has said stop.
    pub fn left(&self, deadline: Deadline) -> u64 {
        if self.stopped {
            0
        } else {
            deadline.0.saturating_sub(self.done)
        }
    }

    /// Whether there is work left before the deadline.
    pub fn within(&self, deadline: Deadline) -> bool {
        self.left(deadline) > 0
    }

    /// An earlier deadline, after `percent` of the work that is left.
    pub fn share(&self, deadline: Deadline, percent: u64) -> Deadline {
        self.after(self.left(deadline) / 100 * percent)
    }

    /// Milliseconds since a reading of the observer's clock, to the microsecond.
    pub fn ms_since(&mut self, start: f64) -> f64 {
        ((self.observer.clock_ms() - start) * 1000.0).round() / 1000.0
    }
}
