//! Observers for tests: one that measures counted work, and one that says stop.

use pebbler::{Document, Observer, OpenOptions, Progress, Verdict};

use crate::support::opening::{Files, inputs};

/// The library polls its observer after each million units of work, and never by the clock.
#[derive(Default)]
pub struct Polls {
    pub count: usize,
    /// The observer says stop from this poll on.
    pub stops_at: Option<usize>,
}

impl Observer for Polls {
    fn progress(&mut self, _: &Progress) {
        self.count += 1;
    }

    fn should_stop(&mut self) -> bool {
        self.stops_at.is_some_and(|last| self.count >= last)
    }
}

/// Asserts that the proof is valid, and that checking it took at most so many millions of units of
/// work. A unit is about one look at a byte, a literal or a watch.
#[track_caller]
pub fn valid_within(files: Files, millions: usize) {
    let mut polls = Polls {
        count: 0,
        stops_at: Some(millions + 1),
    };
    let document = Document::open(inputs(files), &OpenOptions::default(), &mut polls);
    assert_eq!(document.unwrap().report().verdict, Verdict::Valid);
    assert!(polls.count <= millions, "{}", polls.count);
}
