//! Compression that several workers share, where no thread can wait for another.
//!
//! Each worker opens the same job on its own copy of the proof. In every round it runs some of the
//! lanes, and is then given the outcomes of all. So all workers stay in the same state.

use pebbler::unstable::{CompressJob, LaneOutcome, to_compress};
use pebbler::{CompressOptions, Compressed, Document, Error, Observer};

/// [`Document::compress`], a round at a time. Every method must be given the same document.
pub struct Rounds(CompressJob);

impl Rounds {
    /// Does all that comes before the first round.
    pub fn open(
        document: &Document,
        options: &CompressOptions,
        observer: &mut dyn Observer,
    ) -> Result<Self, Error> {
        CompressJob::open(to_compress(document)?, options, observer).map(Self)
    }

    /// How many workers a job with these options can keep busy in its rounds.
    pub fn most_lanes(options: &CompressOptions) -> usize {
        CompressJob::most_lanes(options)
    }

    /// How many lanes the next round has. With none, all that is left is to [finish](Self::finish).
    pub fn lanes(&self) -> usize {
        self.0.lanes()
    }

    /// Runs one lane of the next round.
    pub fn run_lane(
        &self,
        document: &Document,
        lane: usize,
        observer: &mut dyn Observer,
    ) -> Result<LaneOutcome, Error> {
        self.0.run_lane(to_compress(document)?, lane, 1, observer)
    }

    /// Takes the outcomes of all lanes, in their order.
    pub fn end_round(
        &mut self,
        document: &Document,
        outcomes: Vec<LaneOutcome>,
        observer: &mut dyn Observer,
    ) -> Result<(), Error> {
        self.0.end_round(to_compress(document)?, outcomes, observer);
        Ok(())
    }

    /// The result.
    pub fn finish(
        self,
        document: &Document,
        observer: &mut dyn Observer,
    ) -> Result<Compressed, Error> {
        self.0.finish(to_compress(document)?, observer)
    }
}
