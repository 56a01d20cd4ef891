//! The cost view: which lemmas make a proof long.
//!
//! - `costs`: what each line costs, and what it is made of.
//! - `flame`: those costs as rows of bars.
//! - `svg`: the bars as a file.

mod costs;
mod flame;
mod svg;
#[cfg(test)]
mod tests;

pub use crate::draw::cost::costs::{Costs, Line, Measure};
pub use crate::draw::cost::flame::{Bar, Flame};
pub use crate::draw::cost::svg::cost_svg;
