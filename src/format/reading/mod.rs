//! What every reader returns, whatever the format.
//!
//! - `origin` remembers what the file called each node and literal.

mod origin;

use crate::check::Checked;
pub use crate::format::reading::origin::Origin;

/// A proof file that has been read and checked.
pub struct Reading {
    pub checked: Checked,
    pub origin: Origin,
    /// The most clauses that a line-by-line checker holds while reading the file.
    pub held: usize,
    /// What was odd about the files but did not stop them from being read, in sentences.
    pub warnings: Vec<String>,
    /// What was not checked, in sentences.
    pub unchecked: Vec<String>,
    /// Whether another checker is known to reject the file, so that it is no fit result.
    pub needs_rewriting: bool,
    /// How many RAT steps the file has, needed or not. Only LRAT tells.
    pub stated_rat_steps: usize,
}

impl Reading {
    /// A reading with nothing to remark on so far.
    pub fn new(checked: Checked, origin: Origin, held: usize) -> Self {
        Self {
            checked,
            origin,
            held,
            warnings: Vec::new(),
            unchecked: Vec::new(),
            needs_rewriting: false,
            stated_rat_steps: 0,
        }
    }
}
