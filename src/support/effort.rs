//! How hard a search tries.

use std::str::FromStr;

use strum::{Display, VariantArray};

use crate::support::choice::choose;
use crate::support::error::Error;
use crate::support::work::SECOND;

/// How much work a search may do. It is counted, not timed, so results are the same everywhere.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Display, VariantArray)]
#[strum(serialize_all = "kebab-case")]
#[non_exhaustive]
pub enum Effort {
    /// Only what takes near-linear time.
    Fast,
    /// About a second for each 10,000 nodes, levelling off near 30 seconds.
    #[default]
    Default,
    /// Ten times as much.
    Max,
}

impl FromStr for Effort {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        choose("effort", name)
    }
}

impl Effort {
    /// Units of work for a proof of that length.
    ///
    /// The budget grows with the length at first, and then levels off: nobody wants to wait
    /// minutes for the default. A tiny proof still gets enough to be searched.
    pub(crate) fn budget(self, length: usize) -> u64 {
        const NODES_PER_SECOND: f64 = 10_000.0;
        const LEAST_SECONDS: f64 = 0.2;
        const MOST_SECONDS: f64 = 27.0;
        let in_proportion = length as f64 / NODES_PER_SECOND;
        // `libm` gives the same bits everywhere, and the standard library's `tanh` need not.
        let levelled = MOST_SECONDS * libm::tanh(in_proportion / MOST_SECONDS);
        let times = match self {
            Self::Fast => 0.0,
            Self::Default => 1.0,
            Self::Max => 10.0,
        };
        (times * levelled.max(LEAST_SECONDS) * SECOND as f64) as u64
    }
}
