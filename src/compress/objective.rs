//! What `compress` is to make small.

use std::str::FromStr;

use strum::{Display, VariantArray};

use crate::support::choice::choose;
use crate::support::error::Error;

/// What `compress` minimises. The measures pull against each other.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Display, VariantArray)]
#[strum(serialize_all = "kebab-case")]
#[non_exhaustive]
pub enum Objective {
    /// The least product of length and bytes, and no worse than the input in either or in held.
    #[default]
    Balanced,
    /// Length alone.
    Length,
    /// Space if steps are written, and otherwise held.
    Space,
    /// The size of the file.
    Bytes,
}

impl FromStr for Objective {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        choose("objective", name)
    }
}
