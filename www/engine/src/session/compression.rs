//! A compression that is under way. Between its rounds, the worker waits for the others' lanes.

use std::rc::Rc;

use pebbler::unstable::LaneOutcome;
use pebbler::{Document, Error, Observer};

use crate::graphs::ProofSteps;
use crate::options::Compression;
use crate::protocol::{decode, encode};
use crate::session::relay::{Relay, Terms};
use crate::session::rounds::Rounds;

pub struct UnderWay {
    steps: Rc<ProofSteps>,
    rounds: Rounds,
    terms: Terms,
}

impl UnderWay {
    /// Begins a compression. If it has no round, it has ended and its result has been sent.
    pub fn begin(
        steps: Rc<ProofSteps>,
        options: &Compression,
        relay: &mut Relay,
    ) -> Result<Option<Self>, Error> {
        let stop_at_ms = relay.clock_ms() + 1000.0 * f64::from(options.time);
        let terms = Terms {
            gzip: options.gzip,
            stop_at_ms: (options.time > 0).then_some(stop_at_ms),
        };
        relay.terms = terms;
        let rounds = Rounds::open(steps.document(), &options.parse()?, relay)?;
        Self {
            steps,
            rounds,
            terms,
        }
        .unless_done(relay)
    }

    pub fn lanes(&self) -> usize {
        self.rounds.lanes()
    }

    /// Runs a lane, and gives its outcome in the form in which it travels to the other workers.
    pub fn run_lane(&self, lane: usize, relay: &mut Relay) -> Vec<u8> {
        relay.terms = self.terms;
        encode(&self.rounds.run_lane(self.document(), lane, relay))
    }

    /// Takes what all lanes gave, in their order. After the last round, the result is sent.
    pub fn end_round(
        mut self,
        encoded: Vec<Vec<u8>>,
        relay: &mut Relay,
    ) -> Result<Option<Self>, Error> {
        relay.terms = self.terms;
        let mut outcomes = Vec::new();
        for bytes in encoded {
            outcomes.push(decode::<Result<LaneOutcome, Error>>(&bytes)??);
        }
        self.rounds
            .end_round(self.steps.document(), outcomes, relay)?;
        self.unless_done(relay)
    }

    fn unless_done(self, relay: &mut Relay) -> Result<Option<Self>, Error> {
        if self.lanes() > 0 {
            return Ok(Some(self));
        }
        let result = self.rounds.finish(self.steps.document(), relay)?;
        relay.send_compressed(&result);
        Ok(None)
    }

    fn document(&self) -> &Document {
        self.steps.document()
    }
}
