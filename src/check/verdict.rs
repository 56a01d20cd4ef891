//! What a check can find.

use serde::{Deserialize, Serialize};
use strum::Display;

/// What checking found.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, Display)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Verdict {
    /// No checked step is wrong, and the proof reaches the empty clause.
    Valid,
    /// A step is wrong.
    Invalid,
    /// No checked step is wrong, but there is no empty clause.
    Incomplete,
}
