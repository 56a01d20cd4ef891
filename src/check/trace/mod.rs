//! Checking a trace, whose lines state every clause with its premises, in any order.
//!
//! A trace is accepted if its lines can be ordered so that each is an input clause, or
//! [follows](crate::check::resolution) from lines before it.
//!
//! - [`listing`] gathers the lines, and looks up the ids that they cite.
//! - [`inputs`] finds the input clauses in the formula.
//! - [`judge`] checks the lines, with premises first.

mod inputs;
mod judge;
mod listing;

pub use crate::check::trace::judge::check;
